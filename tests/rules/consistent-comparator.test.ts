import rule from "../../src/rules/consistent-comparator.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const ITEM = `export interface Item { id: string; name: string; n: number; m: number; pinned: boolean; isDefault: boolean; due?: number;
  type: string; level: "low" | "mid" | "high"; at: string; version: string }`;
const sorting = (callback, parameters = "", before = "") => `${ITEM} ${before}
  export const sorted = (items: Item[]${parameters}) => items.sort(${callback});`;
const TIES = { options: [{ ties: true }] };
const UNDATED_TIE = "(a, b) => (a.due === undefined || b.due === undefined ? 0 : a.due - b.due)";
const ranking = (result) =>
  `export class Rank { constructor(readonly n: number) {} compareTo(o: Rank) { return ${result}; } }`;
const byUnknownKey = (body) =>
  `import { key } from "missing"; export const sorted = (rows) => rows.sort((a, b) => ${body});`;
const PINNED_FIRST = "if (a.pinned) return -1; if (b.pinned) return 1; return a.n - b.n;";

testLawRule("consistent-comparator", rule, {
  lawful: [
    lawful(
      "two groups by a prefix, in any order within each",
      sorting('(a, b) => (a.name.startsWith("_") ? 1 : b.name.startsWith("_") ? -1 : 0)'),
    ),
    lawful(
      "texts without a number last, in any order",
      sorting(
        "(a, b) => { const x = a.name.match(/\\d+/), y = b.name.match(/\\d+/); return !x ? 1 : !y ? -1 : +x[0] - +y[0]; }",
      ),
    ),
    lawful(
      "unlisted items last, in any order",
      sorting(
        "(a, b) => { const [i, j] = [FIRST.indexOf(a.name), FIRST.indexOf(b.name)]; return i < 0 ? 1 : j < 0 ? -1 : FIRST.indexOf(a.name) - FIRST.indexOf(b.name); }",
        "",
        'const FIRST = ["x", "y"];',
      ),
    ),
    {
      name: "a list that is replaced by its filtered self",
      code: `${ITEM} export function sorted(items: Item[]) { items = items.filter((item) => item.due !== undefined); return items.sort(${UNDATED_TIE}); }`,
    },
    {
      name: "a sort after a search that also tests the key",
      code: `export const found = (rows: { name: string; rank?: number }[], query: string) =>
  rows
    .filter((row) => row.rank !== undefined && row.name.includes(query))
    .sort((a, b) => (a.rank === undefined || b.rank === undefined ? 0 : a.rank - b.rank));`,
    },
    {
      name: "a guard against a date that its type says is there",
      code: `export const sorted = (notes: { createdAt: string }[]) =>
  notes.sort((a, b) => (!a.createdAt || !b.createdAt ? 0 : new Date(a.createdAt).getTime() - new Date(b.createdAt).getTime()));`,
    },
    {
      name: "a direction from a function without a body",
      filename: "file.js",
      code: `import {ref} from "vue"; const d=ref("asc");export const f=xs=>xs.sort((a,b)=>{if(a.n<b.n)return d.value==="asc"?-1:1;if(a.n>b.n)return d.value==="desc"?-1:1;return 0})`,
    },
    {
      name: "an untyped direction that is tested for each of its values",
      filename: "file.js",
      code: `export default {data(){return{dir:"asc"}},methods:{s(xs){return xs.sort((a,b)=>{if(a.n<b.n)return this.dir==="asc"?-1:1;if(a.n>b.n)return this.dir==="desc"?-1:1;return 0})}}}`,
    },
    {
      name: "the sign of a library's difference",
      code: `import Decimal from "decimal.js";
export function f(xs: Decimal[]) {
  return xs.sort((a, b) => {
    const d = a.minus(b);
    return d.isZero() ? 0 : d.isPositive() ? 1 : -1;
  });
}`,
    },
    {
      name: "an unresolved flag against the result of an ordering",
      code: `import { useState } from "react";
export function C(xs: { n: string }[]) {
  const [asc] = useState(true);
  return xs.sort((a, b) => (a.n === b.n ? 0 : a.n > b.n === asc ? 1 : -1));
}`,
    },
    {
      name: "an untyped flag against the result of an ordering",
      filename: "file.js",
      code: `export const f = (xs, asc) => xs.sort((a, b) => (a.n === b.n ? 0 : a.n > b.n === asc ? 1 : -1));`,
    },
    {
      name: "an untyped value that meets a method and an operator",
      filename: "file.js",
      code: `export function f(xs) {
  return xs.sort((a, b) => (a.d.isSame(b.d, "day") ? a.n - b.n : a.d - b.d));
}`,
    },
    {
      name: "an unresolved difference before a further key",
      code: `import { differenceInMilliseconds } from "date-fns";
export const f = (xs: { d: Date; n: number }[]) => xs.sort((a, b) => differenceInMilliseconds(a.d, b.d) || a.n - b.n);`,
    },
    {
      name: "an untyped difference that is converted before a further key",
      filename: "file.js",
      code: `export function f(xs) {
  return xs.sort((a, b) => b.d.minus(a.d).toNumber() || a.n - b.n);
}`,
    },
    {
      name: "an untyped difference before a further key",
      filename: "file.js",
      code: `export function f(xs) {
  return xs.sort((a, b) => a.date.diff(b.date) || a.id - b.id);
}`,
    },
    {
      name: "an untyped timestamp that falls back on itself",
      filename: "file.js",
      code: `export function f(xs) {
  return xs.sort((a, b) => (b.t?.toMillis?.() || b.t || 0) - (a.t?.toMillis?.() || a.t || 0));
}`,
    },
    {
      name: "a switch over a captured mode",
      filename: "file.js",
      code: `export const f = (l, m) =>
  l.sort((a, b) => {
    switch (m) {
      case "name":
        return a.n.localeCompare(b.n);
      case "age":
        return a.a - b.a;
    }
  });`,
    },
    {
      name: "a captured setting with two named values",
      filename: "file.js",
      code: `export class T {
  constructor() {
    this.d = "asc";
  }
  set() {
    this.d = this.d === "asc" ? "desc" : "asc";
  }
  f(l) {
    return l.sort((a, b) => (a.v > b.v ? (this.d === "asc" ? 1 : -1) : a.v < b.v ? (this.d === "desc" ? 1 : -1) : 0));
  }
}`,
    },
    {
      name: "two captured results that are set together",
      code: `export function f(l: { v: number }[], desc: boolean) {
  let gt = 1,
    lt = -1;
  if (desc) {
    gt = -1;
    lt = 1;
  }
  return l.sort((a, b) => (a.v > b.v ? gt : a.v < b.v ? lt : 0));
}`,
    },
    {
      name: "a named comparator whose one sort follows a filter",
      code: `const byD = (a: { d?: Date }, b: { d?: Date }) => (a.d && b.d ? +a.d - +b.d : 0);
export const f = (l: { d?: Date }[]) => l.filter((x) => x.d).sort(byD);`,
    },
    {
      name: "a sort that every guards",
      code: `export function f(n: { order?: number }[]) {
  if (n.every((x) => x.order !== undefined))
    n.sort((a, b) => (a.order !== undefined && b.order !== undefined ? a.order - b.order : 0));
  return n;
}`,
    },
    {
      name: "a filter before a map that keeps the fields",
      code: `export function f(n: { d?: Date }[]) {
  return n
    .filter((x) => x.d)
    .map((x) => ({ ...x, k: 1 }))
    .sort((a, b) => {
      if (!a.d || !b.d) return 0;
      return +a.d - +b.d;
    });
}`,
    },
    {
      name: "an untyped key that is looked up in a list of texts",
      filename: "file.js",
      code: `const S = ["S", "H", "D", "C"];
export const f = (l) => l.sort((a, b) => (a.suit === b.suit ? a.rank - b.rank : S.indexOf(a.suit) - S.indexOf(b.suit)));`,
    },
    {
      name: "two unranked items, whose NaN is a tie with no further key",
      code: `const O = ["a", "b"];
