import type { Dialect } from "./date-patterns.js";
import type { LibraryType } from "./value-types/entry.js";

/** Functions or methods that write a date for people. */
interface DateFormatter {
  readonly packages: readonly string[];
  readonly names: readonly string[];
  /** The position of the pattern among the arguments, and its dialect. Without one the text never sorts by time. */
  readonly pattern?: { readonly position: number; readonly dialect: Dialect };
}

const MOMENT = ["moment", "moment-timezone", "dayjs"];
const DATE_FNS = ["date-fns", "date-fns-tz"];

export const DATE_FORMATTERS: readonly DateFormatter[] = [
  { packages: MOMENT, names: ["format"], pattern: { position: 0, dialect: "moment" } },
  { packages: MOMENT, names: ["fromNow", "calendar"] },
  { packages: ["luxon"], names: ["toFormat"], pattern: { position: 0, dialect: "unicode" } },
  { packages: ["luxon"], names: ["toLocaleString", "toHTTP", "toRFC2822", "toRelative"] },
  { packages: DATE_FNS, names: ["format", "formatDate", "lightFormat"], pattern: { position: 1, dialect: "unicode" } },
  { packages: DATE_FNS, names: ["formatInTimeZone"], pattern: { position: 2, dialect: "unicode" } },
  { packages: DATE_FNS, names: ["formatDistance", "formatDistanceToNow", "formatRelative", "formatRFC7231"] },
  { packages: ["@angular/common"], names: ["formatDate", "transform"], pattern: { position: 1, dialect: "unicode" } },
];

/**
 * What the built-in methods write. `plain` text is that of `String(value)`, and `local` text depends on a locale and
 * options, which are the method's arguments. `either` is a number or a date, as the receiver is.
 */
export const BUILT_IN_FORMATTERS: ReadonlyMap<
  string,
  readonly [of: "number" | "date" | "time" | "either", style: "plain" | "local"]
> = new Map([
  ["toFixed", ["number", "plain"]],
  ["toPrecision", ["number", "plain"]],
  ["toString", ["either", "plain"]],
  ["toLocaleString", ["either", "local"]],
  ["toDateString", ["date", "plain"]],
  ["toUTCString", ["date", "plain"]],
  ["toLocaleDateString", ["date", "local"]],
  ["toLocaleTimeString", ["time", "local"]],
] as const);

/** The classes of `Intl` whose `format` does what `toLocaleString` does, with the constructor's arguments. */
export const INTL_FORMATTERS: ReadonlyMap<string, "number" | "date"> = new Map([
  ["NumberFormat", "number"],
  ["DateTimeFormat", "date"],
] as const);

const DATE_OPTIONS = ["month", "day", "weekday", "dateStyle"];
const CLOCK_OPTIONS = ["hour", "minute", "timeStyle"];

/** Whether a locale, which is absent for the user's own, may write dates or times in the order of time. */
export function maySortInLocale(of: "date" | "time", locale: string | undefined, options: readonly string[]): boolean {
  const showsDate = DATE_OPTIONS.some((option) => options.includes(option));
  const showsClock = CLOCK_OPTIONS.some((option) => options.includes(option));
  if (!showsDate && (of === "time" || showsClock))
    return options.some((option) => /^hour(12|Cycle)$/.test(option)) || !/^(en(-US)?|default)?$/.test(locale ?? "");
  if (!showsDate && options.includes("year")) return true;
  // These write ISO dates as they are, and those of East Asia and Hungary once the options pad them.
  return /^(sv|lt|(en|fr)-CA)\b/i.test(locale ?? "") || (showsDate && /^(ja|zh|ko|hu)\b/.test(locale ?? ""));
}

/** Whether a method of text leaves the start as it is, apart from case and white space. */
export function keepsStartOfText(method: string, startsAtZero: boolean): boolean {
  return (
    /^(to(Locale)?(Lower|Upper)Case|trim)$/.test(method) || (startsAtZero && /^(slice|substr(ing)?)$/.test(method))
  );
}

/** What a library's type writes with `toString`, if that is a bare number or a date for people. */
export function printedKindOf(
  { library, lessThan, predicates }: LibraryType,
  symbol: string,
): "number" | "date" | undefined {
  if (symbol === "Date" || (/^(Moment|Day\.js)/.test(library) && symbol !== "Duration")) return "date";
  return lessThan === "text" && predicates?.lt ? "number" : undefined;
}
