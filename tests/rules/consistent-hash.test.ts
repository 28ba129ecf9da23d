import rule from "../../src/rules/consistent-hash.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const city = (
  equal,
  hash,
) => `const hashText = (text: string) => [...text].reduce((h, c) => (h * 31 + c.charCodeAt(0)) | 0, 7);
  export class City { private cached?: number; constructor(readonly name: string, readonly size: number) {}
    equals(o: City) { return ${equal}; }
    hashCode() { ${hash} } }`;
const BY_NAME = "this.name === o.name";
const effect = (hash) => `import { Equal, Hash, pipe } from "effect";
  export class Job { constructor(readonly name: string, readonly zone: string) {}
    [Equal.symbol](o: unknown) { return o instanceof Job && Equal.equals(this.name, o.name); }
    [Hash.symbol]() { return ${hash}; } }`;

const NORMALISATIONS = [
  ...[
    '$.replaceAll("-", "")',
    '$.replace(/\\s+/g, " ")',
    '$.replace(/^www\\./, "")',
    '$.replace(/\\/$/, "")',
    '$.replace(/[^a-z0-9]/gi, "")',
    '$.normalize("NFC")',
    '$.padStart(4, "0")',
    "$.trimEnd()",
    '$.split(",").sort().join()',
    '$.split("/").filter(Boolean).join("/")',
    "decodeURIComponent($)",
    "Number($)",
  ].map((normalise) => ["string", normalise]),
  ["number", "$.toFixed(2)"],
  ["number", "Math.round($ * 100)"],
];

function labelOf(type, inEquality, inHash) {
  const on = (expression, operand) => expression.replace(/\$(?!\/)/, operand);
  return `export class Label {
  constructor(readonly raw: ${type}) {}
  equals(other: Label) { return ${on(inEquality, "this.raw")} === ${on(inEquality, "other.raw")}; }
  hashCode() { return [...String(${on(inHash, "this.raw")})].reduce((hash, each) => (hash * 31 + each.charCodeAt(0)) | 0, 7); }
}`;
}

