import rule from "../../src/rules/reflexive-equals.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const PLAIN = `export class Size { constructor(readonly n: number) {} equals(o: Size) { return this.n === o.n; } }`;

const memoised = (comparer) => `import { memo } from "react";
  export const Row = memo((props: { rank: number; cells: string[] }) => props.rank, ${comparer});`;
const distinct = (item, comparer) => `import { distinctUntilChanged, type Observable } from "rxjs";
  export const changesOf = (all: Observable<${item}>) => all.pipe(distinctUntilChanged(${comparer}));`;
const holding = (type, test) =>
  `export class Tile { constructor(readonly start: ${type}) {} equals(o: Tile) { return ${test}; } }`;

testLawRule("reflexive-equals", rule, {
  lawful: [
    lawful(
      "invalid dates that are all equal, where others go by identity",
      `const isBad = (x: unknown) => x instanceof Date && Number.isNaN(x.getTime());
      export const valuesEqual = (a: unknown, b: unknown) => (typeof a === "object" && isBad(a) ? isBad(b) : a === b);`,
    ),
    lawful(
      "a class that only holds constants",
      `export class Way { static readonly UP = { up: {} }; static readonly DOWN = { down: {} }; }
      export const isSameWay = (a: Way, b: Way) => ("up" in a && "up" in b) || ("down" in a && "down" in b);`,
    ),
    lawful("props that are compared by identity, as React does", memoised("(x, y) => x.cells === y.cells")),
    lawful(
      "identity as a shortcut before the items",
      holding("number[]", "this.start === o.start || this.start.join() === o.start.join()"),
    ),
    {
      name: "a constructor that tests for an array with optional chaining",
      filename: "file.js",
      code: `export class Vec {
  constructor(x = 0, y = 0) { if (x?.length === 2) { y = x[1]; x = x[0]; } this.x = x; this.y = y; }
  equals(other) { return this.x === other.x && this.y === other.y; }
}`,
    },
    {
      name: "a library's comparer that is given two fields named like settings",
      code: `declare const comparer: { equals(a: unknown, b: unknown): boolean };
export class Query {
  constructor(readonly options: { limit: number }) {}
  equals(other: Query) { return comparer.equals(this.options, other.options); }
}`,
    },
    {
      name: "a library's value that is made from one side only",
      code: `import Decimal from "decimal.js";
export class Money {
  constructor(
    readonly amount: string,
    readonly currency: string,
  ) {}
  equals(o: Money) {
    return this.currency === o.currency && new Decimal(this.amount).equals(o.amount);
  }
}`,
    },
    {
      name: "a library's comparator with a flag",
      code: `declare const strings: { compare(a: string, b: string, ignoreCase: boolean): number };
export function namesEqual(a: string, b: string) {
  return strings.compare(a, b, true) === 0;
}`,
    },
    {
      name: "a library's equality of lists with a callback",
      code: `declare const arrays: { equals<T>(a: readonly T[], b: readonly T[], eq?: (x: T, y: T) => boolean): boolean };
export class S {
  constructor(readonly xs: { id: string }[]) {}
  equals(o: S) {
    return arrays.equals(this.xs, o.xs, (x, y) => x.id === y.id);
  }
}`,
    },
    {
      name: "a library's equality with a unit",
      code: `import dayjs, { type Dayjs } from "dayjs";
export function areDatesEqual(a: Date, b: Date) {
  return dayjs(a).isSame(b, "day");
}`,
    },
    {
      name: "a guard that goes by the tag",
      filename: "file.js",
      code: `const isList = (value) => value !== undefined && Object.prototype.toString.call(value) === "[object Array]";
export function listsEqual(one, two) { return isList(one) && isList(two) && one.length === two.length && one.every((item, i) => item === two[i]); }`,
    },
    {
      name: "a flag that tells two constructors apart",
      filename: "file.js",
      code: `export function Large(digits) { this.digits = digits; this.isSmall = false; }
export function Small(value) { this.value = value; this.isSmall = true; }
Large.prototype.equals = function (other) { return !other.isSmall && this.digits === other.digits; };`,
    },
    {
      name: "a library's test for any object",
      code: `declare function isObject(value: unknown): value is object;
export class Schema { constructor(readonly id: string) {} equals(other: Schema): boolean { return isObject(other) && this.id === other.id; } }`,
    },
    {
      name: "untyped operands that must be patterns",
      filename: "file.js",
      code: `export function regexEqual(a, b) { return a instanceof RegExp && b instanceof RegExp && a.source === b.source; }`,
    },
    {
      name: "optional arguments that the fields are declared to have",
      filename: "file.js",
      code: `/** @typedef {{ row: number }} Point */
export class Spot {
  /**
   * @param {number} [row]
   */
  constructor(row) {
    /** @type {Point} */
    this.at = { row };
  }
  moveBy(rows) { this.at.row += rows; }
  isEqual(other) { return this.at.row === other.at.row; }
}`,
    },
    {
      name: "a base that only names a family",
      code: `export class Step { private _ = undefined; }
export class Clear extends Step {}
export class Add extends Step { constructor(readonly n: number) { super(); } }
export const stepEquals = (a: Step, b: Step) => (a instanceof Add && b instanceof Add ? a.n === b.n : a instanceof Clear && b instanceof Clear);`,
    },
    {
      name: "a class whose only instance is a constant",
      code: `export class None { equals(other: unknown): boolean { return other === none; } }
export const none = new None();`,
    },
    {
      name: "a constructor that measures its array once",
      filename: "file.js",
      code: `export class Colour {
  /** @param {number | number[]} r */
  constructor(r = 0, g = 0) { const length = r.length; if (length === 2 || length === 3) { g = r[1]; r = r[0]; } this.r = r; this.g = g; }
  /** @param {Colour} other */
  equals(other) { return this.r === other.r && this.g === other.g; } }`,
    },
    {
      name: "untyped limits among the parameters",
      filename: "file.js",
      code: `export function equalPoints(a, b, across, down) { return Math.abs(a[0] - b[0]) < across && Math.abs(a[1] - b[1]) < down; }`,
    },
    {
      name: "a constructor that also takes an array of one length",
      filename: "file.js",
      code: `export class Vec {
  /** @param {number | number[]} x */
  constructor(x = 0, y = 0) { if (x.length === 2) { y = x[1]; x = x[0]; } this.x = x; this.y = y; }
  /** @param {Vec} other */
  equals(other) { return this.x === other.x && this.y === other.y; } }`,
    },
    lawful("NaN that nothing produces or tests", PLAIN),
    lawful(
      "identity",
      `export class Session { constructor(readonly n: number) {} equals(o: Session) { return this === o; } }`,
    ),
    lawful(
      "a counter",
      `let next = 0; export class Job { readonly serial: string; constructor(readonly n: number) { this.serial = "job" + next++; }
      equals(o: Job) { return this.serial === o.serial && this.n === o.n; } }`,
    ),
    lawful(
      "a static counter",
      `export class Job { static made = 0; readonly serial: number; constructor() { Job.made += 1; this.serial = Job.made; }
      equals(o: Job) { return this.serial === o.serial; } }`,
    ),
    lawful(
      "a random id",
      `export class Job { readonly key = Math.random().toString(36); equals(o: Job) { return this.key === o.key; } }`,
    ),
    lawful(
      "a collaborator compared by identity",
      `export class Store {} export class Ref { constructor(readonly store: Store, readonly path: string) {}
      equals(o: Ref) { return this.store === o.store && this.path === o.path; } }`,
    ),
    lawful(
      "a date compared with ===, which is another rule's",
      `export class Visit { constructor(readonly at: Date) {} equals(o: Visit) { return this.at === o.at; } }`,
    ),
    lawful(
      "absent operands",
      `export const usersEqual = (a?: { id: number }, b?: { id: number }) => !!a && !!b && a.id === b.id;`,
    ),
    lawful(
      "a NaN from a zero that real data avoids",
      `export class Ratio { constructor(readonly p: number, readonly q: number) {}
      equals(o: Ratio) { return this.p / this.q === o.p / o.q; } }`,
    ),
    lawful(
      "a NaN from text that real data avoids",
      `export class Day { constructor(readonly iso: string) {}
      equals(o: Day) { return new Date(this.iso).getTime() === new Date(o.iso).getTime(); } }`,
    ),
    lawful(
      "optional arguments that a mutator needs",
      `export class Tone { constructor() { this.level = 0; }
      /** @param {number} [by] */ raise(by) { this.level += by; } equals(o) { return this.level === o.level; } }`,
      JS,
    ),
    lawful(
      "a difference, which is another rule's",
      `export class Size { constructor(readonly n: number) {} equals(o: Size) { return this.n - o.n; } }`,
    ),
    lawful(
      "an answer that is looked up in captured state",
      `export function check(table: { rows: Record<string, { same: boolean }> }) {
  const areEqual = (a: string, b: string) => table.rows[a + b].same; return areEqual; }`,
    ),
    lawful(
      "a numeric tag",
      `export class Anchor { constructor(at) { this.at = at; this.type = 1; } equals(o) { return o.type === 1 && this.at === o.at; } }`,
      JS,
    ),
    lawful(
      "a range that ends before it starts",
      `export class Pick { constructor(readonly range: { start: number; end: number }) {}
  equals(o: Pick) { return Math.min(this.range.start, this.range.end) === o.range.start; } }`,
    ),
    lawful(
      "an untyped field that a helper requires to be an array",
      `const listsEqual = (a, b) => Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((x, i) => x === b[i]);
  export class Path { constructor(steps) { this.steps = steps; } equals(o) { return listsEqual(this.steps, o.steps); } }`,
      JS,
    ),
  ],
  ruledOut: [
    {
      name: "an assertion that hands its verdict to assert",
      filename: "file.js",
      code: `function assert(holds, status) { if (!holds) throw new Error(status); }
assert.equal = function (a, b, status) { assert(a == b, status); };`,
    },
    {
      name: "a type guard named is",
      code: `export const Pending = {
  is<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
    return typeof value === "object" && value !== null && "then" in value && (value as unknown) !== this;
  },
};`,
    },
    {
      name: "a stub without statements",
      filename: "file.js",
      code: `/** @constructor */
export function Wide(low) { this.low = low; }
/** @param {Wide} other @return {boolean} */
Wide.prototype.equals = function (other) {};`,
    },
    {
      name: "a test of a kind that is named is",
      code: `export class Utils { static is(type: string, text: string) { return text === "[" + type + "]"; } }`,
    },
    {
      name: "a callback among the arguments of a returned call",
      code: `declare function search(from: unknown, test: (x: any, a: any) => boolean, needles: string[]): object;
export class Where { equalsIgnoreCase(text: string) { return search(this, (x, a) => x === a[0], [text]); } }`,
    },
    {
      name: "an assertion that is named equal",
      filename: "file.js",
      code: `export function equal(actual, expected) { if (actual !== expected) throw new Error("failed"); }`,
    },
    lawful(
      "a function that records an equivalence",
      `export function addEquivalentNames(names1: string[], names2: string[]) { names1.push(...names2); }`,
    ),
    lawful(
      "a method that takes coordinates",
      `export class Vec { constructor(readonly x: number, readonly y: number) {} equalsXY(x: number, y: number) { return this.x === x && this.y === y; } }`,
    ),
    lawful(
      "equality with the reverse",
      `export const isEqualReversed = (a: number[], b: number[]) => a.join() === b.toReversed().join();`,
    ),
  ],
  potential: [
    {
      name: "a blank name that falls back to the whole value",
      code: `export const modesEqual = (a, b) => (a.name || a) === (b.name || b);`,
      ...JS,
      unless: "never false, 0 or empty",
    },
    {
      name: "a method that a library's base class asks before it redraws",
      code: `declare class Widget { eq(other: Widget): boolean }
      export class Legend extends Widget { constructor(readonly keys: string[]) { super(); } eq(o: Legend) { return this.keys === o.keys; } }`,
      unless: "some work can be skipped",
    },
    {
      name: "blank items that a list keeps",
      code: `import { uniqWith } from "lodash";
      export const distinct = (all: { mail: string }[]) => uniqWith(all, (a, b) => !!a.mail && a.mail === b.mail);`,
      unless: "kept or merged",
    },
    {
      name: "a stream that lets only new highs through",
      code: distinct("number", "(high, next) => next < high"),
      unless: "force or to skip an update",
    },
    {
      name: "a list by identity under a name that promises less",
      code: `type View = { rows: string[] }; export const isSameSource = (a: View, b: View) => a.rows === b.rows;`,
      unless: "how two values are related",
    },
    {
      name: "untyped texts that both have to be there",
      filename: "file.js",
      code: `export const addressesEqual = (a, b) => Boolean(a && b && a.toLowerCase() === b.toLowerCase());`,
      unless: "it is meant to refuse such a value",
    },
    {
      name: "an entity without a uuid",
      code: `export class U {
  constructor(readonly uuid?: string) {}
  equals(o: U) {
    return this.uuid !== undefined && this.uuid === o.uuid;
  }
}`,
      unless: "its test of `uuid`",
    },
    {
      name: "a test for the one valid length",
      code: `export function digestsEqual(a: Uint8Array, b: Uint8Array) {
  if (a.length !== 32 || b.length !== 32) return false;
  let d = 0;
  for (let i = 0; i < 32; i++) d |= a[i] ^ b[i];
  return d === 0;
}`,
      unless: "it is meant to refuse such a value",
    },
    {
      name: "a parser's error that is caught",
      code: `export function amountsEqual(a: string, b: string) {
  try {
    return BigInt(a) === BigInt(b);
  } catch {
    return false;
  }
}`,
      unless: "it is meant to refuse such a value",
    },
    {
      name: "a guard against empty text",
      code: `export function safeEqual(a: string, b: string): boolean {
  if (!a || !b) return false;
  if (a.length !== b.length) return false;
  let d = 0;
  for (let i = 0; i < a.length; i++) d |= a.charCodeAt(i) ^ b.charCodeAt(i);
  return d === 0;
}`,
      unless: "it is meant to refuse such a value",
    },
    {
      name: "a pattern that refuses malformed text",
      code: `import { timingSafeEqual } from "node:crypto";
export function safeEqualHex(a: string, b: string) {
  if (!/^[0-9a-f]{64}$/.test(a) || !/^[0-9a-f]{64}$/.test(b)) return false;
  return timingSafeEqual(Buffer.from(a, "hex"), Buffer.from(b, "hex"));
}`,
      unless: "it is meant to refuse such a value",
    },
    {
      name: "a test of old and new props",
      code: `interface P {
  text: string;
  dragging: boolean;
}
export function arePropsEqual(oldProps: P, newProps: P) {
  return !newProps.dragging && oldProps.text === newProps.text;
}`,
      unless: "it is meant to force or to skip an update in that case",
    },
    {
      name: "a test of props that is given to memo",
      code: `declare function memo<P>(c: (p: P) => unknown, propsAreEqual: (prevProps: P, nextProps: P) => boolean): unknown;
interface Props {
  text: string;
  streaming: boolean;
}
function arePropsEqual(prev: Props, next: Props) {
  if (next.streaming) return false;
  return prev.text === next.text;
}
export default memo((p: Props) => null, arePropsEqual);`,
      unless: "it is meant to force or to skip an update in that case",
    },
    {
      name: "a device that has no identifier yet",
      code: `export const equals = (a: { deviceIdentifier?: string }, b: { deviceIdentifier?: string }) => {
  if (b.deviceIdentifier !== undefined && b.deviceIdentifier !== "") return a.deviceIdentifier === b.deviceIdentifier;
  return false; };`,
      unless: "its test of `deviceIdentifier`",
    },
    {
      name: "an equality that opts out",
      code: `export class Filter { equalModels(left: string[], right: string[]): boolean { return false; } }`,
      unless: "it is there to turn the comparison off",
    },
    {
      name: "an empty text that counts as missing",
      code: `export const addressesEqual = (a?: string, b?: string) => Boolean(a && b && a.toLowerCase() === b.toLowerCase());`,
      unless: "it is meant to refuse such a value",
    },
    {
      name: "an untyped field that is refused when it is missing",
      filename: "file.js",
      code: `export function areKeysEqual(a, b) { if (!a.signs || !b.signs) return false; return JSON.stringify(a.signs) === JSON.stringify(b.signs); }`,
      unless: "never false, 0 or empty",
    },
    {
      name: "a guessed entry that the code refuses as missing",
      filename: "file.js",
      code: `export function handlersEqual(next, prev) {
  return Object.keys(next).length === Object.keys(prev).length && Object.keys(next).every((key) => (!next[key] || !prev[key] ? false : true)); }`,
      unless: "never false, 0 or empty",
    },
    {
      name: "identity as the fallback",
      code: `export class Task { constructor(readonly target?: string) {}
      equals(o: Task) { return this.target ? this.target === o.target : this === o; } }`,
      unless: "such a value is meant to equal only itself",
    },
    {
      name: "an entity that has no id yet",
      code: `export class Row { constructor(readonly id?: number) {}
      equals(o: Row) { return this.id !== undefined && this.id === o.id; } }`,
      unless: "its test of `id`",
    },
    {
      name: "values that the code calls invalid",
      code: `export class Day { constructor(readonly n: number, readonly isValid: boolean) {}
      equals(o: Day) { return this.isValid && o.isValid && this.n === o.n; } }`,
      unless: "values that fail its test of `isValid` are meant to equal nothing",
    },
    {
      name: "a cursor into a shared array",
      code: `export class Cursor { constructor(readonly items: string[], readonly index: number) {}
      equals(o: Cursor) { return this.items === o.items && this.index === o.index; } }`,
      unless: "`index` is a position in one shared collection",
    },
    {
      name: "a test that two things are the same of some kind",
      code: `export const sameVariable = (a: { kind: string; name: string }, b: { kind: string; name: string }) => a.kind === "variable" && a.name === b.name;`,
      unless: "it asks how two values are related, and not whether they are equal",
    },
  ],
  undecided: [
    {
      name: "a literal that becomes a prototype",
      filename: "file.js",
      code: `const P = { tag: "amount" };
P.equals = function (other) { return this.sign === 1 && other.sign === 1 && this.units === other.units; };
export function configure() { function Amount(units) { this.sign = 1; this.units = units; } Amount.prototype = P; return Amount; }`,
    },
    {
      name: "the class of what an unresolved import gives",
      code: `import { encode } from "missing";
export class Key { constructor(readonly text: string) {} get raw() { return encode(this.text); }
  equals(other: any): boolean { return other != null && other.raw instanceof Uint8Array && other.text === this.text; } }`,
    },
    {
      name: "an unresolved `compareArrays` that answers yes or no",
      code: `// @ts-expect-error
import { compareArrays } from "missing";
export class Shape { constructor(readonly parts: number[]) {}
  equals(other: Shape) { if (!compareArrays(this.parts, other.parts)) return false; return true; } }`,
    },
  ],
  invalid: [
    faulty(
      "a test for NaN that comes too late",
      "itself",
      `export function isEqual(a: unknown, b: unknown) { if (typeof a !== "object" || typeof b !== "object") return a === b;
      return (a !== a && b !== b) || JSON.stringify(a) === JSON.stringify(b); }`,
    ),
    faulty(
      "empty objects, where others are compared by their contents",
      "twin",
      `export function deepEqual<T>(a: T, b: T): boolean { if (Object.is(a, b)) return true;
      if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
      return Object.keys(a).some((key) => deepEqual(a[key as keyof T], b[key as keyof T])); }`,
    ),
    faulty(
      "an invalid date, where NaN itself is provided for",
      "twin",
      `export const valuesEqual = (a: unknown, b: unknown) => (a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : Object.is(a, b));`,
    ),
    ...["number[]", "Float32Array"].map((type) =>
      faulty(`${type} by identity`, "byIdentity", holding(type, "this.start === o.start"), {
        suggestions: [
          {
            messageId: "compareContents",
            output: holding(
              type,
              "this.start.length === o.start.length && this.start.every((item, index) => item === o.start[index])",
            ),
          },
        ],
      }),
    ),
    faulty("a record by identity", "byIdentity", holding("Record<string, string>", "Object.is(this.start, o.start)"), {
      data: { subject: "`Tile.equals`", field: "start", operator: "Object.is", advice: "Compare the entries" },
    }),
    faulty(
      "a map by identity in a function",
      "byIdentity",
      `type Stock = { counts: Map<string, number> }; export const stocksEqual = (a: Stock, b: Stock) => a.counts === b.counts;`,
    ),
    faulty(
      "the rows of a table by identity",
      "twin",
      holding("number[][]", "this.start.length === o.start.length && this.start.every((row, i) => row === o.start[i])"),
    ),
    faulty(
      "a last answer that should be true",
      "finalFalse",
      `export class Cell { constructor(readonly row: number) {}
      equals(o: Cell) { if (this === o) return true; if (this.row !== o.row) return false; return false; } }`,
    ),
    faulty(
      "a last answer that is missing",
      "noResult",
      `export class Cell { constructor(row) { this.row = row; } equals(o) { if (this.row !== o.row) return false; } }`,
      JS,
    ),
    faulty(
      "a field that the class never has",
      "lackedField",
      `export class Label { constructor(font) { this._font = font; } equals(o) { return this._font === o.font; } }`,
      JS,
    ),
    faulty("props that are compared as a whole", "never", memoised("(x, y) => x === y")),
    faulty("a test of props the wrong way round", "never", memoised("(x, y) => x.rank !== y.rank")),
    faulty("a stream's test the wrong way round", "never", distinct("{ id: number }", "(x, y) => x.id !== y.id")),
    faulty(
      "a test of likeness that no two values pass",
      "never",
      `export const isSameMonth = (a: Date, b: Date) => a.getMonth() + 1 === b.getMonth();`,
    ),
    {
      name: "a test of props that lists the differences",
      code: `interface P {
  id: string;
  isOpen: boolean;
}
export const areEqual = (prevProps: P, nextProps: P): boolean =>
  prevProps.id !== nextProps.id || prevProps.isOpen !== nextProps.isOpen;`,
      errors: [{ messageId: "never" }],
    },
    {
      name: "a replacement in one operand only",
      code: `export class Folder { constructor(readonly path: string) {} equals(other: Folder) { return this.path.replace(/\\/$/, "") === other.path; } }`,
      errors: [{ messageId: "itself" }],
    },
    {
      name: "an optional argument that the constructor tests, beside one that cannot be built",
      filename: "file.js",
      code: `class Secret { constructor() { throw new Error("use generate"); } }
export class Id {
  /**
   * @param {number} num
   * @param {Secret=} secret
   */
  constructor(num, secret) { this.num = num; this.secret = secret != null ? secret : null; }
  /** @param {Id} other */
  equals(other) { return this.secret != null && other.secret != null && this.num === other.num; }
}`,
      errors: [{ messageId: "itself" }],
    },
    faulty(
      "a falsy field of a generic type",
      "itself",
      `export class Seat<Row> { constructor(private readonly row: Row) {}
  equals(other: Seat<Row>): boolean { if (!other.row) return false; return Object.is(this.row, other.row); } }`,
    ),
    faulty(
      "a deep equality that stops at nested lists",
      "twin",
      `export function isDeepEqual(a: { rows: number[][] }, b: { rows: number[][] }) {
  return a.rows.length === b.rows.length && a.rows.every((row, i) => row === b.rows[i]); }`,
    ),
    faulty("NaN under the option", "itself", PLAIN, { options: [{ nan: true }] }),
    faulty(
      "a special value made of NaN",
      "itself",
      `export class Box { constructor(readonly low: number) {} static readonly EMPTY = new Box(NaN);
      equals(o: Box) { return this.low === o.low; } }`,
      { data: { subject: "`Box.equals`", values: "a = Box.EMPTY", evidence: "a.equals(a) is false" } },
    ),
    faulty(
      "an infinite value under a tolerance",
      "itself",
      `export class Limit { constructor(readonly n: number) {} static infinite() { return new Limit(Infinity); }
      equals(o: Limit) { return this.n - o.n === 0; } }`,
    ),
    faulty(
      "an invalid date from a factory",
      "itself",
      `export class Due { constructor(readonly at: Date) {} static never() { return new Due(new Date(NaN)); }
      equals(o: Due) { return this.at.getTime() === o.at.getTime(); } }`,
    ),
    faulty(
      "a flag that starts false",
      "itself",
      `export class Key { constructor(readonly n: number, readonly alias?: string) {}
      equals(o: Key) { let aliases = false; if (this.alias && o.alias) aliases = this.alias === o.alias; return this.n === o.n && aliases; } }`,
    ),
    faulty(
      "a falsy field taken for a missing one",
      "twin",
      `export class Cell { constructor(readonly row: number) {}
      equals(o: Cell) { return this === o || (!!o.row && this.row === o.row); } }`,
    ),
    faulty(
      "an object that the constructor makes",
      "twin",
      `export class Dot { constructor(x, y) { this.at = { x, y }; } equals(o) { return this.at === o.at; } }`,
      JS,
    ),
    faulty(
      "an array given to Effect's Equal.equals",
      "twin",
      `import { Equal, Hash } from "effect";
      export class Bins { constructor(readonly edges: number[]) {}
        [Equal.symbol](o: unknown) { return o instanceof Bins && Equal.equals(this.edges, o.edges); }
        [Hash.symbol]() { return Hash.array(this.edges); } }`,
    ),
  ],
});
