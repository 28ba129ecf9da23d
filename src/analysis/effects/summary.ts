import ts from "typescript";
import { isAccess, unwrap, type FunctionWithBody } from "../../utils/syntax.js";

/** What a call runs: a function, or for `new` a class with its constructor and field initialisers. */
export type Routine = FunctionWithBody | ts.ClassLikeDeclaration;

export type Invocation = ts.CallExpression | ts.NewExpression;

/** An input of a call: the position of an argument, or `RECEIVER`. */
export type Input = number;
export const RECEIVER: Input = -1;

/** Who holds an object: the caller, who gave it as an input, only the running call, or anybody. */
export type Holder = Input | "new" | "shared";

/** All that a call does. */
export interface Effects {
  readonly mutates: readonly Input[];
  /** The inputs that it calls. */
  readonly invokes: readonly Input[];
  readonly returns: readonly Holder[];
  /** It can throw on purpose, so it may be called as a check. */
  readonly mayThrow: boolean;
  /** It calls a method on a value of unknown type, which was taken for the built-in method of that name. */
  readonly isAssumed: boolean;
  /** The longest chain of calls below it. */
  readonly height: number;
}

export const ONLY_READS: Effects = {
  mutates: [],
  invokes: [],
  returns: ["shared"],
  mayThrow: false,
  isAssumed: false,
  height: 0,
};

/** The effects of a call that runs any of several routines. */
export function mergeEffects(all: readonly Effects[]): Effects {
  const distinct = <Item>(pick: (effects: Effects) => readonly Item[]): Item[] => [...new Set(all.flatMap(pick))];
  return {
    mutates: distinct(({ mutates }) => mutates),
    invokes: distinct(({ invokes }) => invokes),
    returns: distinct(({ returns }) => returns),
    mayThrow: all.some(({ mayThrow }) => mayThrow),
    isAssumed: all.some(({ isAssumed }) => isAssumed),
    height: all.reduce((tallest, { height }) => Math.max(tallest, height), 0),
  };
}

/** What a call passes as an input. A spread stands for every position from its own. */
export function inputOf(call: Invocation, input: Input): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  if (input === RECEIVER) return isAccess(callee) ? callee.expression : callee;
  return call.arguments?.slice(0, input + 1).find(ts.isSpreadElement) ?? call.arguments?.[input];
}

export function isLocalTo(routine: Routine | undefined, node: ts.Node): boolean {
  return ts.findAncestor(node.parent, (ancestor) => ancestor === routine) !== undefined;
}
