import { toNumber } from "../runtime/conversions.js";
import { machine } from "../runtime/machine.js";
import { DateObj } from "../runtime/objects.js";
import { ABSENT, force, type Slot } from "../runtime/values.js";
import { compareTimes, endOf, formatted, shifted, startOf, UNITS, wholeDistance } from "./calendar.js";
import { timeFrom } from "./date.js";
import type { LibraryModel, LibraryModels } from "./define.js";

function timeOf(slot: Slot): number {
  return timeFrom([force(slot, "date")]);
}

function ofTwo(answer: (first: number, second: number) => Slot): LibraryModel {
  return ([first, second]) => compareTimes(timeOf(first), timeOf(second), answer);
}

const BY_UNIT = UNITS.filter((unit) => unit !== "week").flatMap((unit): [string, LibraryModel][] => {
  const name = unit.charAt(0).toUpperCase() + unit.slice(1);
  const moved =
    (sign: number): LibraryModel =>
    ([date, amount]) =>
      new DateObj(shifted(timeOf(date), sign * toNumber(force(amount)), unit));
  const inMonths = unit === "month" || unit === "quarter" || unit === "year";
  return [
    [`startOf${name}`, ([date]) => new DateObj(startOf(timeOf(date), unit))],
    [`endOf${name}`, ([date]) => new DateObj(endOf(timeOf(date), unit))],
    [`isSame${name}`, ofTwo((a, b) => startOf(a, unit) === startOf(b, unit))],
    [`add${name}s`, moved(1)],
    [`sub${name}s`, moved(-1)],
    [`differenceIn${name}s`, inMonths ? () => ABSENT : ofTwo((a, b) => wholeDistance(a, b, unit))],
  ];
});

const toDate: LibraryModel = ([date]) => new DateObj(timeOf(date));

export const DATE_FNS: LibraryModels = {
  ...Object.fromEntries(BY_UNIT),
  toDate,
  parseISO: toDate,
  parseJSON: toDate,
  getTime: ([date]) => timeOf(date),
  getUnixTime: ([date]) => startOf(timeOf(date), "second") / 1000,
  isValid([date]) {
    machine.surroundings.noticeNaNTest();
    return !Number.isNaN(timeOf(date));
  },
  isEqual: ofTwo((a, b) => a === b),
  isBefore: ofTwo((a, b) => a < b),
  isAfter: ofTwo((a, b) => a > b),
  compareAsc: ofTwo((a, b) => Math.sign(a - b)),
  compareDesc: ofTwo((a, b) => Math.sign(b - a)),
  differenceInCalendarDays: ofTwo((a, b) => wholeDistance(startOf(a, "day"), startOf(b, "day"), "day")),
  format: ([date, format]) => formatted(timeOf(date), force(format)) ?? ABSENT,
};
