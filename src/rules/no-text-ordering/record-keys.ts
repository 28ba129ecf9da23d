import ts from "typescript";
import { globalCalledBy } from "../../analysis/global-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { originsOf, type Origin } from "../../analysis/origins.js";
import { isWritten } from "../../analysis/variables.js";
import { GROUPINGS } from "../../libraries/sorting.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { calleeName, parametersOf, returnedExpressions } from "../../utils/syntax.js";

/** The record, if an origin is an item of `Object.keys(record)` or the first part of an item of `Object.entries(record)`. */
export function listedRecordOf({ node, path: [item, part, further] }: Origin): ts.Expression | undefined {
  const lister = item && globalCalledBy(node);
  const isFirstPart = !further && (!part || ("member" in part && part.member === "0"));
  const listsKeys = lister === "Object.keys" ? !part : lister === "Object.entries" && isFirstPart;
  return listsKeys ? (node as ts.CallExpression).arguments[0] : undefined;
}

/** The keys in `groups[key] = …`, also inside `reduce`, and those that the callback of `groupBy` gives. */
export function keysOf(project: Project, record: ts.Expression): ts.Expression[] {
  const isBuilder = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && (asMethodCall(node)?.method === "reduce" || GROUPINGS.has(calleeName(node) ?? ""));
  // A function that sorts the keys of any record that it is given wants one fixed order.
  const within = ts.findAncestor(record, ts.isFunctionLike);
  return originsOf(project, record, { stopAt: isBuilder, within }).flatMap(({ node, trail }) => {
    const holders = trail.flatMap((step) => (step.kind === "variable" ? step.node : []));
    const [first, second] = isBuilder(node) ? (node as ts.CallExpression).arguments : [];
    const isFold = asMethodCall(node)?.method === "reduce";
    const callback = isFold ? first : second;
    const fn = callback && functionOf(project.checker, callback);
    if (fn && !isFold) return returnedExpressions(fn);
    return [...holders, ...(fn ? parametersOf(fn).slice(0, 1) : [])].flatMap((holder) =>
      keysWrittenTo(project, holder),
    );
  });
}

function keysWrittenTo(project: Project, holder: ts.Declaration): ts.Expression[] {
  return mentionsOf(project, holder).nodes.flatMap((mention) => {
    const { parent } = mention;
    const isKeyed = ts.isElementAccessExpression(parent) && parent.expression === mention && isWritten(parent);
    return isKeyed ? parent.argumentExpression : [];
  });
}
