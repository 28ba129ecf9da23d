import { holdsIdentifyingBytes } from "../../conventions/value-names.js";
import { BufferConstructor, TYPED_ARRAYS } from "../builtins/typed-arrays.js";
import { machine } from "../runtime/machine.js";
import { ArrayObj, CollectionObj } from "../runtime/objects.js";
import { invoke } from "../runtime/properties.js";
import { force, Obj, PROTOTYPES, type Key } from "../runtime/values.js";
import type { TypedArrayObj } from "../runtime/views.js";
import { COST, type Address, type Domain, type Made, type Option, type Style } from "./address.js";
import { Choice } from "./choice.js";
import { MadeUpArray, MadeUpTypedArray } from "./made-up-arrays.js";
import { ranked } from "./primitives.js";

const firstContents = new WeakMap<Obj, Choice | undefined>();

/** The first element of a made-up array, or the first value of a made-up Map or dictionary. Asking does not read it. */
export function firstContentOf({ decidedValue }: Choice): Choice | undefined {
  return decidedValue instanceof Obj ? firstContents.get(decidedValue) : undefined;
}

function printAll(choices: readonly Choice[], style: Style): string {
  return choices.map((choice) => choice.print(style)).join(", ");
}

export function printKey(key: string): string {
  return /^([\p{ID_Start}_$][\p{ID_Continue}$]*|\d+)$/u.test(key) ? key : JSON.stringify(key);
}

