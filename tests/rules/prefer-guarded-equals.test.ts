import rule from "../../src/rules/prefer-guarded-equals.js";
import { testRule } from "../support/rule-tester.js";

const point = (method) => `export class Point {
  constructor(x) { this.x = x; }
  ${method}
}`;
const untyped = (name, code, extras = {}) => ({ name, code, filename: "file.js", ...extras });
const GUARD = "if (!(other instanceof Point)) return false;";
const READ = "return this.x === other.x;";
const guardedIn = (code) => [
  { messageId: "equality", suggestions: [{ messageId: "addGuard", output: code.replace(READ, `${GUARD} ${READ}`) }] },
];
const unguarded = (name, code) => untyped(name, code, { errors: guardedIn(code) });

testRule("prefer-guarded-equals", rule, {
  ruledOut: [
    {
      name: "a tag that the class gives to every instance",
      code: `export class Term { readonly kind = "term"; constructor(readonly x: number) {} equals(o: any) { return !!o && o.kind === this.kind && o.x === this.x; } }`,
    },
    untyped("an internal class", `/** @private */\n${point(`equals(other) { ${READ} }`)}`),
    untyped("instanceof", point(`equals(other) { ${GUARD} ${READ} }`)),
    untyped(
      "a test of the constructor",
      point("equals(other) { return other.constructor === Point && this.x === other.x; }"),
    ),
    untyped("a flag that marks the class", point("equals(other) { return other.isPoint && this.x === other.x; }")),
    untyped("a conversion", point(`equals(other) { other = Point.from(other); ${READ} }`)),
    untyped(
      "a helper that tests the class",
      `const isPoint = (value) => value instanceof Point; ${point("equals(other) { return isPoint(other) && this.x === other.x; }")}`,
    ),
    untyped("a type in JSDoc", point(`/** @param {Point} other */\nequals(other) { ${READ} }`)),
    untyped(
      "a type on the method that it overrides",
      `${point(`/** @param {Point} other */\nequals(other) { ${READ} }`)}
      export class Pixel extends Point { equals(other) { ${READ} } }`,
    ),
    untyped("an internal method", point(`/** @private */\nequals(other) { ${READ} }`)),
    untyped("a free function", "export const isEqual = (a, b) => a.x === b.x;"),
    untyped("a name that only mentions equality", point(`isSameColumn(other) { ${READ} }`)),
    {
      name: "a fault that guarded-equals can show",
      code: `export class Point { constructor(readonly x: number) {} equals(other: any) { ${READ} } }`,
    },
  ],
  potential: [
    untyped(
      "a method that its base class may call",
      `import { Widget } from "./widgets.js";
      export class Badge extends Widget { constructor(x) { super(); this.x = x; } eq(other) { ${READ} } }`,
      {
        unless: "its base class calls it only",
      },
    ),
  ],
  invalid: [
    unguarded("a method of a class", point(`equals(other) { ${READ} }`)),
    unguarded(
      "a method on a prototype",
      `export function Point(x) { this.x = x; }\nPoint.prototype.equals = function (other) { ${READ} };`,
    ),
    {
      name: "compareTo that takes any",
      code: "export class Version { constructor(readonly major: number) {} compareTo(other: any) { return this.major - other.major; } }",
      errors: [{ messageId: "comparator" }],
    },
  ],
});
