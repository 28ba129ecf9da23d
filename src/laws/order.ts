import { holdsWords } from "../evaluator/samples/names.js";
import type { FunctionWithBody } from "../utils/syntax.js";
import type { Choice } from "../evaluator/samples/choice.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import type { Group } from "../evaluator/search/pool.js";
import type { Call, Probe } from "../evaluator/search/probe.js";
import { ROOT, type Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { skippedKeys } from "./skipped-keys.js";
import { chainsOf, isSound, orderedPairsOf, pairsOf, signOf } from "./verdicts.js";

export type OrderFault = "random" | "noNumber" | "oneSided" | "bothWays" | "cycle" | "brokenTie";

export interface Order {
  readonly compare: Probe;
  readonly isOwn: (sample: Sample) => boolean;
  readonly isOwnOrInherited: (sample: Sample) => boolean;
  /** Whether the code before the sort has made sure that at most one item has this field set. */
  readonly hasOneItemWith?: (field: string) => boolean;
}

/** Whether a comparator gives the same non-zero sign in both directions. */
export function answersBothWays(compare: Probe, a: Sample, b: Sample): boolean {
  const sign = signOf(compare.on(a, b));
  return Boolean(sign) && sign === signOf(compare.on(b, a));
}

/**
 * A comparator is a strict weak order: signs mirror, and both "before" and "ties with" are transitive.
 * Here it may answer as it likes for items that can change places unnoticed; `exactTies` covers those.
 */
export function weakOrder(order: Order): Law<OrderFault> {
  return function* (group) {
    const own = group.samples.filter(order.isOwn);
    const calls = orderedPairsOf(own).map(([a, b]) => order.compare.on(a, b));
    yield* randomResults(order.compare, calls);
    if (group.isCore) yield* missingResults(calls);
    yield* unmirroredSigns(order, group);
    yield* brokenChains(order, group.samples);
  };
}

/** Items that a comparator cannot tell apart give 0. */
export function exactTies({ compare, isOwn }: Order): Law<"bothWays" | "noNumber"> {
  return function* ({ samples }) {
    for (const [a, b] of pairsOf(samples.filter(isOwn))) {
      const call = compare.on(a, b);
      if (answersBothWays(compare, a, b) && !mayBeSingleton(compare.on(a)))
        yield { kind: "bothWays", calls: bothCalls(compare, a, b) };
      else if (isNoNumber(call)) yield { kind: "noNumber", calls: [call] };
    }
  };
}

/** For a sample and its twin, one call says it all. */
function bothCalls(compare: Probe, a: Sample, b: Sample): Call[] {
  return [compare.on(a, b), a === b ? compare.on(a.twin, a) : compare.on(b, a)];
}

export function isNoNumber(call: Call): boolean {
  return (
    signOf(call) !== undefined &&
    (typeof call.value !== "number" || Number.isNaN(call.value)) &&
    typeof call.value !== "bigint"
  );
}

/** A random number that is drawn once and kept, as a key to shuffle by, is lawful. */
function* randomResults(compare: Probe, calls: readonly Call[]): Generator<Violation<OrderFault>> {
  const random = calls.find((call) => isSound(call) && call.trace.isRandom);
  const [a, b] = random?.operands ?? [];
  if (random && a && b && a.bench.perform(compare, [a, b]).trace.isRandom) yield { kind: "random", calls: [random] };
}

/** A comparator that never gives a sign, because it returns nothing or NaN. */
function* missingResults(calls: readonly Call[]): Generator<Violation<OrderFault>> {
  const sound = calls.filter(isSound);
  const missing = sound.find(
    (call) =>
      isNoNumber(call) && typeof call.value !== "boolean" && !(call.trace.isGuessed && call.value !== undefined),
  );
  const shown = missing && sound.every((call) => !signOf(call)) ? missing : calls.slice(0, 1).find(subtractsWords);
  if (shown) yield { kind: "noNumber", calls: [shown] };
}

/** Text can hold numerals, but names and titles hold words. */
function subtractsWords({ value, trace: { reads, callees } }: Call): boolean {
  const leaves = (reads as Choice[]).filter(({ isPrimitive }) => isPrimitive);
  const converts = callees.some((callee) => /\w\(|[(\s]\+\w|\[/.test((callee as FunctionWithBody).body.getText()));
  return Number.isNaN(value) && leaves.length > 0 && leaves.every(({ site }) => holdsWords(site.name)) && !converts;
}

function* unmirroredSigns(order: Order, group: Group): Generator<Violation<OrderFault>> {
  const { compare, isOwn, isOwnOrInherited } = order;
  const pairs = pairsOf(group.samples).filter(
    (pair) => pair.some(isOwn) && (pair.every(isOwnOrInherited) || !pair.every(isOwn)),
  );
  // Everything is interchangeable for a comparator that puts no pair in order, but one that tells a from b meant to.
  const ordersNothing = (a: Sample, b: Sample): boolean =>
    group.isCore &&
    [a, b].some((each) => signOf(compare.on(each)) === 0) &&
    pairs.every(([x, y]) => lenientSign(compare, x, y) === 0);
  for (const [a, b] of pairs) {
    const [forth, back] = [signOf(compare.on(a, b)), signOf(compare.on(b, a))];
    if (forth === undefined || back === undefined || forth === -back) continue;
    if (forth !== back) yield { kind: "oneSided", calls: forth ? bothCalls(compare, a, b) : bothCalls(compare, b, a) };
    else if (!areInterchangeable(compare, a, b, group.samples) || ordersNothing(a, b))
      yield { kind: "bothWays", calls: bothCalls(compare, a, b) };
  }
  for (const [a, b] of skippedKeys(compare, group)) {
    const field = (compare.on(a).trace.reads.at(-1) as Choice | undefined)?.site.name;
    if (isOwn(a) && answersBothWays(compare, a, b) && !(field && order.hasOneItemWith?.(field))) {
      yield { kind: "bothWays", calls: bothCalls(compare, a, b) };
    }
  }
}

/** The sign, with an answer that is the same both ways taken as the tie that it is meant to be. */
function lenientSign(compare: Probe, a: Sample, b: Sample): number | undefined {
  const [forth, back] = [signOf(compare.on(a, b)), signOf(compare.on(b, a))];
  if (forth === undefined || back === undefined) return undefined;
  return forth === back ? 0 : forth === -back ? forth : undefined;
}

function areInterchangeable(compare: Probe, a: Sample, b: Sample, others: readonly Sample[]): boolean {
  return (
    a === b ||
    others.every((c) => {
      const [first, second] = [lenientSign(compare, a, c), lenientSign(compare, b, c)];
      return first === second || first === undefined || second === undefined;
    })
  );
}

function* brokenChains({ compare, isOwn }: Order, samples: readonly Sample[]): Generator<Violation<OrderFault>> {
  const hasSign =
    (sign: number) =>
    (a: Sample, b: Sample): boolean =>
      lenientSign(compare, a, b) === sign;
  for (const [a, b, c] of chainsOf(samples, hasSign(-1), hasSign(1))) {
    if ([a, b, c].some(isOwn)) yield { kind: "cycle", calls: [compare.on(a, b), compare.on(b, c), compare.on(c, a)] };
  }
  for (const [a, b, c] of chainsOf(samples, hasSign(0), hasSign(-1))) {
    if (isOwn(b)) yield { kind: "brokenTie", calls: [compare.on(a, b), compare.on(b, c), compare.on(a, c)] };
  }
}

/** An object that is nothing but a tag, as `None` is, may exist only once, and the comparator knows it by identity. */
function mayBeSingleton({ probe, operands: [first], trace }: Call): boolean {
  const isTag = ({ site, options }: Choice): boolean => site.path === ROOT || options.length === 1;
  return first !== undefined && (trace.reads as Choice[]).every(isTag) && probe.onItself(first).value === 0;
}
