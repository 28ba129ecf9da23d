import ts from "typescript";
import { getOrCreate } from "../utils/caches.js";
import { isObjectLiteral } from "../utils/expressions.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isThis } from "../utils/syntax.js";
import { isEvidentlyPrimitive } from "./evident-kinds.js";
import { sourcesOfExpression } from "./origins/expressions.js";
import { isVariable, sourcesOfVariable } from "./origins/holders.js";
import { ITEM, type Key, type Step, type Trace } from "./origins/trace.js";

export { ITEM, type Key, type Step };

const MOST_STEPS = 400;
const LONGEST_TRAIL = 24;
const LONGEST_PATH = 5;

/** One place that a value can come from. */
export interface Origin {
  /**
   * - `made`: an object is made here, by a literal or `new`, or a function or class is declared.
   * - `primitive`: a literal or an operator gives a primitive, `null` or `undefined`.
   * - `call`: it is the result of a call that has no body to read.
   * - `parameter`: callers that are not in view supply it.
   * - `this`: it is the receiver of a method.
   * - `part`: it is read along `path` from a value whose parts are not in view, such as a library's result.
   * - `unknown`: anything else, or a bound was reached.
   */
  readonly kind: "made" | "primitive" | "call" | "parameter" | "this" | "part" | "unknown";
  readonly node: ts.Node;
  readonly path: readonly Key[];
  /** What the value went through, nearest to the expression first. Of several ways, this is the shortest. */
  readonly trail: readonly Step[];
}

interface OriginOptions {
  /** Asks about a part of the value, such as `[ITEM]` for the items of a collection. */
  readonly path?: readonly Key[];
  /** A function whose callers are not asked. Its parameters are origins, beside their defaults. */
  readonly within?: ts.Node;
  /** Takes an expression or declaration on the way as an origin, and looks no further behind it. */
  readonly stopAt?: (node: ts.Node, path: readonly Key[]) => boolean;
}

/**
 * Where a value can come from, through variables, fields, collections, parameters and results, in any file.
 * A variable holds all that is ever assigned to it, but for what a statement on the way surely overwrote.
 * There is always at least one origin.
 */
export function originsOf(project: Project, value: ts.Node, options?: OriginOptions): readonly Origin[] {
  return options ? follow(project, value, options) : plainOriginsOf(project, value);
}

const plainOriginsOf = cachedFact((project, value: ts.Node) => follow(project, value, {}));

// Each question starts afresh, so that no answer depends on which questions came before it.
function follow(project: Project, value: ts.Node, { path = [], within, stopAt }: OriginOptions): Origin[] {
  const start: Trace = { node: value, path, trail: [], calls: within ? [{ fn: within }] : [] };
  const origins: Origin[] = [];
  const seen = new Map<ts.Node, Trace[]>();
  const pending = [start];
  let steps = 0;
  for (const trace of pending) {
    const earlier = getOrCreate(seen, trace.node, () => []);
    if (earlier.some((other) => isSameQuestion(trace, other))) continue;
    earlier.push(trace);
    if (trace.isEnd || stopAt?.(trace.node, trace.path)) origins.push(originAt(trace, kindOf(trace)));
    else if (++steps > MOST_STEPS) return [...origins, originAt(start, "unknown")];
    else if (trace.trail.length > LONGEST_TRAIL || trace.path.length > LONGEST_PATH)
      origins.push(originAt(trace, "unknown"));
    else pending.push(...sourcesOf(project, trace).slice(0, MOST_STEPS + 1));
  }
  return origins.length > 0 ? origins : [originAt(start, "unknown")];
}

function sourcesOf(project: Project, trace: Trace): Trace[] {
  const { node } = trace;
  return isVariable(node)
    ? sourcesOfVariable(project, trace, node)
    : sourcesOfExpression(project, trace, node as ts.Expression);
}

function isSameQuestion(a: Trace, b: Trace): boolean {
  const labelOf = (key: Key | undefined): string | undefined =>
    key && ("member" in key ? `.${key.member}` : key.content);
  return (
    a.isEnd === b.isEnd &&
    a.calls.at(-1)?.call === b.calls.at(-1)?.call &&
    a.path.length === b.path.length &&
    a.path.every((key, index) => labelOf(key) === labelOf(b.path[index]))
  );
}

function originAt({ node, path, trail }: Trace, kind: Origin["kind"]): Origin {
  return { kind, node, path, trail };
}

function kindOf({ node, path }: Trace): Origin["kind"] {
  if (path.length > 0) return "part";
  if (ts.isParameter(node)) return "parameter";
  if (isThis(node)) return "this";
  if (ts.isCallExpression(node)) return "call";
  if (isObjectLiteral(node) || ts.isNewExpression(node) || ts.isFunctionLike(node) || ts.isClassLike(node))
    return "made";
  return ts.isExpression(node) && isEvidentlyPrimitive(node) ? "primitive" : "unknown";
}

/** The collections that a value was an element of on its way, nearest first. */
export function collectionsOf({ trail }: Origin): ts.Node[] {
  return trail.filter(({ kind }) => kind === "element").map(({ node }) => node);
}

/** Whether the value waited on its way in a field, a collection or a variable outside `scope`, so that it can be met again. */
export function wasKept({ trail }: Origin, scope: ts.Node): boolean {
  return trail.some(({ kind, node }, index) => {
    if (kind !== "variable") return kind === "field" || kind === "element";
    // The variables of a helper live for one call, unless they are outside that helper too.
    const isInHelper = trail.slice(0, index).some((step) => step.kind === "result");
    const home = ts.findAncestor(node.parent, ts.isFunctionLike);
    return !home || (!isInHelper && !ts.findAncestor(home, (each) => each === scope));
  });
}
