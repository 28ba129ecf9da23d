import ts from "typescript";
import { isSameExpression } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { ENDLESS_NUMBERS } from "../../libraries/sorting.js";
import { asMethodCall, inputsOf, isJoinedBy, isZero } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { findAll, type FunctionWithBody } from "../../utils/syntax.js";
import {
  areMirrored,
  functionGivenMirrors,
  isOfKind,
  operandsOf,
  resultOf,
  standsAlone,
  stepsOf,
  type Operands,
} from "./mirrors.js";

const { SyntaxKind: Kind, TypeFlags: Flags } = ts;
const DEEPEST_CALL = 4;

/** A result that the function gives if a condition holds, or in the end. */
interface Branch {
  readonly condition?: ts.Expression;
  readonly result: ts.Expression;
}

/** Whether a comparator only compares the same keys of both operands in turn. Apart from NaN, that is an order with exact ties. */
export function isOrderByConstruction(project: Project, fn: FunctionWithBody, depth = 0): boolean {
  const operands = depth <= DEEPEST_CALL ? operandsOf(project, fn) : undefined;
  const branches = operands && branchesOf(fn);
  if (!operands || !branches || mayHoldInfinity(operands)) return false;
  const isKey = (result: ts.Expression): boolean => comparesKeys(operands, result, depth);

  for (let index = 0; index < branches.length; index++) {
    const { condition, result } = branches[index] as Branch;
    if (!condition) return (isKey(result) || (index > 0 && isZero(result))) && standsAlone(operands, fn);
    if (areOpposites(operands, branches[index] as Branch, branches[index + 1])) index++;
    else if (!isKey(result) || !saysNoTie(operands, condition, result)) return false;
  }
  return false;
}

/** The difference of two infinite keys is NaN, and the search builds such instances where their class does. */
function mayHoldInfinity({ first }: Operands): boolean {
  return ts.isClassLike(first) && findAll(first, ts.isIdentifier).some(({ text }) => ENDLESS_NUMBERS.has(text));
}

function branchesOf(fn: FunctionWithBody): Branch[] | undefined {
  const steps = [...(stepsOf(fn) ?? [])];
  const branches: Branch[] = [];
  for (let step = steps.shift(); step; step = steps.shift()) {
    let result = resultOf(ts.isIfStatement(step) ? step.thenStatement : step);
    if (!result) return undefined;
    if (ts.isIfStatement(step)) {
      branches.push({ condition: constantValueOf(step.expression), result });
      if (step.elseStatement) steps.unshift(step.elseStatement);
      continue;
    }
    for (; ts.isConditionalExpression(result); result = constantValueOf(result.whenFalse))
      branches.push({ condition: constantValueOf(result.condition), result: constantValueOf(result.whenTrue) });
    return [...branches, { result }];
  }
  return undefined;
}

/** A difference of numbers, a comparison of texts, a call of such a comparator, or several of these joined by `||`. */
function comparesKeys(operands: Operands, expression: ts.Expression, depth: number): boolean {
  const { project } = operands;
  const value = constantValueOf(expression);
  if (isJoinedBy(value, Kind.BarBarToken))
    return [value.right, value.left].every((part) => comparesKeys(operands, part, depth));
  const areKeys = (kind: ts.TypeFlags, ...keys: readonly ts.Expression[]): boolean =>
    keys.length === 2 &&
    areMirrored(operands, keys[0] as ts.Expression, keys[1] as ts.Expression) &&
    keys.every((key) => isOfKind(project, key, kind));
  if (isJoinedBy(value, Kind.MinusToken)) return areKeys(Flags.NumberLike, value.left, value.right);
  if (!ts.isCallExpression(value)) return false;
  if (asMethodCall(value)?.method === "localeCompare") return areKeys(Flags.StringLike, ...inputsOf(value));
  const callee = functionGivenMirrors(operands, value);
  return callee !== undefined && isOrderByConstruction(project, callee, depth + 1);
}

/** `if (order)`, `if (order !== 0)`, or `if (a.n !== b.n)` before `a.n - b.n`. */
function saysNoTie({ project }: Operands, condition: ts.Expression, result: ts.Expression): boolean {
  const isSame = (a: ts.Expression, b: ts.Expression): boolean => isSameExpression(project, a, b);
  if (!isJoinedBy(condition, Kind.ExclamationEqualsEqualsToken)) return isSame(condition, result);
  const sides = [condition.left, condition.right];
  if (sides.some(isZero)) return sides.some((side) => isSame(side, result));
  return (
    isJoinedBy(result, Kind.MinusToken) &&
    [result.left, result.right].every((key) => sides.some((side) => isSame(side, key)))
  );
}

/** `if (a.n < b.n) return -1; if (a.n > b.n) return 1;` in any arrangement. */
function areOpposites(operands: Operands, one: Branch, other: Branch | undefined): boolean {
  const { project } = operands;
  const [first, second] = [lesserFirst(one.condition), lesserFirst(other?.condition)];
  if (!first || !second || !other || signOf(one.result) * signOf(other.result) !== -1) return false;
  return (
    areMirrored(operands, ...first) &&
    isSameExpression(project, first[0], second[1]) &&
    isSameExpression(project, first[1], second[0]) &&
    [Flags.NumberLike, Flags.StringLike, Flags.BigIntLike].some((kind) =>
      first.every((key) => isOfKind(project, key, kind)),
    )
  );
}

function lesserFirst(test: ts.Expression | undefined): [ts.Expression, ts.Expression] | undefined {
  if (!test || !ts.isBinaryExpression(test)) return undefined;
  const { left, operatorToken, right } = test;
  if (operatorToken.kind === Kind.LessThanToken) return [left, right];
  return operatorToken.kind === Kind.GreaterThanToken ? [right, left] : undefined;
}

/** The sign of a literal, and 0 for anything else. */
export function signOf(result: ts.Expression): number {
  const isNegative = ts.isPrefixUnaryExpression(result) && result.operator === Kind.MinusToken;
  const size = isNegative ? result.operand : result;
  return ts.isNumericLiteral(size) ? Math.sign(Number(size.text)) * (isNegative ? -1 : 1) : 0;
}
