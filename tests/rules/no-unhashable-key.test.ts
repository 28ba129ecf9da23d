import rule from "../../src/rules/no-unhashable-key.js";
import { testRule } from "../support/rule-tester.js";

const EQUALS = "equals(o: unknown) { return o instanceof Sku && this.n === o.n; }";
const HASH = "hashCode() { return this.n; }";
const SYMBOL_EQUALS = EQUALS.replace("equals", "[Equal.symbol]");
const SYMBOL_HASH = HASH.replace("hashCode", "[Hash.symbol]");

const sku = (members) => `class Sku { note = ""; constructor(public n = 0) {} ${members} } const sku = new Sku();`;
const immutable = (members, use) =>
  `import { is, List, Map, OrderedSet, Set } from "immutable"; ${sku(members)} declare let stock: Map<Sku, number>; ${use}`;
const effect = (members, use) =>
  `import { Array, Data, Equal, Hash, HashMap, HashSet, MutableHashMap, pipe } from "effect"; ${sku(members)}
  declare let stock: HashMap.HashMap<Sku, number>; ${use}`;
const effect4 = (members, use) => effect(members, use).replace('"effect"', '"effect4"');

const fault = (name, messageId, code, rest = {}) => ({ name, code, errors: [{ messageId }], ...rest });

