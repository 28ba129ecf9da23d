import { groupBy } from "../../utils/lists.js";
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

const BY_PACKAGE = groupBy(
  LIBRARY_TYPES.flatMap((entry) => entry.packages.map((name) => ({ name, entry }))),
  ({ name }) => name,
);

/** The entries for the types that a package declares. */
export function entriesOfPackage(name: string | undefined): LibraryType[] {
  return BY_PACKAGE.get(name ?? "")?.map(({ entry }) => entry) ?? [];
}
