import rule from "../../src/rules/boolean-equals.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const unit = (body, returns = "") =>
  `export class Unit { constructor(readonly n: number, readonly parts: number[]) {} equals(o: Unit)${returns} { ${body} } }`;

testLawRule("boolean-equals", rule, {
  lawful: [
    lawful("a boolean", unit("return this.n === o.n;")),
    lawful(
      "null for an absent operand",
      `export class Unit { constructor(n) { this.n = n; } equals(o) { return o && this.n === o.n; } }`,
      JS,
    ),
    lawful(
      "a builder of expressions",
      `export class Column { constructor(readonly name: string) {} eq(o: Column) { return ["=", this.name, o.name]; } }`,
    ),
    lawful(
      "a declared element-wise operation",
      unit("return this.parts.map((p, i) => p === o.parts[i]);", ": boolean[]"),
    ),
    lawful(
      "a promise on every path",
      `export class Doc { constructor(readonly n: number) {} async equals(o: Doc) { return this.n === o.n; } }`,
    ),
    lawful("1 for equal and 0 for unequal", unit("return this.n === o.n ? 1 : 0;")),
  ],
  ruledOut: [
    lawful(
      "a function that acts on equal parts",
      `export function replaceEqualParts(a: any, b: any): any { return a === b ? true : [b]; }`,
    ),
  ],
  invalid: [
    faulty(
      "a marker for a foreign argument",
      "truthy",
      `const UNSUPPORTED = Symbol(); export class Unit { constructor(readonly n: number) {}
      equals(o: unknown) { return o instanceof Unit ? this.n === o.n : UNSUPPORTED; } }`,
    ),
    faulty(
      "a promise from then",
      "truthy",
      `export class Blob { constructor(readonly size: number) {}
  equals(other: Blob) { if (this.size !== other.size) return false; return Promise.all([]).then(() => true); } }`,
    ),
    faulty(
      "an error that is returned, not thrown",
      "truthy",
      `export class Unit { constructor(readonly n: number) {}
      equals(o: unknown) { return o instanceof Unit ? this.n === o.n : new TypeError("not a unit"); } }`,
    ),
    faulty("map in place of every", "truthy", unit("return this.parts.map((p, i) => p === o.parts[i]);")),
    faulty(
      "filter after a test",
      "truthy",
      unit("return this.n === o.n && this.parts.filter((p) => o.parts.includes(p));"),
    ),
    faulty(
      "a promise on one path",
      "truthy",
      `const slowly = async (a: number, b: number) => a === b; ${unit("if (this.n === o.n) return true; return slowly(this.n, o.n);")}`,
    ),
    faulty("a difference", "number", unit("return this.n - o.n;")),
    faulty(
      "the result of localeCompare",
      "number",
      `export class Word { constructor(readonly text: string) {} equals(o: Word) { return this.text.localeCompare(o.text); } }`,
    ),
    faulty("a list of differences", "truthy", unit("return this.parts.filter((p, i) => p !== o.parts[i]);")),
  ],
});
