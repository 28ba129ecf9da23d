const times = (count, write, separator = "\n") => Array.from({ length: count }, (_, i) => write(i)).join(separator);

/** Lawful relations of every kind, each of which runs `statements` first. */
export function relationsRunning(statements) {
  return `
    function work(n: number): unknown { ${statements} }
    export class Size {
      constructor(readonly n: number) {}
      equals(other: Size): boolean { void work(this.n); return this.n === other.n; }
      hashCode(): number { void work(this.n); return this.n; }
      compareTo(other: Size): number { void work(this.n); return this.n - other.n; }
    }
    export const sorted = (sizes: Size[]) => sizes.sort((a, b) => (void work(a.n), a.n - b.n));`;
}

const RUNAWAYS = {
  "an endless loop": "for (;;) n++;",
  "an endless loop that catches everything": "for (;;) try { for (;;) n++; } catch {} finally { continue; }",
  "endless recursion": "return work(n + 1);",
  "recursion that forks":
    "const fork = (d: number): number => (d > 50 ? 1 : fork(d + 1) + fork(d + 1)); return fork(0);",
  "recursion through a getter": "const o = { get x(): number { n++; return this.x; } }; return o.x;",
  "an endless generator": "function* all() { for (;;) yield 1; } return [...all()];",
  "an endless iterator": "return new Set({ [Symbol.iterator]: () => ({ next: () => ({ value: n++ }) }) });",
  "a set that grows as it is walked": "const s = new Set([0]); s.forEach((e) => s.add(e + 1));",
  "a string doubled forty times": `let s = "ab"; for (let i = 0; i < 40; i++) s += s;`,
  "a string doubled by escaping": `let s = '"'; for (let i = 0; i < 40; i++) s = JSON.stringify(s);`,
  "a string doubled by an error": "const e = new Error(); for (let i = 0; i < 40; i++) e.name = e.message = String(e);",
  "a string multiplied by replacing": `let s = "aaaa"; for (let i = 0; i < 40; i++) s = s.replaceAll("a", "$'$&$'");`,
  "a long repetition": `return "a".repeat(2 ** 28);`,
  "a long join": `return Array(2000).join("a".repeat(4000));`,
  "a huge array": "return new Array(2 ** 30).fill(0);",
  "a huge array-like": "return Array.from({ length: 2 ** 30 });",
  "a far index": "const l = []; l[2 ** 31] = 1;",
  "a huge typed array": "return new Float64Array(2 ** 30);",
  "a huge buffer": "return new ArrayBuffer(2 ** 31);",
  "an array doubled forty times": "let l = [0]; for (let i = 0; i < 40; i++) l = l.concat(l);",
  "an array nested in itself": "let l: unknown[] = []; for (let i = 0; i < 40; i++) l = [l, l]; return l.flat(50);",
  "a huge bigint power": "return 10n ** (10n ** 9n);",
  "a power of a large bigint": "return (2n ** 1000n - 1n) ** 1000n;",
  "a bigint squared forty times": "let b = 3n; for (let i = 0; i < 40; i++) b *= b;",
  "a backtracking regular expression": `return /^(a+)+$/.test("a".repeat(60) + "!");`,
  "a replacement whose example would be huge": `return "a".replace(/((((a{999}){999}){999})+)+b/g, "$&$&");`,
  "a replacement that backtracks on its own example": `return "z".replace(/(a*)*(a*)*(a*)*(?!a*)/, "");`,
  "a replacement with deeply nested groups": `return "a".replace(/${"(?:".repeat(600)}b${")".repeat(600)}/, "");`,
  "a long regular expression, made again and again": `for (;;) new RegExp("[a-z]".repeat(800) + n++, "iu").test("a");`,
  "an ever longer prototype chain": "let o = {}; for (;;) o = Object.create(o);",
  "a function bound again and again": "let f = () => 0; for (;;) (f = f.bind(null))();",
  "many collators": `for (;;) n += "a".localeCompare("b", "en", { numeric: n % 2 === 0 });`,
};

