import { describe } from "vitest";
import { doubts, finds, JS, spares } from "./messages.js";

const ORDER = "consistent-comparator";
const SYMMETRY = "symmetric-equals";

describe("`unknown`, `any` and type parameters", () => {
  finds(
    "hold `undefined` as the entries of a record",
    SYMMETRY,
    "{ a: undefined }",
    `
    export function propsEqual(a, b) {
      return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => a[key] === b[key]);
    }`,
    JS,
  );
  finds(
    "hold text that is like a number",
    "transitive-equals",
    '"0"',
    `export const valuesEqual = (a: any, b: any) => a == b;`,
  );
  doubts(
    "hold one kind at a time where they are a parameter",
    "transitive-equals",
    "never mixed",
    `
    export class Box<T> { constructor(readonly item: T) {} equals(other: Box<T>) { return this.item == other.item; } }`,
  );
  finds(
    "hold the classes that the code tests for",
    SYMMETRY,
    "/a/",
    `
    export function deepEqual(a: unknown, b: unknown) {
      if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
      if (a instanceof RegExp) return b instanceof RegExp && a.source === b.source;
      return JSON.stringify(a) === JSON.stringify(b);
    }`,
  );
  finds(
    "hold NaN",
    SYMMETRY,
    "NaN",
    `
    export function deepEqual(a: unknown, b: unknown) {
      if (typeof a === "object" || typeof b === "object") return a === b;
      return a === b || (typeof a === "number" && String(a) === "NaN");
    }`,
  );
  finds(
    "hold -0",
    "consistent-hash",
    "-0",
    `
    export class Box<T> {
      constructor(readonly item: T) {}
      equals(other: Box<T>) { return this.item === other.item; }
      hashCode() { return Object.is(this.item, 0) ? 0 : String(this.item).length; }
    }`,
  );
  finds(
    "hold an invalid date",
    SYMMETRY,
    "new Date(NaN)",
    `
    export function deepEqual(a: unknown, b: unknown) {
      if (typeof a !== "object" || !(a instanceof Date) || !(b instanceof Date)) return a === b;
      return a.toString() === "Invalid Date" || a.getTime() === b.getTime();
    }`,
  );
  finds(
    "hold inherited keys, where the code thinks of them",
    SYMMETRY,
    "Object.create({ a: 1 })",
    `
    export function deepEqual(a: any, b: any) {
      if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
      if (Object.getPrototypeOf(a) === Array.prototype || Array.isArray(b)) return a === b;
      for (const key in a) if (!(key in b) || a[key] !== b[key]) return false;
      for (const key in b) if (Object.hasOwn(b, key) && !(key in a)) return false;
      return true;
    }`,
  );
  finds(
    "mix numbers and text in an order that tells them apart",
    ORDER,
    '"1a"',
    `
    export function compare(a: unknown, b: unknown) {
      return typeof a === "number" && typeof b === "number" ? a - b : String(a).localeCompare(String(b));
    }`,
  );
  finds(
    "hold what is no number in a column that is tested with `isNaN`",
    ORDER,
    "NaN",
    `
    export const sorted = (rows: any[][], column: number) =>
      rows.sort((a, b) => (isNaN(a[column]) || isNaN(b[column]) ? 1 : a[column] - b[column]));`,
  );
});

describe("a place that the code says more about than its type", () => {
  finds(
    "holds the number that a conversion asks for",
    SYMMETRY,
    "new Foot(12)",
    `
    export class Foot { constructor(readonly n: number) {} equals(other: unknown) { return other instanceof Foot && this.n === other.n; } }
    export class Yard {
      constructor(readonly n: number) {}
      equals(other: unknown) { return other instanceof Foot ? this.n * 3 + 9 === other.n : other instanceof Yard && this.n === other.n; }
    }`,
  );
  finds(
    "holds a name where it is the key of a type parameter",
    ORDER,
    'key is "a"',
    `
    export const sorted = <Row>(rows: Row[], key: keyof Row) => rows.sort((a, b) => (!a[key] ? 1 : a[key] > b[key] ? 1 : -1));`,
  );
});

describe("the items after a filter", () => {
  const sorting = (filter: string, callback: string) => `
    /** @param {{ kind: string; file: string; top: boolean; rank: number; due?: number }[]} items */
    export const sorted = (items) => items.filter((item) => ${filter}).sort((a, b) => ${callback});`;
  const unmet = "/[.]sql$/.test(item.file) && item.rank >= 0";
  finds(
    "are judged though no small value passes it",
    ORDER,
    "top: true",
    sorting(unmet, "a.top && !b.top ? -1 : a.rank - b.rank"),
    JS,
  );
  doubts(
    "may then lack the empty values",
    ORDER,
    "the filter before",
    sorting(unmet, "a.rank && b.rank ? a.rank - b.rank : 0"),
    JS,
  );
});

describe("a list that starts empty", () => {
  finds(
    "holds what its comparator reads",
    ORDER,
    "rank: 1",
    `export const sorted = (items) => [].concat(items).sort((a, b) => (a.rank > b.rank ? 1 : a.size - b.size));`,
    JS,
  );
});

describe("a class with nothing but static literals", () => {
  spares(
    "stands for those",
    "reflexive-equals",
    `
    export class Side { static readonly BUY = { buy: {} }; static readonly SELL = { sell: {} }; }
    export const sidesEqual = (a: Side, b: Side) => ("buy" in a && "buy" in b) || ("sell" in a && "sell" in b);`,
  );
});

