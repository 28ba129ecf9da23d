import rule from "../../src/rules/no-reference-lookup.js";
import { testAdvice } from "../support/advice.js";
import { marked, MONEY, TREE, VECTOR } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

const invalid = [
  marked(
    "the key of an object from an earlier run",
    `${MONEY}export class Row { constructor(readonly price: Money) {} }
export class Table { private rows: Row[] = [];
  update(prices: Money[]) { const shown = new Set(prices); for (const price of prices) this.rows.push(new Row(price)); return this.rows.filter((row) => shown.has(row.price)); } }`,
    "byIdentity",
  ),
  marked(
    "a key that is given a name first",
    `(rows: { day: Date }[], notes: Map<Date, string>) => rows.map((row) => { const day = row.day; return notes.get(day); })`,
    "byIdentity",
  ),

  {
    name: "dates that a loop reads from a list",
    code: `export function days(times: number[]) {
  const seen = new Set<Date>();
  for (let index = 0; index < times.length; index++) seen.add(new Date(times[index]));
  return seen.size;
}`,
    errors: [{ messageId: "duplicates" }],
  },
  {
    name: "removing duplicates from records that were just made",
    code: `export const f = (xs: { id: number; n: string }[]) => [...new Set(xs.map((x) => ({ id: x.id })))];`,
    errors: [{ messageId: "duplicates" }],
  },
  {
    name: "a generic helper that removes duplicates",
    code: `const unique = <T,>(items: readonly T[]) => [...new Set(items)];
export const days = (all: Date[]) => unique(all);`,
    errors: [{ messageId: "throughHelper" }],
  },
  {
    name: "a subclass that keeps the native search",
    code: `class Counted<K, V> extends Map<K, V> { reads = 0; }
const sizes: Map<{ family: string }, number> = new Counted();
export const sizeOf = (family: string) => sizes.get({ family });`,
    errors: [{ messageId: "fresh" }],
  },
  marked(
    "a class that is also constructed outside its pool",
    `export class Version { constructor(readonly n: number) {} equals(other: Version) { return this.n === other.n; } }
const pool = new Map<number, Version>();
export function versionOf(n: number) { let found = pool.get(n); if (!found) { found = new Version(n); pool.set(n, found); } return found; }
export const FIRST = new Version(1);
export const find = (notes: Map<Version, string>, version: Version) => «notes.get(version)»;`,
    "byIdentity",
  ),
  marked(
    "a slice of bytes",
    `(cache: Map<Uint8Array, string>, packet: Uint8Array) => «cache.get(packet.slice(0, 4))»`,
    "fresh",
  ),
  marked(
    "ids in an array",
    `import { ObjectId } from "mongodb";
(ids: ObjectId[], id: ObjectId) => «ids.includes(id)»`,
    "byIdentity",
    { searchByValue: "ids.some((item) => item.equals(id))" },
    {
      data: {
        method: "includes",
        objects: "`ObjectId` objects",
        advice: "Write `ids.some((item) => item.equals(id))`",
      },
    },
  ),
  marked("the position of a date", `(days: readonly Date[], item: Date) => «days.indexOf(item)» >= 0`, "byIdentity", {
    searchByValue: "days.findIndex((each) => each.getTime() === item.getTime())",
  }),
  marked(
    "an optional array of nullable values",
    `${MONEY}(a: (Money | null)[] | undefined, b: Money) => «a?.includes(b)»`,
    "byIdentity",
    { searchByValue: "a?.some((item) => item !== null && item.equals(b))" },
  ),
  marked("a start index, which `some` lacks", `(days: Date[], day: Date) => days.includes(day, 1)`, "byIdentity"),
  marked(
    "a narrowed property, which a callback would widen",
    `(days: Date[], row: { day?: Date }) => row.day && «days.includes(row.day)»`,
    "byIdentity",
    { searchByValue: "days.some((item) => item.getTime() === row.day?.getTime())" },
  ),
  marked(
    "a set of holidays",
    `const holidays = new Set([0, 1].map((n) => new Date(n)));
(day: Date) => holidays.has(day)`,
    "byIdentity",
  ),
  marked(
    "a cache, once for `has` and `get`",
    `import { ObjectId } from "mongodb";
(cache: Map<ObjectId, string>, id: ObjectId) => { if (!cache.has(id)) cache.set(id, ""); return cache.get(id); }`,
    "byIdentity",
  ),
  marked(
    "counting by day",
    `(rows: { day: Date }[], n: Map<Date, number>) => { for (const { day } of rows) n.set(day, (n.get(day) ?? 0) + 1); }`,
    "byIdentity",
  ),
  marked(
    "removing duplicates by position",
    `(days: Date[]) => days.filter((day, i) => «days.indexOf(day)» === i)`,
    "byIdentity",
    { searchByValue: "days.findIndex((item) => item.getTime() === day.getTime())" },
  ),
  marked("a construction", `${MONEY}(prices: Money[]) => prices.includes(new Money(5))`, "fresh"),
  marked("a tuple", `(tiles: Map<[number, number], string>, x: number) => tiles.get([x, x])`, "fresh"),
  marked(
    "a tuple in a constant",
    `(seen: Set<number[]>, x: number) => { const cell = [x, x]; if (!seen.has(cell)) seen.add(cell); }`,
    "fresh",
  ),
  marked(
    "a record in JavaScript",
    `const rows = [{ id: 1 }];
export const has = (id) => rows.includes({ id });`,
    "fresh",
    {},
    { filename: "file.js" },
  ),
  marked(
    "a set made to remove duplicates",
    `import { ObjectId } from "mongodb";
(posts: { author: ObjectId }[]) => [...new Set(posts.map((post) => post.author))]`,
    "duplicates",
  ),
  marked("a set of tuples", `(cells: { x: number }[]) => new Set(cells.map(({ x }) => [x, x])).size`, "duplicates"),
  marked(
    "a set filled in a loop",
    `(rows: { day: Date }[]) => { const days = new Set<Date>(); for (const row of rows) days.add(row.day); return days.size; }`,
    "duplicates",
  ),
  marked(
    "one row for each id",
    `import { ObjectId } from "mongodb";
(rows: { id: ObjectId }[]) => [...new Map(rows.map((row) => [row.id, row])).values()]`,
    "duplicates",
  ),
  marked(
    "counting by tuple",
    `(n: Map<number[], number>, x: number) => { const cell = [x, x]; n.set(cell, (n.get(cell) ?? 0) + 1); }`,
    "fresh",
  ),
  marked(
    "a record in an untyped list",
    `export const has = (rows, id) => rows.includes({ id });`,
    "fresh",
    {},
    { filename: "file.js" },
  ),
  marked(
    "a set of dates from an untyped list",
    `export const days = (texts) => new Set(texts.map((text) => new Date(text)));`,
    "duplicates",
    {},
    { filename: "file.js" },
  ),
  marked("grouping", `(rows: { day: Date }[]) => Map.groupBy(rows, (row) => row.day)`, "duplicates"),
  marked(
    "lodash's uniq",
    `import { uniq } from "lodash";
(days: Date[]) => uniq(days)`,
    "duplicates",
    {},
    { files: { "node_modules/@types/lodash/index.d.ts": "export function uniq<T>(items: T[]): T[];" } },
  ),
  marked(
    "a generic cache",
    `class Cache<K> {
  rows = new Map<K, string>();
  read(key: K) { return this.rows.get(key); }
}
(cache: Cache<Date>, day: Date) => cache.read(day)`,
    "throughHelper",
  ),
  marked(
    "untyped parameters whose callers pass ids",
    `import { ObjectId } from "bson";
function isMember(ids, id) { return ids.includes(id); }
export const h = (raw, me) => isMember(raw.map((x) => new ObjectId(x)), new ObjectId(me));`,
    "byIdentity",
    {},
    { filename: "file.js" },
  ),
  marked(
    "a generic helper that removes duplicates by position",
    `function dedupe<T>(xs: T[]): T[] { return xs.filter((x, i) => xs.indexOf(x) === i); }
export const f = (ds: Date[]) => dedupe(ds);`,
    "throughHelper",
  ),
  marked(
    "a generic helper that collects what it has not seen",
    `function dedupe<T>(xs: T[]): T[] { const out: T[] = []; for (const x of xs) if (out.indexOf(x) === -1) out.push(x); return out; }
export const f = (ds: Date[]) => dedupe(ds);`,
    "throughHelper",
  ),
  marked(
    "new records for a generic helper",
    `function dedupe<T>(xs: T[]): T[] { return xs.filter((x, i) => xs.indexOf(x) === i); }
export const f = (rows: { a: string; b: number }[]) => dedupe(rows.map((r) => ({ label: r.a, value: r.b })));`,
    "throughHelper",
  ),
  marked(
    "a helper that is given to filter",
    `function onlyUnique(v, i, self) { return self.indexOf(v) === i; }
export const f = (ts) => ts.map((t) => new Date(t)).filter(onlyUnique);`,
    "byIdentity",
    {},
    { filename: "file.js" },
  ),
  marked(
    "new records that are filtered by position",
    `export const f = (rows) => rows.map((r) => ({ label: r.a, value: r.a })).filter((x, i, all) => all.indexOf(x) === i);`,
    "duplicates",
    {},
    { filename: "file.js" },
  ),
  marked(
    "a set filled with a helper's new records",
    `function toTag(s: string) { return { name: s.trim(), color: "red" }; }
export function f(xs: string[]) { const tags = new Set<{ name: string }>(); for (const x of xs) tags.add(toTag(x)); return [...tags]; }`,
    "duplicates",
  ),
  marked(
    "a key from a method that builds it",
    `export class T { private seen = new Set<{ x: number; y: number }>(); private cell(x: number, y: number) { return { x, y }; } visit(x: number, y: number) { if (this.seen.has(this.cell(x, y))) return; this.seen.add(this.cell(x, y)); } }`,
    "fresh",
  ),
  marked(
    "new instances in a set that is only spread",
    `class Dep { constructor(readonly name: string, readonly version: string) {} }
export const f = (xs: string[]) => [...new Set(xs.map((x) => new Dep(x, "1")))];`,
    "duplicates",
  ),
  marked(
    "a new date in an untyped list",
    `export const f = (holidays, t) => holidays.includes(new Date(t));`,
    "fresh",
    {},
    { filename: "file.js" },
  ),
  marked(
    "a tuple in an untyped list",
    `export const f = (snake, x, y) => snake.includes([x, y]);`,
    "fresh",
    {},
    { filename: "file.js" },
  ),
  marked(
    "untyped data in a list of ids",
    `import { ObjectId } from "bson";
export const f = (list: ObjectId[], req: any) => list.includes(req.user._id);`,
    "byIdentity",
  ),
  marked(
    "lodash's uniqBy with a date as the key",
    `import _ from "lodash";
export const f = (rows: { at: Date }[]) => _.uniqBy(rows, (r) => r.at);`,
    "duplicates",
  ),
  marked(
    "lodash's differenceBy with the name of an id",
    `import { ObjectId } from "bson";
import { differenceBy } from "lodash";
export const f = (a: { _id: ObjectId }[], b: { _id: ObjectId }[]) => differenceBy(a, b, "_id");`,
    "duplicates",
  ),
  marked(
    "a key function that gives dates",
    `function groupBy<T, K>(xs: T[], key: (x: T) => K) { const m = new Map<K, T[]>(); for (const x of xs) { const k = key(x); const g = m.get(k); if (g) g.push(x); else m.set(k, [x]); } return m; }
export const f = (rows: { day: Date }[]) => groupBy(rows, (r) => r.day);`,
    "throughHelper",
  ),
  marked(
    "a key function that gives tuples",
    `function uniqBy<T>(xs: T[], key: (x: T) => unknown) { const seen = new Set(); return xs.filter((x) => { const k = key(x); return !seen.has(k) && seen.add(k); }); }
export const f = (rows: { a: string; b: string }[]) => uniqBy(rows, (r) => [r.a, r.b]);`,
    "throughHelper",
  ),
  marked(
    "one report for all uses of a Map",
    `import { ObjectId } from "bson";
export class P { private m = new Map<ObjectId, string>(); put(k: ObjectId, v: string) { this.m.set(k, v); } get(k: ObjectId) { return this.m.get(k); } has(k: ObjectId) { return this.m.has(k); } del(k: ObjectId) { this.m.delete(k); } n() { return this.m.size; } }`,
    "byIdentity",
  ),
  marked(
    "one report for a Map that is passed on",
    `import { ObjectId } from "bson";
function look(m: Map<ObjectId, string>, k: ObjectId) { return m.get(k); }
export function f(rows: { id: ObjectId; n: string }[], a: ObjectId, b: ObjectId) { const m = new Map(rows.map((r) => [r.id, r.n])); return m.has(a) ? look(m, b) : ""; }`,
    "byIdentity",
  ),
  marked(
    "a Map whose keys exist nowhere else",
    `export class Board { private cells = new Map<{ x: number; y: number }, string>(); put(x: number, y: number, v: string) { this.cells.set({ x, y }, v); } at(p: { x: number; y: number }) { return this.cells.get(p); } }`,
    "sealed",
  ),
  marked(
    "new tuples in a set of visited cells",
    `export function f(start: [number, number]) { const seen = new Set<[number, number]>([start]); const q = [start]; while (q.length) { const [x, y] = q.pop()!; for (const n of [[x + 1, y], [x, y + 1]] as [number, number][]) { if (seen.has(n)) continue; seen.add(n); q.push(n); } } }`,
    "duplicates",
  ),
  marked(
    "a new key for a WeakMap",
    `const cache = new WeakMap<object, number>();
export const f = (a: number) => cache.get({ a });`,
    "fresh",
  ),
  marked(
    "the ids of two lists",
    `import { ObjectId } from "bson";
interface U { _id: ObjectId }
export function f(old: U[], next: U[]) { const m = new Set(old.map((u) => u._id)); return next.filter((p) => !m.has(p._id)); }`,
    "byIdentity",
  ),
  marked(
    "a field's set of new records that is listed",
    `function toLoc(p: string) { return { path: p, line: 1 }; }
export class C { private locs = new Set<{ path: string; line: number }>(); add(p: string) { this.locs.add(toLoc(p)); } all() { return Array.from(this.locs); } }`,
    "duplicates",
  ),
  marked(
    "a helper that makes a record or nothing",
    `function parse(s: string) { if (!s) return null; return { name: s }; }
export function f(xs: string[]) { const s = new Set<{ name: string }>(); for (const x of xs) { const p = parse(x); if (p) s.add(p); } return [...s]; }`,
    "duplicates",
  ),
  marked(
    "a generic helper that joins two lists",
    `function merge<T>(a: T[], b: T[]) { return [...new Set([...a, ...b])]; }
export const f = (a: Date[], b: Date[]) => merge(a, b);`,
    "throughHelper",
  ),
];

