import rule from "../../src/rules/symmetric-equals.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const PLACE = `export class Place {
  constructor(readonly x: number) {}
  equals(other: unknown): boolean { return other instanceof Place && this.x === other.x; }
}`;

const SUBSET = "a.every((tag) => b.includes(tag))";
const UNORDERED = `function unordered() { return function sameTags(a: string[], b: string[]) { return ${SUBSET}; }; }
  const sameTags = unordered();`;

const PREFIX = "(a: number[], b: number[]) => a.every((x, i) => x === b[i])";

testLawRule("symmetric-equals", rule, {
  lawful: [
    {
      name: "an imported hasOwn",
      code: `import { hasOwn } from "@vue/shared";
export function shallowEqual(a: Record<string, unknown>, b: Record<string, unknown>) {
  const k = Object.keys(a);
  return k.length === Object.keys(b).length && k.every((x) => hasOwn(b, x) && a[x] === b[x]);
}`,
    },
    {
      name: "pixels beside a width and a height",
      code: `interface Img {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}
export function imagesEqual(a: Img, b: Img) {
  if (a.width !== b.width || a.height !== b.height) return false;
  for (let i = 0; i < a.data.length; i++) if (a.data[i] !== b.data[i]) return false;
  return true;
}`,
    },
    {
      name: "branded bytes, which have one length",
      code: `type Hash = Uint8Array & { __brand: "Hash32" };
export function hashesEqual(a: Hash, b: Hash) {
  return a.every((x, i) => x === b[i]);
}`,
    },
    {
      name: "the size of a library's difference",
      code: `import Decimal from "decimal.js";
export function valuesEqual(a: Decimal, b: Decimal): boolean {
  return a.minus(b).abs().lte(0);
}`,
    },
    {
      name: "an imported isObject",
      code: `declare function isObject(x: unknown): boolean;
export class A {
  constructor(readonly n: number) {}
  equals(o: A) {
    return isObject(o) && this.n === o.n;
  }
}`,
    },
    {
      name: "an imported isNil",
      code: `declare function isNil(x: unknown): boolean;
export class A {
  constructor(readonly n: number) {}
  equals(o?: A) {
    if (isNil(o)) return false;
    return this.n === o!.n;
  }
}`,
    },
    {
      name: "Effect's guard by type id",
      code: `import { Equal, Hash, Predicate } from "effect";
const TypeId = Symbol.for("A");
const isA = (u: unknown): u is A => Predicate.hasProperty(u, TypeId);
export class A {
  readonly [TypeId] = TypeId;
  constructor(readonly n: number) {}
  [Equal.symbol](o: unknown) {
    return isA(o) && this.n === o.n;
  }
  [Hash.symbol]() {
    return Hash.number(this.n);
  }
}`,
    },
    {
      name: "a library's value that is made from one side of a union",
      code: `import { ObjectId } from "bson";
export function idEquals(a: ObjectId | string, b: ObjectId | string) {
  return new ObjectId(a).equals(b);
}`,
    },
    {
      name: "a test for a key that a Map lacks",
      filename: "file.js",
      code: `export function sameOptions(a, b) {
  if (a.options.length !== 1 || b.options.length !== 1) return false;
  const others = new Map(b.options.map(({ name, text }) => [name, text]));
  return a.options.every(({ name, text }) => others.get(name) !== undefined && String(text).length > 0 === String(others.get(name)).length > 0);
}`,
    },
    {
      name: "an object with declared fields and an index signature",
      code: `type Query = ({ [key: string]: boolean } & { strict?: boolean }) | { each: boolean; strict?: boolean };
export const queriesEqual = (a: Query, b: Query) => Object.keys(a).length === Object.keys(b).length
  && Object.keys(a).every((key) => key in b && (a as any)[key] === (b as any)[key]);`,
    },
    {
      name: "lists whose lengths follow from a count",
      code: `type Graph = { edgeCount: number; edges: number[] };
