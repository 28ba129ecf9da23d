import rule from "../../src/rules/require-hash.js";
import { faulty, lawful, testLawRule } from "../support/law-tester.js";
import { testRule } from "../support/rule-tester.js";

const EQUALS = "equals(o: Sku) { return this.n === o.n; }";
const HASH = "hashCode() { return this.n; }";
const EFFECT = 'import { Data, Equal, Hash } from "effect";';
const SYMBOL_EQUALS = "[Equal.symbol](o: unknown) { return o instanceof Sku && this.n === o.n; }";
const HASHED = [{ when: "hashed" }];
const sku = (members, heritage = "") => `export class Sku ${heritage} { n = 0; ${members} }`;

/** A case with one report and no suggestion. */
const gap = (name, messageId, code, rest = {}) => ({ name, code, errors: [{ messageId, suggestions: [] }], ...rest });

/** An equality for which no hash is suggested, so that a case can be about something else. */
const LOOSE_EQUALS = "equals(o: Sku) { return Math.round(this.n) === Math.round(o.n); }";

/** A case whose suggestion adds what `«…»` marks. */
function suggests(name, marked, rest = {}) {
  const suggestions = [{ messageId: "addHash", output: marked.replace(/[«»]/g, "") }];
  return { name, code: marked.replace(/«[^»]*»/, ""), errors: [{ messageId: "noHash", suggestions }], ...rest };
}

