import * as dateFns from "date-fns";
import dayjs from "dayjs";
import _ from "lodash";
import { DateTime } from "luxon";
import moment from "moment";
import { describe, expect, it } from "vitest";
import { compareWithNode } from "./differential.js";
import { doubts, finds, JS, spares } from "./messages.js";

const ORDER = "consistent-comparator";
const SYMMETRY = "symmetric-equals";

function expectAgreement(imports, modules, expressions) {
  const bodies = expressions.map((expression) => `return ${expression};`);
  expect(compareWithNode(bodies, { imports, modules, mayAssume: ["the calendar"] })).toEqual({
    differences: [],
    givenUp: [],
  });
}

const lines = (text) => text.trim().split(/\s*\n\s*/);

it("agrees with lodash", () => {
  const values = `[undefined, null, 0, 1, "", "ab", true, [], [0], {}, { a: 1 }, new Set([1]), new Date(0), () => 1]`;
  const tests =
    "isNil isNull isUndefined isString isNumber isBoolean isFunction isArray isDate isObject isPlainObject isEmpty size";
  expectAgreement(`import _ from "lodash";`, { _ }, [
    ...tests.split(" ").map((name) => `${values}.map((value) => _.${name}(value))`),
    ...lines(`
      [_.get({ a: [{ b: 1 }] }, "a[0].b"), _.get({ a: null }, "a.b", 2), _.get({ a: null }, "a", 2), _.get(null, "a")]
      [_.keys({ b: 1, a: 2 }), _.keys(null), _.values({ b: 1 }), _.pick({ a: 1, b: 2 }, ["b", "c"]), _.omit({ a: 1, b: 2 }, "b")]
      [_.every([], Boolean), _.every({ a: 1 }, (v, k) => k === "a"), _.some([{ a: 0 }], "a"), _.filter([0, 1], (n) => n)]
      [_.find([1, 2], (n) => n > 1), _.findIndex([1], (n) => n > 1), _.map([{ a: 1 }], "a"), _.map(undefined, "a")]
      [_.includes("ab", "b"), _.includes({ a: 1 }, 1), _.includes([NaN], NaN), _.indexOf([2, 1], 1)]
      [_.head([1, 2]), _.first([]), _.last([1, 2]), _.compact([0, 1, ""]), _.zip([1, 2], [3])]
      [_.sortBy([10, 9, undefined, 1]), _.sortBy([{ a: 2, b: 1 }, { a: 1, b: 2 }, { a: 1, b: 0 }], ["a", "b"])]
      [_.uniq([2, 1, 2]), _.uniqBy([{ a: 1 }, { a: 1 }], "a"), _.union([2], [1, 2]), _.xor([1, 1, 2], [2, 3])]
      [_.difference([1, 1, 2], [2]), _.intersection([1, 1, 2], [1]), _.differenceBy([{ a: 1 }], [{ a: 1 }], "a")]
      [_.intersectionBy([1.1, 1.2], [1.5], Math.floor), _.xorBy([1.1, 2], [1.5], Math.floor)]
      [_.toLower("A"), _.toUpper(undefined), _.startsWith("ab", "a"), _.endsWith("ab", "a"), _.toNumber("2")]`),
  ]);
});

