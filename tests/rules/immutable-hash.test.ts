import rule from "../../src/rules/immutable-hash.js";
import { testRule } from "../support/rule-tester.js";

const HASH = "hashCode() { return this.n; }";
const sku = (members) => `export class Sku { ${members} }`;

function changed(name, code, [field, member], rest = {}) {
  return { name, code, errors: [{ messageId: "changed", data: { hash: "Sku.hashCode", field, member } }], ...rest };
}

/** `«readonly »` marks what the suggestion adds. */
function assignable(name, marked, rest = {}) {
  const suggestions = marked.includes("«") ? [{ messageId: "makeReadonly", output: marked.replace(/[«»]/g, "") }] : [];
  return { name, code: marked.replace(/«.*»/, ""), errors: [{ messageId: "assignable", suggestions }], ...rest };
}

testRule("immutable-hash", rule, {
  ruledOut: [
    { name: "a readonly field stays", code: sku(`constructor(readonly n: number) {} ${HASH}`) },
    {
      name: "a private field that only the constructor sets stays",
      code: sku(`private n: number; constructor() { this.n = 1; } ${HASH}`),
    },
    {
      name: "a private helper of the constructor is part of it",
      code: sku(`private n = 0; constructor() { this.init(); } private init() { this.n = 1; } ${HASH}`),
    },
    {
      name: "a field outside the hash may change",
      code: sku(`readonly n = 0; views = 0; view() { this.views++; } ${HASH}`),
    },
    {
      name: "a cached hash is no input",
      code: sku("readonly n = 0; cache?: number; hashCode() { return (this.cache ??= this.n); }"),
    },
    {
      name: "a cache that a helper fills is no input",
      code: sku(
        "readonly n = 0; h = 0; done = false; fill() { this.h = this.n; this.done = true; } hashCode() { if (!this.done) this.fill(); return this.h; }",
      ),
    },
    {
      name: "a field that is filled once, late, stays",
      code: sku("private n?: number; load() { this.n ??= 1; } hashCode() { return this.n ?? 0; }"),
    },
    { name: "a frozen object stays", code: sku(`n = 0; constructor() { Object.freeze(this); } ${HASH}`) },
    {
      name: "a part typed as Readonly stays",
      code: sku("readonly at: Readonly<{ x: number }> = { x: 0 }; hashCode() { return this.at.x; }"),
    },
    {
      name: "reading a list does not change it",
      code: sku("readonly v = [1]; more() { return this.v.concat(2); } hashCode() { return this.v.length; }"),
    },
    { name: "JavaScript cannot say readonly", filename: "file.js", code: sku(`n = 0; ${HASH}`) },
    { name: "a digest is no hash", code: sku("n = 0; hash() { return this.n; }") },
    {
      name: "helpers that call each other do not hang the rule",
      code: sku("a(): number { return this.b(); } b(): number { return this.a(); } hashCode() { return this.a(); }"),
    },
  ],
  invalid: [
    assignable("a public field is reported once", sku("«readonly »n = 0; hashCode() { return this.n * this.n; }")),
    assignable("a parameter property", sku(`constructor(public «readonly »n: number) {} ${HASH}`)),
    assignable(
      "a part of a readonly field",
      `class At { «readonly »x = 0; } ${sku("readonly at = new At(); hashCode() { return this.at.x; }")}`,
    ),
    assignable("a field that another file assigns is not made readonly", sku(`n = 0; ${HASH}`), {
      files: { "use.ts": 'import { Sku } from "./file.js"; new Sku().n = 2;' },
    }),
    assignable(
      "a base's field is reported on the base's hash alone",
      `${sku(`«readonly »n = 0; ${HASH}`)} class Book extends Sku { hashCode() { return super.hashCode() + 1; } }`,
    ),
    assignable(
      "Effect's hash",
      `import { Hash } from "effect"; ${sku("«readonly »n = 0; [Hash.symbol]() { return Hash.number(this.n); }")}`,
    ),
    changed("a method changes the field", sku(`private n = 0; bump() { this.n++; } ${HASH}`), ["n", "Sku.bump"]),
    changed("a getter hides the field", sku(`#v = 0; get n() { return this.#v; } set n(v) { this.#v = v; } ${HASH}`), [
      "#v",
      "Sku.n",
    ]),
    changed(
      "a readonly list is filled",
      sku("readonly v: number[] = []; put() { this.v.push(1); } hashCode() { return this.v.length; }"),
      ["v", "Sku.put"],
    ),
    changed(
      "a subclass changes the field",
      `${sku(`protected n = 0; ${HASH}`)} class Book extends Sku { bump() { this.n++; } }`,
      ["n", "Book.bump"],
    ),
    changed(
      "the field is destructured",
      sku("n = 0; bump() { this.n++; } hashCode() { const { n } = this; return n; }"),
      ["n", "Sku.bump"],
    ),
    changed(
      "a cached hash goes stale",
      sku("n = 0; h?: number; bump() { this.n++; } hashCode() { return (this.h ??= this.n); }"),
      ["n", "Sku.bump"],
    ),
    changed(
      "a function in another file reads the field",
      `import { mix } from "./mix.js"; ${sku("n = 0; bump() { this.n++; } hashCode() { return mix(this); }")}`,
      ["n", "Sku.bump"],
      {
        files: { "mix.ts": "export const mix = (value: { n: number }) => value.n * 31;" },
      },
    ),
    changed(
      "a prototype method changes the field",
      "function Sku() { this.n = 0; } Sku.prototype.bump = function () { this.n++; }; Sku.prototype.hashCode = function () { return this.n; };",
      ["n", "Sku.bump"],
      { filename: "file.js" },
    ),
  ],
});
