import type { LibraryType } from "./entry.js";

const VALUE = {
  library: "Effect",
  packages: ["effect"],
  equals: "Equal.equals($a, $b)",
  identity: "accidental",
  lessThan: "text",
  looseEquality: "exact-text",
  returnsNew: { only: [] },
  structure: "unstable",
} as const;

const DATA = {
  ...VALUE,
  namespace: "Data",
  lessThan: "always-false",
  looseEquality: "never",
  structure: undefined,
} as const;

export const EFFECT: readonly LibraryType[] = [
  {
    ...VALUE,
    symbols: ["Some", "None"],
    note: "The members of `Option`. `Option.none()` is one shared object.",
  },
  { ...VALUE, major: 3, symbols: ["Left", "Right"], note: "The members of `Either`." },
  { ...VALUE, major: 4, namespace: "Result", symbols: ["Success", "Failure"], note: "The members of `Result`." },
  {
    ...VALUE,
    major: 3,
    symbols: ["Duration"],
    compare: "Duration.Order($a, $b)",
    predicates: {
      lt: "Duration.lessThan($a, $b)",
      lte: "Duration.lessThanOrEqualTo($a, $b)",
      gt: "Duration.greaterThan($a, $b)",
      gte: "Duration.greaterThanOrEqualTo($a, $b)",
    },
  },
  {
    ...VALUE,
    major: 4,
    symbols: ["Duration"],
    compare: "Duration.Order($a, $b)",
    predicates: {
      lt: "Duration.isLessThan($a, $b)",
      lte: "Duration.isLessThanOrEqualTo($a, $b)",
      gt: "Duration.isGreaterThan($a, $b)",
      gte: "Duration.isGreaterThanOrEqualTo($a, $b)",
    },
  },
  { ...VALUE, symbols: ["BigDecimal"], compare: "BigDecimal.Order($a, $b)" },
  {
    ...VALUE,
    namespace: "DateTime",
    symbols: ["Utc", "Zoned"],
    compare: "DateTime.Order($a, $b)",
    key: "DateTime.toEpochMillis($a)",
    lessThan: "sortable-text",
    note: "The members of `DateTime`. `<` is wrong across zones.",
  },
  { ...VALUE, symbols: ["HashMap", "HashSet", "Chunk"], identity: "tracks-change" },
  {
    ...DATA,
    major: 3,
    symbols: ["Class", "TaggedClass", "Structural", "struct"],
    note: "Equality is shallow: an array field compares by reference.",
  },
  { ...DATA, major: 4, symbols: ["Class", "TaggedClass"] },
];
