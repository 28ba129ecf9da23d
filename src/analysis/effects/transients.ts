import ts from "typescript";
import { TRANSIENT_METHODS } from "../../libraries/library-effects.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall } from "../../utils/expressions.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { bindsThis, calleeName, isFunctionWithBody } from "../../utils/syntax.js";
import { callersOf } from "../callers.js";
import { originsOf } from "../origins.js";

const MOST_SOURCES = 100;

/** Whether a persistent collection can be in the state in which it changes in place. Its type is the same in both. */
export function mayBeTransient(project: Project, collection: ts.Expression): boolean {
  if (!hasTransients(project)) return false;
  const sources = new Set([collection]);
  for (const source of sources) {
    if (sources.size > MOST_SOURCES) return true;
    for (const { kind, node } of originsOf(project, source)) {
      if (kind === "unknown" || isLent(project, node) || roleOf(node) === "unlocks") return true;
      if (kind === "this" && !ts.isClassLike(ts.findAncestor(node, bindsThis)?.parent ?? node)) return true;
      // An update of a transient gives the transient back.
      const receiver = roleOf(node) ? undefined : asMethodCall(node)?.receiver;
      if (receiver) sources.add(receiver);
    }
  }
  return false;
}

function roleOf(node: ts.Node): string | undefined {
  return ts.isCallExpression(node) ? TRANSIENT_METHODS.get(calleeName(node) ?? "") : undefined;
}

function isLent(project: Project, node: ts.Node): boolean {
  if (!ts.isParameter(node) || !isFunctionWithBody(node.parent)) return false;
  const mayLend = (call: ts.CallExpression): boolean =>
    roleOf(call) === "lends" || call.arguments.some((argument) => roleOf(argument) === "unlocks");
  return callersOf(project, node.parent).handOvers.some(mayLend);
}

const hasTransients = cached((project: Project): boolean =>
  sourceFilesOf(project).some((file) => callsNamed(file, (name) => TRANSIENT_METHODS.has(name)).length > 0),
);
