import rule from "../../src/rules/no-cross-type-comparison.js";
import { testRule } from "../support/rule-tester.js";

const js = { filename: "file.js" };
const typed = (a, b, code) => `declare const a: ${a}, b: ${b};\n${code};`;
const documented = (a, b, code) => `/** @param {${a}} a @param {${b}} b */\nexport const f = (a, b) => ${code};`;

/** `Money.equals` with the given body, called with a value of the given type. */
const calling = (body, argument = "Distance", more = "") => `
class Money { cents = 0; readonly kind = "money"; equals(other: any): boolean { ${body} } }
class Distance { metres = 0; readonly kind = "distance"; }
${more}
${typed("Money", argument, "a.equals(b)")}`;
const GUARDED = "return this === other || (other instanceof Money && this.cents === other.cents);";

const silent = (name, code, rest = {}) => ({ name, code, ...rest });
const reported = (name, code, messageId, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });
const futile = (name, code, rest) => reported(name, code, "futileCall", rest);
const doubted = (name, unless, code, rest = {}) => ({ name, unless, code, ...rest });

const ENTITIES = `
abstract class Entity {
  constructor(readonly id: string, readonly created: number) {}
  equals(other?: Entity) { return other != null && this.id === other.id; }
  compareTo(other: Entity) { return this.created - other.created; }
  isSameAge(other: Entity) { return this.created === other.created; }
}
class Guest extends Entity {}
class Regular extends Guest {}
class Booking extends Entity {}\n`;
const unit = (name) => `class ${name} {
  constructor(readonly degrees: number) {}
  equals(other: ${name}) { return this.degrees === other.degrees; }
  isGreaterThan(other: ${name}) { return this.degrees > other.degrees; }
  valueOf() { return this.degrees; }
  static compare(a: ${name}, b: ${name}) { return a.degrees - b.degrees; }
}\n`;
const temperatures = (code) => unit("Celsius") + unit("Kelvin") + typed("Celsius", "Kelvin", code);
const deeply = (a, b) =>
  `/// <reference types="node" />\nimport { isDeepStrictEqual } from "node:util";\n${typed(a, b, "isDeepStrictEqual(a, b)")}`;
const withRooms = (code) => `const rooms = [{ id: 1 }, { id: 2 }];\n${code}`;

