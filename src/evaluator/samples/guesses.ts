import ts from "typescript";
import { holdsWords } from "../../conventions/value-names.js";
import { MEMBERS_OF } from "../../libraries/built-in-members.js";
import { machine } from "../runtime/machine.js";
import type { Trace } from "../runtime/trace.js";
import { COST, makeAt, type Address, type Domain, type Option } from "./address.js";
import { ANYTHING } from "./anything.js";
import { arrays, dictionaries, maps, sets } from "./containers.js";
import { absencesAt } from "./domains.js";
import { bigints, booleans, constant, dates, distinct, numbers, strings, withCopy } from "./primitives.js";
import type { Shape } from "./shape.js";
import { records } from "./structs.js";
import { instancesOfClass } from "./tested-classes.js";
import { functions } from "./unknown-functions.js";

/** The values of a place whose type says nothing, judged by what the code does with it. */
export const GUESSED: Domain = (address) => {
  const shape = address.sandbox.shapeOf(address);
  const isOperand = !address.parent && !address.isContext;
  const kindsTested =
    shape.classTests.filter(({ counterpart }) => counterpart).length + Number(shape.typeTests.has("array"));
  if ((shape.isInspected || (isOperand && kindsTested > 1)) && address.sandbox.learned.comparesAnything) {
    // A function's operand can be anything. What a class hands to such a function is probably of one kind.
    return address.parent ? ANYTHING(address).map(asGuess) : ANYTHING(address);
  }
  const options = [...(guessObjects(address, shape) ?? guessPrimitives(address, shape)), ...absencesAt(address)];
  // An operand that is tested for being an array or a set may be something else, and the other branch shows what.
  const mayBeOther =
    isOperand && (shape.typeTests.has("array") || (kindsTested > 0 && address.sandbox.learned.comparesAnything));
  const callable = shape.typeTests.has("function") && !address.isContext ? functions(undefined) : [];
  const others = [
    ...(mayBeOther ? [constant(1), constant(0)] : []),
    ...callable.map((option) => ({ ...option, cost: COST.first })),
  ];
  return distinct([...options, ...others]).map(asGuess);
};

/** The same for `unknown`, `any` or a type parameter, which admit more than the code shows. */
export function guessedFor(type: ts.Type, address: Address): readonly Option[] {
  const options = GUESSED(address);
  const { uses, typeTests } = address.sandbox.shapeOf(address);
  const { comparesAnything, isTyped } = address.sandbox.learned;
  const holdsNumbers = options[0]?.id === "1";
  const tellsKinds = typeTests.has("number") || typeTests.has("string") || uses.has("nan-test");
  const isCompared = comparesAnything && isTyped && !uses.has("arithmetic");
  if (
    address.isContext ||
    !(holdsNumbers ? tellsKinds || isCompared : typeTests.has("string") && isTyped && options[0]?.id === '"a"')
  )
    return options;

  // A type parameter or a column mostly holds one kind at a time.
  const mixes =
    !address.isUniform &&
    (type.flags & ts.TypeFlags.Unknown || (type.flags & ts.TypeFlags.Any && isTyped && !address.parent));
  const others = (
    holdsNumbers ? (comparesAnything ? TEXTS_LIKE_NUMBERS : TEXTS_AMONG_NUMBERS) : NUMBERS_AMONG_TEXTS
  ).map((value) => ({
    ...constant(value, tellsKinds ? COST.second : COST.rare),
    isOtherKind: !mixes,
  }));
  const special = holdsNumbers && isCompared ? [NaN, -0].map((value) => constant(value, COST.rare, true)) : [];
  return distinct([...options, ...[...others, ...special].map(asGuess)]);
}

/** `==` takes each of the first three for a number. */
const TEXTS_LIKE_NUMBERS = ["1", "0", "", "a"];
/** As text, "1a" lies between 10 and 2. */
const TEXTS_AMONG_NUMBERS = ["a", "b", "1a"];
const NUMBERS_AMONG_TEXTS = [1, 2, 10];

/**
 * The same for a type that is written down and does not resolve. It could be a tuple, so lists keep one length, and it
 * could be an enum, so it counts as one unknown.
 */
export const UNRESOLVED: Domain = (address) =>
  withOneLength(GUESSED(address)).map((option) =>
    noting(option, (trace) => {
      trace.isGuessed = true;
      trace.assume("a type that does not resolve");
    }),
  );

