import rule from "../../src/rules/prefer-return-this.js";
import { testRule } from "../support/rule-tester.js";

const JS = { filename: "file.js" };
const vector = (members) => `class V { constructor(public x = 0) {} ${members} }`;
const builder = (members) => `class B { a = 0; b = 0; c = 0; all: string[] = [];
  withA(a: number) { this.a = a; return this; } withB(b: number) { this.b = b; return this; } ${members} }`;

/** `«…»` marks what the suggestion adds. */
const missing = (name, messageId, marked, rest = {}) => ({
  name,
  code: marked.replace(/«[^»]*»/g, ""),
  errors: [{ messageId, suggestions: [{ messageId: "returnThis", output: marked.replace(/[«»]/g, "") }] }],
  ...rest,
});

testRule("prefer-return-this", rule, {
  ruledOut: [
    { name: "a declared void", code: vector("add(o: V): void { this.x += o.x; }") },
    { name: "a void in JSDoc", code: "class V { x = 0;\n/** @returns {void} */ add(o) { this.x += o.x; } }", ...JS },
    {
      name: "an operator beside one that is declared void",
      code: vector("sub(o: V): void { this.x -= o.x; } add(o: V) { this.x += o.x; }"),
    },
    { name: "an operand that is a number", code: vector("add(k: number) { this.x += k; }") },
    {
      name: "an untyped operand with other fields",
      code: "class Bill { total = 0; add(line) { this.total += line.price; } }",
      ...JS,
    },
    {
      name: "a tree that keeps what it adds",
      code: vector("all: V[] = []; add(o: V) { this.all.push(o); this.x += o.x; }"),
    },
    { name: "a private operator", code: vector("private add(o: V) { this.x += o.x; }") },
    {
      name: "what return-this proves",
      code: vector("add(o: V) { this.x += o.x; return this; } sub(o: V) { this.x -= o.x; }"),
    },
    {
      name: "an override",
      code: `${vector("add(o: V): void { this.x += o.x; }")} class W extends V { add(o: W) { this.x += 2 * o.x; } }`,
    },
    { name: "a builder's last step", code: builder("send(to: (a: number) => void) { to(this.a); this.c = 1; }") },
    { name: "a builder's handler", code: builder("onMove(event: { dx: number }) { this.c += event.dx; }") },
    { name: "a step whose count is declared", code: builder("tag(s: string): number { return this.all.push(s); }") },
    {
      name: "a large class with a few chainable setters",
      code: builder(
        `setC(c: number) { this.c = c; } ${[..."pqrstuv"].map((name) => `${name}() { return this.a; }`).join(" ")}`,
      ),
    },
    { name: "a builder's reset", code: builder("reset() { this.a = 0; }") },
    {
      name: "a class in which as many setters do not chain",
      code: builder("setC(c: number) { this.c = c; } put(s: string) { this.all.push(s); }"),
    },
    {
      name: "one chainable setter",
      code: vector("y = 0; setX(x: number) { this.x = x; return this; } setY(y: number) { this.y = y; }"),
    },
  ],
  invalid: [
    missing("an operator on its own class", "operator", vector("add(o: V) { this.x += o.x;« return this;» }")),
    missing(
      "an operator that takes the operand apart",
      "operator",
      vector("subtract({ x }: V) { this.x -= x;« return this;» }"),
    ),
    missing(
      "an operator on a union",
      "operator",
      vector("multiply(o: V | number) { this.x *= typeof o === 'number' ? o : o.x;« return this;» }"),
    ),
    missing(
      "an arrow function",
      "operator",
      vector("add = (o: V) => { if (!o.x) return« this»; this.x += o.x;« return this;» };"),
    ),
    missing(
      "an operator over a list",
      "operator",
      "class M { d = [0]; add(o: M) { for (let i = 0; i < 1; i++) this.d[i] += o.d[i];« return this;» } }",
    ),
    missing(
      "an untyped operand with the same fields",
      "operator",
      "function V(x) { this.x = x; } V.prototype.add = function (o) { this.x = this.x + o.x;« return this;» };",
      JS,
    ),
    missing(
      "an operand that is read only",
      "operator",
      vector("add(o: Readonly<V>) { this.x += o.x;« return this;» }"),
    ),
    missing("an operator on bits", "operator", vector("xor(o: V) { this.x ^= o.x;« return this;» }")),
    missing(
      "a step that hands on to another",
      "step",
      builder("double(n: number) { this.withA(2 * n);« return this;» }"),
    ),
    {
      name: "a step that returns what push does",
      code: builder("tag(s: string) { return this.all.push(s); }"),
      errors: [
        {
          messageId: "incidental",
          suggestions: [
            { messageId: "returnThisInstead", output: builder("tag(s: string) { this.all.push(s); return this; }") },
          ],
        },
      ],
    },
    missing("a setter", "step", builder("withC(c: number) { this.c = c;« return this;» }")),
    missing(
      "a step that checks and collects",
      "step",
      builder("tag(s: string) { if (!s) throw new Error(); this.all.push(`#${s}`);« return this;» }"),
    ),
    missing(
      "the opposite of a chainable method",
      "opposite",
      "class Tags { all = new Set<string>(); addTag(t: string) { this.all.add(t); return this; } removeTag(t: string) { this.all.delete(t);« return this;» } }",
    ),
    missing(
      "a bulk method of a mixin",
      "opposite",
      "export const bulk = { putEach(xs) { xs.forEach(this.put, this); return this; }, dropEach(xs) { xs.forEach(function (x) { this.drop(x); }, this);« return this;» } };",
      JS,
    ),
  ],
});
