import ts from "typescript";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { STREAMS } from "../../libraries/identity-places.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { constantValueOf } from "../../analysis/variables.js";
import { functionsBehind, isNewOnEachCall, resultsOf } from "./new-values.js";

/** What makes the new objects that a `distinctUntilChanged()` is given. */
interface UnstableStream {
  readonly maker: ts.Node;
  readonly doubt: Doubt | undefined;
}

export function unstableStreamAt(project: Project, distinct: ts.CallExpression): UnstableStream | undefined {
  const pipe = asMethodCall(distinct.parent);
  if (!pipe || distinct.arguments.length > 0 || !isLibraryFunction(project, distinct.expression, STREAMS.distinct))
    return undefined;
  const stages = [pipe.receiver, ...pipe.call.arguments.slice(0, pipe.call.arguments.indexOf(distinct))];
  const source = lastSourceAmong(project, stages);
  if (!source) return undefined;
  if (isLibraryFunction(project, source.expression, STREAMS.packs))
    return source.arguments.some((each) => functionsBehind(project, each).length > 0)
      ? undefined
      : { maker: source, doubt: undefined };

  const [callback] = isLibraryFunction(project, source.expression, STREAMS.maps) ? source.arguments : [];
  const [fn] = callback ? functionsBehind(project, callback) : [];
  const results = fn ? resultsOf(project, fn) : [];
  const made = results.filter((each) => fn && isNewOnEachCall(project, fn, each));
  const doubt = made.length < results.length ? { unless: "only its other results need to be dropped" } : undefined;
  return made[0] && { maker: made[0].node, doubt };
}

/** The last stage that does more than pass values on, which can lie in an earlier `pipe`. */
function lastSourceAmong(project: Project, stages: ts.Expression[]): ts.CallExpression | undefined {
  const seen = new Set<ts.Node>();
  for (let next = stages.pop(); next; next = stages.pop()) {
    const stage = constantValueOf(next);
    if (!ts.isCallExpression(stage) || seen.has(stage)) return undefined;
    seen.add(stage);
    const pipe = isLibraryFunction(project, stage.expression, STREAMS.pipe) ? asMethodCall(stage) : undefined;
    if (pipe) stages.push(pipe.receiver, ...stage.arguments);
    else if (!isLibraryFunction(project, stage.expression, STREAMS.passes)) return stage;
  }
  return undefined;
}
