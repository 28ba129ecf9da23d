import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isDiscarded } from "../../analysis/discarded.js";
import { effectsOf } from "../../analysis/effects.js";
import { declarationOf, isWritten } from "../../analysis/variables.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import {
  findAll,
  isAccess,
  isFunctionWithBody,
  isInside,
  isNotFunction,
  returnStatementsOf,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isConstant } from "./candidates.js";

/** A `return` in the callback of `forEach` that is written as if it left the function around the loop. */
interface LostVerdict {
  readonly statement: ts.ReturnStatement;
  readonly value: ts.Expression;
  /** What the function around the loop returns instead. */
  readonly fallback: ts.Expression | undefined;
  readonly doubt: Doubt | undefined;
}

export function findLostVerdict(project: Project, callback: FunctionWithBody): LostVerdict | undefined {
  if (!loopOf(callback)) return undefined;
  const fallback = fallbackAfter(callback);
  const verdicts = returnStatementsOf(callback).flatMap((statement) => {
    const value = statement.expression && unwrap(statement.expression);
    const isVerdict =
      value && statement.parent !== callback.body && isAnswer(value) && !isSameConstant(value, fallback);
    return isVerdict ? { statement, value, fallback } : [];
  });
  const [first] = verdicts;
  if (!first) return undefined;

  // A `return` that merely skips an item has some work to skip.
  const hasWork = findAll(callback.body, isWork, isNotFunction).length > 0;
  if (!hasWork && (fallback || effectsOf(project, callback)?.mutates.length === 0))
    return { ...first, doubt: undefined };
  const opposites =
    fallback && tsutils.isBooleanLiteral(fallback)
      ? verdicts.filter(({ value }) => tsutils.isBooleanLiteral(value))
      : [];
  const last = opposites.find(({ statement }) => skipsNothing(callback, statement));
  if (last && !setsFlag(callback)) return { ...last, doubt: undefined };
  return opposites[0] && { ...opposites[0], doubt: { unless: "the `return` is only meant to skip an item" } };
}

/** The dropped call of `forEach` that runs a callback. */
function loopOf(callback: ts.Node): ts.CallExpression | undefined {
  const loop = asMethodCall(withWrappers(callback).parent);
  return loop?.method === "forEach" && isDiscarded(loop.call) ? loop.call : undefined;
}

/** The constant that the function around the loops ends with. */
function fallbackAfter(callback: FunctionWithBody): ts.Expression | undefined {
  const outer = ts.findAncestor(
    callback,
    (node): node is FunctionWithBody => isFunctionWithBody(node) && !loopOf(node),
  );
  const last = outer && ts.isBlock(outer.body) ? outer.body.statements.at(-1) : undefined;
  const value = last && ts.isReturnStatement(last) && last.expression ? unwrap(last.expression) : undefined;
  return value && (isConstant(value) || isUndefined(value)) ? value : undefined;
}

/** A call can be returned only to end with it, and `null` or `undefined` is how some write a bare `return`. */
function isAnswer(value: ts.Expression): boolean {
  if (tsutils.isNullLiteral(value) || isUndefined(value)) return false;
  return isConstant(value) || ts.isIdentifier(value) || isAccess(value) || ts.isTemplateExpression(value);
}

function isUndefined(value: ts.Expression): boolean {
  return ts.isIdentifier(value) && value.text === "undefined";
}

function isSameConstant(value: ts.Expression, other: ts.Expression | undefined): boolean {
  return tsutils.isBooleanLiteral(value) && value.kind === other?.kind;
}

function isWork(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return node.expression !== undefined && ts.isCallExpression(unwrap(node.expression));
  return ts.isExpressionStatement(node) || ts.isThrowStatement(node);
}

/** A variable outside the callback can carry the verdict out of the loop. */
function setsFlag(callback: FunctionWithBody): boolean {
  const isOuter = (name: ts.Identifier): boolean => !isInside(declarationOf(name) ?? name.getSourceFile(), callback);
  return findAll(callback.body, ts.isIdentifier).some((name) => isWritten(name) && isOuter(name));
}

function skipsNothing(callback: FunctionWithBody, statement: ts.Statement): boolean {
  const leavesWork = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) ||
    ts.isCaseClause(node) ||
    (ts.isBlock(node.parent) && node.parent.statements.at(-1) !== node);
  return !ts.findAncestor(statement, (node) => (node === callback.body ? "quit" : leavesWork(node)));
}
