import type ts from "typescript";
import type { Content } from "../../libraries/collection-methods.js";
import type { Call } from "../callers.js";

/** What is read from a value: a member, or a part of a collection. */
export type Key = { readonly member: string } | { readonly content: Content };

export const ITEM: Key = { content: "item" };

/** One thing that a value went through. */
export type Step =
  /** It was held in a variable, a parameter or a class's field, or is the default of one. */
  | { readonly kind: "variable" | "field" | "default"; readonly node: ts.Declaration }
  /** It was passed to a function by this call, or returned to it. */
  | { readonly kind: "argument" | "result"; readonly node: Call }
  /** It was taken out of this collection, or is a member of this object. */
  | { readonly kind: "element" | "member"; readonly node: ts.Node }
  /** It was let through by this callback of `filter` or `find`. */
  | { readonly kind: "filter"; readonly node: ts.Expression };

/** A value that is being followed back: what `node` holds, read along `path`. */
export interface Trace {
  /** An expression or a declaration. */
  readonly node: ts.Node;
  /** The keys that are still to be read from it, in the order of reading. */
  readonly path: readonly Key[];
  /** What lies between it and the expression that was asked about, nearest to that expression first. */
  readonly trail: readonly Step[];
  /** The calls whose results are being followed, innermost last. Their parameters get their arguments alone, if any. */
  readonly calls: readonly { readonly call?: Call; readonly fn: ts.Node }[];
  /** Set where the value is not followed further, as when callers out of view can also supply it. */
  readonly isEnd?: true;
}

export function goTo(trace: Trace, node: ts.Node, step?: Step, path: readonly Key[] = trace.path): Trace {
  return { node, path, trail: step ? [...trace.trail, step] : trace.trail, calls: trace.calls };
}

/** Goes on to the object or collection that the value is read from. */
export function readFrom(trace: Trace, holder: ts.Node, key: Key): Trace {
  return goTo(trace, holder, { kind: "member" in key ? "member" : "element", node: holder }, [key, ...trace.path]);
}

export function end(trace: Trace): Trace {
  return { ...trace, isEnd: true };
}

/** Whether a key can read what was stored as some content. A position reads an item, and so does a set's "value" or "key". */
export function reads(key: Key | undefined, stored: Content): boolean {
  if (!key) return false;
  if ("member" in key) return stored === "item" && Number.isInteger(Number(key.member));
  return key.content === stored || stored === "item";
}