testRule("no-unhashable-key", rule, {
  ruledOut: [
    {
      name: "a literal key with an equality and a hash",
      code: `import { Map } from "immutable";
export const at = (cells: Map<unknown, string>) => cells.get({ equals: () => true, hashCode: () => 1 });`,
    },
    {
      name: "a key of another package's HashSet that is taken out first",
      code: `declare class HashSet<T> { add(item: T): void; delete(item: T): void }
class Square { constructor(public rank: number) {} equals(o: Square) { return this.rank === o.rank; } hashCode() { return this.rank; } }
export function advance(taken: HashSet<Square>, pawn: Square) { taken.add(pawn); taken.delete(pawn); pawn.rank += 1; }`,
    },
    { name: "a key has both halves", code: immutable(`${EQUALS} ${HASH}`, "stock.get(sku);") },
    { name: "a key with neither half goes by identity", code: immutable("", "stock.get(sku);") },
    {
      name: "an equality that means identity needs no hash",
      code: immutable("equals(o: unknown) { return this === o; }", "stock.get(sku);"),
    },
    {
      name: "a primitive valueOf is enough for Immutable.js",
      code: immutable(`${EQUALS} valueOf() { return this.n; }`, "stock.get(sku);"),
    },
    {
      name: "a map's values are not hashed",
      code: immutable(EQUALS, "Map<string, Sku>().set(String(1), sku); Map({ sku });"),
    },
    { name: "a list holds anything", code: immutable(EQUALS, "List([sku]).push(sku).set(sku.n, sku);") },
    {
      name: "a native collection never calls a hash",
      code: immutable(EQUALS, "new globalThis.Map<Sku, number>().set(sku, 1);"),
    },
    {
      name: "an interface shows only part of a key",
      code: 'import { Set } from "immutable"; interface Key { equals(o: Key): boolean } declare const key: Key; Set([key]);',
    },
    {
      name: "the subclasses of a class that is never constructed may bring the hash",
      code: immutable(EQUALS, `class Book extends Sku { ${HASH} } stock.get(sku);`).replace(
        "sku = new Sku()",
        "sku: Sku = new Book()",
      ),
    },
    {
      name: "records, dates and collections are keys",
      code: 'import { List, Record, Set } from "immutable"; class P extends Record({ x: 0 }) {} Set([new P()]); Set([new Date()]); Set([List([1])]);',
    },
    {
      name: "an Effect key has both symbols",
      code: effect(`${SYMBOL_EQUALS} ${SYMBOL_HASH}`, "HashMap.get(stock, sku);"),
    },
    {
      name: "Effect's symbols may be imported under other names",
      code: `import { symbol as hash } from "effect/Hash"; ${effect(`${SYMBOL_EQUALS} [hash]() { return this.n; }`, "HashMap.get(stock, sku);")}`,
    },
    {
      name: "Data.Class has both symbols, though its type hides them",
      code: effect(
        "",
        "class P extends Data.Class<{ x: number }> { equals(o: P) { return this.x === o.x; } } HashSet.make(new P({ x: 1 }));",
      ),
    },
    {
      name: "a random hash goes with identity",
      code: effect("[Hash.symbol]() { return Hash.random(this); }", "HashMap.get(stock, sku);"),
    },
    {
      name: "an Effect map's values are not hashed",
      code: effect(SYMBOL_EQUALS, "pipe(HashMap.empty<string, Sku>(), HashMap.set(sku.note, sku));"),
    },
    {
      name: "a field may change before insertion",
      code: immutable(`${EQUALS} ${HASH}`, "sku.n = 2; stock = stock.set(sku, 1);"),
    },
    {
      name: "a field outside the hash may change",
      code: immutable(`${EQUALS} ${HASH}`, 'stock = stock.set(sku, 1); sku.note = "x";'),
    },
    {
      name: "a key may change after removal",
      code: immutable(`${EQUALS} ${HASH}`, "stock = stock.set(sku, 1); stock = stock.delete(sku); sku.n = 2;"),
    },
    {
      name: "a value that was only looked up may change",
      code: immutable(`${EQUALS} ${HASH}`, "stock.get(sku); sku.n = 2;"),
    },
    {
      name: "another branch may change the value",
      code: immutable(`${EQUALS} ${HASH}`, "if (sku.n) stock = stock.set(sku, 1); else sku.n = 2;"),
    },
    {
      name: "the variable may hold another value by then",
      code: immutable(`${EQUALS} ${HASH}`, "let k = sku; stock = stock.set(k, 1); k = new Sku(); k.n = 2;"),
    },
    {
      name: "a map's values may change in a loop",
      code: immutable(
        `${EQUALS} ${HASH}`,
        "declare const m: Map<string, Sku>; for (const [, v] of m) v.n++; m.forEach((v) => v.n++);",
      ),
    },
    {
      name: "a list's items may change in a loop",
      code: immutable(`${EQUALS} ${HASH}`, "for (const item of List([sku])) item.n++;"),
    },
    { name: "Effect 4 compares the fields of a class", code: effect4(`${EQUALS} ${HASH}`, "HashMap.has(stock, sku);") },
    { name: "Effect 4 needs no equality beside a hash", code: effect4(SYMBOL_HASH, "HashMap.has(stock, sku);") },
    { name: "Effect 4 compares plain arrays by content", code: effect4("", "HashSet.has(HashSet.make([1]), [1]);") },
    {
      name: "a variable of the same name is another value",
      code: immutable(`${EQUALS} ${HASH}`, "stock = stock.set(sku, 1); { const sku = new Sku(); sku.n = 2; }"),
    },
  ],
  potential: [
    {
      name: "Effect 4 hashes the fields of a key without a hash",
      code: effect4(SYMBOL_EQUALS, "HashMap.has(stock, sku);"),
      unless: "same in every field",
    },
    {
      name: "the object that was put in is looked up",
      code: immutable(EQUALS, "stock = stock.set(sku, 1); stock.get(sku);"),
      unless: "very object",
    },
    {
      name: "a key that its owner keeps for life",
      code: immutable(
        EQUALS,
        `class Shelf { readonly sku = new Sku(); }
export class Shop { private counts = Map<Sku, number>(); fill(shelf: Shelf) { this.counts = this.counts.set(shelf.sku, 1); } count(other: Shelf) { return this.counts.get(other.sku); } }`,
      ),
      unless: "very object",
    },
    {
      name: "a key that is taken from the collection",
      code: immutable(EQUALS, "for (const key of stock.keys()) stock.get(key);"),
      unless: "very object",
    },
    { name: "a test", filename: "stock.test.ts", code: immutable(EQUALS, "stock.get(sku);"), unless: "the test" },
  ],
  invalid: [
    {
      name: "a plain array as the key of a look-up",
      code: `import { Map } from "immutable";
export const at = (cells: Map<number[], string>, x: number, y: number) => cells.get([x, y]);`,
      errors: [{ messageId: "plainLiteral" }],
    },
    {
      name: "a key of another package's HashSet that is changed",
      code: `declare class HashSet<T> { add(item: T): void; delete(item: T): void }
class Square { constructor(public rank: number) {} equals(o: Square) { return this.rank === o.rank; } hashCode() { return this.rank; } }
export function advance(taken: HashSet<Square>, pawn: Square) { taken.add(pawn); pawn.rank += 1; }`,
      errors: [{ messageId: "changedKey" }],
    },
    {
      name: "the message names the missing half",
      code: immutable(EQUALS, "stock.get(sku);"),
      errors: [
        {
          messageId: "lacksHalf",
          data: { type: "Sku", present: "equals", missing: "hashCode", library: "Immutable.js" },
        },
      ],
    },
    ...[
      "stock.set(sku, 1)",
      "stock.has(sku)",
      "Set([sku])",
      "OrderedSet.of(sku)",
      "Map([[sku, 1]])",
      "Map<Sku, number>()",
      "Map<Sku, number>().set(sku, 1)",
      "List([sku]).includes(sku)",
      "List([sku]).toSet()",
      "List([1]).groupBy(() => sku)",
      "is(sku, new Sku())",
    ].map((use) => fault(`equals alone in ${use}`, "lacksHalf", immutable(EQUALS, `${use};`))),
    fault("a hash alone", "lacksHalf", immutable(HASH, "stock.get(sku);")),
    fault("a hash that is a getter", "lacksHalf", immutable(`${EQUALS} get ${HASH}`, "stock.get(sku);")),
    fault("a nullable key", "lacksHalf", immutable(EQUALS, "declare const maybe: Sku | null; Set([maybe]);")),
    fault("a renamed import", "lacksHalf", `import { Set as Bag } from "immutable"; ${sku(EQUALS)} Bag([sku]);`),
    fault(
      "a default import in JavaScript",
      "lacksHalf",
      'import Immutable from "immutable"; class P { x = 0; equals(o) { return this.x === o.x; } } Immutable.Set([new P()]);',
      { filename: "file.js" },
    ),
    fault(
      "a library's class with equals alone",
      "lacksHalf",
      'import { Set } from "immutable"; import Long from "long"; Set([Long.fromNumber(500)]);',
    ),
    fault(
      "an equality under another name",
      "lacksBoth",
      immutable("isEqual(o: Sku) { return this.n === o.n; }", "stock.get(sku);"),
    ),
    ...[
      "HashMap.get(stock, sku)",
      "HashMap.set(stock, sku, 1)",
      "pipe(stock, HashMap.set(sku, 1))",
      "HashSet.make(sku)",
      "MutableHashMap.make([sku, 1])",
      "Equal.equals(sku, new Sku())",
      "Array.contains([sku], sku)",
      "Array.dedupe([sku])",
    ].map((use) => fault(`Effect's equality alone in ${use}`, "lacksHalf", effect(SYMBOL_EQUALS, `${use};`))),
    fault("Effect's hash alone", "lacksHalf", effect(SYMBOL_HASH, "HashMap.has(stock, sku);")),
    fault("Effect ignores equals and hashCode", "lacksBoth", effect(`${EQUALS} ${HASH}`, "HashMap.has(stock, sku);")),
    fault(
      "a hashed field is assigned after insertion",
      "changedKey",
      immutable(`${EQUALS} ${HASH}`, "stock = stock.set(sku, 1); sku.n = 2;"),
    ),
    fault(
      "a method changes a hashed field",
      "changedKey",
      immutable(`${EQUALS} ${HASH} bump() { this.n++; }`, "const seen = Set([sku]); sku.bump();"),
    ),
    fault(
      "a setter changes a hashed field",
      "changedKey",
      immutable(`${EQUALS} ${HASH} set size(n: number) { this.n = n; }`, "const seen = Set.of(sku); sku.size = 3;"),
    ),
    fault(
      "a key of two collections is reported once",
      "changedKey",
      effect(
        `${SYMBOL_EQUALS} ${SYMBOL_HASH}`,
        "stock = HashMap.set(stock, sku, 1); const seen = HashSet.make(sku); sku.n += 1;",
      ),
    ),
    fault(
      "a subclass's hash does not serve the base's own instances",
      "lacksHalf",
      immutable(EQUALS, `class Book extends Sku { ${HASH} } stock.get(sku);`),
    ),
    fault(
      "Effect's equality may take an Equal",
      "lacksHalf",
      effect(SYMBOL_EQUALS.replace("unknown", "Equal.Equal"), "HashMap.has(stock, sku);"),
    ),
    ...[
      "for (const [key] of stock) key.n++;",
      "for (const key of stock.keys()) key.n++;",
      "stock.forEach((_, key) => key.n++);",
      "stock.keySeq().toSet().forEach((key) => { key.n = 0; });",
    ].map((loop) => fault(`a key changes in ${loop}`, "changedKey", immutable(`${EQUALS} ${HASH}`, loop))),
    fault(
      "a key changes in a loop over an Effect map",
      "changedKey",
      effect(`${SYMBOL_EQUALS} ${SYMBOL_HASH}`, "for (const key of HashMap.keys(stock)) key.n++;"),
    ),
    fault(
      "one map draws one report, at its look-up",
      "lacksHalf",
      immutable(
        EQUALS,
        `export class Shop { private counts = Map<Sku, number>();
fill(n: number) { this.counts = this.counts.set(new Sku(n), 1); }
count(n: number) { return this.counts.get(new Sku(n)); }
drop(n: number) { this.counts = this.counts.delete(new Sku(n)); } }`,
      ),
      { errors: [{ messageId: "lacksHalf", line: 3 }] },
    ),
    fault(
      "one map of Effect draws one report",
      "lacksHalf",
      effect(
        SYMBOL_EQUALS,
        "const one = HashMap.set(HashMap.empty<Sku, number>(), sku, 1); HashMap.get(one, new Sku());",
      ),
    ),
    fault("two maps draw two", "lacksHalf", immutable(EQUALS, "stock.get(sku); Set([sku]).has(new Sku());"), {
      errors: [{ messageId: "lacksHalf" }, { messageId: "lacksHalf" }],
    }),
    fault("a plain array in a look-up of Effect 3", "plainLiteral", effect("", "HashSet.has(HashSet.make([1]), [1]);")),
    fault(
      "a key changes under another name",
      "changedKey",
      immutable(`${EQUALS} ${HASH}`, "stock = stock.set(sku, 1); const same = sku; same.n = 2;"),
    ),
    fault(
      "a key of Effect 4 changes",
      "changedKey",
      effect4(`${SYMBOL_EQUALS} ${SYMBOL_HASH}`, "stock = HashMap.set(stock, sku, 1); sku.n = 2;"),
    ),
    fault(
      "a helper changes the key",
      "changedKey",
      immutable(`${EQUALS} ${HASH}`, "function bump(key: Sku) { key.n++; } stock = stock.set(sku, 1); bump(sku);"),
    ),
    fault(
      "a plain key in a variable of its own",
      "plainLiteral",
      immutable("", "export function has(seen: Set<number[]>) { const key = [1]; return seen.has(key); }"),
    ),
    fault(
      "a plain key from a helper",
      "plainLiteral",
      immutable(
        "",
        "const at = (x: number) => ({ x }); export const has = (seen: Set<{ x: number }>) => seen.has(at(1));",
      ),
    ),
    fault(
      "a plain second operand",
      "plainLiteral",
      effect("", "export const isOne = (dot: { x: number }) => Equal.equals(dot, { x: 1 });"),
    ),
  ],
});