export function printObject(members: readonly string[]): string {
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

/** One element by default, so that the code gets to read it. Recursive types and their like start empty. */
function bySize(
  address: Address,
  family: string,
  make: (address: Address, size: number) => Made,
  startsEmpty: boolean,
): Option[] {
  const sizes = address.nesting > 4 ? [0] : startsEmpty ? [0, 1, 2] : [1, 2, 0, 3];
  const costs = [0, COST.first, COST.first, COST.rare];
  return sizes.map((size, index) => ({
    id: `${family}${size}`,
    family,
    size,
    cost: costs[index] ?? 0,
    make: (inner) => make(inner, size),
  }));
}

function elementsAt(address: Address, size: number, element: Domain): Choice[] {
  return Array.from({ length: size }, (_, index) => new Choice(address.element(index), element));
}

export function arrays(address: Address, element: Domain, startsEmpty: boolean = false): Option[] {
  const make = (inner: Address, size: number): Made => {
    const items = elementsAt(inner, size, element);
    const value = new MadeUpArray([...items], inner.place);
    firstContents.set(value, items[0]);
    return { value, print: (style) => `[${printAll(items, style)}]` };
  };
  return byLength(address, "array", make, startsEmpty);
}

function byLength(
  address: Address,
  family: string,
  make: (address: Address, size: number) => Made,
  startsEmpty: boolean,
): Option[] {
  const { leastLength } = address.sandbox.shapeOf(address);
  if (leastLength === 0) return bySize(address, family, make, startsEmpty);
  return [{ id: `${family} of ${leastLength}`, family, cost: 0, make: (inner) => make(inner, leastLength) }];
}

export function tuples(elements: readonly Domain[]): Option[] {
  const make = (address: Address): Made => {
    const items = elements.map((domain, index) => new Choice(address.child(`(${index})`, address.name), domain));
    return { value: new ArrayObj([...items]), print: (style) => `[${printAll(items, style)}]` };
  };
  return [{ id: `tuple${elements.length}`, cost: 0, make }];
}

export function typedArrays(address: Address, name: string): Option[] {
  const make = (inner: Address, size: number): Made => {
    const items = elementsAt(inner, size, () => ranked([1, 0, 2, 127]));
    const model = force(invoke(TYPED_ARRAYS.get(name) ?? BufferConstructor, "from", [new ArrayObj([...items])]));
    const value = new MadeUpTypedArray(model as TypedArrayObj, inner.place);
    return { value, print: (style) => `${name}.from([${printAll(items, style)}])` };
  };
  // Other typed arrays are mostly large buffers, which code tells apart by identity.
  return byLength(address, name, make, false).map((option) => ({
    ...option,
    isShared: !holdsIdentifyingBytes(address.declaredName),
  }));
}

/** The members of a Set and the keys of a Map have to differ, so each position starts at another option. */
function distinctAt(address: Address, size: number, domain: Domain): Choice[] {
  return Array.from({ length: size }, (_, index) => {
    const rotated: Domain = (place) => {
      const options = domain(place);
      return options[0]?.isShared ? options : [...options.slice(index), ...options.slice(0, index)];
    };
    return new Choice(address.element(index), rotated);
  });
}

export function sets(address: Address, member: Domain, startsEmpty: boolean = false): Option[] {
  const make = (inner: Address, size: number): Made => {
    const members = distinctAt(inner, size, member);
    const value = new CollectionObj("set");
    for (const each of members) value.store(each.force(), each);
    return { value, print: (style) => (size > 0 ? `new Set([${printAll(members, style)}])` : "new Set()") };
  };
  return bySize(address, "set", make, startsEmpty);
}

export function maps(address: Address, key: Domain, entry: Domain, startsEmpty: boolean = false): Option[] {
  const make = (inner: Address, size: number): Made => {
    const pairs = distinctAt(inner, size, key).map(
      (each, index) => [each, new Choice(inner.child(`(${index})`, inner.name, "()"), entry)] as const,
    );
    const value = new CollectionObj("map");
    for (const [each, slot] of pairs) value.store(each.force(), slot);
    firstContents.set(value, pairs[0]?.[1]);
    const printPairs = (style: Style): string => pairs.map((pair) => `[${printAll(pair, style)}]`).join(", ");
    return { value, print: (style) => (size > 0 ? `new Map([${printPairs(style)}])` : "new Map()") };
  };
  return bySize(address, "map", make, startsEmpty);
}

const PLAIN_KEYS = ["a", "b"];
const MOST_ASKED_KEYS = 4;

class MadeUpDictionary extends Obj {
  constructor(private readonly place: Address) {
    super(PROTOTYPES.object);
  }

  /** A key that the code asks for by name belongs in the dictionary. */
  override onMissing(key: Key): void {
    const { keys, uses } = this.place.sandbox.shapeOf(this.place);
    if (uses.has("enumeration")) return;
    machine.trace.missed = true;
    if (typeof key === "string" && !keys.includes(key) && keys.length < MOST_ASKED_KEYS) {
      keys.push(key);
      this.place.sandbox.restart(this.place);
    }
  }
}

export function dictionary(
  keys: readonly string[],
  entry: Domain,
  cost: number,
  empty: (place: Address) => Obj,
): Option {
  const make = (address: Address): Made => {
    const entries = keys.map((key) => [key, new Choice(address.element(key), entry)] as const);
    const value = empty(address.place);
    for (const [key, choice] of entries) value.define(key, choice);
    firstContents.set(value, entries[0]?.[1]);
    return {
      value,
      print: (style) => printObject(entries.map(([key, choice]) => `${printKey(key)}: ${choice.print(style)}`)),
    };
  };
  return { id: `{${keys.join()}}`, family: "{}", cost, make };
}

export function dictionaries(address: Address, entry: Domain, startsEmpty: boolean = false): Option[] {
  const asked = address.sandbox.shapeOf(address).keys;
  const keySets = asked.length > 0 ? [[...asked], []] : [["a"], [], PLAIN_KEYS, ["b"], PLAIN_KEYS.toReversed()];
  const ordered = address.nesting > 4 ? [[]] : startsEmpty ? keySets.toSorted((a, b) => a.length - b.length) : keySets;
  return ordered.map((keys, index) =>
    dictionary(keys, entry, index < 4 ? COST.first : COST.rare, (place) => new MadeUpDictionary(place)),
  );
}
