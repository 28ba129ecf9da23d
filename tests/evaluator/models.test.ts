import { describe } from "vitest";
import { finds, JS, spares } from "./messages.js";

const ORDER = "consistent-comparator";
const SYMMETRY = "symmetric-equals";
const BADLY = `export const sorted = (users: User[]) => users.sort((a, b) => a.name.toLowerCase().localeCompare(b.name));`;
const WELL = `export const sorted = (users: User[]) => users.sort((a, b) => a.name.localeCompare(b.name) || a.age - b.age);`;

const MODELS = {
  "copies a record": `class User { declare name: string; declare age: number; constructor(values: Record<string, unknown>) { Object.assign(this, values); } }`,
  "copies a part of itself": `class User { name!: string; age!: number; greet() { return this.name; } constructor(values?: Partial<User>) { Object.assign(this, values); } }`,
  "copies in a method of its base": `
    import { registry } from "not-installed";
    abstract class Model {
      constructor(fields: any) { this.update(fields); registry.add(this); }
      update(fields: any) { for (const key in fields) (this as any)[key] = fields[key]; }
    }
    class User extends Model { name!: string; age!: number; rename(name: string) { this.name = name; } }`,
  "extends the model of an ORM": `import { Model } from "not-installed"; class User extends Model { declare readonly name: string; declare readonly age: number; }`,
  "is made observable": `import { makeAutoObservable } from "mobx"; class User { constructor(public name: string, public age: number) { makeAutoObservable(this); } }`,
  "is filled in after it is made": `class User { name!: string; age!: number; rename(name: string) { this.name = name; } }`,
};

describe.each(Object.entries(MODELS))("a class that %s", (_, model) => {
  finds("has its comparators judged", ORDER, '"A"', model + BADLY);
  spares("draws no report on a sound one", ORDER, model + WELL);
});

describe.each([
  ["is decorated", `declare const Column: () => any; class User { @Column() active = true; rank = 0; }`],
  ["has a type", `class User { active: boolean = true; rank = 0; }`],
])("a field with a default that %s", (_, model) => {
  const sort = `export const sorted = (users: User[]) => users.sort((a, b) => (a.active && !b.active ? -1 : a.rank - b.rank));`;
  finds("is varied", ORDER, "{ active: false }", model + sort);
});

describe("the equality of a model", () => {
  finds(
    "gets its fields through the record",
    SYMMETRY,
    "new Account({ level: 0 })",
    `
    export class Account {
      level!: number;
      owner!: string;
      constructor(values: Partial<Account>) { Object.assign(this, values); }
      equals(other: Account) { return this.level <= other.level; }
    }`,
  );
  finds(
    "gets the fields that it reads, where nothing declares them",
    SYMMETRY,
    "new Account({ level: 0 })",
    `
    export class Account {
      constructor(values) { Object.assign(this, values); }
      equals(other) { return this.level <= other.level; }
    }`,
    JS,
  );
  finds(
    "gets them where a library does the copying",
    SYMMETRY,
    "new Account({ level: 0 })",
    `
    function Account(values) { _.extend(this, values); }
    Account.prototype.equals = function (other) { return this.level <= other.level; };`,
    JS,
  );
});

describe.each([
  ["a tag", `type Rank = number & { readonly __brand: "Rank" };`],
  [
    "a symbol",
    `declare const brand: unique symbol; type Branded<T, Name> = T & { [brand]: Name }; type Rank = Branded<number, "Rank">;`,
  ],
  ["an enum", `enum RankBrand { _ = "" } type Rank = number & { brand: RankBrand };`],
])("a primitive that is branded by %s", (_, type) => {
  finds(
    "is built",
    ORDER,
    "1 as Rank",
    `${type} export const sorted = (ranks: Rank[]) => ranks.sort((a, b) => a + b);`,
  );
});

describe.each(["Data.Class", 'Data.TaggedClass("Tile")'])("a class that extends %s", (base) => {
  finds(
    "has the fields that it is given",
    SYMMETRY,
    "new Tile({ x: 0 })",
    `
    import { Data } from "effect";
    export class Tile extends ${base}<{ x: number }> { equals(other: Tile) { return this.x <= other.x; } }`,
  );
});

describe("a declaration of an inherited method", () => {
  finds(
    "is no field to fill in",
    SYMMETRY,
    "new Tile(0)",
    `
    class Cell { constructor(readonly x: number) {} left() { return this.x; } right() { return this.x + 1; } }
    export class Tile extends Cell {
      declare left: () => number;
      declare right: () => number;
      equals(other: Tile) { return this.left() < other.right(); }
    }`,
  );
});

