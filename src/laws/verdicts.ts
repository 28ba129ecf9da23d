import type { Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";

/** Whether a call returned, on values that real code could have. */
export function isSound({ outcome, trace }: Call): boolean {
  return outcome === "returned" && !trace.isDoubtful;
}

/** The answer of an equality or ordering predicate. `a && a.x === b.x` answers no with `null`. */
export function verdictOf(call: Call): boolean | undefined {
  if (!isSound(call) || call.trace.isRandom) return undefined;
  return typeof call.value === "boolean" || !call.value ? Boolean(call.value) : undefined;
}

/** The sign of a comparator's result. Like `sort`, it takes `true` for 1, and `undefined` and NaN for 0. */
export function signOf(call: Call): number | undefined {
  const { value, trace } = call;
  if (!isSound(call) || trace.isRandom) return undefined;
  if (value === undefined || value === null || Number.isNaN(value)) return trace.missed ? undefined : 0;
  return /^(number|boolean|bigint)$/.test(typeof value) ? Math.sign(Number(value)) + 0 : undefined;
}

/** Each sample with itself and with each earlier one, so that the plainest pairs come first. */
export function* pairsOf(samples: readonly Sample[]): Generator<readonly [Sample, Sample]> {
  for (const [index, later] of samples.entries()) {
    for (const earlier of samples.slice(0, index + 1)) yield [earlier, later];
  }
}

/** The same in both orders. */
export function* orderedPairsOf(samples: readonly Sample[]): Generator<readonly [Sample, Sample]> {
  for (const [a, b] of pairsOf(samples)) {
    yield [a, b];
    if (a !== b) yield [b, a];
  }
}

/** The samples for which `first(a, b)`, `first(b, c)` and `last(a, c)` hold, plainest first. */
export function* chainsOf(
  samples: readonly Sample[],
  first: (a: Sample, b: Sample) => boolean,
  last: (a: Sample, c: Sample) => boolean,
): Generator<readonly [Sample, Sample, Sample]> {
  const indices = [...samples.keys()];
  const tabulate = (test: (a: Sample, b: Sample) => boolean): boolean[][] =>
    samples.map((a) => samples.map((b) => a !== b && test(a, b)));
  const [links, ends] = [tabulate(first), tabulate(last)];
  const chains: [number, number, number][] = [];
  for (const a of indices) {
    for (const b of indices.filter((each) => links[a]?.[each])) {
      const c = indices.find((each) => links[b]?.[each] && ends[a]?.[each]);
      if (c !== undefined) chains.push([a, b, c]);
    }
  }
  chains.sort((x, y) => Math.max(...x) - Math.max(...y));
  for (const chain of chains) yield chain.map((index) => samples[index]) as [Sample, Sample, Sample];
}
