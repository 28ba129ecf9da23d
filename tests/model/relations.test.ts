import path from "node:path";
import { describe, expect, it } from "vitest";
import { relationsIn } from "../../src/model/relations/relations.js";
import { projectOf } from "../../src/utils/project.js";
import { parseSettings } from "../../src/utils/settings.js";
import { createProgram, ROOT } from "../support/programs.js";

function relations(code, filename = "file.ts", settings = undefined) {
  const program = createProgram({ [filename]: code });
  const found = relationsIn(
    projectOf(program, parseSettings(settings)),
    program.getSourceFile(path.join(ROOT, filename)),
  );
  return found.map(({ label, form, kind }) => `${label} ${form} ${kind}`);
}

describe("recognises", () => {
  it.each([
    ["a method", "class A { equals(o: A) { return true; } }", "A.equals member equality"],
    ["an arrow property", "class A { isEqual = (o: unknown) => o === this; }", "A.isEqual member equality"],
    [
      "a name from domain-driven design",
      "class A { sameValueAs(o: A) { return true; } }",
      "A.sameValueAs member equality",
    ],
    ["a static", "class A { static compare(a: A, b: A) { return 0; } }", "A.compare free comparator"],
    ["a free function", "function pathsEqual(a: string[], b: string[]) { return true; }", "pathsEqual free equality"],
    ["a literal's member", "const p = { equals(o: object) { return true; } };", "p.equals member equality"],
    ["a symbol key", "const HASH = Symbol(); class A { [HASH]() { return 1; } }", "A[HASH] member hash"],
    ["a wrapped function", "const equals = memo((a: Date, b: Date) => true);", "equals free equality"],
    ["a factory's result", "const byKey = (k: 0) => (a: [1], b: [1]) => a[k] - b[k];", "byKey free comparator"],
    ["a declared type", "const r: Comparator<1> = (a: 1, b: 1) => a - b;", "r free comparator"],
  ])("%s", (_, code, expected) => expect(relations(code)).toEqual([expected]));

  it.each([
    ["a prototype assignment", "A.prototype.equals = function (o) { return this.x === o.x; };"],
    ["a prototype literal", "A.prototype = { equals(o) { return this.x === o.x; } };"],
    ["a merged literal", "Object.assign(A.prototype, { equals(o) { return this.x === o.x; } });"],
    ["an alias of the prototype", "var P = A.prototype; P.equals = function (o) { return this.x === o.x; };"],
    ["a named function", "function test(o) { return this.x === o.x; } A.prototype.equals = test;"],
  ])("%s in JavaScript", (_, code) =>
    expect(relations(`function A(x) { this.x = x; } ${code}`, "file.js")).toEqual(["A.equals member equality"]),
  );

  it("a name from the settings", () => {
    const code = "class A { matches(o: A) { return true; } }";
    expect(relations(code)).toEqual([]);
    expect(relations(code, "file.ts", { equalityNames: ["matches"] })).toEqual(["A.matches member equality"]);
  });
});

describe("passes over", () => {
  it.each([
    ["an equals of something else", "class A { equals(keyCode: number) { return true; } }"],
    ["a test of the content", "class A { v = 1; equals(value: unknown) { return this.v === value; } }"],
    ["an approximate name", "class A { equalsEpsilon(o: A) { return true; } }"],
    ["a tolerance parameter", "class A { equals(o: A, epsilon = 0.1) { return true; } }"],
    ["a compare that answers yes or no", "function compareIds(a: string, b: string) { return a === b; }"],
    ["a step of a query", "class Column { eq(o: Column): Column { return o; } }"],
    ["a digest", "class A { hash() { return 1; } }"],
    ["parameters with roles", "function sameHost(url: string, host: string) { return true; }"],
    ["a callback bound to a result", "const allEqual = [1].every((a: number, b: number) => a === b);"],
  ])("%s", (_, code) => expect(relations(code)).toEqual([]));
});