testRule("no-reference-lookup", rule, {
  ruledOut: [
    {
      name: "a set of new records of which a test is only asked",
      code: `export function arePrivate(hosts: string[]) {
  const found = new Set<{ host: string }>();
  for (const host of hosts) found.add({ host });
  return Array.from(found).every(({ host }) => host.startsWith("10."));
}`,
    },
    {
      name: "a method that only shares its name with a helper",
      code: `${MONEY}export class Purse { add(coin: Money) { return coin.cents; } }
export function axis(keys: any) { keys.add = (key: any) => keys.indexOf(key); }
export const pay = (purse: Purse, coin: Money) => purse.add(coin);`,
    },
    {
      name: "a set of records that serves as a list",
      code: `export function run(names: string[]) { const steps = new Set<{ name: string }>(); for (const name of names) steps.add({ name }); for (const step of steps) console.log(step); }`,
    },
    {
      name: "new records that are also kept under their names",
      code: `export function group(names: string[], byName: Map<string, object>) { const all = []; for (const name of names) { const one = { name }; all.push(one); byName.set(name, one); } return [...new Set(all)]; }`,
    },
    {
      name: "a list of primitives that is declared wider",
      code: `export function isBlank(value: Date | string | null) {
  const blanks: (Date | string | null)[] = [null, ""];
  return blanks.includes(value);
}`,
    },
    {
      name: "dates that a loop counts up",
      code: `export function months(year: number) {
  const totals = new Map<Date, number>();
  for (let month = 0; month < 12; month++) totals.set(new Date(year, month, 1), 0);
  return [...totals];
}`,
    },
    {
      name: "keys that another method lists",
      code: `export class G {
  m = new Map<Date, number[]>();
  days() {
    return [...this.m.keys()];
  }
  total() {
    return this.days().map((d) => this.m.get(d)!.length);
  }
}`,
    },
    {
      name: "a Map that an earlier callback filled from the same list",
      code: `export function f(days: Date[]) {
  const m = new Map<Date, number>();
  days.forEach((d) => m.set(d, 1));
  return days.map((d) => m.get(d));
}`,
    },
    {
      name: "a buffer that is given back to its pool",
      code: `export class S {
  live = new Set<Buffer>();
  acquire() {
    const b = Buffer.alloc(9);
    this.live.add(b);
    return b;
  }
  release(b: Buffer) {
    if (!this.live.has(b)) throw new Error("not from this pool");
    this.live.delete(b);
  }
}`,
    },
    {
      name: "a result that is kept for each buffer",
      code: `declare function crc(b: Buffer): number;
export function zip(es: { data: Buffer }[]) {
  const crcs = new Map<Buffer, number>();
  for (const e of es) {
    let c = crcs.get(e.data);
    if (c === undefined) {
      c = crc(e.data);
      crcs.set(e.data, c);
    }
    console.log(c);
  }
}`,
    },
    {
      name: "a generic helper that is told how to compare",
      code: `const unique = <T,>(items: T[], keyOf?: (item: T) => number) => (keyOf ? [...new Map(items.map((item) => [keyOf(item), item])).values()] : [...new Set(items)]);
export const days = (all: Date[]) => unique(all, Number);`,
    },
    {
      name: "the objects that a deep copy has met",
      code: `export function copy(value: any, copies = new Map<any, any>()): any { if (value instanceof Date && copies.has(value)) return copies.get(value); return value; }`,
    },
    {
      name: "a subclass with its own search, declared as its base",
      code: `class ByText<K, V> extends Map<K, V> { override get(key: K) { return [...this].find(([k]) => JSON.stringify(k) === JSON.stringify(key))?.[1]; } }
const sizes: Map<{ family: string }, number> = new ByText();
export const sizeOf = (family: string) => sizes.get({ family });`,
    },
    {
      name: "a field that is documented as a Map and holds another class",
      filename: "file.js",
      code: `import { ValueMap } from "./missing.js";
export class Fonts {
  constructor() {
    /** @type {Map<{ family: string }, number>} */
    this.sizes = new ValueMap();
  }
  sizeOf(family) { return this.sizes.get({ family }); }
}`,
    },
    {
      name: "a clean-up that looks for the key which its function goes on to store",
      code: `declare function onClose(action: () => void): void;
export function open(timers: Map<Date, number>, day: Date) {
  onClose(() => timers.delete(day));
  timers.set(day, 1);
}`,
    },
    {
      name: "a class that only a pool constructs",
      code: `export class Version { constructor(readonly n: number) {} equals(other: Version) { return this.n === other.n; } }
const pool = new Map<number, Version>();
export function versionOf(n: number) { let found = pool.get(n); if (!found) { found = new Version(n); pool.set(n, found); } return found; }
export const find = (notes: Map<Version, string>, version: Version) => notes.get(version);`,
    },
    {
      name: "keys that were stored from the searched list",
      code: `(days: Date[], texts: string[]) => { const byText = new Map<string, Date>();
  for (const text of texts) for (const day of days) byText.set(text, day);
  return [...byText.values()].sort((a, b) => days.indexOf(a) - days.indexOf(b)); }`,
    },
    {
      name: "a set of records that serves as a queue",
      code: `(jobs: { id: string }[]) => { const queue = new Set<[object, null]>(); for (const job of jobs) queue.add([job, null]); return queue; }`,
    },
    {
      name: "new instances in a set that is only handed on",
      code: `${MONEY}(all: number[]) => { const prices = new Set<Money>(); for (const n of all) prices.add(new Money(n)); return prices; }`,
    },
    { name: "primitive keys", code: `(ids: string[], user: { id: string }) => ids.includes(user.id)` },
    { name: "objects without an equality", code: `(seen: Set<object>, row: { id: string }) => seen.has(row)` },
    { name: "a set that tracks objects of any kind", code: `(seen: Set<object>, day: Date) => seen.has(day)` },
    { name: "a weak collection", code: `(notes: WeakMap<Date, string>, day: Date) => notes.get(day)` },
    {
      name: "a collection that goes by value",
      code: `import { List, Map } from "immutable";
(days: List<Date>, day: Date) => days.includes(day)`,
    },
    {
      name: "a subclass that overrides the search",
      code: `class Days extends Set<Date> { has(day: Date) { return [...this].some((d) => +d === +day); } }
(days: Days, day: Date) => days.has(day)`,
    },
    { name: "a client whose `get` takes options", code: `(api: { get(query: object): void }) => api.get({ page: 1 })` },
    {
      name: "bytes in a buffer",
      code: `/// <reference types="node" />
(data: Buffer) => data.indexOf(Buffer.from("ab"))`,
    },
    {
      name: "an array in a Mongoose document",
      code: `import type { HydratedDocument, Types } from "mongoose";
(user: HydratedDocument<{ friends: Types.ObjectId[] }>, id: Types.ObjectId) => user.friends.includes(id)`,
    },
    {
      name: "an index by a property of the same rows",
      code: `(rows: { day: Date }[]) => { const by = new Map(rows.map((r) => [r.day, r])); return rows.map((row) => by.get(row.day)); }`,
    },
    {
      name: "an object that registers itself",
      code: `(all: Set<object>) => { const job = { start() { all.add(this); return true; } }; job.start(); return all.has(job); }`,
    },
    {
      name: "a map's own keys",
      code: `(rows: Map<Date, string>) => { for (const day of rows.keys()) rows.get(day); }`,
    },
    {
      name: "a map's own entries",
      code: `(rows: Map<Date, string>) => { for (const [day] of rows) rows.delete(day); }`,
    },
    {
      name: "the key in a map's forEach",
      code: `(rows: Map<Date, string>) => rows.forEach((_text, day) => rows.delete(day))`,
    },
    {
      name: "an element found in the same array",
      code: `(days: Date[]) => { const day = days.find((d) => d.getDay() === 0)!; return days.indexOf(day); }`,
    },
    {
      name: "a subset of the same array",
      code: `(days: Date[]) => { const open = new Set(days.filter((d) => d.getDay() > 0)); return days.map((d) => open.has(d)); }`,
    },
    {
      name: "an index of the same array",
      code: `(days: Date[]) => { const rank = new Map(days.map((d, i) => [d, i])); return days.map((d) => rank.get(d)); }`,
    },
    {
      name: "the object that was just stored",
      code: `(busy: Set<Date>, day: Date) => { busy.add(day); return () => busy.delete(day); }`,
    },
    {
      name: "a new object after it was stored",
      code: `(rows: Map<object, number>) => { const key = {}; rows.set(key, 1); return rows.get(key); }`,
    },
    { name: "a set of listed constants", code: `(a: Date, b: Date) => new Set([a, b])` },
    { name: "a copy of a set", code: `(days: Set<Date>) => new Set(days)` },
    { name: "a log by time", code: `(log: Map<Date, string>) => log.set(new Date(), "opened")` },
    { name: "a set of plain records", code: `(rows: Set<object>) => rows.add({ id: 1 })` },
    {
      name: "a generic cache with primitive keys",
      code: `class Cache<K> {
  rows = new Map<K, string>();
  read(key: K) { return this.rows.get(key); }
}
(cache: Cache<string>, id: string) => cache.read(id)`,
    },
    {
      name: "a generic cache that handles objects",
      code: `class Cache<K> {
  rows = new Map<unknown, string>();
  read(key: K) { return typeof key === "object" ? this.rows.get(String(key)) : this.rows.get(key); }
}
(cache: Cache<Date>, day: Date) => cache.read(day)`,
    },
    {
      name: "a project's own `uniq`",
      code: `declare function uniq<T>(items: T[]): T[];
(days: Date[]) => uniq(days)`,
    },
    {
      name: "lodash's without for an item of the list",
      code: `import _ from "lodash";
export const f = (a: Date[]) => _.without(a, a[0]);`,
    },
    {
      name: "lodash's difference from a part of the list",
      code: `import _ from "lodash";
export const f = (a: Date[]) => { const past = a.filter((d) => +d < 5); return _.difference(a, past); };`,
    },
    {
      name: "a key function that gives numbers",
      code: `function groupBy<T, K>(xs: T[], key: (x: T) => K) { const m = new Map<K, T[]>(); for (const x of xs) { const k = key(x); const g = m.get(k); if (g) g.push(x); else m.set(k, [x]); } return m; }
export const f = (rows: Date[]) => groupBy(rows, (r) => r.getDay());`,
    },
    {
      name: "a set of records that come and go",
      code: `export class Q { private ps = new Set<{ x: number; y: number }>(); spawn(x: number) { this.ps.add({ x, y: 0 }); } tick() { for (const p of [...this.ps]) p.y++; } }`,
    },
    {
      name: "a set of promises",
      code: `export async function f(xs: string[]) { const running = new Set(xs.map((x) => new Promise((r) => r(x)))); await Promise.all([...running]); }`,
    },
    {
      name: "a helper that removes an item of the list",
      code: `function remove<T>(xs: T[], x: T) { xs.splice(xs.indexOf(x), 1); }
export function f(ds: Date[]) { for (const d of [...ds]) if (+d < 0) remove(ds, d); }`,
    },
  ],
  potential: [
    {
      name: "records that each get a new id",
      unless: "of its own",
      code: `declare function nextId(): string;
export function keysOf(names: string[]) {
  const keys = new Set<{ name: string; id: string }>();
  for (const name of names) keys.add({ name, id: nextId() });
  return [...keys];
}`,
    },
    {
      name: "one new record that joins a set",
      unless: "never holds an equal record",
      code: `export function withGuest(users: { name: string }[], name: string) {
  const all = new Set(users);
  all.add({ name });
  return [...all];
}`,
    },
    {
      name: "a new set of the keys of the same kept objects",
      unless: "filed under it",
      code: `${MONEY}export class Row { constructor(readonly price: Money) {} }
export class Table { private rows: Row[] = []; add(row: Row) { this.rows.push(row); }
  cheap() { const prices = new Set(this.rows.slice(1).map((row) => row.price)); return this.rows.filter((row) => prices.has(row.price)); } }`,
    },
    {
      name: "a class that serves as an enumeration",
      unless: "constants of its class",
      code: `export class Op { static LESS = new Op("<"); static MORE = new Op(">"); constructor(readonly sign: string) {} equals(o: Op) { return this.sign === o.sign; } }
export const orders = (op: Op) => [Op.LESS, Op.MORE].includes(op);`,
    },
    {
      name: "a walk that marks its nodes by a read-only member",
      unless: "filed under it",
      code: `class Address { constructor(readonly path: string) {} equals(other: Address) { return this.path === other.path; } }
interface Page { readonly url: Address; links: Page[] }
export function walk(page: Page, met: Set<Address>) { if (met.has(page.url)) return; met.add(page.url); for (const link of page.links) walk(link, met); }`,
    },
    {
      name: "keys from a pool",
      unless: "very object that was stored",
      code: `(pool: Record<string, Date>, seen: Set<Date>, text: string) => { let day = pool[text]; if (!day) { day = new Date(text); pool[text] = day; } return seen.has(day); }`,
    },
    {
      name: "a library's object that is registered and taken out again",
      unless: "very object that was stored",
      code: `declare class Clock { time: number; equals(other: Clock): boolean }
export class View { private clocks: Clock[] = []; use(clock: Clock) { this.clocks.push(clock); } drop(clock: Clock) { this.clocks.splice(this.clocks.lastIndexOf(clock), 1); } }`,
    },
    {
      name: "an element that another method picks",
      code: `class Card {
  constructor(
    readonly rank: number,
    readonly suit: string,
  ) {}
  equals(o: Card) {
    return this.rank === o.rank && this.suit === o.suit;
  }
}
export class P {
  hand: Card[] = [];
  choose() {
    return this.hand.reduce((a, b) => (a.rank > b.rank ? a : b));
  }
  play() {
    const c = this.choose();
    this.hand.splice(this.hand.indexOf(c), 1);
    return c;
  }
}`,
      unless: "returns the very object",
    },
    {
      name: "the least of a list",
      code: `import { DateTime } from "luxon";
export const f = (ds: DateTime[]) => ds.indexOf(DateTime.min(...ds)!);`,
      unless: "returns the very object",
    },
    {
      name: "vectors that are each changed once",
      code: `import { Vector3 } from "three";
export function move(faces: { vs: Vector3[] }[], d: Vector3) {
  const seen = new Set<Vector3>();
  for (const f of faces)
    for (const v of f.vs) {
      if (seen.has(v)) continue;
      seen.add(v);
      v.add(d);
    }
}`,
      unless: "can change in place",
    },
    {
      name: "an object that setters on its prototype change",
      filename: "file.js",
      code: `/** @constructor */
function Label(text) { this._text = text; }
Object.defineProperties(Label.prototype, { text: { set: function (text) { this._text = text; } } });
/** @param {Label} other */
Label.prototype.equals = function (other) { return this._text === other._text; };
/** @param {Label[]} labels @param {Label} label */
export const positionOf = (labels, label) => labels.indexOf(label);`,
      unless: "can change in place",
    },
    {
      name: "an object that the methods on its prototype change",
      filename: "file.js",
      code: `/** @constructor */
function Label(text) { this.text = text; }
Label.prototype.setText = function (text) { this.text = text; };
/** @param {Label} other */
Label.prototype.equals = function (other) { return this.text === other.text; };
/** @param {Label[]} labels @param {Label} label */
export const positionOf = (labels, label) => labels.indexOf(label);`,
      unless: "can change in place",
    },
    {
      name: "a shape that moves by way of its parts",
      code: `class Point { x = 0; move(by: number) { this.x += by; } }
class Line { readonly start = new Point(); translate(by: number) { this.start.move(by); return this; }
  equals(other: Line) { return this.start.x === other.start.x; } }
export const isJump = (jumps: Line[], line: Line) => jumps.includes(line);`,
      unless: "can change in place",
    },
    {
      name: "patterns as keys",
      code: `(names: Map<RegExp, string>, pattern: RegExp) => names.get(pattern)`,
      unless: "is a constant",
    },
    {
      name: "taking a buffer out of a pool",
      code: `/// <reference types="node" />
(free: Buffer[], one: Buffer) => free.splice(free.indexOf(one), 1)`,
      unless: "can change in place",
    },
    {
      name: "a sentinel",
      code: `${MONEY}(prices: Money[]) => prices.includes(Money.NOT_LOADED)`,
      unless: "is a marker",
    },
    {
      name: "mutable objects",
      code: `${VECTOR}(handles: Vector[], one: Vector) => handles.indexOf(one)`,
      unless: "can change in place",
    },
    { name: "visited nodes", code: `${TREE}(seen: Set<Tree>, node: Tree) => seen.has(node)`, unless: "tree or graph" },
    {
      name: "an id in an untyped list",
      code: `import { ObjectId } from "bson";
export const f = (user, t) => user.friends.includes(new ObjectId(t));`,
      unless: "Mongoose",
      filename: "file.js",
    },
    {
      name: "a Map that a test expects",
      code: `import { expect, it } from "vitest";
declare function g(): Map<Date, number>;
it("x", () => { const want = new Map<Date, number>(); want.set(new Date(1), 1); want.set(new Date(2), 2); expect(g()).toEqual(want); expect(g().size).toBe(want.size); });`,
      unless: "these very objects",
      filename: "file.test.ts",
    },
    {
      name: "a read-only key that its owner keeps",
      code: `class Path { constructor(readonly p: string) {} equals(o: Path) { return this.p === o.p; } }
class Doc { constructor(readonly path: Path) {} }
export class W { private m = new Map<Path, number>(); open(d: Doc) { this.m.set(d.path, 1); } close(d: Doc) { this.m.delete(d.path); } }`,
      unless: "filed under it",
    },
    {
      name: "a key of an object that is handed in",
      code: `class Path { constructor(readonly p: string) {} equals(o: Path) { return this.p === o.p; } }
interface Editor { uri: Path }
export class W { private m = new Map<Path, number>(); open(d: Editor) { this.m.set(d.uri, 1); } state(d: Editor) { return this.m.get(d.uri); } }`,
      unless: "filed under it",
    },
    {
      name: "an item that a component's template hands back",
      code: `declare const Component: any;
@Component({}) export class C { dates: Date[] = []; add(t: string) { this.dates.push(new Date(t)); } remove(d: Date) { const i = this.dates.indexOf(d); if (i >= 0) this.dates.splice(i, 1); } }`,
      unless: "very object that was stored",
    },
  ],
  invalid,
});

testAdvice(rule, invalid);