export const graphsEqual = (a: Graph, b: Graph) => a.edgeCount === b.edgeCount && a.edges.every((edge, i) => edge === b.edges[i]);`,
    },
    {
      name: "a private factory beside a method of another class that returns the type",
      code: `class Bag { constructor(readonly items: number[], readonly size: number) {}
  equals(other: Bag): boolean { return this.size === other.size && this.items.every((item, i) => item === other.items[i]); } }
function make(items: number[], size: number): Bag { return new Bag(items, size); }
export function bagOf(items: number[]): Bag { return make(items, items.length); }
export class Shelf { private cut(items: number[], size: number): Bag { return make(items, size); } }`,
    },
    {
      name: "a list whose type does not resolve",
      code: `// @ts-expect-error
import type { Tuple } from "missing";
export class Log { constructor(readonly fields: Tuple<number, 4>) {}
  equals(other: Log) { return this.fields.every((field: number, index: number) => field === other.fields[index]); } }`,
    },
    lawful("a conjunction of fields", PLACE),
    lawful("a subclass that keeps its base's equality", `${PLACE} export class Pin extends Place { label = ""; }`),
    lawful(
      "a hierarchy that compares constructors",
      `
      export class Card { constructor(readonly n: number) {} equals(o: Card) { return o.constructor === this.constructor && this.n === o.n; } }
      export class Gift extends Card {
        constructor(n: number, readonly to: string) { super(n); }
        override equals(o: Card) { return super.equals(o) && this.to === (o as Gift).to; }
      }`,
    ),
    lawful(
      "a value that the constructor has normalised",
      `
      export class Tag { readonly text: string;
        constructor(text: string) { this.text = text.toLowerCase(); }
        equals(o: Tag) { return this.text === o.text.toLowerCase(); } }`,
    ),
    lawful(
      "values that the constructor refuses",
      `
      export class Age { constructor(readonly years: number) { if (years < 0) throw new RangeError("age"); }
        equals(o: Age) { return this.years === Math.abs(o.years); } }`,
    ),
    lawful(
      "values that no factory makes, behind a private constructor",
      `
      export class Word { private constructor(readonly text: string) {}
        static of(text: string) { return new Word(text.toUpperCase()); }
        equals(o: Word) { return this.text === o.text.toUpperCase(); } }`,
    ),
    lawful(
      "a raw representation that only a private factory takes",
      `
      interface Bag { items: number[]; size: number }
      const BagProto = { equals(this: Bag, o: Bag) { return this.size === o.size && this.items.every((x, i) => x === o.items[i]); } };
      const makeBag = (items: number[], size: number): Bag => Object.assign(Object.create(BagProto), { items, size });
      export const bagOf = (items: number[]): Bag => makeBag(items, items.length);`,
    ),
    lawful(
      "fields that methods keep in step",
      `
      export class Stack { items: number[] = []; size = 0;
        push(item: number) { this.items.push(item); this.size++; }
        equals(o: Stack) { return this.size === o.size && this.items.every((x, i) => x === o.items[i]); } }`,
    ),
    lawful(
      "a field that a helper of the constructor fills in",
      `
      function allocate(image: Image, size: number) { image.size = size; image.data = new Array(Math.abs(Math.trunc(size))).fill(0); }
      export class Image { size!: number; data!: number[];
        constructor(size: number) { allocate(this, size); }
        equals(o: Image) { return this.size === o.size && this.data.every((x, i) => x === o.data[i]); } }`,
    ),
    lawful(
      "a private helper whose caller checks the lengths",
      `
      function itemsEqual(a: number[], b: number[]) { return a.every((x, i) => x === b[i]); }
      export function listsEqual(a: number[], b: number[]) { return a.length === b.length && itemsEqual(a, b); }`,
    ),
    lawful(
      "arrays of a fixed length",
      `export const pointsEqual = (a: number[], b: number[]) => a[0] === b[0] && a[1] === b[1];`,
    ),
    lawful(
      "two unknown functions that may be related",
      `
      declare function encode(text: string): string; declare function decode(text: string): string;
      export class Link { constructor(readonly url: string) {} equals(o: Link) { return decode(encode(this.url)) === o.url; } }`,
    ),
    lawful(
      "a subclass whose override takes no operand",
      `
      export class Zone { constructor(readonly name: string) {} equals(o: Zone) { return this.name === o.name; } }
      export class NoZone extends Zone { override equals() { return false; } }`,
    ),
    lawful(
      "a sound deep equality",
      `
      export function deepEqual(a: unknown, b: unknown): boolean {
        if (Object.is(a, b)) return true;
        if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
        if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
        const keys = Object.keys(a);
        return keys.length === Object.keys(b).length && keys.every((k) => Object.hasOwn(b, k) && deepEqual((a as any)[k], (b as any)[k]));
      }`,
    ),
    lawful(
      "the fields of a branded interface, which only its module sets",
      `const Brand = Symbol();
  interface Rope { [Brand]: true; size: number; weights: number[] }
  export const ropesEqual = (a: Rope, b: Rope) => a.size === b.size && a.weights.length <= a.size && b.weights.length > 0;`,
    ),
  ],
  ruledOut: [
    lawful(
      "a comparison that asks which is greater",
      `export const compareAges = (a: number, b: number) => a === b || a > b;`,
    ),
    lawful(
      "a callback for a parameter that is no equality",
      `const anyPair = (all: string[][], fits: (a: string[], b: string[]) => boolean) => all.some((each) => fits(each, all[0]));
      export const found = anyPair([], (a, b) => ${SUBSET});`,
    ),
    {
      name: "an option against a value",
      code: `interface O {
  id: string;
  label: string;
}
export const props = { isOptionEqualToValue: (option: O, value: O) => value.id === "" || option.id === value.id };`,
    },
    {
      name: "what exists against what is desired",
      code: `export function labelsEqual(existing: Record<string, string>, desired: Record<string, string>) {
  return Object.entries(desired).every(([k, v]) => existing[k] === v);
}`,
    },
    {
      name: "a name that asks what the first operand does",
      code: `type Step = { kind: "edit" | "save"; field: string };
