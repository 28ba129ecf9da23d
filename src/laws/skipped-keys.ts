import { isBelow, type Option } from "../evaluator/samples/address.js";
import type { Group } from "../evaluator/search/pool.js";
import { choicesReadBy, type Call, type Probe } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import { getOrCreate } from "../utils/caches.js";
import { isBlank, picksOutByKey, picksOutOneItem } from "./single-items.js";
import { givesNaN, orderedPairsOf, signOf } from "./verdicts.js";

/**
 * Pairs for which a comparator answers without comparing a key that it otherwise sorts by, as it does for two pinned
 * items after `if (a.pinned) return -1`. The two differ in that key, so they are not interchangeable.
 */
export function* skippedKeys(compare: Probe, group: Group): Generator<readonly [Sample, Sample]> {
  const early = group.samples.filter((sample) => answersEarly(compare.on(sample)));
  const keys = early.length > 0 ? sortKeysOf(compare, group.samples) : new Map<string, SortKey>();

  for (const sample of group.isCore ? early : []) {
    const call = compare.on(sample);
    const read = choicesReadBy(call).map(({ address }) => address.path);
    for (const [path, { option, needs }] of picksOutOneItem(call) ? [] : keys) {
      const isPresent = [...sample.recipe.keys(), ...needs].every((each) => each !== path && !isBelow(path, each));
      // The size of a collection that the call went into is no further key.
      const isRead = read.includes(path) || (option.family !== undefined && sample.points.has(path));
      if (isPresent && !isRead) yield [sample, group.sampleFor(new Map(sample.recipe).set(path, option))];
    }
  }
  // The early answer can also rest on the key itself, as after `if (a.name.startsWith(query)) return -1`.
  for (const [a, b] of orderedPairsOf(early)) {
    const path = soleDifferenceOf(a, b);
    const isFilled = ({ points }: Sample): boolean => !isBlank(points.get(path ?? ""));
    const place = a.points.get(path ?? "");
    if (
      place?.isOpenEnded &&
      keys.has(place.address.path) &&
      isFilled(a) &&
      isFilled(b) &&
      !picksOutByKey(compare.on(a), place) &&
      // A sort takes NaN for a tie, which is right where no further key is left.
      !givesNaN(compare.on(a))
    )
      yield [a, b];
  }
}

/** NaN or a non-zero answer for twins that does not just break the tie of the last `<`. */
function answersEarly(call: Call): boolean {
  return givesNaN(call) || (Boolean(signOf(call)) && call.trace.readsAtLastTie !== call.trace.reads.length);
}

interface SortKey {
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
    const isValue = ({ recipe }: Sample): boolean =>
      !/^(true|false|undefined|null)$|copy$/.test(recipe.get(path ?? "")?.id ?? "");
    if (path && option && isValue(a) && isValue(b)) {
      getOrCreate(keys, path, () => ({ option, needs: [...a.recipe.keys()].filter((each) => each !== path) }));
    }
  }
  return keys;
}

function soleDifferenceOf({ recipe: a }: Sample, { recipe: b }: Sample): string | undefined {
  const paths = [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path)?.id !== b.get(path)?.id);
  return paths.length === 1 ? paths[0] : undefined;
}