testRule("require-hash", rule, {
  ruledOut: [
    { name: "both halves are there", code: sku(`${EQUALS} ${HASH}`) },
    { name: "the hash is an arrow property", code: sku(`${EQUALS} hashCode = () => this.n;`) },
    { name: "identity needs no hash", code: sku("equals(o: unknown) { return this === o; }") },
    { name: "a test of content is no equality", code: sku("equals(code: number) { return this.n === code; }") },
    {
      name: "a test that needs more arguments is not the protocol's",
      code: sku("equals(o: Sku, frame: number) { return this.n === o.n + frame; }"),
    },
    { name: "an expression builder is no equality", code: sku("eq(o: Sku) { return { left: this.n, right: o.n }; }") },
    { name: "a hash method may be called hash", code: sku(`${EQUALS} hash() { return this.n; }`) },
    {
      name: "settings add hash names",
      code: sku(`${EQUALS} digest() { return this.n; }`),
      settings: { comparison: { hashNames: ["digest"] } },
    },
    { name: "settings name identity types", code: sku(EQUALS), settings: { comparison: { identityTypes: ["Sku"] } } },
    {
      name: "the hash comes from another file",
      code: `import { Base } from "./base.js"; ${sku(EQUALS, "extends Base")}`,
      files: { "base.ts": "export class Base { hashCode() { return 1; } }" },
    },
    {
      name: "the hash comes from a declaration file",
      code: `import { Base } from "./base.js"; ${sku(EQUALS, "extends Base")}`,
      files: { "base.d.ts": "export class Base { hashCode(): number; }" },
    },
    {
      name: "the hash comes from a mixin",
      code: `declare function hashed(): new () => { hashCode(): number }; ${sku(EQUALS, "extends hashed()")}`,
    },
    {
      name: "an unresolved base may have a hash",
      code: `import { Base } from "missing"; ${sku(EQUALS, "extends Base")}`,
    },
    {
      name: "every subclass of an abstract class has a hash",
      code: `abstract class Sku { n = 0; ${EQUALS} } class Book extends Sku { ${HASH} }`,
    },
    {
      name: "a hash of a counter goes with identity",
      code: "let next = 0; class Job { id = next++; hashCode() { return this.id; } }",
    },
    {
      name: "a hash of no field goes with identity",
      code: `${EFFECT} class Job { [Hash.symbol]() { return Hash.random(this); } }`,
    },
    {
      name: "a static equality is a partner for the hash",
      code: sku(`${HASH} static equals(a: Sku, b: Sku) { return a.n === b.n; }`),
    },
    {
      name: "Effect's pair is complete",
      code: `${EFFECT} ${sku(`${SYMBOL_EQUALS} [Hash.symbol]() { return this.n; }`)}`,
    },
    { name: "Effect's Data.Class brings a hash", code: `${EFFECT} ${sku(SYMBOL_EQUALS, "extends Data.Class<{}>")}` },
    {
      name: "an interface may prescribe the hash as a property",
      code: `interface Keyed { readonly hashCode: number } ${sku(`${EQUALS} get hashCode() { return this.n; }`, "implements Keyed")}`,
    },
    {
      name: "a prototype has both halves",
      filename: "file.js",
      code: "function P(x) { this.x = x; } P.prototype.equals = function (o) { return this.x === o.x; }; P.prototype.hashCode = function () { return this.x; };",
    },
    {
      name: "with hashed, a class that nothing hashes is left alone",
      code: `${sku(EQUALS)} new Set<Sku>();`,
      options: HASHED,
    },

    { name: "a getter called hash is the hash", code: sku(`${EQUALS} get hash() { return "sku:" + this.n; }`) },
    { name: "so is a method that gives text", code: sku(`${EQUALS} hashString() { return String(this.n); }`) },
    {
      name: "an inherited getter is the hash too",
      code: `class Base { id = 0; get hash() { return this.id; } } ${sku(EQUALS, "extends Base")}`,
    },
    {
      name: "a literal that stands alone has no equal",
      code: "export const origin = { x: 0, equals(o: { x: number }) { return this.x === o.x; } };",
    },
    {
      name: "Effect 4 compares the fields of a key that only has a hash",
      code: `import { Hash } from "effect4"; ${sku("[Hash.symbol]() { return this.n; }")}`,
    },
    {
      name: "a hash that the constructor computes",
      code: sku(`${EQUALS} readonly hash: number; constructor() { this.hash = this.n * 31; }`),
    },
    { name: "a static hash of an instance", code: sku(`${EQUALS} static hashCode(value: Sku) { return value.n; }`) },
    {
      name: "a method that feeds a hasher",
      code: sku(`${EQUALS} updateHashCode(hasher: { add(n: number): void }) { hasher.add(this.n); }`),
    },
  ],
  potential: [
    {
      name: "Effect 4 hashes the fields of a key that has no hash",
      code: `import { Equal } from "effect4"; ${sku(SYMBOL_EQUALS)}`,
      unless: "hold the same in every field",
    },
  ],
  invalid: [
    suggests(
      "the suggested hash reads each compared field",
      `class Part { hashCode() { return 1; } equals(o: Part) { return this === o; } }
class Sku {
  constructor(readonly n: number, readonly code: string | null, readonly part: Part, readonly at: Date, readonly note: string) {}
  equals(o: unknown) {
    if (this === o) return true;
    if (!(o instanceof Sku) || o.n !== this.n) return false;
    return this.code === o.code && this.part.equals(o.part) && this.at.getTime() === o.at.getTime();
  }«

  hashCode(): number {
    let hash = 0;
    hash = (hash * 31 + this.n) | 0;
    for (const character of String(this.code)) hash = (hash * 31 + character.charCodeAt(0)) | 0;
    hash = (hash * 31 + this.part.hashCode()) | 0;
    hash = (hash * 31 + this.at.getTime()) | 0;
    return hash;
  }»
}`,
    ),
    suggests(
      "the suggestion follows the file's language and layout",
      "class P {\r\n\tx = 0;\r\n\tequals(o) { return this.x === o.x; } // by value«\r\n\r\n\thashCode() {\r\n\t\tlet hash = 0;\r\n\t\thash = (hash * 31 + this.x) | 0;\r\n\t\treturn hash;\r\n\t}»\r\n}",
      { filename: "file.js" },
    ),
    suggests(
      "Effect's equality gets Effect's hash, whatever hashCode there is",
      `${EFFECT}
class Sku {
  n = 0;
  ${HASH}
  ${SYMBOL_EQUALS}«

  [Hash.symbol](): number {
    return Hash.array([this.n]);
  }»
}`,
    ),
    gap(
      "no hash is suggested where equality normalises",
      "noHash",
      "class Tag { s = ''; equals(o: Tag) { return this.s.toLowerCase() === o.s.toLowerCase(); } }",
    ),
    gap(
      "no hash is suggested where either field may match",
      "noHash",
      sku("m = 0; equals(o: Sku) { return this.n === o.n || this.m === o.m; }"),
    ),
    gap(
      "no hash is suggested where a guard accepts early",
      "noHash",
      sku("equals(o: Sku) { if (o.n < 0) return true; return this.n === o.n; }"),
    ),
    gap("no hash is suggested where equality coerces", "noHash", sku("equals(o: Sku) { return this.n == o.n; }")),
    gap(
      "no hash is suggested where a field is compared otherwise",
      "noHash",
      sku("v = [1]; equals(o: Sku) { return this.n === o.n && this.v.every((x) => o.v.includes(x)); }"),
    ),
    gap(
      "a subclass's own equality is reported on the base alone",
      "noHash",
      `${sku(EQUALS)} class Book extends Sku { ${LOOSE_EQUALS} }`,
    ),
    gap(
      "a base's hash that only throws is no hash",
      "noHash",
      `class Base { hashCode(): number { throw new Error(); } } ${sku(LOOSE_EQUALS, "extends Base")}`,
    ),
    gap(
      "a declared base has no hash",
      "noHash",
      `import { Base } from "./base.js"; ${sku(LOOSE_EQUALS, "extends Base")}`,
      {
        files: { "base.d.ts": "export class Base { equals(o: Base): boolean; }" },
      },
    ),
    gap(
      "a prototype has no hash",
      "noHash",
      "function P(x) { this.x = x; } P.prototype.equals = function (o) { return this.x === o.x; };",
      { filename: "file.js" },
    ),
    gap("a hash of content has no equality", "noEquality", sku(HASH)),
    gap(
      "Effect's hash is not paired by equals",
      "noEquality",
      `${EFFECT} ${sku(`${EQUALS} [Hash.symbol]() { return this.n; }`)}`,
    ),
    {
      name: "the hash is a getter",
      code: sku(`${EQUALS} get ${HASH}`),
      errors: [
        { messageId: "hashIsProperty", suggestions: [{ messageId: "makeMethod", output: sku(`${EQUALS} ${HASH}`) }] },
      ],
    },
    gap(
      "a getter that is read stays a getter",
      "hashIsProperty",
      `${sku(`${EQUALS} get ${HASH}`)} new Sku().hashCode + 1;`,
    ),
    gap("the hash is a number", "hashIsProperty", sku(`${EQUALS} readonly hashCode = 7;`)),
    gap(
      "with hashed, an interface asks",
      "noHash",
      `interface Key { hashCode?(): number; n: number } ${sku(LOOSE_EQUALS, "implements Key")}`,
      { options: HASHED },
    ),
    gap("with hashed, an Immutable.js set in another file asks", "noHash", sku(LOOSE_EQUALS), {
      options: HASHED,
      files: { "stock.ts": 'import { Set } from "immutable"; import { Sku } from "./file.js"; Set([new Sku()]);' },
    }),
    gap(
      "with hashed, the project's own hash map asks",
      "noHash",
      `class HashMap<K, V> {} ${sku(LOOSE_EQUALS)} new HashMap<Sku, number>();`,
      { options: HASHED },
    ),
    gap(
      "Effect's equality may take an Equal, which the class is not",
      "noHash",
      `import { Equal } from "effect"; ${sku(SYMBOL_EQUALS.replace("unknown", "Equal.Equal"))}`,
    ),

    gap(
      "a digest that is an object is no hash",
      "noHash",
      sku(`${LOOSE_EQUALS} hash() { return new Uint8Array(this.n); }`),
    ),
    gap(
      "a hash of its argument is not its own",
      "noHash",
      sku(`${LOOSE_EQUALS} hash(text: string) { return text.length + this.n; }`),
    ),
    gap(
      "a class expression",
      "noHash",
      "export const Tag = class { s = ''; equals(o: any) { return this.s == o.s; } };",
    ),
    gap(
      "a factory of literals",
      "noHash",
      "export const at = (x: number) => ({ x, equals(o: { x: number }) { return this.x === o.x; } });",
    ),
    gap(
      "a factory of frozen literals",
      "noHash",
      "export function at(x) { return Object.freeze({ x, equals(o) { return this.x === o.x; } }); }",
      { filename: "file.js" },
    ),
    gap(
      "an equality that the constructor assigns",
      "noHash",
      "export function Tag(s) { this.s = s; this.equals = function (o) { return this.s === o.s; }; }",
      { filename: "file.js" },
    ),
    gap(
      "a hash of an argument that is normalised has no equality",
      "noEquality",
      "export class Tag { n: number; constructor(id: string) { this.n = parseInt(id); } hashCode() { return this.n; } }",
    ),
    gap(
      "a static hash of something else",
      "noHash",
      sku(`${LOOSE_EQUALS} static hashCode(text: string) { return text.length; }`),
    ),
    gap(
      "a hash that is given is that of something else",
      "noHash",
      sku(`${LOOSE_EQUALS} hash: string; constructor(hash: string) { this.hash = hash; }`),
    ),
  ],
});

const CODE = `export class Code { constructor(readonly text: string) {}
  equals(o: Code) { return this.text === o.text; }
  hashCode() { return this.text.charCodeAt(0) | 0; } }`;

testLawRule("require-hash", rule, {
  ruledOut: [
    lawful(
      "an override that is stricter than the inherited hash",
      `${CODE}
      export class Dated extends Code { day = 0; override equals(o: Dated) { return super.equals(o) && this.day === o.day; } }`,
    ),
  ],
  invalid: [
    faulty(
      "an override that is looser than the inherited hash",
      "looserThanHash",
      `${CODE}
      export class AnyCase extends Code { override equals(o: Code) { return this.text.toLowerCase() === o.text.toLowerCase(); } }`,
    ),
  ],
});
