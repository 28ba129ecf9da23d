import type { Value } from "./values.js";

// These unwind the interpreter thousands of times in a search, so they are not `Error`s, which capture a stack.

/** The evaluator cannot tell what the code does on this path. */
export class GaveUp {
  constructor(
    readonly reason: string,
    readonly isOverBudget: boolean = false,
  ) {}
}

/** The interpreted code threw. */
export class Thrown {
  constructor(
    readonly value: Value,
    /** The language raised it, as on reading a property of null, and no `throw` statement did. */
    readonly isAccident: boolean = false,
  ) {}
}

/** A made-up value turned out not to exist: its constructor rejects the arguments. */
export class Impossible {}

export function giveUp(reason: string): never {
  throw new GaveUp(reason);
}

export function overBudget(what: string): never {
  throw new GaveUp(`budget for ${what} spent`, true);
}

/** Whether something caught means only that one piece of code could not be followed to its end. */
export function isDeadEnd(signal: unknown): boolean {
  return signal instanceof Thrown || (signal instanceof GaveUp && !signal.isOverBudget);
}
