import ts from "typescript";
import { asMethodCall, callsWithin, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { calleeName, findAll, isFunctionWithBody, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, lineageOf } from "../../utils/type-parts.js";
import { isTopType } from "./signatures.js";

const LONGEST_CHAIN = 8;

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
  if (isTopType(checker, type)) return !configuresBuilder(unwrap(sortCallbackOf(sort)));
  if (declaredPartsOf(checker, type).some(isArray)) return true;
  const [callback] = checker.getResolvedSignature(sort)?.parameters ?? [];
  const [expected] = callback ? checker.getTypeOfSymbol(callback).getNonNullableType().getCallSignatures() : [];
  return expected?.parameters.length === 2 && (expected.getReturnType().flags & ts.TypeFlags.NumberLike) !== 0;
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

/** The callbacks of the `filter` calls that the items have passed on their way to a sort. */
export function filtersBefore({ checker }: Project, sort: ts.CallExpression): ts.Expression[] {
  const filters: ts.Expression[] = [];
  let list: ts.Expression | undefined = sortedListOf(sort);
  for (let hops = 0; list && hops < LONGEST_CHAIN; hops++) {
    const source: ts.Node = ts.isIdentifier(unwrap(list)) ? definitionOf(checker, list) : unwrap(list);
    const [spread, ...others] = ts.isArrayLiteralExpression(source) ? source.elements : [];
    if (spread && ts.isSpreadElement(spread) && others.length === 0) list = spread.expression;
    else if (!ts.isCallExpression(source) || !/^(filter|slice|reverse|sort|toSorted)$/.test(calleeName(source) ?? ""))
      break;
    else {
      const [callback] = source.arguments;
      if (calleeName(source) === "filter" && callback) filters.push(callback);
      list = asMethodCall(source)?.receiver;
    }
  }
  return filters;
}

/** Whether the function around a sort first counts the items with a field, as `items.filter(…).length > 1` does. */
export function countsItemsWith(sort: ts.CallExpression, field: string): boolean {
  const isCount = (node: ts.Node): boolean => {
    const isFilter = ts.isCallExpression(node) && node.end < sort.pos && calleeName(node) === "filter";
    const isHeldAgainstOne = isFilter && /\.length\s*(>|<=|[!=]==?)\s*1$/.test(node.parent.parent.getText());
    return isHeldAgainstOne && findAll(node, ts.isIdentifier).some(({ text }) => text === field);
  };
  return findAll(ts.findAncestor(sort, ts.isFunctionLike) ?? sort.getSourceFile(), isCount).length > 0;
}
