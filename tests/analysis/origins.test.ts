import ts from "typescript";
import { describe, expect, it } from "vitest";
import { typesOf } from "../../src/analysis/origin-types.js";
import { collectionsOf, ITEM, originsOf, wasKept } from "../../src/analysis/origins.js";
import { marksIn } from "./marks.js";

function originsIn(code, extras) {
  const { project, nodes } = marksIn(code, extras);
  return [...new Set(originsOf(project, nodes[0]).map(({ kind, node }) => `${kind} ${node.getText()}`))].sort();
}

describe("originsOf", () => {
  it.each([
    ["constants and branches", "const a = {}; const b = Math.random() ? a : 1; «b»;", ["made {}", "primitive 1"]],
    ["later assignments", "let a = [1]; if (b) a = [2]; «a»;", ["made [1]", "made [2]"]],
    ["only the last sure assignment", "let a = [1]; a = [2]; a = [3]; if (b) «a»;", ["made [3]"]],
    ["an assignment in a closure", "let a = [1]; f(() => (a = [2])); a = [3]; «a»;", ["made [2]", "made [3]"]],
    ["the old value through the new", "let a = [[1]]; a = a.slice(); «a[0]»;", ["made [1]"]],
    [
      "a component's state",
      'import { useState } from "react"; const [a, setA] = useState(() => [1]); setA([2]); «a»;',
      ["made [1]", "made [2]"],
    ],
    ["a shadowed name apart", "let a = [1]; { let a; a = [2]; } «a»;", ["made [1]"]],
    ["a pattern and its default", "const { a = [2] } = { a: [1], b: [3] }; «a»;", ["made [1]", "made [2]"]],
    ["a spread", "const base = { a: [1] }; const all = { ...base, b: [2] }; «all.a»;", ["made [1]"]],
    ["the callers of a private function", "function f(a) { «a»; } f([1]); f(2);", ["made [1]", "primitive 2"]],
    ["an exported function as open", "export function f(a) { «a»; } f([1]);", ["made [1]", "parameter a"]],
    ["a helper for one call alone", "const same = (a) => a; same([1]); «same([2])»;", ["made [2]"]],
    ["a callback that a helper calls", "function run(f) { f([1]); } run((a) => «a»);", ["made [1]"]],
    [
      "a private field",
      "class A { #a: any = [1]; set() { this.#a = [2]; } get() { «this.#a»; } }",
      ["made [1]", "made [2]"],
    ],
    [
      "a wrapped function",
      'import { useCallback } from "react"; const f = useCallback((a) => «a», []); f([1]);',
      ["made [1]"],
    ],
    ["a constructor's argument", "class A { constructor(readonly a: any) {} } «new A([1]).a»;", ["made [1]"]],
    ["a getter", "class A { #a = [1]; get a() { return this.#a; } } «new A().a»;", ["made [1]"]],
    ["what is pushed", "const all = [[1]]; all.push([2]); for (const a of all) «a»;", ["made [1]", "made [2]"]],
    ["what a helper pushes", "const all = []; function fill(to) { to.push([1]); } fill(all); «all[0]»;", ["made [1]"]],
    ["a map's values", "const m = new Map(); m.set([1], [2]); «m.get(0)»;", ["made [2]"]],
    ["a map's entries", "const m = new Map(); m.set([1], [2]); for (const [k] of m.entries()) «k»;", ["made [1]"]],
    ["a map that is spread", "const m = new Map(); m.set([1], [2]); [...m].map(([, v]) => «v»);", ["made [2]"]],
    ["an array's entries", "for (const [, a] of [[1]].entries()) «a»;", ["made [1]"]],
    ["no item as a position", "for (const [i] of [[1]].entries()) «i»;", ["part [[1]].entries()"]],
    ["a record's values", "const r: any = { a: [1] }; r[name] = [2]; «Object.values(r)[0]»;", ["made [1]", "made [2]"]],
    ["a record's entries", "for (const [, v] of Object.entries({ a: [1] })) «v»;", ["made [1]"]],
    ["the result of a parameter", "function by(key) { «key(1)»; } by(() => [1]);", ["made [1]"]],
    ["no result of an open parameter", "export function by(key) { «key(1)»; } by(() => [1]);", ["call key(1)"]],
    [
      "what a literal's method stores",
      "const o = { a: [1], set() { this.a = [2]; } }; «o.a»;",
      ["made [1]", "made [2]"],
    ],
    ["a chain of promises", "async function f() { return [1]; } f().then((a) => a).then((b) => «b»);", ["made [1]"]],
    [
      "promises that are joined",
      "async function f() { «(await Promise.all([1].map(async () => [2])))[0]»; }",
      ["made [2]"],
    ],
    ["filter, map and sort", "[1].map(() => [2]).filter(Boolean).sort((a, b) => («a», 0));", ["made [2]"]],
    ["a library's result", "«JSON.parse('1')»;", ["call JSON.parse('1')"]],
    ["a part of a library's result", "«JSON.parse('1').a»;", ["part JSON.parse('1')"]],
    ["recursion to its end", "function f(a) { return a ? f(a) : [1]; } «f(0)»;", ["made [1]"]],
  ])("follows %s", (_, code, expected) => {
    expect(originsIn(code)).toEqual(expected);
  });

  it("ends at the name of an imported module", () => {
    const files = { "a.ts": "export const a = 1;" };
    expect(originsIn('import * as all from "./a"; «all»;', { files })).toEqual(["unknown all"]);
  });

  it("follows callers in other files, under any name", () => {
    const files = {
      "a.ts": 'import { f as g } from "./file"; g([1]);',
      "b.ts": 'import * as all from "./file"; all.f([2]);',
      "c.ts": "function f(a) {} f([3]);",
    };
    expect(originsIn("export function f(a) { «a»; }", { files })).toEqual(["made [1]", "made [2]", "parameter a"]);
  });

  it("follows a component's props to its attributes", () => {
    const code = "function List({ items }) { return «items»; } <List items={[1]} other={[2]}></List>;";
    expect(originsIn(code, { filename: "file.tsx" })).toEqual(["made [1]"]);
  });

  it("says unknown beyond its depth", () => {
    const chain = Array.from({ length: 60 }, (_, index) => `const f${index + 1} = () => f${index}();`).join("\n");
    const [only, ...others] = originsIn(`const f0 = () => [1]; ${chain} «f60()»;`);
    expect([only.split(" ")[0], others]).toEqual(["unknown", []]);
  });

  it("names the collections that a value was in", () => {
    const { project, nodes } = marksIn("export function f(all: Date[]) { const a = all.find(Boolean); «a»; }");
    const [origin] = originsOf(project, nodes[0]);
    expect(collectionsOf(origin).map((node) => node.getText())).toEqual(["all"]);
  });

  it("tells a value that is new on each call from one that is kept", () => {
    const { project, nodes } = marksIn(`
      const NONE = []; function make() { const made = []; return made; }
      export function f() { const own = []; «own»; «make()»; «NONE»; }`);
    const scope = ts.findAncestor(nodes[0], ts.isFunctionLike);
    expect(nodes.map((node) => wasKept(originsOf(project, node)[0], scope))).toEqual([false, false, true]);
  });
});

