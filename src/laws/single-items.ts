import type { Choice } from "../evaluator/samples/choice.js";
import { isCategory } from "../evaluator/samples/names.js";
import { choicesReadBy, type Call } from "../evaluator/search/probe.js";
import { isOwnKey } from "../model/fields/field-roles.js";
import { wordsOf } from "../utils/text.js";

// Tests that hold for one item of a list at most, so that a comparator need not ask whether they hold for both.

const SINGULAR_ROLE = /^(owner|host|creator|leader|captain|organi[sz]er|winner|me|self|you)$/i;
const SINGULAR_FLAG =
  /^(default|primary|current|main|mine|root|home|first|last|latest|base|all|other|total|local|cover|today|personal)$/;

/** `a.id === selectedId`, `a.role === "owner"` and `a.isDefault`. */
export function picksOutOneItem(call: Call): boolean {
  const reads = choicesReadBy(call);
  const last = reads.findLast(({ address }) => !address.isContext);
  if (!last) return false;
  const { name } = last.address;
  if (last.decidedValue === true)
    return wordsOf(name).some((word) => SINGULAR_FLAG.test(word) || SINGULAR_ROLE.test(word));
  if (isCategory(name)) return typeof last.decidedValue === "string" && SINGULAR_ROLE.test(last.decidedValue);

  const isMatched = wasMatched(call, last);
  const meetsContext = reads.some(({ address }) => address.isContext) && reads.indexOf(last) >= reads.length - 2;
  if (isMatched && (identifiesItem(last) || (meetsContext && last.decidedValue === 0))) return true;
  const isOneOfMany = !isBlank(last) && (last.isOpenEnded || last.option.isShared === true);
  return isOneOfMany && (meetsConstant(last) || meetsContext || isMatched);
}

/** The same where the test is on the very key that the other items are sorted by. */
export function picksOutByKey(call: Call, key: Choice): boolean {
  return meetsConstant(key) || isOnlyMatched(key) || wasMatched(call, key);
}

export function isBlank(choice: Choice | undefined): boolean {
  return /^(undefined|null|false|0|NaN|"")$/.test(choice?.option.id ?? "undefined");
}

/** The last `===` that held was about its whole value, perhaps converted or in another case. */
function wasMatched({ trace }: Call, { decidedValue }: Choice): boolean {
  const plain = (value: string | number): string => String(value).trim().toLowerCase();
  const isPlain = typeof decidedValue === "string" || typeof decidedValue === "number";
  return isPlain && trace.lastMatch !== undefined && plain(trace.lastMatch) === plain(decidedValue);
}

/** An item's own key, or one from a closed set. Many items can have `parentId === 0`. */
function identifiesItem({ address: { name }, decidedValue, isOpenEnded }: Choice): boolean {
  const isNaturalKey = /^_?(code|slug)$/.test(name) || (name === "value" && typeof decidedValue === "string");
  return isOwnKey(name) || isNaturalKey || (!isOpenEnded && /[a-z](Id|Key|Code)$/.test(name));
}

function meetsConstant({ address }: Choice): boolean {
  return address.sandbox.shapeOf(address).constants.some(Boolean);
}

/** A key that is only held against a captured one puts that one item first, and leaves the others as they are. */
function isOnlyMatched({ address }: Choice): boolean {
  const { uses, members } = address.sandbox.shapeOf(address);
  return uses.size + members.size === 0 && address.sandbox.contextReads.size > 0;
}
