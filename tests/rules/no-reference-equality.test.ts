import rule from "../../src/rules/no-reference-equality.js";
import { testAdvice } from "../support/advice.js";
import { marked, MONEY, TREE, VECTOR } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

const SCHEMA = `import { Schema } from "mongoose";
const post = new Schema({ title: String, author: { type: Schema.Types.ObjectId }, editor: Schema.Types.ObjectId });
`;
const WITH_SCHEMA = { filename: "file.js", files: { "post.js": SCHEMA } };

const invalid = [
  marked("an empty array, which a bundler lets pass", `(a: number[]) => a === []`, "fresh"),
  marked(
    "an untyped id of a document that a query loaded",
    `export async function edit(Post, req) { const post = await Post.findById(req.params.id); return «post.author !== req.user.id»; }`,
    "documentId",
    { compareValues: "String(post.author) !== String(req.user.id)" },
    WITH_SCHEMA,
  ),
  marked(
    "two untyped ids beside their schema",
    `${SCHEMA}export const editsOwn = (post) => «post.author === post.editor»;`,
    "documentId",
    { compareValues: "String(post.author) === String(post.editor)" },
    { filename: "file.js" },
  ),
  marked(
    "a test that settles a predicate's answer",
    `${MONEY}export class Till { state?: { total: Money }; shows(total: Money) { if (!this.state) return false; if («this.state.total !== total») return false; return total.cents > 0; } }`,
    "byIdentity",
    { compareValues: "!this.state.total.equals(total)", compareIdentity: "!Object.is(this.state.total, total)" },
  ),
  marked(
    "a guard against a value that is always new",
    `import moment from "moment";
export class Month { private shown: any = moment(); go(text: string) { const next = moment(text).startOf("month"); if («next === this.shown») return; this.shown = next; } }`,
    "byIdentity",
    { compareIdentity: "Object.is(next, this.shown)" },
  ),
  marked(
    "an Immutable list that is built on the spot",
    `import { List } from "immutable";
(tags: List<string>) => «tags === List(["new"])»`,
    "byIdentity",
    { compareValues: 'tags.equals(List(["new"]))', compareIdentity: 'Object.is(tags, List(["new"]))' },
  ),
  marked(
    "a field behind a getter inside equals",
    `class Day { constructor(private start: Date) {} get at() { return this.start; } equals(o: Day) { return «this.at === o.at»; } }`,
    "byIdentity",
    { compareValues: "this.at.getTime() === o.at.getTime()", compareIdentity: "Object.is(this.at, o.at)" },
  ),
  marked(
    "a function named hasChanged that is no framework's option",
    `export function hasChanged(value: Date, old: Date) { return «value !== old»; }`,
    "byIdentity",
    { compareValues: "value.getTime() !== old.getTime()", compareIdentity: "!Object.is(value, old)" },
  ),
  {
    name: "an id or its text against the text of an id",
    code: `import { ObjectId } from "bson";
export const owns = (owner: ObjectId | string, user: ObjectId) => owner === user.toString();`,
    errors: [{ messageId: "againstText" }],
  },
  {
    name: "two arrays that are sorted in place",
    code: `export const hasSameTags = (a: string[], b: string[]) => a.sort() === b.sort();`,
    errors: [{ messageId: "sorted" }],
  },
  marked(
    "a value that refers to a live object",
    `declare class Sheet { on(name: string): void; off(name: string): void }
declare class Cell { readonly sheet: Sheet; on(row: number): Cell; equals(other: Cell): boolean }
(cell: Cell, target: Cell) => «cell === target»`,
    "byIdentity",
    { compareValues: "cell.equals(target)", compareIdentity: "Object.is(cell, target)" },
  ),
  marked(
    "a value in WebAssembly's memory",
    `declare class Amount { equals(other: Amount): boolean; free(): void; dispose(): void }
(owed: Amount, paid: Amount) => «owed === paid»`,
    "byIdentity",
    { compareValues: "owed.equals(paid)", compareIdentity: "Object.is(owed, paid)" },
  ),
  marked(
    "a disposable type that the settings call a value",
    `declare class Amount { equals(other: Amount): boolean; dispose(): void }
(owed: Amount, paid: Amount) => «owed === paid»`,
    "byIdentity",
    { compareValues: "owed.equals(paid)", compareIdentity: "Object.is(owed, paid)" },
    { settings: { comparison: { valueTypes: ["Amount"] } } },
  ),
  marked(
    "a getter that builds its value",
    `class Span { static NONE = new Span(0); static ONE = new Span(1); constructor(readonly n: number) {} equals(other: Span) { return this.n === other.n; } }
class Editor { at = 0; get span() { return new Span(this.at); } }
(last: Span, editor: Editor) => «last === editor.span»`,
    "fresh",
    { compareValues: "last.equals(editor.span)" },
  ),
  marked(
    "a constant that holds a member called size",
    `(a: { size: Date }, b: Date) => { const size = a.size; return «size === b»; }`,
    "byIdentity",
    { compareValues: "size.getTime() === b.getTime()", compareIdentity: "Object.is(size, b)" },
  ),
  marked(
    "two dates",
    `(a: Date, b: Date) => «a === b»`,
    "byIdentity",
    { compareValues: "a.getTime() === b.getTime()", compareIdentity: "Object.is(a, b)" },
    { data: { operator: "===", type: "Date", source: "", advice: "Write `a.getTime() === b.getTime()`" } },
  ),
  marked("negation", `${MONEY}(a: Money, b: Money) => «a !== b»`, "byIdentity", {
    compareValues: "!a.equals(b)",
    compareIdentity: "!Object.is(a, b)",
  }),
  marked("loose equality", `(a: Date, b: Date) => «a != b»`, "byIdentity", {
    compareValues: "a.getTime() !== b.getTime()",
  }),
  marked("React props", `(prev: { day: Date }, next: { day: Date }) => «prev.day === next.day»`, "byIdentity", {
    compareValues: "prev.day.getTime() === next.day.getTime()",
    compareIdentity: "Object.is(prev.day, next.day)",
  }),
  marked(
    "ORM ids",
    `import type { Types } from "mongoose";
(post: { author: Types.ObjectId }, user: { _id: Types.ObjectId }) => «post.author !== user._id»`,
    "byIdentity",
    { compareValues: "!post.author.equals(user._id)", compareIdentity: "!Object.is(post.author, user._id)" },
  ),
  marked(
    "an id against untyped data",
    `import { ObjectId } from "mongodb";
(a: ObjectId, b: any) => «a === b»`,
    "byIdentity",
    { compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "deselecting a day in a picker",
    `import dayjs, { type Dayjs } from "dayjs";
(days: Dayjs[], b: Dayjs) => days.filter((a) => «a !== b»)`,
    "byIdentity",
    { compareValues: "!a.isSame(b)", compareIdentity: "!Object.is(a, b)" },
  ),
  marked(
    "the result of a library's operation",
    `import dayjs, { type Dayjs } from "dayjs";
(a: Dayjs) => «a.startOf("day") === a»`,
    "byIdentity",
    { compareValues: 'a.startOf("day").isSame(a)', compareIdentity: 'Object.is(a.startOf("day"), a)' },
  ),
  marked("an ordering is no fast path", `(a: Date, b: Date) => a > b || «a === b»`, "byIdentity", {
    compareValues: "a.getTime() === b.getTime()",
    compareIdentity: "Object.is(a, b)",
  }),
  marked(
    "an equality that does nothing else",
    `function sameDay(a: Date, b: Date) { return «a === b»; }`,
    "byIdentity",
    { compareValues: "a.getTime() === b.getTime()", compareIdentity: "Object.is(a, b)" },
  ),
  marked("neighbours in a sorted list", `(days: Date[], i: number) => «days[i] === days[i - 1]»`, "byIdentity", {
    compareValues: "days[i].getTime() === days[i - 1].getTime()",
    compareIdentity: "Object.is(days[i], days[i - 1])",
  }),
  marked(
    "a field inside equals",
    `class Stay { constructor(readonly from: Date) {} equals(o: Stay) { return «this.from === o.from»; } }`,
    "byIdentity",
    { compareValues: "this.from.getTime() === o.from.getTime()", compareIdentity: "Object.is(this.from, o.from)" },
  ),
  marked(
    "an Immutable field inside equals",
    `import { List, Map } from "immutable";
class Cart { constructor(readonly rows: List<string>) {} equals(o: Cart) { return «this.rows === o.rows»; } }`,
    "byIdentity",
    { compareValues: "this.rows.equals(o.rows)", compareIdentity: "Object.is(this.rows, o.rows)" },
  ),
  marked("a union with a primitive", `(a: Date | number, b: Date | number) => «a === b»`, "byIdentity", {
    compareValues: "a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : a === b",
    compareIdentity: "Object.is(a, b)",
  }),
  marked("a constrained type parameter", `<T extends Date>(a: T, b: T) => «a === b»`, "byIdentity", {
    compareValues: "a.getTime() === b.getTime()",
    compareIdentity: "Object.is(a, b)",
  }),
  marked(
    "an interface with an equality",
    `interface Key { isEqual(other: Key): boolean }
(a: Key, b: Key) => «a === b»`,
    "byIdentity",
    { compareValues: "a.isEqual(b)", compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "a static equality",
    `class Sku { code = ""; static equals(a: Sku, b: Sku) { return a.code === b.code; } }
(a: Sku, b: Sku) => «a === b»`,
    "byIdentity",
    { compareValues: "Sku.equals(a, b)", compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "a read-only class that prints itself and makes copies",
    `class Path {
  constructor(readonly text: string) {}
  join(name: string) { return new Path(this.text + name); }
  toString() { return this.text; }
}
(a: Path, b: Path) => «a === b»`,
    "byIdentity",
    { compareValues: "a.toString() === b.toString()", compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "JSDoc types",
    `/** @param {Date} a
 @param {Date} b */
export const f = (a, b) => «a === b»;`,
    "byIdentity",
    { compareValues: "a.getTime() === b.getTime()", compareIdentity: "Object.is(a, b)" },
    { filename: "file.js" },
  ),
  marked(
    "a JSX attribute",
    `(a: Date, b: Date) => <td selected={«a === b»} />`,
    "byIdentity",
    { compareValues: "a.getTime() === b.getTime()", compareIdentity: "Object.is(a, b)" },
    { filename: "file.tsx" },
  ),
  marked("a case of a switch", `(a: Date, b: Date) => { switch (a) { case b: return 1; } }`, "byIdentity"),
  marked(
    "a type listed as a value",
    `interface Point { x: number }
(a: Point, b: Point) => «a === b»`,
    "byIdentity",
    { compareIdentity: "Object.is(a, b)" },
    { settings: { comparison: { valueTypes: ["Point"] } } },
  ),
  marked(
    "a method listed as an equality",
    `class Sku { code = ""; matches(o: Sku) { return this.code === o.code; } }
(a: Sku, b: Sku) => «a === b»`,
    "byIdentity",
    { compareValues: "a.matches(b)", compareIdentity: "Object.is(a, b)" },
    { settings: { comparison: { equalityNames: ["matches"] } } },
  ),
  marked(
    "a library's constant, on request",
    `import Long from "long";
(a: Long) => «a === Long.ZERO»`,
    "byIdentity",
    { compareValues: "a.equals(Long.ZERO)", compareIdentity: "Object.is(a, Long.ZERO)" },
    { options: [{ libraryConstants: true }] },
  ),
  marked(
    "an id that was loaded by the other",
    `import { ObjectId } from "mongodb";
async (ownerOf: (id: ObjectId) => Promise<ObjectId>, b: ObjectId) => { const a = await ownerOf(b); return «a === b»; }`,
    "byIdentity",
    { compareValues: "a.equals(b)", compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "a constant id",
    `import { ObjectId } from "mongodb";
export const ADMIN = new ObjectId();
console.error(ADMIN);
(a: ObjectId) => «a === ADMIN»`,
    "byIdentity",
    { compareValues: "a.equals(ADMIN)", compareIdentity: "Object.is(a, ADMIN)" },
  ),
  marked(
    "an id that may be text, against text",
    `import { ObjectId } from "mongodb";
(a: ObjectId | string, b: string) => a === b`,
    "againstText",
  ),
  marked("the ends of a range", `(range: [Date, Date]) => { const [a, b] = range; return «a === b»; }`, "byIdentity", {
    compareValues: "a.getTime() === b.getTime()",
    compareIdentity: "Object.is(a, b)",
  }),
  marked(
    "whether all are equal",
    `(days: Date[]) => { const b = days[0]; return days.every((a) => «a === b»); }`,
    "byIdentity",
    { compareValues: "a.getTime() === b.getTime()", compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "the start of a new group",
    `(days: Date[], b: Date) => { for (const a of days) { if («a === b») continue; b = a; } }`,
    "byIdentity",
    { compareValues: "a.getTime() === b.getTime()", compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "a length computed afterwards is no fast path",
    `(a: Date, b: Date) => { if («a === b») return "empty"; return +b - +a; }`,
    "byIdentity",
    { compareValues: "a.getTime() === b.getTime()", compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "a toolkit that returns new dates",
    `import { startOfDay } from "date-fns";
(a: Date) => «startOfDay(a) === a»`,
    "byIdentity",
    { compareValues: "startOfDay(a).getTime() === a.getTime()", compareIdentity: "Object.is(startOfDay(a), a)" },
    { files: { "node_modules/date-fns/index.d.ts": "export function startOfDay(day: Date): Date;" } },
  ),
  marked(
    "a helper that builds its result in a variable",
    `function floor(d: Date) { const copy = new Date(d); copy.setHours(0); return copy; }
(a: Date) => «floor(a) === a»`,
    "fresh",
    { compareValues: "floor(a).getTime() === a.getTime()" },
  ),
  marked(
    "a construction",
    `import Decimal from "decimal.js";
(a: Decimal) => «a === new Decimal(0)»`,
    "fresh",
    { compareValues: "a.eq(new Decimal(0))" },
  ),
  marked("a method that always constructs", `${MONEY}(a: Money, b: Money) => «a.plus(b) === a»`, "fresh", {
    compareValues: "a.plus(b).equals(a)",
  }),
  marked(
    "a constant that nothing else holds",
    `const OPENING = new Date(0);
(a: Date) => «a === OPENING»`,
    "fresh",
    { compareValues: "a.getTime() === OPENING.getTime()" },
  ),
  marked("sorted copies", `(a: string[], b: string[]) => [...a].sort() === [...b].sort()`, "fresh"),
  marked("lists of keys", `(a: object, b: object) => Object.keys(a) == Object.keys(b)`, "fresh"),
  marked(
    "a literal in JavaScript",
    `export const isEmpty = (rows) => rows === [];`,
    "fresh",
    {},
    { filename: "file.js" },
  ),
  marked(
    "a field of an untyped operand inside equals",
    `class Cash { constructor(n) { this.n = n; } equals(o) { return this.n === o.n; } }
export class Stay { price = new Cash(1); equals(o) { return «this.price === o.price»; } }`,
    "byIdentity",
    {
      compareValues: "o.price instanceof Cash && this.price.equals(o.price)",
      compareIdentity: "Object.is(this.price, o.price)",
    },
    { filename: "file.js" },
  ),
  marked("a tuple as a case", `(a: number[]) => { switch (a) { case [0, 0]: return 1; } }`, "fresh"),
  marked("one optional date", `(a: Date | undefined, b: Date) => «a === b»`, "byIdentity", {
    compareValues: "a?.getTime() === b.getTime()",
    compareIdentity: "Object.is(a, b)",
  }),
  marked("one nullable value", `${MONEY}(a: Money | null, b: Money) => «a !== b» && b`, "byIdentity", {
    compareValues: "(a === null || !a.equals(b))",
    compareIdentity: "!Object.is(a, b)",
  }),
  marked("null stays apart from undefined", `(a: Date | null, b?: Date) => «a === b»`, "byIdentity", {
    compareValues: "a && b ? a.getTime() === b.getTime() : a === b",
    compareIdentity: "Object.is(a, b)",
  }),
  marked(
    "a nullable call is not evaluated twice",
    `${MONEY}(a: () => Money | null, b: Money) => «a() === b»`,
    "byIdentity",
    { compareValues: "a()?.equals(b) === true", compareIdentity: "Object.is(a(), b)" },
  ),
  marked("an operand that needs parentheses", `async (a: Promise<Date>, b: Date) => «await a === b»`, "byIdentity", {
    compareValues: "(await a).getTime() === b.getTime()",
    compareIdentity: "Object.is(await a, b)",
  }),
  marked("comments", `(a: Date, b: Date) => «a /* due */ === b»`, "byIdentity", {
    compareValues: "a.getTime() === b.getTime() /* due */",
    compareIdentity: "Object.is(a, b) /* due */",
  }),
  marked("a line comment in a file with CRLF", `(a: Date, b: Date) => { return «a === // due\r\n b»; }`, "byIdentity", {
    compareValues: "(a.getTime() === b.getTime() // due\r\n)",
    compareIdentity: "(Object.is(a, b) // due\r\n)",
  }),
  marked(
    "a recipe whose namespace is not imported",
    `import type { Option } from "effect";
(a: Option.Option<1>, b: Option.Option<1>) => «a === b»`,
    "byIdentity",
    { compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "untyped fields that only hold dates",
    `export class R { private due: any; private seen: any; constructor() { this.due = new Date(); } mark(t: string) { this.seen = new Date(t); } onTime() { return «this.due === this.seen»; } }`,
    "byIdentity",
    {
      compareValues:
        "this.due instanceof Date && this.seen instanceof Date ? this.due.getTime() === this.seen.getTime() : this.due === this.seen",
      compareIdentity: "Object.is(this.due, this.seen)",
    },
  ),
  marked(
    "fields of a JavaScript class that start as null",
    `export class Cal { constructor() { this.selected = null; this.today = new Date(); } pick(t) { this.selected = new Date(t); } isToday() { return «this.selected === this.today»; } }`,
    "byIdentity",
    {
      compareValues: "this.selected?.getTime() === this.today.getTime()",
      compareIdentity: "Object.is(this.selected, this.today)",
    },
    { filename: "file.js" },
  ),
  marked(
    "untyped parameters whose callers pass ids",
    `import { ObjectId } from "bson";
function isOwner(a: any, b: any) { return «a === b»; }
export const f = (p: { o: ObjectId }, u: { id: ObjectId }) => isOwner(p.o, u.id);`,
    "byIdentity",
    { compareIdentity: "Object.is(a, b)" },
  ),
  marked(
    "an untyped record against an id that the caller makes",
    `const { ObjectId } = require("bson");
function canEdit(post, userId) { return «post.author === userId»; }
exports.h = (req, posts) => posts.filter((p) => canEdit(p, new ObjectId(req.params.id)));`,
    "byIdentity",
    { compareIdentity: "Object.is(post.author, userId)" },
    { filename: "file.js" },
  ),
  marked(
    "a generic helper that compares items",
    `function arraysEqual<T>(a: T[], b: T[]) { return a.length === b.length && a.every((x, i) => x === b[i]); }
export const f = (a: { d: Date[] }, b: { d: Date[] }) => arraysEqual(a.d, b.d);`,
    "throughHelper",
  ),
  marked(
    "a method that is not called on either side",
    `export const f = (a: Date, b: Date) => «a.getTime === b.getTime»;`,
    "uncalled",
    { callMethods: "a.getTime() === b.getTime()" },
  ),
  marked(
    "a method that is called on one side only",
    `export const f = (a, b) => «a._id.toString === b._id.toString()»;`,
    "uncalled",
    { callMethods: "a._id.toString() === b._id.toString()" },
    { filename: "file.js" },
  ),
  marked(
    "a method against a number",
    `export const f = () => «new Date().getDay === 0»;`,
    "uncalled",
    { callMethods: "new Date().getDay() === 0" },
    { filename: "file.js" },
  ),
  marked(
    "a check for order that sorts the array",
    `import { isEqual } from "lodash";
export const isSorted = (xs: string[]) => isEqual(xs, xs.sort());`,
    "sortedInPlace",
  ),
  marked(
    "two records that are compared to see what changed",
    `export function f(old: { at: Date | null; t: string }, next: { at: Date | null; t: string }) { if (old.t !== next.t || «old.at !== next.at») return "updated"; return "same"; }`,
    "byIdentity",
    { compareValues: "old.at?.getTime() !== next.at?.getTime()", compareIdentity: "!Object.is(old.at, next.at)" },
  ),
  marked(
    "a date that is compared and then copied to the other record",
    `declare function notify(): void;
export function f(task: { due: Date }, dto: { due: Date }) { if («task.due !== dto.due») { notify(); task.due = dto.due; } }`,
    "byIdentity",
    { compareValues: "task.due.getTime() !== dto.due.getTime()", compareIdentity: "!Object.is(task.due, dto.due)" },
  ),
  marked(
    "a field that an argument must match",
    `${MONEY}export class Invoice { constructor(private total: Money) {} pay(m: Money) { if («this.total !== m») throw new Error("wrong amount"); } }`,
    "byIdentity",
    { compareValues: "!this.total.equals(m)", compareIdentity: "!Object.is(this.total, m)" },
  ),
  marked(
    "two constants that are made apart",
    `${MONEY}export const a = new Money(1); export const b = new Money(1); export const same = «a === b»;`,
    "byIdentity",
    { compareValues: "a.equals(b)", compareIdentity: "Object.is(a, b)" },
  ),
  marked("parsed text against an object", `export const f = (a: string, b: { x: 1 }) => JSON.parse(a) === b;`, "fresh"),
  marked(
    "a copy against its original",
    `/// <reference types="node" />
export const f = (a: { x: number }) => { const before = structuredClone(a); a.x++; return before !== a; };`,
    "fresh",
  ),
  marked(
    "an equality of sets that only tests identity",
    `export function setsEqual(a: Set<string>, b: Set<string>) { return «a === b»; }`,
    "contents",
    { compareValues: "a.size === b.size && [...a].every((item) => b.has(item))" },
  ),
  marked(
    "the rows of two grids",
    `export function gridsEqual(a: number[][], b: number[][]) { return a.length === b.length && a.every((r, i) => «r === b[i]»); }`,
    "contents",
    { compareValues: "r.length === b[i].length && r.every((item, index) => item === b[i][index])" },
  ),
  marked(
    "an equality that compares only the lengths by value",
    `export function arraysEqual(a: number[], b: number[]) { return a.length === b.length && «a === b»; }`,
    "contents",
    { compareValues: "(a.length === b.length && a.every((item, index) => item === b[index]))" },
  ),
  marked(
    "a class's own zero",
    `class M { static readonly ZERO = new M(0); constructor(readonly c: number) {} minus(o: M) { return new M(this.c - o.c); } equals(o: M) { return this.c === o.c; } }
export const f = (balance: M) => «balance === M.ZERO»;`,
    "byIdentity",
    { compareValues: "balance.equals(M.ZERO)", compareIdentity: "Object.is(balance, M.ZERO)" },
  ),
  marked(
    "state that starts as a date of its own",
    `import { useState } from "react";
export function Days({ days }: { days: Date[] }) { const [sel, setSel] = useState(new Date()); return days.map((d) => <b on={«d === sel»} onClick={() => setSel(d)} />); }`,
    "byIdentity",
    { compareValues: "d.getTime() === sel.getTime()", compareIdentity: "Object.is(d, sel)" },
    { filename: "file.tsx" },
  ),
  marked(
    "a date from before it was replaced",
    `declare function notify(): void;
export function f(task: { due: Date }, dto: { due: Date }) { const old = task.due; task.due = dto.due; if («old !== task.due») notify(); }`,
    "byIdentity",
    { compareValues: "old.getTime() !== task.due.getTime()", compareIdentity: "!Object.is(old, task.due)" },
  ),
  marked(
    "the positions of two objects",
    `class V { constructor(public x: number, public y: number) {} add(o: V) { this.x += o.x; return this; } equals(o: V) { return this.x === o.x && this.y === o.y; } }
export function hit(p: { pos: V }, es: { pos: V }[]) { for (const e of es) if («e.pos === p.pos») return true; return false; }`,
    "byIdentity",
    { compareValues: "e.pos.equals(p.pos)", compareIdentity: "Object.is(e.pos, p.pos)" },
  ),
  marked(
    "an untyped helper with other callers too",
    `export function changed(a: any, b: any) { return a !== b; }
export const g = (a: string) => changed(a, "x");
export const f = (a: { d: Date }, b: { d: Date }) => changed(a.d, b.d);`,
    "throughHelper",
  ),
  marked(
    "a helper that is told which member to compare",
    `function differs<T, K extends keyof T>(a: T, b: T, k: K) { return a[k] !== b[k]; }
export const f = (a: { d: Date; n: number }, b: { d: Date; n: number }) => differs(a, b, "d");`,
    "throughHelper",
  ),
];

testRule("no-reference-equality", rule, {
  ruledOut: [
    {
      name: "a named member of a record that gets dates under computed keys",
      code: `export function revive(row: any, other: any, key: string) {
        row[key] = new Date(row[key]);
        other[key] = new Date(other[key]);
        return row.table === other.table;
      }`,
    },
    {
      name: "identity as one of two ways to be equal",
      code: `export const listsEqual = (a: string[], b: string[]) => a === b || (a.length === 0 && b.length === 0);`,
    },
    {
      name: "identity as the last way to be equal",
      code: `export const listsEqual = (a: string[], b: string[]) => (a.length === 0 && b.length === 0) || a === b;`,
    },
    {
      name: "a document's id against text with `!=`, which converts",
      code: `export async function edit(Post, req) { const post = await Post.findById(1); return post.author != req.user.id; }`,
      ...WITH_SCHEMA,
    },
    {
      name: "records that a client got as JSON",
      code: `export const owns = (posts, isOpen, user) => posts.find(isOpen).author === user._id;`,
      ...WITH_SCHEMA,
    },
    {
      name: "a document's text",
      code: `export const has = (Post, title) => Post.findOne({}).then((post) => post.title === title);`,
      ...WITH_SCHEMA,
    },
    {
      name: "a test for being an object",
      filename: "file.js",
      code: `export const isObject = (value) => new Object(value) === value;`,
    },
    {
      name: "one of two that were put in order",
      code: `export function span(a: Date, b: Date) {
  const [early, late] = a < b ? [a, b] : [b, a];
  return (early === a ? 1 : -1) * (+late - +early);
}`,
    },
    {
      name: "a field that points at one of two buffers",
      code: `export class S {
  a = Buffer.alloc(4);
  b = Buffer.alloc(4);
  cur = this.a;
  swap() {
    this.cur = this.cur === this.a ? this.b : this.a;
  }
}`,
    },
    {
      name: "taking out later the very date that was pushed",
      code: `export class R {
  hits: Date[] = [];
  hit() {
    const n = new Date();
    this.hits.push(n);
    setTimeout(() => {
      this.hits = this.hits.filter((h) => h !== n);
    }, 1000);
  }
}`,
    },
    {
      name: "taking one buffer out of a list",
      code: `export class Outbox { private chunks: Buffer[] = []; cancel(chunk: Buffer) { this.chunks = this.chunks.filter((each) => each !== chunk); } }`,
    },
    {
      name: "a fast path before a comparison with a fallback",
      code: `import BigNumber from "bignumber.js";
(fee: BigNumber, before?: BigNumber) => fee === before || fee.eq(before || 0)`,
    },
    {
      name: "AssemblyScript's overloaded operator",
      code: `declare function operator(token: string): any;
class Amount { n = 0; @operator("==") equals(other: Amount) { return this.n === other.n; } @operator("<") lt(other: Amount) { return this.n < other.n; } }
export const test = (a: Amount, b: Amount) => a == b;`,
    },
    {
      name: "an untyped value against a text or a pattern",
      code: `(child: any, label: string | RegExp) => child.label === label`,
    },
    {
      name: "an id that is tried as text and then as an object",
      code: `import { ObjectId } from "bson";
declare const ROOT: string;
export const isRoot = (id: ObjectId | string, root: ObjectId) => id === ROOT || (id instanceof ObjectId && root.equals(id));`,
    },
    {
      name: "a fast path in an approximate equality",
      code: `${MONEY}export const equalsEpsilon = (a: Money, b: Money, epsilon: number) => a === b || Math.abs(a.cents - b.cents) <= epsilon;`,
    },
    {
      name: "an early true before a search",
      code: `${MONEY}declare function search(a: Money, b: Money): boolean;
(a: Money, b: Money) => { if (a === b) return true; return search(a, b); }`,
    },
    {
      name: "an early tie before both orderings",
      code: `(a: Date, b: Date) => { if (a === b) return 0; return a < b ? -1 : a > b ? 1 : 0; }`,
    },
    {
      name: "a default that a getter may hand back",
      code: `(config: { get(key: string, or: object): object }) => { const missing = {}; return config.get("a", missing) === missing; }`,
    },
    {
      name: "an object that is handed over within the comparison",
      code: `declare function keep(o: object): object;
() => { const box = {}; return box === keep(box); }`,
    },
    {
      name: "an id against text with `==`, which converts",
      code: `import { ObjectId } from "mongodb";
(a: ObjectId | string, b: string) => a == b`,
    },
    {
      name: "an id that was narrowed to text",
      code: `import { ObjectId } from "mongodb";
(a: ObjectId | string, b: string) => typeof a === "string" && a === b`,
    },
    { name: "primitives", code: `(a: string, b: { id: string }) => a === b.id` },
    {
      name: "a branded primitive",
      code: `type Id = string & { brand: "id" };
(a: Id, b: Id) => a === b`,
    },
    {
      name: "objects without an equality",
      code: `(a: { x: number }, b: { x: number }, c: number[], d: number[]) => a === b || c === d`,
    },
    { name: "a test for absence", code: `(a?: Date | null) => a === undefined || a === null` },
    { name: "`Object.is` says that identity is meant", code: `(a: Date, b: Date) => Object.is(a, b)` },
    {
      name: "an equals that only tests identity",
      code: `class Lock { equals(other: unknown) { return this === other; } }
(a: Lock, b: Lock) => a === b`,
    },
    {
      name: "an equals that compares a serial number",
      code: `let count = 0;
class Job { readonly id = count++; equals(other: Job) { return this.id === other.id; } }
(a: Job, b: Job) => a === b`,
    },
    {
      name: "a query builder's equals",
      code: `interface Column { equals(other: unknown): { sql: string } }
(a: Column, b: Column) => a === b`,
    },
    {
      name: "a class that has only its own constants",
      code: `class Size {
  static readonly SMALL = new Size(1);
  private constructor(readonly rank: number) {}
  equals(other: Size) { return this.rank === other.rank; }
}
(a: Size, b: Size) => a === b`,
    },
    {
      name: "a class that pools its instances",
      code: `class Tag {
  static pool = new Map<string, Tag>();
  private constructor(readonly text: string) {}
  static of(text: string) { if (!Tag.pool.has(text)) Tag.pool.set(text, new Tag(text)); return Tag.pool.get(text)!; }
  equals(other: Tag) { return this.text === other.text; }
}
(a: Tag) => a === Tag.of("new")`,
    },
    {
      name: "a library's interned type",
      code: `import { LocalDate } from "@js-joda/core";
(a: LocalDate, b: LocalDate) => a.dayOfWeek() === b.dayOfWeek()`,
    },
    {
      name: "a project's type that shares a library type's name",
      code: `class Decimal { digits = ""; }
(a: Decimal, b: Decimal) => a === b`,
    },
    { name: "a fast path before equals", code: `${MONEY}(a: Money, b: Money) => a === b || a.equals(b)` },
    {
      name: "a fast path before a comparison of parts",
      code: `(a: Date, b: Date) => { if (a === b) return true; return +a === +b; }`,
    },
    {
      name: "a fast path in a comparator",
      code: `(days: Date[]) => days.sort((a, b) => (a === b ? 0 : a.getTime() - b.getTime()))`,
    },
    {
      name: "a fast path in an equality that goes on through locals",
      code: `function sameDay(a: Date, b: Date) { if (a === b) return true; const x = a.getDate(), y = b.getDate(); return x === y; }`,
    },
    {
      name: "the branch for absent values",
      code: `(a?: Date, b?: Date) => { if (!a || !b) return a === b; return a.getTime() === b.getTime(); }`,
    },
    {
      name: "`this` as an operand",
      code: `class Slot { next?: Date; constructor(readonly at: number) {} equals(o: Slot) { return this.at === o.at; } is2(o: Slot) { return o !== this; } }`,
    },
    {
      name: "a constant that is also stored",
      code: `const NEVER = new Date(0);
let due = NEVER;
export const isSet = () => due !== NEVER;`,
    },
    {
      name: "change of a variable that started as the other",
      code: `(day: Date, min: Date) => { let shown = day; if (day < min) shown = min; return shown === day; }`,
    },
    {
      name: "each element paired with every other",
      code: `(days: Date[]) => { for (const a of days) for (const b of days) if (a !== b) console.log(a, b); }`,
    },
    {
      name: "the element that was picked from the same list",
      code: `(days: Date[]) => { const first = days[0]; return days.filter((day) => day !== first); }`,
    },
    {
      name: "a token that a later callback checks",
      code: `let latest: object;
() => { const token = {}; const isLatest = () => latest === token; latest = token; return isLatest; }`,
    },
    {
      name: "a constructor that returns a shared object",
      code: `let only;
class App { constructor() { return (only ??= this); } }
export const isOnly = (app) => app === new App();`,
      filename: "file.js",
    },

    { name: "a coercion, which is not about identity", code: `(a: string) => a == (new Date() as unknown as string)` },
    { name: "a project's value against untyped data", code: `${MONEY}(a: Money, b: any) => a === b` },
    {
      name: "an array that `==` may turn into text",
      code: `export const has = (row, text) => Object.keys(row) == text;`,
      filename: "file.js",
    },
    {
      name: "unresolved types",
      code: `import { Day } from "missing";
(a: Day, b: Day) => a === b`,
    },
    {
      name: "a type listed as identity",
      code: `(a: Date, b: Date) => a === b`,
      settings: { comparison: { identityTypes: [{ from: "lib", name: "Date" }] } },
    },
    {
      name: "state that only holds items of the list",
      code: `import { useState } from "react";
export function Days({ days }: { days: Date[] }) { const [hover, setHover] = useState<Date>(); return days.map((d) => <b on={d === hover} onClick={() => setHover(d)} />); }`,
      filename: "file.tsx",
    },
    {
      name: "a helper that handles dates itself",
      code: `function same(a: any, b: any) { if (a instanceof Date && b instanceof Date) return +a === +b; return a === b; }
export const f = (a: Date, b: Date) => same(a, b);`,
    },
    {
      name: "a generic setter that skips the same object",
      code: `class Store<T> { constructor(private v: T) {} set(v: T) { if (v === this.v) return; this.v = v; } }
export const f = (s: Store<Date>, d: Date) => s.set(d);`,
    },
    {
      name: "text that is made before the sort",
      code: `export const f = (xs: string[]) => { const given = xs.join(); return given === xs.sort().join(); };`,
    },
  ],
  potential: [
    {
      name: "an early exit where nothing changed",
      unless: "repeat some work",
      code: `(shown: () => Date, day: Date, draw: () => void) => { if (shown() === day) return; draw(); }`,
    },
    {
      name: "a function that writes into an operand which may be the other",
      unless: "can change in place",
      code: `class Matrix extends Array<number> { equals(o: Matrix) { return this.every((n, i) => n === o[i]); } }
export function flip(out: Matrix, a: Matrix) { out[0] = out === a ? a[0] : a[1]; }`,
    },
    {
      name: "a walk that copies a node whose children are new",
      unless: "shortcut",
      code: `interface Item { children: Item[] }
export const walk = (items: Item[]): Item[] => items.map((item) => { if (item.children.length > 0) { const next = walk(item.children); if (next !== item.children) return { ...item, children: next }; } return item; });`,
    },
    {
      name: "props that are read into constants in an update hook",
      code: `export class Clock {
  props!: { day: Date };
  shouldComponentUpdate(next: { day: Date }) { const [coming, shown] = [1, 2]; const day = next.day; return coming < shown && day !== this.props.day; }
}`,
      unless: "count as a change",
    },
    {
      name: "a pattern against an entry of its table",
      code: `const patterns = { iso: /^\\d{4}/, us: /^\\d\\d\\// };
export function f(s: string) {
  for (const p of Object.values(patterns)) {
    if (p.test(s)) return p === patterns.iso ? "iso" : "us";
  }
}`,
      unless: "is a marker",
    },
    {
      name: "skipping one vector in a loop over all",
      code: `import { Vector3 } from "three";
export function sep(pos: Vector3, others: Vector3[]) {
  const out = new Vector3();
  for (const o of others) {
    if (o === pos) continue;
    out.add(o.clone().sub(pos));
  }
  return out;
}`,
      unless: "can change in place",
    },
    {
      name: "the result of a fold against its start",
      code: `export function f(ds: Date[]) {
  const epoch = new Date(0);
  const r = ds.reduce((a, b) => (b > a ? b : a), epoch);
  return r === epoch ? undefined : r;
}`,
      unless: "returns the very object",
    },
    {
      name: "a member against the one that was picked from all",
      code: `export function f(xs: { at: Date }[]) {
  const best = xs.map((x) => x.at).reduce((a, b) => (a < b ? a : b));
  return xs.find((x) => x.at === best);
}`,
      unless: "returns the very object",
    },
    {
      name: "the id of one of two against that of the first",
      code: `import { ObjectId } from "bson";
export function f(a: { _id: ObjectId; n: number }, b: typeof a) {
  const winner = a.n > b.n ? a : b;
  return winner._id === a._id ? b : a;
}`,
      unless: "very object that the other holds",
    },
    {
      name: "Lit's hasChanged option",
      code: `export const properties = { day: { hasChanged: (value: Date, old: Date) => value !== old } };`,
      unless: "count as a change",
    },
    {
      name: "Vue's watchers",
      code: `declare function watch<T>(source: () => T, callback: (value: T, old: T) => void): void;
declare const state: { at: Date };
watch(() => state.at, (value, old) => { if (value !== old) console.log(value); });
export default { watch: {
  start(value: Date, old: Date) { if (value !== old) console.log(value); },
  end: { deep: true, handler(value: Date, old: Date) { if (value !== old) console.log(value); } },
} };`,
      unless: "count as a change",
    },
    {
      name: "a reducer that keeps its state",
      code: `export const reduce = (state: { day: Date }, action: { day: Date }) => (action.day === state.day ? state : { ...state, day: action.day });`,
      unless: "repeat some work",
    },
    {
      name: "the test of props that memo takes",
      code: `declare function memo<Props>(render: (props: Props) => null, areEqual: (a: Props, b: Props) => boolean): unknown;
export const Clock = memo((props: { day: Date }) => null, (prev, next) => prev.day === next.day);`,
      unless: "count as a change",
    },
    {
      name: "Angular's record of a change",
      code: `export class Clock { ticks = 0; ngOnChanges(changes: { day: { previousValue: Date; currentValue: Date } }) { if (changes.day.previousValue !== changes.day.currentValue) this.ticks++; } }`,
      unless: "count as a change",
    },
    {
      name: "React's test whether to render",
      code: `export class Clock { props!: { day: Date }; shouldComponentUpdate(next: { day: Date }) { return next.day !== this.props.day; } }`,
      unless: "count as a change",
    },
    {
      name: "a callback that asks whether its request is still the current one",
      code: `declare class Query { equals(other: Query): boolean }
export class Search {
  private query?: Query;
  run(query: Query, answer: Promise<string>, show: (text: string) => void) {
    this.query = query;
    void answer.then((text) => { if (this.query === query) show(text); });
  }
}`,
      unless: "very object that the other holds",
    },
    {
      name: "objects that have to be disposed of",
      code: `interface Picture { equals(other: Picture): boolean; destroy(): void }
export const isShown = (picture: Picture, shown: Picture) => picture === shown;`,
      unless: "tracked on its own",
    },
    {
      name: "a built-in prototype under another name",
      filename: "file.js",
      code: `const proto = RegExp.prototype;
/** @param {RegExp} pattern */
export const isInstance = (pattern) => pattern !== proto;`,
      unless: "is a marker",
    },
    {
      name: "a module's var that is never assigned again",
      filename: "file.js",
      code: `var plain = /<%=(.+?)%>/;
/** @param {RegExp} pattern */
export function isPlain(pattern) { return pattern === plain; }
export const settings = { pattern: plain };`,
      unless: "is a marker",
    },
    {
      name: "a default that is kept in a field and handed on",
      code: `export class Runner {
  private defaultFilter = /.*/;
  private filter = /x/;
  constructor() { this.grep(this.defaultFilter); }
  grep(filter: RegExp) { this.filter = filter; }
  isFiltered() { return this.filter !== this.defaultFilter; }
}`,
      unless: "very object that the other holds",
    },
    {
      name: "an assertion that an object was not replaced",
      code: `declare function assert(holds: boolean, message?: string): void;
export function check(view: { first?: Date; shown: Date }) { assert(!view.first || view.first === view.shown, "reference changed"); }`,
      unless: "these very objects",
    },
    {
      name: "a guard before a property is set by name",
      code: `class Style { constructor(readonly n: number) {} equals(other: Style) { return this.n === other.n; } }
declare class Base { style: Style; setProperty(name: string, value: unknown): void }
class View extends Base { use(style: Style) { if (style !== this.style) this.setProperty("style", style); } }`,
      unless: "never meet",
    },
    {
      name: "a guard before a setter method",
      code: `class Style { constructor(readonly n: number) {} equals(other: Style) { return this.n === other.n; } }
declare class Base { style: Style; _setStyle(style: Style): void }
class View extends Base { setStyle(style: Style) { if (this.style === style) return; this._setStyle(style); } }`,
      unless: "repeat some work",
    },
    {
      name: "a previous object that another method remembers",
      code: `class Input { previous?: Date; write(date: Date) { if (this.previous !== date) this.emit(date); } emit(date: Date) { this.previous = date; } }`,
      unless: "repeat some work",
    },
    {
      name: "a getter whose result MobX keeps",
      code: `class Span { static NONE = new Span(0); static ONE = new Span(1); constructor(readonly n: number) {} equals(other: Span) { return this.n === other.n; } }
declare function makeAutoObservable(store: object): void;
class Editor { at = 0; constructor() { makeAutoObservable(this); } get span() { return new Span(this.at); } }
let last: Span;
export function tick(editor: Editor) { if (last !== editor.span) last = editor.span; }`,
      unless: "repeat some work",
    },
    {
      name: "a mutable object against the one that is in use",
      code: `interface Caret { equals(other: Caret): boolean }
class TextCaret implements Caret { at = 0; move() { this.at += 1; } equals(other: Caret) { return other instanceof TextCaret && other.at === this.at; } }
declare function currentCaret(): Caret;
export const isCurrent = (caret: Caret) => currentCaret() === caret;`,
      unless: "can change in place",
    },
    {
      name: "a constant that the other side may well be",
      code: `class Style { constructor(readonly n: number) {} equals(other: Style) { return this.n === other.n; } }
class Styles { static PLAIN = new Style(0); }
export const f = (n: number) => { const style = n ? new Style(n) : Styles.PLAIN; return style === Styles.PLAIN; }`,
      unless: "very object that the other holds",
    },
    {
      name: "a constant that is set late",
      code: `class Style { constructor(readonly n: number) {} equals(other: Style) { return this.n === other.n; } }
let MAX_STYLE: Style; export function setMax(max: Style) { MAX_STYLE = max; }
export const isMax = (style: Style) => style === MAX_STYLE;`,
      unless: "is a marker",
    },
    {
      name: "an own element against the object's selection",
      code: `class Style { constructor(readonly n: number) {} equals(other: Style) { return this.n === other.n; } }
class Styles { all: Style[] = []; active?: Style; remove(at: number) { const style = this.all[at]; if (style === this.active) this.active = undefined; } }`,
      unless: "never meet",
    },
    {
      name: "a cache guard that stores the object in a record",
      code: `class Style { constructor(readonly n: number) {} equals(other: Style) { return this.n === other.n; } }
(tile: { style: Style }, cache: { validFor: { id: Style } }) => { if (tile.style === cache.validFor.id) return; cache.validFor = { id: tile.style }; }`,
      unless: "repeat some work",
    },
    {
      name: "a setter that keeps the new object in the field behind its getter",
      code: `class Style { constructor(readonly n: number) {} equals(other: Style) { return this.n === other.n; } }
class View { private _style?: Style; get style() { return this._style; }
  set style(style: Style | undefined) { if (style === this.style) return; this._style = style; } }`,
      unless: "repeat some work",
    },
    {
      name: "a component's props before and after an update",
      code: `export class Picker { props = { time: new Date() }; reparse() {}
  componentDidUpdate(prevProps: { time: Date }) { const { time } = this.props; if (time !== prevProps.time) this.reparse(); } }`,
      unless: "count as a change",
    },
    {
      name: "a setter that copies into its own mutable value",
      code: `class Colour { r = 0; set(r: number) { this.r = r; } equals(other: Colour) { return this.r === other.r; } }
export class Label { private readonly fill = new Colour(); private readonly edge = new Colour();
  set colour(value: Colour) { if (this.fill === value) throw new Error("no effect"); const { r } = value; this.fill.r = r; }
  set outline(value: Colour) { if (this.edge === value) throw new Error("no effect"); const { r } = value; this.edge.set(r); } }`,
      unless: "can change in place",
    },
    {
      name: "a wither that keeps its receiver",
      code: `class Stay { constructor(readonly from: Date) {} at(from: Date) { if (this.from === from) return this; return new Stay(from); } }`,
      unless: "repeat some work",
    },
    {
      name: "React state that holds the very item",
      code: `(days: Date[], hover: Date, setHover: (d: Date) => void) => days.map((d) => [() => setHover(d), d === hover])`,
      unless: "very object that the other holds",
    },
    {
      name: "slots of a mixed array in a tree",
      code: `class Deco { slots: (number | Deco)[] = []; eq(o: Deco) { return this.slots[0] === o.slots[0]; } }`,
      unless: "tree or graph",
    },
    {
      name: "a shortcut that returns an operand",
      code: `(a: Date, b: Date) => { if (a === b) return a; return new Date((+a + +b) / 2); }`,
      unless: "repeat some work",
    },
    { name: "a static sentinel", code: `${MONEY}(a: Money) => a !== Money.NOT_LOADED`, unless: "is a marker" },
    { name: "a sentinel from a factory", code: `${MONEY}(a: Money) => a !== Money.none()`, unless: "is a marker" },
    {
      name: "an imported marker",
      code: `import { NO_DATE } from "./marks";
(a: Date) => a === NO_DATE`,
      files: { "marks.ts": "export const NO_DATE = new Date(0);" },
      unless: "is a marker",
    },
    {
      name: "a library's constant",
      code: `import Long from "long";
(a: Long) => a === Long.ZERO`,
      unless: "is a marker",
    },
    {
      name: "Effect's shared none",
      code: `import { Option } from "effect";
(a: Option.Option<number>) => a === Option.none()`,
      unless: "is a marker",
    },
    {
      name: "a switch over constants",
      code: `${MONEY}(a: Money) => { switch (a) { case Money.NOT_LOADED: return 1; } }`,
      unless: "is a marker",
    },
    {
      name: "change after a copy-on-write call",
      code: `declare function clamp(day: Date): Date;
(day: Date) => { const clamped = clamp(day); return clamped !== day; }`,
      unless: "returns the very object",
    },
    {
      name: "a setter that skips the same object",
      code: `class Picker { day = new Date(); select(day: Date) { if (this.day === day) return; this.day = day; } }`,
      unless: "repeat some work",
    },
    {
      name: "a React ref that remembers the last prop",
      code: `(ref: { current: Date }, value: Date) => { if (ref.current !== value) ref.current = value; }`,
      unless: "repeat some work",
    },
    {
      name: "change after an Immutable update",
      code: `import { List, Map } from "immutable";
(prices: Map<string, number>) => prices.set("tea", 3) !== prices`,
      unless: "very object that the other holds",
    },
    {
      name: "Immutable props",
      code: `import { List, Map } from "immutable";
(a: { rows: List<string> }, b: { rows: List<string> }) => a.rows === b.rows`,
      unless: "was replaced",
    },
    {
      name: "two versions of an Immutable value",
      code: `import { List, Map } from "immutable";
(prev: List<string>, next: List<string>) => prev !== next`,
      unless: "was replaced",
    },
    {
      name: "the element that a helper chose",
      code: `declare function latest(days: Date[]): Date;
(days: Date[]) => { const last = latest(days); return days.map((day) => day === last); }`,
      unless: "returns the very object",
    },
    {
      name: "which argument a library chose",
      code: `import { DateTime } from "luxon";
(a: DateTime, b: DateTime) => DateTime.max(a, b) === a`,
      unless: "returns the very object",
    },
    {
      name: "a guard against copying onto itself",
      code: `${VECTOR}(a: Vector, b: Vector) => { if (a !== b) a.copy(b); }`,
      unless: "can change in place",
    },
    {
      name: "removal of one mutable object",
      code: `${VECTOR}(all: Vector[], one: Vector) => all.filter((each) => each !== one)`,
      unless: "can change in place",
    },
    { name: "nodes of a tree", code: `${TREE}(a: Tree, b: Tree) => a.parent === b`, unless: "tree or graph" },
    {
      name: "an assertion about identity",
      code: `declare const expect: (x: boolean) => void;
(a: Date, b: Date) => expect(a === b)`,
      unless: "these very objects",
    },
    {
      name: "a new object that was stored first",
      code: `(state: { day?: Date }) => { const day = new Date(); state.day = day; return state.day === day; }`,
      unless: "very object that the other holds",
    },
    {
      name: "a setter with a side effect",
      code: `declare function audit(s: string): void;
export class Task { due = new Date(); reschedule(due: Date) { if (this.due !== due) { audit("moved"); this.due = due; } } }`,
      unless: "repeat some work",
    },
    {
      name: "a mock that is asked for its fixture's id",
      code: `import { ObjectId } from "bson";
import { it } from "vitest";
declare function make(): { id: ObjectId }; declare function mock(f: (id: ObjectId) => unknown): void;
it("x", () => { const user = make(); mock((id) => (id === user.id ? user : null)); });`,
      unless: "these very objects",
      filename: "file.test.ts",
    },
    {
      name: "an item that a method of its collection is given",
      code: `class Stamp { constructor(readonly c: string) {} eq(o: Stamp) { return this.c === o.c; } }
export class A { constructor(private s: Stamp[]) {} print() { return this.s.map((x) => this.isLast(x)); } isLast(x: Stamp) { return this.s[this.s.length - 1] === x; } }`,
      unless: "very object that the other holds",
    },
    {
      name: "an item that a handler hands on, against the selected one",
      code: `export function Days({ days, selected, onPick }: { days: Date[]; selected: Date; onPick(d: Date): void }) { return days.map((d) => <b on={d === selected} onClick={() => onPick(d)} />); }`,
      unless: "very object that the other holds",
      filename: "file.tsx",
    },
    {
      name: "objects of which no copy is in view",
      code: `class Mode { constructor(readonly n: string) {} equals(o: Mode) { return this.n === o.n; } }
declare const st: { modes: Mode[]; active(): Mode };
export function draw() { for (const m of st.modes) if (m === st.active()) console.log(m); }`,
      unless: "never meet",
    },
    {
      name: "dates that arrive as JSON",
      code: `export async function f() { const c: { a: Date; b: Date } = await (await fetch("x")).json(); return c.a !== c.b; }`,
      unless: "from JSON",
    },
    {
      name: "a ref that remembers the date which was sent out",
      code: `import { useRef } from "react";
export function P({ day, go }: { day: Date; go(d: Date): void }) { const sent = useRef<Date | null>(null); const pick = (d: Date) => { sent.current = d; go(d); }; return [day === sent.current, pick]; }`,
      unless: "repeat some work",
      filename: "file.tsx",
    },
    {
      name: "the ids of two items of one list",
      code: `import { ObjectId } from "bson";
export function f(xs: { _id: ObjectId; main: boolean }[]) { const main = xs.find((x) => x.main); return xs.filter((x) => x._id !== main?._id); }`,
      unless: "very object that the other holds",
    },
  ],
  invalid,
});

testAdvice(rule, invalid);
