import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { meaningOfName, type RelationKind } from "../../conventions/relation-names.js";
import { getOrCreate } from "../../utils/caches.js";
import { cachedFact } from "../../utils/project.js";
import { calleeName } from "../../utils/syntax.js";
import { constantOf } from "../interpreter/literals.js";
import { machine, spend } from "../runtime/machine.js";
import { raise } from "../runtime/objects.js";
import { isNullish, methodOf } from "../runtime/properties.js";
import { giveUp, Thrown } from "../runtime/signals.js";
import { Fn, force, Obj, PROTOTYPES, type Slot, type Value } from "../runtime/values.js";
import { Choice } from "./choice.js";
import { comparedIn, takesOperandsLast } from "./compared-arguments.js";
import { currentSandbox } from "./current-sandbox.js";
import { domainOf } from "./domains.js";
import { GUESSED } from "./guesses.js";
import { canonicalOf, lawfulAnswer } from "./lawful.js";
import { derivedValue, Opaque, rankOf } from "./opaque.js";
import { withCopy } from "./primitives.js";
import { isAbsence, type Domain, type Make, type Option, type Address, type Style } from "./address.js";
import { isGuardOnInstance, testByName, testKind, testMembership } from "./unknown-guards.js";

const { TypeFlags } = ts;

/** A function without a body: some function of its arguments, the same at every call. */
export class UnknownFunction extends Fn {
  /** What it gave when called on the made-up object that it is a method of. */
  readonly results: Choice[] = [];

  constructor(
    name: string,
    readonly type: ts.Type | undefined,
    readonly address?: Address,
  ) {
    super(name, (self, args, call) => callUnknown(this, force(self), args, call));
  }
}

export function functions(type: ts.Type | undefined): Option[] {
  const make: Make = (address) => {
    const value = new UnknownFunction(address.name, type, address);
    const print = (style: Style): string => {
      const result = value.results.find(({ isDecided }) => isDecided)?.print(style);
      // Only its presence mattered, so any result that a message showed would be made up.
      if (result === undefined) return style === "code" ? "() => ({})" : "<function>";
      return `() => ${result.startsWith("{") ? `(${result})` : result}`;
    };
    return { value, print };
  };
  const isMethod = !type || ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Method) !== 0;
  return isMethod ? [{ id: "method", cost: 0, make }] : withCopy([{ id: "function", cost: 0, isShared: true, make }]);
}

interface Result {
  readonly type: ts.Type | undefined;
  /** The type that a true result promises for the argument. */
  readonly predicate: ts.Type | undefined;
  readonly isAssertion: boolean;
}

const resultOf = cachedFact(({ checker }, source: ts.CallExpression | ts.Type): Result => {
  const signature = "kind" in source ? checker.getResolvedSignature(source) : source.getCallSignatures()[0];
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  const type = signature?.getReturnType();
  return {
    type: type && !tsutils.isTypeFlagSet(type, TypeFlags.Any) ? type : undefined,
    predicate: predicate?.type,
    isAssertion: predicate?.kind === ts.TypePredicateKind.AssertsIdentifier && !predicate.type,
  };
});

function callUnknown(
  fn: UnknownFunction,
  self: Value,
  slots: readonly Slot[],
  call: ts.CallExpression | undefined,
): Slot {
  spend(4);
  // A generic helper that is handed the function knows less of its result than its own type does.
  const isHandedOn = call !== undefined && fn.address !== undefined && calleeName(call) !== fn.name;
  const source = fn.type && (call && !isHandedOn ? call : fn.type);
  const { type, predicate, isAssertion } = source ? resultOf(machine.project, source) : ({} as Partial<Result>);
  if (isAssertion || /^(assert|invariant)$/.test(fn.name)) {
    if (force(slots[0], "condition")) return undefined;
    throw new Thrown(new Obj(PROTOTYPES.error));
  }
  if (type && tsutils.isTypeFlagSet(type, TypeFlags.Never)) raise("Error", `${fn.name} does not return`);
  if ((type && tsutils.isTypeFlagSet(type, TypeFlags.Void)) || (call && ts.isExpressionStatement(call.parent))) {
    return skipEffect(fn, slots);
  }

  const sandbox = currentSandbox();
  const isOperand = self instanceof Opaque || (self instanceof Obj && sandbox.origins.get(self)?.isContext === false);
  const args = slots.map((slot) => force(slot));
  const operands = isOperand ? [self, ...args] : args;
  const known = knownResultOf(fn, predicate, self, args);
  if (known !== undefined) return known;
  if (isGuardOnInstance(fn.name, type, predicate, operands, call)) giveUp("a type guard without a body");
  const pair = isOperand ? comparedIn(self, args, call) : args;
  const isMethod = pair[0] === self;
  const kind = relationKindOf(fn.name, type, pair.length, isMethod);
  if (operands.some((each) => each instanceof Obj && each.mayBePrimitive)) machine.trace.isDoubtful = true;
  if (kind && call && takesOperandsLast(call)) giveUp("a relation without a body that takes another");
  if (kind) return answerAsRelation(fn, type, kind, pair, isMethod);
  if (mayMixItems(pair, slots, call)) return answerForTwo(fn, type, pair[0], pair[1]);
  if (operands.some((each) => each instanceof Obj && !(each instanceof Opaque))) machine.trace.guessesObject = true;
  // One that takes nothing and belongs to nothing may well give something new each time.
  if (operands.length === 0 && !fn.address) machine.trace.drawsIdentity = true;
  return resultFor(fn, type, operands);
}