testLawRule("consistent-hash", rule, {
  lawful: [
    lawful(
      "an untyped argument that is an index",
      `export class Bits { constructor() { this.data = []; } add(at) { this.data[at] = true; }
  equals(o) { return this.data.join() === o.data.join(); } hashCode() { return Object.keys(this.data).length; } }`,
      JS,
    ),
    {
      name: "an imported hash that ignores case",
      code: `declare function hashIgnoreCase(s: string): number;
export class N {
  constructor(readonly s: string) {}
  equals(o: N) {
    return this.s.toLowerCase() === o.s.toLowerCase();
  }
  hashCode() {
    return hashIgnoreCase(this.s);
  }
}`,
    },
    ...NORMALISATIONS.map(([type, normalise]) =>
      lawful(`a hash that also applies ${normalise}`, labelOf(type, normalise, normalise)),
    ),
    {
      name: "a comparer that normalises in both halves",
      code: `export const comparer = { equals: (a: string, b: string) => a.trim() === b.trim(), hashCode: (text: string) => text.trim().length };`,
    },
    {
      name: "a cached hash that each change clears",
      code: `export class Tokens { private items: number[] = []; private memo = -1;
  add(token: number) { this.items.push(token); this.memo = -1; }
  hashCode() { if (this.memo === -1) this.memo = this.items.reduce((h, t) => h * 33 + t, 5); return this.memo; }
  equals(o: Tokens) { return o.items.length === this.items.length && o.items.every((t, i) => t === this.items[i]); } }`,
    },
    lawful("the same fields", city(BY_NAME, "return hashText(this.name);")),
    lawful("fewer fields", city(`${BY_NAME} && this.size === o.size`, "return this.size | 0;")),
    lawful("a constant", city(BY_NAME, "return 1;")),
    lawful("a cached hash", city(BY_NAME, "return (this.cached ??= hashText(this.name));")),
    lawful(
      "a seed drawn once",
      `const SEED = Math.floor(Math.random() * 1000); ${city(BY_NAME, "return SEED ^ hashText(this.name);")}`,
    ),
    lawful(
      "an unknown function of the whole object",
      `declare function digest(value: object): number; ${city(BY_NAME, "return digest(this);")}`,
    ),
    lawful(
      "a random hash that is kept, with equality by identity",
      city("this === o", "return (this.cached ??= Math.random() * 1e9 | 0);"),
    ),
    lawful(
      "a hash that is declared to be text",
      `export class Key { constructor(readonly n: number) {} equals(o: Key) { return this.n === o.n; } hashCode(): string { return "k" + this.n; } }`,
    ),
    lawful(
      "a second, looser equality",
      `export class At { constructor(readonly n: number, readonly zone: number) {}
      isEqual(o: At) { return this.n === o.n; } equals(o: At) { return this.n === o.n && this.zone === o.zone; } hashCode() { return this.n ^ this.zone; } }`,
    ),
    lawful(
      "Effect's combinators over the compared field",
      effect('pipe(Hash.string("Job"), Hash.combine(Hash.hash(this.name)), Hash.cached(this))'),
    ),
    lawful(
      "an equality that holds one way only, which is another rule's",
      city("o.name.startsWith(this.name)", "return hashText(this.name);"),
    ),
    lawful(
      "a getter called hash that agrees",
      `export class Tag { constructor(readonly text: string) {} equals(o: Tag) { return this.text === o.text; } get hash() { return "#" + this.text; } }`,
    ),
    lawful(
      "an absent field that is hashed as a constant",
      `export class Tag { constructor(readonly text?: string) {} equals(o: Tag) { return this.text === o.text; } hashCode() { return this.text?.length ?? 0; } }`,
    ),
    lawful(
      "a hash that is meant to be text",
      `export class Dot { constructor(readonly x: number, readonly y: number) {} equals(o: Dot) { return this.x === o.x && this.y === o.y; } hashCode() { return this.x + "," + this.y; } }`,
    ),
  ],
  ruledOut: [
    {
      name: "an untyped equality and hash that only share a file",
      filename: "file.js",
      code: `export function equals(a, b) { return a.toLowerCase() === b.toLowerCase(); }
export function hashCode(text) { return text.charCodeAt(0); }`,
    },
    {
      name: "a hash that is bound to its object hides nothing",
      ...JS,
      code: `export class Tag { constructor(n) { this.n = n; this.hashCode = this.hashCode.bind(this); } hashCode() { return this.n | 0; } }`,
    },
  ],
  potential: [
    {
      name: "a method called hash that gives text",
      code: `export class Page { constructor(readonly url: string, readonly body: string) {} equals(o: Page) { return this.url === o.url; } hash() { return this.url + this.body; } }`,
      unless: "is a digest",
    },
    {
      name: "a getter called hash that reads no compared field",
      unless: "is a digest",
      code: `export class Link { constructor(readonly path: string, private part: string) {} equals(o: Link) { return this.path === o.path; } get hash() { return "#" + this.part; } }`,
    },
  ],
  invalid: [
    {
      name: "a counter that a method without arguments advances",
      code: `export class Page {
  private visits = 0;
  constructor(readonly url: string) {}
  visit() { this.visits++; }
  equals(other: Page) { return this.url === other.url; }
  hashCode() { return this.url.length * 31 + this.visits; }
}`,
      errors: [{ messageId: "differs" }],
    },
    {
      name: "a hash that is a text",
      code: `export class Tag { constructor(readonly text: string) {} equals(other: Tag) { return this.text.toLowerCase() === other.text.toLowerCase(); } hashCode(): string { return this.text; } }`,
      errors: [{ messageId: "differs" }],
    },
    {
      name: "the equality and the hash of a module",
      code: `export interface Tag { text: string }
export function equals(a: Tag, b: Tag) { return a.text.toLowerCase() === b.text.toLowerCase(); }
export function hashCode(tag: Tag) { return tag.text.charCodeAt(0); }`,
      errors: [{ messageId: "differs" }],
    },
    ...NORMALISATIONS.map(([type, normalise]) =>
      faulty(`an equality that alone applies ${normalise}`, "differs", labelOf(type, normalise, "$")),
    ),
    faulty(
      "the bits of a float, which tell 0 from -0",
      "differs",
      `const bits = new DataView(new ArrayBuffer(8));
export class Slope { constructor(readonly x: number) {} equals(o: Slope) { return this.x === o.x; }
  hashCode() { bits.setFloat64(0, this.x); return bits.getInt32(0) ^ bits.getInt32(4); } }`,
    ),
    faulty(
      "another default than the equality has",
      "differs",
      `export class Origin { constructor(readonly port?: number) {}
  equals(o: Origin) { return (this.port ?? 80) === (o.port ?? 80); }
  hashCode() { return this.port ?? 0; } }`,
    ),
    faulty(
      "a comparer whose hash does not normalise",
      "differs",
      `export const comparer = { equals: (a: string, b: string) => a.trim() === b.trim(), hashCode: (text: string) => text.length };`,
    ),
    faulty(
      "a cached hash that outlives a change",
      "stale",
      `export class Tokens { private items: number[] = []; private memo = -1;
  add(token: number) { this.items.push(token); }
  hashCode() { if (this.memo === -1) this.memo = this.items.reduce((h, t) => h * 33 + t, 5); return this.memo; }
  equals(o: Tokens) { return o.items.length === this.items.length && o.items.every((t, i) => t === this.items[i]); } }`,
    ),
    faulty("a field that equality ignores", "differs", city(BY_NAME, "return hashText(this.name) ^ this.size;")),
    faulty(
      "the raw form where equality normalises",
      "differs",
      city("this.name.toLowerCase() === o.name.toLowerCase()", "return (this.cached ??= hashText(this.name));"),
    ),
    faulty(
      "the presence of a function that is never called",
      "differs",
      `export class Key { constructor(readonly n: number, readonly check?: () => boolean) {}
      equals(o: Key) { return this.n === o.n; } hashCode() { return this.check ? 0 : this.n | 0; } }`,
      { data: { name: "Key.hashCode", values: "a = new Key(1) and b = new Key(1, () => …)", equal: "a.equals(b)" } },
    ),
    faulty("untrimmed text", "differs", city("this.name.trim() === o.name.trim()", "return hashText(this.name);")),
    faulty(
      "the order of an unordered pair",
      "differs",
      `export class Link { constructor(readonly p: number, readonly q: number) {}
      equals(o: Link) { return Math.min(this.p, this.q) === Math.min(o.p, o.q) && Math.max(this.p, this.q) === Math.max(o.p, o.q); }
      hashCode() { return this.p * 31 + this.q; } }`,
    ),
    faulty(
      "an amount in its own unit",
      "differs",
      `export class Span { constructor(readonly n: number, readonly unit: "s" | "min") {}
      get seconds() { return this.unit === "min" ? this.n * 60 : this.n; }
      equals(o: Span) { return this.seconds === o.seconds; } hashCode() { return this.n | 0; } }`,
    ),
    faulty(
      "a hash that the constructor computes",
      "differs",
      `export class Row { constructor(id, rev) { this.id = id; this._hash = id * 31 + rev; }
      equals(o) { return this.id === o.id; } hashCode() { return this._hash; } }`,
      JS,
    ),
    faulty(
      "a subclass that hashes more than the equality it inherits compares",
      "differs",
      `
      export class Dot { constructor(readonly x: number) {} equals(o: Dot) { return this.x === o.x; } hashCode() { return this.x; } }
      export class Spot extends Dot { constructor(x: number, readonly r: number) { super(x); } override hashCode() { return this.x * 31 + this.r; } }`,
      { line: 3 },
    ),
    faulty(
      "Effect's combinators over an ignored field",
      "differs",
      effect("pipe(Hash.hash(this.name), Hash.combine(Hash.hash(this.zone)), Hash.cached(this))"),
    ),
    faulty("a random hash", "random", city(BY_NAME, "return Math.floor(Math.random() * 1e6);")),
    faulty("text", "noNumber", city(BY_NAME, "return this.name + 1;")),
    faulty(
      "a curried helper that is half applied",
      "noNumber",
      `const mix = (a: number) => (b: number) => a ^ b;
      const Proto = { equals(o: object) { return Object.getPrototypeOf(o) === Proto; }, hashCode() { return mix(3); } };
      export const none = () => Object.create(Proto);`,
    ),
    faulty(
      "no result",
      "noNumber",
      `export class Row { constructor(id) { this.id = id; } equals(o) { return this.id === o.id; } hashCode() { this.id | 0; } }`,
      JS,
    ),
    faulty(
      "an untyped field of which only the length is read",
      "differs",
      `export class Name { constructor(space, local) { this.space = space; this.local = local; }
  equals(o) { return this.local === o.local; } hashCode() { return this.space.length ^ this.local.length; } }`,
      JS,
    ),
    faulty(
      "factories for two units",
      "differs",
      `export class Mass { private constructor(readonly n: number, readonly scale: number) {}
  static grams(n: number) { return new Mass(n, 1); } static kilos(n: number) { return new Mass(n, 1000); }
  equals(o: Mass) { return this.n * this.scale === o.n * o.scale; } hashCode() { return this.n | 0; } }`,
    ),
    faulty(
      "a getter called hash",
      "differs",
      `export class Tag { constructor(readonly text: string) {} equals(o: Tag) { return this.text.trim() === o.text.trim(); } get hash() { return this.text; } }`,
    ),
    faulty(
      "a method called hash that gives a number",
      "differs",
      `export class Dot { constructor(readonly x: number, readonly r: number) {} equals(o: Dot) { return this.x === o.x; } hash() { return this.x * 31 + this.r; } }`,
    ),
    faulty(
      "an optional field that is asserted",
      "throws",
      `export class Tag { constructor(readonly text?: string) {} equals(o: Tag) { return this.text === o.text; } hashCode() { return this.text!.length; } }`,
    ),
    faulty(
      "a nullable field without strict checks",
      "throws",
      `export class Tag { constructor(readonly n: number, readonly text?: string) {} equals(o: Tag) { return this.text === o.text; } hashCode() { return this.text.length; } }`,
      { compilerOptions: { strict: false } },
    ),
    faulty(
      "a field that the constructor gives the method's name",
      "hidden",
      `export class Tag { constructor(text) { this.hashCode = text.length * 31; } hashCode() { return 1; } }`,
      JS,
    ),
    faulty(
      "a hash that caches itself under its own name",
      "hidden",
      `export function Tag(text) { this.text = text; }
Tag.prototype.hash = function () { if (typeof this.hash !== "number") this.hash = this.text.length; return this.hash; };`,
      JS,
    ),
    faulty(
      "the time of making",
      "stamped",
      `export class Tag { readonly made = new Date(); constructor(readonly n: number) {} equals(o: Tag) { return this.n === o.n; } hashCode() { return this.n ^ this.made.getTime(); } }`,
    ),
    faulty(
      "a hash that the constructor computes, and a setter",
      "stale",
      `export class Tag { private readonly kept: number; constructor(private n: number) { this.kept = n * 31; } set(n: number) { this.n = n; } equals(o: Tag) { return this.n === o.n; } hashCode() { return this.kept; } }`,
    ),
    faulty(
      "an optional number that is asserted",
      "noNumber",
      `export class Tag { constructor(readonly n?: number) {} equals(o: Tag) { return this.n === o.n; } hashCode() { return this.n! * 31; } }`,
    ),
    faulty(
      "a field that was renamed",
      "absent",
      `export class Tag { constructor(text) { this._text = String(text); } equals(o) { return this._text === o._text; } hashCode() { return this.text.length; } }`,
      JS,
    ),
    faulty(
      "a function that is named after its type",
      "differs",
      `interface Seat { row: number; price: number } export const seatsEqual = (a: Seat, b: Seat) => a.row === b.row; export const hashSeat = (seat: Seat) => seat.row * 31 + seat.price;`,
    ),
    faulty(
      "the order in which keys were added",
      "differs",
      `export class Tally { private counts = new Map<string, number>(); add(word: string) { this.counts.set(word, 1); }
  equals(o: Tally) { return this.counts.size === o.counts.size && [...this.counts.keys()].every((word) => o.counts.has(word)); }
  hashCode() { return [...this.counts.keys()].join(); } }`,
    ),
    faulty(
      "a field that hides an inherited hash",
      "hidden",
      `export class Base { hashCode() { return 1; } } export class Leaf extends Base { constructor() { super(); this.hashCode = -1; } }`,
      JS,
    ),
  ],
});
