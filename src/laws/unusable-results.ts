import { holdsDate, holdsWords } from "../evaluator/samples/names.js";
import type { Address } from "../evaluator/samples/address.js";
import { choicesReadBy, type Call } from "../evaluator/search/probe.js";
import { bareTextOf } from "../utils/layout.js";
import { isFunctionWithBody } from "../utils/syntax.js";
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
  const missing = calls.some(signOf) ? undefined : calls.find(isMissing);
  return missing ?? calls.slice(0, 1).find(subtractsWords);
}

/** Text can hold numerals, but names, titles and dates do not. A call, an index or a unary plus may be converting them. */
function subtractsWords(call: Call): boolean {
  if (!Number.isNaN(call.value)) return false;
  const leaves = choicesReadBy(call).filter(({ isPrimitive }) => isPrimitive);
  const converts = [...(call.trace.callees ?? [])].some(
    (fn) =>
      isFunctionWithBody(fn) && /\w(?<!(Lower|Upper)Case)\(|(^|[-(=?:,|&]|return)\+\w|\[/.test(bareTextOf(fn.body)),
  );
  return (
    leaves.length > 0 &&
    leaves.every(
      ({ address }) =>
        holdsWords(address.name) || foldsCase(address) || (holdsDate(address.name) && !call.trace.isGuessed),
    ) &&
    !converts
  );
}

function foldsCase(address: Address): boolean {
  return [...address.sandbox.shapeOf(address).members].some((member) => member.endsWith("Case"));
}
