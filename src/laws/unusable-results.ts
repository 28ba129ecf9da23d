import type { Call } from "../evaluator/search/probe.js";
import { isSound, signOf } from "./verdicts.js";

// Results of a comparator that are wrong whatever its other results are.

/** `undefined`, NaN or a boolean. */
export function isNoNumber(call: Call): boolean {
  const isNumeric = typeof call.value === "bigint" || (typeof call.value === "number" && !Number.isNaN(call.value));
  return signOf(call) !== undefined && !isNumeric;
}

/** A call that draws a random number each time. One that is drawn once and kept, as a key to shuffle by, is lawful. */
export function findChanceResult(calls: readonly Call[]): Call | undefined {
  const random = calls.find((call) => isSound(call) && call.trace.isRandom);
  const again = random?.operands[0]?.runner.perform(random.probe, random.operands);
  return again?.trace.isRandom ? random : undefined;
}

/** A call of a comparator that never gives a sign, because it returns nothing or NaN. */
export function findMissingResult(calls: readonly Call[]): Call | undefined {
  const isMissing = (call: Call): boolean =>
    isNoNumber(call) && typeof call.value !== "boolean" && (call.value === undefined || !call.trace.isGuessed);
  return calls.some(signOf) ? undefined : calls.find(isMissing);
}
