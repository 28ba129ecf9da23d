import { BUILT_INS } from "./built-ins.js";
import { COLLECTIONS } from "./collections.js";
import { DATES } from "./dates.js";
import type { LibraryType } from "./entry.js";
import { IDENTIFIERS } from "./identifiers.js";
import { NUMBERS } from "./numbers.js";
import { TEMPORAL } from "./temporal.js";

export const LIBRARY_TYPES: readonly LibraryType[] = [
  ...BUILT_INS,
  ...TEMPORAL,
  ...DATES,
  ...NUMBERS,
  ...IDENTIFIERS,
  ...COLLECTIONS,
];

/** The entries for the types that a package declares. */
export function entriesOfPackage(name: string | undefined): LibraryType[] {
  return LIBRARY_TYPES.filter(({ packages }) => name !== undefined && packages.includes(name));
}
