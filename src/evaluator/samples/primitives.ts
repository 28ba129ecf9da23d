import { declaresApproximation } from "../../conventions/relation-names.js";
import { holdsNaturals, isCategory } from "../../conventions/value-names.js";
import { cached } from "../../utils/caches.js";
import { DateObj } from "../runtime/objects.js";
import type { Primitive } from "../runtime/values.js";
import { COST, type Address, type Make, type Option } from "./address.js";

// The defaults are neither zero nor empty, which would end most comparisons at a guard.
const NUMBERS = [1, 0, 2, -1, 0.5, 10];
const NATURALS = [1, 0, 2, 3, 10];
const STRINGS = ["a", "b", "", "A", "ab", "aa", "bb", "B"];
const BIGINTS = [1n, 0n, 2n, -1n];

const MOST_COMBINED_HINTS = 2;
const DAY = 86_400_000;
const LATEST_TIME = 1e15;

export function printPrimitive(value: Primitive): string {
  // In a message, a combining accent or a second space would not show.
  if (typeof value === "string")
    return JSON.stringify(value).replaceAll("\u0301", "\\u0301").replaceAll("  ", " \\x20");
  if (typeof value === "bigint") return `${value}n`;
  const sign = typeof value === "number" && (value < 0 || Object.is(value, -0)) ? "-" : "";
  return typeof value === "number"
    ? sign + (LIMITS_OF_NUMBERS.get(Math.abs(value)) ?? String(Math.abs(value)))
    : String(value);
}

const LIMITS_OF_NUMBERS = new Map(
  (["MAX_VALUE", "MIN_VALUE", "MAX_SAFE_INTEGER", "EPSILON"] as const).map((name) => [Number[name], `Number.${name}`]),
);

export function constant(value: Primitive, cost: number = COST.first, isArbitrary: boolean = false): Option {
  const id = printPrimitive(value);
  return { id, cost, isArbitrary, make: { value, print: () => id } };
}

/** The first value is the default, the next two are combined freely, and the rest are mostly tried alone. */
export function ranked(values: readonly Primitive[], favourites: readonly Primitive[] = []): Option[] {
  const costs = [0, COST.first, COST.second];
  const options = [...values, ...favourites].map((value, index) =>
    constant(value, favourites.includes(value) ? COST.first : (costs[index] ?? COST.rare), values.length > 2),
  );
  return distinct(options);
}

