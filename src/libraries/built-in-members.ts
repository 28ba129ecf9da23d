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

/** The methods about signs in decimal.js, big.js, bignumber.js, bn.js and Long. */
export const SIGN_METHODS: ReadonlyMap<string, (value: number) => number | boolean> = new Map(
  Object.entries<(value: number) => number | boolean>({
    abs: Math.abs,
    absoluteValue: Math.abs,
    neg: (value) => 0 - value,
    negate: (value) => 0 - value,
    negated: (value) => 0 - value,
    isZero: (value) => value === 0,
    isPos: (value) => value > 0,
    isPositive: (value) => value > 0,
    isNeg: (value) => value < 0,
    isNegative: (value) => value < 0,
  }),
);
