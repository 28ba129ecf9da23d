import * as effect from "effect";
import * as immutable from "immutable";
import { describe, expect, it } from "vitest";
import { compareWithNode } from "./differential.js";

const lines = (text) => text.trim().split(/\s*\n\s*/);

const FOLLOWED = {
  coercions: `
    return [[] + {}, [] == false, null >= 0, "2" > "10", 1n < "1.5", 2n == "2", +"", [2] * [3]];
    return { [Symbol.toPrimitive]: () => ({}), valueOf: () => 1 } + 1;
    return [Object(1) === 1, Object(1) instanceof Number, typeof Object("a"), Object(null)];
    return 1n + 1;
    return [2n ** 64n, -1n >> 5000n, 1n ** 99999n];`,
  assignments: `
    const o = Object.freeze({ a: 1 }); o.a ??= 2; o.a ||= 3; return o;
    const o = Object.freeze({ a: 1 }); o.a = 2;
    let n = 0; const l = [1, 2]; l[n++] += 5; return [l, n];
    let n = "1"; return [n++, n, ++n];
    const o = {}; o.__proto__ = { a: 1 }; return [o.a, o];`,
  loops: `
    let n = 0; a: b: for (let i = 0; i < 3; i++) { for (;;) { n++; continue a; } } return n;
    const o = { a: 1, b: 2 }, seen = []; for (const k in o) { delete o.b; seen.push(k); } return seen;
    const l = [1]; for (const e of l) if (e < 3) l.push(e + 1); return l;
    const s = new Set([1]); for (const e of s) if (e < 3) s.add(e + 1); return s;
    for (var i = 0, fs = []; i < 2; i++) fs.push(() => i); return fs.map((f) => f());
    const seen = []; for (const i of [1, 2]) { let a; var b; seen.push(a, b); a = b = i; } return seen;
    block: { try { break block; } finally { return 1; } }`,
  functions: `
    const f = () => 0, C = class {}, o = { g: function () {} }; return [f.name, C.name, o.g.name, f.bind(null).name];
    function P(x) { this.x = x; } P.prototype.get = function () { return this.x; }; return [new P(1).get(), new P(1).constructor === P];
    return hoisted(); function hoisted() { return arguments.length; }
    function f(a, b) { return [this, a, b]; } return [f.bind(1, 2)(3), f.apply(1, [2]), Reflect.apply(f, 1, [2, 3])];
    let n = 0; try { undefined(n++); } catch {} return n;
    const o = null; return [o?.a.b(), o?.[1], ({}).f?.()];`,
  classes: `
    class A { static #n = 1; #m() { return 2; } static of(a) { return [A.#n, a.#m()]; } } return A.of(new A());
    class A { #x = 1; static of(a) { return a.#x; } } return A.of({});
    class A { constructor() { this.made = new.target.name; } } class B extends A {} return [new B(), Reflect.construct(A, [], B)];
    class Oops extends RangeError {} const e = new Oops("m", { cause: 1 }); return [Oops.name, String(e), e.cause, e instanceof Error];
    class List extends Array {} const l = new List(1, 2); return [l.map((e) => e), l.toSorted(), l.splice(0)].map((e) => e instanceof List);
    class A extends Object { constructor(o) { super(o); } } const o = {}; return [new A(o) === o, o instanceof A];
    class A { static [Symbol.hasInstance](e) { return e === 1; } } return [1 instanceof A, new A() instanceof A];
    class A { static x; static { A.x = 2; } static f() { return this.x; } } class B extends A { static f() { return super.f() + 1; } } return B.f();`,
  generators: `
    let closed = 0; const i = { [Symbol.iterator]: () => ({ next: () => ({}), return: () => (closed++, {}) }) }; const [a] = i; for (const e of i) break; return closed;
    function* g() { yield 1; return 2; } const i = g(); return [i.next(), i.next(), i.next()];
    const [a, ...r] = { *[Symbol.iterator]() { yield* "abc"; } }; return [a, r];
    let n = 0; return [...{ [Symbol.iterator]: () => ({ next: () => ({ done: n > 1, value: n++ }) }) }];`,
  objects: `
    return Reflect.ownKeys({ [Symbol.iterator]: 0, b: 0, 1700000000: 0, 2: 0 }).map(String);
    const o = Object.defineProperty({ a: 1 }, "a", { enumerable: false }); return [o, o.a];
    const o = Object.defineProperty({}, "a", { value: 1, writable: true }); o.a = 2; return [o, o.a];
    const { value, writable, enumerable } = Object.getOwnPropertyDescriptor({ a: 1 }, "a"); return [value, writable, enumerable];
    return [new WeakMap(), new Set(), new DataView(new ArrayBuffer(1)), Buffer.alloc(1)].map((e) => ({}).toString.call(e));
    const o = { m: new Map([[1, [new Date(5)]]]) }; o.o = o; const c = structuredClone(o); return [c.m, c.o === c, c.m === o.m];
    return [Object.prototype.isPrototypeOf([]), Object.hasOwn(Math, "acosh"), Object.getOwnPropertyNames("ab")];`,
  arrays: `
    return [new Array(2).fill(1).map((e, i) => e + i), [...Array(2).keys()], Array(3).join("-")];
    const l = [1, 2, 3]; return l.reduce((sum, e, i) => ((l[i + 1] = 9), sum + e), 0);
    return [[1, 1].lastIndexOf(1, undefined), [NaN].includes(NaN), [NaN].indexOf(NaN), [undefined, 2, 10].sort()];
    return new Array(-1);`,
  holes: `
    const l = [1, , 3]; return [1 in l, Object.keys(l), l.every((e) => e > 0), l.indexOf(undefined), l.includes(undefined), l.join()];
    const l = [1, 2, 3]; delete l[1]; return [l.map((e) => e * 2), l.filter(() => true), l.reduce((n) => n + 1, 0), l.findIndex((e) => !e)].map(Object.keys);
    const l = [2, , 1]; return [[...l], l.slice(), l.concat([, 4]), [l].flat(), l.toReversed(), l.toSorted(), Array.from(l), [l[1]], l.sort()].map(Object.keys);
    const l = new Array(2); l[3] = 1; l.unshift(0); return [Object.keys(l), Object.keys([l.at(1), ...l.values()]), Object.keys(l.fill(0, 2))];`,
  "binary data": `
    const f = new Float64Array(1), i = new Int32Array(f.buffer); f[0] = 0.1; return [i, i.buffer === f.buffer];
    const a = Uint8Array.of(1, 2, 3), b = a.subarray(1); b[0] = 300; b[5] = b[-1] = 1; return [a, b.byteOffset, Object.keys(b)];
    const d = new DataView(new ArrayBuffer(8)); d.setFloat64(0, -0); return [d.getUint32(0), d.getBigInt64(0, true)];
    const b = Buffer.from("0aff", "hex"); return [b.toString("base64"), b.equals(Uint8Array.of(10, 255)), b.slice(1), b.compare(b)];
    return Buffer.alloc(1).equals([0]);`,
  dates: `
    return [String(new Date(0)), new Date(NaN) + "", new Date(0).toTimeString(), JSON.stringify([new Date(NaN)])];
    return ["2020-01-02T03:04", "2020-01-02T03:04+01:00", "Jan 5 2020", "2020/01/05 10:00", "1", "a", ""].map(Date.parse);`,
};