export function isEditingSameField(step: Step, lastStep: Step) { return step.kind === "edit" && step.field === lastStep.field; }
export function isMovingSameField(a: Step, b: Step) { return a.kind === "edit" && a.field === b.field; }`,
    },
    {
      name: "a name that also states a direction",
      filename: "file.js",
      code: `export function isSameRateAndHigherSize(first, second) { return first.rate === second.rate && first.size < second.size; }`,
    },
    {
      name: "flags that belong to each operand",
      filename: "file.js",
      code: `export const isInSameRange = (day1, day2, day1Picked, day2Picked) => day1Picked === day2Picked && day2 - day1 >= 0 && day2 - day1 < 7;`,
    },
    {
      name: "a range of iterators against another start",
      code: `type At = { index: number };
export const equal = (first1: At, last1: At, first2: At) => first1.index <= last1.index && first2.index >= 0;`,
    },
    {
      name: "parameters that are named by their roles",
      code: `export function equalGroups(container: { tags: string[] }, containee: { tags: string[] }): boolean {
  return containee.tags.every((tag) => container.tags.includes(tag)); }`,
    },
    lawful(
      "a comparison at an offset",
      `
      export function bytesEqual(a: number[], b: number[], offset: number) { return b.every((x, i) => x === a[offset + i]); }`,
    ),
  ],
  potential: [
    {
      name: "a key that holds undefined, against none",
      code: `export function specsEqual(a: Record<string, unknown>, b: Record<string, unknown>) {
      for (const key in a) if (a[key] !== b[key]) return false;
      for (const key in b) if (!(key in a)) return false;
      return true; }`,
      unless: "set to `undefined`",
    },
    {
      name: "a comparer of updates that fails only on lists with duplicates",
      code: `import { distinctUntilChanged, type Observable } from "rxjs";
      export const changesOf = (all: Observable<string[]>) => all.pipe(distinctUntilChanged((a, b) => a.length === b.length && ${SUBSET}));`,
      unless: "force or to skip an update",
    },
    ...Object.entries({
      literals: `const listsEqual = ${PREFIX}; export const isGrey = (r: number, g: number) => listsEqual([r, g], [r, r]);`,
      "maps of one list": `const listsEqual = ${PREFIX};
        export function agree(keys: string[], rank: (key: string) => number) { const ranks = keys.map(rank); return listsEqual(ranks, keys.map(Number)); }`,
      "the operator before": `import { distinctUntilChanged, map, type Observable } from "rxjs";
        export const moves = (all: Observable<number>) => all.pipe(map((n) => [n % 8, n >> 3]), distinctUntilChanged(${PREFIX}));`,
    }).map(([how, code]) => ({ name: `lists of one length, from ${how}`, code, unless: "all have one length" })),
    {
      name: "a base of which the project has no instance",
      code: `export class Id { constructor(readonly n: number) {} equals(o: unknown) { return o instanceof this.constructor && this.n === (o as Id).n; } }
      export class UserId extends Id {}
      export const first = () => new UserId(1);`,
      unless: "only ever has instances of its subclasses",
    },
    {
      name: "a function from a factory, whose one caller has compared the lengths",
      code: `${UNORDERED} export const fits = (a: string[], b: string[]) => a.length === b.length && sameTags(a, b);`,
      unless: "the tests before each of its calls",
    },
    {
      name: "an object that accepts a plain value",
      code: `export class Cents { constructor(readonly n: number) {} }
      export const amountsEqual = (a: Cents | number, b: Cents | number) => (a instanceof Cents ? a.n === (b instanceof Cents ? b.n : b) : a === b);`,
      unless: "only ever comes second",
    },
    {
      name: "Redux's test of props, which takes the next ones first",
      filename: "file.js",
      code: `export const areStatePropsEqual = (next, prev) => !(!prev.rating && next.rating);`,
      unless: "it is meant to force or to skip an update in that case",
    },
    {
      name: "whether a message continues a group",
      code: `interface M {
  type: "human" | "system";
  createdAt: number;
}
export function isSameGroup(previous: M, next: M) {
  return previous.type !== "system" && previous.type === next.type && next.createdAt - previous.createdAt <= 300000;
}`,
      unless: "it asks how two values are related, and not whether they are equal",
    },
    {
      name: "the end of one item against the start of the next",
      filename: "file.js",
      code: `/** @param {Object} left
 * @param {Object} right */
