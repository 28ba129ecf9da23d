import { checkLength, onHost, parsed, toNumber, toPrimitive, toText } from "../runtime/conversions.js";
import { machine } from "../runtime/machine.js";
import { DateObj, raise } from "../runtime/objects.js";
import { PROTOTYPES, type Value } from "../runtime/values.js";
import { addMembers, constructor, native, receiver, type Native } from "./define.js";

// The time zone is always UTC and the clock stands still, so that reports do not depend on the machine.

const NOW = Date.UTC(2024, 0, 1);
const ISO_DATES = ["2020-01-01", "2020-01-02", "2021-01-01"];
const INVALID = "Invalid Date";
const PARTS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];

function timeOf(self: Value): number {
  return receiver(self, DateObj).time;
}

function hostDate(self: Value): Date {
  return new Date(timeOf(self));
}

function delegate(name: string): Native {
  const method = Reflect.get(Date.prototype, name) as (...args: number[]) => number | string | null;
  return (self, args) => {
    const date = hostDate(self);
    if (name === "toISOString" && Number.isNaN(date.getTime())) raise("RangeError", "Invalid time value");
    const operands = args.map(toNumber);
    const result = onHost(() => method.apply(date, operands));
    receiver(self, DateObj).time = date.getTime();
    return result;
  };
}

const ISO_FORMAT = /^\d{4}-\d\d(-\d\d(?<time>T\d\d:\d\d(:\d\d(\.\d+)?)?(?<zone>Z|[+-]\d\d:\d\d)?)?)?$/;
const ZONE = /GMT|UTC|Z$|:\d\d(\.\d+)? ?[+-]\d|\b[ECMP][SD]T\b/i;

function parse(text: string): number {
  checkLength(text.length);
  const iso = ISO_FORMAT.exec(text)?.groups;
  if (iso) return parsed(Date.parse(iso.time && !iso.zone ? `${text}Z` : text), ISO_DATES);
  // Engines read many other texts, such as "1", but real data is unlikely to rely on it.
  parsed(NaN, ISO_DATES);
  return Number.isNaN(Date.parse(text)) ? NaN : Date.parse(ZONE.test(text) ? text : `${text} UTC`);
}

/** The two halves of what `toString` gives. */
function textsOf(date: Date): [day: string, time: string] | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  const [weekday, day, month, year, time] = date.toUTCString().split(/,? /);
  return [`${weekday} ${month} ${day} ${year}`, `${time} GMT+0000 (Coordinated Universal Time)`];
}

function describe(date: Date): string {
  return textsOf(date)?.join(" ") ?? INVALID;
}

function fromParts(args: readonly Value[]): number {
  return Date.UTC(...(args.map(toNumber) as [number]));
}

export function timeFrom(args: readonly Value[]): number {
  const [first] = args;
  if (args.length !== 1) return args.length === 0 ? now() : fromParts(args);
  if (first instanceof DateObj) return first.time;
  const primitive = toPrimitive(first, "default");
  return typeof primitive === "string" ? parse(primitive) : new Date(toNumber(primitive)).getTime();
}

function now(): number {
  machine.trace.readsClock = true;
  machine.changes++;
  return NOW;
}

const accessors = [
  ...PARTS.flatMap(
    (part) =>
      [
        ["get", part],
        ["set", part],
      ] as const,
  ),
  ["get", "Day"] as const,
];

addMembers(PROTOTYPES.date, {
  ...Object.fromEntries(
    accessors.flatMap(([verb, part]) =>
      [`${verb}${part}`, `${verb}UTC${part}`].map((name) => [name, delegate(`${verb}UTC${part}`)]),
    ),
  ),
  ...Object.fromEntries(["setTime", "toISOString", "toUTCString"].map((name) => [name, delegate(name)])),
  toJSON: (self) => hostDate(self).toJSON(),
  [Symbol.toPrimitive]: undefined,
  getTime: timeOf,
  valueOf: native(timeOf),
  getTimezoneOffset: (self) => (Number.isNaN(timeOf(self)) ? NaN : 0),
  toString: native((self) => describe(hostDate(self))),
  toDateString: (self) => textsOf(hostDate(self))?.[0] ?? INVALID,
  toTimeString: (self) => textsOf(hostDate(self))?.[1] ?? INVALID,
});

export const DateConstructor = constructor({
  counterpart: Date,
  prototype: PROTOTYPES.date,
  create: (args) => new DateObj(timeFrom(args)),
  use: "date",
  call: () => describe(new Date(now())),
  statics: {
    now,
    parse: native((_, [text]) => parse(toText(text)), "date"),
    UTC: (_, args) => fromParts(args),
  },
});