describe("the date libraries", () => {
  const times = ["2020-01-01T00:00:00Z", "2020-01-01T23:30:00.500Z", "2021-05-03T01:00:00Z"].map(
    (text) => `new Date("${text}")`,
  );
  const onPairs = (code) => `[${times}].flatMap((a, _, all) => all.map((b) => ${code}))`;

  it("agrees with date-fns", () => {
    const ofTwo =
      "isEqual isBefore isAfter compareAsc compareDesc isSameDay isSameMonth isSameYear differenceInDays differenceInHours differenceInSeconds differenceInCalendarDays";
    const ofOne = "startOfDay endOfDay startOfQuarter endOfMonth getTime getUnixTime isValid toDate";
    expectAgreement(`import * as fns from "date-fns";`, { fns: dateFns }, [
      ...ofTwo.split(" ").map((name) => onPairs(`fns.${name}(a, b)`)),
      ...ofOne.split(" ").map((name) => onPairs(`fns.${name}(a)`)),
      onPairs(
        `[fns.addDays(a, 2), fns.subMonths(a, 1), fns.format(a, "dd/MM/yyyy HH:mm"), fns.parseISO("2020-02-03")]`,
      ),
    ]);
  });

  it.each([
    ["dayjs", dayjs],
    ["moment", moment],
  ])("agrees with %s", (name, at) => {
    const calls = lines(`
      [+at(a), at(a).unix(), at(a).toDate(), at(a).toISOString(), at(a).format("DD.MM.YYYY HH:mm:ss"), at(null).isValid(), +at.unix(5)]
      [at(a).isSame(b), at(a).isSame(b, "day"), at(a).isBefore(at(b), "month"), at(a).isAfter(b, "d")]
      [at(a).diff(b), at(a).diff(b, "days") + 0, at(a).diff(b, "hour", true)]
      [+at(a).startOf("year"), +at(a).endOf("day"), +at(a).add(2, "weeks"), +at(a).clone().subtract(1, "M")]`);
    expectAgreement(`import at from "${name}";`, { at }, calls.map(onPairs));
  });

  it("agrees with Luxon", () => {
    const methods = `[at.toMillis(), at.toSeconds(), at.toISODate(), +at.startOf("day"), at.isValid, at.hasSame(DateTime.fromJSDate(b), "day")]`;
    expectAgreement(`import { DateTime } from "luxon";`, { DateTime }, [
      onPairs(`((at) => ${methods})(DateTime.fromJSDate(a))`),
    ]);
  });
});

describe("a comparator over dates", () => {
  const sorting = (callback) => `
    import dayjs from "dayjs";
    import { differenceInDays, isSameDay } from "date-fns";
    declare function label(date: Date): string;
    export const sorted = (items: { iso: string; at: Date; day: dayjs.Dayjs; n: number }[]) => items.sort((a, b) => ${callback});`;
  finds(
    "gets text in the form of a date",
    ORDER,
    '"2020-01-02"',
    sorting("dayjs(a.iso).isBefore(b.iso) || a.n < b.n ? -1 : 1"),
  );
  finds(
    "shows a library's date as code",
    ORDER,
    "dayjs(new Date(0))",
    sorting("a.day.isBefore(b.day) ? -1 : a.n - b.n"),
  );
  doubts("may round a distance", ORDER, "whole days apart", sorting("differenceInDays(a.at, b.at) || a.n - b.n"));
  spares(
    "need not return 0 for one time",
    ORDER,
    sorting("dayjs(a.n ? a.at : a.iso).isAfter(b.n ? b.at : b.iso) ? -1 : 1"),
  );
  spares("may group by day", ORDER, sorting("isSameDay(a.at, b.at) ? a.n - b.n : +a.at - +b.at"));
  spares(
    "may order days by a function without a body",
    ORDER,
    sorting("isSameDay(a.at, b.at) ? a.n - b.n : label(a.at).localeCompare(label(b.at))"),
  );
});

describe("a comparator over a library's numbers", () => {
  const sorting = (callback) => `
    import Decimal from "decimal.js";
    export const sorted = (items: { price: Decimal; n: number; top: boolean }[]) => items.sort((a, b) => ${callback});`;
  finds("shows them as code", ORDER, "new Decimal(2)", sorting("a.price.gt(b.price) ? 1 : a.n - b.n"));
  finds(
    "calculates with them",
    ORDER,
    "top: true",
    sorting("a.top && !b.top ? -1 : new Decimal(a.n).minus(b.n).toNumber()"),
  );
  spares("may subtract a plain number", ORDER, sorting("new Decimal(a.n).minus(b.n).toNumber()"));
});

describe("lodash", () => {
  finds(
    "is followed without its types",
    SYMMETRY,
    "tagsEqual(a, b) is true",
    `
    const { difference } = require("lodash-es");
    export const tagsEqual = (a, b) => difference(a, b).length === 0;`,
    JS,
  );
  spares(
    "is not mistaken for its curried form",
    SYMMETRY,
    `
    import { includes } from "lodash/fp";
    export const tagsEqual = (a: string[], b: string[]) => a.every((tag) => includes(tag, b)) && b.every((tag) => a.includes(tag));`,
    { ending: "two values without a body" },
  );
});
