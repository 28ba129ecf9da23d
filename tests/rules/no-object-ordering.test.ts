import rule from "../../src/rules/no-object-ordering.js";
import { marked } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

const IMPORTS = {
  Big: 'import Big from "big.js";',
  BigNumber: 'import BigNumber from "bignumber.js";',
  BN: 'import BN from "bn.js";',
  DateTime: 'import { DateTime } from "luxon";',
  Dayjs: 'import { Dayjs } from "dayjs";',
  Decimal: 'import Decimal from "decimal.js";',
  Duration: 'import { Duration } from "moment";',
  LocalDate: 'import { LocalDate } from "@js-joda/core";',
  Long: 'import Long from "long";',
  Moment: 'import { Moment } from "moment";',
  ObjectId: 'import { ObjectId } from "bson";',
  SemVer: 'import { SemVer } from "semver";',
  Timestamp: 'import { Timestamp } from "@firebase/firestore";',
};
const values = (type, prefix = IMPORTS[type] ?? "") =>
  `${prefix}\ndeclare const a: ${type}, b: ${type}, list: (${type})[];\n`;
const own = (members) => values("Own", `class Own { n = 0; text = ""; ${members} }`);
const js = { filename: "file.js" };

const reported = (name, code, messageId, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });
const repaired = (name, prefix, code, output, messageId = "text") => ({
  name,
  code: prefix + code,
  errors: [{ messageId, suggestions: [{ messageId: "useOwnOrder", output: prefix + output }] }],
});
const doubted = (name, unless, code, rest = {}) => ({ name, unless, code, ...rest });
const numbers = (code) => `export function f(list: number[], other: number[]) { ${code} }`;
const sorted = (name, code, rest) => marked(name, code, "numbers", { useOwnOrder: "sort((a, b) => a - b)" }, rest);