describe("a call that must throw", () => {
  spares(
    "gives no answer by catching an endless loop",
    "reflexive-equals",
    `
    export class Spin {
      constructor(readonly n: number) {}
      equals(other: Spin) { try { while (this.n === other.n) {} return true; } catch { return false; } }
    }`,
  );
  spares(
    "is not one that a fraction puts out of range",
    "guarded-equals",
    `
    export class Amount {
      constructor(readonly scale: number) {}
      equals(other: Amount) { return BigInt(Math.max(this.scale - other.scale, 0)) === 0n; }
    }`,
  );
  finds(
    "reads a field that the class never has",
    "consistent-hash",
    "throws",
    `
    export class Path {
      constructor(text) { this._text = String(text); }
      equals(other) { return other instanceof Path && this._text === other._text; }
      hashCode() { return this.text.length; }
    }`,
    JS,
  );
});

describe("an untyped value", () => {
  finds(
    "can be of any kind where its first test is for a set",
    SYMMETRY,
    "b = [1]",
    `
    export function deepEqual(a, b) {
      if (a instanceof Set && b instanceof Set) return a.size === b.size;
      if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length;
      return typeof a === "object" && typeof b === "object" && a && b ? Object.keys(a).length === Object.keys(b).length : a === b;
    }`,
    JS,
  );
  finds(
    "is a name where it indexes a plain object",
    ORDER,
    '"high"',
    `
    const RANKS = { low: 1, high: 2 };
    export const sorted = (items) => items.sort((a, b) => (RANKS[a.weight] > RANKS[b.weight] ? 1 : a.size - b.size));`,
    JS,
  );
});

describe("the two halves of a long number", () => {
  finds(
    "are no range",
    "reflexive-equals",
    "new Wide(1, -1)",
    `
    export class Wide {
      constructor(readonly low: number, readonly high: number) {}
      equals(other: Wide) { return this.high >>> 31 === 0 && this.high === other.high && this.low === other.low; }
    }`,
  );
});

describe("a union of numbers and text", () => {
  doubts(
    "may hold both in one list",
    ORDER,
    "both numbers and text",
    `
    export const sorted = (cells: (string | number)[]) => cells.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));`,
  );
});

describe("an untyped table", () => {
  spares(
    "holds entries of one kind",
    ORDER,
    `
    export const sorted = (table) => Object.keys(table).sort((a, b) => {
      if ((table[a].isOpen || table[a].isList) === (table[b].isOpen || table[b].isList)) return 0;
      return table[a].isOpen || table[a].isList ? 1 : -1;
    });`,
    JS,
  );
});

describe("`arguments`", () => {
  finds(
    "gives the operands",
    SYMMETRY,
    "new Span(",
    `
    export class Span {
      constructor() { this.low = arguments[0]; }
      equals(other) { return atMost.apply(null, [this.low, other.low]); }
    }
    function atMost() { const [a, b] = Array.prototype.slice.call(arguments); return a <= b; }`,
    JS,
  );
});

describe("a fallback, where no type shows absence", () => {
  const code = (test: string) => `export const sorted = (users: { name: string }[]) => users.sort((a, b) => ${test});`;
  const loose = { compilerOptions: { strictNullChecks: false } };
  doubts("proves nothing", ORDER, "`name`", code(`(a.name ?? "").localeCompare(b.name)`), loose);
});

describe("an import that does not resolve", () => {
  spares(
    "gives no evidence",
    ORDER,
    `
    import { weigh } from "not-installed";
    export const sorted = (items: { id: string }[]) => items.sort((a, b) => Math.abs(weigh(a)) - weigh(b));`,
    { ending: "does not resolve" },
  );
  finds(
    "does not hide a fault that is reached without it",
    SYMMETRY,
    "new Span(",
    `
    import { uuid } from "not-installed";
    export class Span {
      readonly id = uuid();
      constructor(readonly low: number) {}
      equals(other: Span) { return this.low <= other.low; }
    }`,
  );
});

describe("a printed value", () => {
  const lopsided = (type: string) =>
    `export class Card { constructor(readonly key: ${type}) {} equals(other: Card) { return this.key <= other.key; } }`;
  finds(
    "names the member of an enum",
    SYMMETRY,
    "new Card(Suit.Hearts)",
    `enum Suit { Hearts = "H", Spades = "S" } ${lopsided("Suit")}`,
  );
  finds("gives a date as text", SYMMETRY, 'new Card(new Date("1970-01-02"))', lopsided("Date"));
  finds(
    "extends an abstract class",
    SYMMETRY,
    "new (class extends Card {})(1)",
    lopsided("number").replace("class", "abstract class"),
  );
  finds(
    "marks the members that it leaves out",
    SYMMETRY,
    "{ tags: [], … }",
    `
    interface User { id: number; tags: string[] }
    export const usersEqual = (a: User, b: User) => a.tags.every((tag) => b.tags.includes(tag));`,
  );
  finds(
    "assigns fields in one expression",
    SYMMETRY,
    "Object.assign(new Item(), { price: 1 })",
    `
    export class Item { price = 0; equals(other: Item) { return this.price <= other.price; } }`,
  );
  finds(
    "names the largest number",
    ORDER,
    "Number.MAX_VALUE",
    `
    export const sorted = (items: { cost?: number }[]) => items.sort((p, q) => (p.cost ?? Number.MAX_VALUE) - (q.cost ?? 0));`,
  );
});