export const f = (n: string[]) =>
  n.sort((a, b) => {
    const i = O.indexOf(a),
      j = O.indexOf(b);
    return (i < 0 ? Infinity : i) - (j < 0 ? Infinity : j);
  });`,
    },
    {
      name: "one key last, after entries were mapped to records",
      code: `export const f = (m: Record<string, number>) =>
  Object.entries(m)
    .map(([category, total]) => ({ category, total }))
    .sort((a, b) => {
      if (a.category === "Other") return 1;
      if (b.category === "Other") return -1;
      return b.total - a.total;
    });`,
    },
    {
      name: "a Map's entry for null last",
      code: `export const f = (m: Map<string | null, number>) =>
  [...m.entries()].sort(([a, x], [b, y]) => {
    if (a === null) return 1;
    if (b === null) return -1;
    return y - x;
  });`,
    },
    {
      name: "the entry with the empty key last",
      code: `export const f = (o: Record<string, number[]>) =>
  Object.entries(o).sort((a, b) => {
    if (a[0] === "") return 1;
    if (b[0] === "") return -1;
    return b[1].length - a[1].length;
  });`,
    },
    {
      name: "a table that holds other helpers too",
      code: `const helpers = { byName: (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name), label: (a: { name: string }) => a.name, isLong: (a: { name: string }) => a.name.length > 3 };
export const s = (xs: { name: string }[]) => xs.sort(helpers["byName"]);`,
    },
    {
      name: "a distance under the name of a comparator",
      code: `declare class NearTree { constructor(compare: (a: number, b: number) => number); }
export const make = () => new NearTree((a, b) => Math.abs(a - b));`,
    },
    {
      name: "a captured table that is destructured from a call with unknown parts",
      filename: "file.js",
      code: `function tablesOf(shapes) { const ranks = new Map(); ranks.set(1, shapes.rank() + 1); return { ranks }; }
export function ordered(shapes, ids) {
  const { ranks } = tablesOf(shapes);
  return ids.sort((a, b) => ranks.get(a) - ranks.get(b));
}`,
    },
    {
      name: "an empty text for a branded key",
      code: `type Key = string & { brand: "key" };
export function sortByKey(a: { key?: Key }, b: { key?: Key }) {
  if (a.key && b.key) return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
  if (a.key && b.key === undefined) return -1;
  return a.key === undefined && b.key === undefined ? 0 : 1;
}`,
    },
    {
      name: "a list of keys that each item has in one length",
      filename: "file.js",
      code: `export function orderBy(rows, fields) {
  const keyed = rows.map((row, index) => ({ keys: Array.from(fields, (field) => row[field]), index }));
  /** @param {{ keys: any[], index: number }} left @param {{ keys: any[], index: number }} right */
  function byKeys(left, right) {
    for (let i = 0; i < left.keys.length; i++) {
      if (left.keys[i] !== right.keys[i]) return right.keys[i] === undefined || left.keys[i] < right.keys[i] ? -1 : 1;
    }
    return left.index - right.index;
  }
  return keyed.sort(byKeys);
}`,
    },
    {
      name: "items built with optional arguments that nothing tests for",
      filename: "file.js",
      code: `class Span {
  /** @param {number} [from] */
  constructor(from) { this.from = from; }
}
/** @param {Span[]} spans */
export const sorted = (spans) => spans.sort((a, b) => a.from - b.from);`,
    },
    {
      name: "named codes in place of signs",
      code: `const EQUAL = 0, LESS = 1, GREATER = 2;
export function cmp(a: number, b: number) { return a === b ? EQUAL : a < b ? LESS : GREATER; }`,
    },
    {
      name: "keys that are all numbers or all bigints",
      code: `export const sort = (ends: { at: number | bigint; delta: number }[]) =>
  ends.sort((a, b) => (a.at === b.at ? b.delta - a.delta : Number(a.at) - Number(b.at)));`,
    },
    {
      name: "a getter method of a field that is set later",
      code: `export class Block { private stamp!: number; getStamp(): number { return this.stamp; } touch(stamp: number) { this.stamp = stamp; } }
export const sort = (blocks: Block[]) => blocks.sort((a, b) => b.getStamp() - a.getStamp());`,
    },
    {
      name: "views of one buffer in a function that is called at once",
      filename: "file.js",
      code: `export var Pair;
(function (Pair) {
  const { whole, halves, whole2, halves2 } = (function () { const a = new ArrayBuffer(8), b = new ArrayBuffer(8);
    return { whole: new Float64Array(a), halves: new Int32Array(a), whole2: new Float64Array(b), halves2: new Int32Array(b) }; }());
  function create(first) { halves[0] = first; return whole[0]; }
  function compare(a, b) { whole[0] = a; whole2[0] = b; return halves[0] - halves2[0] || halves[1] - halves2[1]; }
  Pair.create = create; Pair.compare = compare;
})(Pair || (Pair = {}));`,
    },
    {
      name: "a constant made from an import that does not resolve",
      code: `import { LAST } from "missing";
export class Ticket { constructor(private time: bigint, private actor: string) {} public compare(other: Ticket): number { if (this.time > other.time) return 1; if (other.time > this.time) return -1; const order = this.actor.localeCompare(other.actor); return order !== 0 ? order : 0; } }
export const MaxTicket = new Ticket(9n, LAST);`,
    },
    {
      name: "words of an integer, which hold no fraction",
      code: `export class Word { constructor(readonly low: number) {}
  compareTo(other: Word) { return this.low === other.low ? 0 : (this.low & 0xffff) < (other.low & 0xffff) ? -1 : 1; } }`,
    },
    {
      name: "indices into a captured list",
      code: `export const sortIndices = (weights: number[], order: number[]) => order.sort((x, y) => (weights[x] === weights[y] ? 0 : String(weights[x]).length > 1 || weights[x] > 0 && !weights[y] ? -1 : Math.sign(weights[x] - weights[y])));`,
    },
    {
      name: "arithmetic on an optional field, which tsc rejects",
      code: `export const sort = (items: { key?: number }[]) =>
  // @ts-expect-error possibly undefined
  items.sort((a, b) => a.key - b.key);`,
    },
    {
      name: "a rank table that is filled in later",
      code: `type Item = { level: "error" | "warning" | "hint" };
const RANK: Record<string, number> = { error: 0, warning: 1 };
export function register(level: string) { RANK[level] = 9; }
export const compareItems = (a: Item, b: Item) => RANK[a.level] - RANK[b.level];`,
    },
    {
      name: "an enum that does not resolve",
      code: `// @ts-expect-error
import { Side } from "missing";
export function compareSides(a: Side, b: Side): number { return a === b ? 0 : a === Side.Before ? 1 : -1; }`,
    },
    {
      name: "an untyped field that the class tests for being a bigint",
      filename: "file.js",
      code: `export class Long { constructor(value) { this.value = value; }
  static isLong(other) { return typeof other.value === "bigint"; }
  compare(other) { if (!Long.isLong(other)) other = new Long(other);
    if (this.value === other.value) return 0; if (this.value > other.value) return 1; if (other.value > this.value) return -1; } }`,
    },
    {
      name: "untyped lists of sort keys, which have one length",
      filename: "file.js",
      code: `export const orderBy = (rows) => rows.sort((a, b) => {
  for (let i = 0; i < a.criteria.length; i++) { if (a.criteria[i] !== b.criteria[i]) return a.criteria[i] > b.criteria[i] ? 1 : -1; }
  return a.index - b.index; });`,
    },
    {
      name: "a comparator that is handed in, on optional keys",
      code: `export const arrange = (all: { order?: number }[], rank: (a?: number, b?: number) => number) =>
  all.sort((a, b) => rank(a.order, b.order));`,
    },
    {
      name: "a key that only inference in JavaScript takes to be undefined",
      filename: "file.js",
      code: `class Axis {
  /** @param {number} [z] */
  constructor(z) { this.z = z; } }
const axis = new Axis(1);
export const order = [{ depth: axis.z }, { depth: -axis.z }].sort((a, b) => a.depth - b.depth);`,
    },
    {
      name: "a helper's test for a tag under a symbol",
      code: `const isDate = (value: any) => value != null && value[Symbol.toStringTag] === "Day";
export function compareValues(a: unknown, b: unknown): number {
  if (isDate(a) && isDate(b)) return 0;
  return (a as any) < (b as any) ? -1 : (a as any) > (b as any) ? 1 : 0; }`,
    },
    {
      name: "nothing on a tie, where the list of keys could be empty",
      code: `export function sorter(keys: { pick: (n: number) => number }[]) {
  const compare = (a: number, b: number) => { for (const { pick } of keys) { if (pick(a) !== pick(b)) return pick(a) < pick(b) ? -1 : 1; } };
  return (all: number[]) => all.sort(compare as never); }`,
    },
    {
      name: "an order of objects by the time at which it first met them",
      code: `const ids = new WeakMap<object, number>(); let next = 0;
