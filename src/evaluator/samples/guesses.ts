import { isConstructible } from "../../analysis/classes/owners.js";
import { machine } from "../runtime/machine.js";
import type { Trace } from "../runtime/trace.js";
import { ANYTHING } from "./anything.js";
import { arrays, dictionaries, maps, sets, typedArrays } from "./containers.js";
import { instances } from "./instances.js";
import { holdsWords } from "./names.js";
import { opaqueValues } from "./opaque.js";
import { bigints, booleans, constant, dates, distinct, numbers, strings, withCopy } from "./primitives.js";
import type { Shape } from "./shape.js";
import { makeAt, type Domain, type Option, type Address } from "./address.js";
import { records } from "./structs.js";
import { functions } from "./unknown-functions.js";

const OF_EVERYTHING = /^(toString|valueOf|constructor|hasOwnProperty)$/;
const OF_SEQUENCES = /^(length|slice|includes|indexOf|lastIndexOf|concat|at)$/;
const OF_STRINGS =
  /^(localeCompare|to(Locale)?(Lower|Upper)Case|trim\w*|split|char(Code)?At|codePointAt|(starts|ends)With|replace(All)?|match|substr(ing)?|pad(Start|End)|normalize)$/;
const OF_ARRAYS =
  /^(every|some|map|filter|reduce|forEach|find(Index)?|join|sort|toSorted|push|reverse|flat(Map)?|entries)$/;
const OF_DATES = /^(get(UTC)?(Time|FullYear|Month|Date|Day|Hours|Minutes|Seconds)|toISOString|toDateString)$/;
const OF_COLLECTIONS = /^(size|has|get|keys|values|entries|forEach)$/;

/** The values of a place whose type says nothing, judged by what the code does with it. */
export const GUESSED: Domain = (address) => {
  const shape = address.sandbox.shapeOf(address);
  if (shape.isInspected && address.sandbox.learned.comparesAnything) {
    // A function's operand can be anything. What a class hands to such a function is probably of one kind.
    return address.parent ? ANYTHING(address).map(asGuess) : ANYTHING(address);
  }
  const options = [
    ...(guessObjects(address, shape) ?? guessPrimitives(address, shape)),
    ...shape.absences.map((each) => constant(each)),
  ];
  // An operand that is tested for being an array may be something else, and the other branch shows what.
  const mayBeOther = !address.parent && !address.isContext && shape.typeTests.has("array");
  return distinct(mayBeOther ? [...options, constant(1), constant(0)] : options).map(asGuess);
};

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

function guessObjects(address: Address, shape: Shape): Option[] | undefined {
  const members = [...shape.members].filter((name) => !OF_EVERYTHING.test(name));
  const fits = (own: RegExp, common: RegExp = own): boolean =>
    members.some((name) => own.test(name)) && members.every((name) => own.test(name) || common.test(name));
  const isDeep = address.nesting > 2;

  const tested = shape.classTest && guessTestedClass(address, shape.classTest.name, shape);
  if (tested) return tested;
  if (shape.uses.has("call")) return functions(undefined);
  const isWalked =
    shape.uses.has("indexing") ||
    shape.uses.has("iteration") ||
    shape.typeTests.has("array") ||
    shape.members.has("concat");
  if (fits(OF_STRINGS, OF_SEQUENCES) || (fits(OF_SEQUENCES) && (!isWalked || shape.typeTests.has("string"))))
    return strings(address);
  if (fits(OF_DATES)) return dates(address);
  if (fits(/^to(Fixed|Precision)$/)) return numbers(address);
  if (fits(/^has$/, OF_COLLECTIONS) || (members.includes("size") && fits(/^get$/, OF_COLLECTIONS))) {
    return members.includes("get") ? maps(address, strings, GUESSED) : sets(address, GUESSED);
  }
  if (fits(OF_ARRAYS, OF_SEQUENCES) || fits(OF_SEQUENCES))
    return withOneLengthIfSortKeys(address, arrays(address, GUESSED, isDeep));
  if (members.length > 0) return withCopy(records(undefined));
  if (shape.uses.has("iteration") || shape.typeTests.has("array")) return arrays(address, GUESSED, isDeep);
  if (shape.uses.has("enumeration")) return dictionaries(address, GUESSED, isDeep);
  if (shape.uses.has("indexing"))
    return address.isContext ? dictionaries(address, GUESSED) : arrays(address, GUESSED, isDeep);
  return shape.typeTests.has("object") ? withCopy(records(undefined)) : undefined;
}

function guessTestedClass(address: Address, name: string, { classTest }: Shape): Option[] | undefined {
  if (classTest?.node)
    return isConstructible(classTest.node) ? withCopy(instances(address, classTest.node)) : undefined;
  if (!classTest?.counterpart) return opaqueValues(address, name, undefined);
  if (name === "Date") return dates(address);
  if (name === "Array") return arrays(address, GUESSED);
  if (name === "Set") return sets(address, GUESSED);
  if (name === "Map") return maps(address, strings, GUESSED);
  return name.endsWith("Array") ? typedArrays(address, name) : undefined;
}

function guessPrimitives(address: Address, { uses, constants, typeTests }: Shape): Option[] {
  const meets = (kind: string): boolean =>
    constants.some((each) => typeof each === kind && each !== "") || typeTests.has(kind);

  if ((meets("string") || holdsWords(address.name)) && !typeTests.has("number")) return strings(address);
  if (typeTests.has("bigint") && !typeTests.has("number")) return bigints(address);
  if (uses.has("arithmetic") || uses.has("nan-test") || meets("number")) return numbers(address);
  // With no arithmetic on it, a number could as well be an index or an id.
  const wholeNumbers = numbers(address).filter(({ id }) => /^\d+$/.test(id));
  // Something that is only tested is a flag, and two different true values would be a fault that is not there.
  const isOperand = address.parent === undefined && !address.isContext;
  return (uses.has("condition") && !isOperand) || meets("boolean") ? booleans() : wholeNumbers;
}
