import rule from "../../src/rules/no-reference-assertion.js";
import { testAdvice } from "../support/advice.js";
import { marked, MONEY } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

const invalid = [
  marked(
    "toBe with a new date",
    `import { expect, it } from "vitest";
declare const due: () => Date;
expect(«due()).toBe(new Date(0)»);`,
    "cannotPass",
    { useMatcher: "due()).toEqual(new Date(0)", useEquality: "due().getTime() === new Date(0).getTime()).toBe(true" },
  ),
  marked(
    "its negation",
    `import { expect, it } from "vitest";
declare const due: () => Date;
expect(«due()).not.toBe(new Date(0)»);`,
    "cannotFail",
    {
      useMatcher: "due()).not.toEqual(new Date(0)",
      useEquality: "due().getTime() === new Date(0).getTime()).not.toBe(true",
    },
  ),
  marked(
    "jest's expect with a constant",
    `import { expect } from "expect";
declare const due: () => Date;
const day = new Date(0);
expect(«due()).toBe(day»);`,
    "cannotPass",
    { useMatcher: "due()).toEqual(day", useEquality: "due().getTime() === day.getTime()).toBe(true" },
  ),
  marked(
    "a global expect in JavaScript",
    `expect(load()).«toBe»({ id: 1 });`,
    "cannotPass",
    { useMatcher: "toEqual" },
    { filename: "file.js" },
  ),
  marked(
    "a promise",
    `import { expect, it } from "vitest";
(due: Promise<Date>) => expect(due).resolves.«toBe»(new Date(0));`,
    "cannotPass",
    { useMatcher: "toEqual" },
  ),
  marked(
    "toContain",
    `import { expect, it } from "vitest";
(days: Set<Date>) => expect(days).«toContain»(new Date(0));`,
    "cannotPass",
    { useMatcher: "toContainEqual" },
  ),
  marked(
    "a static factory",
    `${MONEY}import { expect, it } from "vitest";
(a: Money) => expect(«a).toBe(Money.of(1)»);`,
    "cannotPass",
    { useMatcher: "a).toEqual(Money.of(1)", useEquality: "a.equals(Money.of(1))).toBe(true" },
  ),
  marked(
    "private state, which toEqual cannot see",
    `import { expect, it } from "vitest";
class Pin { #n = 0; equals(o: Pin) { return this.#n === o.#n; } }
(a: Pin) => expect(«a).toBe(new Pin()»);`,
    "cannotPass",
    { useEquality: "a.equals(new Pin())).toBe(true" },
  ),
  marked(
    "Temporal, which toEqual cannot see",
    `import { expect, it } from "vitest";
import { Temporal } from "temporal-polyfill";
(a: Temporal.PlainDate) => expect(«a).toBe(Temporal.PlainDate.from("2020-01-01")»);`,
    "cannotPass",
    { useEquality: 'a.equals(Temporal.PlainDate.from("2020-01-01"))).toBe(true' },
  ),
  marked(
    "a timestamp that should have moved",
    `import { expect, it } from "vitest";
(a: { at: Date }, b: { at: Date }) => expect(«a.at).not.toBe(b.at»);`,
    "passesForEqual",
    { useMatcher: "a.at).not.toEqual(b.at", useEquality: "a.at.getTime() === b.at.getTime()).not.toBe(true" },
  ),
  marked(
    "an expected value from a table",
    `import { expect, it } from "vitest";
declare const due: () => Date;
(day: Date) => expect(«due()).toBe(day»);`,
    "failsForEqual",
    { useMatcher: "due()).toEqual(day", useEquality: "due().getTime() === day.getTime()).toBe(true" },
  ),
  marked(
    "chai's equal",
    `import { assert, expect } from "chai";
(a: number[]) => expect(a).to.«equal»([1]);`,
    "cannotPass",
    { useMatcher: "deep.equal" },
  ),
  marked(
    "chai's members",
    `import { assert, expect } from "chai";
(a: Date[]) => expect(a).to.have.«members»([new Date(0)]);`,
    "cannotPass",
    { useMatcher: "deep.members" },
  ),
  marked(
    "chai's oneOf",
    `import { assert, expect } from "chai";
(a: Date) => expect(a).to.be.«oneOf»([new Date(0)]);`,
    "cannotPass",
    { useMatcher: "deep.oneOf" },
  ),
  marked(
    "chai's should",
    `load().should.not.«equal»([1]);`,
    "cannotFail",
    { useMatcher: "deep.equal" },
    { filename: "file.js" },
  ),
  marked(
    "chai's assert",
    `import { assert, expect } from "chai";
(a: number[]) => assert.«notStrictEqual»(a, [1]);`,
    "cannotFail",
    { useMatcher: "notDeepEqual" },
  ),
  marked(
    "node:assert",
    `/// <reference types="node" />
import assert from "node:assert";
(a: number[]) => assert.«strictEqual»(a, [1]);`,
    "cannotPass",
    { useMatcher: "deepStrictEqual" },
  ),
  marked(
    "node:assert through require",
    `const check = require("assert/strict");
check.«equal»(load(), [1]);`,
    "cannotPass",
    { useMatcher: "deepEqual" },
    { filename: "file.js" },
  ),
  marked(
    "a matcher imported by name",
    `/// <reference types="node" />
import { notEqual } from "node:assert/strict";
(a: Date) => notEqual(«a, new Date(0)»);`,
    "cannotFail",
    { useEquality: "a.getTime() === new Date(0).getTime(), true" },
  ),
  marked(
    "a method that is not called",
    `import { expect } from "vitest";
export const f = (a: Date, b: Date) => expect(a.getTime«).toEqual(b.getTime»);`,
    "uncalled",
    { callMethods: "()).toEqual(b.getTime()" },
    { filename: "file.test.ts" },
  ),
  marked(
    "an array against the result of sorting it",
    `import { expect } from "vitest";
export const f = (xs: number[]) => { const sorted = xs.sort((a, b) => a - b); expect(xs).toEqual(sorted); };`,
    "sortedInPlace",
    {},
    { filename: "file.test.ts" },
  ),
  marked(
    "an array that is sorted under another name",
    `import { expect } from "vitest";
export const f = (r: { items: string[] }) => { const copy = r.items; copy.sort(); expect(r.items).toEqual(copy); };`,
    "sortedInPlace",
    {},
    { filename: "file.test.ts" },
  ),
  marked(
    "an array against the result of reversing it",
    `import assert from "node:assert";
export const f = (xs: string[]) => { assert.deepStrictEqual(xs, xs.reverse()); };`,
    "sortedInPlace",
    {},
    { filename: "file.test.ts" },
  ),
  marked(
    "an array that is sorted beside its sorted copy",
    `import { expect } from "vitest";
export const f = (xs: string[]) => { const want = [...xs].sort(); expect(xs.sort()).toStrictEqual(want); };`,
    "sortedInPlace",
    {},
    { filename: "file.test.ts" },
  ),
  marked(
    "a sorted array as text on both sides",
    `import { expect } from "vitest";
export const f = (xs: string[]) => { const s = xs.sort(); expect(JSON.stringify(xs)).toBe(JSON.stringify(s)); };`,
    "sortedInPlace",
    {},
    { filename: "file.test.ts" },
  ),
  marked(
    "AVA's deepEqual on an array that is sorted in place",
    `test("x", (t) => { const xs = load(); t.deepEqual(xs, xs.sort()); });`,
    "sortedInPlace",
    {},
    { filename: "file.test.js" },
  ),
  marked(
    "a member against itself",
    `import { expect } from "vitest";
export const f = (r: { a: number[] }) => { expect(r.a).toEqual(r.a); };`,
    "withItself",
    {},
    { filename: "file.test.ts" },
  ),
];

