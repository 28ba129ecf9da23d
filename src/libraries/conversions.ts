import type { LibraryType } from "./value-types/entry.js";

// How the language and libraries turn objects into primitives.

export const TO_PRIMITIVE = "[Symbol.toPrimitive]";

/** The methods that an operator asks for a primitive, in the order in which it tries them. */
export const CONVERSION_METHODS: readonly string[] = [TO_PRIMITIVE, "valueOf", "toString"];

/** The methods that write their receiver's numbers as they are. */
export const PRINTING_METHODS: ReadonlySet<string> = new Set(["toString", "toFixed", "join"]);

/** The methods with which code brings text to one width, as in `("0" + day).slice(-2)`. */
export const PADDING_METHODS: ReadonlySet<string> = new Set(["padStart", "slice"]);

/** The built-ins whose text is the same whatever they hold, such as "[object Set]". */
export const OPAQUE_AS_TEXT: ReadonlySet<string> = new Set([
  ...["Map", "ReadonlyMap", "WeakMap", "Set", "ReadonlySet", "WeakSet"],
  ...["Promise", "ArrayBuffer", "Blob", "File", "Headers", "FormData"],
]);

/** The built-ins that `JSON.stringify` writes as `{}`. */
export const OPAQUE_AS_JSON: ReadonlySet<string> = new Set([...OPAQUE_AS_TEXT, "RegExp", "URLSearchParams"]);

/** The built-ins whose text drops a part of the value, or depends on the order in which it was filled. */
export const FLAWED_TEXTS: ReadonlyMap<string, "milliseconds" | "keyOrder"> = new Map([
  ["Date", "milliseconds"],
  ["URLSearchParams", "keyOrder"],
] as const);

/** The built-ins that list their contents in the order of insertion, and the methods and functions that list. */
export const KEYED_COLLECTIONS: ReadonlySet<string> = new Set(["Map", "ReadonlyMap", "Set", "ReadonlySet"]);
export const LISTING_METHODS: ReadonlySet<string> = new Set(["keys", "values", "entries"]);

/** Whether text is what a date library prints for an invalid date. */
export function isInvalidDateText(text: string): boolean {
  return /^invalid date/i.test(text);
}

/** Whether a library's type prints ISO 8601, which sorts by time within one zone. */
export function printsIsoText({ library }: LibraryType, typeName: string): boolean {
  return /^(Luxon|Temporal|js-joda)$/.test(library) && /Date|Time|Instant|Year/.test(typeName);
}
