import rule from "../../src/rules/return-this.js";
import { testRule } from "../support/rule-tester.js";

const JS = { filename: "file.js" };
const ADD = "add(o: V) { this.x += o.x; return this; }";
const SCALE = "scale(k: number) { this.x *= k; return this; }";
const SCALED = "scaled(k: number) { return new V(this.x * k); }";
const STEPS =
  "a = 0; b = 0; c = 0; withA(a: number) { this.a = a; return this; } withB(b: number) { this.b = b; return this; }";
const vector = (members) => `class V { constructor(public x = 0) {} ${members} }`;

const reported = (name, code, messageId, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });

/** `«old→new»` marks what the suggestion replaces. */
function mended(name, marked, messageId = "returnsOther", rest = {}) {
  const [code, output] = ["$1", "$2"].map((part) => marked.replace(/«([^→]*)→([^»]*)»/g, part));
  const suggestions = [{ messageId: messageId === "returnsOther" ? "returnThisInstead" : "returnThis", output }];
  const { data, ...options } = rest;
  return { name, code, errors: [{ messageId, suggestions, ...(data && { data }) }], ...options };
}

testRule("return-this", rule, {
  ruledOut: [
    {
      name: "a static helper that fills in the receiver and returns it",
      code: vector(
        "static sum(out: V, o: V) { out.x += o.x; return out; } addInPlace(o: V) { return V.sum(this, o); }",
      ),
    },
    { name: "an output parameter", code: vector("addInPlace(out: V) { this.x++; out.x += this.x; return out; }") },
    {
      name: "a container that returns what it adds",
      code: vector(`${SCALE} all: V[] = []; add(o: V) { this.all.push(o); this.x += o.x; return o; }`),
    },
    {
      name: "an operator that tells whether it changed anything",
      code: vector("addInPlace(k: number) { this.x += k; return k !== 0; }"),
    },
    {
      name: "an operator that returns the old value",
      code: vector("iadd(k: number) { const old = this.x; this.x += k; return old; }"),
    },
    { name: "a counter", code: vector(`${ADD} increment() { return ++this.x; }`) },
    { name: "twins that do what their names say", code: vector(`${SCALE} ${SCALED}`) },
    {
      name: "a copying twin that changes a clone",
      code: vector(`${SCALE} clone() { return new V(this.x); } scaled(k: number) { return this.clone().scale(k); }`),
    },
    { name: "two names for one copying method", code: vector(`${SCALED} scale(k: number) { return this.scaled(k); }`) },
    {
      name: "a command beside the setter of its state",
      code: vector("select(on: number) { this.x = on; return this; } selected(on: number) { return this.select(on); }"),
    },
    {
      name: "a twin that is documented to work in place",
      code: vector(`${SCALE}\n/** Scales it in place. */ scaled(k: number) { return this.scale(k); }`),
    },
    {
      name: "a copying twin that fills a cache",
      code: vector(`${SCALE} uses = 0; scaled(k: number) { this.uses++; return new V(this.x * k); }`),
    },
  ],
  potential: [
    {
      name: "a number that is declared",
      code: vector("iadd(k: number): number { return (this.x += k); }"),
      unless: "want that value",
    },
    {
      name: "the sum from a lone operator",
      code: vector("add(o: V) { return (this.x += o.x); }"),
      unless: "want that value",
    },
    {
      name: "an async method that nobody chains",
      code: vector("async load(k: number) { if (!k) return; this.x = await k; return this; }"),
      unless: "awaited result",
    },
    {
      name: "an early exit through a method without a result",
      code: vector("wipe() { this.x = 0; } go(k: number) { if (!k) return this.wipe(); this.x = k; return this; }"),
      unless: "only to end",
    },
  ],
  invalid: [
    reported(
      "a copy through a constructor that returns its argument",
      `export function V(x) { if (x instanceof V) return x; this.x = x; }
V.prototype.iadd = function (o) { this.x += o.x; return this; };
V.prototype.add = function (o) { return new V(this).iadd(o); };`,
      "changesOriginal",
      JS,
    ),
    mended(
      "a last branch that hands on to an operator",
      vector(`${SCALE} limit(most: number) { if (this.x > most) return this.scale(most / this.x);«→ return this;» }`),
      "returnsNothing",
    ),
    mended(
      "a deep copy of the changed receiver",
      vector("addInPlace(o: V) { this.x += o.x; return «structuredClone(this)→this»; }"),
    ),
    mended("the argument", vector("addInPlace(o: V): V { this.x += o.x; return «o→this»; }"), "returnsOther", {
      data: {
        method: "V.addInPlace",
        what: "its argument",
        result: "o",
        reason: "its name says that it is an in-place operator",
      },
    }),
    mended(
      "the argument on one path",
      vector("imul(o: V) { if (o.x === 0) return «o→this»; this.x *= o.x; return this; }"),
    ),
    mended("the argument of a lone operator", vector("sub(o: V) { this.x -= o.x; return «o→this»; }")),
    mended(
      "the argument of an override",
      "class A { copy(o) { this.a = o.a; return this; } } class B extends A { copy(o) { super.copy(o); this.b = o.b; return «o→this»; } }",
      "returnsOther",
      JS,
    ),
    mended("an assignment", vector("addAssign(k: number) { «return (this.x += k);→this.x += k; return this;» }")),
    mended(
      "the field, from a prototype method",
      "function V() { this.x = 0; } V.prototype.iadd = function (o) { this.x += o.x; return «this.x→this»; };",
      "returnsOther",
      JS,
    ),
    mended(
      "the sum in a variable",
      vector("iadd(o: V) { const sum = this.x + o.x; this.x = sum; return «sum→this»; }"),
    ),
    mended(
      "the length from push",
      "class L { all: number[] = []; pushInPlace(k: number) { «return this.all.push(k);→this.all.push(k); return this;» } }",
    ),
    mended("a copy after the change", vector("mulInPlace(k: number) { this.x *= k; return «new V(this.x)→this»; }")),
    mended(
      "a copy beside a chainable operator",
      vector(`${ADD} scale(k: number) { this.x *= k; return «new V(this.x)→this»; }`),
    ),
    mended("a new builder from a step", `class B { ${STEPS} withC(c: number) { this.c = c; return «new B()→this»; } }`),
    mended(
      "the result of a method that has none",
      vector(
        "wipe() { this.x = 0; }\n/** @returns this vector */ reset() { «return this.wipe();→this.wipe(); return this;» }",
      ),
      "returnsNothing",
    ),
    mended(
      "the result of a function that has none",
      `function grow(v: V, k: number) { v.x += k; } ${vector("iadd(k: number) { «return grow(this, k);→grow(this, k); return this;» }")}`,
      "returnsNothing",
    ),
    mended(
      "an async method whose result is chained",
      `${vector("async load(k: number) { if (!k) return«→ this»; this.x = await k; return this; }")} export const f = async (v: V) => (await v.load(1))!.x;`,
      "returnsNothing",
    ),
    {
      name: "a participle that calls its verb",
      code: vector(`${SCALE} scaled(k: number) { return this.scale(k); }`),
      errors: [
        {
          messageId: "changesOriginal",
          data: { method: "V.scaled", twin: "scale", change: "this.scale(k)", input: "receiver" },
        },
      ],
    },
    reported(
      "a plain operator that calls its in-place twin",
      vector("iadd(o: V) { this.x += o.x; return this; } add(o: V) { return this.iadd(o); }"),
      "changesOriginal",
    ),
    reported(
      "a plain operator that changes its argument",
      vector("addInPlace(o: V) { this.x += o.x; return this; } add(o: V) { return o.addInPlace(this); }"),
      "changesOriginal",
    ),
    reported(
      "a copy that is made after the change",
      vector(`${SCALE} toScaled(k: number) { this.scale(k); return new V(this.x); }`),
      "changesOriginal",
    ),
    reported(
      "any verb, in a class that has a true pair",
      vector(`${SCALE} ${SCALED} double() { return this.scale(2); } doubled() { return this.scale(2); }`),
      "changesOriginal",
    ),
    reported(
      "a verb that calls a copying method",
      vector(`${SCALE} ${SCALED} double() { return this.scaled(2); } doubled() { return this.scaled(2); }`),
      "returnsCopy",
    ),
  ],
});
