import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { helperRoleOf } from "../../conventions/helper-names.js";
import { meaningOfName, type RelationKind } from "../../conventions/relation-names.js";
import { constantOf } from "../interpreter/literals.js";
import { machine } from "../runtime/machine.js";
import { isNullish, methodOf } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Fn, Obj, type Slot, type Value } from "../runtime/values.js";
import type { Address } from "./address.js";
import { rankOf } from "./canonical.js";
import { Choice } from "./choice.js";
import { currentSandbox } from "./current-sandbox.js";
import { lawfulAnswer } from "./lawful.js";
import { derivedValue, Opaque } from "./opaque.js";

// Functions without a body that compare two values.

const { TypeFlags } = ts;

export function relationKindOf(
  name: string,
  type: ts.Type | undefined,
  operands: number,
  isMethod: boolean,
): RelationKind | undefined {
  const { kind, canonical } = meaningOfName(name, machine.project.settings) ?? {};
  // A method such as `compareDocumentPosition` gives something other than a sign.
  if (kind === "comparator" && isMethod && !canonical) return undefined;
  // Without a type, the `compareArrays` that an equality calls may answer yes or no.
  if (kind === "comparator" && !type && !canonical && currentSandbox().learned.comparesAnything) return undefined;
  if (!kind || operands < (kind === "hash" ? 1 : 2)) return undefined;
  const expected = kind === "hash" || kind === "comparator" ? TypeFlags.NumberLike : TypeFlags.BooleanLike;
  return !type || tsutils.unionConstituents(type).some((part) => tsutils.isTypeFlagSet(part, expected))
    ? kind
    : undefined;
}

/** Two like arguments may come from the two items, and then the function could be any relation. */
export function mayMixItems(
  pair: readonly Value[],
  slots: readonly Slot[],
  call: ts.CallExpression | undefined,
): boolean {
  const [first, second] = pair;
  if (comeFromTwoOperands(slots)) return true;
  const areAlike = typeof first === typeof second || isNullish(first) || isNullish(second) || converts(first, second);
  if (pair.length < 2 || !areAlike) return false;
  const isFixed = (slot: Slot, index: number): boolean => {
    const argument = call?.arguments[index];
    return (
      (slot instanceof Choice && slot.address.isContext) ||
      (argument !== undefined && constantOf(argument) !== undefined)
    );
  };
  const isFromOneItem =
    slots[0] instanceof Choice &&
    slots[1] instanceof Choice &&
    slots[0].address.recipe === slots[1].address.recipe &&
    slots[0].address.path !== slots[1].address.path;
  return !slots.slice(0, pair.length === slots.length ? 2 : 1).some(isFixed) && !isFromOneItem;
}

/** Such as an item of one operand and the list of the other. A part that operands share belongs to neither. */
function comeFromTwoOperands(slots: readonly Slot[]): boolean {
  const rootOf = (address: Address): Address => (address.parent ? rootOf(address.parent) : address);
  const parts = slots.filter((slot) => slot instanceof Choice).map(({ address }) => address);
  return new Set(parts.filter(({ isContext, shareKey }) => !isContext && shareKey === undefined).map(rootOf)).size > 1;
}

/** A difference, or a function that was handed in and gives a number, which is what a comparator looks like. */
export function answerForTwo(
  { name, address }: { readonly name: string; readonly address?: Address | undefined },
  type: ts.Type | undefined,
  first: Value,
  second: Value,
): Slot {
  if (helperRoleOf(name) === "subtracts") return derivedValue(name, type, rankOf([first]) - rankOf([second]));
  const givesNumber = !type || tsutils.isTypeFlagSet(type, TypeFlags.NumberLike);
  // In an equality, such a function is as likely to be a distance.
  if (!address?.isContext || !givesNumber || currentSandbox().learned.comparesAnything)
    giveUp("a function of two values without a body");
  machine.trace.assume(name);
  return lawfulAnswer("comparator", first, second);
}

export function answerAsRelation(
  name: string,
  type: ts.Type | undefined,
  kind: RelationKind,
  operands: readonly Value[],
  isMethod: boolean,
): Slot {
  const [first, second] = operands;
  if (operands.length > 2 && first instanceof Fn) giveUp("a relation without a body that takes another");
  // The other direction would run real code, which no made-up answer is sure to agree with.
  if (isMethod && methodOf(second, name)?.node) giveUp("a made-up object against an instance");
  // Without a type, only its name says that `compareArrays` gives a sign.
  if (kind === "comparator" && !type && !meaningOfName(name, machine.project.settings)?.canonical)
    machine.trace.assume(name);
  if (!converts(first, second)) return lawfulAnswer(kind, first, second);
  machine.trace.assume(name);
  return lawfulAnswer(kind, first, rankOf([second]));
}

/** `new Decimal(a).equals(b)` takes for `b` whatever the constructor takes for `a`. */
function converts(first: Value, second: Value): boolean {
  return (
    first instanceof Opaque && (typeof second === "string" || (second instanceof Obj && !(second instanceof Opaque)))
  );
}
