import rule from "../../src/rules/no-serialized-equality.js";
import { testRule } from "../support/rule-tester.js";

/** The last statement becomes the answer of an exported function. */
const values = (type, code) =>
  `export function f(a: ${type}, b: ${type}) { ${code.replace(/(^|; )([^;]*;)$/, "$1return $2")} }`;
const json = (type, prefix = "") => prefix + values(type, "JSON.stringify(a) === JSON.stringify(b);");
const DICTIONARY = "Record<string, number>";
const anyShape = { options: [{ anyShape: true }] };
const reported = (name, code, messageId, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });
const doubted = (name, unless, code, rest = {}) => ({ name, unless, code, ...rest });
const DIFFER = "JSON.stringify(a) !== JSON.stringify(b)";
const using = (code, type = DICTIONARY) => `export function f(a: ${type}, b: ${type}, save: () => void) { ${code} }`;

testRule("no-serialized-equality", rule, {
  ruledOut: [
    {
      name: "a helper that writes sorted keys",
      code: `function stable(value: unknown): string { if (typeof value !== "object" || !value) return JSON.stringify(value); return Object.entries(value).sort().map(stable).join(); }\n${values(DICTIONARY, "stable(a) === stable(b);")}`,
    },
    { name: "a cache whose key depends on the order", code: values(DICTIONARY, "new Map().get(JSON.stringify(a));") },
    {
      name: "a typed array, whose elements are written",
      code: `export const f = (a: { key: Uint8Array }, b: { key: Uint8Array }) => JSON.stringify(a) === JSON.stringify(b);`,
    },
    {
      name: "a member of a copy against that of the original",
      code: `export function f(url: URL) {
  const next = new URL(url);
  next.searchParams.delete("a");
  return next.searchParams.toString() !== url.searchParams.toString();
}`,
    },
    {
      name: "search parameters against what a helper made of them",
      code: `function update(sp: URLSearchParams, q: string) {
  const n = new URLSearchParams(sp);
  n.set("q", q);
  return n;
}
export function f(sp: URLSearchParams, q: string, set: (p: URLSearchParams) => void) {
  const next = update(sp, q);
  if (next.toString() !== sp.toString()) set(next);
}`,
    },
    {
      name: "search parameters against their edited copy",
      code: `export function f(sp: URLSearchParams, q: string, set: (p: URLSearchParams) => void) {
  const next = new URLSearchParams(sp.toString());
  next.set("q", q);
  if (next.toString() !== sp.toString()) set(next);
}`,
    },
    {
      name: "a function that writes out the keys of both sides",
      code: `function parse(text: string): { from?: string; to?: string } | null {
        if (!text) return null;
        const range = { from: text.slice(0, 4), to: text.slice(4) };
        return range;
      }
      ${values("string", "JSON.stringify(parse(a)) === JSON.stringify(parse(b));")}`,
    },
    ...["string[]", "[number, string][]", "Date", "{ x: number; y: number }", "Record<number, string>", "any"].map(
      (type) => ({
        name: `JSON of ${type}`,
        code: json(type),
      }),
    ),
    {
      name: "a class that sets its fields in one order",
      code: json("Point", "class Point { x?: number; y?: number }"),
    },
    { name: "a class with toJSON", code: json("Tags", "class Tags { all = new Set(); toJSON() { return 1; } }") },
    { name: "a recursive type", code: json("Tree", "interface Tree { children: Tree[] }") },
    { name: "a type that grows without end", code: json("Deep<1>", "interface Deep<T> { next: Deep<[T]> }") },
    { name: "a replacer", code: values(DICTIONARY, 'JSON.stringify(a, ["x"]) === JSON.stringify(b, ["x"]);') },
    { name: "sorted keys", code: values(DICTIONARY, "Object.keys(a).sort().join() === Object.keys(b).sort().join();") },
    {
      name: "keys sorted in place",
      code: values(
        DICTIONARY,
        "const x = Object.keys(a), y = Object.keys(b); x.sort(); y.sort(); x.join() === y.join();",
      ),
    },
    {
      name: "a test for emptiness",
      code: values(DICTIONARY, 'JSON.stringify(a) === "{}"; JSON.stringify(a) === JSON.stringify({});'),
    },
    { name: "stored text", code: values(DICTIONARY, "const saved = Date(); JSON.stringify(a) !== saved;") },
    { name: "numbers joined with a separator", code: values("number[]", "a.join() === b.join();") },
    { name: "joined strings", code: values("string[]", 'a.join("") === b.join("");') },
    {
      name: "ids compared by their text",
      code: `import { ObjectId } from "bson";${values("ObjectId", "a.toString() === b.toString();")}`,
    },
    { name: "an id that may be populated", code: values("string | { id: string }", "String(a) === String(b);") },
    { name: "dates compared by day", code: values("Date", "a.toDateString() === b.toDateString();") },
    { name: "a test of the tag", code: values("{ n: 1 }", 'a.toString() === "[object Object]";') },
  ],
  potential: [
    doubted(
      "the default of a parameter, whose answer goes out of view",
      "only repeats work",
      `declare function poll(test: () => boolean): void;
export function settle<T>(now: T, wanted: T, differ = (a: T, b: T) => ${DIFFER}) { poll(() => differ(now, wanted)); }`,
    ),
    doubted(
      "a helper that a framework calls",
      "only repeats work",
      `export const differ = <T>(a: T, b: T) => ${DIFFER}; declare function watch(test: unknown): void; watch(differ<object>);`,
    ),
    {
      name: "a fast path before a deep equality",
      unless: "other equality",
      code: `declare function deepEqual(a: unknown, b: unknown): boolean;
export const f = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) || deepEqual(a, b);`,
    },
    {
      name: "keys against their sorted copy",
      unless: "a copy",
      code: `export function f(deps: Record<string, string>) {
  const keys = Object.keys(deps);
  return keys.join() === [...keys].sort().join();
}`,
    },
    {
      name: "a list against its filtered copy",
      unless: "a copy",
      code: `export function f(xs: Record<string, string>[]) {
  const kept = xs.filter((x) => x.id);
  return JSON.stringify(kept) !== JSON.stringify(xs);
}`,
    },
    {
      name: "two objects that were parsed from one text",
      unless: "a copy",
      code: `import fs from "node:fs";
const text = fs.readFileSync("p", "utf8");
const old: Record<string, unknown> = JSON.parse(text);
const next: Record<string, unknown> = JSON.parse(text);
next.version = "1";
if (JSON.stringify(old) !== JSON.stringify(next)) fs.writeFileSync("p", JSON.stringify(next));`,
    },
    {
      name: "one object before and after an edit",
      unless: "a copy",
      code: `export function f(cfg: Record<string, string>, edit: (c: Record<string, string>) => void) {
  const before = JSON.stringify(cfg);
  edit(cfg);
  return JSON.stringify(cfg) !== before;
}`,
    },
    ...["{ ...a, ...b }", "Object.assign({}, a, b)"].map((copy) => ({
      name: `a value against its copy ${copy}`,
      unless: "a copy",
      code: values(DICTIONARY, `const next = ${copy}; JSON.stringify(a) === JSON.stringify(next);`),
    })),
    {
      name: "values that were brought into order",
      unless: "one order",
      code: values(
        DICTIONARY,
        "const sortKeys = <T>(v: T): T => Object(v); JSON.stringify(sortKeys(a)) === JSON.stringify(sortKeys(b));",
      ),
    },
    doubted("a guard before an update", "only repeats work", using(`if (${DIFFER}) save();`)),
    doubted("an early exit before an update", "only repeats work", using(`if (!(${DIFFER})) return; save();`)),
    doubted(
      "a helper that only guards an update",
      "only repeats work",
      `export const differ = (a: unknown, b: unknown) => ${DIFFER};\n${using("if (differ(a, b)) save();")}`,
    ),
    doubted("a test", "the test passes", json(DICTIONARY), { filename: "file.test.ts" }),
  ],
  invalid: [
    reported("a guard that throws", using(`if (${DIFFER}) throw new Error();`), "keyOrder"),
    reported("a search", using("return [a].find((each) => JSON.stringify(each) === JSON.stringify(b));"), "keyOrder"),
    reported("a guard that never sees a change", using(`if (${DIFFER}) save();`, "Set<string>"), "opaque"),
    reported(
      "a lookup by a key that leaves out a Set",
      values("{ tags: Set<string> }", "new Set<string>().has(JSON.stringify(a));"),
      "opaque",
    ),
    reported(
      "text that a field keeps",
      `export class Form { private saved = ""; values: ${DICTIONARY} = {};
save() { this.saved = JSON.stringify(this.values); } isDirty() { return JSON.stringify(this.values) !== this.saved; } }`,
      "keyOrder",
    ),
    reported(
      "text that a plain object keeps, of literals in two orders",
      `const feed = { last: "", load(query: any) { const text = JSON.stringify(query); if (text === this.last) return; this.last = text; } };
feed.load({ page: 1, size: 2 }); feed.load({ size: 2, page: 1 });`,
      "reordered",
    ),
    reported(
      "a Set that arrives in an untyped part",
      `function same(a: any, b: any) { return JSON.stringify({ tags: a }) === JSON.stringify({ tags: b }); }
same(new Set([1]), new Set([2]));`,
      "opaque",
    ),
    reported(
      "texts that are destructured",
      values(DICTIONARY, "const [x, y] = [JSON.stringify(a), JSON.stringify(b)]; x === y;"),
      "keyOrder",
    ),
    reported(
      "a helper that serialises a part",
      values(
        "{ by?: Record<string, number> }",
        "function print(q: typeof a) { return JSON.stringify(q.by ?? {}) }; print(a) === print(b);",
      ),
      "keyOrder",
    ),
    reported(
      "a copy that puts other keys first",
      values(DICTIONARY, "const next = { ...b, ...a }; JSON.stringify(a) === JSON.stringify(next);"),
      "keyOrder",
    ),
    reported("a dictionary", json(DICTIONARY), "keyOrder"),
    reported("optional keys", json("{ from?: string; to?: string }"), "keyOrder"),
    reported("unknown values", json("unknown"), "keyOrder"),
    reported(
      "a generic helper",
      "export const same = <T>(a: T, b: T) => JSON.stringify(a) === JSON.stringify(b);",
      "keyOrder",
    ),
    reported(
      "indentation",
      values(DICTIONARY, "JSON.stringify(a, null, 2) != JSON.stringify(b, null, 2);"),
      "keyOrder",
    ),
    reported(
      "text kept in constants",
      values(DICTIONARY, "const x = JSON.stringify(a), y = JSON.stringify(b); x === y;"),
      "keyOrder",
    ),
    reported(
      "a helper",
      values(DICTIONARY, "function text(v: unknown) { return JSON.stringify(v) }; text(a) === text(b);"),
      "keyOrder",
    ),
    reported(
      "variables that are overwritten with their text",
      "export function f(a: unknown, b: unknown) { if (a !== null && b !== null) { a = JSON.stringify(a); b = JSON.stringify(b); } return a === b; }",
      "keyOrder",
    ),
    {
      name: "a nested Set, which the message points to",
      code: json("{ lines: { tags: Set<string> }[] }"),
      errors: [
        { messageId: "opaque", data: { method: "JSON.stringify", part: "a.lines[…].tags", type: "Set", origin: "" } },
      ],
    },
    reported("a Map against constant text", values("Map<string, number>", 'JSON.stringify(a) === "{}";'), "opaque"),
    reported("private state", json("Pin", "class Pin { #code = 0; }"), "opaque"),
    reported(
      "a dictionary inside a literal",
      values(DICTIONARY, "JSON.stringify({ a }) === JSON.stringify({ a: b });"),
      "keyOrder",
    ),
    reported("a bigint", json("{ wei: bigint }"), "throws"),
    reported("unsorted keys", values(DICTIONARY, "Object.keys(a).join() === Object.keys(b).join();"), "insertionOrder"),
    reported(
      "a spread Set",
      values("Set<string>", "JSON.stringify([...a]) === JSON.stringify([...b]);"),
      "insertionOrder",
    ),
    reported(
      "a Map's keys",
      values("Map<string, 1>", "Array.from(a.keys()).join() === Array.from(b.keys()).join();"),
      "insertionOrder",
    ),
    reported("joined objects", values("{ id: number }[]", "a.join() === b.join();"), "opaque"),
    reported("numbers joined without a separator", values("number[]", 'a.join("") === b.join("");'), "boundaries"),
    reported("nested arrays", values("number[][]", "a.toString() === b.toString();"), "boundaries"),
    reported("objects in templates", values("{ id: number }", "`${a}` === `${b}`;"), "opaque"),
    reported(
      "search parameters",
      `/// <reference lib="dom" />\n${values("URLSearchParams", "a.toString() === b.toString();")}`,
      "keyOrder",
    ),
    reported(
      "JSDoc types",
      "/** @param {Set<string>} a @param {Set<string>} b */\nconst f = (a, b) => JSON.stringify(a) === JSON.stringify(b);",
      "opaque",
      { filename: "file.js" },
    ),
    reported("a fixed shape under anyShape", json("{ x: number; y: number }"), "keyOrder", anyShape),
    reported("joined strings under anyShape", values("string[]", "a.join() === b.join();"), "boundaries", anyShape),
    {
      name: "dates, which have a better comparison",
      code: values("Date", "String(a) !== b.toString();"),
      errors: [
        {
          messageId: "milliseconds",
          suggestions: [{ messageId: "useEquality", output: values("Date", "a.getTime() !== b.getTime();") }],
        },
      ],
    },
  ],
});
