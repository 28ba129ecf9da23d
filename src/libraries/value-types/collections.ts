import type { LibraryType } from "./entry.js";

export const COLLECTIONS: readonly LibraryType[] = [
  {
    library: "Immutable.js",
    packages: ["immutable"],
    symbols: ["List", "Map", "OrderedMap", "Set", "OrderedSet", "Stack", "Record"],
    equals: "$a.equals($b)",
    identity: "tracks-change",
    lessThan: "text",
    looseEquality: "exact-text",
    returnsNew: { allBut: ["asMutable", "asImmutable"] },
    structure: "unstable",
    note: "The methods mutate inside `withMutations` and after `asMutable()`. Nested plain objects compare by reference.",
  },
];