const idOf = (item: object) => { if (!ids.has(item)) ids.set(item, next++); return ids.get(item)!; };
export class Row { constructor(readonly n: number) {} compareTo(other: Row) { return this.n - other.n || idOf(this) - idOf(other); } }`,
    },
    {
      name: "a last key that tells twins apart by identity",
      code: `let next = 0;
export class Job { readonly serial = next++; constructor(readonly rank: number) {}
  compareTo(other: Job) { return this.rank - other.rank || this.serial - other.serial; } }`,
    },
    lawful(
      "several keys",
      sorting("(a, b) => Number(b.pinned) - Number(a.pinned) || a.name.localeCompare(b.name) || a.n - b.n"),
    ),
    lawful("either way on a tie", sorting("(a, b) => (a.name < b.name ? -1 : 1)")),
    lawful(
      "nothing on a tie",
      `export const sorted = (items) => items.sort((a, b) => { if (a.n < b.n) return -1; if (a.n > b.n) return 1; });`,
      JS,
    ),
    lawful(
      "absent values last, in any order",
      sorting("(a, b) => (a.due === undefined ? 1 : b.due === undefined ? -1 : a.due - b.due)"),
    ),
    lawful("absent values as infinity", sorting("(a, b) => (a.due ?? Infinity) - (b.due ?? Infinity)")),
    lawful("a key asserted to be there", sorting("(a, b) => a.due! - (b.due as number)")),
    lawful(
      "a key that a filter has checked",
      `${ITEM} export const sorted = (items: Item[]) =>
      items.filter((item) => item.due).sort((a, b) => (a.due && b.due ? a.due - b.due : 0));`,
    ),
    lawful("an optional key without strictNullChecks", sorting("(a, b) => a.due - b.due"), {
      compilerOptions: { strict: false },
    }),
    lawful(
      "a different key in each group",
      sorting(
        "(a, b) => a.pinned !== b.pinned ? (a.pinned ? -1 : 1) : a.pinned ? (a.m < b.m ? -1 : 1) : a.n < b.n ? -1 : 1",
      ),
    ),
    lawful(
      "a category with two values",
      sorting('(a, b) => (a.type === b.type ? a.n - b.n : a.type === "folder" ? -1 : 1)'),
    ),
    lawful(
      "an untyped flag",
      `export const sorted = (items) => items.sort((a, b) => (a.done === b.done ? a.n - b.n : a.done ? 1 : -1));`,
      JS,
    ),
    lawful(
      "a rank table",
      sorting("(a, b) => RANK[a.level] - RANK[b.level]", "", "const RANK = { low: 0, mid: 1, high: 2 };"),
    ),
    lawful(
      "a table that lacks made-up keys",
      sorting(
        "(a, b) => (RANK[a.name] < RANK[b.name] ? -1 : RANK[a.name] > RANK[b.name] ? 1 : 0)",
        "",
        "const RANK: Record<string, number> = { x: 0, y: 1 };",
      ),
    ),
    lawful(
      "a map that the function fills",
      `export function sorted(items) { const order = new Map(); items.forEach((item, i) => order.set(item, i));
      return items.sort((a, b) => order.get(a) - order.get(b)); }`,
      JS,
    ),
    lawful("a direction flag", sorting("(a, b) => (descending ? b.n - a.n : a.n - b.n)", ", descending: boolean")),
    lawful(
      "a loop over columns",
      sorting(
        "(a, b) => { for (const key of keys) { if (a[key] !== b[key]) return a[key] < b[key] ? -1 : 1; } return 0; }",
        ', keys: ("n" | "name")[]',
      ),
    ),
    lawful(
      "a collator",
      sorting(
        "(a, b) => collator.compare(a.name, b.name)",
        "",
        'const collator = new Intl.Collator("de", { numeric: true });',
      ),
    ),
    lawful("dates as text", sorting("(a, b) => new Date(a.at).getTime() - new Date(b.at).getTime()")),
    lawful("numerals as text", `export const sorted = (table) => Object.keys(table).sort((a, b) => a - b);`, JS),
    lawful("a ratio", sorting("(a, b) => a.n / a.m - b.n / b.m")),
    lawful(
      "two unknown predicates that may be related",
      sorting(
        "(a, b) => (isDir(a) && isFile(b) ? -1 : isFile(a) && isDir(b) ? 1 : a.n - b.n)",
        "",
        "declare function isDir(i: Item): boolean; declare function isFile(i: Item): boolean;",
      ),
    ),
    lawful(
      "a random key that is drawn once",
      `export const shuffled = (items: string[]) => items.map((item) => ({ item, key: Math.random() })).sort((a, b) => a.key - b.key);`,
    ),
    lawful(
      "a sort that is not an array's",
      `declare const list: { sort(before: (a: number, b: number) => boolean): void }; list.sort((a, b) => a < b);`,
    ),
    lawful(
      "a compare that measures distance",
      `export const compareColours = (a: number, b: number) => Math.abs(a - b);`,
    ),
    lawful(
      "a declared partial order",
      `export function compareSets(a: Set<string>, b: Set<string>) {
      const [under, over] = [[...a].every((x) => b.has(x)), [...b].every((x) => a.has(x))];
      return under && over ? 0 : under ? -1 : over ? 1 : undefined; }`,
    ),
    lawful(
      "a tag that exists once",
      `type Limit = { tag: "none" } | { tag: "some"; n: number };
      export const compareLimits = (a: Limit, b: Limit) => (a === b ? 0 : a.tag === "none" ? 1 : b.tag === "none" ? -1 : a.n - b.n);`,
    ),
    lawful("a constant that reverses", sorting("() => -1")),
    lawful("names that are read as numerals", sorting("(a, b) => Number(a.name) - Number(b.name)")),
    lawful(
      "false and absent as one group",
      `export const sorted = (items: { top?: boolean }[]) => items.sort((a, b) => (a.top === b.top ? 0 : a.top ? -1 : 1));`,
    ),
    lawful(
      "indices sorted by a captured array",
      `export const sorted = (order: number[], depths: Float32Array) => order.sort((a, b) => depths[a] - depths[b] || depths.length * 0);`,
    ),
    lawful(
      "a date that made-up text does not give, before another key",
      sorting(
        "(a, b) => day(a.at) - day(b.at) || a.n - b.n",
        "",
        'const day = (text: string) => { const [y, m, d] = text.split("-").map(Number); return new Date(y, m ?? NaN, d || 1).getTime(); };',
      ),
    ),
    lawful(
      "an absence deep inside a collection",
      `export class Room { readonly all: { at?: number }[]; constructor(posts: { at?: number }[]) { this.all = [...posts]; } }
  export const sorted = (rooms: Room[]) => rooms.sort((a, b) => {
    const [p, q] = [a.all.at(-1)?.at, b.all.at(-1)?.at];
    return p === undefined ? 1 : q === undefined ? -1 : p - q; });`,
    ),
    lawful(
      "a key that a JSDoc cast asserts",
      `/** @param {{ n?: number }[]} items */
  export const sorted = (items) => items.sort((a, b) => /** @type {number} */ (a.n) - /** @type {number} */ (b.n));`,
      JS,
    ),
    lawful(
      "the first character of a text",
      `export const sorted = (words: string[]) => words.sort((a, b) => a.charCodeAt(0) - b.charCodeAt(0));`,
    ),
    lawful(
      "two captured maps",
      `export const sorted = (items: Set<object>, pre: Map<object, number>, post: Map<object, number>) =>
  [...items].sort((a, b) => (pre.get(a)! < pre.get(b)! ? -1 : post.get(a)! < post.get(b)! ? -1 : 1));`,
    ),
    lawful(
      "a static without types on instances of its class",
      `export class Stop { constructor(index) { this.index = index; } get isLast() { return this.index === 0; }
  static compare(a, b) { return a.index === b.index ? 0 : a.isLast ? 1 : b.isLast ? -1 : a.index - b.index; } }`,
      JS,
    ),
    lawful(
      "two unknown methods that give objects",
      `interface Range { start(): { line: number }; end(): { line: number } }
  export const sorted = (ranges: Range[]) => ranges.sort((a, b) => a.start().line - b.end().line);`,
    ),
    lawful(
      "opposite flags",
      `export const sorted = (entries: { isFile: boolean; isDir: boolean; n: number }[]) =>
  entries.sort((a, b) => (a.isDir && b.isFile ? -1 : a.isFile && b.isDir ? 1 : a.n - b.n));`,
    ),
  ],
  ruledOut: [
    {
      name: "a library's comparator given to a sort",
      filename: "file.js",
      code: `import semver from "semver";
