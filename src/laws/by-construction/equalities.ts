import ts from "typescript";
import { constructorOf } from "../../analysis/classes/hierarchy.js";
import { eitherWay } from "../../analysis/conditions.js";
import { impliedBy, type Guard } from "../../analysis/guards.js";
import { isSamePlace, placeOf } from "../../analysis/places.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { asMethodCall, isJoinedBy, isStrictTest, operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import type { FunctionWithBody } from "../../utils/syntax.js";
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

const { StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
const PRIMITIVE = StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined;
const DEEPEST_CALL = 4;

/**
 * Whether an equality only requires the same test to hold for the same fields of both operands. It is then reflexive
 * apart from NaN, symmetric and transitive, returns a boolean and throws on nothing that its signature admits.
 */
export function isEquivalenceByConstruction(project: Project, fn: FunctionWithBody, depth = 0): boolean {
  const operands = depth <= DEEPEST_CALL ? operandsOf(project, fn) : undefined;
  const conditions = operands && conditionsOf(operands, fn);
  if (!operands || !conditions) return false;
  const [guard, ...rest] = conditions;
  const isGuarded = guard !== undefined && testsOwnClass(operands, guard) && !readsBefore(fn, guard.condition);
  const tests = isGuarded ? rest : conditions;
  return (
    tests.length > 0 &&
    (isGuarded || haveOneType(operands)) &&
    tests.every((test) => isMirroredTest(operands, test, depth) || comparesItems(operands, test, tests)) &&
    standsAlone(operands, fn)
  );
}

/** All that must hold for the function to give `true`, in the order of testing. */
function conditionsOf(operands: Operands, fn: FunctionWithBody): Guard[] | undefined {
  const steps = stepsOf(fn) ?? [];
  const conditions: Guard[] = [];
  for (const step of steps.slice(0, -1)) {
    if (!ts.isIfStatement(step) || step.elseStatement) return undefined;
    const answer = resultOf(step.thenStatement)?.kind;
    if (answer === ts.SyntaxKind.FalseKeyword) conditions.push(...impliedBy(step.expression, false));
    else if (answer !== ts.SyntaxKind.TrueKeyword || !testsIdentity(operands, step.expression)) return undefined;
  }
  const result = resultOf(steps.at(-1));
  if (!result || result.kind === ts.SyntaxKind.TrueKeyword) return result && conditions;
  const hasFastPath = isJoinedBy(result, ts.SyntaxKind.BarBarToken) && testsIdentity(operands, result.left);
  return [...conditions, ...impliedBy(hasFastPath ? result.right : result, true)];
}

function testsIdentity(operands: Operands, test: ts.Expression): boolean {
  return (
    isJoinedBy(test, ts.SyntaxKind.EqualsEqualsEqualsToken) &&
    placeOf(operands.project, test.left)?.path.length === 0 &&
    areMirrored(operands, test.left, test.right)
  );
}

function testsOwnClass({ project, first, second }: Operands, { condition, holds }: Guard): boolean {
  if (!holds || !isJoinedBy(condition, ts.SyntaxKind.InstanceOfKeyword)) return false;
  const tested = placeOf(project, condition.left);
  return tested?.root === second && tested.path.length === 0 && constructorOf(project, condition.right) === first;
}

function readsBefore({ body }: FunctionWithBody, guard: ts.Node): boolean {
  return ts.isBlock(body) && body.statements.some((each) => ts.isVariableStatement(each) && each.end <= guard.pos);
}

function haveOneType({ project: { checker }, first, second }: Operands): boolean {
  const [one, other] = [checker.getTypeAtLocation(first), checker.getTypeAtLocation(second)];
  return one === other || (ts.isClassLike(first) && one.getSymbol() === other.getSymbol());
}

function isMirroredTest(operands: Operands, { condition, holds }: Guard, depth: number): boolean {
  const { project } = operands;
  if (ts.isBinaryExpression(condition)) {
    const { left, right } = condition;
    const asksForSame = isStrictTest(condition) && operatorOf(condition).startsWith("!") !== holds;
    return (
      asksForSame &&
      areMirrored(operands, left, right) &&
      [left, right].every((side) => isOfKind(project, side, PRIMITIVE))
    );
  }
  if (!holds || !ts.isCallExpression(condition)) return false;
  const callee = functionGivenMirrors(operands, condition);
  return callee !== undefined && isEquivalenceByConstruction(project, callee, depth + 1);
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
