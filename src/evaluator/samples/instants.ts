import ts from "typescript";
import {
  compareTimes,
  distance,
  endOf,
  formatted,
  isoTextOf,
  shifted,
  startOf,
  unitOf,
  wholeDistance,
} from "../builtins/calendar.js";
import { timeFrom } from "../builtins/date.js";
import type { LibraryModel, LibraryModels } from "../builtins/define.js";
import { toNumber } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { DateObj } from "../runtime/objects.js";
import { callable } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import {
  ABSENT,
  Fn,
  force,
  Obj,
  type Absent,
  type Accessor,
  type Key,
  type Slot,
  type Value,
} from "../runtime/values.js";
import { makeAt, type Address, type Option, type Style } from "./address.js";
import { Opaque } from "./opaque.js";
import { dates, withCopy } from "./primitives.js";

// The points in time of Day.js, Moment and Luxon. Their rank is their time, from which the usual methods follow.

type Method = (self: Instant, args: readonly Slot[]) => Slot | Absent;
type Methods = ReadonlyMap<Key, Method>;

class Instant extends Opaque {
  constructor(
    name: string,
    type: ts.Type | undefined,
    time: number,
    private readonly methods: Methods,
  ) {
    super(name, type, time);
  }

  at(time: number): Instant {
    return new Instant(this.name, this.type, time, this.methods);
  }

  override own(key: Key): Slot | Accessor | Absent {
    const method = this.methods.get(key);
    if (!method) return this.methods === LUXON_METHODS && key === "isValid" ? isValid(this) : this.madeUp(key);
    return new Fn(String(key), (_, args, call) => {
      spend(2);
      // Moment changes its receiver, which only a call for that effect relies on.
      if (call && ts.isExpressionStatement(call.parent)) giveUp("a change to a library's date");
      const result = method(this, args);
      return result === ABSENT
        ? callable(force(this.madeUp(key) as Slot, "call")).call(this, args, call)
        : (result as Slot);
    });
  }

  private madeUp(key: Key): Slot | Accessor | Absent {
    if (!this.type && typeof key === "string" && key !== "constructor") machine.trace.restsOnUnresolved = true;
    return super.own(key);
  }
}

/** Day.js and Moment take `undefined` for the present moment and `null` for an invalid date. */
function timeOf(slot: Slot): number {
  const value = force(slot, "date");
  // Made-up methods need not agree with these.
  if (value instanceof Opaque && !(value instanceof Instant)) machine.trace.isDoubtful = true;
  if (value instanceof Opaque) return value.rank;
  if (value instanceof Obj && !(value instanceof DateObj)) giveUp("a date that is given in parts");
  const time = value === null ? NaN : timeFrom(value === undefined ? [] : [value]);
  if (Number.isNaN(time) && machine.trace.missed) machine.trace.isDoubtful = true;
  return time;
}

function isValid({ rank }: Instant): boolean {
  machine.surroundings.noticeNaNTest();
  return !Number.isNaN(rank);
}

function comparing(holds: (own: number, other: number) => boolean): Method {
  return ({ rank }, [other, given]) => {
    const unit = unitOf(force(given));
    return compareTimes(startOf(rank, unit), startOf(timeOf(other), unit), holds);
  };
}

function moving(sign: number): Method {
  return (self, [amount, unit]) =>
    force(amount) instanceof Obj
      ? ABSENT
      : self.at(shifted(self.rank, sign * toNumber(force(amount)), unitOf(force(unit))));
}

const COMMON_METHODS: Record<string, Method> = {
  startOf: (self, [unit]) => self.at(startOf(self.rank, unitOf(force(unit)))),
  endOf: (self, [unit]) => self.at(endOf(self.rank, unitOf(force(unit)))),
};

const same: Method = (self) => self.at(self.rank);
const time: Method = ({ rank }) => rank;

const MOMENT_METHODS: Methods = new Map(
  Object.entries<Method>({
    ...COMMON_METHODS,
    valueOf: time,
    unix: ({ rank }) => startOf(rank, "second") / 1000,
    toDate: ({ rank }) => new DateObj(rank),
    toISOString: ({ rank }) => isoTextOf(rank),
    format: ({ rank }, [format]) => formatted(rank, force(format)) ?? ABSENT,
    isValid,
    clone: same,
    utc: same,
    local: same,
    tz: same,
    add: moving(1),
    subtract: moving(-1),
    diff: ({ rank }, [other, unit, isExact]) =>
      (force(isExact) ? distance : wholeDistance)(rank, timeOf(other), unitOf(force(unit))),
    isSame: comparing((own, other) => own === other),
    isBefore: comparing((own, other) => own < other),
    isAfter: comparing((own, other) => own > other),
    isSameOrBefore: comparing((own, other) => own <= other),
    isSameOrAfter: comparing((own, other) => own >= other),
  }),
);

const LUXON_METHODS: Methods = new Map(
  Object.entries<Method>({
    ...COMMON_METHODS,
    valueOf: time,
    toMillis: time,
    toSeconds: ({ rank }) => rank / 1000,
    toJSDate: ({ rank }) => new DateObj(rank),
    toISO: ({ rank }) => isoTextOf(rank),
    toISODate: ({ rank }) => formatted(rank, "yyyy-MM-dd"),
    toUTC: same,
    toLocal: same,
    setZone: same,
    hasSame: comparing((own, other) => own === other),
  }),
);

/** With a format or options, the text may be in any form. */
function making(name: string, methods: Methods, scale: number = 1): LibraryModel {
  return (args, type) => {
    const isPlain = args.length < 2 && (!(force(args[0]) instanceof Obj) || isTime(force(args[0])));
    return isPlain ? new Instant(name, type?.getNonNullableType(), timeOf(args[0]) * scale, methods) : ABSENT;
  };
}

function isTime(value: Value): boolean {
  return value instanceof DateObj || value instanceof Instant;
}

function likeMoment(main: string, name: string): LibraryModels {
  return {
    [main]: making(name, MOMENT_METHODS),
    utc: making(name, MOMENT_METHODS),
    unix: making(name, MOMENT_METHODS, 1000),
  };
}

export const DAYJS = likeMoment("dayjs", "Dayjs");
export const MOMENT = likeMoment("moment", "Moment");
export const LUXON: LibraryModels = {
  fromISO: making("DateTime", LUXON_METHODS),
  fromJSDate: making("DateTime", LUXON_METHODS),
};

const KINDS = new Map([
  ["Dayjs", { maker: "dayjs", methods: MOMENT_METHODS }],
  ["Moment", { maker: "moment", methods: MOMENT_METHODS }],
  ["DateTime", { maker: "DateTime.fromJSDate", methods: LUXON_METHODS }],
]);

/** The small values of one of these types, by the name that its library gives it. */
export function instants(address: Address, name: string, type: ts.Type): Option[] | undefined {
  const kind = KINDS.get(name);
  const wrapped = (date: Option): Option => ({
    ...date,
    make(inner) {
      const { value, print } = makeAt(date, inner);
      const instant = new Instant(name, type, (value as DateObj).time, kind?.methods ?? MOMENT_METHODS);
      return { value: instant, print: (style: Style) => `${kind?.maker}(${print(style)})` };
    },
  });
  return kind && withCopy(dates(address).map(wrapped));
}
