// What the built-ins give, by name, so that code without types can be judged too.

export const NUMERIC_MEMBERS: ReadonlySet<string> = new Set(["length", "byteLength"]);

export const NUMERIC_FUNCTIONS: ReadonlySet<string> = new Set([
  ...["indexOf", "lastIndexOf", "findIndex", "charCodeAt", "getTime", "localeCompare"],
  ...["Number", "parseInt", "parseFloat"],
]);

/** The methods that give text, and whose names no other type borrows for anything else. */
export const TEXT_METHODS: ReadonlySet<string> = new Set([
  ...["toFixed", "toPrecision", "toISOString", "toDateString", "toLocaleDateString", "toLocaleTimeString"],
  ...["toLowerCase", "toUpperCase", "substring"],
]);

const EVENT_ELEMENTS = ["target", "currentTarget", "parentElement", "parentNode"];

/** The members that give text, or a record of texts, where they are read from one of these globals or members. */
export const TEXT_READERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["getItem", ["localStorage", "sessionStorage"]],
  ["getAttribute", EVENT_ELEMENTS],
  ["dataset", EVENT_ELEMENTS],
]);

/** The global functions that read a number from text, and that code hands to `map`. */
export const NUMBER_PARSERS: ReadonlySet<string> = new Set(["Number", "parseFloat"]);

/** The members of the DOM and of Node that hold text, or a record of texts, which people take for a number or a flag. */
export const TEXT_MEMBERS: ReadonlySet<string> = new Set([
  ...["value", "id", "key", "textContent", "innerText", "innerHTML"],
  ...["dataset", "env", "style"],
]);

/** The members of dates whose results all have the same number of digits, so that they sort as text too. */
export const FIXED_WIDTH_RESULTS: ReadonlySet<string> = new Set([
  ...["getFullYear", "getUTCFullYear", "getDay", "getUTCDay", "getTime", "valueOf", "now"],
  ...["year", "getYear", "weekday", "isoWeekday", "unix", "toMillis"],
]);
