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

testRule("no-cross-type-comparison", rule, {
  ruledOut: [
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
      name: "a flag that is tried as text and as a boolean",
      filename: "file.js",
      code: `export const f = () => {
  const v = localStorage.getItem("a");
  return v == "true" || v == true;
};`,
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
      name: "a union that is held against each of its kinds in turn",
      code: `export const matches = (state: { name: string; hash: number }, key: string | number) => state.name === key || state.hash == key;`,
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
      name: "a union whose text was a marker that has been ruled out",
      filename: "file.js",
      code: `const INVALID = String("invalid");
/** @returns {number | string} */
function toIndex(given) { return given || INVALID; }
export function fits(given) { const limit = 10 * 2; const index = toIndex(given); if (index === INVALID) return false; return index < limit; }`,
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
      "an equals that compares by shape",
      calling("return this.cents === other.cents;", "Coin", "class Coin { cents = 1; }"),
    ),
    silent(
      "an override that takes more",
      calling(GUARDED, "Distance", "class Fare extends Money { equals(other: any) { return true; } }"),
    ),
    silent(
      "an equals that is no equality",
      "class Key { code = 1; equals(code: number) { return this.code === code; } } new Key().equals(1);",
    ),
    silent(
      "a test that a foreign value is rejected",
      calling(GUARDED, "Distance", "declare const expect: any;").replace(
        "a.equals(b)",
        "expect(a.equals(b)).toBe(false)",
      ),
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
    silent("a documented value that is tested for a marker", documented("number", "number", 'a === "auto"'), js),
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
  invalid: [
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
      errors: [{ messageId: "futileCall", data: { name: "equals", left: "Money", right: "Distance" } }],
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
    reported("a boolean loosely equal to a word", documented("boolean", "string", 'a == "true"'), "never", js),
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