export function isWordOnSameRow(left, right) { return left.place.end.row === right.place.start.row; }`,
      unless: "it asks how two values are related, and not whether they are equal",
    },
    {
      name: "a test of descent that looks at bases",
      code: `export class Kind { constructor(readonly id: number, readonly bases: number[]) {}
  is(other: Kind) { return this.id === other.id || this.bases.includes(other.id); } }`,
      unless: "it asks whether one value is a kind of the other",
    },
    {
      name: "React's test for skipping a render",
      code: `export const arePropsEqual = (prevProps: { dragging: boolean }, nextProps: { dragging: boolean }) => nextProps.dragging;`,
      unless: "it is meant to force or to skip an update in that case",
    },
    {
      name: "a parameter that is documented to have the length of the other",
      filename: "file.js",
      code: `/**
 * @param {number[]} a - A key.
 * @param {number[]} b - Another key, of the same length.
 */
export function keysEqual(a, b) { return a.every((part, index) => part === b[index]); }`,
      unless: "every caller passes operands of one length, as its comment asks",
    },
    {
      name: "a private helper after a length check in any function",
      code: `function charsEqual(a: string, b: string) { return [...a].every((c, i) => c === b[i]); }
  export function opens(text: string, word: string) { return word.length <= text.length && charsEqual(word, text); }`,
      unless: "the tests before each of its calls rule such values out",
    },
  ],
  undecided: [
    {
      name: "an equality without a body that takes its operands last",
      filename: "file.js",
      code: `import { listsEqual } from "./missing.js";
