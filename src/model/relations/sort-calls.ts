import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { asMethodCall, callsWithin, chainOf, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { calleeName, isFunctionWithBody, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, lineageOf } from "../../utils/type-parts.js";
import { isTopType } from "./signatures.js";

export const sortsIn = cached((file: ts.SourceFile): readonly ts.CallExpression[] =>
  syntaxIndexOf(file).calls.filter(isSortCall),
);

/** `items.sort(callback)`, `items.toSorted(callback)` or `Array.prototype.sort.call(items, callback)`. */
export function isSortCall(call: ts.CallExpression): boolean {
  if (!ts.isPropertyAccessExpression(call.expression)) return false;
  const { expression, name } = call.expression;
  const isBorrowed = call.arguments.length === 2 && name.text === "call" && ts.isPropertyAccessExpression(expression);
  return (
    (isBorrowed || call.arguments.length === 1) && /^(sort|toSorted)$/.test((isBorrowed ? expression.name : name).text)
  );
}

export function sortedListOf(sort: ts.CallExpression): ts.Expression {
  return sort.arguments.at(-2) ?? (sort.expression as ts.PropertyAccessExpression).expression;
}

export function sortCallbackOf(sort: ts.CallExpression): ts.Expression {
  return sort.arguments.at(-1) as ts.Expression;
}

/** Whether a `sort` is an array's. Other classes give the name to methods that take a key or a "less than". */
export function sortsArray({ checker }: Project, sort: ts.CallExpression): boolean {
  const type = checker.getTypeAtLocation(sortedListOf(sort));
  const isArray = (part: ts.Type): boolean =>
    lineageOf(checker, part).some((each) => each.getNumberIndexType() !== undefined);
  if (isTopType(checker, type)) {
    const callback = unwrap(sortCallbackOf(sort));
    const takesTwoItems = isFunctionWithBody(callback) && callback.parameters.length === 2;
    return takesTwoItems || !(endsQuery(sort) || configuresBuilder(callback));
  }
  if (declaredPartsOf(checker, type).some(isArray)) return true;
  const [parameter] = checker.getResolvedSignature(sort)?.parameters ?? [];
  const [expected] = parameter ? checker.getTypeOfSymbol(parameter).getNonNullableType().getCallSignatures() : [];
  return expected?.parameters.length === 2 && (expected.getReturnType().flags & ts.TypeFlags.NumberLike) !== 0;
}

function endsQuery(sort: ts.CallExpression): boolean {
  return chainOf(sortedListOf(sort)).some((link) =>
    /^(where|limit|select|distinct)$/.test(asMethodCall(link)?.method ?? ""),
  );
}

/** `query.sort((order) => order.asc("name"))` is handed a builder, and not an item. */
function configuresBuilder(callback: ts.Expression): boolean {
  if (!isFunctionWithBody(callback) || callback.parameters.length !== 1) return false;
  const parameter = callback.parameters[0]?.name.getText();
  return callsWithin(callback.body).some(
    (call) =>
      rootOf(call).getText() === parameter &&
      /^(asc|desc)(ending)?$|^(by|field|(order|sort|then)By)/.test(calleeName(call) ?? ""),
  );
}
