import type { Choice } from "../evaluator/samples/choice.js";
import { isCategory } from "../evaluator/samples/primitives.js";
import { isBelow, type Option } from "../evaluator/samples/site.js";
import type { Group } from "../evaluator/search/pool.js";
import type { Call, Probe } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import { getOrCreate } from "../utils/project.js";
import { wordsOf } from "../utils/text.js";
import { signOf } from "./verdicts.js";

const SINGULAR =
  /^(default|primary|current|main|me|self|you|mine|owner|root|home|host|first|last|leader|base|all|other|total)$/;

/**
 * Pairs for which a comparator answers before it reaches a key that it otherwise sorts by, as it does for two pinned
 * items after `if (a.pinned) return -1`. The two differ in that key, so they are not interchangeable.
 */
export function* skippedKeys(compare: Probe, group: Group): Generator<readonly [Sample, Sample]> {
  const early = group.samples.filter((sample) => answersEarly(compare.on(sample)));
  const keys = early.length > 0 ? sortKeysOf(compare, group.samples) : [];
  for (const sample of early) {
    const read = (compare.on(sample).trace.reads as Choice[]).map(({ site }) => site.path);
    for (const [path, { option, needs }] of keys) {
      const isPresent =
        [...sample.recipe.keys()].every((each) => !isBelow(path, each)) && needs.every((each) => !isBelow(path, each));
      if (isPresent && !read.includes(path) && !sample.recipe.has(path)) {
        yield [sample, group.sampleFor(new Map(sample.recipe).set(path, option))];
      }
    }
  }
}

/** A non-zero answer for twins that does not just break the tie of the last `<`. */
function answersEarly(call: Call): boolean {
  const { reads, readsAtLastTie } = call.trace;
  return Boolean(signOf(call)) && readsAtLastTie !== reads.length && !picksOutOneItem(reads as Choice[]);
}

/** `a.id === selectedId` and `a.isDefault` hold for one item of a list at most. */
function picksOutOneItem(reads: readonly Choice[]): boolean {
  const last = reads.findLast(({ site }) => !site.isContext);
  if (!last) return false;
  const { id } = last.option;
  if (id === "true") return wordsOf(last.site.name).some((word) => SINGULAR.test(word));
  const isCompared = last.site.world
    .shapeOf(last.site)
    .constants.some((each) => each !== undefined && each !== null && each !== "");
  const meetsContext = reads.some(({ site }) => site.isContext) && reads.indexOf(last) >= reads.length - 2;
  return (
    !/^(undefined|null|false|"")$/.test(id) &&
    !isCategory(last.site.name) &&
    (last.isOpenEnded || last.option.isShared === true) &&
    (isCompared || meetsContext)
  );
}

interface SortKey {
  readonly option: Option;
  /** The other places that differed from the default when it was seen to matter. */
  readonly needs: readonly string[];
}

/** The places where a difference alone puts two samples in order. */
function sortKeysOf(compare: Probe, samples: readonly Sample[]): Map<string, SortKey> {
  const keys = new Map<string, SortKey>();
  for (const a of samples) {
    for (const b of samples.filter(({ recipe }) => recipe.size === a.recipe.size + 1)) {
      const [[path, option] = [], ...others] = [...b.recipe].filter(([each, { id }]) => a.recipe.get(each)?.id !== id);
      const sign = signOf(compare.on(a, b));
      if (
        path &&
        option &&
        others.length === 0 &&
        sign &&
        sign === -(signOf(compare.on(b, a)) ?? 0) &&
        a.points.has(path) &&
        !option.id.endsWith("copy") &&
        decidesByComparing(option)
      ) {
        getOrCreate(keys, path, () => ({ option, needs: [...a.recipe.keys()] }));
      }
    }
  }
  return keys;
}

/** Flags and absences only put items into groups. */
function decidesByComparing({ id }: Option): boolean {
  return !/^(true|false|undefined|null)$/.test(id);
}
