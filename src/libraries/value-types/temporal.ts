import type { LibraryType } from "./entry.js";

const SHARED = {
  library: "Temporal",
  packages: ["typescript", "temporal-spec", "temporal-polyfill", "@js-temporal/polyfill"],
  namespace: "Temporal",
  identity: "accidental",
  lessThan: "throws",
  looseEquality: "throws",
  returnsNew: { allBut: [] },
  structure: "hidden",
} as const;

export const TEMPORAL: readonly LibraryType[] = [
  ...["Instant", "PlainDate", "PlainDateTime", "PlainTime", "PlainYearMonth", "ZonedDateTime"].map((name) => ({
    ...SHARED,
    symbols: [name],
    equals: "$a.equals($b)",
    compare: `Temporal.${name}.compare($a, $b)`,
    key: "$a.toString()",
  })),
  { ...SHARED, symbols: ["PlainMonthDay"], equals: "$a.equals($b)", key: "$a.toString()" },
  {
    ...SHARED,
    symbols: ["Duration"],
    equals: "Temporal.Duration.compare($a, $b) === 0",
    compare: "Temporal.Duration.compare($a, $b)",
    note: "Durations in weeks, months or years need the `relativeTo` option.",
  },
];
