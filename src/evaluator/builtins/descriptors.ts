import { ArrayObj, checkSize } from "../runtime/objects.js";
import { enumerableKeys, get, getValue, has, writable } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Accessor, Fn, force, Obj, plainObject, type Key, type Slot, type Value } from "../runtime/values.js";
import { unmodelled } from "./define.js";

export function asObject(value: Value): Obj {
  return value instanceof Obj ? value : giveUp("a boxed primitive");
}

export function defineProperty(target: Obj, key: Key, descriptor: Value): Obj {
  if (target instanceof ArrayObj && typeof key === "string") giveUp("a descriptor in an array");
  checkSize(writable(target).props.size);
  const isNew = !target.props.has(key);
  const old = target.stored(key);
  const says = (name: string): boolean => has(asObject(descriptor), name);
  const flag = (name: string, was: boolean): boolean =>
    says(name) ? Boolean(getValue(descriptor, name)) : !isNew && was;
  const half = (name: "get" | "set"): Fn | undefined => {
    const fn = says(name) ? getValue(descriptor, name) : old instanceof Accessor ? old[name] : undefined;
    return fn instanceof Fn ? fn : undefined;
  };

  const isAccessor = says("get") || says("set");
  const member = isAccessor ? new Accessor(half("get"), half("set")) : says("value") ? get(descriptor, "value") : old;
  target.hidden = marked(target.hidden, key, !flag("enumerable", !target.hidden?.has(key)));
  target.readOnly = marked(target.readOnly, key, !flag("writable", !target.readOnly?.has(key)));
  target.define(key, member);
  return target;
}

function marked(keys: Set<Key> | undefined, key: Key, isMember: boolean): Set<Key> | undefined {
  if (isMember) return (keys ?? new Set<Key>()).add(key);
  keys?.delete(key);
  return keys;
}

export function defineProperties(target: Obj, descriptors: Value): Obj {
  for (const key of enumerableKeys(descriptors)) defineProperty(target, key, getValue(descriptors, key));
  return target;
}

export function describeProperty(target: Obj, key: Key): Value {
  if (target.counterpart || target instanceof ArrayObj || target instanceof Fn) giveUp("a built-in descriptor");
  if (!target.hasOwn(key)) return undefined;
  const member = target.own(key) as Slot | Accessor;
  const contents: Record<string, Slot> =
    member instanceof Accessor
      ? { get: member.get, set: member.set }
      : { value: force(member), writable: !target.isFrozen && !target.readOnly?.has(key) };
  const enumerable = !target.hidden?.has(key);
  return plainObject(Object.entries({ ...contents, enumerable, configurable: unmodelled("`configurable`") }));
}