export class ListType { constructor(itemType) { this.itemType = itemType; } equals(a, b) { return listsEqual(this.itemType, a, b); } }`,
    },
    {
      name: "a replaceable function that tells kinds apart",
      filename: "file.js",
      code: `let tagOf = (value) => Object.prototype.toString.call(value);
export function useTags(other) { tagOf = other; }
export function deepEqual(a, b) {
  if (a === b) return true;
  if (a === null || b === null || (typeof a !== "object" && typeof b !== "object") || tagOf(a) !== tagOf(b)) return false;
  return typeof a === "object" && Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => Object.hasOwn(b, key) && deepEqual(a[key], b[key]));
}`,
    },
    {
      name: "an unresolved test of a whole instance",
      filename: "file.js",
      code: `import present from "./missing.js";
export class Ball {
  constructor(radius) { this.radius = radius; }
  equals(right) { return this === right || (present(right) && this.radius === right.radius); }
}`,
    },
    {
      name: "an unresolved type guard on two instances of one class",
      code: `// @ts-expect-error
import { isSigner } from "missing";
export class Client { constructor(readonly key: string) {}
  equals(other: Client | string) { return this.key === (isSigner(other) ? (other as Client).key : other); } }`,
    },
    {
      name: "a distance that is handed in",
      code: `export const within = (distance: (a: number, b: number) => number) => {
  const equals = (a: { at: number }, b: { at: number }) => distance(a.at, b.at) < Number.EPSILON;
  return equals; };`,
    },
    {
      name: "a length that the constructor insists on",
      code: `export class Words { constructor(public items: number[]) { if (items.length !== 300) throw new Error("size"); }
  equals(other: Words) { return this.items.every((item, index) => item === other.items[index]); } }
export class Log { constructor(readonly words: Words) {} equals(other: Log) { return this.words.equals(other.words); } }`,
    },
  ],
  invalid: [
    faulty(
      "a private helper that gets lists of any length",
      "withinType",
      `const listsEqual = (a: string[], b: string[]) => ${SUBSET};
      export const agree = (ours: string[], theirs: string[]) => listsEqual(ours.map(String), theirs.map(String));`,
    ),
    faulty(
      "holes, which every skips",
      "withinType",
      `export class Row { private cells: number[]; constructor(width: number) { this.cells = new Array(width); }
      put(at: number, value: number) { this.cells[at] = value; }
      equals(o: Row) { return this.cells.length === o.cells.length && this.cells.every((cell, i) => cell === o.cells[i]); } }`,
    ),
    ...Object.entries({
      "whatever its operands are called": `export const boardsEqual = (a: string[], b: string[]) => ${SUBSET};`,
      "under another name": `function walk(a: string[], b: string[]) { return ${SUBSET}; } export const isEqual = walk;`,
      "under another name in an export": `function walk(a: string[], b: string[]) { return ${SUBSET}; } export { walk as isEqual };`,
      "with a rest parameter": `export const areEqual = (...both: [string[], string[]]) => { const [a, b] = both; return ${SUBSET}; };`,
      "with optional parameters": `export const tagsEqual = (a: string[], b: string[], logs = false, path?: string) => ${SUBSET};`,
      "named as a comparison": `export const compareTags = (a: string[], b: string[]) => a.every((x) => b.some((y) => x === y));`,
      "for a parameter that is named as an equality": `const anyPair = (all: string[][], equals: (a: string[], b: string[]) => boolean) => all.some((each) => equals(each, all[0]));
        export const found = anyPair([], (a, b) => ${SUBSET});`,
      "given to uniqWith": `import { uniqWith } from "lodash"; export const distinct = (all: string[][]) => uniqWith(all, (a, b) => ${SUBSET});`,
      "given to distinctUntilChanged": `import { distinctUntilChanged, type Observable } from "rxjs";
        export const changesOf = (all: Observable<string[]>) => all.pipe(distinctUntilChanged((a, b) => ${SUBSET}));`,
    }).map(([how, code]) => faulty(`a test of a subset, ${how}`, "withinType", code)),
    faulty(
      "a test of a subset through `arguments`",
      "withinType",
      `export function equals() { const a = arguments[0], b = arguments[1]; return Object.keys(a).every((key) => key in b); }`,
      JS,
    ),
    faulty(
      "a method that is declared over an interface",
      "withinType",
      `interface Sized { size: number } export class Box implements Sized { constructor(readonly size: number) {} equals(o: Sized) { return this.size >= o.size; } }`,
    ),
    {
      name: "a wrong comparison behind Effect's guard by type id",
      code: `import { Equal, Predicate } from "effect";
