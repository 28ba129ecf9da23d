import rule from "../../src/rules/no-serialized-equality.js";
import { testRule } from "../support/rule-tester.js";

const values = (type, code) => `declare const a: ${type}, b: ${type};\n${code}`;
const json = (type, prefix = "") => prefix + values(type, "JSON.stringify(a) === JSON.stringify(b);");
const DICTIONARY = "Record<string, number>";
const anyShape = { options: [{ anyShape: true }] };
const reported = (name, code, messageId, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });

testRule("no-serialized-equality", rule, {
  ruledOut: [
    {
      name: "a fast path before a deep equality",
      code: `declare function deepEqual(a: unknown, b: unknown): boolean;
export const f = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) || deepEqual(a, b);`,
    },
    {
      name: "a typed array, whose elements are written",
      code: `export const f = (a: { key: Uint8Array }, b: { key: Uint8Array }) => JSON.stringify(a) === JSON.stringify(b);`,
    },
    {
      name: "keys against their sorted copy",
      code: `export function f(deps: Record<string, string>) {
  const keys = Object.keys(deps);
  return keys.join() === [...keys].sort().join();
}`,
    },
    {
      name: "a list against its filtered copy",
      code: `export function f(xs: Record<string, string>[]) {
  const kept = xs.filter((x) => x.id);
  return JSON.stringify(kept) !== JSON.stringify(xs);
}`,
    },
    {
      name: "two objects that were parsed from one text",
      code: `import fs from "node:fs";
const text = fs.readFileSync("p", "utf8");
const old: Record<string, unknown> = JSON.parse(text);
const next: Record<string, unknown> = JSON.parse(text);
next.version = "1";
if (JSON.stringify(old) !== JSON.stringify(next)) fs.writeFileSync("p", JSON.stringify(next));`,
    },
    {
      name: "one object before and after an edit",
      code: `export function f(cfg: Record<string, string>, edit: (c: Record<string, string>) => void) {
  const before = JSON.stringify(cfg);
  edit(cfg);
  return JSON.stringify(cfg) !== before;
}`,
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
    ...["{ ...a, ...b }", "Object.assign({}, a, b)"].map((copy) => ({
      name: `a value against its copy ${copy}`,
      code: values(DICTIONARY, `const next = ${copy}; JSON.stringify(a) === JSON.stringify(next);`),
    })),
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
    {
      name: "values that were brought into order",
      code: values(
        DICTIONARY,
        "declare function sortKeys<T>(v: T): T; JSON.stringify(sortKeys(a)) === JSON.stringify(sortKeys(b));",
      ),
    },
    { name: "sorted keys", code: values(DICTIONARY, "Object.keys(a).sort().join() === Object.keys(b).sort().join();") },
    {
      name: "keys sorted in place",
      code: values(
        DICTIONARY,
        "() => { const x = Object.keys(a), y = Object.keys(b); x.sort(); y.sort(); return x.join() === y.join(); };",
      ),
    },
    {
      name: "a test for emptiness",
      code: values(DICTIONARY, 'JSON.stringify(a) === "{}"; JSON.stringify(a) === JSON.stringify({});'),
    },
    { name: "stored text", code: values(DICTIONARY, "declare const saved: string; JSON.stringify(a) !== saved;") },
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
  invalid: [
    {
      name: "a record against what is loaded by it",
      code: `declare function loadSaved(draft: Record<string, string>): Record<string, string>;
export const isSaved = (draft: Record<string, string>) => JSON.stringify(draft) === JSON.stringify(loadSaved(draft));`,
      errors: [{ messageId: "keyOrder" }],
    },
    reported(
      "texts that are destructured",
      values(DICTIONARY, "const [x, y] = [JSON.stringify(a), JSON.stringify(b)]; x === y;"),
      "keyOrder",
    ),
    reported(
      "a helper that serialises a part",
      values(
        "{ by?: Record<string, number> }",
        "const print = (q: typeof a) => JSON.stringify(q.by ?? {}); print(a) === print(b);",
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
      "const same = <T>(a: T, b: T) => JSON.stringify(a) === JSON.stringify(b);",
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
      values(DICTIONARY, "const text = (v: unknown) => JSON.stringify(v); text(a) === text(b);"),
      "keyOrder",
    ),
    reported(
      "variables that are overwritten with their text",
      "function f(a: unknown, b: unknown) { if (a !== null && b !== null) { a = JSON.stringify(a); b = JSON.stringify(b); } return a === b; }",
      "keyOrder",
    ),
    {
      name: "a nested Set, which the message points to",
      code: json("{ lines: { tags: Set<string> }[] }"),
      errors: [{ messageId: "opaque", data: { method: "JSON.stringify", part: "a.lines[…].tags", type: "Set" } }],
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
