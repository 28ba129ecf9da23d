import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { originsOf, wasKept, type Origin } from "../../analysis/origins.js";
import { OBJECT_MAKERS } from "../../libraries/collection-methods.js";
import { COLLECTION_MAKERS } from "../../libraries/identity-places.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import {
  calleeName,
  isAssignment,
  isFunctionWithBody,
  returnedExpressions,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";

/** Whether an origin gives another object on each call of a function. */
export function isNewOnEachCall(project: Project, fn: ts.Node, origin: Origin): boolean {
  const isMade = origin.kind === "made" || (origin.kind === "call" && makesObject(project, origin.node));
  return isMade && !wasKept(origin, fn) && !isRemembered(project, origin);
}

function makesObject(project: Project, call: ts.Node): boolean {
  const { receiver, method } = asMethodCall(call) ?? {};
  if (receiver && ts.isIdentifier(receiver) && OBJECT_MAKERS.has(`${receiver.text}.${method}`)) return true;
  const callee = (call as ts.CallExpression).expression;
  if (
    COLLECTION_MAKERS.names.includes(calleeName(call as ts.CallExpression) ?? "") &&
    isLibraryFunction(project, callee, COLLECTION_MAKERS)
  )
    return true;
  const { lists, callbackResult } = asCollectionCall(project, call) ?? {};
  if (callbackResult === "collected" || callbackResult === "flattened") return true;
  // Text has `slice` and `concat` too.
  const { checker } = project;
  return (
    lists !== undefined &&
    (callbackResult !== undefined || checker.isArrayType(checker.getTypeAtLocation(call).getNonNullableType()))
  );
}

/** A memoizing function stores the object that it returns, and returns it again next time. */
function isRemembered(project: Project, { node, trail }: Origin): boolean {
  const holders = trail.flatMap((step) => (step.kind === "variable" ? mentionsOf(project, step.node).nodes : []));
  return [node, ...holders].some((holder) => {
    const { parent } = withWrappers(holder);
    if (ts.isCallExpression(parent))
      return parent.arguments[1] === holder && !!asCollectionCall(project, parent)?.stores;
    return isAssignment(parent) && parent.right === withWrappers(holder) && !holders.includes(parent.left);
  });
}

/** The functions that a value is, or that a factory makes for it. */
export function functionsBehind(project: Project, value: ts.Expression): FunctionWithBody[] {
  const within = ts.findAncestor(value.parent, isFunctionWithBody);
  return originsOf(project, value, { within })
    .flatMap(({ kind, node }) => (kind === "made" ? node : []))
    .filter(isFunctionWithBody);
}

export function resultsOf(project: Project, fn: FunctionWithBody): Origin[] {
  return returnedExpressions(fn).flatMap((result) => originsOf(project, result, { within: fn }));
}
