import { LIMITS } from "./limits.js";
import { spend } from "./machine.js";
import { giveUp, overBudget, Thrown } from "./signals.js";
import type { Absent, Key, Slot, Value } from "./values.js";
import { ABSENT, Accessor, force, Obj, PROTOTYPES } from "./values.js";

export function checkSize(size: number): number {
  return size > LIMITS.collectionSize ? overBudget("collection size") : size;
}

const LAST_INDEX = 2 ** 32 - 2;
const CODE_OF_NINE = 57;

export function indexOfKey(key: Key): number | undefined {
  if (typeof key !== "string" || key.charCodeAt(0) > CODE_OF_NINE) return undefined;
  const index = Number(key) >>> 0;
  return index <= LAST_INDEX && String(index) === key ? index : undefined;
}

export class ArrayObj extends Obj {
  /** A hole is stored as `undefined`, so code that could tell the two apart is not followed. */
  mayHaveHoles = false;

  constructor(protected readonly elements: Slot[]) {
    super(PROTOTYPES.array);
    spend(checkSize(elements.length) >> 2);
  }

  /** The elements, for code that depends on how many there are. */
  get items(): Slot[] {
    return this.elements;
  }

  /** The same, for code that would skip holes. */
  get denseItems(): Slot[] {
    this.mayHaveHoles &&= this.elements.includes(undefined);
    return this.mayHaveHoles ? giveUp("a hole in an array") : this.items;
  }

  at(index: number): Slot | Absent {
    return index < this.elements.length ? this.elements[index] : ABSENT;
  }

  put(index: number, slot: Slot): void {
    if (index > this.elements.length) this.resize(index);
    this.elements[checkSize(index)] = slot;
  }

  /** A new array of the same class. */
  like(items: Slot[]): ArrayObj {
    const array = new ArrayObj(items);
    array.proto = this.proto;
    array.mayHaveHoles = this.mayHaveHoles;
    return array;
  }

  override hasOwn(key: Key): boolean {
    const slot = this.own(key);
    return slot === undefined && this.mayHaveHoles ? giveUp("a hole in an array") : slot !== ABSENT;
  }

  override own(key: Key): Slot | Accessor | Absent {
    if (key === "length") return this.items.length;
    const index = indexOfKey(key);
    return index === undefined ? super.own(key) : this.at(index);
  }

  override ownKeys(): Key[] {
    return [...this.denseItems.map((_, index) => String(index)), ...super.ownKeys()];
  }

  override define(key: Key, slot: Slot | Accessor): void {
    const index = indexOfKey(key);
    if (index === undefined && key !== "length") super.define(key, slot);
    else if (slot instanceof Accessor) giveUp("an accessor among the elements of an array");
    else if (index === undefined) this.resize(force(slot));
    else this.put(index, slot);
  }

  override remove(key: Key): void {
    if (indexOfKey(key) !== undefined) giveUp("a hole in an array");
    super.remove(key);
  }

  resize(length: Value): void {
    if (typeof length !== "number") giveUp("a length that is no number");
    if (length !== length >>> 0) raise("RangeError", "invalid array length");
    const before = this.elements.length;
    this.mayHaveHoles ||= length > before;
    spend(checkSize(length) >> 2);
    this.elements.length = length;
    this.elements.fill(undefined, before);
  }
}

/** A Map, or a Set that stores each member under itself. */
export class CollectionObj extends Obj {
  readonly entries = new Map<Value, Slot>();

  constructor(readonly kind: "map" | "set") {
    super(PROTOTYPES[kind]);
  }

  lookUp(key: Value): Slot | Absent {
    return this.entries.has(key) ? this.entries.get(key) : ABSENT;
  }

  store(key: Value, slot: Slot): void {
    checkSize(this.entries.size);
    this.entries.set(key, this.kind === "set" && key === 0 ? 0 : slot);
  }
}

export class DateObj extends Obj {
  constructor(public time: number) {
    super(PROTOTYPES.date);
  }
}

export class RegExpObj extends Obj {
  readonly flags: string;

  constructor(
    readonly source: string,
    flags: string,
  ) {
    super(PROTOTYPES.regExp);
    this.flags = flags.length > 1 ? [...flags].sort().join("") : flags;
    this.defineHidden("lastIndex", 0);
  }
}

export class IteratorObj extends Obj {
  constructor(readonly source: Iterator<Slot>) {
    super(PROTOTYPES.iterator);
  }
}

export const ERROR_PROTOTYPES = {
  Error: PROTOTYPES.error,
  TypeError: new Obj(PROTOTYPES.error),
  RangeError: new Obj(PROTOTYPES.error),
  SyntaxError: new Obj(PROTOTYPES.error),
  URIError: new Obj(PROTOTYPES.error),
} as const;

/** Throws, inside the interpreted program, an error that the language itself would throw. */
export function raise(name: keyof typeof ERROR_PROTOTYPES, message: string): never {
  const error = new Obj(ERROR_PROTOTYPES[name]);
  error.defineHidden("message", message);
  throw new Thrown(error, true);
}
