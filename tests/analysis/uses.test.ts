import { describe, expect, it } from "vitest";
import { usesOf } from "../../src/analysis/uses.js";
import { marksIn } from "./marks.js";

describe("usesOf", () => {
  it.each([
    ["a statement", "«[1]»;", ["dropped"]],
    ["`void`", "void «[1]»;", ["ignored"]],
    ["a variable", "const a = «new Set()»; if (a.has(1)) for (const b of a) b;", ["iterated", "searched"]],
    ["an unused variable", "const a = «[1]»;", []],
    ["a helper's parameter", "function f(a) { return a.length; } f(«[1]»);", ["read"]],
    ["a result that every caller drops", "function f() { return «[1]»; } f(); f();", ["dropped", "dropped"]],
    ["an export's result", "export function f() { return «[1]»; }", ["escapes"]],
    ["the result of forEach's callback", "[1].forEach(() => { return «[1]»; });", ["dropped"]],
    ["a callback whose caller ignores it", "function run(f) { f(); } run(() => «[1]»);", ["dropped"]],
    ["a private field", "class A { private a = «new Map()»; f() { return this.a.get(1); } }", ["searched"]],
    ["a public field", "class A { a = «new Map()»; }", ["escapes"]],
    ["a key", "declare const all: Set<object>; const a = «{}»; all.has(a); all.add(a);", ["sought", "stored"]],
    ["an assertion", "declare const expect: any; expect(1).toEqual(«new Map()»);", ["asserted"]],
    ["a library", "JSON.stringify(«[1]»);", ["passed"]],
    ["a condition", "const a = «1 > 2»; if (!a || a === false) {}", ["compared", "tested"]],
  ])("follows a value into %s", (_, code, expected) => {
    const { project, nodes } = marksIn(code);
    expect(
      usesOf(project, nodes[0])
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual(expected);
  });
});
