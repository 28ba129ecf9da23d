import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { ITEM, originsOf, type Origin } from "../../analysis/origins.js";
import { usesOf } from "../../analysis/uses.js";
import { NUMBER_PARSERS, NUMERIC_MEMBERS } from "../../libraries/built-in-results.js";
import { holdersOf } from "../../model/coercion/bare-sorts.js";
import { asMethodCall, isJoinedBy, type MethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isInside, withWrappers } from "../../utils/syntax.js";

/** Whether a list without a type holds numbers, as the making of its items or arithmetic on them shows. */
export function sortsUntypedNumbers(project: Project, sort: MethodCall): boolean {
  if (originsOf(project, sort.receiver, { path: [ITEM] }).every(isNumber)) return true;
  const scope = ts.findAncestor(sort.call, ts.isFunctionLike) ?? sort.call.getSourceFile();
  return holdersOf(project, sort)
    .flatMap((holder) => usesOf(project, holder))
    .filter(
      ({ node, value }) => isInside(node, scope) && ts.isElementAccessExpression(node) && node.expression === value,
    )
    .some(({ node }) => usesOf(project, node).some((use) => use.kind === "computed" && isArithmetic(use.node)));
}

function isNumber({ node, path }: Origin): boolean {
  if (path.length === 0) return evidentKindOf(node as ts.Expression) === "number";
  const last = path.at(-1);
  if (last && "member" in last) return NUMERIC_MEMBERS.has(last.member);
  const { call, method } = asMethodCall(node) ?? {};
  const [callback] = call?.arguments ?? [];
  return method === "map" && callback !== undefined && ts.isIdentifier(callback) && NUMBER_PARSERS.has(callback.text);
}

/** `+` also joins text, so it counts only as in `(low + high) / 2`. */
function isArithmetic(node: ts.Node): boolean {
  const operation = isJoinedBy(node, ts.SyntaxKind.PlusToken) ? withWrappers(node).parent : node;
  return ts.isBinaryExpression(operation) && evidentKindOf(operation) === "number";
}
