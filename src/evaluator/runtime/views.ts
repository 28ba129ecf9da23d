import { toNumber } from "./conversions.js";
import { machine, spend } from "./machine.js";
import { ArrayObj, indexOfKey, raise } from "./objects.js";
import {
  ABSENT,
  force,
  Obj,
  PROTOTYPES,
  type Absent,
  type Accessor,
  type Key,
  type Slot,
  type Value,
} from "./values.js";

// Binary data lives in buffers of the host, so that views of one buffer see each other's changes. Only numbers cross.

export type HostArray = Uint8Array<ArrayBuffer>;

export class TypedArrayObj extends ArrayObj {
  constructor(
    readonly view: HostArray,
    prototype: Obj | null,
  ) {
    super(Array.from(view));
    this.proto = prototype;
  }

  override get items(): Slot[] {
    spend(this.view.length >> 4);
    this.view.forEach((item, index) => (this.elements[index] = item));
    return this.elements;
  }

  override at(index: number): Slot | Absent {
    return this.view[index] ?? ABSENT;
  }

  override put(index: number, slot: Slot): void {
    if (this.view.constructor.name.startsWith("Float")) machine.surroundings.noticeFloatBits();
    this.view[index] = toNumber(force(slot));
    if (index < this.view.length) this.elements[index] = this.view[index];
  }

  override like(items: Slot[]): TypedArrayObj {
    const host = this.view.constructor as new (items: number[]) => HostArray;
    return new TypedArrayObj(new host(items.map((item) => toNumber(force(item)))), this.proto);
  }

  override own(key: Key): Slot | Accessor | Absent {
    return key === "length" ? this.view.length : super.own(key);
  }

  /** It has no room for a key such as -1 or 0.5. */
  override define(key: Key, slot: Slot | Accessor): void {
    const isNumeric = typeof key === "string" && String(Number(key)) === key;
    if (!isNumeric || indexOfKey(key) !== undefined) super.define(key, slot);
  }

  override resize(): never {
    return raise("TypeError", "cannot set the length of a typed array");
  }
}

export class BufferObj extends Obj {
  constructor(
    readonly bytes: ArrayBuffer,
    prototype: Obj,
  ) {
    super(prototype);
  }
}

export class DataViewObj extends Obj {
  constructor(
    readonly view: DataView<ArrayBuffer>,
    prototype: Obj,
  ) {
    super(prototype);
  }
}

/** It has elements and a length, and of an array's methods only the iterator. */
export class ArgumentsObj extends ArrayObj {
  constructor(args: Slot[]) {
    super(args);
    this.proto = PROTOTYPES.object;
    this.defineHidden(Symbol.iterator, PROTOTYPES.array.stored(Symbol.iterator));
  }

  override like(items: Slot[]): ArrayObj {
    return new ArrayObj(items);
  }
}

/** What `Array.isArray` accepts. */
export function isArray(value: Value): value is ArrayObj {
  return value instanceof ArrayObj && !(value instanceof TypedArrayObj || value instanceof ArgumentsObj);
}
