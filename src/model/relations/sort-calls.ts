import ts from "typescript";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { calleeName, findAll, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, lineageOf } from "../../utils/type-parts.js";
import { isTopType } from "./signatures.js";

const LONGEST_CHAIN = 8;

/** Whether a `sort` is an array's. Other classes give the name to methods that take a key or a "less than". */
export function sortsArray({ checker }: Project, sort: ts.CallExpression): boolean {
  const type = checker.getTypeAtLocation(asMethodCall(sort)?.receiver ?? sort);
  const isArray = (part: ts.Type): boolean =>
    lineageOf(checker, part).some((each) => each.getNumberIndexType() !== undefined);
  if (isTopType(checker, type) || declaredPartsOf(checker, type).some(isArray)) return true;
  const [callback] = checker.getResolvedSignature(sort)?.parameters ?? [];
  const [expected] = callback ? checker.getTypeOfSymbol(callback).getNonNullableType().getCallSignatures() : [];
  return expected?.parameters.length === 2 && (expected.getReturnType().flags & ts.TypeFlags.NumberLike) !== 0;
}

/** The callbacks of the `filter` calls that the items have passed on their way to a sort. */
export function filtersBefore({ checker }: Project, sort: ts.CallExpression): ts.Expression[] {
  const filters: ts.Expression[] = [];
  let list = asMethodCall(sort)?.receiver;
  for (let hops = 0; list && hops < LONGEST_CHAIN; hops++) {
    const source = ts.isIdentifier(unwrap(list)) ? definitionOf(checker, list) : unwrap(list);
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
