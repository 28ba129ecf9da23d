import ts from "typescript";
import { isSameExpression, isSamePlace } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { qualifiedNameOf } from "../../model/identity/fresh-objects.js";
import { isUntyped } from "../../model/identity/operands.js";
import { asMethodCall, type MethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody } from "../../utils/syntax.js";
import type { Assertion } from "./assertions.js";

/** The call of `sort` that puts an array in order in place, where an assertion then checks that the array is in order. */
export function sortThatDecides(project: Project, { actual, expected }: Assertion): MethodCall | undefined {
  return sortBehind(project, actual, expected) ?? sortBehind(project, expected, actual);
}

function sortBehind(project: Project, side: ts.Expression, other: ts.Expression): MethodCall | undefined {
  const sort = asMethodCall(constantValueOf(side));
  if (sort?.method !== "sort") return undefined;
  const { receiver } = sort;
  const isArray = (): boolean =>
    isUntyped(project, receiver) ||
    project.checker.isArrayLikeType(project.checker.getTypeAtLocation(receiver).getNonNullableType());
  if (isSamePlace(project, receiver, other)) return isArray() ? sort : undefined;

  const again = asMethodCall(constantValueOf(other));
  if (!again || (again.method !== "sort" && again.method !== "toSorted") || !sortAlike(project, sort, again))
    return undefined;
  return isSamePlace(project, receiver, copiedBy(constantValueOf(again.receiver)) ?? again.receiver) && isArray()
    ? sort
    : undefined;
}

/** A test may well check one comparator against another, but hardly two that it spells out itself. */
function sortAlike(project: Project, first: MethodCall, second: MethodCall): boolean {
  const [[a], [b]] = [first.call.arguments, second.call.arguments];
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
