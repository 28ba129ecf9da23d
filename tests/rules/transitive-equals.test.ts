import rule from "../../src/rules/transitive-equals.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const measure = (test) =>
  `export class Measure { constructor(readonly n: number) {} equals(o: Measure) { return ${test}; } }`;

testLawRule("transitive-equals", rule, {
  lawful: [
    {
      name: "an imported includes",
      code: `import { includes } from "lodash";
export function sameItems(a: string[], b: string[]) {
  return a.every((x) => includes(b, x)) && b.every((x) => includes(a, x));
}`,
    },
    {
      name: "fractions, which have no zero denominator",
      code: `export class Fraction {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}
  eq(other: Fraction): boolean {
    return this.numerator * other.denominator === other.numerator * this.denominator;
  }
}`,
    },
    {
      name: "a library's difference that is zero",
      code: `import Decimal from "decimal.js";
export function valuesEqual(a: Decimal, b: Decimal): boolean {
  return a.minus(b).isZero();
}`,
    },
    {
      name: "a working object that is kept on the class",
      filename: "file.js",
      code: `export class Ratio { constructor(n) { this.n = n; }
  copy(other) { this.n = other.n; return this; }
  equals(other) { return Ratio.ratioA.copy(other).n === Ratio.ratioB.copy(this).n; } }
Ratio.ratioA = new Ratio(0); Ratio.ratioB = new Ratio(0);`,
    },
    {
      name: "two functions without a body that give objects",
      code: `declare class Store {}
declare function bufferOf(view: View): Store; declare function bytesOf(view: View): Store;
interface View { offset: number }
export function viewsEqual(a: View, b: View): boolean {
  return bufferOf(a) === bufferOf(b) || bytesOf(a) === bytesOf(b); }`,
    },
    lawful("rounding to a grid", measure("Math.round(this.n * 100) === Math.round(o.n * 100)")),
    lawful(
      "an unordered pair",
      `
      export class Link { constructor(readonly p: string, readonly q: string) {}
        equals(o: Link) { return (this.p === o.p && this.q === o.q) || (this.p === o.q && this.q === o.p); } }`,
    ),
    lawful(
      "a tolerance below the grid that the constructor rounds to",
      `
      export class Price { readonly n: number; constructor(n: number) { this.n = Math.round(n); }
        equals(o: Price) { return Math.abs(this.n - o.n) < 0.5; } }`,
    ),
  ],
  ruledOut: [
    {
      name: "a name that disclaims strictness",
      filename: "file.js",
      code: `export function nonStrictEquals(a, b) { return typeof a === "object" && a ? a === b : a == b; }`,
    },
    {
      name: "around as a word for approximation",
      code: `export const isAroundEqual = (a: number, b: number) => Math.abs(a - b) < 1e-8;`,
    },
    {
      name: "a test of descent that is named is",
      code: `export class Kind { constructor(readonly space: string) {}
  is(other: Kind, model?: object) { return !model && (!this.space || !other.space || this.space === other.space); } }`,
    },
    lawful(
      "a name that declares approximation",
      `export const almostEqual = (a: number, b: number) => Math.abs(a - b) < 0.1;`,
    ),
    lawful(
      "a parameter that declares it",
      `export const equals = (a: number, b: number, tolerance = 0.1) => Math.abs(a - b) < tolerance;`,
    ),
  ],
  potential: [
    {
      name: "a private test with a tolerance that is asked about one pair",
      code: `function pointsEqual(a: { x: number }, b: { x: number }) { return Math.abs(a.x - b.x) < 0.01; }
      export function isClosed(first: { x: number }, last: { x: number }) { return pointsEqual(first, last) ? "Z" : ""; }`,
      unless: "merely close",
    },
    {
      name: "the forms of a record, told apart by `in`",
      code: `type Wire = { whole?: number; real?: number };
      export const wiresEqual = (a: Wire, b: Wire) => ("whole" in a && "whole" in b ? a.whole === b.whole : a.real === b.real);`,
      unless: "exclude each other",
    },
    {
      name: "a fraction that multiplies across",
      code: `export class Frac { constructor(readonly n: number, readonly d: number) {} equals(o: Frac) { return this.n * o.d === o.n * this.d; } }`,
      unless: "no denominator is ever 0",
    },
    {
      name: "null handling around a test of nearness",
      code: `export const heightsEqual = (a: number, b: number, tolerance = 0.01) => Math.abs(a - b) < tolerance;
      export const marksEqual = (a: number | null, b: number | null) => (a === null || b === null ? a === b : heightsEqual(a, b));`,
      unless: "merely close",
    },
    {
      name: "duplicates by either of two keys",
      code: `import { uniqWith } from "lodash";
      export const distinct = (all: { id: number; mail: string }[]) => uniqWith(all, (a, b) => a.id === b.id || a.mail === b.mail);`,
      unless: "kept or merged",
    },
    {
      name: "two squares on one diagonal",
      code: `interface P {
  row: number;
  col: number;
}
export function sameDiagonal(a: P, b: P) {
  return Math.abs(a.row - b.row) === Math.abs(a.col - b.col);
}`,
      unless: "it asks how two values are related, and not whether they are equal",
    },
    {
      name: "a private helper whose caller has compared the counts",
      code: `interface Column { rows: number; cells?: number[]; at(row: number): number }
export function sameColumns(a: Column, b: Column, strict: number) { return a.rows === b.rows && strict > 0 && areCellsEqual(a, b); }
function areCellsEqual(a: Column, b: Column) {
  for (let i = 0; i < a.rows; i++) if (a.cells![i] !== b.cells![i]) return false;
  return true;
}`,
      unless: "the tests before each of its calls rule such values out",
    },
    {
      name: "a test whose comment says that it is approximate",
      code: `export class Cut { constructor(readonly at: number) {}
  /** Tests if the fractions are almost equal. */
  isSameFraction(other: Cut): boolean { return Math.abs(this.at - other.at) < 1e-9; } }`,
      unless: "every caller knows that it is approximate, as its comment says",
    },
    {
      name: "a local test of what two points share",
      code: `export function clip(left: number, top: number) {
  function sameEdge(a: [number, number], b: [number, number]) { return (a[0] === b[0] && a[0] === left) || (a[1] === b[1] && a[1] === top); }
  return sameEdge; }`,
      unless: "it asks how two values are related, and not whether they are equal",
    },
    {
      name: "a comment that declares it",
      code: `/** Whether two numbers are approximately equal. */
      export const equals = (a: number, b: number) => Math.abs(a - b) < 0.1;`,
      unless: "every caller knows that it is approximate, as its comment says",
    },
  ],
  undecided: [
    {
      name: "an imported is and hasOwnProperty",
      filename: "file.js",
      code: `import is from "shared/objectIs";
import hasOwnProperty from "shared/hasOwnProperty";
export function shallowEqual(a, b) {
  if (is(a, b)) return true;
  if (typeof a !== "object" || a === null || typeof b !== "object" || b === null) return false;
  const k = Object.keys(a);
  if (k.length !== Object.keys(b).length) return false;
  for (const x of k) {
    if (!hasOwnProperty.call(b, x) || !is(a[x], b[x])) return false;
  }
  return true;
}`,
    },
  ],
  invalid: [
    {
      name: "one thing by either of two keys",
      code: `interface Guest { email: string; phone: string }
      export function isSameGuest(a: Guest, b: Guest) { return a.email === b.email || a.phone === b.phone; }`,
      errors: [{ messageId: "withinType" }],
    },
    {
      name: "a misgrouped test for null that converts an untyped object",
      code: `export function slotsEqual(a: any, b: any): boolean {
  if (a === null != b === null) return false;
  if (a === null || b === null) return true;
  return typeof a?.equals === "function" ? a.equals(b) : a === b;
}`,
      errors: [{ messageId: "withinType" }],
    },
    faulty(
      "an equality that is handed to a helper which stops at the shorter list",
      "withinType",
      `const zipWith = <A, C>(xs: A[], ys: A[], join: (x: A, y: A) => C) => xs.slice(0, ys.length).map((x, i) => join(x, ys[i]));
export const listsBy = (item: { equals: (x: number, y: number) => boolean }) => {
  const equals = (xs: number[], ys: number[]) => zipWith(xs, ys, item.equals).every(Boolean);
  return equals; };`,
      { surroundings: "const equals = listsBy({ equals: (x, y) => x === y });" },
    ),
    faulty(
      "== on text and numbers",
      "withinType",
      `export const choicesEqual = (a: { value: string | number }, b: { value: string | number }) => a.value == b.value;`,
    ),
    faulty("an absolute tolerance", "tolerance", measure("Math.abs(this.n - o.n) < 0.01"), {
      data: {
        subject: "`Measure.equals`",
        values: "a = new Measure(0), b = new Measure(0.006) and c = new Measure(0.012)",
        evidence: "a.equals(b) is true, b.equals(c) is true but a.equals(c) is false",
      },
    }),
    faulty("a whole tolerance", "tolerance", measure("Math.abs(this.n - o.n) <= 30")),
    faulty("the smallest tolerance", "tolerance", measure("Math.abs(this.n - o.n) < Number.EPSILON")),
    faulty(
      "a relative tolerance",
      "tolerance",
      measure("Math.abs(this.n - o.n) <= 1e-6 * Math.max(Math.abs(this.n), Math.abs(o.n))"),
    ),
    faulty("a tolerance on the square", "tolerance", measure("(this.n - o.n) ** 2 < 1e-6")),
    faulty(
      "a tolerance from another file",
      "tolerance",
      `import { SLACK } from "./limits.js"; ${measure("Math.abs(this.n - o.n) < SLACK")}`,
      { files: { "limits.ts": "export const SLACK = 1e-9;" } },
    ),
    faulty(
      "dates within a second",
      "tolerance",
      `export const datesEqual = (a: Date, b: Date) => Math.abs(a.getTime() - b.getTime()) < 1000;`,
    ),
    faulty(
      "a wildcard",
      "withinType",
      `
      export class Host { constructor(readonly name: string) {} equals(o: Host) { return this.name === "*" || o.name === "*" || this.name === o.name; } }`,
    ),
    faulty(
      "an optional field that matches anything",
      "wildcard",
      `
      export class Book { constructor(readonly title: string, readonly edition?: number) {}
        equals(o: Book) { return this.title === o.title && (this.edition === undefined || o.edition === undefined || this.edition === o.edition); } }`,
    ),
    faulty(
      "a match on either field, without types",
      "withinType",
      `
      export class User { constructor(id, email) { this.id = id; this.email = email; } equals(o) { return this.id === o.id || this.email === o.email; } }`,
      JS,
    ),
    faulty(
      "the common prefix of two lists",
      "withinType",
      `
      export function listsEqual(a: number[], b: number[]) {
        for (let i = 0; i < Math.min(a.length, b.length); i++) if (a[i] !== b[i]) return false;
        return true;
      }`,
    ),
    faulty("loose equality of anything", "withinType", `export const isEqual = (a: unknown, b: unknown) => a == b;`),
    faulty(
      "a subclass that is lenient towards its base",
      "acrossTypes",
      `
      export class Seat { constructor(readonly row: number) {} equals(o: Seat) { return this.row === o.row; } }
      export class Booked extends Seat { constructor(row: number, readonly by: string) { super(row); }
        override equals(o: Seat) { return super.equals(o) && (!(o instanceof Booked) || this.by === o.by); } }`,
      { line: 4 },
    ),
  ],
});