testRule("no-reference-assertion", rule, {
  ruledOut: [
    {
      name: "primitives",
      code: `import { expect, it } from "vitest";
declare const due: () => Date;
expect(due().getTime()).toBe(0);`,
    },
    {
      name: "a structural matcher",
      code: `import { expect, it } from "vitest";
declare const due: () => Date;
expect(due()).toEqual(new Date(0));`,
    },
    {
      name: "chai's deep flag",
      code: `import { assert, expect } from "chai";
declare const due: () => Date;
expect(due()).to.deep.equal(new Date(0));`,
    },
    {
      name: "a chai plugin's flag",
      code: `declare const expect: any;
declare const due: () => Date;
expect(due()).to.be.bignumber.equal(new Date(0));`,
    },
    {
      name: "a plugin that overrides chai's equal",
      code: `import "chai-immutable";
import { assert, expect } from "chai";
import { List, Map } from "immutable";
(rows: List<number>) => expect(rows).to.equal(List([1]));`,
      files: { "node_modules/chai-immutable/index.d.ts": "export {};" },
    },
    {
      name: "another library's assert",
      code: `import { assert } from "deep-checks";
declare const due: () => Date;
assert.equal(due(), new Date(0));`,
    },
    {
      name: "a function that only shares a name",
      code: `declare const due: () => Date;
declare function strictEqual(a: Date, b: Date): void;
strictEqual(due(), new Date(0));`,
    },
    {
      name: "the object that was given to the code under test",
      code: `import { expect, it } from "vitest";
declare const book: (day: Date) => { day: Date };
const day = new Date(0);
expect(book(day).day).toBe(day);`,
    },
    {
      name: "an object given to the code in a hook",
      code: `import { expect, it } from "vitest";
declare const due: () => Date;
declare const store: (day: Date) => void;
const day = new Date(0);
it("keeps it", () => expect(due()).toBe(day));
it("stores it", () => store(day));`,
    },
    {
      name: "a memoised result",
      code: `import { expect, it } from "vitest";
declare const due: () => Date;
expect(due()).toBe(due());`,
    },
    {
      name: "a sentinel",
      code: `${MONEY}import { expect, it } from "vitest";
(total: Money) => expect(total).not.toBe(Money.NOT_LOADED);`,
    },
    {
      name: "a clone that is not the original",
      code: `import { expect, it } from "vitest";
import moment from "moment";
const start = moment(0);
expect(start.clone()).not.toBe(start);`,
    },
    {
      name: "equal but distinct, said in two assertions",
      code: `import { expect, it } from "vitest";
(a: Date, b: Date) => { expect(a).toEqual(b); expect(a).not.toBe(b); }`,
    },
    {
      name: "a test whose title is about identity",
      code: `import { expect, it } from "vitest";
declare const due: () => Date;
it("returns a new instance", () => expect(due()).not.toBe(due()));`,
    },
    {
      name: "a result that is not the input",
      code: `${MONEY}import { expect, it } from "vitest";
const a = new Money(1);
expect(a.plus(a)).not.toBe(a);`,
    },
    {
      name: "change of an Immutable value",
      code: `import { expect, it } from "vitest";
import { List, Map } from "immutable";
(a: List<number>, b: List<number>) => expect(a).not.toBe(b);`,
    },
    {
      name: "a substring",
      code: `import { expect, it } from "vitest";
(text: string, parts: { first: string }) => expect(text).toContain(parts.first);`,
    },
    {
      name: "chai's include of properties",
      code: `import { assert, expect } from "chai";
(row: { id: number }) => expect(row).to.include({ id: 1 });`,
    },
    {
      name: "two arrays that are each sorted",
      code: `import { expect } from "vitest";
export const f = (xs: string[], ys: string[]) => { expect(xs.sort()).toEqual([...ys].sort()); };`,
      filename: "file.test.ts",
    },
    {
      name: "a copy from before the sort",
      code: `import { expect } from "vitest";
export const f = (xs: string[]) => { const before = [...xs]; expect(before).toEqual(xs.sort()); };`,
      filename: "file.test.ts",
    },
    {
      name: "a sorted array that the code under test then changes",
      code: `import { expect } from "vitest";
declare function insert(xs: number[], n: number): void;
export const f = (xs: number[]) => { xs.sort(); insert(xs, 3); expect(xs).toEqual([...xs].sort()); };`,
      filename: "file.test.ts",
    },
    {
      name: "a sorted copy from before the code under test ran",
      code: `import { expect } from "vitest";
declare function shuffle(xs: number[]): void;
export const f = (xs: number[]) => { const want = [...xs].sort(); shuffle(xs); expect(xs.sort()).toEqual(want); };`,
      filename: "file.test.ts",
    },
    {
      name: "a member against what it was before",
      code: `import { expect } from "vitest";
declare function act(): void;
export const f = (o: { n: number }) => { const before = o.n; act(); expect(o.n).toBe(before); };`,
      filename: "file.test.ts",
    },
  ],
  potential: [],
  invalid,
});

testAdvice(rule, invalid);
