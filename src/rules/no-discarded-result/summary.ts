import type ts from "typescript";
import type { FunctionWithBody } from "../../utils/syntax.js";

/** What a call runs: a function, or for `new` a class with its constructor and field initialisers. */
export type Routine = FunctionWithBody | ts.ClassLikeDeclaration;

/** An input of a call: the position of an argument, or `RECEIVER`. */
export type InputIndex = number;
export const RECEIVER: InputIndex = -1;

/** Where an object comes from: an input, the running call itself, or anywhere else. */
export type Origin = InputIndex | "new" | "shared";

/** All that a call does. A call that may do anything else has no summary. */
export interface Summary {
  readonly mutates: readonly InputIndex[];
  /** The inputs that it calls. */
  readonly invokes: readonly InputIndex[];
  readonly returns: readonly Origin[];
  /** It can throw on purpose, so it may be called as a check. */
  readonly checks: boolean;
  /** The longest chain of calls below it. */
  readonly height: number;
}

export const ONLY_READS: Summary = { mutates: [], invokes: [], returns: ["shared"], checks: false, height: 0 };

/** The summary of a call that runs any of several routines. */
export function mergeSummaries(summaries: readonly Summary[]): Summary {
  const distinct = <Item>(pick: (summary: Summary) => readonly Item[]): Item[] => [...new Set(summaries.flatMap(pick))];
  return {
    mutates: distinct(({ mutates }) => mutates),
    invokes: distinct(({ invokes }) => invokes),
    returns: distinct(({ returns }) => returns),
    checks: summaries.some(({ checks }) => checks),
    height: summaries.reduce((tallest, { height }) => Math.max(tallest, height), 0),
  };
}