export const ascending = (versions) => versions.sort(semver.compare);`,
    },
    {
      name: "a sort helper that takes a key and not a comparator",
      code: `declare function sortBy<T>(xs: T[], order: (item: T, index: number) => number): T[];
export const f = (xs: number[]) => sortBy(xs, (x, i) => x * 2 - i);`,
    },
    {
      name: "a search of ranges for a point",
      code: `type Span = { start: number; end: number };
declare function binarySearch<T>(items: T[], wanted: T, compare: (a: T, b: T) => number): number;
export const find = (spans: Span[], at: number) => binarySearch(spans, { start: at, end: at }, (a, b) => (a.end < b.start ? -1 : a.start > b.end ? 1 : 0));`,
    },
    {
      name: "a callback of a tree that combines two values",
      code: `declare class SumTree { constructor(combine: (a: number, b: number) => number); }
export const make = () => new SumTree((a, b) => 2 * a - b);`,
    },
    {
      name: "a heap that takes a less-than",
      code: `declare class Heap<T> { constructor(compare: (a: T, b: T) => boolean); }
export const make = () => new Heap<{ n: number }>((a, b) => a.n > b.n);`,
    },
    {
      name: "a factory that takes a tolerance",
      code: `export function compareHeights(tolerance: number) {
  return (a: { height: number }, b: { height: number }) => (Math.abs(a.height - b.height) <= tolerance ? 0 : a.height - b.height);
}`,
    },
    {
      name: "a position in parts against the receiver",
      code: `export class Range { row = 1; column = 1;
  compare(row: number, column: number): number { return row - this.row || (column > this.column ? 1 : -1); } }`,
    },
    {
      name: "operands that come in parts",
      code: `export function compareLowers(low1: number, low2: number, open1: boolean, open2: boolean): number {
  return low1 - low2 || (open1 === open2 ? 0 : open1 ? 1 : -1); }`,
    },
    {
      name: "an enum of positions with no negative member",
      code: `enum Place { Before, After, Inside }
export function compareSpan(a: { from: number; size: number }, b: { from: number; size: number }): Place {
  return a.from + a.size <= b.from ? Place.Before : a.from >= b.from + b.size ? Place.After : Place.Inside; }`,
    },
  ],
  potential: [
    {
      name: "a name that only a library's type makes optional",
      unless: "every item has `name`",
      files: { "client.d.ts": "export interface Job { name?: string | null }" },
      code: `import type { Job } from "./client";
export const sorted = (jobs: Job[]) => jobs.sort((a, b) => (a.name && b.name ? a.name.localeCompare(b.name) : 0));`,
    },
    {
      name: "a tiny tolerance before a later key",
      unless: "only by rounding",
      code: sorting("(a, b) => (Math.abs(a.n - b.n) > 1e-6 ? a.n - b.n : a.m - b.m)"),
    },
    {
      name: "ratios that are multiplied across, with a later key",
      unless: "above 0",
      code: `const isHigher = (fee: number, size: number, otherFee: number, otherSize: number) => fee * otherSize > otherFee * size;
class Row { constructor(readonly fee: number, readonly size: number, readonly n: number) {} }
export const sorted = (rows: Row[]) => rows.sort((a, b) => {
  if (isHigher(a.fee, a.size, b.fee, b.size)) return -1; if (isHigher(b.fee, b.size, a.fee, a.size)) return 1; return a.n - b.n; });`,
    },
    {
      name: "the one owner first, by an enum",
      unless: "only one item has `Owner`",
      code: `enum Role { Owner, Member } export const sorted = (rows: { role: Role; n: number }[]) => rows.sort((a, b) => (a.role === Role.Owner ? -1 : b.role === Role.Owner ? 1 : a.n - b.n));`,
    },
    {
      name: "a flag that is tested on one side, beside one that is tested on both",
      unless: "only one item has `isChair`",
      code: `export const sorted = (rows: { isChair: boolean; votes: boolean; n: number }[]) => rows.sort((a, b) => {
  if (a.isChair) return -1; if (b.isChair) return 1; if (a.votes && !b.votes) return -1; if (b.votes && !a.votes) return 1; return a.n - b.n; });`,
    },
    {
      name: "names that may never differ in case alone",
      unless: "get the same rank",
      code: sorting(
        "(a, b) => (a.name !== b.name ? a.name.toLowerCase().localeCompare(b.name.toLowerCase()) : a.n - b.n)",
      ),
    },
    {
      name: "the one item without an id last",
      unless: "only one item lacks `id`",
      code: `export const sorted = (groups: { id: string | null; n: number }[]) => groups.sort((a, b) => (a.id === null ? 1 : b.id === null ? -1 : a.n - b.n));`,
    },
    {
      name: "an exported helper that only picks the newer of two",
      unless: "choose between two values",
      code: `export function compareDates(a?: Date, b?: Date) { return a && b ? +a - +b : 0; }
export function isStale(seen?: Date, saved?: Date) { return compareDates(seen, saved) < 0; }`,
    },
    {
      name: "a list that is filtered on one path",
      unless: "every item has `due`",
      code: `${ITEM} export function sorted(items: Item[]) { if (items.length > 1) items = items.filter((item) => item.due !== undefined); return items.sort(${UNDATED_TIE}); }`,
    },
    {
      name: "a list that is filled behind a test",
      unless: "every item has `due`",
      code: `${ITEM} export function sorted(items: Item[]) { const dated: Item[] = [];
  for (const item of items) { if (item.due === undefined) continue; dated.push(item); }
  return dated.sort(${UNDATED_TIE}); }`,
    },
    {
      name: "an optional field that every item is written with",
      unless: "every item has `due`",
      code: `export function sorted(days: number[]) { const items: { due?: number }[] = days.map((day) => ({ due: day + 1 })); return items.sort(${UNDATED_TIE}); }`,
    },
    {
      name: "the rows of a query that leaves out null",
      unless: "every item has `due`",
      code: `${ITEM} declare function findMany(query: object): Item[];
export const sorted = () => findMany({ where: { due: { not: null } } }).sort(${UNDATED_TIE});`,
    },
    {
      name: "a guard on a required field without strictNullChecks",
      unless: "every item has `n`",
      compilerOptions: { strict: false },
      code: sorting("(a, b) => (a.n === undefined || b.n === undefined ? 0 : a.n - b.n)"),
    },
    {
      name: "an optional flag of items that a library gives",
      unless: "never false in one item and absent in another",
      code: `declare function load(): { top?: boolean; n: number }[];