const REFUSED = {
  "a member that is not modelled": "return [1, 2].copyWithin(0, 1);",
  "a constructor that is not modelled": "return new Intl.NumberFormat();",
  "a variable before its declaration": "const f = () => x; f(); let x;",
  "a boxed primitive": "return Object(1) + 1;",
  "a read-only property": `Object.defineProperty({}, "a", { value: 1 }).a = 2;`,
  "a value sent to a generator": "function* g() { const sent = yield 1; } g().next();",
  "the stack of an error": "return new Error().stack.length;",
  "text as code": `return (() => 0).constructor("return 1")();`,
};

const AGREED = { differences: [], givenUp: [] };

it.each(Object.entries(FOLLOWED))("agrees with Node on %s", (_, snippets) => {
  expect(compareWithNode(lines(snippets))).toEqual(AGREED);
});

it("gives up where it could not give Node's answer", () => {
  const { givenUp } = compareWithNode(Object.values(REFUSED));
  expect(givenUp.map(({ body }) => body)).toEqual(Object.values(REFUSED));
});

it("has the methods that only newer hosts have", () => {
  const newer = `const a = new Set([1, 2, 3]), b = new Set([3, 2]), c = new Set([3, 4]), odd = (n) => n % 2;
    const found = [a.union(c), a.intersection(b), a.difference(b), a.symmetricDifference(c), Map.groupBy(a, odd)].map((e) => [...e]);
    throw JSON.stringify([found, Object.groupBy(a, odd), b.isSubsetOf(a), b.isSupersetOf(a), a.isDisjointFrom(c)]);`;
  const expected = `[[[1,2,3,4],[3,2],[1],[1,2,4],[[1,[1,3]],[0,[2]]]],{"0":[2],"1":[1,3]},true,false,false]`;
  const { differences, givenUp } = compareWithNode([newer]);
  expect(givenUp).toEqual([]);
  // A host that has them agrees, and one that lacks them shows the interpreter's answer as a difference.
  const answers = "union" in Set.prototype ? [] : [`throws string ${expected}`];
  expect(differences.map(({ answer }) => answer)).toEqual(answers);
});

