import { spend } from "../runtime/machine.js";
import { ArrayObj, CollectionObj, DateObj } from "../runtime/objects.js";
import { enumerableNames, getValue } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, Obj, plainObject, type Value } from "../runtime/values.js";
import { isArray } from "../runtime/views.js";
import { tagOf } from "./object.js";

/** `structuredClone` of plain data, dates, maps and sets. */
export function clone(value: Value, copies: Map<Obj, Obj> = new Map()): Value {
  spend();
  if (typeof value === "symbol") giveUp("a clone of a symbol");
  if (!(value instanceof Obj)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = emptyCopyOf(value);
  copies.set(value, copy);
  if (value instanceof CollectionObj && copy instanceof CollectionObj) {
    for (const [key, slot] of value.entries) copy.store(clone(key, copies), clone(force(slot), copies));
  } else if (!(value instanceof DateObj)) {
    for (const key of enumerableNames(value)) copy.define(key, clone(getValue(value, key), copies));
  }
  return copy;
}

function emptyCopyOf(value: Obj): Obj {
  if (isArray(value)) return new ArrayObj([]);
  if (value instanceof DateObj) return new DateObj(value.time);
  const tag = tagOf(value);
  if (value instanceof CollectionObj && !tag.startsWith("Weak")) return new CollectionObj(value.kind);
  return tag === "Object" ? plainObject() : giveUp(`a clone of a ${tag}`);
}