testRule("no-cross-type-comparison", rule, {
  ruledOut: [
    {
      name: "a result in JavaScript that another overload gives as a number",
      filename: "file.js",
      files: {
        "model.d.ts": `export function count(options: { group: string }): Promise<{ count: number }[]>;
export function count(options?: { where?: object }): Promise<number>;`,
      },
      code: `import { count } from "./model";
export async function exists(options) { return (await count(options)) > 0; }`,
    },
    silent(
      "a list with a `get` of its own",
      "class Row { id = '' } interface Rows extends Array<Row> { get(id: string): Row } export const find = (rows: any, id: string) => (rows as Rows).get(id);",
    ),
    silent(
      "a deep equality of a list and a read-only one",
      'import { isEqual } from "lodash"; export const same = (a: string[], b: Readonly<string[]>) => isEqual(a, b);',
    ),
    silent(
      "a deep equality of what two patterns leave over",
      'import { isEqual } from "lodash"; type T = { id: string; n: number }; export const same = ({ id: _a, ...a }: T, { id: _b, ...b }: T) => isEqual(a, b);',
    ),
    silent(
      "a field that is given the value, whatever it is declared as",
      "export class Frame { last = String(); show(n: number) { const at: any = n + 1; if (this.last !== at) this.last = at; } }",
    ),
    silent(
      "a member of rows in which other members are replaced by key",
      `function cleaned(row: any) { const copy = { ...row }; for (const key in copy) if (copy[key] === true) copy[key] = 1; return copy; }
export const f = (ids: string[], text: string) => ids.includes(cleaned(JSON.parse(text)).id);`,
    ),
    silent(
      "a mixin, which can descend from any class",
      `class Item { id = 0; } class Tagged { id = 0; }
export const mix = (Base: typeof Tagged) => class extends Base { is(item: Item) { return item === this; } };`,
    ),
    silent(
      "the classes of a query builder",
      `class Term { equals(other: Term) { return [this, other]; } } class Column extends Term {} class Value extends Term {}\n${typed("Column", "Value", "a.equals(b)")}`,
    ),
    silent(
      "an untyped helper that gets one kind at a time",
      'function has(row: any, id: any) { return row.id === id; } has({ id: 1 }, 1); has({ id: "a" }, "a");',
    ),
    silent(
      "classes that a function picks from",
      "class Late extends Error {} class Full extends Error {} const kindOf = (n: number) => (n ? Late : Full); kindOf(1) === Full;",
    ),
    silent(
      "a list whose inferred type names one of its classes",
      "class Open { n = 0; } class Shut { n = 0; } const shut = new Shut(); [new Open(), shut].includes(shut);",
    ),
    silent("an entity and its subclass", ENTITIES + typed("Guest", "Regular", "a.equals(b); a === b")),
    silent("an entity and its base", ENTITIES + typed("Guest", "Entity", "a.equals(b)")),
    silent("a partial equality that the base offers to all", ENTITIES + typed("Guest", "Booking", "a.isSameAge(b)")),
    silent("a look-alike that is converted first", temperatures("a.equals(new Celsius(b.degrees - 273))")),
    silent(
      "deep equality of shapes that overlap",
      deeply("{ id: number; tag?: string }", "{ id: number; tag?: number }"),
    ),
    silent("deep equality of lists that overlap", deeply("string[]", "(string | number)[]")),
    silent(
      "a route parameter that is converted",
      withRooms('app.get("/:id", (q) => rooms.find((room) => room.id === +q.params.id));'),
      js,
    ),
    silent(
      "a route whose schema converts",
      withRooms('app.get("/:id", { schema }, (q) => rooms.find((room) => room.id === q.params.id));'),
      js,
    ),
    {
      name: "an attribute of something that is no element",
      filename: "file.js",
      code: `export const isOpen = (model) => model.getAttribute("open") === true;`,
    },
    {
      name: "the key of a for-in loop that is converted",
      filename: "file.js",
      code: `export function first(items) { for (let index in items) { index = Number(index); if (index === 0) return items[index]; } }`,
    },
    {
      name: "a value against its own conversion to a number",
      code: `export const f = (s: string | number) => Number(s) == s;`,
    },
    {
      name: "a number or a marker against zero",
      filename: "file.js",
      code: `/** @param {number|"auto"} w */
export const f = (w) => (w > 0 ? w + "px" : "auto");`,
    },
    {
      name: "a date against the text of an invalid one",
      filename: "file.js",
      code: `export const f = (s) => new Date(s) != "Invalid Date";`,
    },
    {
      name: "a union that is only inferred from what a function returns",
      filename: "file.js",
      code: `function limitOf(type) { if (type.isBig) return String(type.max); return 255; }
export const overflows = (type, bytes) => bytes.length > limitOf(type);`,
    },
    {
      name: "a variable that is reused for another kind of value",
      filename: "file.js",
      code: `export function count(sheets) {
  var total = 0, i = [];
  for (i = 0; i < sheets.length; i++) total += i;
  return total;
}`,
    },
    {
      name: "a parameter that JavaScript converts in place",
      filename: "file.js",
      code: `/** @param {string | number} key */
export function normalise(key, isNumber) { if (!isNumber(key)) key = Number(key); return key < 0; }`,
    },
    {
      name: "an element taken by position from a mixed array",
      filename: "file.js",
      code: `const nearest = (/** @type {number} */ x) => [x * 2, /** @type {"top" | "bottom"} */ ("top")];
export function isNear() { const [distance] = nearest(1); return distance < 30 || nearest(2)[0] > 5; }`,
    },
    silent(
      "the type guard of a namespace that shares its name with an interface",
      `interface Preview { render(): void }
      namespace Preview { export function is(value: unknown): value is Preview { return value instanceof Function; } }
      class Widget { id = 0; }
      Preview.is(new Widget());`,
    ),
    ...["Money", "unknown", "object", "Money | Distance", "{ cents: number }", "null"].map((type) =>
      silent(`equals with ${type}`, calling(GUARDED, type)),
    ),
    silent("a subclass", calling(GUARDED, "Tip", "class Tip extends Money { extra = 1; }")),
    silent(
      "an interface that a subclass implements",
      calling(GUARDED, "Taxed", "interface Taxed { rate: number } class Vat extends Money { rate = 1; }"),
    ),
    silent(
      "an equals that takes the other class too",
      calling("return other instanceof Money || other instanceof Distance;"),
    ),
    silent(
      "an equals that takes a number",
      calling(`if (typeof other === "number") return other === this.cents; ${GUARDED}`, "number"),
    ),
    silent(
      "an equals that converts its argument",
      calling(`other = parse(other); ${GUARDED}`, "string", "declare function parse(v: unknown): Money;"),
    ),
    silent(
      "an equals that is no equality",
      "class Key { code = 1; equals(code: number) { return this.code === code; } } new Key().equals(1);",
    ),
    silent("an argument that tsc rejects", calling(GUARDED).replace("other: any", "other: Money")),
    silent(
      "libraries that convert their argument",
      `import { ObjectId } from "bson"; import dayjs from "dayjs"; import Long from "long"; import Decimal from "decimal.js";
      new ObjectId().equals("a"); dayjs().isSame(new Date()); Long.ONE.equals("1"); new Decimal(1).lt(2);`,
      js,
    ),
    silent(
      "Immutable's collections among themselves",
      'import { List, Seq, Stack, is } from "immutable"; List([1]).equals(Stack([1])); List([1]).equals(Seq([1])); is(new Date(1), 1);',
    ),
    silent(
      "a class that serves as an interface",
      calling(GUARDED, "Item", "abstract class Item { id = 1; } class Fee extends Money implements Item { id = 2; }"),
    ),
    silent(
      "an argument whose type is guessed from a default",
      'class A { equals(o) { return o instanceof A; } } export const f = (a = "") => new A().equals(a);',
      js,
    ),
    silent(
      "a library that converts another library's value",
      'import moment from "moment"; import dayjs from "dayjs"; dayjs().isSame(moment());',
      js,
    ),
    silent("a query builder", "declare const q: { equals(v: unknown): typeof q }; q.equals(1);"),
    silent(
      "Effect's equality within a type",
      'import * as Equal from "effect/Equal"; import * as Option from "effect/Option"; Equal.equals(Option.some(1), Option.none());',
    ),
    silent("dates among themselves and against numbers", documented("Date", "Date | number", "a < b"), js),
    silent("the same union on both sides", typed("string | number | Date", "string | number | Date", "a < b; a == b")),
    silent(
      "a test that tells a union's members apart",
      typed("Date | string", "string", 'a == b; a == ""') + 'declare const w: number | "auto"; w == "auto"; w == 0;',
    ),
    silent("a union with a list in it", documented("number | number[]", "number", "a > 0 || a == 0"), js),
    silent(
      "a type that is only guessed from a default",
      'export const f = (limit = 10, day = new Date()) => limit === "all" || day == "now";',
      js,
    ),
    silent("a test for null", documented("Date", "string", "a == null || b != undefined"), js),
    silent(
      "text that is meant to be read as a number",
      documented("string", "number", 'a > b || a == b || b < "10"'),
      js,
    ),
    silent("an id against a constant", typed("string | number", "5", "a == 5")),
    silent("an ObjectId against its hex", documented('import("bson").ObjectId', "string", "a == b"), js),
    silent("what tsc rejects", typed("Date", "string", "a < b; a == b; a === b; 1 < 2 < 3")),
    silent("JavaScript that tsc checks", `// @ts-check\n${documented("Date", "string", "a < b")}`, js),
    silent(
      "comparisons of booleans",
      "export const f = (a, b, c) => a < b === b < c || (a < b) < c || a === b === c;",
      js,
    ),
  ],
  potential: [
    doubted(
      "a route parameter that only one of two stores looks for among numbers",
      "another implementation",
      `import express from "express";
interface Store { has(id: number): boolean }
declare function query(id: number): boolean;
export class SqlStore implements Store { has(id: number) { return query(id); } }
export class MemoryStore implements Store { ids: number[] = []; has(id: number) { return this.ids.some((each) => each === id); } }
export function route(store: Store) { express().get("/:id", (req: any) => store.has(req.params.id)); }`,
    ),
    doubted(
      "a documented member that is taken apart",
      "more than its comment",
      "/** @param {{ shown: boolean }} props */\nexport function f(props) { const { shown } = props; return shown === 0; }",
      js,
    ),
    {
      name: "a flag that is tried as text and as a boolean",
      unless: "other tests",
      filename: "file.js",
      code: `export const f = () => {
  const v = localStorage.getItem("a");
  return v == "true" || v == true;
};`,
    },
    {
      name: "a union that is held against each of its kinds in turn",
      unless: "other tests",
      code: `export const matches = (state: { name: string; hash: number }, key: string | number) => state.name === key || state.hash == key;`,
    },
    {
      name: "a union whose text was a marker that has been ruled out",
      unless: "other tests",
      filename: "file.js",
      code: `const INVALID = String("invalid");
/** @returns {number | string} */
function toIndex(given) { return given || INVALID; }
export function fits(given) { const limit = 10 * 2; const index = toIndex(given); if (index === INVALID) return false; return index < limit; }`,
    },
    doubted(
      "an equals that compares by shape",
      "two forms",
      calling("return this.cents === other.cents;", "Coin", "class Coin { cents = 1; }"),
    ),
    doubted(
      "an override that takes more",
      "two forms",
      calling(GUARDED, "Distance", "class Fare extends Money { equals(other: any) { return true; } }"),
    ),
    doubted(
      "a test that a foreign value is rejected",
      "this very mismatch",
      calling(GUARDED, "Distance", "declare const expect: any;").replace(
        "a.equals(b)",
        "expect(a.equals(b)).toBe(false)",
      ),
    ),
    doubted(
      "a documented value that is tested for a marker",
      "more than its comment",
      documented("number", "number", 'a === "auto"'),
      js,
    ),
    doubted(
      "an order that the base gives to all its records",
      "two forms",
      ENTITIES + typed("Guest", "Booking", "a.compareTo(b)"),
    ),
    doubted(
      "units that convert to one scale",
      "two forms",
      `class Length { constructor(readonly metres: number) {} equals(o: Length) { return this.metres === o.metres; } }
class Feet extends Length { constructor(n: number) { super(n * 0.3048); } } class Metres extends Length {}
${typed("Feet", "Metres", "a.equals(b)")}`,
    ),
  ],
  invalid: [
    reported(
      "a union that is cast to any",
      typed("{ until: string | number }", "Date", "(a.until as any) < b"),
      "never",
    ),
    futile(
      "deep equality of an instance and a literal",
      deeply("Celsius", "0").replace("(a, b)", "(a, { degrees: 0 })") + unit("Celsius"),
    ),
    reported(
      "siblings whose getters only hand out a field",
      `abstract class Row { abstract get id(): string; equals(other: Row) { return this.id === other.id; } }
class Car extends Row { plate = ""; get id() { return this.plate; } } class Driver extends Row { licence = ""; get id() { return this.licence; } }
${typed("Car", "Driver", "a.equals(b)")}`,
      "lookAlike",
    ),
    reported(
      "two untyped operands whose callers pass other kinds",
      'function has(row: any, id: any) { return row.id === id; } has({ id: 1 }, "1");',
      "never",
    ),
    reported(
      "untyped text against a flag",
      'function isOn(query: any) { return query.on === true; } isOn({ on: "true" });',
      "never",
    ),
    futile(
      "a value in place of its key",
      "type Key = unknown; const rows = new Map<Key, Set<number>>(); const row = new Set<number>(); rows.set(Date(), row); rows.delete(row);",
    ),
    reported("two sibling entities", ENTITIES + typed("Guest", "Booking", "a.equals(b)"), "lookAlike"),
    reported("two sibling entities by identity", ENTITIES + typed("Guest", "Booking", "a === b"), "never"),
    futile("a sibling entity in a list", ENTITIES + typed("Guest[]", "Booking", "a.includes(b)")),
    ...["a.equals(b)", "a.isGreaterThan(b)", "a <= b", "Celsius.compare(a, b)"].map((code) =>
      reported(`look-alike classes in ${code}`, temperatures(code), "lookAlike"),
    ),
    reported(
      "look-alike classes in JavaScript",
      `class Grams { constructor(n) { this.n = n; } valueOf() { return this.n; } }
class Seconds { constructor(n) { this.n = n; } valueOf() { return this.n; } }
new Grams(1) > new Seconds(1);`,
      "lookAlike",
      js,
    ),
    reported(
      "rival brands",
      typed('(string & { tag: "guest" }) | null', '(string & { tag: "room" }) | null', "a === b"),
      "lookAlike",
    ),
    ...["number", "boolean", "Date", "string[]", "{ id: string }"].map((type) =>
      reported(
        `optional text against an optional ${type}`,
        typed("string | undefined", `${type} | undefined`, "a === b"),
        "never",
      ),
    ),
    reported(
      "an optional number against an optional bigint",
      "export const f = (a?: number, b?: bigint) => a === b;",
      "never",
    ),
    ...[
      ["string[]", "Set<string>"],
      ["Map<string, number>", "Record<string, number>"],
      ["string[]", "number[]"],
      ["{ id: number }", "{ id: string }"],
      ["{ id: number }", "{ id: number }[]"],
    ].map(([a, b]) => futile(`deep equality of ${a} and ${b}`, deeply(a, b))),
    futile("a cast in includes", typed("number[]", "string", "a.includes(b as any)")),
    futile("a cast in a Map's get", typed("Map<number, 1>", "string", "a.get(b as unknown as number)")),
    futile(
      "a helper that is only ===",
      `function same(x: unknown, y: unknown) { return x === y; }\n${typed("number", "string", "same(a, b)")}`,
    ),
    futile("a literal in place of an instance", calling(GUARDED).replace("a.equals(b)", "a.equals({ cents: 1 })")),
    futile("a function that was not called", calling(GUARDED, "() => Money")),
    reported(
      "text that an untyped field keeps against an object",
      `export class Form { private saved: any; values = { name: "" };
save() { this.saved = JSON.stringify(this.values); } isSaved() { return this.saved === this.values; } }`,
      "never",
    ),
    reported(
      "a route parameter against numbers",
      withRooms('app.get("/:id", (q) => rooms.find((room) => room.id === q.params.id));'),
      "never",
      js,
    ),
    reported(
      "a route parameter that a helper looks for",
      withRooms(`const roomOf = (id) => rooms.find((room) => room.id === id);
app.get("/:id", (q) => roomOf(q.params.id));`),
      "passedText",
      js,
    ),
    reported(
      "a data attribute against numbers",
      withRooms("export const f = (event) => rooms.find((room) => room.id === event.target.dataset.id);"),
      "never",
      js,
    ),
    futile("a piece of text among numbers", 'export const f = (line) => [1, 2].includes(line.split(",")[0]);', js),
    {
      name: "an attribute against a boolean",
      filename: "file.js",
      code: `/// <reference lib="dom" />
export const isOpen = () => document.body.getAttribute("aria-expanded") === true;`,
      errors: [{ messageId: "never" }],
    },
    {
      name: "the key of a for-in loop against a number",
      filename: "file.js",
      code: `export function first(items) { for (const index in items) if (index === 0) return items[index]; }`,
      errors: [{ messageId: "never" }],
    },
    {
      name: "toFixed of an untyped value strictly equal to a number",
      filename: "file.js",
      code: `export const f = (a) => a.toFixed(2) === 0;`,
      errors: [{ messageId: "never" }],
    },
    {
      name: "stored text strictly equal to a boolean",
      filename: "file.js",
      code: `export const f = () => localStorage.getItem("dark") === true;`,
      errors: [{ messageId: "never" }],
    },
    {
      name: "a field that only a documented parameter fills",
      filename: "file.js",
      code: `class Member {
/** @param {Date} joined */
constructor(joined) { this.joined = joined; } }
/** @param {Member} member
 * @param {number} millis */
export const joinedAt = (member, millis) => member.joined == millis;`,
      errors: [{ messageId: "never" }],
    },
    {
      name: "== between a number and what may be a date",
      code: `export const isAt = (time: Date | number, millis: number) => time == millis;`,
      errors: [{ messageId: "never" }],
    },
    futile(
      "a namesake that is assigned to something else",
      calling(GUARDED) + "\nclass Other { equals = (_: unknown) => false; }\nnew Other().equals = () => true;",
    ),
    {
      name: "an unrelated class",
      code: calling(GUARDED),
      errors: [{ messageId: "futileCall", data: { operator: "equals", origin: "", left: "Money", right: "Distance" } }],
    },
    ...["number", "string | undefined", "Money[]", "Promise<Money>", "Date", "{ price: Money }"].map((type) =>
      futile(`equals with ${type}`, calling(GUARDED, type)),
    ),
    futile(
      "a class of the same shape",
      calling(
        GUARDED,
        "Twin",
        'class Twin { cents = 0; readonly kind = "money"; equals(other: any) { return true; } }',
      ),
    ),
    futile(
      "an early return",
      calling("if (other == null) return false; if (!(other instanceof Money)) return false; return true;"),
    ),
    futile(
      "a test of the constructor",
      calling("if (other.constructor !== this.constructor) return false; return true;"),
    ),
    futile(
      "a type guard",
      calling(
        "return isMoney(other) && other.cents > 0;",
        "Distance",
        "declare function isMoney(v: unknown): v is Money;",
      ),
    ),
    futile("a tag", calling('const that = other as Money; return that.kind === "money";')),
    futile("a field that the argument lacks", calling("return this.cents === other.cents;")),
    futile(
      "a guard in the base class",
      `class Id { equals(o: unknown) { return o instanceof Id; } }
      class UserId extends Id { equals(o: unknown) { return super.equals(o) && !!o; } } new UserId().equals("7");`,
    ),
    futile(
      "a comparator that throws on the argument",
      "class V { compareTo(o: unknown) { if (!(o instanceof V)) throw new TypeError(); return 0; } } new V().compareTo('1');",
    ),
    futile(
      "untyped JavaScript",
      "class A { equals(o) { return o instanceof A; } } class B {} new A().equals(new B());",
      js,
    ),
    futile(
      "js-joda",
      `import { LocalDate, LocalDateTime } from "@js-joda/core";${typed("LocalDate", "LocalDateTime", "a.equals(b)")}`,
    ),
    futile("an Immutable list and an array", 'import { List } from "immutable"; List([1]).equals([1]);'),
    futile("an Immutable list and a set", 'import { List, Set } from "immutable"; List([1]).equals(Set([1]));'),
    futile(
      "Effect's equality",
      'import * as Equal from "effect/Equal"; import * as Option from "effect/Option"; Equal.equals(Option.some(1), 1);',
    ),
    futile(
      "Node's deep equality",
      `/// <reference types="node" />\nimport { isDeepStrictEqual } from "node:util"; isDeepStrictEqual(new Date(), "2020");`,
    ),
    futile("an Immutable map and a plain object", 'import { Map } from "immutable"; Map({ a: 1 }).equals({ a: 1 });'),
    reported("a date before a year", typed("Date | string", "string", 'a < "2020"'), "never"),
    reported("a built-in's number strictly equal to text", 'new Date().getDay() === "1";', "never", js),
    reported(
      "an input's text strictly equal to a number",
      '/// <reference lib="dom" />\ndocument.createElement("input").value === 0;',
      "never",
      js,
    ),
    futile("Object.is", typed("string", "number", "Object.is(a, b)")),
    futile("BN and a number in JavaScript", 'import BN from "bn.js"; new BN(1).eq(1);', js),
    futile(
      "Luxon and a Date in JavaScript",
      'import { DateTime } from "luxon"; DateTime.now().equals(new Date());',
      js,
    ),
    reported("a date before text", documented("Date", "string", "a < b"), "never", js),
    reported("a date that may still be text", typed("Date | string", "Date", "a < b"), "never"),
    reported("Day.js against text", 'import dayjs from "dayjs"; dayjs() > "2021-01-01";', "never", js),
    reported(
      "a Timestamp against a Date",
      typed('import("@firebase/firestore").Timestamp | Date', "Date", "a < b"),
      "coerces",
    ),
    reported("an array against a number", documented("string[]", "number", "a > 0"), "coerces", js),
    reported("a date loosely equal to a number", documented("Date", "number", "a == b"), "never", js),
    reported("a flag that may be text", typed("string | boolean", "boolean", "a == true"), "coerces"),
    reported("Temporal loosely equal to text", documented("Temporal.PlainDate", "string", "a == b"), "throws", js),
    reported("a union loosely equal to a number", typed("string | number", "number", "a == b"), "numericText"),
    reported("a union ordered against text", typed("string | number", "string", "a < b"), "numericText"),
    reported(
      "an ObjectId strictly equal to text",
      documented('import("bson").ObjectId', "string", "a === b"),
      "never",
      js,
    ),
    reported("text strictly equal to a number", documented("string", "number", "a !== b"), "never", js),
    reported("numeric text under numericStrings", documented("string", "number", "a == b"), "numericText", {
      ...js,
      options: [{ numericStrings: true }],
    }),
    reported(
      "a chain with a call in the middle, which has no repair",
      "export const f = (a, b) => 0 < a() < b;",
      "chain",
      js,
    ),
    ...[
      ["a chain", "0 <= a < b", "0 <= a && a < b"],
      ["a chain under ??", "b ?? 0 < a < b", "b ?? (0 < a && a < b)"],
      ["a chain of equalities", "a === b === 3", "a === b && b === 3"],
    ].map(([name, code, output]) => ({
      name,
      ...js,
      code: `export const f = (a, b) => ${code};`,
      errors: [
        {
          messageId: "chain",
          suggestions: [{ messageId: "splitChain", output: `export const f = (a, b) => ${output};` }],
        },
      ],
    })),
  ],
});