const TypeId = Symbol.for("Level");
export class Level {
  readonly [TypeId] = TypeId;
  constructor(readonly height: number) {}
  [Equal.symbol](other: unknown) { return Predicate.hasProperty(other, TypeId) && this.height >= (other as Level).height; }
}`,
      errors: [{ messageId: "withinType" }],
    },
    {
      name: "two objects, beside a guard without a body",
      surroundings: "globalThis.isKeyed = () => false;",
      code: `declare function isKeyed(value: unknown): value is { key: string };
export function isEqual(item: unknown, other: unknown): boolean {
  if (typeof item !== "object" || typeof other !== "object" || !item || !other) return item === other;
  if (isKeyed(item) && isKeyed(other)) return item.key === other.key;
  return Object.keys(item).every((key) => key in other);
}`,
      errors: [{ messageId: "withinType" }],
    },
    {
      name: "texts that are only matched, beside a constant that one side names",
      code: `export const tagsEqual = (a: { tag: string }, b: { tag: string }) => a.tag === b.tag || a.tag === "*";`,
      errors: [{ messageId: "withinType" }],
    },
    faulty(
      "a deep equality whose parameters have other names",
      "withinType",
      `export function deepEqual(result: unknown, model: unknown): boolean {
  if (typeof result !== "object" || typeof model !== "object" || !result || !model) return result === model;
  return Object.keys(result).every((key) => deepEqual((result as any)[key], (model as any)[key])); }`,
    ),
    {
      name: "a helper that a CommonJS index passes on",
      filename: "file.js",
      files: {
        "covers.js": "module.exports = (a, b) => a.length >= b.length;",
        "index.js": 'module.exports = { covers: require("./covers.js") };',
      },
      code: `const lists = require("./index.js");
function listsEqual(a, b) { return lists.covers(a, b); }
module.exports = { listsEqual };`,
      errors: [{ messageId: "withinType" }],
    },
    {
      name: "a comment that promises a test of the lengths",
      code: `/** True if both have the same length and the same parts. */
export function keysEqual(a: number[], b: number[]) { return a.every((part, index) => part === b[index]); }`,
      errors: [
        {
          messageId: "lengths",
          suggestions: [
            {
              messageId: "addLengthCheck",
              output: `/** True if both have the same length and the same parts. */