describe("a class with a private constructor", () => {
  finds(
    "is taken out of the result that its factory gives",
    SYMMETRY,
    'Code.create("A")…',
    `
    class Outcome<Value> { constructor(private readonly value?: Value) {} get() { return this.value; } }
    export class Code {
      private constructor(readonly text: string) {}
      static create(text: string): Outcome<Code> { return text === "" ? new Outcome() : new Outcome(new Code(text)); }
      equals(other: Code) { return this.text.toLowerCase() === other.text; }
    }`,
  );
  spares(
    "has none of the values that such a factory refuses",
    SYMMETRY,
    `
    export class Code {
      private constructor(readonly text: string) {}
      static create(text: string) {
        const code = new Code(text);
        return text === text.toLowerCase() ? { ok: true, code } : { ok: false };
      }
      equals(other: Code) { return this.text.toLowerCase() === other.text; }
    }`,
  );
  finds(
    "grows from its empty value",
    SYMMETRY,
    'Bag.empty().add("a")',
    `
    export class Bag {
      private constructor(private readonly items: readonly string[]) {}
      static empty() { return new Bag([]); }
      add(item: string) { return new Bag([...this.items, item]); }
      equals(other: Bag) { return this.items.every((item) => other.items.includes(item)); }
    }`,
  );
});

describe("state that only calls create", () => {
  finds(
    "a part that fills itself",
    SYMMETRY,
    "after b.add(",
    `
    class Store { readonly keys = new Set<string>(); put(key: string) { this.keys.add(key); } }
    export class Shelf {
      private store = new Store();
      add(key: string) { this.store.put(key); }
      equals(other: Shelf) { return [...this.store.keys].every((key) => other.store.keys.has(key)); }
    }`,
  );
  finds(
    "a map that a method fills",
    SYMMETRY,
    "after b.put(",
    `
    export function Shelf() { this.items = new Map(); }
    Shelf.prototype.put = function (key, item) { this.items.set(key, item); };
    Shelf.prototype.equals = function (other) { return [...this.items.keys()].every((key) => other.items.has(key)); };`,
    JS,
  );
  finds(
    "a map that a free function fills",
    SYMMETRY,
    "after stock(b, ",
    `
    export class Shelf {
      readonly items = new Map<string, number>();
      equals(other: Shelf) { return [...this.items.keys()].every((key) => other.items.has(key)); }
    }
    export function stock(shelf: Shelf, key: string) { shelf.items.set(key, 1); }`,
  );
  finds(
    "a list that a private helper fills",
    SYMMETRY,
    "after b.add(",
    `
    export class Shelf {
      #items: number[] = [];
      add(item: number) { this.#store(item); }
      #store(item: number) { this.#items.push(item); }
      equals(other: Shelf) { return this.#items.every((item) => other.#items.includes(item)); }
    }`,
  );
  finds(
    "a flag that a method sets",
    SYMMETRY,
    ".seal()",
    `
    export class Shelf {
      private sealed = false;
      seal() { this.sealed = true; }
      equals(other: Shelf) { return !this.sealed || other.sealed; }
    }`,
  );
  finds(
    "a flag that is absent until it is set",
    SYMMETRY,
    ".seal()",
    `
    export class Shelf {
      seal() { this.sealed = true; }
      equals(other) { return !this.sealed || other.sealed === true; }
    }`,
    JS,
  );
  finds(
    "what a removal leaves behind",
    SYMMETRY,
    ".take()",
    `
    export class Shelf {
      private slots: number[] = [];
      private used = 0;
      add() { this.slots.push(this.used); this.used++; }
      take() { delete this.slots[0]; }
      equals(other: Shelf) { return this.slots.length === other.slots.length && this.slots.every((item, at) => item === other.slots[at]); }
    }`,
  );
  finds(
    "an invalid instance",
    SYMMETRY,
    "Span.invalid(",
    `
    export class Span {
      private problem: string | undefined = undefined;
      constructor(readonly days: number) {}
      static invalid(problem: string) { const span = new Span(0); span.problem = problem; return span; }
      equals(other: Span) { return this.problem === undefined && this.days === other.days; }
    }`,
  );
  spares(
    "not the state after disposal",
    SYMMETRY,
    `
    export class Shelf {
      private gone = false;
      dispose() { this.gone = true; }
      equals(other: Shelf) { return !this.gone; }
    }`,
  );
});
