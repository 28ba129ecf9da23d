import type ts from "typescript";
import type { CopiedRecord } from "../../model/instances/models.js";
import { ABSENT, PROTOTYPES, type Absent, type Key, type Slot } from "../runtime/values.js";
import type { Address, Domain, Make } from "./address.js";
import { Choice } from "./choice.js";
import { domainOf } from "./domains.js";
import { printStruct } from "./print-struct.js";
import { Struct } from "./structs.js";

const MOST_LEARNED_KEYS = 12;

/** The argument of a constructor that copies it: a record of the fields of the class, and of those that code reads from it. */
export function copiedRecords({ type, keys }: CopiedRecord): Domain {
  const make: Make = (address) => {
    const value = new FieldValues(address, type, [...keys, ...address.sandbox.shapeOf(address.place).keys]);
    return { value, print: (style) => printStruct(value, style, false) };
  };
  const options = [{ id: "fields", cost: 0, make }];
  return () => options;
}

/** A class without types has the fields that its code reads, so the next record gets the one that was missing. */
export function learnCopiedKey(record: Address, key: string): void {
  const { keys } = record.sandbox.shapeOf(record);
  if (keys.includes(key) || keys.length >= MOST_LEARNED_KEYS) return;
  keys.push(key);
  record.sandbox.restart(record);
}

class FieldValues extends Struct {
  constructor(
    address: Address,
    type: ts.Type | undefined,
    private readonly keys: readonly Key[],
  ) {
    super(address, type, PROTOTYPES.object);
  }

  /** Asking whether an optional field is there would decide them all, though the copy only passes them on. */
  override hasOwn(key: Key): boolean {
    return this.own(key) !== ABSENT;
  }

  override ownKeys(): Key[] {
    return [...new Set([...this.keys, ...this.props.keys()])];
  }

  protected override supply(key: Key): Slot | Absent {
    if (typeof key !== "string" || (!this.keys.includes(key) && key in Object.prototype)) return ABSENT;
    if (this.keys.includes(key) && this.type?.getProperty(key)) return super.supply(key);
    if (!this.keys.includes(key)) learnCopiedKey(this.address.place, key);
    return new Choice(this.address.child(key), domainOf(undefined));
  }
}
