import { onHost, parsed, toNumber, toPrimitive } from "../runtime/conversions.js";
import { machine } from "../runtime/machine.js";
import { DateObj } from "../runtime/objects.js";
import { PROTOTYPES, type Value } from "../runtime/values.js";
import { addMembers, constructor, receiver, type Native, native } from "./define.js";

// The time zone is always UTC and the clock stands still, so that reports do not depend on the machine.

const NOW = Date.UTC(2024, 0, 1);
const ISO_DATES = ["2020-01-01", "2020-01-02", "2021-01-01"];
const PARTS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];

function hostDate(self: Value): Date {
  return new Date(receiver(self, DateObj).time);
}

function delegate(name: string): Native {
  const method = Reflect.get(Date.prototype, name) as (...args: number[]) => number | string | null;
  return (self, args) => {
    const date = hostDate(self);
    const operands = args.map(toNumber);
    const result = onHost(() => method.apply(date, operands));
    receiver(self, DateObj).time = date.getTime();
    return result;
  };
}

function parse(text: string): number {
  const iso = /^\d{4}-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(?<zone>Z|[+-]\d\d:\d\d)?)?)?$/.exec(text);
  return parsed(iso ? Date.parse(text.includes("T") && !iso.groups?.zone ? `${text}Z` : text) : NaN, ISO_DATES);
}

function fromParts(args: readonly Value[]): number {
  return Date.UTC(...(args.map(toNumber) as [number]));
}

function timeFrom(args: readonly Value[]): number {
  const [first] = args;
  if (args.length !== 1) return args.length === 0 ? now() : fromParts(args);
  if (first instanceof DateObj) return first.time;
  const primitive = toPrimitive(first, "default");
  return typeof primitive === "string" ? parse(primitive) : new Date(toNumber(primitive)).getTime();
}

function now(): number {
  machine.trace.readsClock = true;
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
  ...Object.fromEntries(
    ["getTime", "valueOf", "setTime", "toISOString", "toUTCString"].map((name) => [name, delegate(name)]),
  ),
  toJSON: (self) => hostDate(self).toJSON(),
  [Symbol.toPrimitive]: undefined,
  getTimezoneOffset: () => 0,
  toString: native((self) => hostDate(self).toUTCString()),
  toDateString: (self) => hostDate(self).toUTCString().slice(0, "Thu, 01 Jan 1970".length),
});

export const DateConstructor = constructor({
  counterpart: Date,
  prototype: PROTOTYPES.date,
  create: (args) => new DateObj(timeFrom(args)),
  call: () => new Date(now()).toUTCString(),
  statics: {
    now,
    parse: (_, [text]) => timeFrom([String(toPrimitive(text, "string"))]),
    UTC: (_, args) => fromParts(args),
  },
});
