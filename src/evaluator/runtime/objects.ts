import { LIMITS } from "./limits.js";
import { spend } from "./machine.js";
import { giveUp, overBudget, Thrown } from "./signals.js";
import { ABSENT, Accessor, force, Obj, PROTOTYPES } from "./values.js";
import type { Absent, Key, Slot, Value } from "./values.js";

export function checkSize(size: number): number {
  return size > LIMITS.collectionSize ? overBudget("collection size") : size;
}

export function indexOfKey(key: Key): number | undefined {
  if (typeof key !== "string" || key.charCodeAt(0) > 57) return undefined;
  return /^(0|[1-9]\d{0,8})$/.test(key) ? Number(key) : undefined;
}

/** An array or a typed array. A hole reads as `undefined`, and methods do not skip it. */
export class ArrayObj extends Obj {
  /** How a typed array converts what it stores. */
  convert: ((slot: Slot) => Slot) | undefined;

  constructor(protected readonly elements: Slot[]) {
    super(PROTOTYPES.array);
    spend(checkSize(elements.length) >> 2);
  }

  /** The elements, for code that depends on how many there are. */
  get items(): Slot[] {
    return this.elements;
  }

  at(index: number): Slot | Absent {
    return index < this.elements.length ? this.elements[index] : ABSENT;
  }

  put(index: number, slot: Slot): void {
    if (this.convert && index >= this.elements.length) return;
    if (index > this.elements.length) this.resize(index);
    checkSize(index);
    this.elements[index] = this.convert ? this.convert(slot) : slot;
  }

  override own(key: Key): Slot | Accessor | Absent {
    if (key === "length") return this.items.length;
    const index = indexOfKey(key);
    return index === undefined ? super.own(key) : this.at(index);
  }

  override ownKeys(): Key[] {
    return [...this.items.map((_, index) => String(index)), ...super.ownKeys()];
  }

  override define(key: Key, slot: Slot | Accessor): void {
    const index = indexOfKey(key);
    if (slot instanceof Accessor || (index === undefined && key !== "length")) super.define(key, slot);
    else if (index === undefined) this.resize(force(slot));
    else this.put(index, slot);
  }

  override remove(key: Key): void {
    if (indexOfKey(key) !== undefined) giveUp("a hole in an array");
    super.remove(key);
  }

  resize(length: Value): void {
    if (typeof length !== "number" || !Number.isInteger(length) || length < 0) {
      raise("RangeError", "invalid array length");
    }
    const before = this.elements.length;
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
    this.entries.set(key, slot);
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
} as const;

/** Throws, inside the interpreted program, an error that the language itself would throw. */
export function raise(name: keyof typeof ERROR_PROTOTYPES, message: string): never {
  const error = new Obj(ERROR_PROTOTYPES[name]);
  error.defineHidden("message", message);
  throw new Thrown(error, true);
}
