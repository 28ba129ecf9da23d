import type ts from "typescript";
import { cached } from "../utils/caches.js";
import type { Project } from "../utils/project.js";
import { EffectReader } from "./effects/reader.js";
import type { Effects, Routine } from "./effects/summary.js";

// Two questions. `effectsOf` proves that a function does nothing else, and gives up on what it cannot read.
// `changesBy` and `readsBy` list what it is seen to do, whatever else it does.

export { bodiesOf, untypedMethodsOf } from "./effects/callees.js";
export { isIterator } from "./effects/library-calls.js";
export { changesBy, readsBy, type Part } from "./effects/parts.js";
export { RECEIVER, type Effects } from "./effects/summary.js";

const TALLEST_CHAIN = 12;

/** The effects of a call that changes nothing which existed before it. Its receiver and arguments are not judged. */
export function effectsOfPureCall(project: Project, call: ts.CallExpression): Effects | undefined {
  return new EffectReader(project, undefined, effectsOf).readCall(call);
}

interface Progress {
  readonly known: Map<Routine, Effects | undefined>;
  readonly running: Set<Routine>;
  isCutShort: boolean;
}

const progressOf = cached((_: Project): Progress => ({ known: new Map(), running: new Set(), isCutShort: false }));

/** All that a routine does. Mutual recursion and tall chains of calls have no answer, whichever end is asked first. */
export function effectsOf(project: Project, routine: Routine): Effects | undefined {
  const progress = progressOf(project);
  const { known, running } = progress;
  if (known.has(routine) || running.has(routine)) return known.get(routine);
  progress.isCutShort = running.size > TALLEST_CHAIN || (progress.isCutShort && running.size > 0);
  if (progress.isCutShort) return undefined;

  running.add(routine);
  try {
    const found = new EffectReader(project, routine, effectsOf).readRoutine(routine);
    const effects = found && found.height <= TALLEST_CHAIN ? found : undefined;
    // A routine that was cut short halfway down a tall chain may be short enough on its own.
    if (!progress.isCutShort || running.size === 1) known.set(routine, effects);
    return effects;
  } finally {
    running.delete(routine);
  }
}