describe("the models of libraries", () => {
  const SIMPLE = `0, -0, 1, NaN, "a", "b", true, null, undefined, new Date(1), new Date(1), new Date(NaN), new Date(NaN), {}, {}, [1], [1]`;
  const table = (relation) => `return values.map((a) => values.map((b) => ${relation}).map(Number).join(""));`;

  it("agree with Effect on which values are equal and get one hash", () => {
    const values = `class P { constructor(x, h) { this.x = x; this.h = h; } [Equal.symbol](o) { return o.x >= this.x; } [Hash.symbol]() { return Hash.cached(this, Hash.number(this.h)); } }
      const values = [${SIMPLE}, new P(1, 7), new P(2, 7), new P(1, 8)];`;
    const records = `const values = [{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }];`;
    const sameHash = (hash) => table(`${hash("a")} === ${hash("b")}`);
    const bodies = [
      values + table("Equal.equals(a, b)"),
      values + table("Equal.equals(a)(b)"),
      values + table("Equal.isEqual(a)"),
      values + table("!Equal.equals(a, b) || Hash.hash(a) === Hash.hash(b)"),
      records + sameHash((each) => `Hash.structureKeys(${each}, ["a"])`),
      records + sameHash((each) => `Hash.array(Object.values(${each}))`),
      records + sameHash((each) => `pipe(Hash.hash(${each}.a), Hash.combine(Hash.hash(${each}.b)))`),
    ];
    const { Equal, Hash, pipe } = effect;
    const imports = `import * as Equal from "effect/Equal"; import * as Hash from "effect/Hash"; import { pipe } from "effect/Function";`;
    expect(compareWithNode(bodies, { imports, modules: { Equal, Hash, pipe } })).toEqual(AGREED);
  });

  it("agree with Immutable on which values are equal and get one hash", () => {
    const values = `const p = (x) => ({ x, equals: (o) => o.x === x, hashCode: () => x });
      const values = [${SIMPLE}, p(1), p(1), p(2), { equals: () => true }, { valueOf: () => 1 }, { valueOf: () => "a" }];`;
    const bodies = [values + table("is(a, b)"), values + table("!is(a, b) || hash(a) === hash(b)")];
    const { is, hash } = immutable;
    expect(
      compareWithNode(bodies, { imports: `import { is, hash } from "immutable";`, modules: { is, hash } }),
    ).toEqual(AGREED);
  });
});