export const sorted = () => load().sort((a, b) => (a.top !== b.top ? (a.top ? -1 : 1) : a.n - b.n));`,
    },
    {
      name: "texts that may all match a pattern",
      unless: "every item has the form",
      code: `export const sorted = (files: string[]) => files.sort((a, b) => { const [x, y] = [/\\d+/.exec(a), /\\d+/.exec(b)]; return x && y ? +x[0] - +y[0] : 0; });`,
    },
    {
      name: "ranges that may all lie apart",
      unless: "never overlap",
      code: `export const sorted = (spans: { start: number; end: number }[]) => spans.sort((a, b) => (a.end < b.start ? -1 : b.end < a.start ? 1 : 0));`,
    },
    {
      name: "a shuffle in a test",
      filename: "cart.test.ts",
      unless: "the test does not depend on the order",
      code: sorting("() => Math.random() - 0.5"),
    },
    {
      name: "optional chaining on the items, out of habit",
      filename: "file.js",
      code: `export function compareRanks(a, b) { return a?.rank - b?.rank; }`,
      unless: "no item is `null` or `undefined`",
    },
    {
      name: "a shortcut for the same id among destructured fields",
      code: `export const sorted = (rows: { id: string; weight: number }[]) =>
  rows.sort(({ id: one, weight: x }, { id: other, weight: y }) => (one === other ? 0 : x - y));`,
      unless: "no two items have the same `id`",
    },
    {
      name: "a copy of a list of texts or a list of numbers",
      code: `export const sorted = (cells: string[] | number[]) => [...cells].sort((a, b) => (typeof a === "string" && typeof b === "string" ? a.localeCompare(b) : typeof a === "number" && typeof b === "number" ? a - b : 0));`,
      unless: "the values that it compares are always of one type",
    },
    {
      name: "a section's position beside its id",
      filename: "file.js",
      code: `export const sorted = (rows) =>
  rows.sort((a, b) => (a.sectionId !== b.sectionId ? a.sectionOrder - b.sectionOrder : a.order - b.order));`,
      unless: "`sectionId` decides the other keys",
    },
    {
      name: "a group's position, which follows from its id",
      code: `export const sorted = (rows: { group: { id: string; order: number }; weight: number }[]) =>
  rows.sort((a, b) => (a.group.id !== b.group.id ? a.group.order - b.group.order : a.weight - b.weight));`,
      unless: "`id` decides the other keys",
    },
    {
      name: "a captured member that was found present before the sort",
      code: `export function sorted(rows: { n: number }[], config: { direction: "asc" | "desc" | null }) {
  if (!config.direction) return rows;
  return rows.sort((a, b) => {
    if (a.n < b.n) return config.direction === "asc" ? -1 : 1;
    return a.n > b.n ? (config.direction === "desc" ? -1 : 1) : 0;
  });
}`,
      unless: "`direction` is always set here",
    },
    {
      name: "an untyped helper that takes a list or a number",
      code: `export function compareCells(a: any, b: any): number {
  if (Array.isArray(a) && Array.isArray(b)) return a.length - b.length;
  return a * 2 - b * 2;
}`,
      unless: "the values that it compares are always of one type",
    },
    {
      name: "a query's sort by key on an untyped receiver",
      filename: "file.js",
      code: `export const rated = (notes) => notes.where((page) => page.isBook).sort((page) => page.rating);`,
      unless: "this is not the `sort` of an array",
    },
    {
      name: "a shortcut for the same id",
      code: `export const f = (l: { id: string; w: number }[]) => l.sort((a, b) => (a.id === b.id ? 0 : a.w - b.w));`,
      unless: "no two items have the same `id`",
    },
    {
      name: "a list of texts or a list of numbers",
      code: `export const f = (l: string[] | number[]) =>
  l.sort((a, b) =>
    typeof a === "number" && typeof b === "number"
      ? a - b
      : typeof a === "string" && typeof b === "string"
        ? a.localeCompare(b)
        : 0,
  );`,
      unless: "the values that it compares are always of one type",
    },
    {
      name: "a private helper that gets one column at a time",
      code: `function cmp(a: string | number, b: string | number) {
  if (typeof a === "string" && typeof b === "string") return a.localeCompare(b);
  if (typeof a === "number" && typeof b === "number") return a - b;
  return 0;
}
export const f = (l: { n: string; v: number }[], k: "n" | "v") => l.sort((a, b) => cmp(a[k], b[k]));`,
      unless: "the values that it compares are always of one type",
    },
    {
      name: "vector clocks, which can be concurrent",
      code: `export function compareVectorClocks(
  l: Record<string, number>,
  r: Record<string, number>,
) {
  let x = false,
    y = false;
  for (const k of new Set([...Object.keys(l), ...Object.keys(r)])) {
    const p = l[k] || 0,
      q = r[k] || 0;
    if (p > q) x = true;
    if (q > p) y = true;
  }
  if (x && !y) return 1;
  if (y && !x) return -1;
  return 0;
}
export const isNewer = (l: Record<string, number>, r: Record<string, number>) => { if (compareVectorClocks(l, r) > 0) return true; return false; };`,
      unless: "choose between two values",
    },
    {
      name: "ratios of records, compared by multiplying across",
      code: `export const f = (l: { wins: number; games: number }[]) => l.sort((a, b) => b.wins * a.games - a.wins * b.games);`,
      unless: "`wins` is always positive",
    },
    {
      name: "lists of keys that were mapped from one list of criteria",
      code: `export function f<T>(r: T[], fs: ((t: T) => number)[]) {
  return r
    .map((x, i) => ({ x, i, k: fs.map((f) => f(x)) }))
    .sort((p, q) => {
      for (let i = 0; i < p.k.length; i++) {
        if (p.k[i] < q.k[i]) return -1;
        if (p.k[i] > q.k[i]) return 1;
      }
      return p.i - q.i;
    });
}`,
      unless: "the lists that it compares all have one length",
    },
    {
      name: "lists of keys that a map has just written out",
      code: `export function f(r: { a: number; b: number }[]) {
  return r
    .map((x) => ({ x, k: [x.a, x.b] }))
    .sort((p, q) => {
      for (let i = 0; i < p.k.length; i++) {
        if (p.k[i] < q.k[i]) return -1;
        if (p.k[i] > q.k[i]) return 1;
      }
      return 0;
    });
}`,
      unless: "the lists that it compares all have one length",
    },
    {
      name: "the untyped rows of a table",
      filename: "file.js",
      code: `export const f = (l) =>
  l.sort((a, b) => {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
    return 0;
  });`,
      unless: "the lists that it compares all have one length",
    },
    {
      name: "a private helper that is only given lists of one length",
      code: `const score = (t: { w: number; d: number }): number[] => [t.w, t.d];
