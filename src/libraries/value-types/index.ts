import { getOrCreate } from "../../utils/caches.js";
import { BUILT_INS } from "./built-ins.js";
import { COLLECTIONS } from "./collections.js";
import { DATES } from "./dates.js";
import { EFFECT } from "./effect.js";
import type { LibraryType } from "./entry.js";
import { IDENTIFIERS } from "./identifiers.js";
import { MONEY } from "./money.js";
import { NUMBERS } from "./numbers.js";
import { TEMPORAL } from "./temporal.js";

export const LIBRARY_TYPES: readonly LibraryType[] = [
  ...BUILT_INS,
  ...TEMPORAL,
  ...DATES,
  ...NUMBERS,
  ...MONEY,
  ...IDENTIFIERS,
  ...COLLECTIONS,
  ...EFFECT,
];

const BY_PACKAGE = new Map<string, LibraryType[]>();
for (const entry of LIBRARY_TYPES) {
  for (const name of entry.packages) getOrCreate(BY_PACKAGE, name, () => []).push(entry);
}

/** The entries for the types that a package declares. */
export function entriesOfPackage(name: string | undefined): readonly LibraryType[] {
  return BY_PACKAGE.get(name ?? "") ?? [];
}