export function keysEqual(a: number[], b: number[]) { return a.length === b.length && a.every((part, index) => part === b[index]); }`,
            },
          ],
        },
      ],
    },
    faulty(
      "a subclass that narrows its base's equality",
      "acrossTypes",
      `${PLACE}
      export class Pin extends Place {
        constructor(x: number, readonly colour: string) { super(x); }
        override equals(other: unknown): boolean { return other instanceof Pin && super.equals(other) && this.colour === other.colour; }
      }`,
      {
        line: 7,
        data: {
          subject: "`Pin.equals`",
          values: 'a = new Place(1) and b = new Pin(1, "a")',
          evidence: "a.equals(b) is true but b.equals(a) is false",
        },
      },
    ),
    faulty(
      "a base in another file",
      "acrossTypes",
      `import { Place } from "./place.js";
      export class Pin extends Place { override equals(other: unknown): boolean { return other instanceof Pin && super.equals(other); } }`,
      { files: { "place.ts": PLACE } },
    ),
    faulty(
      "a foreign class that only one side accepts",
      "acrossTypes",
      `${PLACE}
      export class Stop { constructor(readonly x: number) {}
        equals(other: unknown) { return (other instanceof Stop || other instanceof Place) && this.x === other.x; } }`,
    ),
    faulty(
      "a lenient sibling in another file",
      "acrossTypes",
      `import type { Shape } from "./shapes.js";
      export class Blob implements Shape { constructor(readonly size: number) {} area() { return this.size; }
        equals(other: Shape) { return this.area() === other.area(); } }`,
      {
        files: {
          "shapes.ts": `export interface Shape { area(): number; equals(other: Shape): boolean }
        export class Square implements Shape { constructor(readonly side: number) {} area() { return this.side ** 2; }
          equals(other: Shape): boolean { return other instanceof Square && this.side === other.side; } }`,
        },
      },
    ),
    faulty(
      "instanceof this.constructor",
      "acrossTypes",
      `
      export class Id { constructor(readonly n: number) {} equals(o: unknown) { return o instanceof this.constructor && this.n === (o as Id).n; } }
      export class UserId extends Id {}`,
    ),
    faulty(
      "#private fields behind getters",
      "withinType",
      `
      export class Tag { #text: string; constructor(text: string) { this.#text = text; } get text() { return this.#text; }
        equals(o: Tag) { return this.#text === o.text.toLowerCase(); } }`,
    ),
    faulty(
      "an arrow property",
      "withinType",
      `
      export class Score { constructor(readonly n: number) {} isEqual = (o: Score) => this.n >= o.n; }`,
    ),
    faulty(
      "a static function",
      "withinType",
      `
      export class Tags { constructor(readonly all: Set<string>) {} static equals(a: Tags, b: Tags) { return [...a.all].every((t) => b.all.has(t)); } }`,
    ),
    faulty(
      "a literal that a factory returns",
      "withinType",
      `
      export function prefix(text: string) { return { text, equals(o: { text: string }) { return o.text.startsWith(this.text); } }; }`,
    ),
    faulty(
      "a function passed through a wrapper",
      "withinType",
      `
      const traced = <F>(f: F): F => f;
      export const equals = traced((a: Record<string, number>, b: Record<string, number>) => Object.keys(a).every((k) => a[k] === b[k]));`,
    ),
    faulty(
      "state that only a method can fill",
      "withinType",
      `
      export class Basket { private items = new Set<string>(); add(item: string) { this.items.add(item); }
        equals(o: Basket) { for (const item of this.items) if (!o.items.has(item)) return false; return true; } }`,
    ),
    faulty(
      "prototypes without types",
      "acrossTypes",
      `
      export function Coin(value) { this.value = value; }
      Coin.prototype.equals = function (o) { return o instanceof Coin && this.value === o.value; };
      export function Token(value, shop) { Coin.call(this, value); this.shop = shop; }
      Token.prototype = Object.create(Coin.prototype);
      Token.prototype.equals = function (o) { return o instanceof Token && this.value === o.value && this.shop === o.shop; };`,
      JS,
    ),
    faulty(
      "an untyped field that the body shows to be text",
      "withinType",
      `
      export class Name { constructor(text) { this.text = text; } equals(other) { return this.text.trim() === other.text; } }`,
      JS,
    ),
    faulty(
      "a deep equality that takes an array for an object",
      "withinType",
      `
      export function deepEqual(a, b) {
        if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, i) => deepEqual(x, b[i]));
        if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
        return Object.keys({ ...a, ...b }).every((key) => deepEqual(a[key], b[key]));
      }`,
      JS,
    ),
    faulty(
      "a deep equality that takes a missing key for undefined",
      "withinType",
      `
      export function isEqual(a: any, b: any): boolean {
        if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
        const keys = Object.keys(a);
        return keys.length === Object.keys(b).length && keys.every((key) => isEqual(a[key], b[key]));
      }`,
    ),
    faulty(
      "only the field's own equality, not the class that uses it",
      "withinType",
      `
      export class Part { constructor(readonly n: number) {} equals(o: Part) { return this.n <= o.n; } }
      export class Whole { constructor(readonly part: Part) {} equals(o: Whole) { return this.part.equals(o.part); } }`,
      { line: 2 },
    ),
    faulty(
      "every without a length check",
      "lengths",
      `export const idsEqual = (a: string[], b: string[]) => a.every((id, i) => id === b[i]);`,
      {
        suggestions: [
          {
            messageId: "addLengthCheck",
            output: `export const idsEqual = (a: string[], b: string[]) => a.length === b.length && a.every((id, i) => id === b[i]);`,
          },
        ],
      },
    ),
    faulty(
      "a loop without a length check",
      "lengths",
      `export class Path { constructor(readonly steps: number[]) {}
  equals(other: Path) {
    for (let i = 0; i < this.steps.length; i++) if (this.steps[i] !== other.steps[i]) return false;
    return true;
  } }`,
      {
        suggestions: [
          {
            messageId: "addLengthCheck",
            output: `export class Path { constructor(readonly steps: number[]) {}
  equals(other: Path) {
    if (this.steps.length !== other.steps.length) return false;
    for (let i = 0; i < this.steps.length; i++) if (this.steps[i] !== other.steps[i]) return false;
    return true;
  } }`,
          },
        ],
      },
    ),
    faulty(
      "a deep equality behind a test for falsy operands",
      "withinType",
      `export function equal(a: any, b: any): boolean {
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return a === b;
  return a instanceof Date ? b instanceof Date && +a === +b : Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key])); }`,
    ),
    faulty(
      "the one strict sibling among many lenient ones",
      "acrossTypes",
      `import { Shape } from "./shapes.js";
  export class Blob extends Shape { equals(o: Shape) { return this.size === o.size; } }`,
      {
        files: {
          "shapes.ts": `export abstract class Shape { constructor(readonly size: number) {} abstract equals(o: Shape): boolean }
    ${["A", "B", "C", "D"].map((name) => `export class ${name} extends Shape { equals(o: Shape) { return this.size === o.size; } }`).join("\n")}
    export class Strict extends Shape { equals(o: Shape): boolean { return o instanceof Strict && this.size === o.size; } }`,
        },
      },
    ),
    faulty(
      "a constructor that takes only currency codes",
      "withinType",
      `export class Money {
  constructor(readonly cents: number, readonly unit: string) { if (!/^[A-Z]{3}$/.test(unit)) throw new RangeError("unit"); }
  equals(o: Money) { return this.cents >= o.cents && this.unit === o.unit; } }`,
    ),
    faulty(
      "a factory that takes only addresses",
      "withinType",
      `export class Mail { private constructor(readonly text: string) {}
  static parse(text: string) { if (!/^\\w+@\\w+\\.\\w+$/.test(text)) throw new RangeError("address"); return new Mail(text); }
  equals(o: Mail) { return this.text.toLowerCase() === o.text; } }`,
    ),
    faulty(
      "an abstract base without subclasses",
      "withinType",
      `export abstract class Value<Props extends object> { protected constructor(readonly props: Props) {}
  equals(o: Value<Props>) { return Object.entries(this.props).every(([key, value]) => value === (o.props as any)[key]); } }`,
    ),
  ],
});
