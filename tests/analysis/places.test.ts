import { describe, expect, it } from "vitest";
import { isSameExpression, isSamePlace } from "../../src/analysis/places.js";
import { marksIn } from "./marks.js";

const ask = (question, code) => {
  const { project, nodes } = marksIn(`declare const a: any, b: any; ${code}`);
  return question(project, ...nodes);
};

describe("isSamePlace", () => {
  it.each([
    ["another spelling", '«a.x.y»; «(a!)?.["x"].y»;', true],
    ["a constant", "const x = a.x; «x.y»; «a.x.y»;", true],
    ["destructuring", "const { x: { y } } = a; «y»; «a.x.y»;", true],
    ["a getter", "class A { #x = 1; get x() { return this.#x; } f() { «this.x»; } g() { «this.#x»; } }", true],
    ["one key", "for (const key in a) { «a[key]»; «a[key]»; }", true],
    ["a shadowed name", "«a.x»; { const a = { x: 1 }; «a.x»; }", false],
    ["a variable that is assigned again", "let x = a.x; x = b; «x»; «a.x»;", false],
    ["another holder", "«a.x»; «b.x»;", false],
    ["a part", "«a.x»; «a.x.y»;", false],
  ])("judges %s", (_, code, expected) => expect(ask(isSamePlace, code)).toBe(expected));
});

describe("isSameExpression", () => {
  it.each([
    ["calls through constants", "const x = a.x; «x.f(1) + 2»; «(a.x.f(1)) + 2»;", true],
    ["other arguments", "«a.f(1)»; «a.f(2)»;", false],
    ["other operators", "«a + b»; «a - b»;", false],
    ["a shadowed name", "«a.f()»; { const a = b; «a.f()»; }", false],
  ])("judges %s", (_, code, expected) => expect(ask(isSameExpression, code)).toBe(expected));
});
