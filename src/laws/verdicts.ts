import type { Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";

/** Whether a call returned, on values that real code could have. */
export function isSound({ outcome, trace }: Call): boolean {
  return outcome === "returned" && !trace.isDoubtful;
}

/** The answer of an equality or ordering predicate. `a && a.x === b.x` answers no with `null`. */
export function verdictOf(call: Call): boolean | undefined {
  if (!isSound(call) || call.trace.isRandom) return undefined;
  return typeof call.value === "boolean" || call.value === null || call.value === undefined
    ? Boolean(call.value)
    : undefined;
}

/** The sign of a comparator's result. Like `sort`, it takes `true` for 1, and `undefined` and NaN for 0. */
export function signOf(call: Call): number | undefined {
  const { value, trace } = call;
  if (!isSound(call) || trace.isRandom) return undefined;
  if (value === undefined || value === null || Number.isNaN(value)) return trace.missed ? undefined : 0;
  return typeof value === "number" || typeof value === "boolean" || typeof value === "bigint"
    ? Math.sign(Number(value)) + 0
    : undefined;
}

type Pair = readonly [Sample, Sample];

/** Each sample with itself and with each earlier one, so that the plainest pairs come first. */
export function pairsOf(samples: readonly Sample[]): Pair[] {
  const pairs: Pair[] = [];
  for (const later of samples) {
    for (const earlier of samples) {
      pairs.push([earlier, later]);
      if (earlier === later) break;
    }
  }
  return pairs;
}

/** The same in both orders. */
export function orderedPairsOf(samples: readonly Sample[]): Pair[] {
  const pairs: Pair[] = [];
  for (const pair of pairsOf(samples)) {
    pairs.push(pair);
    if (pair[0] !== pair[1]) pairs.push([pair[1], pair[0]]);
  }
  return pairs;
}

/** The samples for which `link(a, b)`, `link(b, c)` and `close(a, c)` hold, plainest first. */
export function chainsOf(
  samples: readonly Sample[],
  link: (a: Sample, b: Sample) => boolean,
  close: (a: Sample, c: Sample) => boolean,
): (readonly [Sample, Sample, Sample])[] {
  const linked = new Map(samples.map((a) => [a, new Set(samples.filter((b) => a !== b && link(a, b)))]));
  const chains: [Sample, Sample, Sample][] = [];
  for (const [a, next] of linked) {
    const closing = next.size > 0 ? samples.filter((c) => c !== a && close(a, c)) : [];
    for (const b of closing.length > 0 ? next : []) {
      const afterB = linked.get(b);
      const c = closing.find((each) => afterB?.has(each));
      if (c) chains.push([a, b, c]);
    }
  }
  const lastPosition = (chain: readonly Sample[]): number => Math.max(...chain.map((each) => samples.indexOf(each)));
  return chains.sort((x, y) => lastPosition(x) - lastPosition(y));
}

/** A NaN that the code made from sound values, as `Infinity - Infinity` does. */
export function givesNaN(call: Call): boolean {
  return Number.isNaN(call.value) && signOf(call) === 0 && !call.trace.isGuessed;
}