function compareScores(a: number[], b: number[]) {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
export const f = (l: { w: number; d: number }[]) => l.sort((a, b) => compareScores(score(a), score(b)));`,
      unless: "the lists that it compares all have one length",
    },
    {
      name: "the one local participant first",
      code: `export const f = (o: { isLocal: boolean; joinedAt: number }[]) =>
  o.sort((a, b) => (a.isLocal ? -1 : b.isLocal ? 1 : a.joinedAt - b.joinedAt));`,
      unless: "only one item has `isLocal`",
    },
    {
      name: "the one owner first",
      code: `export const f = (o: { role: "owner" | "admin" | "member"; name: string }[]) =>
  o.sort((a, b) => {
    if (a.role === "owner") return -1;
    if (b.role === "owner") return 1;
    return a.name.localeCompare(b.name);
  });`,
      unless: "owner",
    },
    {
      name: "the exact match of a query first, in any case",
      code: `export const f = (l: { name: string; n: number }[], q: string) =>
  l.sort((a, b) => {
    const x = a.name.toLowerCase(),
      y = b.name.toLowerCase();
    if (x === q) return -1;
    if (y === q) return 1;
    return b.n - a.n;
  });`,
      unless: "only one item has that `name`",
    },
    {
      name: "one item last by its name in any case",
      code: `export const f = (o: { name: string; n: number }[]) =>
  o.sort((a, b) => {
    if (a.name.toLowerCase() === "other") return 1;
    if (b.name.toLowerCase() === "other") return -1;
    return b.n - a.n;
  });`,
      unless: "only one item has that `name`",
    },
    {
      name: "one item first by a key from an enum",
      code: `enum C {
  Eth,
  Op,
  Arb,
}
export const f = (o: { chainId: C; name: string }[]) =>
  o.sort((a, b) => {
    if (a.chainId === C.Eth) return -1;
    if (b.chainId === C.Eth) return 1;
    return a.name.localeCompare(b.name);
  });`,
      unless: "only one item has that",
    },
    {
      name: "one item first by an id from a union",
      code: `export const f = (o: { id: "all" | "x" | "y"; name: string }[]) =>
  o.sort((a, b) => {
    if (a.id === "all") return -1;
    if (b.id === "all") return 1;
    return a.name.localeCompare(b.name);
  });`,
      unless: "only one item has that `id`",
    },
    {
      name: "the option without a value first",
      code: `export const f = (o: { value: string; label: string }[]) =>
  o.sort((a, b) => (a.value === "" ? -1 : b.value === "" ? 1 : a.label.localeCompare(b.label)));`,
      unless: "only one item has that `value`",
    },
    {
      name: "the item whose own id is 0 last",
      code: `export const f = (o: { id: number; n: number }[]) => o.sort((a, b) => (a.id === 0 ? 1 : b.id === 0 ? -1 : a.n - b.n));`,
      unless: "only one item has that `id`",
    },
    {
      name: "one item first by an id that is converted to text",
      filename: "file.js",
      code: `export const f = (o, me) =>
  o.sort((a, b) => {
    if (String(a._id) === String(me)) return -1;
    if (String(b._id) === String(me)) return 1;
    return a.n - b.n;
  });`,
      unless: "only one item has that `_id`",
    },
    {
      name: "one item first by an id that may be 0",
      filename: "file.js",
      code: `export const f = (l, user) =>
  l.sort((a, b) => {
    if (a.userId === user?.id) return -1;
    if (b.userId === user?.id) return 1;
    return a.name.localeCompare(b.name);
  });`,
      unless: "only one item has that `userId`",
    },
    {
      name: "a builder's sort on an untyped receiver",
      filename: "file.js",
      code: `export function newestFirst(query) { return query.sort((order) => order.field("date").desc()).sort((order) => order.asc("name")); }`,
      unless: "this is not the `sort` of an array",
    },
    {
      name: "a pair that is held against a captured pair",
      filename: "file.js",
      code: `export function finder(low, high) {
  function compare_fn(a, b) {
    if (a !== low) return low - a;
    return b !== high ? high - b : 0;
  }
  return (pairs) => pairs.findIndex(([a, b]) => compare_fn(a, b) === 0);
}`,
      unless: "different things",
    },
    {
      name: "two signs that are merged",
      filename: "file.js",
      code: `export function compareValue(sign0, sign1) {
  if (sign0 < 0) return -1;
  if (sign0 > 0) return 1;
  return sign1 < 0 ? -1 : sign1 > 0 ? 1 : 0;
}`,
      unless: "different things",
    },
    {
      name: "tuples that are documented to have one length",
      code: `/** The tuples must be the same length. */
export function compareTuples(a: number[], b: number[]): number {
  for (let i = 0; i < a.length; i++) { if (a[i] < b[i]) return -1; if (a[i] > b[i]) return 1; }
  return 0; }`,
      unless: "every caller passes operands of one length",
    },
    {
      name: "one selected item first",
      code: sorting("(a, b) => (a.id === chosen ? -1 : b.id === chosen ? 1 : a.n - b.n)", ", chosen: string"),
      unless: "only one item has that `id`",
    },
    {
      name: "one named item last",
      code: sorting('(a, b) => (a.name === "Other" ? 1 : b.name === "Other" ? -1 : a.n - b.n)'),
      unless: "only one item has that `name`",
    },
    {
      name: "the default item first",
      code: sorting("(a, b) => (a.isDefault ? -1 : b.isDefault ? 1 : a.n - b.n)"),
      unless: "only one item has `isDefault`",
    },
  ],
  undecided: [
    {
      name: "a boolean after the negative answer",
      code: byUnknownKey("(key(a) < key(b) ? -1 : key(a) > key(b))"),
      ...JS,
    },
    {
      name: "a variable that holds a less-than before it is given the comparator",
      filename: "file.js",
      code: `export function sortAll(items) {
  let compare = (a, b) => a < b;
  const less = compare;
  compare = (a, b) => (less(a, b) ? -1 : less(b, a) ? 1 : 0);
  return items.sort(compare);
}`,
    },
    {
      name: "both signs from two unknown functions",
      filename: "file.js",
      code: `import { translate, labelOf } from "./missing.js";
export const sorted = (items) => items.sort((a, b) => (translate(labelOf(a)) > translate(labelOf(b)) ? 1 : -1));`,
    },
    {
      name: "a helper without a body that is given a comparator",
      code: `declare function compareOptional<T>(compare: (a: T, b: T) => number, a?: T, b?: T): number;
export class Entry { constructor(readonly value?: number) {}
  compareTo(other: Entry): number { return compareOptional((a, b) => a - b, this.value, other.value); } }`,
    },
    {
      name: "a method without a body that gives flags",
      code: `declare class Place { comparePosition(other: Place): number }
  export const sorted = (places: Place[]) => places.sort((a, b) => (a.comparePosition(b) & 4 ? -1 : a.comparePosition(b) & 2 ? 1 : 0));`,
    },
  ],
  invalid: [
    faulty(
      "true or false for unknown keys",
      "oneSign",
      byUnknownKey("{ if (key(a) > key(b)) return true; return false; }"),
      JS,
    ),
    faulty("an ordering predicate of an unknown library", "oneSign", byUnknownKey("key(a).isBefore(key(b))"), JS),
    faulty("one branch alone for unknown keys", "oneSign", byUnknownKey("{ if (key(a) > key(b)) return 1; }"), JS),
    faulty(
      "a boolean for the last of several keys",
      "booleanBranch",
      byUnknownKey("(a.top !== b.top ? b.top - a.top : key(a) > key(b))"),
      JS,
    ),
    faulty(
      "the same test twice for unknown keys",
      "repeatedTest",
      byUnknownKey("(key(a) > key(b) ? 1 : key(b) < key(a) ? -1 : 0)"),
      JS,
    ),
    faulty(
      "a test that treats both items alike, and so orders no pair",
      "undirected",
      sorting("(a, b) => (a.due === undefined && b.due === undefined ? -1 : 1)"),
    ),
    faulty(
      "an optional flag that Number turns into NaN",
      "noNumber",
      `declare const rows: { top?: boolean }[];
export const sorted = () => rows.sort((a, b) => Number(b.top) - Number(a.top));`,
    ),
    faulty(
      "a minimum, at the sort that misuses it",
      "noComparator",
      `export const least = (a: number, b: number) => Math.min(a, b);
export const first = (sizes: number[]) => sizes.sort(least)[0];`,
      { line: 2 },
    ),
    faulty(
      "fallbacks without parentheses",
      "looseFallback",
      `export const sorted = (rows) => rows.sort((a, b) => a.n || 0 - b.n || 0);`,
      JS,
    ),
    faulty(
      "a method whose one special value is after itself",
      "tie",
      `export class Limit { constructor(readonly value: number | "none") {}
  compareTo(o: Limit) { return this.value === "none" ? 1 : o.value === "none" ? -1 : this.value - o.value; } }`,
    ),
    faulty(
      "unlisted items that skip the next key",
      "skippedKey",
      sorting(
        "(a, b) => { const i = FIRST.indexOf(a.name), j = FIRST.indexOf(b.name); return i < 0 ? 1 : j < 0 ? -1 : i - j || a.n - b.n; }",
        "",
        'const FIRST = ["x", "y"];',
      ),
    ),
    faulty(
      "an item in place of a sign",
      "oneSign",
      `export const sorted = (rows) => rows.sort((a, b) => (a.n > b.n ? a : b));`,
      JS,
    ),
    faulty(
      "a filter that lets absent keys through",
      "brokenTie",
      `${ITEM} export const sorted = (items: Item[]) => items.filter((item) => item.due === undefined || item.due >= 0).sort(${UNDATED_TIE});`,
    ),
    faulty(
      "a long chain of filters on other fields",
      "oneSided",
      `${ITEM} export function sorted(items: Item[]) { ${"items = items.filter((item) => item.m !== 7);\n".repeat(200)} return items.sort((a, b) => (a.n > b.n ? 1 : 0)); }`,
    ),
    faulty(
      "an optional flag that callers may set to false",
      "bothWays",
      `export const sorted = (items: { top?: boolean; n: number }[]) => items.sort((a, b) => (a.top !== b.top ? (a.top ? -1 : 1) : a.n - b.n));`,
    ),
    faulty("a callback that takes one item", "unreadItem", sorting("(item) => (item.pinned ? -1 : 1)")),
    faulty("a callback that compares its second item with itself", "unreadItem", sorting("(a, b) => b.n - b.n")),
    faulty(
      "two items taken as one pair",
      "unreadItem",
      `export const sorted = (items) => items.sort(([a, b]) => a - b);`,
      JS,
    ),
    faulty("a first key that never ties", "deadKey", sorting("(a, b) => (a.n > b.n ? 1 : -1) || a.m - b.m")),
    faulty(
      "a later key that is joined to one branch",
      "deadKey",
      sorting("(a, b) => (a.n > b.n ? 1 : -1 || a.m - b.m)"),
    ),
    faulty(
      "a helper that never ties before a later key",
      "deadKey",
      sorting(
        "(a, b) => side(a.n, b.n) || side(a.m, b.m)",
        "",
        "const side = (x: number, y: number) => (x < y ? -1 : 1);",
      ),
    ),
    faulty(
      "answers that stay inside forEach",
      "oneSign",
      `export const sorted = (rows, keys) => rows.sort((a, b) => { keys.forEach((key) => { if (a[key] !== b[key]) return a[key] - b[key]; }); return 0; });`,
      JS,
    ),
    ...Object.entries({
      "methods that are not called": "rows.sort((a, b) => a.at.getTime - b.at.getTime)",
      "whole records": "rows.map((row) => ({ n: row.n })).sort((a, b) => a - b)",
      "a member of entries": "Object.entries(rows).sort((a, b) => b.count - a.count)",
      "written words": '["pear", "fig"].sort((a, b) => a - b)',
    }).map(([name, sort]) =>
      faulty(`subtracting ${name}`, "subtraction", `export const sorted = (rows) => ${sort};`, JS),
    ),
    faulty(
      "dates that are told apart by identity",
      "identity",
      `export const sorted = (rows: { at: Date; n: number }[]) => rows.sort((a, b) => (a.at !== b.at ? +a.at - +b.at : a.n - b.n));`,
    ),
    faulty(
      "a difference of times that overflows",
      "overflow",
      `export class Slot { constructor(readonly at: Date) {} compareTo(o: Slot) { return (+this.at - +o.at) | 0; } }`,
      {
        suggestions: [
          {
            messageId: "keepDifference",
            output: `export class Slot { constructor(readonly at: Date) {} compareTo(o: Slot) { return +this.at - +o.at; } }`,
          },
        ],
      },
    ),
    ...[
      ["truncated", "Math.trunc(this.n - o.n)"],
      ["unsigned", "(this.n - o.n) >>> 0"],
    ].map(([messageId, result]) =>
      faulty(`a difference that is ${messageId}`, messageId, ranking(result), {
        suggestions: [{ messageId: "keepDifference", output: ranking("this.n - o.n") }],
      }),
    ),
    faulty(
      "a distance, at the sort that misuses it",
      "noComparator",
      `import { gap } from "./geometry.js";
export const nearest = (points: number[]) => points.sort(gap)[0];`,
      { line: 2, files: { "geometry.ts": "export function gap(a: number, b: number) { return (a - b) ** 2; }" } },
    ),
    faulty(
      "items of a branded type",
      "skippedKey",
      `type Sku = string & { brand: "sku" };
export const sorted = (rows: { sku: Sku; top: boolean }[]) => rows.sort((a, b) => (a.top ? -1 : b.top ? 1 : a.sku.localeCompare(b.sku)));`,
    ),
    faulty(
      "models whose constructor copies a record",
      "skippedKey",
      `export class Row { declare top: boolean; declare n: number; constructor(values: Record<string, unknown>) { Object.assign(this, values); } }
export const sorted = (rows: Row[]) => rows.sort((a, b) => (a.top ? -1 : b.top ? 1 : a.n - b.n));`,
    ),
    faulty(
      "the comparator of a grid that ignores its rows",
      "oneSided",
      `export const columns = [{ field: "n", comparator: (a, b, rowA, rowB) => (a > b ? 1 : 0) }];`,
      { ...JS, surroundings: " " },
    ),
    faulty(
      "an option that only one library has",
      "boolean",
      `export const options = { sortComparer: (a, b) => a.n > b.n };`,
      { ...JS, surroundings: " " },
    ),
    faulty(
      "a library's function that sorts",
      "oneSign",
      `import * as R from "ramda";
export const sorted = (rows) => R.sort(async (a, b) => a.n - b.n, rows);`,
      JS,
    ),
    {
      name: "a sort after a filter that looks at the whole list",
      code: `export const distinct = (numbers: number[]) =>
  numbers.filter((number, index, all) => all.indexOf(number) === index).sort((a, b) => (a > b ? 1 : 0));`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "a sort after a search in another field",
      code: `export const found = (rows: { tags: string[]; rank: number }[], tag: string, from: number) =>
  rows.filter((row) => row.tags.length > from + 5 && row.tags.includes(tag)).sort((a, b) => (a.rank > b.rank ? 1 : 0));`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "untyped names that start with a captured query",
      surroundings: 'const query = "a";',
      filename: "file.js",
      code: `export const sorted = (rows, query) =>
  rows.sort((a, b) => (a.name.startsWith(query) ? -1 : b.name.startsWith(query) ? 1 : a.name.localeCompare(b.name)));`,
      errors: [{ messageId: "skippedKey" }],
    },
    {
      name: "a callback of two items after an untyped select",
      filename: "file.js",
      code: `export const sorted = (table) => table.select("n").sort((a, b) => (a.n > b.n ? 1 : 0));`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "a guard against an optional date",
      code: `export const sorted = (notes: { createdAt?: string }[]) =>
  notes.sort((a, b) => (!a.createdAt || !b.createdAt ? 0 : new Date(a.createdAt).getTime() - new Date(b.createdAt).getTime()));`,
      errors: [{ messageId: "brokenTie" }],
    },
    {
      name: "entries whose value decides early",
      code: `export const emptyLast = (counts: Map<string, number>) =>
  [...counts].sort(([a, x], [b, y]) => (x === 0 ? 1 : y === 0 ? -1 : a.localeCompare(b)));`,
      errors: [{ messageId: "skippedKey" }],
    },
    {
      name: "several items of one role",
      code: `export const adminsFirst = (users: { role: "admin" | "member"; name: string }[]) =>
  users.sort((a, b) => (a.role === "admin" ? -1 : b.role === "admin" ? 1 : a.name.localeCompare(b.name)));`,
      errors: [{ messageId: "skippedKey" }],
    },
    {
      name: "several items under a parent with the id 0",
      code: `export const rootsFirst = (nodes: { parentId: number; rank: number }[]) =>
  nodes.sort((a, b) => (a.parentId === 0 ? -1 : b.parentId === 0 ? 1 : a.rank - b.rank));`,
      errors: [{ messageId: "skippedKey" }],
    },
    {
      name: "a boolean from the sorter of a table's column",
      surroundings: " ",
      filename: "file.js",
      code: `export const cols = [{ dataIndex: "name", sorter: (a, b) => a.name > b.name }];`,
      errors: [{ messageId: "boolean" }],
    },
    {
      name: "subtracting texts whose case was folded",
      filename: "file.js",
      code: `export const f = (l) => l.sort((a, b) => a.name.toLowerCase() - b.name.toLowerCase());`,
      errors: [{ messageId: "subtraction" }],
    },
    {
      name: "a library's predicate given to a sort",
      filename: "file.js",
      code: `import semver from "semver";
export const ascending = (versions) => versions.sort(semver.gt);`,
      errors: [{ messageId: "noComparator" }],
    },
    {
      name: "a boolean default that is replaced on one path only",
      surroundings: " ",
      filename: "file.js",
      code: `export function sortAll(items, descending) {
  let compare = (a, b) => a > b;
  if (descending) compare = (a, b) => b - a;
  return items.sort(compare);
}`,
      errors: [{ messageId: "boolean" }],
    },
    {
      name: "a key in place of a comparator on an untyped receiver",
      filename: "file.js",
      code: `export function byRank(items) { return items.sort((item) => item.rank()); }`,
      errors: [{ messageId: "unreadItem" }],
    },
    {
      name: "a comparator that is assigned later",
      code: `export let rank = (a: { n: number }, b: { n: number }) => a.n - b.n;
rank = (a, b) => (a.n < b.n ? 1 : 0);
export const sorted = (items: { n: number }[]) => items.sort(rank);`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "a comparator in useCallback",
      surroundings: "// The callback is lifted out of its hook.",
      code: `declare function useCallback<T>(callback: T, inputs: unknown[]): T;
export function useSorted(items: { n: number }[]) {
  const rank = useCallback((a: { n: number }, b: { n: number }) => (a.n > b.n ? 1 : 0), []);
  return items.sort(rank);
}`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "an entry of a table of sorters",
      code: `type User = { name: string; age: number };
const SORTS = { name: (a: User, b: User) => (a.name > b.name ? 1 : 0), age: (a: User, b: User) => a.age - b.age };
export const sorted = (users: User[], key: "name" | "age") => users.sort(SORTS[key]);
export const { name } = SORTS;`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "an asynchronous callback",
      filename: "file.js",
      code: `export const sorted = (files, sizeOf) => files.sort(async (a, b) => (await sizeOf(a)) - (await sizeOf(b)));`,
      errors: [{ messageId: "oneSign" }],
    },
    {
      name: "no negative answer, with keys from a library",
      surroundings: "const dayjs = (day) => ({ day, isAfter: (other) => day > other.day });",
      code: `import dayjs from "dayjs";
export const sorted = (items: { day: string }[]) => items.sort((a, b) => (dayjs(a.day).isAfter(dayjs(b.day)) ? 1 : 0));`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "a dropped result that rests on two unknown functions",
      filename: "file.js",
      code: `import { translate, labelOf } from "./missing.js";
export const sorted = (items) => items.sort((a, b) => { translate(labelOf(a)).localeCompare(translate(labelOf(b))); });`,
      errors: [{ messageId: "oneSign" }],
    },
    {
      name: "a verdict on the results of two unknown functions",
      filename: "file.js",
      code: `import { translate, labelOf } from "./missing.js";
export const sorted = (items) => items.sort((a, b) => translate(labelOf(a)) > translate(labelOf(b)));`,
      errors: [{ messageId: "oneSign" }],
    },
    {
      name: "the sorter of a table's column",
      code: `export function sorter(a: { name: string }, b: { name: string }) { return a.name > b.name ? 1 : 0; }`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "an argument whose type names a comparator",
      code: `type Comparator<T> = (a: T, b: T) => number;
const sorted = <T,>(items: T[], by: Comparator<T>) => [...items].sort(by);
export const run = (items: { n: number }[]) => sorted(items, (a, b) => (a.n > b.n ? 1 : 0));`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "the comparator of a heap",
      code: `declare class Heap<T> { constructor(compare: (a: T, b: T) => number); }
export const make = () => new Heap<{ n: number }>((a, b) => (a.n > b.n ? 1 : 0));`,
      errors: [{ messageId: "oneSided" }],
    },
    {
      name: "a named callback of a borrowed sort",
      code: `function rank(a: { n: number }, b: { n: number }) { return a.n > b.n ? 1 : 0; }
export const run = (items: ArrayLike<{ n: number }>) => Array.prototype.sort.call(items, rank);`,
      errors: [{ messageId: "oneSided" }],
    },
    faulty(
      "an optional key that is tested on one side only",
      "noNumber",
      `export const compareDue = (a: { due?: number }, b: { due?: number }) =>
  // @ts-expect-error possibly undefined
  a.due === undefined ? 1 : a.due - b.due;`,
    ),
    faulty(
      "a sort that is borrowed from Array",
      "oneSided",
      `export const order = (items: ArrayLike<number>) => Array.prototype.sort.call(items, (a: number, b: number) => (a > b ? 1 : 0));`,
    ),
    faulty(
      "numerals by value and other text by spelling",
      "cycle",
      `const DIGITS = /^\\d+$/;
export const compareTags = (a: string, b: string) => (DIGITS.test(a) && DIGITS.test(b) ? +a - +b : a < b ? -1 : a > b ? 1 : 0);`,
    ),
    faulty(
      "dates that are subtracted as text",
      "subtraction",
      `export const feed = (posts: { published: string }[]) => posts.sort((a, b) => (b.published as any) - (a.published as any));`,
    ),
    faulty(
      "Infinity minus Infinity before the next key",
      "noNumber",
      `type Chore = { due: number | null; title: string };
export function compareChores(a: Chore, b: Chore) { const gap = (a.due ?? Infinity) - (b.due ?? Infinity);
  return gap !== 0 ? gap : a.title.localeCompare(b.title); }`,
    ),
    faulty(
      "a rank table that lacks a member of the union",
      "noNumber",
      `type Item = { level: "error" | "warning" | "hint" };
const RANK: Record<string, number> = { error: 0, warning: 1 };
export const compareItems = (a: Item, b: Item) => RANK[a.level] - RANK[b.level];`,
    ),
    faulty("never negative", "oneSided", sorting("(a, b) => (a.n > b.n ? 1 : 0)"), {
      data: {
        subject: "This comparator",
        values: "a = { n: 1, … } and b = { n: 0, … }",
        evidence: "compare(a, b) is 1 but compare(b, a) is 0",
      },
    }),
    faulty("a boolean", "boolean", `export const sorted = (items) => items.sort((a, b) => a.n > b.n);`, JS),
    faulty("no return", "noNumber", `export const sorted = (items) => items.sort((a, b) => { a.n - b.n; });`, JS),
    faulty(
      "a missing branch",
      "noNumber",
      `export const sorted = (items) => items.sort((a, b) => { if (a.n > b.n) return 1; });`,
      JS,
    ),
    faulty("chance", "random", sorting("() => 0.5 - Math.random()")),
    faulty("a pinned group that skips the next key", "skippedKey", sorting(`(a, b) => { ${PINNED_FIRST} }`)),
    faulty(
      "an absent key that skips the next key",
      "skippedKey",
      sorting("(a, b) => (a.due === undefined ? 1 : b.due === undefined ? -1 : a.due - b.due || a.n - b.n)"),
    ),
    faulty(
      "a second key that is not only for ties",
      "bothWays",
      sorting("(a, b) => (a.n < b.n ? -1 : a.m < b.m ? -1 : 1)"),
    ),
    faulty("an absent key that ties with all", "brokenTie", sorting("(a, b) => (a.due && b.due ? a.due - b.due : 0)")),
    faulty(
      "an optional chain that ties with all",
      "brokenTie",
      `export const sorted = (items: { name?: string }[]) => items.sort((a, b) => (b.name === undefined ? 0 : (a.name?.localeCompare(b.name) ?? 0)));`,
    ),
    faulty("a tolerance", "brokenTie", sorting("(a, b) => (Math.abs(a.n - b.n) < 0.5 ? 0 : a.n - b.n)")),
    faulty(
      "a key that only some pairs use",
      "cycle",
      sorting("(a, b) => (a.pinned && b.pinned ? b.n - a.n : a.n - b.n)"),
    ),
    faulty(
      "numbers for some pairs and text for others",
      "cycle",
      `export const sorted = (names: string[]) =>
      names.sort((a, b) => (isNaN(+a) || isNaN(+b) ? a.localeCompare(b) : +a - +b));`,
    ),
    faulty(
      "one value of a captured flag",
      "oneSided",
      sorting("(a, b) => (descending ? (a.n < b.n ? 1 : 0) : a.n - b.n)", ", descending: boolean"),
      { surroundings: "const descending = true;" },
    ),
    faulty(
      "one unknown predicate",
      "skippedKey",
      `export const sorted = (items: { n: number; isDir(): boolean }[]) => items.sort((a, b) => (a.isDir() ? -1 : b.isDir() ? 1 : a.n - b.n));`,
    ),
    faulty(
      "a tie in compareTo",
      "tie",
      `export class Rank { constructor(readonly n: number) {} compareTo(o: Rank) { return this.n < o.n ? -1 : 1; } }`,
    ),
    faulty(
      "an infinite instance",
      "noNumber",
      `export class Limit { constructor(readonly n: number) {} static readonly INFINITE = new Limit(Infinity); compareTo(o: Limit) { return this.n - o.n; } }`,
    ),
    faulty(
      "a static compare",
      "oneSided",
      `export class Rank { constructor(readonly n: number) {} static compare(a: Rank, b: Rank) { return a.n < b.n ? -1 : b.n > a.n ? 1 : 0; } }`,
    ),
    faulty(
      "a named callback once, however often it is used",
      "skippedKey",
      `${ITEM}
      export function urgency(a: Item, b: Item) { ${PINNED_FIRST} }
      export const twice = (p: Item[], q: Item[]) => [p.sort(urgency), q.toSorted(urgency), p.sort((a, b) => -urgency(a, b))];`,
      { line: 3 },
    ),
    faulty(
      "a callback that only another file sorts with",
      "skippedKey",
      `${ITEM} export function urgency(a: Item, b: Item) { ${PINNED_FIRST} }`,
      {
        files: {
          "use.ts": `import { urgency, type Item } from "./file.js"; export const sorted = (items: Item[]) => items.sort(urgency);`,
        },
      },
    ),
    faulty(
      "a factory's callbacks once",
      "oneSided",
      `${ITEM} const on = (key: "n" | "m") => (a: Item, b: Item) => (a[key] > b[key] ? 1 : 0);
      export const twice = (items: Item[]) => [items.sort(on("n")), items.sort(on("m"))];`,
    ),
    faulty("ties under the option", "tie", sorting("(a, b) => (a.name < b.name ? -1 : 1)"), TIES),
    faulty("NaN under the option", "noNumber", sorting("(a, b) => a.n - b.n"), { options: [{ nan: true }] }),
    faulty("one sign for every difference", "undirected", sorting("(a, b) => (a.n === b.n ? 0 : -1)")),
    faulty(
      "a group by the very key that is sorted by",
      "skippedKey",
      sorting('(a, b) => (a.name.startsWith("a") ? -1 : b.name.startsWith("a") ? 1 : a.name.localeCompare(b.name))'),
    ),
    faulty(
      "names that are subtracted",
      "subtraction",
      `export const sorted = (people) => people.sort((a, b) => a.lastName - b.lastName);`,
      JS,
    ),
    faulty(
      "bytes compared up to the first one's length",
      "oneSided",
      `export function compareKeys(a: Uint8Array, b: Uint8Array) {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return 0; }`,
    ),
    faulty(
      "a compareTo that only tells that two differ",
      "undirected",
      `export class Rank { constructor(readonly n: number) {} compareTo(o: Rank) { return this.n === o.n ? 0 : 1; } }`,
    ),
    faulty(
      "a method of a class that a compiled decorator reassigns",
      "oneSided",
      `const decorate = (target) => target;
  let Rank = class Rank { constructor(n) { this.n = n; } compareTo(o) { return this.n > o.n ? 1 : 0; } };
  Rank = decorate(Rank); export { Rank };`,
      JS,
    ),
  ],
});
