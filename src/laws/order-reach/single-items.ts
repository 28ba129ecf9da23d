import ts from "typescript";
import { isNegation } from "../../analysis/conditions.js";
import { memberReadBy, readSameMember } from "../../analysis/places.js";
import { namesKey, namesOwnId } from "../../conventions/field-names.js";
import { singlesOutOneItem } from "../../conventions/orders.js";
import { isNullish } from "../../evaluator/runtime/properties.js";
import type { Choice } from "../../evaluator/samples/choice.js";
import { choicesReadBy, type Call } from "../../evaluator/search/probe.js";
import { isKeyOfEntry, originsOfItems } from "../../model/relations/sorted-items.js";
import { isJoinedBy } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import { findAll, unwrap } from "../../utils/syntax.js";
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
  return earlyCalls.map((call) => doubtAboutSecondMatch(call) ?? doubtAboutFlag(comparator.node, call)).find(Boolean);
}

/** Whoever writes `a.isOpen && !b.isOpen` for one flag knows that two items can have it, and left that out for another. */
function doubtAboutFlag(comparator: ts.Node, call: Call): Doubt | undefined {
  const flag = decidingPartOf(call);
  if (flag?.decidedValue !== true) return undefined;
  const testsBoth = (node: ts.Node): boolean => {
    if (!isJoinedBy(node, ts.SyntaxKind.AmpersandAmpersandToken)) return false;
    const [one, other] = [unwrap(node.left), unwrap(node.right)];
    const [held, negated] = isNegation(one) ? [other, one] : [one, other];
    return isNegation(negated) && readSameMember(held, negated.operand) && memberReadBy(held) !== flag.address.name;
  };
  return findAll(comparator, testsBoth).length > 0 ? { unless: `only one item has ${nameOf(flag)}` } : undefined;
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
  const isFlag = Boolean(decidedValue) && address.sandbox.shapeOf(address).uses.has("condition");
  const flag = isFlag || decidedValue === true ? singlesOutOneItem(address.declaredName) : undefined;
  if (flag || decidedValue === true) return flag;
  // The member of a union or an enum, as in `role === Role.Owner`, is a flag under another form.
  const { make } = part.option;
  const member =
    typeof make === "function" ? `${decidedValue as string | number}` : make.print("message").split(".").at(-1);
  const role = isOpenEnded ? undefined : singlesOutOneItem(member?.replaceAll('"', ""));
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
