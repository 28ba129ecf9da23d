import ts from "typescript";
import { argumentsOf, type Call } from "../analysis/callers.js";
import { originsOf } from "../analysis/origins.js";
import { isSameExpression } from "../analysis/places.js";
import { constantValueOf } from "../analysis/variables.js";
import { asMethodCall } from "../utils/expressions.js";
import type { Project } from "../utils/project.js";
import { isFunctionWithBody, returnedExpressions } from "../utils/syntax.js";

// Lists that have one length by the way in which they are built.

/** A number of items, or the list or count that gives it. */
type Length = number | ts.Expression;

/** Whether the two lists that a call passes have one length. */
export function passesOneLength(project: Project, call: Call): boolean {
  return haveOneLength(project, argumentsOf(call).slice(0, 2));
}

/** The same for a library's call, whose lists come from a selector beside the comparer, or from the operator before it. */
export function selectsOneLength(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const operators = ts.isCallExpression(call.parent) ? call.parent.arguments : undefined;
  const source = (call.arguments?.length ?? 0) > 1 ? call : operators?.[operators.indexOf(call) - 1];
  const selector = source && ts.isCallExpression(source) ? source.arguments[0] : undefined;
  return (
    selector !== undefined &&
    isFunctionWithBody(selector) &&
    haveOneLength(project, returnedExpressions(selector), true)
  );
}

function haveOneLength(project: Project, lists: readonly ts.Expression[], mustBeFixed: boolean = false): boolean {
  const [first, ...others] = lists.flatMap((list) => lengthsOf(project, list));
  if (typeof first !== "object") return first !== undefined && others.every((other) => other === first);
  return !mustBeFixed && others.every((other) => typeof other === "object" && isSameExpression(project, first, other));
}

function lengthsOf(project: Project, list: ts.Expression): (Length | undefined)[] {
  const type = project.checker.getTypeAtLocation(list);
  const size = project.checker.isTupleType(type) ? type.getProperty("length") : undefined;
  const sizeType = size && project.checker.getTypeOfSymbol(size);
  if (sizeType?.isNumberLiteral()) return [sizeType.value];
  const stopAt = (node: ts.Node): boolean => lengthMadeBy(node) !== undefined;
  return originsOf(project, list, { stopAt }).map(({ node }) => lengthMadeBy(node));
}

/** `[r, g, b]`, `new Float32Array(4)` or `keys.map(…)`. An empty list is one that grows. */
function lengthMadeBy(node: ts.Node): Length | undefined {
  if (ts.isArrayLiteralExpression(node))
    return (!node.elements.some(ts.isSpreadElement) && node.elements.length) || undefined;
  const { receiver, method } = asMethodCall(node) ?? {};
  if (receiver && method === "fill") return lengthMadeBy(receiver);
  if (receiver && method === "map") return lengthMadeBy(constantValueOf(receiver)) ?? receiver;
  const [count, more] = ts.isNewExpression(node) ? (node.arguments ?? []).map(constantValueOf) : [];
  return count && !more && ts.isNumericLiteral(count) ? Number(count.text) : undefined;
}