export function distinct(options: readonly Option[]): Option[] {
  const seen = new Set<string>();
  return options.filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** A category or a captured setting, typed as plain `string` or `number`, holds the values that the code names, and perhaps one other. */
function withConstants(address: Address, values: readonly Primitive[], hints: readonly Primitive[]): Option[] {
  const named = address.sandbox.shapeOf(address).constants.filter((each) => typeof each === typeof values[0]);
  if (named.length === 0 && hints.length === 0) return plainOptionsOf(values);
  const isSetting = address.isContext && named.length > 1 && typeof values[0] === "string";
  if (named.length === 0 || !(isCategory(address.declaredName) || isSetting)) {
    return ranked([...values, ...hints], [...named, ...hints.slice(0, MOST_COMBINED_HINTS)]);
  }
  const others = named.length === 1 ? values.filter((each) => each !== named[0]).slice(0, 1) : [];
  return [...named, ...others].map((value) => constant(value));
}

const plainOptionsOf = cached((values: readonly Primitive[]): Option[] => ranked(values));

function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

/** Two steps that each stay within a tolerance and together exceed it. */
export function stepsAround(threshold: number): number[] {
  if (Number.isInteger(threshold)) return [Math.floor(threshold * 0.6), Math.floor(threshold * 0.6) * 2, threshold];
  return [tidy(threshold * 0.6), tidy(threshold * 1.2)];
}

export function numbers(address: Address): Option[] {
  const { thresholds, scales, triesNaN, seesFloatBits } = address.sandbox.learned;
  const near = thresholds.flatMap((limit) => [
    ...stepsAround(limit),
    // The tolerance may be relative, or apply to a square.
    ...(limit < 0.5 ? stepsAround(limit).map((step) => 1 + step) : []),
    ...(limit < 0.5 ? stepsAround(Math.sqrt(limit)).map((step) => Number(step.toPrecision(2))) : []),
  ]);
  if (address.isContext && declaresApproximation(address.declaredName ?? "")) return [constant(0.001)];
  const isTested = address.sandbox.shapeOf(address).uses.has("nan-test");
  const [plain, fits] = holdsNaturals(address.declaredName) ? [NATURALS, Number.isInteger] : [NUMBERS, Number.isFinite];
  const options = withConstants(address, near.length > 0 ? [...plain, ...near.filter(fits)] : plain, scales);
  const special = [
    ...(isTested || triesNaN ? [constant(NaN)] : []),
    ...(seesFloatBits ? [constant(-0, COST.rare)] : []),
    ...synonymsAt(address, (value) => typeof value === "number" && fits(value)),
  ];
  return special.length > 0 ? distinct([...options, ...special]) : options;
}

/** For constructors that refuse plain text. One is tried only after such a refusal, and then the others of its format are. */
const FORMATTED: readonly Option[] = [
  ["USD", "EUR", "usd"],
  ["US", "DE", "us"],
  ["a@x.org", "b@x.org", "A@x.org"],
  ["12345", "12346", "01234"],
  ["2020-01-01", "2020-01-02", "2021-01-01"],
  ["1.2.3", "1.10.0", "2.0.0"],
  ["#aabbcc", "#AABBCC", "#000000"],
  ["https://x.org/a", "https://x.org/b", "https://X.org/a"],
  ["a", "b", "A"].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000000`),
].flatMap((texts) => texts.map((text) => ({ ...constant(text, Infinity), format: texts })));

export function strings(address: Address): Option[] {
  if (address.sandbox.shapeOf(address).uses.has("date")) return dateTexts(address);
  const options = withFormats(withConstants(address, STRINGS, address.sandbox.learned.texts));
  const synonyms = synonymsAt(address, (value) => typeof value === "string");
  return synonyms.length > 0 ? distinct([...options, ...synonyms]) : options;
}

const FIRST_DAY = Date.UTC(2020, 0, 1);

/** Text that code reads as a date is one, unless the code tests for some other text. */
function dateTexts(address: Address): Option[] {
  const { constants, uses } = address.sandbox.shapeOf(address);
  const texts = [0, DAY, 366 * DAY, DAY / 2, ...timesNearThresholds(address)].map((time) =>
    shortIsoText(FIRST_DAY + time),
  );
  const others = [...constants.filter((each) => typeof each === "string"), ...(uses.has("condition") ? [""] : [])];
  return ranked(texts, others);
}

function timesNearThresholds({ sandbox }: Address): number[] {
  return sandbox.learned.thresholds.filter((each) => Number.isInteger(each) && each < LATEST_TIME).flatMap(stepsAround);
}

function shortIsoText(time: number): string {
  return new Date(time).toISOString().replace("T00:00:00.000Z", "").replace(".000Z", "Z");
}

/** They are tried one place at a time, and not where the code only tests a value. */
function synonymsAt(address: Address, fits: (value: string | number) => boolean): Option[] {
  return address.sandbox.learned.synonyms.filter(fits).map((value) => constant(value, COST.rare, true));
}

const withFormats = cached((options: readonly Option[]): Option[] => distinct([...options, ...FORMATTED]));

export function bigints(address: Address): Option[] {
  return withConstants(address, BIGINTS, address.sandbox.learned.scales.map(BigInt));
}

export function booleans(): Option[] {
  return ranked([false, true]);
}

/** The milliseconds of any day but the first mean nothing to a reader. */
function printDate(time: number): string {
  if (!(time >= DAY)) return `new Date(${time})`;
  return `new Date("${shortIsoText(time)}")`;
}

export function date(time: number, cost: number): Option {
  const make: Make = () => ({ value: new DateObj(time), print: () => printDate(time) });
  return { id: `new Date(${time})`, cost, isShared: true, isArbitrary: true, make };
}

export function dates(address: Address): Option[] {
  const { triesNaN, seesNaNTest } = address.sandbox.learned;
  const times = [1, 40 * DAY, 366 * DAY, ...timesNearThresholds(address)];
  return distinct([
    date(0, 0),
    date(DAY, COST.first),
    date(2 * DAY, COST.second),
    ...(triesNaN || seesNaNTest ? [date(NaN, COST.first)] : []),
    ...times.map((time) => date(time, COST.rare)),
  ]);
}

export function symbols(): Option[] {
  const make = (): { value: symbol; print: () => string } => ({ value: Symbol(), print: () => "Symbol()" });
  return withCopy([{ id: "symbol", cost: 0, isShared: true, make }]);
}

/** Adds an object that is built like the default one but is not the same object. */
export function withCopy(options: readonly Option[]): Option[] {
  const [first] = options;
  return first ? [...options, { ...first, id: "copy", family: first.family ?? first.id, cost: COST.second }] : [];
}