/** An untyped entry that an equality only compares can hold `undefined`, and then reads like a missing one. */
export function orUndefined(entry: Domain): Domain {
  return (address) => {
    const { learned } = address.sandbox;
    const isOnlyCompared =
      learned.comparesAnything && !address.isContext && address.sandbox.shapeOf(address).lessons === 0;
    return isOnlyCompared ? distinct([...entry(address), asGuess(constant(undefined))]) : entry(address);
  };
}

export function withOneLength(options: readonly Option[]): Option[] {
  return options.filter(({ family }, index) => index === 0 || family !== "array");
}

/** The items of a sort mostly hold one untyped key for each column. */
export function withOneLengthIfSortKeys(address: Address, lists: Option[]): Option[] {
  const { parent, isContext, sandbox } = address;
  const holdsSortKeys =
    parent && !isContext && sandbox.shapeOf(address).uses.has("indexing") && !sandbox.learned.comparesAnything;
  return holdsSortKeys ? withOneLength(lists) : lists;
}

function asGuess(option: Option): Option {
  return noting(option, (trace) => (trace.isGuessed = true));
}

/** The same option, which leaves a note in the trace of the call that makes its value. */
function noting(option: Option, note: (trace: Trace) => void): Option {
  return {
    ...option,
    make(address) {
      note(machine.trace);
      return makeAt(option, address);
    },
  };
}

function guessObjects(address: Address, shape: Shape): readonly Option[] | undefined {
  const members = [...shape.members].filter((name) => !MEMBERS_OF.everything.has(name));
  const { sequence, collection } = MEMBERS_OF;
  const fits = (own: ReadonlySet<string>, common: ReadonlySet<string> = own): boolean =>
    members.some((name) => own.has(name)) && members.every((name) => own.has(name) || common.has(name));
  const isDeep = address.nesting > 2;

  const [classTest] = shape.classTests;
  const tested = classTest && instancesOfClass(address, classTest, GUESSED);
  if (tested) return tested;
  if (shape.uses.has("call")) return functions(undefined);
  const isWalked =
    shape.uses.has("indexing") ||
    shape.uses.has("iteration") ||
    shape.typeTests.has("array") ||
    shape.members.has("concat");
  if (fits(MEMBERS_OF.string, sequence) || (fits(sequence) && (!isWalked || shape.typeTests.has("string"))))
    return strings(address);
  if (fits(MEMBERS_OF.date)) return dates(address);
  if (fits(MEMBERS_OF.number)) return numbers(address);
  if (fits(collection) && (members.includes("has") || (members.includes("size") && members.includes("get")))) {
    return members.includes("get") ? maps(address, strings, GUESSED) : sets(address, GUESSED);
  }
  if (fits(MEMBERS_OF.array, sequence) || fits(sequence))
    return withOneLengthIfSortKeys(address, arrays(address, GUESSED, isDeep));
  if (members.length > 0) return withCopy(records(undefined));
  if (shape.uses.has("iteration") || shape.typeTests.has("array")) return arrays(address, GUESSED, isDeep);
  if (shape.uses.has("enumeration")) return dictionaries(address, orUndefined(GUESSED), isDeep);
  if (shape.uses.has("indexing"))
    return address.isContext ? dictionaries(address, GUESSED) : arrays(address, GUESSED, isDeep);
  return shape.typeTests.has("object") ? withCopy(records(undefined)) : undefined;
}

function guessPrimitives(address: Address, { uses, constants, typeTests }: Shape): Option[] {
  const meets = (kind: string): boolean =>
    constants.some((each) => typeof each === kind && each !== "") || typeTests.has(kind);

  const isKey = uses.has("key") && !uses.has("arithmetic") && !meets("number");
  if ((meets("string") || isKey || holdsWords(address.declaredName)) && !typeTests.has("number"))
    return strings(address);
  if (typeTests.has("bigint") && !typeTests.has("number")) return bigints(address);
  if (uses.has("arithmetic") || uses.has("nan-test") || meets("number")) return numbers(address);
  // With no arithmetic on it, a number could as well be an index or an id.
  const wholeNumbers = numbers(address).filter(({ id }) => /^\d+$/.test(id));
  // Something that is only tested is a flag, and two different true values would be a fault that is not there.
  const isOperand = address.parent === undefined && !address.isContext;
  return (uses.has("condition") && !isOperand) || meets("boolean") ? booleans() : wholeNumbers;
}