testRule("no-object-ordering", rule, {
  ruledOut: [
    {
      name: "Flow's type arguments in a JavaScript file",
      code: "export function wait(ms: number): Promise<void> { return new Promise<void>((done) => setTimeout(done, ms)); }",
      ...js,
    },
    {
      name: "a variable that is reused for a number",
      code: "export function f(left, width) { var box = { left }; box = box.left + width; return [1].map(() => box > 100); }",
      ...js,
    },
    { name: "a typed array, which sorts by number", code: "new Float64Array(3).sort();" },
    {
      name: "an untyped list that nothing is known of",
      code: "export const f = (list) => list.sort()[0] + '!';",
      ...js,
    },
    {
      name: "a key that converts to a number",
      code: `import _ from "lodash";${values("{ at: Date }")}_.sortBy(list, "at");`,
    },
    {
      name: "valueOf that is added through an alias of the prototype",
      filename: "file.js",
      code: `function V(n) {
  this.n = n;
}
var P = V.prototype;
P.valueOf = function () {
  return this.n;
};
export const f = () => new V(1) < new V(2);`,
    },
    {
      name: "valueOf that Object.assign adds",
      filename: "file.js",
      code: `class V {
  constructor(n) {
    this.n = n;
  }
}
Object.assign(V.prototype, {
  valueOf() {
    return this.n;
  },
});
export const f = () => new V(1) < new V(2);`,
    },
    {
      name: "entries that are ordered by their leading text",
      code: `export const f = (o: Record<string, string>) => Object.entries(o).sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));`,
    },
    {
      name: "a namespace that stands for its members",
      files: { "states.d.ts": "export namespace State { let IDLE: number; let DONE: number; }" },
      filename: "file.js",
      code: `import { State } from "./states.js";
/** @param {typeof State} a
 * @param {typeof State} b */
export const isLater = (a, b) => a > b;`,
    },
    {
      name: "a number behind a type that is only a brand",
      code: `type Length = { _brand: "Length" };
export const fits = (a: Length, b: Length) => a <= b;`,
    },
    {
      name: "an accessor that is documented as its setter",
      filename: "file.js",
      code: `export class Task {
  /** @param {number} [ms] @returns {Task} this */
  timeout(ms) { if (!arguments.length) return this.limit; this.limit = ms; return this; }
  isLate(elapsed) { const ms = this.timeout(); return ms > 0 && elapsed > 0; }
}`,
    },
    {
      name: "AssemblyScript's overloaded operator",
      code: `declare function operator(token: string): any;
class Amount { n = 0; @operator("==") equals(other: Amount) { return this.n === other.n; } @operator("<") lt(other: Amount) { return this.n < other.n; } }
export const test = (a: Amount, b: Amount) => a < b;`,
    },
    {
      name: "a comment that promises an array of a function that gives a number",
      filename: "file.js",
      code: `/** @return {Array} X and Y */
const across = (from, to) => { const result = from[0] + (to[0] - from[0]) / 2; return result; };
export const isLeft = (a, b) => { const left = across(a, b); return left < across(b, a); };`,
    },
    ...[
      "Date",
      "DateTime",
      "Dayjs",
      "Moment",
      "Duration",
      "Timestamp",
      "ObjectId",
      "Date | number",
      "string",
      "any",
    ].map((type) => ({ name: `< on ${type}`, code: `${values(type)}a < b;` })),
    { name: "a numeric valueOf", code: `${own("valueOf() { return this.n; }")}a < b;` },
    {
      name: "a numeric Symbol.toPrimitive",
      code: `${own("[Symbol.toPrimitive](hint: string) { return hint ? this.n : ''; }")}a < b;`,
    },
    { name: "a padded valueOf", code: `${own("valueOf() { return String(this.n).padStart(9, '0'); }")}a < b;` },
    { name: "a wrapper of text", code: `${own("toString() { return this.text; }")}a < b; list.sort();` },
    { name: "a subclass that converts", code: `${own("")}class Sub extends Own { valueOf() { return 1; } } a < b;` },
    {
      name: "a base that cannot be read",
      code: `${values("Own", 'import { Base } from "missing"; class Own extends Base { n = 0; }')}a < b;`,
    },
    { name: "a branded primitive", code: `${values("string & { brand: 1 }")}a < b; list.sort();` },
    { name: "a type parameter", code: "const less = <T>(a: T, b: T) => a < b;" },
    { name: "an interface that a Date fits", code: `${values("{ getTime(): number }")}a < b;` },
    { name: "a wide union of cell values", code: `${values("string | number | Date | string[]")}a < b;` },
    {
      name: "what tsc rejects",
      code: `${values("Temporal.PlainDate")}declare const o: { n: number }; a < o.n; a < new Date();`,
    },
    {
      name: "a decimal against a number in JavaScript",
      code: `${IMPORTS.Decimal} new Decimal(1) < 10; Math.max(new Decimal(1), 2);`,
      ...js,
    },
    { name: "Math.max on dates in JavaScript", code: "Math.max(new Date(), ...[new Date()]);", ...js },
    { name: "a sort with a comparator", code: `${values("Date")}list.sort((x, y) => +x - +y);` },
    { name: "entries sorted by their keys", code: "Object.entries({ a: 1 }).sort(); [['a']].sort();" },
    ...["URL", "Temporal.PlainDate", "DateTime", "ObjectId", "string", "0 | 1 | 2"].map((type) => ({
      name: `a bare sort on ${type}`,
      code: `/// <reference lib="dom" />\n${values(type)}list.sort();`,
    })),
    {
      name: "another object's sort",
      code: "declare const table: { [row: number]: Date; sort(): void }; table.sort();",
    },
  ],
  potential: [
    {
      name: "a helper that sorts the items or one field of each",
      unless: "only a part",
      code: `function listed<T>(items: T[], key?: keyof T) {
  return items.map((item) => (key ? item[key] : item)).sort().join(", ");
}
export const codes = (groups: { code: string }[]) => listed(groups, "code");`,
    },
    doubted(
      "codes of one digit",
      "same number of digits",
      numbers("const codes = [2, 0]; if (list.length) codes.push(1); return codes.sort();"),
    ),
    {
      name: "a sort that only brings a list into one order for printing",
      unless: "any fixed order",
      code: `export const f = (m: Map<number, string>) => JSON.stringify([...m].sort());`,
    },

    doubted(
      "two lists that are sorted to be compared",
      "any fixed order",
      numbers("list.sort(); other.sort(); return list.every((n, i) => n === other[i]);"),
    ),
    doubted("a key", "any fixed order", numbers('return list.sort().join("-");')),
    doubted(
      "years",
      "same number of digits",
      "export const f = (days: Date[]) => days.map((day) => day.getFullYear()).sort();",
    ),
    doubted("a test", "the test passes", numbers("return list.sort();"), { filename: "file.test.ts" }),
  ],
  invalid: [
    sorted("numbers", numbers("return [...list].«sort()»;")),
    sorted("numbers that are listed for people", numbers('return list.«sort()».join(", ");')),
    sorted("a rank", numbers("return list.«sort()».indexOf(3);")),
    sorted("a test for a run", numbers("return list.«sort()».every((n, i) => n === i + 1);")),
    sorted("parsed text", 'export const f = (line) => line.split(",").map(Number).«sort()»;', js),
    sorted("untyped lengths", "export const f = (words) => words.map((word) => word.length).«sort()»;", js),
    sorted(
      "untyped items that are then averaged",
      "export function f(list) { list.«sort()»; return (list[1] + list[2]) / 2; }",
      js,
    ),
    marked(
      "an untyped parameter whose callers pass numbers",
      "function first(list: any) { return list.«sort()»[0]; }\nexport const low = first([10, 9]);",
      "numbers",
      { useOwnOrder: "sort((a: any, b: any) => a - b)" },
    ),
    marked("bigints", "export const f = (list: bigint[]) => list.«sort()»;", "numbers", {
      useOwnOrder: "sort((a, b) => Number(a - b))",
    }),
    reported(
      "a generic helper that suits its other caller",
      'const ordered = <T>(list: T[]) => [...list].sort();\nexport const both = [ordered(["a"]), ordered([10, 9])];',
      "passed",
    ),
    marked("dates that may be absent", "export const f = (days: (Date | null)[]) => days.«sort()»;", "text", {
      useOwnOrder:
        "sort((a, b) => (a == null || b == null ? Number(a == null) - Number(b == null) : a.getTime() - b.getTime()))",
    }),
    repaired(
      "an operand that may be absent",
      values("Long | null", IMPORTS.Long),
      "a > b;",
      "a != null && b != null && a.gt(b);",
    ),
    marked(
      "advice in the user's own names",
      `class Release { n = 0; compareTo(other: Release) { return this.n - other.n; } }
export const f = (installed: Release, wanted: Release) => «installed < wanted»;`,
      "constant",
      { useOwnOrder: "installed.compareTo(wanted) < 0" },
      { data: { operation: "<", type: "Release", advice: "Use `installed.compareTo(wanted) < 0`." } },
    ),
    marked(
      "bytes in a project without Node's types",
      `${values("Uint8Array")}a < b;`,
      "text",
      {},
      { data: { operation: "<", type: "Uint8Array", advice: "Compare them element by element." } },
    ),
    reported(
      "decimals as the key of sortBy",
      `import _ from "lodash";${values("{ price: Decimal }", IMPORTS.Decimal)}_.sortBy(list, (row) => row.price);`,
      "text",
    ),
    reported("objects that are cast for Math.max", own("") + "Math.max(a as any, 1);", "notANumber"),
    reported(
      "a valueOf that hands on to toString",
      own("toString() { return String(this.n); } valueOf() { return this.toString(); }") + "a < b;",
      "text",
    ),
    ...["Decimal", "Big", "BigNumber", "BN", "Long"].map((type) =>
      repaired(`< on ${type}`, values(type), "a < b;", "a.lt(b);"),
    ),
    repaired("a type with only compare", values("SemVer"), "!(a >= b);", "!(a.compare(b) >= 0);"),
    repaired(
      "operands that need parentheses",
      values("Decimal"),
      "(a ?? b) /* max */ >= b.plus(1);",
      "(a ?? b).gte(b.plus(1)) /* max */;",
    ),
    repaired("Temporal", values("Temporal.PlainDate"), "a > b;", "Temporal.PlainDate.compare(a, b) > 0;", "throws"),
    repaired("js-joda", values("LocalDate"), "a < b;", "a.isBefore(b);", "throws"),
    repaired(
      "a class with compareTo",
      own("compareTo(o: Own) { return this.n - o.n; }"),
      "a <= b;",
      "a.compareTo(b) <= 0;",
      "constant",
    ),
    repaired(
      "a bare sort on dates",
      values("Date"),
      "list.toSorted();",
      "list.toSorted((a, b) => a.getTime() - b.getTime());",
    ),
    repaired(
      "a bare sort on Day.js",
      values("Dayjs"),
      "list.sort();",
      "list.sort((a, b) => a.valueOf() - b.valueOf());",
    ),
    repaired("a bare sort on decimals", values("Decimal"), "list.sort();", "list.sort((a, b) => a.cmp(b));"),
    reported("a valueOf that prints a number", `${own("valueOf() { return this.n.toString(); }")}a < b;`, "text"),
    reported("a toString that prints a number", `${own("toString() { return `v${this.n}`; }")}a < b;`, "text"),
    reported("a valueOf that throws", `${own("valueOf() { throw new TypeError(); }")}a < b;`, "throws"),
    reported("a bare sort, which ignores valueOf", `${own("valueOf() { return this.n; }")}list.sort();`, "constant"),
    reported("plain objects", `${values("{ price: number }")}a < b;`, "constant"),
    reported(
      "a bare sort on plain objects",
      `${values("Row", "interface Row { name: string }")}list.sort();`,
      "constant",
    ),
    reported("tuples", `${values("[number, number]")}a < b;`, "text"),
    reported("arrays of version parts", '"1.9".split(".").map(Number) < "1.10".split(".").map(Number);', "text"),
    reported("a bare sort on intervals", `${values("[number, number]")}list.sort();`, "text"),
    reported("promises that were not awaited", `${values("Promise<number>")}a < b;`, "constant"),
    reported("methods that were not called", `${values("Date")}a.getTime < b.getTime;`, "function"),
    reported("a union with a decimal", `${values("Decimal | number", IMPORTS.Decimal)}a < b;`, "text"),
    reported("an object against a number in JavaScript", "const stock = new Set(); stock > 0;", "constant", js),
    reported("Math.max in JavaScript", "const rows = [{ n: 1 }]; Math.max(...rows);", "notANumber", js),
    reported("Math.max without a spread", "const sizes = [1, 2]; Math.max(sizes);", "notANumber", js),
  ],
});
