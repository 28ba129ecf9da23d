import rule from "../../src/rules/guarded-equals.js";
import { faulty, JS, lawful, testLawRule } from "../support/law-tester.js";

const sku = (parameter, body) =>
  `export class Sku { constructor(readonly code: string) {} equals(other${parameter}) { ${body} } }`;

testLawRule("guarded-equals", rule, {
  lawful: [
    lawful(
      "a value whose shape is guessed wrongly",
      `export const plansEqual = (a, b) => { if (a.staff.size !== b.staff.size) return false;
      for (const [badge, days] of a.staff) if (b.staff.get(badge) !== days) return false;
      return true; };`,
      JS,
    ),
    lawful("one value that stands for null", sku(": Sku | null", 'return this.code === (other?.code ?? "");')),
    lawful(
      "a helper that tests the shape",
      `const hasCode = (value: any) => typeof value?.code === "string"; ${sku(": any", "return hasCode(other) && this.code === other.code;")}`,
    ),
    {
      name: "an assertion about the lengths",
      code: `import assert from "node:assert";
export function vecEqual(a: number[], b: number[]) {
  assert(a.length === b.length);
  return a.every((x, i) => x === b[i]);
}`,
    },
    {
      name: "a service that is documented only as an object",
      filename: "file.js",
      code: `class Base { equals(other) { return other === this; } }
export class Count extends Base { constructor(n) { super(); this.n = n; } equals(other) { return other instanceof Count && this.n === other.n; } }
export class Amount extends Base {
  /** @param {Object} context @param {number} value */
  constructor(context, value) { super(); this.context = context; this.value = value; }
  equals(other) { return other instanceof Count ? this.context.convert(other.n) === this.value : other instanceof Amount && this.value === other.value; }
}`,
    },
    {
      name: "operands of a type that does not resolve",
      code: `import type { Value } from "missing";
const kindOf = (value: Value) => (typeof value === "object" ? 1 : 0) + ("text" in value ? 2 : 0);
export function valueEquals(left: Value, right: Value) { if (left === right) return true; return kindOf(left) === kindOf(right); }`,
    },
    {
      name: "a callback that is typed `Function`",
      code: `export function isDeepEqual(x: any, y: any, skips: Function | undefined): boolean {
  if (!x || !y || typeof x !== "object" || typeof y !== "object") return x === y;
  return Object.keys({ ...x, ...y }).every((key) => (skips && skips(key)) || isDeepEqual(x[key], y[key], skips)); }`,
    },
    {
      name: "a collection whose type is lost to inference",
      filename: "file.js",
      code: `export class Rules { constructor() {
  /** @type {*} */
  this.children = new Map();  }
  equals(other) { if (this.children.size !== other.children.size) return false;
    for (const [key] of this.children) if (!key) return false;
    return true; } }`,
    },
    {
      name: "a number that makes a broken value",
      code: `export class Blend { bits: number; private extra: number[] | null = null;
  constructor(mode: number) { this.bits = mode << 3; }
  get key() { return this.bits >= 0 ? String(this.bits) : (this as any).extra.join(); }
  equals(other: Blend) { return this.key === other.key; } }`,
    },
    lawful("instanceof", sku(": unknown", "return other instanceof Sku && this.code === other.code;")),
    lawful("a parameter of its own type", sku(": Sku", "return this.code === other.code;")),
    lawful("an optional chain", sku("?: Sku | null", "return this.code === other?.code;")),
    lawful(
      "a type predicate",
      `const isSku = (v: any): v is Sku => typeof v?.code === "string"; ${sku(": unknown", "return isSku(other) && this.code === other.code;")}`,
    ),
    lawful(
      "a tag",
      `export class Sku { readonly kind = "sku"; constructor(readonly code: string) {}
      equals(other: unknown) { return (other as Sku)?.kind === "sku" && this.code === (other as Sku).code; } }`,
    ),
    lawful(
      "a parameter without a type",
      `export class Sku { constructor(code) { this.code = code; } equals(other) { return this.code === other.code; } }`,
      JS,
    ),
    lawful("a parameter whose type does not resolve", sku(": SkuLike", "return this.code === other.code;")),
    lawful("an abstract method that only throws", sku(": unknown", 'throw new Error("not implemented " + other);')),
    lawful(
      "a deliberate refusal of values of its own type",
      `export class Money { constructor(readonly n: number, readonly unit: string) {}
      equals(o: Money) { if (this.unit !== o.unit) throw new Error("units differ"); return this.n === o.n; } }`,
    ),
    lawful(
      "a base that is abstract by custom",
      `
      export class Zone { get type() { throw new Error("abstract"); } equals(other) { throw new Error("abstract " + other); } }
      export class Utc extends Zone { get type() { return "utc"; } equals(other) { return other.type === "utc"; } }`,
      JS,
    ),
    lawful(
      "a variable that is assigned before it is read",
      `let stats: { calls: number };
  export function install(next: { calls: number }) { stats = next; }
  export function namesEqual(a: string, b: string) { return stats.calls >= 0 && a === b; }`,
    ),
  ],
  ruledOut: [
    lawful("a condition of a schema", `export const rule = { is: (value: unknown) => !!value };`),
    lawful(
      "a table of operators",
      `export const OPERATORS = { eq: (data: any, query: string) => String(data) === query || data === undefined };`,
    ),
    {
      name: "an unknown value against a type that does not resolve",
      code: `import type { Address } from "missing";
export const sameAddress = (actual: unknown, expected: Address) => typeof actual === "string" && actual.toLowerCase() === expected.toLowerCase();`,
    },
    {
      name: "operands that follow a schema",
      filename: "file.js",
      code: `export function isParamEqual(p, a, b) { if (a === b || a === undefined) return true; return p.type === "group" && a === b; }`,
    },
  ],
  potential: [
    {
      name: "a throw that needs a certain value of a captured variable",
      code: `export function judge(isLenient: boolean) {
      return function tagsEqual(a: { tag: string } | null, b: { tag: string } | null) { return isLenient ? a?.tag === b?.tag : a!.tag === b!.tag; }; }`,
      unless: "the variables around it",
    },
    {
      name: "a base that calls what only subclasses have",
      code: `export class Keyed { equals(other) { return other instanceof Keyed && this.key() === other.key(); } }`,
      ...JS,
      unless: "supplies `key`",
    },
    {
      name: "a field that is asserted because of a flag beside it",
      code: `type Box = { isFull: boolean; load?: { kilos: number } };
export const boxesEqual = (a: Box, b: Box) => a.isFull === b.isFull && (!a.isFull || a.load!.kilos === b.load!.kilos);`,
      unless: "`load` is always there when it is read",
    },
  ],
  undecided: [
    {
      name: "untyped operands that only a later helper inspects",
      code: `function deepEqual(a: any, b: any): boolean {
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return a === b;
  return JSON.stringify(a) === JSON.stringify(b); }
const complete = (doc: any) => (doc.files ? doc : Object.assign({}, doc, { files: {} }));
export const handler: { isEqual(a: any, b: any): boolean } = { isEqual(a, b) { return deepEqual(complete(a), complete(b)); } };`,
    },
    lawful(
      "a function that another script puts on globalThis",
      `const slotsOf = (globalThis as any).slotsOf;
      export const sameSlots = (a: unknown, b: unknown) => slotsOf(a) === slotsOf(b);`,
    ),
  ],
  invalid: [
    faulty(
      "undefined, where untyped code provides only for null",
      "throws",
      `export function isEqual(a, b) { if (a === null || b === null) return a === b;
      if (typeof a.equals === "function") return a.equals(b);
      return typeof a === "object" ? JSON.stringify(a) === JSON.stringify(b) : a === b; }`,
      JS,
    ),
    faulty(
      "null in a function of any values that looks for a method",
      "throws",
      `export function areEqual(a: any, b: any): boolean { if (a === b) return true;
      if (typeof a.equals === "function") return a.equals(b);
      return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((x, i) => areEqual(x, b[i])); }`,
    ),
    faulty(
      "a test for null alone",
      "lookAlike",
      sku(": any", "if (other == null) return false; return this.code === other.code;"),
    ),
    faulty(
      "a test for null in a helper",
      "lookAlike",
      `const isNil = (value: unknown) => value === null || value === undefined; ${sku(": any", "return !isNil(other) && this.code === other.code;")}`,
    ),
    faulty(
      "a static function whose second parameter takes anything",
      "throws",
      `export class Sku { constructor(readonly code: string) {} static equals(a: Sku, b: unknown) { return a.code === (b as Sku).code; } }`,
    ),
    faulty("true for undefined", "accepts", sku("?: Sku", "return !other || this.code === other.code;")),
    faulty(
      "true for strangers",
      "accepts",
      sku(": unknown", "return !(other instanceof Sku) || this.code === other.code;"),
    ),
    faulty(
      "its own optional field",
      "absentField",
      `export class Guest { constructor(readonly mail?: string) {} equals(o: Guest) { return this.mail!.trim() === o.mail!.trim(); } }`,
    ),
    faulty(
      "a field whose default is null, without types",
      "alwaysThrows",
      `export class Guest { constructor(nick = null) { this.nick = nick; } equals(o) { return this.nick.trim() === o.nick.trim(); } }`,
      JS,
    ),
    faulty(
      "a call of itself",
      "endless",
      `export class Bill { equals(other: unknown): boolean { return other instanceof Bill && this.equals(other); } }`,
    ),
    faulty(
      "two methods that call each other",
      "endless",
      `export class Rank { constructor(readonly n: number) {} equals(o: Rank): boolean { return !this.differs(o); } differs(o: Rank): boolean { return !this.equals(o); } }`,
    ),
    faulty(
      "a method that a field shadows",
      "alwaysThrows",
      `export class Tag { constructor(text) { this.key = String(text); } key() { return this.key; } equals(o) { return this.key() === o.key(); } }`,
      JS,
    ),
    faulty(
      "a method that the class never has",
      "alwaysThrows",
      `export class Dot { constructor(x) { this.x = x; } getX() { return this.x; } equals(o) { return this.getX() === o.getx(); } }`,
      JS,
    ),
    faulty(
      "a parser that refuses other text, without types",
      "throws",
      `export class Hex { constructor(digits) { this.digits = digits; }
      static parse(text) { if (text.length !== 6) throw new Error("six digits"); return new Hex(text); }
      equals(o) { return o != null && this.digits === (o instanceof Hex ? o : Hex.parse(o)).digits; } }`,
      JS,
    ),
    faulty(
      "a null that is cast for a helper which refuses it",
      "throws",
      `function compare(a: number[], b: number[]) { if (!Array.isArray(b)) throw new TypeError("no list"); return a.length - b.length; }
export const keysEqual = (a: number[] | null, b: number[] | null) => (a === null ? b === null : compare(a, b as number[]) === 0);`,
    ),
    faulty(
      "a key that is asserted to be in the other map",
      "throws",
      `export class Cart { constructor(readonly lines: Map<string, { count: number }>) {}
  equals(other: Cart): boolean { if (this.lines.size !== other.lines.size) return false;
    for (const [sku, line] of this.lines) if (other.lines.get(sku)!.count !== line.count) return false;
    return true; } }`,
    ),
    faulty(
      "a field that is asserted when only one operand has it",
      "throws",
      `type Profile = { address?: { city: string } };
export function profilesEqual(a: Profile, b: Profile): boolean {
  if (!a.address && !b.address) return true;
  return a.address!.city === b.address!.city; }`,
    ),
    faulty("null through a cast", "throws", sku(": unknown", "return this.code === (other as Sku).code;"), {
      data: {
        subject: "`Sku.equals`",
        values: 'a = new Sku("a") and b = null',
        evidence: "a.equals(b) throws TypeError: cannot read code of null",
      },
    }),
    faulty("undefined through an assertion", "throws", sku("?: Sku", "return this.code === other!.code;")),
    faulty(
      "a throw for a foreign type",
      "throws",
      sku(": unknown", 'if (!(other instanceof Sku)) throw new TypeError("no"); return this.code === other.code;'),
    ),
    faulty(
      "a foreign object past a null check",
      "throws",
      sku(": any", "return other != null && this.code.toLowerCase() === other.code.toLowerCase();"),
    ),
    faulty(
      "a #private field of a foreign object",
      "throws",
      `export class Pin { #n: number; constructor(n: number) { this.#n = n; } equals(o: object) { return this.#n === (o as Pin).#n; } }`,
    ),
    faulty(
      "any type in JSDoc",
      "throws",
      `export class Sku { constructor(code) { this.code = code; }
      /** @param {*} other */ equals(other) { return this.code === other.code; } }`,
      JS,
    ),
    faulty(
      "a sibling",
      "throws",
      `
      export abstract class Shape { abstract equals(other: Shape): boolean; }
      export class Dot extends Shape { equals(other: Shape): boolean { return other instanceof Dot; } }
      export class Line extends Shape { constructor(readonly ends: number[]) { super(); }
        equals(other: Shape): boolean { return this.ends.join() === (other as Line).ends.join(); } }`,
    ),
    faulty(
      "a shorter list of its own type",
      "throws",
      `export const linesEqual = (a: { n: number }[], b: { n: number }[]) => a.every((p, i) => p.n === b[i].n);`,
    ),
    faulty(
      "null in a deep equality",
      "throws",
      `export function deepEqual(a, b) {
      if (typeof a !== "object" || typeof b !== "object") return a === b;
      return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => deepEqual(a[key], b[key])); }`,
      JS,
    ),
    faulty(
      "a look-alike through a cast",
      "lookAlike",
      sku(": unknown", "return other != null && this.code === (other as Sku).code;"),
    ),
    faulty(
      "null through an assertion in a function",
      "throws",
      `export const daysEqual = (a: Date | null, b: Date | null) => a === b || +a!.getTime() === +b!.getTime();`,
    ),
    faulty(
      "a walk over a copy of the other's entries",
      "throws",
      `export class Table { constructor(readonly rows: Map<string, number>) {}
  equals(o: Table) { const theirs = [...o.rows]; return [...this.rows].every(([key], i) => key === theirs[i][0]); } }`,
    ),
  ],
});
