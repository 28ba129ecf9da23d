import rule from "../../src/rules/no-discarded-result.js";
import { testRule } from "../support/rule-tester.js";

const MONEY = `class Money {
  constructor(readonly cents: number) {}
  plus(other: Money): Money { return new Money(this.cents + other.cents); }
  equals(other: Money): boolean { return this.cents === other.cents; }
}
declare const tax: Money;
`;
const IMMUTABLE = 'import { List, Map, Record } from "immutable";\n';

/** A class with the given members, and a dropped call of its `op` on a value that cannot be assigned to. */
const dropping = (members, before = "") => `${before}
class Box {
  size = 0;
  items: number[] = [];
  ${members}
}
declare function box(): Box;
box().op(1);`;

const silent = (name, code, rest = {}) => ({ name, code, ...rest });
const reported = (name, code, messageId = "newValue", rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });
const assigned = (name, prefix, code, output) => ({
  name,
  code: prefix + code,
  errors: [{ messageId: "newValue", suggestions: [{ messageId: "assign", output: prefix + output }] }],
});
const onParameter = (name, imports, type, call) =>
  assigned(name, `${imports}\n`, `function f(v: ${type}) { v.${call}; }`, `function f(v: ${type}) { v = v.${call}; }`);
const chain = (length) =>
  Array.from(
    { length },
    (_, i) => `function f${i}(n: number): number { return ${i ? `f${i - 1}(n)` : "n"} + 1; }`,
  ).join("\n");

