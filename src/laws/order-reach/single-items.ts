import { namesKey, namesOwnId } from "../../conventions/field-names.js";
import { singlesOutOneItem } from "../../conventions/orders.js";
import { isNullish } from "../../evaluator/runtime/properties.js";
import type { Choice } from "../../evaluator/samples/choice.js";
import { choicesReadBy, type Call } from "../../evaluator/search/probe.js";
import { isKeyOfEntry, originsOfItems } from "../../model/relations/sorted-items.js";
import type { Doubt } from "../../utils/findings.js";
import { nameOf, pathTo, type Meeting } from "./meeting.js";

/** No two entries of a map or an object have one key. */
export function needsOneKeyTwice({ project, comparator, earlyCalls }: Meeting): boolean {
  const [part, other = part] = earlyCalls.map(decidingPartOf);
  if (!part || part.address.path !== other?.address.path || part.decidedValue !== other.decidedValue) return false;
  const origins = originsOfItems(project, comparator, pathTo(part.address));
  return origins?.every((origin) => isKeyOfEntry(project, origin)) ?? false;
}

export function secondMatch({ comparator, items, earlyCalls }: Meeting): Doubt | undefined {
  // A method is also asked about a value and its equal, in no list at all.
  if (comparator.relation?.form === "member" && items.length === 1) return undefined;
  return earlyCalls.map(doubtAboutSecondMatch).find(Boolean);
}

/** The part of an item that a call on twins read last, and that so decided its answer. */
function decidingPartOf(call: Call): Choice | undefined {
  return choicesReadBy(call).findLast(({ address }) => !address.isContext);
}

/**
 * Why the test that ended a call on twins may hold for one item of a list at most, as `a.id === selectedId` and
 * `a.name === "Other"` do. A comparator need not ask whether such a test holds for both.
 */
function doubtAboutSecondMatch(call: Call): Doubt | undefined {
  const part = decidingPartOf(call);
  if (!part) return undefined;
  const { address, decidedValue, isOpenEnded, isPrimitive } = part;
  if (decidedValue === true) return singlesOutOneItem(address.declaredName);
  // The member of a union, as in `role === "owner"`, is a flag under another form.
  const role = typeof decidedValue === "string" && !isOpenEnded ? singlesOutOneItem(decidedValue) : undefined;
  if (role) return role;
  if (isNullish(decidedValue) && namesOwnId(address.declaredName))
    return { unless: `only one item lacks ${nameOf(part)}` };

  const meetsCaptured = choicesReadBy(call)
    .slice(-2)
    .some((each) => each.address.isContext);
  // A number that the code spells out is a code or a count, which many items can have.
  const isOneOfMany = isOpenEnded && (meetsCaptured || typeof decidedValue === "string");
  // Many items can have `parentId === 0`, but a key from a closed set names one.
  const identifies = (isOpenEnded ? namesOwnId : namesKey)(address.declaredName);
  const picksOne = isPrimitive ? wasMatched(call, part) && (isOneOfMany || identifies) : meetsCaptured;
  return picksOne ? { unless: `only one item has that ${address.name ? `\`${address.name}\`` : "value"}` } : undefined;
}

/** The last `===` that held was about its whole value, perhaps converted or in another case. */
function wasMatched({ trace }: Call, { decidedValue }: Choice): boolean {
  const plain = (value: string | number): string => String(value).trim().toLowerCase();
  const isPlain = typeof decidedValue === "string" || typeof decidedValue === "number";
  return isPlain && trace.lastMatch !== undefined && plain(trace.lastMatch) === plain(decidedValue);
}
