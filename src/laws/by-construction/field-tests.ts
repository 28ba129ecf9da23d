import ts from "typescript";
import { targetsOf } from "../../analysis/call-targets.js";
import { asksForDifference, eitherWay } from "../../analysis/conditions.js";
import type { Guard } from "../../analysis/guards.js";
import { isSamePlace, placeOf } from "../../analysis/places.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { asMethodCall, inputsOf, isJoinedBy, isStrictTest, isZero } from "../../utils/expressions.js";
import type { FunctionWithBody } from "../../utils/syntax.js";
import { isOrderByConstruction } from "./comparators.js";
import { areMirrored, functionGivenMirrors, isOfKind, isPresent, resultOf, stepsOf, type Operands } from "./mirrors.js";

const { StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
const PRIMITIVE = StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined;
const MOST_OVERRIDES = 8;

/** A function that is given the same part of each operand. */
export interface Delegate {
  readonly fn: FunctionWithBody;
  /** It is given the operands themselves. */
  readonly takesWhole: boolean;
}

/** The functions that must be equivalences for a test to be one, or nothing if it is of no kind that is known to be lawful. */
export function delegatesOfTest(operands: Operands, guard: Guard, others: readonly Guard[]): Delegate[] | undefined {
  const { project } = operands;
  const { condition, holds } = guard;
  if (ts.isBinaryExpression(condition)) {
    const { left, right } = condition;
    if (!isStrictTest(condition) || asksForDifference(condition) === holds) return undefined;
    const isOfPrimitives =
      areMirrored(operands, left, right) && [left, right].every((side) => isOfKind(project, side, PRIMITIVE));
    return isOfPrimitives || eitherWay(condition, (call, zero) => isZero(zero) && isOrder(operands, call))
      ? []
      : undefined;
  }
  if (!holds || !ts.isCallExpression(condition)) return undefined;
  if (comparesItems(operands, guard, others)) return [];
  const [one, other, third] = condition.arguments.length === 1 ? inputsOf(condition) : condition.arguments;
  if (!one || !other || third || !areMirrored(operands, one, other)) return undefined;
  const targets =
    isPresent(project, one) && isPresent(project, other) ? targetsOf(project, condition.expression) : undefined;
  const takesWhole = placeOf(project, one)?.path.length === 0;
  return targets?.length && targets.length <= MOST_OVERRIDES ? targets.map((fn) => ({ fn, takesWhole })) : undefined;
}

/** `this.compareTo(other)`, whose ties are an equivalence. */
function isOrder(operands: Operands, value: ts.Expression): boolean {
  const call = constantValueOf(value);
  const comparator = ts.isCallExpression(call) ? functionGivenMirrors(operands, call) : undefined;
  return comparator !== undefined && isOrderByConstruction(operands.project, comparator);
}

/** `a.tags.every((tag, i) => tag === b.tags[i])` on primitives, beside a test of the two lengths. */
function comparesItems(operands: Operands, { condition, holds }: Guard, others: readonly Guard[]): boolean {
  const { project } = operands;
  const { call, receiver: list, method } = asMethodCall(condition) ?? {};
  const [callback] = holds && method === "every" ? (call?.arguments ?? []) : [];
  if (!list || !callback || !ts.isArrowFunction(callback)) return false;
  const [item, index] = callback.parameters;
  const [only, ...more] = stepsOf(callback) ?? [];
  const test = more.length === 0 ? resultOf(only) : undefined;
  if (!test || !isJoinedBy(test, ts.SyntaxKind.EqualsEqualsEqualsToken)) return false;
  const names = (node: ts.Expression, parameter: ts.Node | undefined): boolean =>
    ts.isIdentifier(node) && parameter !== undefined && declarationOf(node) === parameter;
  const testsLength = (other: Guard): boolean =>
    ts.isBinaryExpression(other.condition) &&
    eitherWay(other.condition, (side) => {
      const size = constantValueOf(side);
      return (
        ts.isPropertyAccessExpression(size) &&
        size.name.text === "length" &&
        isSamePlace(project, size.expression, list)
      );
    });
  const pairsItems = (own: ts.Expression, other: ts.Expression): boolean =>
    names(own, item) &&
    isOfKind(project, own, PRIMITIVE & ~Undefined) &&
    ts.isElementAccessExpression(other) &&
    names(other.argumentExpression, index) &&
    areMirrored(operands, list, other.expression);
  return eitherWay(test, pairsItems) && others.some(testsLength);
}