/** Code that is hard on an analyzer, and in which there is nothing to report. */
export const HARD_INPUTS = {
  ...Object.fromEntries(Object.entries(RUNAWAYS).map(([name, statements]) => [name, relationsRunning(statements)])),

  "400 fields": `export class Wide {
    constructor(${times(400, (i) => `readonly f${i}: number`, ", ")}) {}
    equals(other: Wide): boolean { return ${times(400, (i) => `this.f${i} === other.f${i}`, " && ")}; }
    hashCode(): number { let h = 0; ${times(400, (i) => `h = (h * 31 + this.f${i}) | 0;`)} return h; }
    compareTo(other: Wide): number { return ${times(400, (i) => `this.f${i} - other.f${i}`, " || ")}; }
  }`,

  "60 chained branches": `interface Row { ${times(60, (i) => `f${i}: boolean;`)} }
    export const sorted = (rows: Row[]) => rows.sort((a, b) => {
      ${times(60, (i) => `if (a.f${i} !== b.f${i}) return a.f${i} ? -1 : 1;`, " else ")}
      return 0;
    });`,

  "500 subclasses": `export class Base {
      constructor(readonly id: number) {}
      hashCode(): number { return this.id; }
      equals(other: Base): boolean { return other.constructor === this.constructor && this.id === other.id; }
    }
    ${times(500, (i) => `export class Kind${i} extends Base { override equals(other: Base): boolean { return super.equals(other); } }`)}`,

  "a chain of 80 subclasses": `export class Level0 {
      constructor(readonly id: number) {}
      hashCode(): number { return this.id; }
      equals(other: Level0): boolean { return this.id === other.id; }
    }
    ${times(80, (i) => `export class Level${i + 1} extends Level${i} { override equals(other: Level0): boolean { return super.equals(other); } }`)}`,

  "cyclic types": `interface Left { readonly right: Right; all: Left[] } interface Right { left: Left; readonly id: number }
    export class Ring {
      constructor(readonly next: Ring, readonly left: Left) {}
      hashCode(): number { return this.left.right.id; }
      equals(other: Ring): boolean { return this.left.right.id === other.left.right.id && this.next.equals(other.next); }
    }`,

  "types that expand without end": `interface Nest<T> { value: T; inner: Nest<Nest<T>>; list: Nest<T[]>[] }
    type Json = null | number | Json[] | { [key: string]: Json };
    export const sorted = (all: Nest<number>[]) => all.sort((a, b) => a.inner.inner.value.value.value - b.inner.inner.value.value.value);
    export function nestsEqual<T>(a: Nest<T>, b: Nest<T>): boolean { return nestsEqual(a.inner, b.inner); }
    export function jsonEquals(a: Json, b: Json): boolean { return String(a) === String(b); }`,

  "a very long sum": relationsRunning(`return ${times(900, () => "n", " + ")};`),
  "a very long chain of calls": relationsRunning(`return String(n)${".trim()".repeat(300)};`),
  "very deep parentheses": relationsRunning(`return ${"(".repeat(300)}n${")".repeat(300)};`),
  "very deep conditionals": relationsRunning(`return ${times(300, (i) => `n === ${i} ? ${i} :`, " ")} 0;`),
  "very deep blocks": relationsRunning(`${"if (n) {".repeat(150)}n++;${"}".repeat(150)}`),

  "code that does not type-check": `class Loop extends Loop { hashCode() { return super.hashCode(); } equals(other: Loop): boolean { return super.equals(other); } }
    class Ping extends Pong {} class Pong extends Ping { compareTo(other: Ping): number { return missing(this, other); } }
    type Self = Self; const first = second, second = first;
    export function valuesEqual(a: Self, b: Nowhere<1>): boolean { return first.same(a, b); }
    export const sorted = (5).sort((a, b) => a.x - b.x);`,

  "unresolved imports": `import Base, { same, order, type Id } from "nowhere";
    import * as all from "./missing.js";
    export class Key extends Base {
      constructor(readonly id: Id) { super(); }
      equals(other: Key): boolean { return same(this.id, other.id); }
      compareTo(other: Key): number { return all.order(this.id, other.id); }
    }
    export const sorted = (keys: Key[]) => keys.sort(order);`,
};