describe("typesOf", () => {
  const typesIn = (code, path) => {
    const { project, nodes } = marksIn(code);
    const { types, isComplete } = typesOf(project, nodes[0], path);
    return [...new Set(types.map(({ type }) => project.checker.typeToString(type))), isComplete];
  };

  it.each([
    ["a declared type", "export function f(a: Date) { «a»; }", ["Date", true]],
    ["an `any` field", "class A { private a: any = null; set(d: Date) { this.a = d; «this.a»; } }", ["Date", true]],
    ["a type parameter", "declare const all: Date[]; function f<T>(a: T[]) { «a[0]»; } f(all);", ["Date", true]],
    ["the callers in view of an export", "export function f(a: unknown) { «a»; } f(new Date());", ["Date", false]],
    [
      "an awaited type",
      "declare const p: Promise<Date[]>; async function f() { const a: any = await (p as any); «a[0]»; }",
      ["Date", true],
    ],
    ["no item for a named member", "declare const all: Date[]; const a: any = all; «a.first»;", [false]],
    [
      "no item of an object that is no collection",
      "class A { n = 1 } declare const key: string; const a: any = new A(); «a[key]»;",
      [false],
    ],
    ["nothing for an untyped result", "«JSON.parse('1')»;", [false]],
  ])("gives %s", (_, code, expected) => {
    expect(typesIn(code)).toEqual(expected);
  });

  it("stops at the first type that is not wanted", () => {
    const { project, nodes } = marksIn("function f(a: any) { «a»; } f(1); f(new Date());");
    const { types, isComplete } = typesOf(project, nodes[0], [], () => false);
    expect([types.length, isComplete]).toEqual([1, false]);
  });

  it("gives the items of an untyped set", () => {
    expect(typesIn("const all = new Set<any>(); all.add(new Date()); «all»;", [ITEM])).toEqual(["Date", true]);
  });
});
