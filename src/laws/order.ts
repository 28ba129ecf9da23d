import type { Choice } from "../evaluator/samples/choice.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import type { Group } from "../evaluator/search/pool.js";
import { choicesReadBy, type Call, type Probe } from "../evaluator/search/probe.js";
import { ROOT, type Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { isBlank, skippedKeys } from "./skipped-keys.js";
import { findChanceResult, findMissingResult, isNoNumber } from "./unusable-results.js";
import { chainsOf, givesNaN, orderedPairsOf, pairsOf, signOf } from "./verdicts.js";

export type OrderFault = "random" | "noNumber" | "oneSided" | "bothWays" | "cycle" | "brokenTie";

export interface Order {
  readonly compare: Probe;
  /** Whether a call on this sample runs the comparator under test, and not that of a related class. */
  readonly isOwn: (sample: Sample) => boolean;
}

type Violations = Generator<Violation<OrderFault>>;

/**
 * A comparator is a strict weak order: signs mirror, and both "before" and "ties with" are transitive.
 * Here it may answer as it likes for items that can change places unnoticed; `exactTies` covers those.
 */
export function weakOrder(order: Order): Law<OrderFault> {
  return function* (group) {
    const calls = orderedPairsOf(group.samples.filter(order.isOwn)).map(([a, b]) => order.compare.on(a, b));
    const random = findChanceResult(calls);
    if (random) yield { kind: "random", calls: [random] };
    // Other surroundings include an empty list of keys, under which everything ties.
    const isPlainest = group.isCore && group.samples[0]?.runner.sandbox.context.size === 0;
    const missing = isPlainest ? findMissingResult(calls) : undefined;
    if (missing) yield { kind: "noNumber", calls: [missing] };
    yield* unmirroredSigns(order, group);
    yield* earlyAnswers(order, group);
    yield* brokenChains(order, group.samples);
  };
}

/** Items that a comparator cannot tell apart give 0. */
export function exactTies({ compare, isOwn }: Order): Law<"bothWays" | "noNumber"> {
  return function* ({ samples }) {
    for (const [a, b] of pairsOf(samples.filter(isOwn))) {
      if (answersBothWays(compare, a, b)) {
        if (!mayBeSingleton(compare, a)) yield { kind: "bothWays", calls: bothCalls(compare, a, b) };
      } else if (isNoNumber(compare.on(a, b))) {
        yield { kind: "noNumber", calls: [compare.on(a, b)] };
      }
    }
  };
}

function* unmirroredSigns({ compare, isOwn }: Order, { samples, isCore }: Group): Violations {
  const pairs = pairsOf(samples).filter((pair) => pair.some(isOwn));
  // Everything is interchangeable for a comparator that puts no pair in order. One that has several answers meant to.
  const ordersNothing =
    isCore &&
    pairs.every(([a, b]) => lenientSign(compare, a, b) === 0) &&
    new Set(pairs.map(([a, b]) => signOf(compare.on(a, b)))).size > 1;
  // Two different items show that better than a value and its twin.
  const hasPair = ordersNothing && pairs.some(([a, b]) => a !== b && answersBothWays(compare, a, b));

  for (const [a, b] of pairs) {
    const forth = signOf(compare.on(a, b));
    const back = a === b && !forth ? forth : signOf(compare.reversed(a, b));
    if (forth === undefined || back === undefined || forth === -back) continue;
    if (forth !== back) {
      yield { kind: "oneSided", calls: forth ? bothCalls(compare, a, b) : bothCalls(compare, b, a) };
    } else if (!areInterchangeable(compare, a, b, samples) || (ordersNothing && (a !== b || !hasPair))) {
      yield { kind: "bothWays", calls: bothCalls(compare, a, b) };
    }
  }
}

function* earlyAnswers({ compare, isOwn }: Order, group: Group): Violations {
  for (const { a, b, key: member } of skippedKeys(compare, group)) {
    if (!isOwn(a)) continue;
    if (answersBothWays(compare, a, b)) yield { kind: "bothWays", calls: bothCalls(compare, a, b), member };
    else if (givesNaN(compare.on(a, b))) yield { kind: "noNumber", calls: [compare.on(a, b)], member };
  }
}

function* brokenChains({ compare, isOwn }: Order, samples: readonly Sample[]): Violations {
  const precedes = (a: Sample, b: Sample): boolean => lenientSign(compare, a, b) === -1;
  const follows = (a: Sample, b: Sample): boolean => lenientSign(compare, a, b) === 1;
  const ties = (a: Sample, b: Sample): boolean => lenientSign(compare, a, b) === 0;
  for (const [a, b, c] of chainsOf(samples, precedes, follows)) {
    if ([a, b, c].some(isOwn)) yield { kind: "cycle", calls: [compare.on(a, b), compare.on(b, c), compare.on(c, a)] };
  }
  for (const [a, b, c] of chainsOf(samples, ties, precedes)) {
    const calls = [compare.on(a, b), compare.on(b, c), compare.on(a, c)];
    const member = choicesReadBy(compare.on(b)).findLast(isTakenForAbsent)?.address.name;
    if (isOwn(b)) yield { kind: "brokenTie", calls, ...(member && { member }) };
  }
}

/** A zero counts only where the code tests it for truth. */
function isTakenForAbsent(part: Choice): boolean {
  const { address, decidedValue } = part;
  return isBlank(part) && (decidedValue !== 0 || address.sandbox.shapeOf(address).uses.has("condition"));
}

function answersBothWays(compare: Probe, a: Sample, b: Sample): boolean {
  const sign = signOf(compare.on(a, b));
  return Boolean(sign) && sign === signOf(compare.reversed(a, b));
}

function bothCalls(compare: Probe, a: Sample, b: Sample): Call[] {
  return [compare.on(a, b), compare.reversed(a, b)];
}

/** The sign, with an answer that is the same both ways taken as the tie that it is meant to be. */
function lenientSign(compare: Probe, a: Sample, b: Sample): number | undefined {
  const forth = signOf(compare.on(a, b));
  const back = signOf(compare.on(b, a));
  if (forth === undefined || back === undefined) return undefined;
  return forth === back ? 0 : forth === -back ? forth : undefined;
}

function areInterchangeable(compare: Probe, a: Sample, b: Sample, others: readonly Sample[]): boolean {
  return others.every((c) => {
    const [first, second] = [lenientSign(compare, a, c), lenientSign(compare, b, c)];
    return first === second || first === undefined || second === undefined;
  });
}

/** An object that is nothing but a tag, as `None` is, may exist only once, and the comparator knows it by identity. */
function mayBeSingleton(compare: Probe, sample: Sample): boolean {
  const readsOnlyTags = choicesReadBy(compare.on(sample)).every(
    ({ address, options }) => address.path === ROOT || options.length === 1,
  );
  return readsOnlyTags && compare.onItself(sample).value === 0;
}
