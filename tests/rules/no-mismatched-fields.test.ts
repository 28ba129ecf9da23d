import { expect, it } from "vitest";
import { lint } from "../support/lint.js";
import rule from "../../src/rules/no-mismatched-fields.js";
import { testRule } from "../support/rule-tester.js";

const box = (members) => `class Box { constructor(readonly w: number, readonly h: number) {} ${members} }`;
const equals = (body) => box(`equals(o: Box) { ${body} }`);
const sort = (callback) =>
  `declare const rows: { id: number; parentId: number; start: number; end: number; firstName: string; lastName: string }[]; rows.sort(${callback});`;

/** A case with one report. Each repair is a piece of the code and what the suggestion makes of it. */
function fault(name, messageId, code, repairs = [], rest = {}) {
  const suggestions = repairs.map(([from, to]) => ({ messageId: "replace", output: code.replace(from, to) }));
  return { name, code, errors: [{ messageId, suggestions }], ...rest };
}

testRule("no-mismatched-fields", rule, {
  ruledOut: [
    {
      name: "two methods that each take the other operand",
      code: `export function setsEqual(a: Set<string>, b: Set<string>) { return a.union(b).size === a.intersection(b).size; }`,
    },
    {
      name: "the helper of a test for a symmetric tree",
      filename: "file.js",
      code: `export function isSymmetric(root) {
  function isSame(l, r) {
    if (!l && !r) return true;
    if (!l || !r) return false;
    return l.val === r.val && isSame(l.left, r.right) && isSame(l.right, r.left);
  }
  return isSame(root.left, root.right);
}`,
    },
    {
      name: "both operands in a rest parameter",
      filename: "file.js",
      code: `export const f = (e) => e.sort((...p) => p[0].v - p[1].v);`,
    },
    {
      name: "a test for NaN by ordering each operand against itself",
      filename: "file.js",
      code: `export function ascendingDefined(a, b) {
  return (a == null || !(a >= a)) - (b == null || !(b >= b)) || (a < b ? -1 : a > b ? 1 : 0);
}`,
    },
    {
      name: "a report of differences",
      code: `type R = { min: number; max: number };
export const compareStats = (a: R, b: R) => ({ min: a.min - b.min, spread: a.max - b.min });`,
    },
    {
      name: "a test for change that also looks at an earlier value",
      code: `type R = { value: number; previous: number };
export const valueChanged = (a: R, b: R) => a.value !== b.value && a.value !== b.previous;`,
    },
    {
      name: "a change that continues the last one",
      code: `type Edit = { user: string; oldText: string; newText: string };
export const hasChangedBetween = (prev: Edit, next: Edit) => prev.user !== next.user || prev.newText !== next.oldText;`,
    },
    {
      name: "a match of two legs of one journey",
      code: `type Leg = { carrier: string; from: string; to: string };
export const legsMatch = (a: Leg, b: Leg) => a.carrier === b.carrier && a.to === b.from;`,
    },
    {
      name: "a match of one item's end with the next one's start",
      code: `export const endsMatch = (a: { head: number; tail: number }, b: { head: number; tail: number }) => a.tail === b.head;`,
    },
    {
      name: "an unordered pair that is read through fields and getters",
      filename: "file.js",
      code: `export class Pair {
  constructor(first, second) { this.first = first; this.second = second; }
  getFirst() { return this.first; }
  getSecond() { return this.second; }
  equals(pair) {
    return (this.first === pair.getFirst() && this.second === pair.getSecond()) || (this.second === pair.getFirst() && this.first === pair.getSecond());
  }
}`,
    },
    {
      name: "a position in parts against the other operand",
      code: `interface Fold { range: { compareEnd(row: number, column: number): number }; row: number; column: number }
export const sort = (folds: Fold[]) => folds.sort((a, b) => -a.range.compareEnd(b.row, b.column));`,
    },
    {
      name: "a helper that takes the other value in parts",
      code: box(
        "compare(w: number, h: number) { return this.w - w || this.h - h; } compareTo(o: Box) { return this.compare(o.w, o.h); }",
      ),
    },
    {
      name: "a comparison of a slice",
      code: "declare class Text { slicedEquals(o: Text, from: number, count: number): boolean } class A { constructor(readonly text: Text, readonly from: number, readonly count: number) {} equals(o: A) { return this.text.slicedEquals(o.text, this.from, this.count); } }",
    },
    { name: "each field meets its like", code: equals("return this.w === o.w && o.h === this.h;") },
    {
      name: "a getter is its backing field",
      code: "class A { #n = 0; private raw = 0; get n() { return this.#n; } get size() { return this.raw; } equals(o: A) { return this.#n === o.n && this.raw === o.size; } }",
    },
    {
      name: "a get method is its field",
      code: "class A { v = 0; amount() { return this.v; } equals(o: A) { return this.v === o.amount(); } }",
    },
    {
      name: "two getters for one field are one field",
      code: "class A { private v = 0; get x() { return this.v; } get width() { return this.v; } equals(o: A) { return this.x === o.width; } }",
    },
    {
      name: "an undirected edge matches both ways round",
      code: equals("if (this.w === o.w && this.h === o.h) return true; return this.w === o.h && this.h === o.w;"),
    },
    {
      name: "a crosswise match may follow the base's straight one",
      code: `${equals("return this.w === o.w;")} class Turned extends Box { equals(o: Box) { if (super.equals(o)) return true; return this.w === o.h && this.h === o.w; } }`,
    },
    {
      name: "another class has other names",
      code: `class Old { width = 0; } ${box("equals(o: unknown) { return o instanceof Old ? this.w === o.width : o instanceof Box && this.w === o.w; }")}`,
    },
    { name: "a measure of each operand is compared", code: sort("(a, b) => a.end - a.start - (b.end - b.start)") },
    {
      name: "both operands may be tested alike",
      code: equals("if (this.w === this.h && o.w === o.h) return true; return this.w === o.w;"),
    },
    {
      name: "a test of the receiver may pick a branch",
      code: equals("if (this.w === this.h) return o.w === 0; return this.w === o.w;"),
    },
    {
      name: "a field unequal to itself is NaN",
      code: equals("return this.w === o.w || (this.w !== this.w && o.w !== o.w);"),
    },
    {
      name: "an operand unequal to itself is NaN",
      code: "function isEqual(a: unknown, b: unknown) { return a !== a ? b !== b : a === b; }",
    },
    {
      name: "different indexes are not followed",
      code: "function equals(a: number[], b: number[]) { return a.every((_, i) => a[i] === a[0] && a[i] === b[b.length - i]); }",
    },
    {
      name: "a name that an inner function takes over is not the operand",
      code: "function equals(a: { x: number; y: number }[], b: typeof a) { return a.every((a) => b.some((b) => a.x === b.y)); }",
    },
    {
      name: "a local that is assigned again is not followed",
      code: equals("let v = this.w; v = this.h; return v === o.h;"),
    },
    { name: "other methods may compare what they like", code: box("fitsAcross(o: Box) { return this.w === o.h; }") },
    {
      name: "a test file may compare a value with itself",
      filename: "box.test.ts",
      code: `${equals("return this.w === o.w;")} const b = new Box(1, 2); b.equals(b);`,
    },
    {
      name: "an assertion may compare a value with itself",
      code: `${equals("return this.w === o.w;")} declare function expect(v: boolean): void; const b = new Box(1, 2); expect(b.equals(b));`,
    },
    {
      name: "two calls may give two values",
      code: "declare function next(): { equals(o: unknown): boolean }; next().equals(next());",
    },
    {
      name: "a query builder's eq gives no answer",
      code: "declare const id: { eq(o: unknown): { sql: string } }; id.eq(id);",
    },

    {
      name: "a command gives no answer, and absent arguments are no value",
      code: `declare function setSortOrder(key?: string, direction?: string): any; declare function compare(a?: string, b?: string): number;
export function reset(key: string) { setSortOrder(key, key); return compare(undefined, undefined); }`,
    },
    {
      name: "a copy that was taken earlier may differ",
      code: `declare function isEqual(a: unknown, b: unknown): boolean; export function edit(s: { v: object }) { const before = s.v; s.v = {}; return isEqual(before, s.v); }`,
    },
    {
      name: "a constructor that copies a record may give any field",
      filename: "file.js",
      code: "export class Font { constructor(o) { this.size = o.size; Object.assign(this, o); } equals(o) { return this.size === o.size && this.face === o.face; } }",
    },
    {
      name: "other code may give the field",
      filename: "file.js",
      code: "export class Font { constructor(size) { this.size = size; } equals(o) { return this.size === o.size && this.face === o.face; } } export function dress(font) { font.face = 1; }",
    },
    {
      name: "a number against itself is the idiom for NaN",
      code: "export const numbers = (all: number[]) => all.filter((n) => n === n);",
    },
    {
      name: "two calls can give two results",
      code: "export const repeats = (dice: { roll(): string }) => dice.roll() === dice.roll();",
    },
  ],
  potential: [
    {
      name: "a test that a value has a place in the order",
      code: `declare function compare(a: number, b: number): number;
export const isUnordered = (x: number) => compare(x, x) !== 0;`,
      unless: "compared at all",
    },
    {
      name: "a probe of an unknown value's equality",
      code: `export function isKey(value: any) { return typeof value.equals === "function" && value.equals(value) === true; }`,
      unless: "compared at all",
    },
    {
      name: "intervals are ordered end against start",
      code: sort("(a, b) => (a.end < b.start ? -1 : a.start - b.start)"),
      unless: "meant to meet",
    },
    {
      name: "a gap between intervals is no key",
      code: sort("(a, b) => { const gap = b.start - a.end; return gap > 0 ? -1 : a.id - b.id; }"),
      unless: "meant to meet",
    },
    {
      name: "isBefore sets one bound against the other",
      code: box("isBefore(o: Box) { return this.h < o.w; }"),
      unless: "meant to meet",
    },
    {
      name: "a comparator may ask whether one item refers to the other",
      code: sort("(a, b) => (a.parentId === b.id ? 1 : a.id - b.id)"),
      unless: "meant to meet",
    },
    {
      name: "a second way to match is meant",
      code: equals("return this.w === o.w || this.h === o.w;"),
      unless: "meant to meet",
    },
    {
      name: "a branch for one kind of operand may read another field",
      code: sort('(a, b) => { if (b.lastName === "") return a.lastName.localeCompare(b.firstName); return 0; }'),
      unless: "in this branch",
    },
    {
      name: "a name may say that the fields cross",
      code: "interface R { start: number; end: number } function compareEndToStart(a: R, b: R) { return a.end - b.start; }",
      unless: "meant to meet",
    },
    {
      name: "a loosely named test on untyped values may join two kinds of object",
      filename: "file.js",
      code: "function sameUser(a, b) { return a.id === b.userId; }",
      unless: "meant to meet",
    },
    {
      name: "an interval may be a pair",
      code: "[[1, 2]].sort((a, b) => (a[1] < b[0] ? -1 : a[0] - b[0]));",
      unless: "meant to meet",
    },
    {
      name: "a numeric field against itself",
      unless: "tests for NaN",
      code: "export const isValid = (day: Date) => day.getTime() === day.getTime();",
    },
  ],
  invalid: [
    fault(
      "a test for change",
      "crossed",
      "export const hasChanged = (prev: { x: number; y: number }, next: { x: number; y: number }) => prev.x !== next.x || prev.y !== next.x;",
      [["y !== next.x", "y !== next.y"]],
    ),
    fault(
      "a method in a prototype literal",
      "crossed",
      `export function Bounds(min, max) { this.min = min; this.max = max; }
Bounds.prototype = { equals: function (other) { return other instanceof Bounds && this.min === other.min && this.max === other.min; } };`,
      [["this.max === other.min", "this.max === other.max"]],
      { filename: "file.js" },
    ),
    fault(
      "a field meets one that has its own comparison",
      "crossed",
      equals("return this.w === o.w && this.h === o.w;"),
      [["h === o.w", "h === o.h"]],
    ),
    fault(
      "the slip is on the receiver's side",
      "crossed",
      equals("if (this.w !== o.w || this.w !== o.h) return false; return true;"),
      [["this.w !== o.h", "this.h !== o.h"]],
    ),
    fault("either side may be the slip", "crossed", sort("(a, b) => a.start - b.end"), [
      ["b.end", "b.start"],
      ["a.start", "a.end"],
    ]),
    fault(
      "a comparator returns another field than it tested",
      "crossed",
      sort("(a, b) => { if (a.start !== b.start) return a.start - b.end; return 0; }"),
      [["b.end", "b.start"]],
    ),
    fault(
      "a later key repeats an earlier one",
      "crossed",
      sort("(a, b) => a.lastName.localeCompare(b.lastName) || a.firstName.localeCompare(b.lastName)"),
      [["firstName.localeCompare(b.lastName", "firstName.localeCompare(b.firstName"]],
    ),
    fault(
      "one of two ordering tests slips",
      "crossed",
      sort("(a, b) => (a.id < b.id ? -1 : a.id > b.parentId ? 1 : 0)"),
      [["b.parentId", "b.id"]],
    ),
    fault(
      "both sides pass through one function",
      "crossed",
      sort("(a, b) => Math.abs(a.id ?? 0) - Math.abs(b.parentId ?? 0)"),
      [
        ["b.parentId", "b.id"],
        ["a.id", "a.parentId"],
      ],
    ),
    fault(
      "destructured fields are followed",
      "crossed",
      equals("const { w, h } = o; return this.w === w && this.h === w;"),
    ),
    fault(
      "destructured parameters are followed",
      "crossed",
      sort("({ id: first }, { parentId: second }) => first - second"),
    ),
    fault(
      "locals are followed",
      "crossed",
      sort(
        "(a, b) => { const x = a.firstName.toLowerCase(); const y = b.lastName.toLowerCase(); return x.localeCompare(y); }",
      ),
    ),
    fault(
      "a cast operand is followed",
      "crossed",
      box("equals(other: unknown) { const o = other as Box; return this.w === o.w && this.h === o.w; }"),
      [["h === o.w", "h === o.h"]],
    ),
    fault(
      "private names are fields",
      "crossed",
      "class P { #x = 0; #y = 0; equals(o: P) { return this.#x === o.#x && this.#y === o.#x; } }",
      [["#y === o.#x", "#y === o.#y"]],
    ),
    fault(
      "a nested field slips",
      "crossed",
      "interface S { at: { x: number; y: number } } const spotsEqual = (a: S, b: S) => a.at.x === b.at.x && Object.is(a.at.y, b.at.x);",
      [["y, b.at.x", "y, b.at.y"]],
    ),
    fault(
      "an index slips",
      "crossed",
      "function equals(a: number[], b: number[]) { return a[0] === b[0] && a[1] === b[0]; }",
    ),
    fault(
      "a prototype method slips",
      "crossed",
      "function P(x, y) { this.x = x; this.y = y; } P.prototype.equals = function (o) { return this.x === o.x && this.y === o.x; };",
      [["y === o.x", "y === o.y"]],
      { filename: "file.js" },
    ),
    fault(
      "a named sort callback is reported once",
      "crossed",
      "const f = (a, b) => a.x - b.x || a.y - b.x; [].sort(f); [].toSorted(f);",
      [["a.y - b.x", "a.y - b.y"]],
      { filename: "file.js" },
    ),
    {
      name: "an equality that matches only crosswise has its fields swapped",
      code: "function equals([a, b]: number[], [c, d]: number[]) { return a === d && b === c; }",
      errors: [{ messageId: "crossed" }, { messageId: "crossed" }],
    },
    fault("a field meets itself", "itself", equals("return this.w === o.w && this.h === this.h;"), [
      ["h === this.h", "h === o.h"],
    ]),
    fault("the argument's field meets itself", "itself", equals("return this.w === o.w && o.h === o.h;"), [
      ["o.h === o.h", "o.h === this.h"],
    ]),
    fault(
      "an early exit tests a field against itself",
      "itself",
      equals("if (this.w !== this.w) return false; return true;"),
      [["!== this.w", "!== o.w"]],
    ),
    fault("a comparator's key meets itself", "itself", sort("(a, b) => a.lastName.localeCompare(a.lastName)"), [
      ["(a.lastName", "(b.lastName"],
    ]),
    fault("a number meets itself", "itself", "[2, 1].sort((a, b) => a - a);", [["a - a", "a - b"]]),
    fault(
      "an element meets itself in a loop",
      "itself",
      "class L { v: number[] = []; equals(o: L) { for (let i = 0; i < this.v.length; i++) if (this.v[i] !== this.v[i]) return false; return true; } }",
      [["!== this.v", "!== o.v"]],
    ),
    fault("no operand of unknown type is suggested", "itself", box("equals(o: unknown) { return this.w === this.w; }")),
    fault("two fields of the receiver meet", "oneSided", equals("return this.w === o.w && this.h === this.w;")),
    fault(
      "a comparator never reads its second operand",
      "oneSided",
      sort("(a, b) => a.lastName.localeCompare(a.firstName)"),
    ),
    fault(
      "a value is asked whether it equals itself",
      "itself",
      `${equals("return this.w === o.w;")} const fits = (s: { box: Box }) => s.box.equals(s.box);`,
    ),
    fault(
      "a function is given one value twice",
      "itself",
      "declare function isEqual(a: unknown, b: unknown): boolean; const changed = (prev: object) => !isEqual(prev, prev);",
    ),
    fault(
      "a tie is tested on different fields",
      "crossed",
      sort("(a, b) => { if (a.id === b.parentId) return 0; return a.id < b.id ? -1 : 1; }"),
      [["b.parentId", "b.id"]],
    ),
    fault(
      "a guard does not excuse a repeated field",
      "crossed",
      equals("if (o.w) return this.w === o.w && this.h === o.w; return false;"),
      [["h === o.w", "h === o.h"]],
    ),

    fault(
      "the callback of distinctUntilChanged",
      "crossed",
      `import { distinctUntilChanged } from "rxjs";
export const sizes = distinctUntilChanged<{ w: number; h: number }>((a, b) => a.w === b.w && a.h === b.w);`,
      [["h === b.w", "h === b.h"]],
    ),
    fault(
      "a comparer that takes one value",
      "itself",
      `import { distinctUntilChanged } from "rxjs";
export const users = distinctUntilChanged<{ id: number }>(({ id }) => id === id);`,
    ),
    fault(
      "a comparer that forgets its second value",
      "itself",
      `import { memo } from "react";
export const Row = memo((p: { n: number }) => p.n, (prev, next) => prev.n === prev.n);`,
      [["=== prev.n", "=== next.n"]],
    ),
    fault(
      "a comparer of whole values",
      "itself",
      `import { uniqWith } from "lodash"; export const ids = uniqWith([1, 2], (a, b) => a === a);`,
      [["=== a", "=== b"]],
    ),
    fault(
      "the other operand's field does not exist",
      "absent",
      "export class Font { constructor(face, size) { this.face = face; this.size = size; } equals(o) { return this.size === o.size && this.face === o.family; } }",
      [["o.family", "o.face"]],
      { filename: "file.js" },
    ),
    fault(
      "a field is misspelt on both sides",
      "absent",
      "export function Pen(color, size) { this.color = color; this.size = size; } Pen.prototype.equals = function (o) { if (this.colour !== o.colour) return false; return this.size === o.size; };",
      [],
      { filename: "file.js" },
    ),
    fault(
      "a text against itself in any code",
      "itself",
      "export const isNew = (old: { v: string }, now: { v: string }) => old.v !== old.v;",
    ),
    fault(
      "a length against itself",
      "itself",
      "export const fit = (xs: number[], ys: number[]) => xs.length === xs.length;",
    ),
    fault(
      "a copied line among others",
      "itself",
      "export function redraw(old, now) { if (old.x !== now.x || old.y !== old.y) paint(); }",
      [],
      { filename: "file.js" },
    ),
    fault(
      "crossed props in an update method",
      "crossed",
      "export class View { componentDidUpdate(old) { if (old.x !== this.props.x || old.y !== this.props.x) this.load(); } }",
      [["y !== this.props.x", "y !== this.props.y"]],
      { filename: "file.js" },
    ),
    fault(
      "one slip in a variable draws one report",
      "itself",
      sort("(a, b) => { const x = a.lastName; const y = a.lastName; return x < y ? -1 : x > y ? 1 : 0; }"),
    ),
    fault(
      "the only field is one that the class lacks",
      "absent",
      "export class Tag { constructor(text) { this._text = text; } equals(o) { return this.label === o.label; } }",
      [],
      { filename: "file.js" },
    ),
  ],
});

// Renaming the inner variable, as the other cases' styles do, takes the evidence away.
it("reports a parameter that hides the variable that was meant, once", () => {
  const code = "export const find = (all, dot) => all.find((dot) => dot.x === dot.x && dot.y === dot.y);";
  expect(lint({ "no-mismatched-fields": rule }, code, { filename: "file.js" })).toHaveLength(1);
});
