import ts from "typescript";
import { isJoinedBy } from "../utils/expressions.js";
import type { Project } from "../utils/project.js";
import { functionOf } from "../utils/symbols.js";
import { returnedExpressions, unwrap, type FunctionWithBody } from "../utils/syntax.js";
import { isNegation } from "./conditions.js";
import type { Origin } from "./origins.js";
import { constantValueOf } from "./variables.js";

const { SyntaxKind: Kind } = ts;
const MOST_CONDITIONS = 64;

/** A condition whose outcome is known. It is no negation and no constant, and it is split at `&&` and `||` where that is sound. */
export interface Guard {
  readonly condition: ts.Expression;
  readonly holds: boolean;
}

/**
 * The conditions that decide whether a node runs, nearest first: those of the branches, loops and `&&` around it, and those
 * of the early exits before it, also in the functions around its own. It does not ask whether their operands changed since.
 */
export function guardsAt(node: ts.Node): Guard[] {
  const guards: Guard[] = [];
  for (let child = node; child.parent && guards.length < MOST_CONDITIONS; child = child.parent)
    guards.push(...guardsWithin(child.parent, child));
  return guards;
}

function guardsWithin(parent: ts.Node, child: ts.Node): Guard[] {
  if (ts.isIfStatement(parent))
    return child === parent.expression ? [] : impliedBy(parent.expression, child === parent.thenStatement);
  if (ts.isConditionalExpression(parent))
    return child === parent.condition ? [] : impliedBy(parent.condition, child === parent.whenTrue);
  if (isJoinedBy(parent, Kind.AmpersandAmpersandToken) && child === parent.right) return impliedBy(parent.left, true);
  if (isJoinedBy(parent, Kind.BarBarToken) && child === parent.right) return impliedBy(parent.left, false);
  if (ts.isWhileStatement(parent) && child === parent.statement) return impliedBy(parent.expression, true);
  if (ts.isForStatement(parent) && child === parent.statement && parent.condition)
    return impliedBy(parent.condition, true);
  if (!ts.isBlock(parent) && !ts.isCaseOrDefaultClause(parent) && !ts.isSourceFile(parent)) return [];
  const earlier = parent.statements.slice(0, Math.max(0, parent.statements.indexOf(child as ts.Statement)));
  return earlier.slice(-MOST_CONDITIONS).reverse().flatMap(guardsAfter);
}

function guardsAfter(statement: ts.Statement): Guard[] {
  const guards: Guard[] = [];
  let next: ts.Statement | undefined = statement;
  for (; next && ts.isIfStatement(next) && alwaysLeaves(next.thenStatement); next = next.elseStatement)
    guards.push(...impliedBy(next.expression, false));
  if (next && ts.isIfStatement(next) && next.elseStatement && alwaysLeaves(next.elseStatement))
    guards.push(...impliedBy(next.expression, true));
  return guards;
}

/** Whether a statement ends in `return`, `throw`, `continue` or `break` on every path. */
export function alwaysLeaves(statement: ts.Statement): boolean {
  if (ts.isBlock(statement)) return statement.statements.some(alwaysLeaves);
  if (ts.isIfStatement(statement))
    return (
      statement.elseStatement !== undefined && [statement.thenStatement, statement.elseStatement].every(alwaysLeaves)
    );
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement) || ts.isBreakOrContinueStatement(statement);
}

/** What follows from a condition being true, or false. */
export function impliedBy(condition: ts.Expression, holds: boolean): Guard[] {
  const guards: Guard[] = [];
  const pending: Guard[] = [{ condition, holds }];
  for (let next = pending.pop(), steps = 0; next; next = pending.pop(), steps++) {
    const value = conditionBehind(next.condition);
    if (steps >= MOST_CONDITIONS) guards.push({ ...next, condition: value });
    else if (isNegation(value)) pending.push({ condition: value.operand, holds: !next.holds });
    else if (isJoinedBy(value, next.holds ? Kind.AmpersandAmpersandToken : Kind.BarBarToken))
      pending.push({ ...next, condition: value.right }, { ...next, condition: value.left });
    else guards.push({ ...next, condition: value });
  }
  return guards;
}

/** A constant that names a test stands for that test. One that names a value stays, since the test is about it. */
function conditionBehind(condition: ts.Expression): ts.Expression {
  const value = constantValueOf(condition);
  return ts.isBinaryExpression(value) || isNegation(value) || ts.isCallExpression(value) ? value : unwrap(condition);
}

/** What the `filter` and `find` calls on a value's way found to hold for it, each in terms of its callback's parameter. */
export function filtersOn({ checker }: Project, { trail }: Origin): { fn: FunctionWithBody; guards: Guard[] }[] {
  return trail.flatMap((step) => {
    const fn = step.kind === "filter" ? functionOf(checker, step.node) : undefined;
    const [result, ...others] = fn ? returnedExpressions(fn) : [];
    return fn && result && others.length === 0 ? [{ fn, guards: impliedBy(result, true) }] : [];
  });
}
