import { machine } from "../runtime/machine.js";
import { raise } from "../runtime/objects.js";
import type { Slot } from "../runtime/values.js";
import type { Scope } from "./scope.js";

interface Entry {
  readonly scope: Scope;
  readonly args: readonly Slot[];
  readonly changes: number;
}

/** Only deep calls are recorded, so that the others cost nothing. */
export const WATCHED_DEPTH = 16;
const entries: Entry[] = [];

/** Throws as the engine would if a call is already running on the same values, and nothing has changed since. */
export function checkRecursion(scope: Scope, args: readonly Slot[]): void {
  const { depth, changes } = machine;
  entries.length = depth - WATCHED_DEPTH;
  const repeats = (entry: Entry): boolean =>
    entry.changes === changes &&
    entry.scope.container === scope.container &&
    entry.scope.parent === scope.parent &&
    Object.is(entry.scope.frame.self, scope.frame.self) &&
    entry.args.length === args.length &&
    entry.args.every((arg, index) => Object.is(arg, args[index]));
  if (entries.some(repeats)) stopEndless("Maximum call stack size exceeded");
  entries.push({ scope, args, changes });
}

export function stopEndless(message: string): never {
  machine.trace.isEndless = true;
  return raise("RangeError", message);
}