testRule("no-discarded-result", rule, {
  ruledOut: [
    {
      name: "the number of assertions that a test announces",
      filename: "file.test.js",
      code: `test("adds", () => { expect(1); ok(1 + 1 === 2); });`,
    },
    {
      name: "a list that is assigned and filled at once",
      code: "let all: unknown[]; (all = []).push(1); export { all };",
    },
    {
      name: "an untyped view that is filled",
      filename: "file.js",
      code: `export function clear(memory, bytes) { new Uint8Array(memory).fill(0); bytes.slice(0, 4).fill(0); }`,
    },
    {
      name: "a view of a buffer that is filled",
      code: `export function clear(buffer: ArrayBuffer) { new Uint8Array(buffer).fill(0); }`,
    },
    {
      name: "a wait that returns how long it took",
      filename: "file.js",
      code: `function sleep(ms) { const start = Date.now(); while (Date.now() - start < ms); return Date.now() - start; }
sleep(10);`,
    },
    {
      name: "a format that is tried for its time zone",
      code: `export function checked(timeZone: string) { new Date().toLocaleString("en", { timeZone }); return timeZone; }`,
    },
    {
      name: "writes through views of a buffer",
      code: `function put(b: Uint8Array) {
  const v = new DataView(b.buffer);
  v.setUint8(0, 1);
  return v;
}
function put2(b: Uint8Array) {
  const v = new Uint32Array(b.buffer);
  v[0] = 1;
  return v;
}
function put3(b: Buffer) {
  const v = b.subarray(1);
  v.fill(0);
  return v;
}
function put4(b: Buffer) {
  const v = b.slice(1);
  v[0] = 1;
  return v;
}
export function f(b: Buffer) {
  put(b);
  put2(b);
  put3(b);
  put4(b);
}`,
    },
    {
      name: "a check that a switch is exhaustive",
      code: `function unreachable(x: never) {
  return \`bad \${x}\`;
}
export function f(k: "a") {
  switch (k) {
    case "a":
      return;
    default:
      unreachable(k);
  }
}`,
    },
    {
      name: "a helper that forces a layout",
      code: `function flush(e: HTMLElement) {
  return e.offsetWidth + e.offsetHeight;
}
export function f(e: HTMLElement) {
  flush(e);
}`,
    },
    {
      name: "a transient that a callback is given as this",
      code: `import { Map } from "immutable";
function store(this: Map<string, number>, size: number, key: string) { this.set(key, size); }
export function filled(sizes: globalThis.Map<string, number>) { const draft = Map<string, number>().asMutable(); sizes.forEach(store, draft); return draft.asImmutable(); }`,
    },
    {
      name: "a transient that is kept in a native map",
      code: `import { Set } from "immutable";
export class Tree {
  private drafts = new Map<string, Set<string>>();
  add(parent: string, child: string) {
    if (this.drafts.has(parent)) this.drafts.get(parent)!.add(child);
    else { const draft = Set<string>().asMutable(); this.drafts.set(parent, draft); }
  }
}`,
    },
    {
      name: "an untyped iterable that may be used up",
      filename: "file.js",
      code: `export function drain(iterable) { Array.from(iterable); }`,
    },
    {
      name: "a method that hands on to another object of its own interface",
      code: `interface Emitter { emit(event: string): boolean }
export class Player implements Emitter { constructor(private readonly inner: Emitter) {} emit(event: string): boolean { return this.inner.emit(event); } }
export function fail(observer: Emitter) { observer.emit("error"); }`,
    },
    {
      name: "a list that is filled through a destructured argument",
      code: `function climb(start: [number, number[]]) { let at: number, path: number[] | undefined; [at, path] = start;
  while (at > 0) path?.push(at--); return at + 1; }
export function steps() { const path: number[] = []; climb([3, path]); return path; }`,
    },
    silent(
      "a field whose default function a setter replaces",
      dropping(`private send = (n: number): number => n + 1;
        connect(send: (n: number) => number) { this.send = send; }
        op(n: number) { return this.send(n); }`),
    ),
    silent("a conversion whose argument has the effect", "declare function read(): string; parseInt(read(), 16);"),
    silent(
      "a result that is used",
      `${MONEY}const a = tax.plus(tax); tax.equals(a) && console.log([tax].map((m) => m.plus(a)));`,
    ),
    silent("void", `${MONEY}void tax.plus(tax);`),
    silent("a mutator", dropping("op(n: number) { this.size += n; return new Box(); }")),
    silent(
      "a mutator that delegates",
      dropping("grow() { this.items.push(1); return this; } op(n: number) { return this.grow(); }"),
    ),
    silent(
      "a mutation through an alias",
      dropping("op(n: number) { const list = n ? [] : this.items; list.push(n); return new Box(); }"),
    ),
    silent(
      "a mutation through destructuring",
      dropping("op(n: number) { const { items } = this; [items[0]] = [n]; return new Box(); }"),
    ),
    silent(
      "a mutation of a copy's shared field",
      dropping("op(n: number) { const b = new Box(); b.items = this.items; b.items.push(n); return b; }"),
    ),
    silent(
      "a mutation after a shallow copy",
      dropping("op(n: number) { const b = Object.assign(new Box(), this); b.items.push(n); return b; }"),
    ),
    silent(
      "a mutation of a copy's elements",
      dropping(
        "kids: Box[] = []; op(n: number) { const all = [...this.kids]; for (const k of all) k.size = n; return all; }",
      ),
    ),
    silent("a mutation in a callback", dropping("op(n: number) { return [n].map((x) => (this.size = x)); }")),
    silent(
      "an output parameter",
      `function add(a: number, out = { x: 0 }) { out.x = a; return { ...out }; } const o = { x: 1 }; add(1, o);`,
    ),
    silent(
      "a shared default for an output parameter",
      `const tmp = { x: 0 }; function add(a: number, out = tmp) { out.x = a; return { ...out }; } add(1);`,
    ),
    silent("a write to an outer variable", dropping("op(n: number) { calls++; return new Box(); }", "let calls = 0;")),
    silent(
      "a constructor that registers the object",
      dropping("constructor() { all.push(this); } op(n: number) { return new Box(); }", "const all: unknown[] = [];"),
    ),
    silent(
      "a constructor that attaches to its argument",
      dropping("constructor(parent?: Box) { parent?.items.push(1); } op(n: number) { return new Box(this); }"),
    ),
    silent(
      "a field initialiser with an effect",
      dropping("id = next++; op(n: number) { return new Box(); }", "let next = 0;"),
    ),
    silent(
      "a base constructor with an effect",
      dropping(
        "op(n: number) { return new Leaf(); }",
        "let n = 0; class Root { constructor() { n++; } } class Leaf extends Root {}",
      ),
    ),
    silent(
      "a getter that fills a cache",
      dropping("get lazy() { return (this.size ||= 1); } op(n: number) { return this.lazy + n; }"),
    ),
    silent(
      "a setter with an effect",
      dropping(
        "set x(v: number) { last = v; } op(n: number) { const b = new Box(); b.x = n; return b; }",
        "let last = 0;",
      ),
    ),
    silent(
      "a call with no body",
      dropping("op(n: number) { log(n); return new Box(); }", "declare function log(n: number): void;"),
    ),
    silent("an asynchronous function", dropping("async op(n: number) { return new Box(); }")),
    silent("a decorated method", dropping("@logged op(n: number) { return new Box(); }", "declare const logged: any;")),
    silent("a bare read", dropping("op(n: number) { this.size; return n + 1; }")),
    silent(
      "an iterator that is used up",
      "function drain(it: Generator<number>) { return [...it]; } declare const g: Generator<number>; drain(g);",
    ),
    silent(
      "an override in another file that mutates",
      `export ${dropping("op(n: number): Box { return new Box(); }").trim()}`,
      {
        files: {
          "big.ts":
            'import { Box } from "./file"; class Big extends Box { op(n: number) { this.size = n; return this; } }',
        },
      },
    ),
    silent(
      "a method that is replaced on an instance",
      dropping("op(n: number) { return n + 1; }") + "box().op = (n) => box().size++;",
    ),
    silent("a function variable that can be replaced", "let hook = (n: number) => n + 1; hook(1);"),
    silent(
      "a parameter's default function",
      "function run(hook = (n: number) => n + 1, { done = () => [1] } = {}) { hook(1); done(); }",
    ),
    silent(
      "an interface that nothing implements",
      "interface Cart { plus(n: number): Cart } declare const c: Cart; c.plus(1);",
    ),
    silent(
      "a hook's default",
      dropping("op(n: number) { return this; }") +
        dropping("op(n: number) { return false; }").replaceAll(/box/gi, "$&2"),
    ),
    silent("a plain getter", dropping("op(n: number) { return this.size; }")),
    silent(
      "a read that may refresh a cache",
      "declare const cache: Map<string, number>, lazy: any; cache.get('a'); lazy.toString();",
    ),
    silent(
      "a factory that checks",
      "class Age { static of(n: number) { if (n < 0) throw new Error(); return new Age(); } } Age.of(1);",
    ),
    silent("Array.from on a generator", "declare function steps(): Generator<number>; Array.from(steps());"),
    silent(
      "a validator",
      "function port(text: string) { if (!text) throw new Error(); return Number(text); } port('');",
    ),
    silent("map with a callback that checks", "[1].map((n) => { if (n) throw new Error(); return n; });"),
    silent(
      "map as a loop",
      "declare const seen: number[]; [1].map((n) => seen.push(n)); [1].map(() => {}); 'a'.replace(/a/, (m) => (seen.pop(), m));",
    ),
    silent(
      "map with an unknown callback",
      "function f(list: number[], g: any, h: (n: number) => number) { list.map(g); list.filter(h); }",
    ),
    silent(
      "built-ins that mutate or probe",
      "declare const xs: number[], day: Date; xs.sort(); day.setDate(1); JSON.parse('1'); /a/g.test('a'); BigInt('1'); 'a'.match(/a/);",
    ),
    silent(
      "a method that is only spelled like a built-in",
      "declare const history: { replace(url: string): string }; history.replace('/');",
    ),
    silent(
      "mutual recursion",
      "function a(n: number): number { return b(n) + 1; } function b(n: number): number { return a(n) + 1; } a(1); b(1);",
    ),
    silent("a chain of calls too tall to follow", `${chain(3000)} f2999(1);`),
    silent(
      "an assertion that is named equals",
      'import { expect } from "chai"; expect(1).to.equal(1); expect(1).equals(1);',
    ),
    silent(
      "moment, which mutates",
      'import moment from "moment"; moment().add(1, "day"); const m = moment(); m.startOf("day"); m.clone().add(1, "day");',
    ),
    silent("BN's in-place methods", 'import BN from "bn.js"; const n = new BN(1); n.iadd(n);'),
    silent("three's vectors", 'import { Vector3 } from "three"; const v = new Vector3(); v.add(v).normalize();'),
    silent(
      "a library's settings",
      'import Decimal from "decimal.js"; import dayjs from "dayjs"; Decimal.set({ precision: 5 }); dayjs.locale("en");',
    ),
    silent(
      "a library's parser",
      'import { Temporal } from "temporal-polyfill"; import { LocalDate } from "@js-joda/core"; Temporal.PlainDate.from("x"); LocalDate.parse("x");',
    ),
    silent(
      "Day.js with badMutable",
      'import dayjs from "dayjs"; import bad from "dayjs/plugin/badMutable"; dayjs.extend(bad); const d = dayjs(); d.add(1, "day");',
    ),
    silent(
      "Immutable inside withMutations",
      `${IMMUTABLE}const m = Map<string, number>().withMutations((t) => { t.set("a", 1).set("b", 2); [1].forEach((n) => t.set("c", n)); });`,
    ),
    silent(
      "Immutable after asMutable",
      `${IMMUTABLE}const l = List<number>().asMutable(); l.push(1); l.asImmutable();`,
    ),
    silent(
      "Immutable in a field that holds a transient",
      `${IMMUTABLE}class B { rows = List<number>().asMutable(); add() { this.rows.push(1); } }`,
    ),
    silent(
      "Immutable in a named mutator",
      `${IMMUTABLE}function fill(l: List<number>) { l.push(1); } const x = List<number>().withMutations(fill);`,
    ),
    silent(
      "Immutable in a helper that another file lends a transient",
      `${IMMUTABLE}export function fill(l: List<number>) { l.push(1); }`,
      {
        files: {
          "use.ts": `${IMMUTABLE}import { fill } from "./file"; export const x = List<number>().withMutations((l) => fill(l));`,
        },
      },
    ),
    silent("Immutable's forEach", `${IMMUTABLE}List([1]).forEach((n) => n + 1);`),
    silent(
      "Effect inside mutate",
      'import * as HashMap from "effect/HashMap"; const m = HashMap.mutate(HashMap.empty<number, number>(), (t) => { HashMap.set(t, 1, 1); });',
    ),
  ],
  potential: [
    {
      name: "a factory whose object nothing needs",
      unless: "simply not needed",
      code: `class Checker { constructor(readonly url: string) {} }
function createChecker(url: string) { return new Checker(url); }
export function start(url: string) { createChecker(url); return url.length; }`,
    },
    {
      name: "a call that is being timed",
      code: `function fib(n: number): number {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}
const t = performance.now();
fib(30);
console.log(performance.now() - t);`,
      unless: "timed",
    },
    {
      name: "a read that Svelte tracks",
      code: `declare function $effect(f: () => void): void;
declare const msgs: { text: string }[];
$effect(() => {
  msgs.map((m) => m.text);
  scrollTo(0, 1e9);
});`,
      unless: "tracks",
    },
    {
      name: "a read that MobX tracks",
      code: `declare function autorun(f: () => void): void;
declare const st: { items: number[] };
autorun(() => {
  st.items.slice();
  console.log("changed");
});`,
      unless: "tracks",
    },
    {
      name: "a dry run that validates what it has made",
      code: `interface Row { size: number }
function validateRow(row: Row) { if (row.size < 0) throw new Error("negative"); }
function patched(row: Row, patch: Row): Row { const next = { size: row.size + patch.size }; validateRow(next); return next; }
export function check(row: Row, patch: Row) { patched(row, patch); }`,
      unless: "as a check",
    },
    {
      ...silent(
        "a call that is tried for its exception",
        `${MONEY}function ok() { try { tax.plus(tax); return true; } catch { return false; } }`,
      ),
      unless: "throws",
    },
    {
      ...silent(
        "a call that a test expects to throw",
        `${MONEY}declare const expect: any; expect(() => { tax.plus(tax); }).toThrow();`,
      ),
      unless: "test",
    },
  ],
  invalid: [
    {
      name: "an untyped list that is filtered, sorted and dropped",
      code: `export function ranked(tags: any) { tags.filter((t: any) => t.count).sort((a: any, b: any) => b.count - a.count); return tags; }`,
      errors: [{ messageId: "changedCopy" }],
    },
    {
      name: "an untyped list that is joined with what a call fetches",
      code: `declare function page(): Promise<any>;
export async function all() { const first = await page(); first.items.concat(await page()); return first.items; }`,
      errors: [{ messageId: "result" }],
    },
    {
      name: "a copy of a date that is changed and dropped",
      code: `export function midnight(day: Date) { new Date(day).setHours(0, 0, 0, 0); return day; }`,
      errors: [{ messageId: "changedCopy" }],
    },
    {
      name: "a slice that is reversed and dropped",
      code: `export function newestFirst(scores: number[]) { scores.slice().reverse(); return scores; }`,
      errors: [{ messageId: "changedCopy" }],
    },
    {
      name: "a copy that is sorted and dropped",
      code: `export function ranked(scores: number[]) { [...scores].sort((a, b) => a - b); return scores; }`,
      errors: [{ messageId: "changedCopy" }],
    },
    {
      name: "filtering untyped state",
      filename: "file.js",
      code: `export const reducers = {
  remove(state, action) {
    state.items.filter((i) => i.id !== action.payload);
  },
};`,
      errors: [{ messageId: "result" }],
    },
    reported("a conversion of a pure argument", "declare const text: string; parseInt(text.trim(), 16);", "result"),
    reported(
      "a field whose function stays",
      dropping("private send = (n: number): number => n + 1; op(n: number) { return this.send(n); }"),
      "result",
    ),
    assigned(
      "a const, which becomes a let",
      MONEY,
      "const sum = tax; sum.plus(tax);",
      "let sum = tax; sum = sum.plus(tax);",
    ),
    assigned(
      "a field",
      MONEY,
      "class C { sum = tax; f() { this.sum.plus(tax); } }",
      "class C { sum = tax; f() { this.sum = this.sum.plus(tax); } }",
    ),
    assigned("a chain", MONEY, "let s = tax; s.plus(tax).plus(tax);", "let s = tax; s = s.plus(tax).plus(tax);"),
    assigned(
      "a loop's step",
      MONEY,
      "for (let s = tax; s.cents < 9; s.plus(tax)) {}",
      "for (let s = tax; s.cents < 9; s = s.plus(tax)) {}",
    ),
    assigned(
      "the body of forEach",
      MONEY,
      "let s = tax; [tax].forEach((m) => s.plus(m));",
      "let s = tax; [tax].forEach((m) => s = s.plus(m));",
    ),
    assigned(
      "a free function's argument",
      "const double = (n: number) => n * 2;",
      "let n = 1; double(n);",
      "let n = 1; n = double(n);",
    ),
    reported(
      "a read-only field, which has no repair",
      `${MONEY}class C { readonly sum = tax; f() { this.sum.plus(tax); } }`,
    ),
    reported("a loop's element, which has no repair", `${MONEY}for (const m of [tax]) m.plus(tax);`),
    reported("a callback's parameter, which has no repair", `${MONEY}[tax].forEach((m) => { m.plus(tax); });`),
    reported("an optional call", `${MONEY}function f(m?: Money) { m?.plus(tax); }`),
    reported("the right of &&", `${MONEY}function f(m: Money) { m.cents && m.plus(tax); }`),
    reported("a comparison", `${MONEY}tax.equals(tax);`, "comparison"),
    reported(
      "a declared equality",
      "interface Id { equals(other: Id): boolean } declare const id: Id; id.equals(id);",
      "comparison",
    ),
    reported("a predicate", dropping("op(n: number) { return this.items.includes(n); }"), "result"),
    reported(
      "a new object that is filled in",
      dropping("op(n: number) { const b = new Box(); b.size = n; b.items.push(n); return b; }"),
    ),
    reported(
      "a mutator applied to a clone",
      dropping(`clone() { const b = new Box(); b.items = [...this.items]; return b; }
        push(n: number) { this.items.push(n); return this; }
        op(n: number) { return this.clone().push(n); }`),
    ),
    reported(
      "a helper that fills a new object",
      dropping(
        "op(n: number) { return fill(new Box(), n); }",
        "function fill(b: Box, n: number) { b.size = n; return b; }",
      ),
    ),
    reported(
      "a sorted copy",
      dropping("op(n: number) { return [...this.items].sort((a, b) => a - b).map(String); }"),
      "result",
    ),
    reported(
      "an operation that rejects bad input",
      dropping(
        "op(n: number) { if (n < 0) throw new Negative(); return new Box(); }",
        "class Negative extends Error {}",
      ),
    ),
    reported("this.constructor", dropping("op(n: number): Box { return new (this.constructor as any)(); }")),
    reported(
      "a pure getter",
      dropping("get twice() { return this.size * 2; } op(n: number) { return this.twice + n; }"),
      "result",
    ),
    reported(
      "a function that calls itself",
      "function sum(n: number): number { return n && n + sum(n - 1); } sum(3);",
      "result",
    ),
    reported("the short end of a tall chain", `${chain(40)} f39(1); f20(1); f9(1);`, "result"),
    reported(
      "pure overrides",
      dropping("op(n: number): Box { return new Box(); }") +
        "class Big extends Box { op(n: number) { return new Big(); } }",
    ),
    reported(
      "an interface whose implementations are pure",
      `interface Shape { scaled(n: number): Shape }
      class Dot implements Shape { scaled(n: number): Shape { return new Dot(); } }
      declare function shape(): Shape; shape().scaled(2);`,
    ),
    reported(
      "a pure callback",
      "class Opt { map(f: (n: number) => number) { return f(1) ? new Opt() : this; } } new Opt().map((n) => n + 1);",
    ),
    reported("a function from another file", 'import { slug as toSlug } from "./slug"; toSlug("A");', "result", {
      files: { "slug.ts": 'export const slug = (text: string) => text.toLowerCase().replace(/ /g, "-");' },
    }),
    reported(
      "prototypes in untyped JavaScript",
      `function Vec(x) { this.x = x; }
      Vec.prototype.plus = function (other) { return new Vec(this.x + other.x); };
      new Vec(1).plus(new Vec(2));`,
      "newValue",
      { filename: "file.js" },
    ),
    reported(
      "an untyped peer in JavaScript",
      `class Vec {
        constructor(x) { this.x = x; }
        negated() { return new Vec(-this.x); }
        minus(other) { return new Vec(this.x + other.negated().x); }
      }
      new Vec(1).minus(new Vec(2));`,
      "newValue",
      { filename: "file.js" },
    ),
    reported("a conversion of an untyped value", "function f(name) { name.toLowerCase(); name.trim(); }", "result", {
      filename: "file.js",
    }),
    reported(
      "Object.assign into a new object",
      "declare const state: { n: number }; Object.assign({}, state, { n: 1 });",
      "result",
    ),
    onParameter("a string method", "", "string", "replace(/a/g, '')"),
    onParameter("concat", "", "number[]", "concat([1])"),
    onParameter("filter", "", "number[]", "filter((n) => n > 0)"),
    onParameter("Day.js", 'import type { Dayjs } from "dayjs";', "Dayjs", 'add(1, "day").startOf("day")'),
    onParameter("Luxon", 'import type { DateTime } from "luxon";', "DateTime", "plus({ days: 1 })"),
    onParameter("Temporal", "", "Temporal.PlainDate", "add({ days: 1 })"),
    onParameter("js-joda", 'import type { LocalDate } from "@js-joda/core";', "LocalDate", "plusDays(1)"),
    onParameter("decimal.js", 'import type Decimal from "decimal.js";', "Decimal", "plus(1)"),
    onParameter("big.js", 'import type Big from "big.js";', "Big", "times(2)"),
    onParameter("bn.js", 'import type BN from "bn.js";', "BN", "addn(1)"),
    onParameter("Long", 'import type Long from "long";', "Long", "add(1)"),
    onParameter("Immutable's Map", IMMUTABLE, "Map<string, number>", 'set("a", 1)'),
    onParameter("Immutable's Record", `${IMMUTABLE}class User extends Record({ age: 0 }) {}`, "User", 'set("age", 1)'),
    onParameter("the result of withMutations", IMMUTABLE, "List<number>", "withMutations((t) => t.push(1))"),
    onParameter(
      "a persistent list beside a transient one",
      `${IMMUTABLE}const t = List().asMutable();`,
      "List<number>",
      "push(1)",
    ),
    reported(
      "a method built on a library",
      'import Decimal from "decimal.js";\nclass Price { constructor(readonly d: Decimal) {} half() { return new Price(this.d.div(2)); } } new Price(new Decimal(1)).half();',
    ),
    reported(
      "Effect's functions",
      'import * as HashMap from "effect/HashMap"; HashMap.set(HashMap.empty<number, number>(), 1, 1);',
    ),
    reported("date-fns", 'import { addDays } from "date-fns"; addDays(new Date(), 1);', "newValue", {
      files: { "node_modules/date-fns/index.d.ts": "export declare function addDays(date: Date, days: number): Date;" },
    }),
  ],
});
