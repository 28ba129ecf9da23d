import { checkText } from "../runtime/conversions.js";
import { machine } from "../runtime/machine.js";
import { doubtIfMissed } from "../runtime/operators.js";
import { giveUp } from "../runtime/signals.js";
import type { Value } from "../runtime/values.js";

// What the date libraries have in common, on milliseconds in UTC.

const LENGTHS = { millisecond: 1, second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000, week: 604_800_000 };
const MONTHS = { month: 1, quarter: 3, year: 12 };

type Unit = keyof typeof LENGTHS | keyof typeof MONTHS;

const SHORT_UNITS = new Map<Value, Unit>([
  [undefined, "millisecond"],
  ["ms", "millisecond"],
  ["s", "second"],
  ["m", "minute"],
  ["h", "hour"],
  ["d", "day"],
  ["date", "day"],
  ["w", "week"],
  ["M", "month"],
  ["y", "year"],
]);

export const UNITS = Object.keys({ ...LENGTHS, ...MONTHS }) as readonly Unit[];

export function unitOf(given: Value): Unit {
  const named = UNITS.find((unit) => given === unit || given === `${unit}s`);
  return named ?? SHORT_UNITS.get(given) ?? giveUp("an unknown unit of time");
}

function hasLength(unit: Unit): unit is keyof typeof LENGTHS {
  return unit in LENGTHS;
}

/** A made-up function of a time need not give the same for all of one day, so the two cannot be evidence together. */
function noteCoarseUnit(unit: Unit): void {
  if (unit !== "millisecond") machine.trace.assume("the calendar");
}

export function startOf(time: number, unit: Unit): number {
  noteCoarseUnit(unit);
  if (unit === "week") giveUp("the first day of a week");
  if (hasLength(unit)) return Math.floor(time / LENGTHS[unit]) * LENGTHS[unit];
  const date = new Date(time);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() - (date.getUTCMonth() % MONTHS[unit]));
}

export function endOf(time: number, unit: Unit): number {
  return shifted(startOf(time, unit), 1, unit) - 1;
}

export function shifted(time: number, amount: number, unit: Unit): number {
  if (hasLength(unit)) return time + amount * LENGTHS[unit];
  const date = new Date(time);
  if (date.getUTCDate() > 28) giveUp("a month after the end of one");
  return date.setUTCMonth(date.getUTCMonth() + amount * MONTHS[unit]);
}

export function distance(later: number, earlier: number, unit: Unit): number {
  return hasLength(unit) ? (later - earlier) / LENGTHS[unit] : giveUp("a distance in months");
}

/** What the libraries give unless they are asked for fractions. Data that is kept by the day never loses any. */
export function wholeDistance(later: number, earlier: number, unit: Unit): number {
  const exact = distance(later, earlier, unit);
  if (hasLength(unit) && unit !== "millisecond") machine.surroundings.noticeThreshold(LENGTHS[unit]);
  if (exact % 1) machine.trace.doubt ??= { unless: `the times are always whole ${unit}s apart` };
  return Math.trunc(exact) + 0;
}

/** Sets two times against each other, and notes a tie as `<` does. */
export function compareTimes<Result>(
  first: number,
  second: number,
  answer: (first: number, second: number) => Result,
): Result {
  const { trace } = machine;
  if (first === second) trace.readsAtLastTie = trace.reads.length;
  if (Number.isNaN(first - second)) doubtIfMissed();
  return answer(first, second);
}

export function isoTextOf(time: number): string {
  return Number.isNaN(new Date(time).getTime()) ? giveUp("the text of an invalid date") : new Date(time).toISOString();
}

/** Where each token of a format stands in the ISO text. */
const TOKENS = new Map<string, readonly [number, number]>([
  ["YYYY", [0, 4]],
  ["yyyy", [0, 4]],
  ["MM", [5, 7]],
  ["DD", [8, 10]],
  ["dd", [8, 10]],
  ["HH", [11, 13]],
  ["mm", [14, 16]],
  ["ss", [17, 19]],
  ["SSS", [20, 23]],
]);

/** A time in a format of padded numbers. Names of months and the like depend on a locale that is set elsewhere. */
export function formatted(time: number, format: Value): string | undefined {
  if (typeof format !== "string") return undefined;
  const pieces = checkText(format).match(/([a-z])\1*|[^a-z]/gi) ?? [];
  if (pieces.some((piece) => /[a-z'[]/i.test(piece) && !TOKENS.has(piece))) return undefined;
  noteCoarseUnit("day");
  const iso = isoTextOf(time);
  return pieces.map((piece) => (TOKENS.has(piece) ? iso.slice(...(TOKENS.get(piece) ?? [])) : piece)).join("");
}
