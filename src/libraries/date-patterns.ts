// The patterns with which libraries write dates, and whether the text sorts by time.

/** Moment's letters, which Day.js shares, or Unicode's, which date-fns, Luxon and Angular use. */
export type Dialect = "moment" | "unicode";

/** From the largest down. */
const UNITS = ["year", "quarter", "month", "week", "day", "hour", "minute", "second", "fraction"] as const;

export type Unit = (typeof UNITS)[number];

/** One part of a date's text. */
export interface Field {
  readonly unit: Unit;
  /** `padded` digits sort as text, and `bare` ones only as numbers. Names and a 12-hour clock do not sort. */
  readonly form: "padded" | "bare" | "other";
}

/** For each unit: its letters, the token that writes it in padded digits, and what comes before that in ISO text. */
type Tokens = Readonly<Record<Unit, readonly [letters: string, padded: string, separator: string]>>;

const TIME_TOKENS = {
  hour: ["Hhk", "HH", " "],
  minute: ["m", "mm", ":"],
  second: ["s", "ss", ":"],
  fraction: ["S", "SSS", "."],
} as const;

const TOKENS: Record<Dialect, Tokens> = {
  moment: {
    year: ["YGg", "YYYY", ""],
    quarter: ["Q", "Q", "-"],
    month: ["M", "MM", "-"],
    week: ["Ww", "WW", "-"],
    day: ["Dd", "DD", "-"],
    ...TIME_TOKENS,
  },
  unicode: {
    year: ["yYR", "yyyy", ""],
    quarter: ["Qq", "Q", "-"],
    month: ["ML", "MM", "-"],
    week: ["wWI", "ww", "-"],
    day: ["dE", "dd", "-"],
    ...TIME_TOKENS,
  },
};

const QUOTED: Record<Dialect, RegExp> = { moment: /\[[^\]]*\]/g, unicode: /'[^']*'/g };

/** The patterns that stand for a locale's own form, which starts with the day or the month in most. */
const LOCALISED: Record<Dialect, RegExp> = {
  moment: /^(L+|l+)(?![TS])/,
  unicode: /^(P+|D+|f+|F+)(?![a-z]{2}|D)|^(short|medium|long|full)(Date)?$/,
};

/** The dialect of a text that can only be a date's pattern: it has a year and a month, and no other words. */
export function dialectOf(text: string): Dialect | undefined {
  if (!/yy/i.test(text) || !text.includes("M") || !/^[DdEMYyHhmsSAaoT\W]+$/.test(text)) return undefined;
  return text.includes("D") ? "moment" : "unicode";
}

/** The fields that a pattern writes, in order. */
export function fieldsOfPattern(pattern: string, dialect: Dialect): Field[] {
  const letters = pattern.replace(QUOTED[dialect], " ");
  if (LOCALISED[dialect].test(letters)) return [{ unit: "day", form: "other" }];
  return (letters.match(/([a-z])\1*/gi) ?? []).flatMap((token): Field | [] => {
    const unit = UNITS.find((each) => TOKENS[dialect][each][0].includes(token.charAt(0)));
    return unit ? { unit, form: formOf(token, unit, dialect) } : [];
  });
}

function formOf(token: string, unit: Unit, dialect: Dialect): Field["form"] {
  if (unit === "year" || unit === "quarter" || unit === "fraction") return "padded";
  const isWeekday = unit === "day" && token.startsWith(dialect === "moment" ? "d" : "E");
  // Moment's `DDDD` is the padded day of the year.
  if (token === "DDDD") return "padded";
  if (isWeekday || token.startsWith("h") || token.length > 2) return "other";
  return token.length === 2 ? "padded" : "bare";
}

/** Whether text with these fields is in the order of time. A field that repeats a unit, as a weekday does, decides nothing. */
export function sortsByTime(fields: readonly Field[], readsNumbers: boolean): boolean {
  const deciding = fields.filter(({ unit }, index) => fields.findIndex((each) => each.unit === unit) === index);
  const ranks = deciding.map(({ unit }) => UNITS.indexOf(unit));
  const isSortable = ({ form }: Field): boolean => form === "padded" || (readsNumbers && form === "bare");
  return deciding.every(isSortable) && ranks.every((rank, index) => rank > (ranks[index - 1] ?? -1));
}

/** The pattern that writes the same units from the largest down, if they are those of ISO text without a gap. */
export function sortablePatternFor(fields: readonly Field[], dialect: Dialect): string | undefined {
  const isoUnits = UNITS.filter((unit) => unit !== "quarter" && unit !== "week");
  const units = isoUnits.filter((unit) => fields.some((field) => field.unit === unit));
  const isWhole = units.length > 1 && isoUnits.join().includes(units.join());
  if (!isWhole || fields.some(({ unit }) => !units.includes(unit as (typeof units)[number]))) return undefined;
  return units.map((unit, index) => (index > 0 ? TOKENS[dialect][unit][2] : "") + TOKENS[dialect][unit][1]).join("");
}

/** The methods of `Date` that give one unit as a number. */
export const DATE_GETTERS: ReadonlyMap<string, Unit> = new Map(
  Object.entries<Unit>({
    FullYear: "year",
    Month: "month",
    Date: "day",
    Hours: "hour",
    Minutes: "minute",
    Seconds: "second",
  }).flatMap(([name, unit]) => [[`get${name}`, unit] as const, [`getUTC${name}`, unit] as const]),
);
