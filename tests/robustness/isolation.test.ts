import { expect, it } from "vitest";
import { compareWithNode } from "../evaluator/differential.js";
import { reportersIn } from "./all-rules.js";
import { relationsRunning } from "./hard-inputs.js";

// Each of these would leave a harmless mark if it took effect.

it.each([
  `process.env.MARK = "set";`,
  `globalThis.process.env.MARK = "set";`,
  `require("node:process").env.MARK = "set";`,
  `globalThis.MARK = "set";`,
  `eval("globalThis.MARK = 'set'");`,
  `new Function("globalThis.MARK = 'set'")();`,
  `n.constructor.constructor("globalThis.MARK = 'set'")();`,
  `[].map.constructor("return process")().env.MARK = "set";`,
  `Object.prototype.MARK = "set";`,
  `({}).__proto__.MARK = "set";`,
])("leaves the host alone on %s", (statements) => {
  expect(reportersIn(relationsRunning(statements))).toEqual([]);
  expect([process.env.MARK, globalThis.MARK]).toEqual([undefined, undefined]);
});

const CHANGES = [
  "Object.prototype.mark = 1;",
  "Array.prototype.includes = () => true;",
  "delete Array.prototype.includes;",
  "Math.mark = 1;",
  "Math.abs.mark = 1;",
  "Object.assign(String.prototype, { mark: 1 });",
  `Object.defineProperty(Number.prototype, "mark", { value: 1 });`,
  "Object.setPrototypeOf(Math, { mark: 1 });",
  "Math.__proto__ = { mark: 1 };",
  `Object.prototype[Symbol.for("#mark")] = 1;`,
  "Object.freeze(Math);",
  "Object.getPrototypeOf([].values()).mark = 1;",
  "globalThis.Math = { mark: 1 };",
  "class Marked extends Object { mark = 1; } new Marked(Math);",
  "function Base() { return Math; } class Marked extends Base { mark = 1; } new Marked();",
];

it("keeps changes to built-ins from later searches", () => {
  const alias = "const alias = Math; alias.mark = 1;";
  for (const change of CHANGES) reportersIn(alias + relationsRunning(`alias.abs(n); ${change}`));
  const probe = `return [{}, "", 1, Math, Math.abs, [].values()].map((each) => [each.mark, each[Symbol.for("#mark")]])
    .concat([1].includes(2), Object.isFrozen(Math), Object.getPrototypeOf(Math) === Object.prototype);`;
  expect(compareWithNode([probe])).toEqual({ differences: [], givenUp: [] });
});
