// The members by which the language's own types are known, where nothing else says what a value is.

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/));
}

const DATE_PARTS = ["Time", "FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds"];

/** Members that only one type has. `sequence` holds those of both text and arrays, and `collection` those of maps and sets. */
export const MEMBERS_OF = {
  everything: setOf("toString valueOf constructor hasOwnProperty"),
  sequence: setOf("length slice includes indexOf lastIndexOf concat at"),
  string:
    setOf(`localeCompare toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase trim trimStart trimEnd trimLeft
    trimRight split charAt charCodeAt codePointAt startsWith endsWith replace replaceAll match substr substring padStart
    padEnd normalize`),
  array: setOf(
    "every some map filter reduce forEach find findIndex join sort toSorted push reverse flat flatMap entries",
  ),
  date: new Set([...DATE_PARTS.flatMap((part) => [`get${part}`, `getUTC${part}`]), "toISOString", "toDateString"]),
  number: setOf("toFixed toPrecision"),
  collection: setOf("size has get keys values entries forEach"),
} as const;

/** The interfaces of TypeScript's library that a made-up array, set or map satisfies. */
export const CONTAINER_TYPES: ReadonlyMap<string, "array" | "set" | "map"> = new Map([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["ArrayLike", "array"],
  ["Iterable", "array"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["Map", "map"],
  ["ReadonlyMap", "map"],
]);

/** The methods of arrays, sets and maps that take something out. */
export const REMOVING_METHODS = setOf("pop shift splice delete clear");

type Calculation = (own: number, other: number) => number | boolean;

function calculations(table: readonly (readonly [string, Calculation])[]): ReadonlyMap<string, Calculation> {
  return new Map(table.flatMap(([names, calculate]) => names.split(" ").map((name) => [name, calculate] as const)));
}

/** The methods of decimal.js, big.js, bignumber.js, bn.js and Long that take nothing. */
export const SIGN_METHODS = calculations([
  ["abs absoluteValue", (own) => Math.abs(own)],
  ["neg negate negated", (own) => 0 - own],
  ["isZero", (own) => own === 0],
  ["isPos isPositive", (own) => own > 0],
  ["isNeg isNegative", (own) => own < 0],
]);

/** Those that take a second number. Division is left out, since some of these libraries round it. */
export const ARITHMETIC_METHODS = calculations([
  ["plus add", (own, other) => own + other],
  ["minus sub subtract", (own, other) => own - other],
  ["times mul multiply multipliedBy", (own, other) => own * other],
]);

/** The libraries whose class takes a number. */
export const NUMBER_CLASSES = setOf("decimal.js big.js bignumber.js bn.js fraction.js");
