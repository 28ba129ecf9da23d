import ts from "typescript";
import { isSameExpression, isSamePlace } from "../../analysis/places.js";
import { isAssertion } from "../../analysis/tests.js";
import { constantValueOf } from "../../analysis/variables.js";
import { IN_PLACE_ORDERINGS, SERIALIZING_METHODS } from "../../libraries/identity-searches.js";
import { asMethodCall, type MethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { findAll, isFunctionWithBody } from "../../utils/syntax.js";
import { qualifiedNameOf } from "./fresh-objects.js";
import { isUntyped } from "./operands.js";

/** One side of a comparison of two arrays. */
interface Side {
  /** The array, without the calls that reorder and return it. */
  readonly array: ts.Expression;
  /** Those calls, the last one first. */
  readonly orderings: readonly MethodCall[];
  /** The call that turns it into text, which later changes do not reach. */
  readonly text?: ts.Node;
}

/** The `sort` or `reverse` that changes an array in place, where the code then checks that the array has that very order. */
export function orderingThatDecides(
  project: Project,
  comparison: ts.Node,
  left: ts.Expression,
  right: ts.Expression,
): MethodCall | undefined {
  const [a, b] = [sideOf(left), sideOf(right)];
  if (Boolean(a.text) !== Boolean(b.text)) return undefined;
  const ordering = decidingOn(project, comparison, a, b) ?? decidingOn(project, comparison, b, a);
  if (!ordering || isUntyped(project, ordering.receiver)) return ordering;
  const { checker } = project;
  return checker.isArrayLikeType(checker.getTypeAtLocation(ordering.receiver).getNonNullableType())
    ? ordering
    : undefined;
}

function decidingOn(project: Project, comparison: ts.Node, side: Side, other: Side): MethodCall | undefined {
  const ordering = side.orderings.at(-1) ?? orderingBefore(project, comparison, side.array);
  if (!ordering || (side.text && side.text.end < ordering.call.end)) return undefined;
  if (isSamePlace(project, side.array, other.array))
    return !other.text || (other.text.pos >= ordering.call.end && other.orderings.length === 0) ? ordering : undefined;

  const again = other.orderings[0] ?? asMethodCall(other.array);
  if (!again || side.orderings.length > 1 || other.orderings.length > 1 || !sortAlike(project, ordering, again))
    return undefined;
  const source = again.method === "toSorted" ? again.receiver : copiedBy(other.array);
  const isUntouched = [ordering, again].every(({ call }) => onlyAssertsBetween(call, comparison));
  return source && isUntouched && isSamePlace(project, side.array, source) ? ordering : undefined;
}

function sideOf(expression: ts.Expression): Side {
  const value = constantValueOf(expression);
  const { call, method = "", receiver } = asMethodCall(value) ?? {};
  const serialized =
    call && qualifiedNameOf(call) === "JSON.stringify"
      ? call.arguments[0]
      : SERIALIZING_METHODS.has(method) && receiver;
  const orderings: MethodCall[] = [];
  let array = serialized ? constantValueOf(serialized) : value;
  let named = serialized || expression;
  for (let next = asOrdering(array); next && !orderings.some((each) => each.call === array); next = asOrdering(array)) {
    orderings.push(next);
    named = next.receiver;
    array = constantValueOf(named);
  }
  // A constant names a place where its initialiser does not.
  const isCopy = copiedBy(array) !== undefined || asMethodCall(array)?.method === "toSorted";
  return { array: isCopy ? array : named, orderings, text: serialized ? value : undefined };
}

function asOrdering(node: ts.Node): MethodCall | undefined {
  const call = asMethodCall(node);
  return call && IN_PLACE_ORDERINGS.has(call.method) ? call : undefined;
}

/** An earlier statement that reorders the array. */
function orderingBefore(project: Project, comparison: ts.Node, array: ts.Expression): MethodCall | undefined {
  return statementsBefore(comparison)
    .flatMap((statement) => (ts.isExpressionStatement(statement) && asOrdering(statement.expression)) || [])
    .findLast(({ receiver }) => isSamePlace(project, receiver, array));
}

const MOST_STATEMENTS = 20;

function statementsBefore(node: ts.Node): readonly ts.Statement[] {
  const statement = ts.findAncestor(node, ts.isStatement);
  const block = statement?.parent;
  if (!statement || !block || !(ts.isBlock(block) || ts.isSourceFile(block))) return [];
  const position = block.statements.indexOf(statement);
  return block.statements.slice(Math.max(0, position - MOST_STATEMENTS), position);
}

/** Any other call may be the code under test, which changes the array. */
function onlyAssertsBetween(call: ts.Node, comparison: ts.Node): boolean {
  const before = statementsBefore(comparison);
  if (call.pos < (before[0] ?? ts.findAncestor(comparison, ts.isStatement) ?? comparison).pos) return false;
  const acts = (node: ts.Node): boolean =>
    ts.isAwaitExpression(node) ||
    (ts.isCallExpression(node) && !isAssertion(node) && !asOrdering(node) && !copiedBy(node));
  return before.every(
    (statement) =>
      statement.pos < call.end || findAll(statement, acts, (node) => !isFunctionWithBody(node)).length === 0,
  );
}

/** A test may well check one comparator against another, but hardly two that it spells out itself. */
function sortAlike(project: Project, first: MethodCall, second: MethodCall): boolean {
  const [[a], [b]] = [first.call.arguments, second.call.arguments];
  if (first.method !== "sort" || (second.method !== "sort" && second.method !== "toSorted")) return false;
  return a && b ? isSameExpression(project, a, b) || [a, b].every(isFunctionWithBody) : a === b;
}

/** `items` for `[...items]`, `items.slice()` and `Array.from(items)`. */
function copiedBy(copy: ts.Expression): ts.Expression | undefined {
  if (ts.isArrayLiteralExpression(copy))
    return copy.elements.length === 1 ? copy.elements.find(ts.isSpreadElement)?.expression : undefined;
  const { call, method, receiver } = asMethodCall(copy) ?? {};
  if (call?.arguments.length === 1 && qualifiedNameOf(call) === "Array.from") return call.arguments[0];
  return call?.arguments.length === 0 && (method === "slice" || method === "concat") ? receiver : undefined;
}
