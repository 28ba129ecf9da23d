import { isAbsence, isBelow, isCopy, type Option } from "../evaluator/samples/address.js";
import type { Choice } from "../evaluator/samples/choice.js";
import type { Group } from "../evaluator/search/pool.js";
import { choicesReadBy, type Call, type Probe } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import { getOrCreate } from "../utils/caches.js";
import { givesNaN, orderedPairsOf, signOf } from "./verdicts.js";

interface SkippedKey {
  readonly a: Sample;
  readonly b: Sample;
  /** The name of the field in which they differ, which is empty for items that are their own keys. */
  readonly key: string;
}

/**
 * Pairs for which a comparator answers without comparing a key that it otherwise sorts by, as it does for two pinned
 * items after `if (a.pinned) return -1`. The two differ in that key, so they are not interchangeable.
 */
export function* skippedKeys(compare: Probe, group: Group): Generator<SkippedKey> {
  const early = group.samples.filter((sample) => answersEarly(compare.on(sample)));
  const keys = early.length > 0 ? sortKeysOf(compare, group.samples) : new Map<string, SortKey>();

  for (const a of group.isCore ? early : []) {
    const read = choicesReadBy(compare.on(a)).map(({ address }) => address.path);
    for (const [path, { name, option, needs }] of keys) {
      const isPresent = [...a.recipe.keys(), ...needs].every((each) => each !== path && !isBelow(path, each));
      // The size of a collection that the call went into is no further key.
      const isRead = read.includes(path) || (option.family !== undefined && a.points.has(path));
      if (isPresent && !isRead) yield { a, b: group.sampleFor(new Map(a.recipe).set(path, option)), key: name };
    }
  }
  // The early answer can also rest on the key itself, as after `if (a.name.startsWith(query)) return -1`. That counts
  // if the key orders the other items, and if the early ones do not just lack what is looked up in it.
  const others = group.samples.filter((sample) => !early.includes(sample));
  const keysOfOthers = early.length > 1 ? sortKeysOf(compare, others) : keys;
  for (const [a, b] of orderedPairsOf(early.filter((sample) => !compare.on(sample).trace.missed))) {
    const path = soleDifferenceOf(a, b) ?? "";
    const [own, other] = [a.points.get(path), b.points.get(path)];
    if (!own || !other || !keysOfOthers.has(path) || isBlank(own) || isBlank(other)) continue;
    const isOrdered = own.isOpenEnded && !own.address.sandbox.shapeOf(own.address).isOnlyTested;
    // A sort takes NaN for a tie, which is right where no further key is left.
    if (isOrdered && !givesNaN(compare.on(a))) yield { a, b, key: own.address.name };
  }
}

/** NaN or a non-zero answer for twins that does not just break the tie of the last `<`. */
export function answersEarly(call: Call): boolean {
  return givesNaN(call) || (Boolean(signOf(call)) && call.trace.readsAtLastTie !== call.trace.reads.length);
}

/** A part of an item that is absent, zero, empty or false. */
export function isBlank({ address, isPrimitive, decidedValue }: Choice): boolean {
  return isPrimitive && !decidedValue && !address.isContext;
}

interface SortKey {
  readonly name: string;
  /** A value other than the default. */
  readonly option: Option;
  /** The other places that differed from the default when it was seen to matter. */
  readonly needs: readonly string[];
}

/** The places where a difference alone puts two samples in order. Flags and absences only put them into groups. */
function sortKeysOf(compare: Probe, samples: readonly Sample[]): Map<string, SortKey> {
  const keys = new Map<string, SortKey>();
  for (const [a, b] of orderedPairsOf(samples)) {
    const sign = signOf(compare.on(a, b));
    const path = sign && sign === -(signOf(compare.on(b, a)) ?? 0) ? soleDifferenceOf(a, b) : undefined;
    const option = path === undefined ? undefined : b.recipe.get(path);
    if (!path || !option || [a.recipe.get(path), option].some(onlyMakesGroup)) continue;
    const name = b.points.get(path)?.address.name ?? "";
    getOrCreate(keys, path, () => ({ name, option, needs: [...a.recipe.keys()].filter((each) => each !== path) }));
  }
  return keys;
}

function onlyMakesGroup(option: Option | undefined): boolean {
  return option !== undefined && (isAbsence(option) || isCopy(option) || ["true", "false"].includes(option.id));
}

function soleDifferenceOf({ recipe: a }: Sample, { recipe: b }: Sample): string | undefined {
  const paths = [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path)?.id !== b.get(path)?.id);
  return paths.length === 1 ? paths[0] : undefined;
}
