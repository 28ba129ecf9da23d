import { wordsOf } from "../../utils/text.js";

// What the name of a place says about its values, where its type says less.

function endsIn(name: string, noun: RegExp): boolean {
  return noun.test(wordsOf(name).at(-1) ?? "");
}

/** One of a few known values. */
export function isCategory(name: string): boolean {
  return endsIn(
    name,
    /^(type|kind|status|state|role|category|level|priority|severity|mode|tag|group|direction|dir|order)$/,
  );
}

/** Whole numbers that are not negative. */
export function holdsNaturals(name: string): boolean {
  return (
    endsIn(
      name,
      /^(bits|mask|flags|index|idx|count|length|size|id|major|minor|patch|year|month|day|depth|port|line|column|col|offset)$/,
    ) || /.Number$/.test(name)
  );
}

/** A place in a sequence, which no two things share. */
export function holdsPosition(name: string): boolean {
  return endsIn(name, /^(order|index|idx|position|pos|sequence|seq|ordinal)$/);
}

export function holdsWords(name: string): boolean {
  return endsIn(name, /^(name|surname|title|email|city|country)$/);
}

export function holdsIdentifyingBytes(name: string): boolean {
  return endsIn(name, /^(bytes|digest|hash|key|signature|id|address)$/);
}

/** A number that says how long a list beside it is. */
export function holdsCount(name: string, list: string): boolean {
  const isRaster = /^(width|height)$/.test(name) && endsIn(list, /^(data|pixels|cells|tiles|buffer)$/);
  return isRaster || endsIn(name, /^(count|length)$/) || /^[_#]?size$/.test(name);
}

export function holdsDenominator(name: string): boolean {
  return endsIn(name, /^(den|denom|denominator)$/);
}

export function holdsDate(name: string): boolean {
  return endsIn(name, /^(date|at|published|created|updated|modified)$/);
}

const UPPER_BOUNDS: Readonly<Record<string, string>> = {
  start: "end",
  Start: "End",
  begin: "end",
  min: "max",
  Min: "Max",
  low: "high",
};

/** `endLine` for `startLine`. */
export function upperBoundFor(name: string): string | undefined {
  const upper = name.replace(/^(start|begin|min|low)(?![a-z])|(Start|Min)$/, (lower) => UPPER_BOUNDS[lower] ?? lower);
  return upper === name ? undefined : upper;
}

const OPPOSITES = [
  "file dir",
  "file directory",
  "file folder",
  "open closed",
  "enabled disabled",
  "active inactive",
  "visible hidden",
];

export function areOppositeFlags(first: string, second: string): boolean {
  return OPPOSITES.includes([first, second].map((name) => wordsOf(name).at(-1)).join(" "));
}
