import rule from "../../src/rules/complete-equals.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const record = (fields, test) =>
  `export class Item { constructor(${fields.split(", ").map((field) => `readonly ${field}`)}) {} equals(o: Item) { return ${test}; } }`;
const PLACE = `export class Place { constructor(readonly x: number, readonly y: number) {} equals(o: Place) { return this.x === o.x && this.y === o.y; } }`;

const memoized = (component, comparer) => `import { createElement as h, forwardRef, memo } from "react";
interface Props { name: string; total: number; unit: string; onPick: () => void }
export const Row = memo(${component}, ${comparer});`;
const ROW = `({ name, total }: Props) => h("li", null, name, total)`;
const BY_NAME = "(a, b) => a.name === b.name";
const byHash = (fields, hash) =>
  `export class Cell { constructor(${fields}) {} hashCode() { ${hash} } equals(other: Cell) { return this.hashCode() === other.hashCode(); } }`;

testLawRule("complete-equals", rule, {
  lawful: [
    {
      name: "a field that the hash fills",
      code: `export class P {
  private h = 0;
  constructor(private x: number) {}
  setX(x: number) {
    this.x = x;
    this.h = 0;
  }
  equals(o: P) {
    return this.x === o.x;
  }
  hashCode() {
    if (this.h === 0) this.h = 31 * this.x + 7;
    return this.h;
  }
}`,
    },
    {
      name: "hashes as a quick test before the fields",
      code: `export class Cell { constructor(readonly x: number, readonly y: number) {} hashCode() { return 31 * this.x + this.y; } equals(other: Cell) { return this.hashCode() === other.hashCode() && this.x === other.x && this.y === other.y; } }`,
    },
    {
      name: "typed arrays that are compared by identity and length",
      code: `export class Mesh { constructor(readonly vertices: Float32Array) {} equals(other: Mesh) { return this.vertices.length === other.vertices.length && this.vertices === other.vertices; } }`,
    },
    {
      name: "contents that are compared through a digest",
      code: `export class Outline { private readonly total: number; constructor(readonly xs: number[]) { this.total = xs.reduce((sum, x) => sum + x * x * 0, 0); } equals(other: Outline) { return this.xs.length === other.xs.length && this.total === other.total; } }`,
    },
    {
      name: "contents that a function without a body compares",
      code: `declare function sameItems(a: unknown, b: unknown): boolean;
export class Outline { constructor(readonly xs: number[]) {} equals(other: Outline) { return this.xs.length === other.xs.length && sameItems(this.xs, other.xs); } }`,
    },
    {
      name: "a list that is only tested for being empty",
      code: `export class Result { constructor(readonly total: number, readonly faults: string[]) {} equals(other: Result) { return this.total === other.total && this.faults.length > 0 === other.faults.length > 0; } }`,
    },
    {
      name: "a length beside an identifier",
      code: `export class Batch { constructor(readonly id: string, readonly rows: number[]) {} equals(other: Batch) { return this.id === other.id && this.rows.length === other.rows.length; } }`,
    },
    {
      name: "a name that speaks of the keys alone",
      code: `export function keysEqual(a: Map<string, number>, b: Map<string, number>) { return a.size === b.size && [...a.keys()].every((key) => b.has(key)); }`,
    },
    {
      name: "a union whose every member is compared",
      code: `type Edit = { op: "clear" } | { op: "bump"; by: number } | { op: "pad"; width: number } | { op: "rename"; to: string };
export function editEquals(a: Edit, b: Edit): boolean {
  if (a.op === "bump" && b.op === "bump") return a.by === b.by;
  if (a.op === "pad" && b.op === "pad") return a.width === b.width;
  if (a.op === "rename" && b.op === "rename") return a.to === b.to;
  return a.op === b.op; }`,
    },
    {
      name: "a part that is cut out on purpose",
      code: `export const isSameParentPath = (a: number[], b: number[]) => a.length === b.length && a.slice(0, -1).every((step, i) => step === b[i]);`,
    },
    lawful("every field", PLACE),
    lawful("equality by id", record("id: number, price: number", "this.id === o.id")),
    lawful(
      "a composite key",
      record("shopId: string, sku: string, colour: string", "this.shopId === o.shopId && this.sku === o.sku"),
    ),
    lawful(
      "a derived field",
      `export class Rect { readonly area: number; constructor(readonly w: number, readonly h: number) { this.area = w * h; }
      equals(o: Rect) { return this.w === o.w && this.h === o.h; } }`,
    ),
    lawful(
      "a field that is seen through a derived one",
      `export class Time { readonly total: number;
      constructor(readonly days: number, readonly hours: number, readonly zone: number, readonly era: number) { this.total = days * 24 + hours; }
      equals(o: Time) { return this.total === o.total && this.zone === o.zone && this.era === o.era; } }`,
    ),
    lawful(
      "a name that says which part is compared",
      `export class Day { constructor(readonly y: number, readonly m: number, readonly d: number) {}
      isSameMonth(o: Day) { return this.y === o.y && this.m === o.m; } }`,
    ),
    lawful(
      "a subclass of an entity",
      `export class Entity { constructor(readonly id: string) {} equals(o: Entity) { return this.id === o.id; } }
      export class User extends Entity { constructor(id: string, readonly age: number) { super(id); } }`,
    ),
    lawful(
      "a subclass that adds only behaviour",
      `${PLACE} export class Origin extends Place { constructor() { super(0, 0); } }`,
    ),
    lawful(
      "a function that is named after a part",
      `interface Box { w: number; h: number; depth: number }
  export const sameFace = (a: Box, b: Box) => a.w === b.w && a.h === b.h;`,
    ),
    lawful(
      "lists in any order",
      `export const tagsEqual = (a: string[], b: string[]) => a.every((t) => b.includes(t)) && b.every((t) => a.includes(t));`,
    ),
    lawful(
      "positions that its surroundings choose",
      `export const makeEquals = (width: number) => (a: number[], b: number[]) => {
  for (let i = 0; i < width; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length; };`,
    ),
    lawful(
      "a difference that is seen one way, which is another rule's",
      `export const bagsEqual = (a: number[], b: number[]) => a.length === b.length && a.every((n) => b.includes(n));`,
    ),
    lawful(
      "a hash that is a text of all fields",
      byHash("readonly x: number, readonly y: number", 'return this.x + ":" + this.y;'),
    ),
    lawful("a hash of one number", byHash("readonly x: number", "return this.x * 31;")),
    lawful(
      "lists whose name speaks of their length",
      "export const haveEqualLength = (a: string[], b: string[]) => a.length === b.length;",
    ),
    lawful(
      "contents that a method reads",
      `export class Row { constructor(readonly cells: number[]) {} at(i: number) { return this.cells[i]; }
  equals(o: Row) { if (this.cells.length !== o.cells.length) return false; for (let i = 0; i < this.cells.length; i++) if (this.at(i) !== o.at(i)) return false; return true; } }`,
    ),
    lawful(
      "a class without data",
      "export class Nothing { readonly tag = 0; equals(o: unknown) { return o instanceof Nothing; } }",
    ),
  ],
  ruledOut: [
    {
      name: "a comparer of every prop that is used",
      code: memoized(ROW, "(a, b) => a.name === b.name && a.total === b.total"),
    },
    {
      name: "a comparer that hands the props on",
      code: memoized(ROW, "(a, b) => a.name === b.name && JSON.stringify(a) === JSON.stringify(b)"),
    },
    {
      name: "a comparer that takes the rest of the props",
      code: memoized(ROW, "({ name, ...a }, { name: _, ...b }) => JSON.stringify(a) === JSON.stringify(b)"),
    },
    {
      name: "a prop that the component names and never uses",
      code: memoized(`({ name, total }: Props) => h("li", null, name)`, BY_NAME),
    },
    {
      name: "a callback without a name compares a key",
      code: `import { uniqWith } from "lodash";
export const distinct = (all: { x: number; y: number; z: number }[]) => uniqWith(all, (a, b) => a.x === b.x && a.y === b.y);`,
    },
    {
      name: "a class that hands the decision on",
      ...JS,
      code: `export class Row { shouldComponentUpdate(next) { return next.name !== this.props.name || differs(this, next); }
  render() { return [this.props.name, this.props.total]; } }`,
    },
  ],
  potential: [
    {
      name: "a comparer that never looks at the earlier props",
      unless: "hold every update back",
      code: memoized(ROW, "(_, next) => next.name === ''"),
    },
    {
      name: "a prop that is a literal wherever the default export is used",
      unless: "never changes",
      filename: "file.tsx",
      files: {
        "page.tsx": 'import Row from "./file"; export const Page = (name: string) => <Row name={name} total={1} />;',
      },
      code: `import { memo } from "react";
function Row({ name, total }: { name: string; total: number }) { return <li>{name}{total}</li>; }
export default memo(Row, ${BY_NAME});`,
    },
    {
      name: "a class that decides when to update",
      ...JS,
      unless: "never changes",
      code: `export class Row { shouldComponentUpdate(next) { return next.name !== this.props.name; }
  render() { return [this.props.name, this.props.total]; } }`,
    },
    {
      name: "an equality among the options of a call",
      unless: "needs only",
      code: `interface Slot { start: number; end: number; days: number }
declare function watch(options: { isEqual(a: Slot, b: Slot): boolean }): void;
watch({ isEqual: (a: Slot, b: Slot) => a.start === b.start && a.end === b.end });`,
    },
    {
      name: "a counter of changes",
      code: `export class Knob { private revision = 0; constructor(private angle: number, private radius: number) {}
  turn(angle: number) { this.angle = angle; this.revision++; }
  equals(other: Knob) { return this.angle === other.angle && this.radius === other.radius; } }`,
      unless: "bookkeeping",
    },
    {
      name: "an equality of fields packed into one number",
      code: `export class Colour { constructor(readonly r: number, readonly g: number) {} hashCode() { return (this.r << 8) | this.g; } equals(other: Colour) { return this.hashCode() === other.hashCode(); } }`,
      unless: "stay within ranges",
    },
    {
      name: "a label for people",
      code: record("from: string, to: string, label: string", "this.from === o.from && this.to === o.to"),
      unless: "only for display",
    },
    {
      name: "a lone text may be a key",
      code: record("handle: string, age: number", "this.handle === o.handle"),
      unless: "identifies the value",
    },
    {
      name: "a few fields among many may be a key",
      code: record("x: number, w: number, h: number", "this.x === o.x"),
      unless: "identifies the value",
    },
    {
      name: "a link to the surroundings",
      code: `class Board { constructor(readonly size: number) {} } ${record("x: number, board: Board", "this.x === o.x")}`,
      unless: "surroundings",
    },
    {
      name: "a field that other code changes, beside a position that stays",
      code: `export class Step { constructor(public x: number, public y: number, public g: number) {} equals(o: Step) { return this.x === o.x && this.y === o.y; } }
export function relax(step: Step) { step.g -= 1; }`,
      unless: "changing state",
    },
    {
      name: "an optional field of another type",
      code: `interface Dot { x: number; y: number; hidden?: boolean } export const dotsEqual = (a: Dot, b: Dot) => a.x === b.x && a.y === b.y;`,
      unless: "an extra",
    },
    {
      name: "a field of a library's type",
      code: `import type { Box } from "./box.js"; export const boxesEqual = (a: Box, b: Box) => a.left === b.left && a.width === b.width;`,
      files: { "box.d.ts": "export interface Box { left: number; width: number; right: number }" },
      unless: "follows from",
    },
    {
      name: "a callback that a comparer leaves out",
      code: memoized(`(p: Props) => h("li", { onClick: p.onPick }, p.name)`, BY_NAME),
      unless: "never changes",
    },
    {
      name: "a prop that only a handler reads",
      code: memoized(`(p: Props) => h("li", { onClick: () => String(p.total) }, p.name)`, BY_NAME),
      unless: "never changes",
    },
    {
      name: "a class whose only instances are its constants",
      unless: "identifies the value",
      code: `export class Rank { static LOW = new Rank(0, 5); static HIGH = new Rank(1, 9);
  constructor(readonly step: number, readonly pay: number) {} equals(o: Rank) { return this.step === o.step; } }`,
    },
    {
      name: "a prop that only sets a first state",
      unless: "never changes",
      code: `import { useState } from "react"; ${memoized(`({ name, total }: Props) => h("li", null, name, useState(total)[0])`, BY_NAME)}`,
    },
    {
      name: "a prop that every element gives as a literal",
      unless: "never changes",
      filename: "file.tsx",
      code: `${memoized(ROW, BY_NAME)} export const list = (name: string) => <Row name={name} total={3} unit="m" onPick={() => {}} />;`,
    },
    {
      name: "a prop whose version is compared",
      unless: "never changes",
      code: `import { memo } from "react";
export const Row = memo(({ task }: { task: { text: string; version: number } }) => task.text, (a, b) => a.task.version === b.task.version);`,
    },
  ],
  invalid: [
    {
      name: "an equality of hashes",
      code: `export class Cell { constructor(readonly x: number, readonly y: number) {} hashCode() { return 31 * this.x + this.y; } equals(other: unknown) { return other instanceof Cell && this.hashCode() === other.hashCode(); } }`,
      errors: [{ messageId: "byHash" }],
    },
    {
      name: "a dictionary whose values are never read",
      code: `export class Stock { constructor(readonly amounts: Record<string, number>) {} equals(other: Stock) { return Object.keys(this.amounts).sort().join() === Object.keys(other.amounts).sort().join(); } }`,
      errors: [{ messageId: "contents" }],
    },
    {
      name: "a list of which only the length is compared",
      code: `export class Outline { constructor(readonly xs: number[], readonly closed: boolean) {} equals(other: Outline) { return this.closed === other.closed && this.xs.length === other.xs.length; } }`,
      errors: [{ messageId: "contents" }],
    },
    {
      name: "a Map whose values are never read",
      code: `export function mapsEqual(a: Map<string, number>, b: Map<string, number>) { return a.size === b.size && [...a.keys()].every((key) => b.has(key)); }`,
      errors: [{ messageId: "contents" }],
    },
    faulty(
      "a member of a union whose data is never read",
      "field",
      `type Edit = { op: "clear" } | { op: "bump"; by: number } | { op: "pad"; width: number } | { op: "rename"; to: string };
export function editEquals(a: Edit, b: Edit): boolean {
  if (a.op === "bump" && b.op === "bump") return a.by === b.by;
  if (a.op === "pad" && b.op === "pad") return a.width === b.width;
  return a.op === b.op; }`,
    ),
    faulty(
      "a field beside its like",
      "field",
      record("x: number, y: number, z: number", "this.x === o.x && this.y === o.y"),
    ),
    faulty(
      "a public field that is assigned later",
      "field",
      `export class Insets { top = 0; left = 0; right = 0;
      equals(o: Insets) { return this.top === o.top && this.left === o.left; } }`,
    ),
    faulty(
      "a field without a type",
      "field",
      `export class Rgb { constructor(r, g, b) { this.r = r; this.g = g; this.b = b; }
      equals(o) { return this.r === o.r && this.g === o.g; } }`,
      JS,
    ),
    faulty(
      "a loop that returns in its first round",
      "elements",
      `export function listsEqual(a: number[], b: number[]) {
      if (a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) return a[i] === b[i];
      return true; }`,
    ),
    faulty(
      "a subclass that adds state",
      "subclass",
      `${PLACE} export class Peak extends Place { constructor(x: number, y: number, readonly height: number) { super(x, y); } }`,
    ),
    faulty(
      "a return inside forEach",
      "elements",
      `export function tablesEqual(a: Map<string, number>, b: Map<string, number>) {
  a.forEach((n, key) => { if (b.get(key) !== n) return false; });
  return a.size === b.size; }`,
    ),
    faulty(
      "a loop that starts at the second element",
      "elements",
      `export function rowsEqual(a: { n: number }[], b: { n: number }[]) {
  if (a.length !== b.length) return false;
  for (let i = 1; i < a.length; i++) if (a[i].n !== b[i].n) return false;
  return true; }`,
    ),
    faulty(
      "a function that is named after the whole type",
      "field",
      `interface Margin { top: number; left: number; right: number }
  export const marginsEqual = (a: Margin, b: Margin) => a.top === b.top && a.left === b.left;`,
    ),
    faulty("a unit beside its amount", "field", record("amount: number, unit: string", "this.amount === o.amount")),
    faulty(
      "a unit that the constructor assigns",
      "field",
      `export class Length { private size: number; private unit: "m" | "ft"; constructor(size: number, unit: "m" | "ft") { this.size = size; this.unit = unit; } equals(o: Length) { return this.size === o.size; } }`,
    ),
    faulty(
      "a unit in JavaScript",
      "field",
      `export function Length(size, unit) { this.size = size; this.unit = unit; } Length.prototype.equals = function (o) { return this.size === o.size; };`,
      JS,
    ),
    faulty(
      "a unit in a record",
      "field",
      `type Length = { size: number; unit: string }; export const lengthEquals = (a: Length, b: Length) => a.size === b.size;`,
    ),
    faulty(
      "a unit in a static equality",
      "field",
      `export class Length { constructor(readonly size: number, readonly unit: string) {} static equals(a: Length, b: Length) { return a.size === b.size; } }`,
    ),
    faulty(
      "a field beside an id and other data",
      "field",
      record("id: string, age: number, city: string", "this.id === o.id && this.age === o.age"),
    ),
    faulty(
      "an optional collaborator beside one that is compared",
      "field",
      `class Store {} interface Codec { read(): string } export class Query { constructor(readonly store: Store, readonly limit: number, readonly codec?: Codec) {} equals(o: Query) { return this.store === o.store && this.limit === o.limit; } }`,
    ),
    faulty(
      "an override that repeats its base",
      "field",
      `${PLACE} export class Peak extends Place { constructor(x: number, y: number, readonly height: number) { super(x, y); } override equals(o: Place) { return this.x === o.x && this.y === o.y; } }`,
    ),
    faulty(
      "an override that only calls its base",
      "field",
      `${PLACE} export class Peak extends Place { constructor(x: number, y: number, readonly snowy: boolean) { super(x, y); } override equals(o: Place) { return o instanceof Peak && super.equals(o); } }`,
    ),
    faulty(
      "lists of one length",
      "contents",
      "export const cartsEqual = <Item>(a: Item[], b: Item[]) => a === b || a.length === b.length;",
    ),
    faulty(
      "sets of one size",
      "contents",
      "export function areTagsEqual(a: Set<string>, b: Set<string>) { return a.size === b.size; }",
    ),
    faulty(
      "a hash with any multiplier",
      "byHash",
      byHash("readonly x: number, readonly y: number", "return this.x * 59 + this.y;"),
    ),
    faulty(
      "a hash that adds its fields",
      "byHash",
      byHash("readonly x: number, readonly y: number", "return this.x ^ this.y;"),
    ),
    faulty(
      "a hash of one text",
      "byHash",
      byHash(
        "readonly text: string",
        "let h = 0; for (const c of this.text) h = (h << 5) - h + c.charCodeAt(0); return h;",
      ),
    ),
    faulty("a comparer that leaves out a rendered prop", "props", memoized(ROW, BY_NAME)),
    faulty(
      "a comparer that destructures",
      "props",
      memoized(
        `(props: Props) => { const { name, total } = props; return h("li", null, name, total); }`,
        "({ name }, next) => name === next.name",
      ),
    ),
    faulty(
      "a component inside forwardRef",
      "props",
      memoized(`forwardRef((p: Props) => h("ul", null, [1].map(() => p.total), p.name))`, BY_NAME),
    ),
    faulty(
      "a named comparer of a component in another file",
      "props",
      `import React from "react"; import { Badge } from "./badge.js";
function areEqual(before, after) { return before.name === after.name; }
export default React.memo(Badge, areEqual);`,
      { ...JS, files: { "badge.js": "export const Badge = ({ name, count }) => [name, count + 1];" } },
    ),
    faulty(
      "a field that the constructor normalises",
      "field",
      `export class Price { private cents: number; private unit: string;
  constructor(cents: number, code: string) { this.cents = Math.round(cents); this.unit = code.toUpperCase(); }
  equals(o: Price) { return this.cents === o.cents; } }`,
    ),
    faulty(
      "a list that the constructor copies",
      "field",
      `export class Line { readonly stops: number[];
  constructor(readonly isLoop: boolean, stops: number[]) { this.stops = [...stops]; }
  equals(o: Line) { return this.isLoop === o.isLoop; } }`,
    ),
    faulty(
      "an option with a default",
      "field",
      `export class Pen { constructor(options) { this.width = options.width ?? 1; this.isDashed = !!options.dashed; }
  equals(o) { return this.width === o.width; } }`,
      JS,
    ),
    faulty(
      "an argument that can be left out",
      "field",
      `export class Release { constructor(readonly major: number, readonly minor: number, readonly patch?: number) {}
  equals(o: Release) { return this.major === o.major && this.minor === o.minor; } }`,
    ),
    faulty(
      "a field that holds a value object",
      "field",
      `${PLACE} ${record("from: Place, to: Place", "this.from.equals(o.from)")}`,
    ),
    faulty(
      "a field that holds a small record",
      "field",
      `interface Unit { code: string } ${record("amount: number, unit: Unit", "this.amount === o.amount")}`,
    ),
    faulty(
      "a field of the one record that a class wraps",
      "field",
      `interface Parts { amount: number; unit: string } ${record("parts: Parts", "this.parts.amount === o.parts.amount")}`,
    ),
    faulty(
      "a field of a part whose like is compared in full",
      "field",
      `interface Dot { x: number; y: number } ${record("low: Dot, high: Dot", "this.low.x === o.low.x && this.low.y === o.low.y && this.high.x === o.high.x")}`,
    ),
    faulty(
      "an element of a tuple",
      "field",
      "type Rgb = [number, number, number]; export const rgbEquals = (a: Rgb, b: Rgb) => a[0] === b[0] && a[1] === b[1];",
    ),
    faulty("one of two texts", "field", record("street: string, town: string", "this.street === o.street")),
    faulty(
      "a list of records of one length",
      "contents",
      `interface Row { count: number } ${record("rows: Row[]", "this.rows.length === o.rows.length")}`,
    ),
    faulty(
      "a comparer of a list of keys",
      "props",
      memoized(ROW, `(a, b) => (["name", "unit"] as const).every((key) => a[key] === b[key])`),
    ),
    faulty(
      "a comparer with a helper",
      "props",
      `${memoized(ROW, "(a, b) => haveOneName(a, b)")} function haveOneName(a: Props, b: Props) { return a.name === b.name; }`,
    ),
    faulty(
      "a comparer of a text's length",
      "props",
      memoized(`({ name }: Props) => h("li", null, name)`, "(a, b) => a.name.length === b.name.length"),
    ),
    faulty(
      "a rendered field of a prop",
      "props",
      `import { memo } from "react";
export const Row = memo(({ task }: { task: { text: string; isDone: boolean } }) => [task.text, task.isDone], (a, b) => a.task.text === b.task.text);`,
    ),
    faulty(
      "an untyped prop that goes to a child",
      "props",
      `import { memo } from "react";
export const Row = memo(({ name, total }) => <Cell name={name} total={total} />, ${BY_NAME});`,
      { filename: "file.jsx" },
    ),
    faulty(
      "a loop over abstract values that answers in its first turn",
      "firstTurn",
      `declare abstract class Part { abstract equals(o: Part): boolean }
export class Chain { constructor(readonly parts: Part[]) {}
  equals(o: Chain) { if (this.parts.length !== o.parts.length) return false; for (let i = 0; i < this.parts.length; i++) return this.parts[i].equals(o.parts[i]); return true; } }`,
    ),
    faulty(
      "the size of a set that starts empty",
      "sizeOnly",
      "export class Post { constructor(n) { this.n = n; this.tags = new Set(); } equals(o) { return this.n === o.n && this.tags.size === o.tags.size; } }",
      JS,
    ),
    faulty(
      "a stream that is told apart by length",
      "sizeOnly",
      `import { distinctUntilChanged } from "rxjs"; export const changes = distinctUntilChanged<{ n: number }[]>((a, b) => a.length === b.length);`,
    ),
    faulty("a test of the class alone", "typeOnly", record("x: number, y: number", "o instanceof Item")),
    faulty(
      "a constructor function that adds a field",
      "subclass",
      `export function Dot(x) { this.x = x; } Dot.prototype.equals = function (o) { return this.x === o.x; };
export function Disc(x, r) { Dot.call(this, x); this.r = r; } Disc.prototype = Object.create(Dot.prototype);`,
      JS,
    ),
    faulty(
      "a comparer that leaves out the most",
      "props",
      memoized(`({ name, total, unit }: Props) => h("li", null, name, total, unit)`, BY_NAME),
    ),
  ],
});
