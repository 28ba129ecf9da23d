import { LIMITS } from "./limits.js";
import { machine, spend } from "./machine.js";
import { giveUp, overBudget, Thrown } from "./signals.js";
import type { Absent, Key, Slot, Value } from "./values.js";
import { ABSENT, Accessor, force, Lazy, Obj, PROTOTYPES } from "./values.js";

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

/** Stands among the elements of an array where it has none. Code that does not ask for holes reads it as `undefined`. */
export const HOLE: Slot = new (class extends Lazy {
  force(): undefined {
    return undefined;
  }
})();

/** An element as code gets it, so that a hole does not travel to another array. */
export function filled(slot: Slot): Slot {
  return slot === HOLE ? undefined : slot;
}

export class ArrayObj extends Obj {
  constructor(protected readonly elements: Slot[]) {
    super(PROTOTYPES.array);
    spend(checkSize(elements.length) >> 2);
  }

  /** The elements, for code that depends on how many there are. */
  get items(): Slot[] {
    return this.elements;
  }

  at(index: number): Slot | Absent {
    return index < this.elements.length ? filled(this.elements[index]) : ABSENT;
  }

  put(index: number, slot: Slot): void {
    if (index > this.elements.length) this.resize(index);
    this.elements[checkSize(index)] = slot;
  }

  /** A new array of the same class. */
  like(items: Slot[]): ArrayObj {
    const array = new ArrayObj(items);
    array.proto = this.proto;
    return array;
  }

  override hasOwn(key: Key): boolean {
    return this.own(key) !== ABSENT && this.elements[indexOfKey(key) ?? -1] !== HOLE;
  }

  override own(key: Key): Slot | Accessor | Absent {
    if (key === "length") return this.items.length;
    const index = indexOfKey(key);
    return index === undefined ? super.own(key) : this.at(index);
  }

  override ownKeys(): Key[] {
    return [...this.items.flatMap((item, index) => (item === HOLE ? [] : String(index))), ...super.ownKeys()];
  }

  override define(key: Key, slot: Slot | Accessor): void {
    const index = indexOfKey(key);
    if (index === undefined && key !== "length") super.define(key, slot);
    else if (slot instanceof Accessor) giveUp("an accessor among the elements of an array");
    else if (index === undefined) this.resize(force(slot));
    else this.put(index, slot);
  }

  override remove(key: Key): void {
    const index = indexOfKey(key);
    if (index === undefined) super.remove(key);
    else if (index < this.elements.length) this.put(index, HOLE);
  }

  resize(length: Value): void {
    if (typeof length !== "number") giveUp("a length that is no number");
    if (length !== length >>> 0) {
      machine.trace.isDoubtful = true;
      raise("RangeError", "invalid array length");
    }
    const before = this.elements.length;
    spend(checkSize(length) >> 2);
    this.elements.length = length;
    this.elements.fill(HOLE, before);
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
