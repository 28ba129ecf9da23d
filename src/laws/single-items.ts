import { singlesOutOneItem } from "../conventions/orders.js";
import type { Choice } from "../evaluator/samples/choice.js";
import { choicesReadBy, type Call } from "../evaluator/search/probe.js";
import { isOwnId } from "../model/fields/field-roles.js";
import type { Doubt } from "../utils/findings.js";

/** The part of an item that a call on twins read last, and that so decided its answer. */
export function decidingPartOf(call: Call): Choice | undefined {
  return choicesReadBy(call).findLast(({ address }) => !address.isContext);
}

/**
 * Why the test that ended a call on twins may hold for one item of a list at most, as `a.id === selectedId` and
 * `a.name === "Other"` do. A comparator need not ask whether such a test holds for both.
 */
export function doubtAboutSecondMatch(call: Call): Doubt | undefined {
  const part = decidingPartOf(call);
  if (!part) return undefined;
  const { address, decidedValue, isOpenEnded, isPrimitive } = part;
  if (decidedValue === true) return singlesOutOneItem(address.name);

  const meetsCaptured = choicesReadBy(call)
    .slice(-2)
    .some((each) => each.address.isContext);
  // A number that the code spells out is a code or a count, which many items can have.
  const isOneOfMany = isOpenEnded && (meetsCaptured || typeof decidedValue === "string");
  const picksOne = isPrimitive ? wasMatched(call, part) && (isOneOfMany || isOwnId(address.name)) : meetsCaptured;
  return picksOne ? { unless: `only one item has that ${address.name ? `\`${address.name}\`` : "value"}` } : undefined;
}

/** The last `===` that held was about its whole value, perhaps converted or in another case. */
function wasMatched({ trace }: Call, { decidedValue }: Choice): boolean {
  const plain = (value: string | number): string => String(value).trim().toLowerCase();
  const isPlain = typeof decidedValue === "string" || typeof decidedValue === "number";
  return isPlain && trace.lastMatch !== undefined && plain(trace.lastMatch) === plain(decidedValue);
}
