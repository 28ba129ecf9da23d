import rule from "../../src/rules/consistent-relations.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const rank = (...members) => `export class Rank { constructor(readonly n: number, readonly m: number) {}
  ${members.map((member) => member.replace(/^(\w+) (.*)/, "$1(o: Rank) { return $2; }")).join("\n")} }`;
const TOTAL = { options: [{ total: true }] };

testLawRule("consistent-relations", rule, {
  lawful: [
    {
      name: "a helper without a type that need not give a sign",
      code: `import { compareArrays } from "missing";
export class Position { constructor(readonly path: number[]) {}
  isAfter(other: Position) { const result = compareArrays(this.path, other.path); return result !== "same" && result !== "prefix"; } }`,
    },
    {
      name: "a blank version that is refused",
      code: `export const isGreaterOrEqual = (a: string, b: string) => Boolean(a) && a >= b;`,
    },
    lawful(
      "methods derived from compareTo",
      rank("compareTo this.n - o.n", "lt this.compareTo(o) < 0", "lte !this.gt(o)", "gt o.lt(this)", "gte !this.lt(o)"),
      TOTAL,
    ),
    lawful(
      "a partial order",
      rank(
        "lt this.n < o.n && this.m < o.m",
        "lte this.n <= o.n && this.m <= o.m",
        "equals this.n === o.n && this.m === o.m",
      ),
    ),
    lawful(
      "an order that ties unequal values",
      rank("compareTo this.n - o.n", "equals this.n === o.n && this.m === o.m"),
    ),
    lawful(
      "isBefore that ignores what compareTo breaks ties with",
      rank("compareTo this.n - o.n || this.m - o.m", "isBefore this.n < o.n", "isAfter this.n > o.n"),
      TOTAL,
    ),
    lawful("a builder of expressions", rank("lt ({ op: '<', o })", "gte ({ op: '>=', o })")),
    lawful(
      "methods that follow a broken compareTo, which is another rule's",
      rank("compareTo this.n > o.n ? 1 : -1", "lt this.compareTo(o) < 0"),
    ),
    lawful(
      "a library's own ordering",
      `import type { Decimal } from "decimal.js";
      export class Price { constructor(readonly d: Decimal) {} lt(o: Price) { return this.d.lt(o.d); } gte(o: Price) { return this.d.gte(o.d); } compareTo(o: Price) { return this.d.cmp(o.d); } }`,
    ),
    lawful(
      "subsets as bit masks",
      `export class Rights { constructor(readonly bits: number) {} lte(o: Rights) { return (this.bits & o.bits) === this.bits; } }`,
    ),
    lawful(
      "an absent operand",
      `export const lte = (a: number | undefined, b: number | undefined) => (a as any) <= (b as any);`,
    ),
  ],
  ruledOut: [
    {
      name: "an untyped operand that is only handed to a field",
      filename: "file.js",
      code: `export class Delta { constructor(inner) { this.inner = inner; }
  lte(other) { if (this.inner.type === "ExceedsMax") return false; return this.inner.value.lte(other); } }`,
    },
    {
      name: "a compare that gives a kind of match",
      code: `enum Match { None, Part, Full }
  export const equals = (a: string[], b: string[]) => a.join() === b.join();
  export const compare = (a: string[], b: string[]): Match => (equals(a, b) ? Match.Full : a[0] === b[0] ? Match.Part : Match.None);`,
    },
  ],
  potential: [
    {
      name: "a lone isBefore that includes the boundary",
      unless: "include the boundary",
      code: "export const isBefore = (a: Date, b: Date) => +a <= +b;",
    },
    {
      name: "text that is no number and is refused",
      unless: "refuses values that it cannot read",
      code: `export const gte = (a: number | string, b: number | string) => !Number.isNaN(Number(a)) && Number(a) >= Number(b);`,
    },
    {
      name: "an entity that is equal by id and ordered by date",
      code: `export class Task {
  constructor(readonly id: string, readonly due: Date) {}
  equals(other: Task) { return this.id === other.id; }
  compareTo(other: Task) { return +this.due - +other.due; }
}`,
      unless: "two values with one id never differ in what they are ordered by",
    },
    {
      name: "intervals of a type that does not resolve",
      code: `import type { Span } from "missing";
export function isBefore(span: Span, other: Span): boolean { return span.end.line <= other.start.line; }`,
      unless: "the values are ranges",
    },
    {
      name: "intervals that are certainly unequal",
      code: `type Interval = { lo: number; hi: number };
export const equal = (x: Interval, y: Interval) => x.lo === y.lo && x.hi === y.hi;
export const notEqual = (x: Interval, y: Interval) => x.hi < y.lo || x.lo > y.hi;`,
      unless: "the values are ranges",
    },
    {
      name: "ranges",
      code: `export class Range { constructor(readonly start: number, readonly end: number) {}
      isBefore(o: Range) { return this.end <= o.start; } compareTo(o: Range) { return this.start - o.start; } }`,
      unless: "the values are ranges",
    },
    {
      name: "a predicate over captured orders",
      code: `export function check(orders: string[][]) {
  const isBefore = (a: string, b: string) => orders.every((order) => order.indexOf(a) < order.indexOf(b)); return isBefore; }`,
      unless: "the variables that it captures never have these values",
    },
  ],
  invalid: [
    faulty(
      "null that is less than null",
      "twins",
      "export const lt = (a: number | null, b: number | null) => a === null || (b !== null && a < b);",
    ),
    faulty("gt as the negation of lt", "twins", rank("lt this.n < o.n", "gt !this.lt(o)"), { line: 3 }),
    faulty("gte without equality", "twins", rank("gte this.n > o.n")),
    faulty(
      "notEquals that forgets De Morgan",
      "contradiction",
      rank("equals this.n === o.n && this.m === o.m", "notEquals this.n !== o.n && this.m !== o.m"),
    ),
    faulty("lt against compareTo", "contradiction", rank("compareTo this.n - o.n", "lt this.n > o.n")),
    faulty("lt that skips a key", "contradiction", rank("compareTo this.n - o.n || this.m - o.m", "lt this.n < o.n")),
    faulty(
      "compareTo that orders equal values",
      "contradiction",
      rank("equals this.n === o.n", "compareTo this.n - o.n || this.m - o.m"),
    ),
    faulty("lt on either key", "itself", rank("lt this.n < o.n || this.m < o.m")),
    faulty(
      "only the faulty method, not those built on it",
      "twins",
      rank("lt this.n <= o.n", "gt o.lt(this)", "gte !this.lt(o)"),
      { line: 2 },
    ),
    faulty(
      "free functions without types",
      "twins",
      `export const lt = (a, b) => a.n < b.n; export const lte = (a, b) => lt(a, b);`,
      JS,
    ),
    faulty(
      "unequal ties under the option",
      "unequalTie",
      rank("compareTo this.n - o.n", "equals this.n === o.n && this.m === o.m"),
      TOTAL,
    ),
    faulty("half a set under the option", "halfSet", rank("lt this.n < o.n", "gt this.n > o.n"), TOTAL),
  ],
});