/** What follows from a function's name or its type predicate. */
function knownResultOf(
  { name, address }: UnknownFunction,
  predicate: ts.Type | undefined,
  self: Value,
  args: readonly Value[],
): Value {
  if (args.length === 0) return self instanceof Opaque ? self.calculate(name) : undefined;
  const membership = address ? undefined : testMembership(name, args.length === 1 ? [self, ...args] : args);
  if (membership !== undefined || args.length > 1) return membership;
  return predicate ? testKind(args[0], predicate) : testByName(name, args[0]);
}

function answerAsRelation(
  { name }: UnknownFunction,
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

/** Logging changes nothing, but a check might have refused its arguments and a helper might have changed them. */
function skipEffect(fn: UnknownFunction, slots: readonly Slot[]): undefined {
  const isHarmless = /log|debug|trace|warn|info|deprecat/i.test(fn.name) || slots.length === 0;
  if (!isHarmless) machine.trace.assume(fn.name);
  if (!isHarmless && currentSandbox().constructions > 0) machine.trace.assume(`${fn.name} accepts`);
  return undefined;
}

function relationKindOf(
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
function mayMixItems(pair: readonly Value[], slots: readonly Slot[], call: ts.CallExpression | undefined): boolean {
  const [first, second] = pair;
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

/** A difference, or a function that was handed in and gives a number, which is what a comparator looks like. */
function answerForTwo(
  { name, address }: UnknownFunction,
  type: ts.Type | undefined,
  first: Value,
  second: Value,
): Slot {
  if (/sub|minus|diff/i.test(name)) return derivedValue(name, type, rankOf([first]) - rankOf([second]));
  const givesNumber = !type || tsutils.isTypeFlagSet(type, TypeFlags.NumberLike);
  // In an equality, such a function is as likely to be a distance.
  if (!address?.isContext || !givesNumber || currentSandbox().learned.comparesAnything)
    giveUp("a function of two values without a body");
  machine.trace.assume(name);
  return lawfulAnswer("comparator", first, second);
}

/** What a function gives for one made-up object is part of that object, and the search varies it like a field. */
function resultFor(fn: UnknownFunction, type: ts.Type | undefined, operands: readonly Value[]): Slot {
  const sandbox = currentSandbox();
  const addressOf = (value: Value): Address | undefined => {
    const address = value instanceof Obj && !(value instanceof Opaque) ? sandbox.origins.get(value) : undefined;
    return address?.isContext === false && canonicalOf(value).toString().startsWith("<") ? address : undefined;
  };
  const holder = operands.find(addressOf);
  const place = holder === undefined ? (operands.length === 0 ? fn.address : undefined) : addressOf(holder);
  const others = operands.filter((each) => each !== holder);
  // The `get`s of two captured maps are two functions.
  const holderName = fn.address?.isContext ? fn.address.place.parent?.name : undefined;
  const label = holderName ? `${holderName}.${fn.name}` : fn.name;
  if (!place) {
    const [text] = operands.filter((each) => typeof each === "string");
    return derivedValue(label, type, rankOf(operands), operands.length === 1 ? text : undefined);
  }
  const step = `${label}(${others.map((each) => canonicalOf(each)).join()})`.replaceAll("/", "");
  const results = getOrCreate(sandbox.results, place, () => new Map<string, Choice>());
  return getOrCreate(results, step, () => {
    const address = Object.assign(place.child(step, fn.name, `${label}()`), { unknown: label, isUniform: true });
    const choice = new Choice(address, resultDomain(fn, type));
    if (fn.address && !fn.address.isContext) fn.results.push(choice);
    else sandbox.outsideResults.push({ name: label, choice });
    return choice;
  });
}

/** A look-up is taken to succeed, and another function to give nothing only if the code tests for that. */
function resultDomain(fn: UnknownFunction, type: ts.Type | undefined): Domain {
  return (address) => {
    const tested = fn.name === "get" ? [] : address.sandbox.shapeOf(address).absences;
    const options = (type ? domainOf(type) : GUESSED)(address);
    return tested.length > 0 ? options : options.filter((option) => !isAbsence(option));
  };
}
