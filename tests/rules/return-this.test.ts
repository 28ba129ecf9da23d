import rule from "../../src/rules/return-this.js";
import { testRule } from "../support/rule-tester.js";

const LOOSE = { strict: false };

/** A case with one missing result. `«…»` marks what the suggestion adds. */
function missing(name, marked, rest = {}) {
  const suggestions = marked.includes("«") ? [{ messageId: "returnThis", output: marked.replace(/[«»]/g, "") }] : [];
  const { data, ...options } = rest;
  const errors = [{ messageId: "returnsNothing", suggestions, ...(data && { data }) }];
  return { name, code: marked.replace(/«[^»]*»/g, ""), errors, ...options };
}

const copies = (name, code, rest = {}) => ({ name, code, errors: [{ messageId: "returnsCopy" }], ...rest });

const ADD = "add(o: V) { this.x += o.x; return this; }";
const SUB = "sub(o: V) { this.x -= o.x; return this; }";
const vector = (members) => `class V { constructor(public x = 0) {} ${members} }`;

testRule("return-this", rule, {
  ruledOut: [
    {
      name: "a decorator that supplies the result",
      code: `declare function chain(...a: any[]): any;
export class C {
  x = 0;
  @chain set(v: number): any {
    this.x = v;
  }
}
new C().set(1).set(2);`,
    },
    {
      name: "a path that ends in a failed assertion",
      filename: "file.js",
      code: `import assert from "node:assert";
export class B {
  set(v) {
    if (v) {
      this.v = v;
      return this;
    }
    assert(false);
  }
}`,
    },
    {
      name: "clearing a variable with the result of dispose",
      filename: "file.js",
      code: `export class T {
  dispose() {
    this.on = false;
  }
}
let t = new T();
export function stop() {
  t = t?.dispose();
}`,
    },
    {
      name: "a result that a caller tests at once",
      filename: "file.js",
      code: `export class R {
  merge(o) {
    if (o.start !== this.end) return;
    this.end = o.end;
    return this;
  }
}
export const f = (a) => (new R().merge(a) ? 1 : 2);`,
    },
    {
      name: "a result that a caller keeps and tests",
      filename: "file.js",
      code: `export class P {
  claim() {
    if (this.used) return;
    this.used = true;
    return this;
  }
}
export const f = () => {
  const p = new P().claim();
  if (p) p.x = 1;
};`,
    },
    {
      name: "addSelf without an operand",
      code: `export class Room {
  users: string[] = [];
  me = "a";
  addSelf() {
    this.users.push(this.me);
  }
  removeSelf() {
    this.users.pop();
  }
}`,
    },
    {
      name: "an internal hook whose result no caller uses",
      filename: "file.js",
      code: `export class Chart { _draw() { return this; } render() { this._draw(); } }
export class Bar extends Chart { _draw() { this.drawn = true; } }`,
    },
    {
      name: "a comment that documents another method",
      code: `class Source { ready = false;
  /** @function setBounds
   * @returns {Source} this */
  prepare() { this.ready = true; } }`,
    },
    {
      name: "a promise's `then` on an asynchronous method",
      filename: "file.js",
      code: `export class Transaction { then() {}
  async restore(enable) { if (!enable) return; this.checks = enable; }
  end() { return this.restore(true).then(() => 1); } }`,
    },
    {
      name: "overloads that are all declared void",
      code: `export class Cell { tools: string[] = [];
  setTools(tools: string[]) { this.tools = tools; return this; }
  addTools(tool: string): void; addTools(tool: string, reset: boolean): void;
  addTools(tool: string, reset?: boolean) { if (reset) return this.setTools([tool]); if (tool) return this.setTools([...this.tools, tool]); } }`,
    },
    {
      name: "a private method whose result no caller uses",
      code: vector("private glide(by: number) { if (!by) return; this.x += by; return this; } go() { this.glide(1); }"),
    },
    { name: "an explicit void means no result", code: vector(`${ADD} scale(k: number): void { this.x *= k; }`) },
    { name: "an explicit void overrules an in-place name", code: vector("iadd(k: number): void { this.x += k; }") },
    {
      name: "a JSDoc void means no result",
      filename: "file.js",
      code: "class V { x = 0;\n/** @returns {void} */ addInPlace(k) { this.x += k; } }",
    },
    {
      name: "setters and lifecycle methods of a fluent class need no result",
      code: vector(`${ADD} setX(x: number) { this.x = x; } dispose() { this.x = 0; }`),
    },
    {
      name: "the add of a container is not arithmetic",
      code: "class G { s = 1; kids: G[] = []; scale(k: number) { this.s *= k; return this; } add(g: G) { this.kids.push(g); } }",
    },
    {
      name: "addListener is not arithmetic",
      code: vector(`${ADD} addListener() { this.x += 1; }`),
    },
    {
      name: "operators may all return nothing",
      code: vector("add(k: number) { this.x += k; } scale(k: number) { this.x *= k; }"),
    },
    {
      name: "one chainable operator does not overrule many that return nothing",
      code: vector(
        `${ADD} sub(k: number) { this.x -= k; } mul(k: number) { this.x *= k; } div(k: number) { this.x /= k; }`,
      ),
    },
    { name: "a private operator needs no result", code: vector(`${ADD} private scale(k: number) { this.x *= k; }`) },
    {
      name: "an in-place method may change its argument instead",
      code: "class Sorter { sortInPlace(items: number[]) { items.sort(); } addInPlace(to: Set<Sorter>) { to.add(this); } }",
    },
    { name: "removeSelf is no operator", code: vector("removeSelf() { this.x = 0; } editInPlace() { this.x = 1; }") },
    {
      name: "a search returns this or nothing",
      code: "class N { id = 0; at(id: number) { if (id === this.id) return this; } }",
    },
    {
      name: "an explicit undefined is an answer",
      code: vector("claim() { if (this.x) return undefined; this.x = 1; return this; }"),
    },
    {
      name: "a type that admits undefined allows a bare return",
      code: vector("claim(): this | undefined { if (this.x) return; this.x = 1; return this; }"),
    },
    {
      name: "documentation that names another outcome promises nothing",
      filename: "file.js",
      code: "class L {\n/** @returns {L} this lock, or nothing when it is held */ claim() { if (this.held) return; this.held = true; return this; } }",
    },
    {
      name: "a method documented to return another object of its class may find none",
      filename: "file.js",
      code: "class N {\n/** @returns {N} the next node */ next() { this.i++; if (this.kids) return this.kids[this.i]; } }",
    },
    {
      name: "a placeholder for an abstract method has no result",
      filename: "file.js",
      code: "class B {\n/** @returns {B} this */ copy() {}\n/** @returns {B} this */ reset() { console.warn('abstract'); }\n/** @returns {B} this */ flip() { throw new Error(); } }",
    },
    {
      name: "a switch that covers its union has no end",
      code: vector(
        'go(d: "up" | "down") { this.x++; switch (d) { case "up": return this; case "down": return this; } }',
      ),
    },
    {
      name: "a call that never returns ends a path",
      code: `function fail(): never { throw new Error(); } ${vector("go(k: number) { this.x++; if (k) return this; fail(); }")}`,
    },
    {
      name: "a helper that only throws ends a path",
      filename: "file.js",
      code: "class V { bad() { throw new Error(); } go(k) { this.x++; if (k) return this; this.bad(); } }",
    },
    {
      name: "a bare return in a callback is not the method's",
      code: vector("all(ks: number[]) { ks.forEach((k) => { if (!k) return; this.x += k; }); return this; }"),
    },
    {
      name: "a result that tsc already demands is left to it",
      code: vector("go(k: number): this { if (!k) return; this.x += k; return this; }"),
    },
    {
      name: "a caller may end with the call or test its result",
      filename: "file.js",
      code: "class J { run() { this.n++; } } const go = () => new J().run(); function f(j = new J()) { const r = j.run(); if (r) r.run(); return j.run()?.run(); }",
    },
    {
      name: "a call to another class's method of the same name is no evidence",
      filename: "file.js",
      code: "class A { go() { this.n++; } } class B { go() { this.n++; return this; } } new B().go().go();",
    },
    {
      name: "an immutable class returns copies",
      code: vector("\n/** @returns this plus k */ add(k: number) { return new V(this.x + k); }"),
    },
    {
      name: "a copying operator may stand beside its in-place twin",
      code: vector(
        "iadd(k: number) { this.x += k; return this; } clone() { return new V(this.x); } add(k: number) { return this.clone().iadd(k); }",
      ),
    },
    {
      name: "a documented copy may stand among mutating operators",
      code: vector(`${ADD} ${SUB}\n/** Makes a new vector. */ mul(k: number) { return new V(this.x * k); }`),
    },
    { name: "the type this also fits a copy", code: vector("clone(): this { return new V(this.x) as this; }") },
    { name: "a generator has its own result", code: vector("*addInPlace(k: number) { this.x += k; yield k; }") },
    {
      name: "methods that call each other do not hang the rule",
      code: vector("a(): any { this.x++; return this.b(); } b(): any { if (this.x) return this.a(); return 1; }"),
    },
    {
      name: "a documented result that is another object is not the receiver",
      filename: "file.js",
      code: "class E {\n/** @returns {E} a child */ spawn() { this.kids.push(1); } }",
    },
  ],
  potential: [
    {
      name: "an exit after an error is handed to a callback",
      unless: "reported an error",
      code: `class Archive { size = 0;
  append(name: string, done: (error?: Error) => void) { if (!name) { done(new Error("no name")); return; } this.size++; return this; } }`,
    },
    {
      name: "an early exit that fires an event",
      code: `class Style { n = 0; fire(event: string) { this.n++; return this; }
  addImage(id: string) { if (!id) return this.fire("error"); this.n++; } }`,
      unless: "only to end",
    },
    {
      name: "an in-place name beside one that is declared void",
      code: `class Plane { d = 0; scaleInPlace(k: number): void { this.d *= k; } negateInPlace() { this.d = -this.d; } }`,
      unless: "declared `void`",
    },
    {
      name: "overloads over arguments",
      filename: "file.js",
      code: `class V { set() { if (arguments.length === 1) { this.x = 1; return this; } else if (arguments.length === 2) { this.x = 2; return this; } } }`,
      unless: "cover every call",
    },
  ],
  invalid: [
    missing(
      "a loader whose new receivers are collected",
      `class Outline { n = 0; load(n: number): any { this.n = n;« return this;» } }
export const all = [1, 2].map((n) => new Outline().load(n));`,
    ),
    missing(
      "a chained step of a literal with a closure",
      `const steps: string[] = []; const recipe = { season(spice: string): any { steps.push(spice);« return this;» }, build() { return steps; } };
recipe.season("salt").build();`,
    ),
    missing(
      "a return that is left inside a callback",
      `class Lamps { all: { level: number }[] = []; dim(level: number) { this.all.forEach((lamp) => { lamp.level = level; return this; });« return this;» } }`,
    ),
    missing(
      "overloads that all promise this",
      `class Stack { items: number[] = []; push(item: number): this; push(items: number[]): this;
 push(input: number | number[]): this | undefined { if (Array.isArray(input)) { this.items.push(...input); return« this»; } this.items.push(input); return this; } }`,
    ),
    missing(
      "a caller among many calls of that name",
      `class Cart { count = 0; put(n: number) { this.count += n;« return this;» } }
      declare const other: any;
      export const others = [${"other.put(1),".repeat(60)}];
      (new Cart().put(1) as any).put(2);`,
    ),
    missing("an in-place name", vector("addInPlace(k: number) { this.x += k;« return this;» }"), {
      data: {
        method: "V.addInPlace",
        where: "when it reaches its end",
        reason: "its name says that it is an in-place operator",
        advice: "Return `this`, or declare the result `void`.",
      },
    }),
    ...["iadd", "__imul__", "mulAssign", "addSelf", "plusEquals", "normalizeInPlace"].map((name) =>
      missing(`the in-place name ${name}`, vector(`${name}(k: number) { this.x += k«; return this;» }`)),
    ),
    missing(
      "arithmetic beside a chainable sibling",
      vector(`${ADD} multiplyScalar(k: number) { this.x *= k;« return this;» }`),
    ),
    missing(
      "arithmetic beside an inherited sibling, on a local name for the data",
      "class B { d = [0]; negate() { this.d[0] *= -1; return this; } } class M extends B { scale(k: number) { const d = this.d; d[0] *= k;« return this;» } }",
    ),
    missing("an early exit", vector("go(k: number) { if (!k) return« this»; this.x += k; return this; }")),
    missing(
      "a result on the early exit alone",
      vector("go(k: number) { if (!k) return this; this.x += k;« return this;» }"),
    ),
    missing(
      "a chainable helper's result on the other path",
      vector(`${ADD} grow(o?: V) { if (!o) return« this»; return this.add(o).add(o); }`),
    ),
    missing(
      "a catch block that ends without a result",
      vector("go() { try { this.x++; return this; } catch { this.x = 0; }« return this;» }"),
    ),
    missing(
      "a switch that misses a member of its union",
      vector('go(d: "up" | "down") { switch (d) { case "up": this.x++; return this; }« return this;» }'),
    ),
    missing("an arrow property", vector("go = (k: number) => { if (!k) return« this»; this.x += k; return this; };")),
    missing(
      "a declared this without strictNullChecks",
      vector("go(k: number): this { if (!k) return« this»; this.x = k;« return this;» }"),
      {
        compilerOptions: LOOSE,
      },
    ),
    missing(
      "a documented result in TypeScript",
      vector("\n/** @returns this vector */ zero() { this.x = 0;« return this;» }"),
    ),
    missing("a chainable tag", "class V {\n/** @chainable */ zero() { this.x = 0;« return this;» } }", {
      filename: "file.js",
    }),
    missing(
      "the class as the documented type",
      "class V {\n/** @return {V} */ zero() { this.x = 0;« return this;» } }",
      {
        filename: "file.js",
      },
    ),
    missing(
      "a helper at fault is blamed, not its caller",
      vector(
        "\n/** @returns this */ wipe() { this.x = 0;« return this;» }\n/** @returns this */ reset() { return this.wipe(); }",
      ),
    ),
    missing(
      "an override of a base in another file",
      'import { B } from "./base.js"; class D extends B { copy(o) { super.copy(o); this.y = o.y;« return this;» } }',
      { filename: "file.js", files: { "base.js": "export class B { copy(o) { this.x = o.x; return this; } }" } },
    ),
    missing(
      "an empty override",
      "class B { go() { this.n++; return this; } } class D extends B { go() {« return this; »} }",
      {
        filename: "file.js",
      },
    ),
    missing(
      "an override of a declared method",
      'import { Emitter } from "./emitter.js"; class D extends Emitter { on(name) { super.on(name);« return this;» } }',
      { filename: "file.js", files: { "emitter.d.ts": "export class Emitter { on(name: string): this; }" } },
    ),
    missing(
      "an interface that documents the result",
      "interface Sink {\n/** @returns this sink */ put(k: number): any } class S implements Sink { n = 0; put(k: number) { this.n = k;« return this;» } }",
    ),
    missing(
      "a caller in another file chains on the result",
      "export class Q { where(w) { this.w = w;« return this;» } run() {} }",
      {
        filename: "file.js",
        files: { "use.js": 'import { Q } from "./file.js";\nnew Q().where(1).run();' },
        data: {
          method: "Q.where",
          where: "when it reaches its end",
          reason: "the call at use.js:2 uses its result",
          advice: "Return `this` there.",
        },
      },
    ),
    missing(
      "a caller reads a member from the stored result",
      "class Q { where(w) { this.w = w;« return this;» } run() {} } const base = new Q(); const q = base.where(1); q.run();",
      { filename: "file.js" },
    ),
    missing(
      "a caller assigns the result back",
      "class T { bump() { this.n++;« return this;» } } let t = new T(); t = t.bump();",
      {
        filename: "file.js",
      },
    ),
    missing(
      "clone returns the result",
      vector("copy(o: V) { this.x = o.x;« return this;» } clone() { return new V().copy(this); }"),
    ),
    missing(
      "a prototype method",
      "function V() { this.x = 0; } V.prototype.add = function (k) { this.x += k; return this; }; V.prototype.scale = function (k) { this.x *= k;« return this;» };",
      { filename: "file.js" },
    ),
    missing(
      "a literal merged into a prototype",
      "function V() {} V.prototype.add = function (k) { this.x += k; return this; }; Object.assign(V.prototype, { sub(k) { this.x -= k;« return this;» } });",
      { filename: "file.js" },
    ),
    missing(
      "a prototype method that returns an alias of this",
      "function V() {} V.prototype.go = function (k) { var self = this; if (!k) return« this»; self.x = k; return self; };",
      {
        filename: "file.js",
      },
    ),
    missing(
      "an object literal",
      "const cart = { n: 0, put(k: number) { if (!k) return« this»; this.n += k; return this; } };",
    ),
    missing(
      "a literal that returns itself by name",
      "function make() { const items = []; const api = { put: (k) => { if (!k) return; items.push(k); return api; } }; return api; }",
      { filename: "file.js" },
    ),
    missing(
      "the suggestion keeps indentation, comments and line endings",
      "class V {\r\n\tx = 0;\r\n\tiadd(k: number) {\r\n\t\tthis.x += k; // sum\r\n«\t\treturn this;\r\n»\t}\r\n}",
    ),
    copies("an in-place name that makes a new object", vector("addInPlace(k: number) { return new V(this.x + k); }")),
    copies(
      "an in-place name that changes a clone",
      vector("clone() { return new V(this.x); } mulAssign(k: number) { const v = this.clone(); v.x *= k; return v; }"),
    ),
    copies(
      "an in-place name that calls the copying operator",
      vector("plus(k: number) { return new V(this.x + k); } iadd(k: number) { return this.plus(k); }"),
    ),
    copies(
      "an in-place name that spreads a literal",
      "const v = { x: 0, addInPlace(k: number) { return { ...this, x: this.x + k }; } };",
    ),
    copies(
      "a copy documented as the receiver",
      vector(`${ADD}\n/** @returns this vector */ negate() { return new V(-this.x); }`),
    ),
    copies("the one operator that copies", vector(`${ADD} ${SUB} mul(k: number) { return new V(this.x * k); }`)),
    missing(
      "a description that promises the receiver",
      vector("\n/** Moves it. Returns `this` for chaining. */ move(k: number) { this.x = k;« return this;» }"),
    ),
    missing(
      "a change made in forEach",
      "class B { s = new Set<number>(); unionInPlace(o: B) { o.s.forEach((k) => this.s.add(k));« return this;» } }",
    ),
    missing(
      "a fluent method that acts on other objects",
      "class E { emit(k) { if (!this.l[k]) return« this»; for (const f of this.l[k]) f(); return this; } }",
      { filename: "file.js" },
    ),
    copies(
      "an in-place name that calls a factory",
      vector("static of(x: number) { return new V(x); } iadd(k: number) { return V.of(this.x + k); }"),
    ),
  ],
});
