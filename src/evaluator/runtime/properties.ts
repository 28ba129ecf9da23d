import { machine, spend } from "./machine.js";
import { checkSize, indexOfKey, raise } from "./objects.js";
import { giveUp } from "./signals.js";
import {
  ABSENT,
  Accessor,
  Fn,
  force,
  Lazy,
  Obj,
  PROTOTYPES,
  type Absent,
  type Key,
  type Primitive,
  type Slot,
  type Value,
} from "./values.js";

export function isNullish(value: Value): value is null | undefined {
  return value === null || value === undefined;
}

function prototypeOfPrimitive(value: NonNullable<Primitive>): Obj {
  return PROTOTYPES[typeof value as "string" | "number" | "bigint" | "boolean" | "symbol"];
}

export function prototypeOf(value: Value): Obj | null {
  if (isNullish(value)) raise("TypeError", `cannot convert ${value} to an object`);
  return value instanceof Obj ? value.proto : prototypeOfPrimitive(value);
}

function find(start: Obj | null, key: Key): Slot | Accessor | Absent {
  for (let holder = start; holder; holder = holder.proto) {
    const found = holder.own(key);
    if (found !== ABSENT) return found;
    if (holder.counterpart && Object.hasOwn(holder.counterpart, key)) giveUp(`the built-in ${String(key)}`);
  }
  return ABSENT;
}

export function get(base: Value, key: Key, receiver: Value = base): Slot {
  spend();
  if (isNullish(base)) raise("TypeError", `cannot read ${String(key)} of ${base}`);
  const found = typeof base === "object" ? find(base, key) : findOnPrimitive(base, key);
  if (found instanceof Accessor) return found.get?.call(receiver, []);
  if (found !== ABSENT) return found as Slot;
  if (base instanceof Obj && base.onMissing) base.onMissing(key);
  else machine.trace.missed = true;
  return undefined;
}

function findOnPrimitive(base: NonNullable<Primitive>, key: Key): Slot | Accessor | Absent {
  if (typeof base === "string") {
    if (key === "length") return base.length;
    const index = indexOfKey(key);
    if (index !== undefined) return base[index] ?? ABSENT;
  }
  return find(prototypeOfPrimitive(base), key);
}

export function getValue(base: Value, key: Key): Value {
  return force(get(base, key));
}

/** A member that code only probes for, so that its absence is no sign of unrealistic data. */
export function methodOf(base: Value, key: Key): Fn | undefined {
  if (isNullish(base)) return undefined;
  const method = has(base instanceof Obj ? base : prototypeOfPrimitive(base), key) ? getValue(base, key) : undefined;
  return method instanceof Fn ? method : undefined;
}

export function has(object: Obj, key: Key): boolean {
  for (let holder: Obj | null = object; holder; holder = holder.proto) {
    if (holder.hasOwn(key) || (holder.counterpart && Object.hasOwn(holder.counterpart, key))) return true;
  }
  return false;
}

/** The object, if interpreted code may change it. */
export function writable<Target extends Obj>(target: Target): Target {
  machine.changes++;
  if (target.counterpart) giveUp("a change to a built-in");
  if (target.isFrozen) raise("TypeError", "cannot change a frozen object");
  return target;
}

export function set(base: Value, key: Key, slot: Slot): void {
  spend();
  if (!(base instanceof Obj)) raise("TypeError", `cannot set ${String(key)} of ${String(base)}`);
  for (let holder: Obj | null = base; holder; holder = holder.proto) {
    const found = holder.stored(key);
    if (found instanceof Accessor) {
      if (!found.set) raise("TypeError", `cannot set ${String(key)}, which has only a getter`);
      found.set.call(base, [slot]);
      return;
    }
    // Strict code throws here and other code carries on.
    if (holder.readOnly?.has(key)) giveUp("an assignment to a read-only property");
    if (found !== undefined) break;
  }
  checkSize(base.props.size);
  // Freezing does not reach `#private` fields.
  (base.isFrozen && isPrivateKey(key) ? base : writable(base)).define(key, slot);
}

export function isPrivateKey(key: Key): boolean {
  return typeof key === "symbol" && key.description?.startsWith("#") === true;
}

/** Own keys in the language's order: indices ascending, then names and then symbols as they were added. */
export function ownKeys(value: Value): Key[] {
  if (isNullish(value)) raise("TypeError", `cannot convert ${value} to an object`);
  const keys = value instanceof Obj ? value.ownKeys() : Object.keys(value);
  spend(keys.length);
  if (keys.every((key) => rankOfKey(key) === RANK_OF_NAMES)) return keys;
  return keys.filter((key) => !isPrivateKey(key)).sort((a, b) => rankOfKey(a) - rankOfKey(b));
}

const RANK_OF_NAMES = 2 ** 32;

function rankOfKey(key: Key): number {
  return typeof key === "symbol" ? RANK_OF_NAMES + 1 : (indexOfKey(key) ?? RANK_OF_NAMES);
}

export function enumerableKeys(value: Value): Key[] {
  const keys = ownKeys(value);
  const hidden = value instanceof Obj ? value.hidden : undefined;
  return hidden ? keys.filter((key) => !hidden.has(key)) : keys;
}

export function enumerableNames(value: Value): string[] {
  return enumerableKeys(value).filter((key) => typeof key === "string");
}

export function inherits(value: Value, prototype: Value): boolean {
  for (let holder = value instanceof Obj ? value.proto : null; holder; holder = holder.proto) {
    if (holder === prototype) return true;
  }
  return false;
}

export function setPrototype(target: Obj, prototype: Value): void {
  if (prototype !== null && !(prototype instanceof Obj)) raise("TypeError", "a prototype is an object or null");
  if (prototype === target || inherits(prototype, target)) raise("TypeError", "cyclic prototype chain");
  writable(target).proto = prototype && extended(prototype);
}

/** Pays for the length of a chain as it grows, so that walking it can be free. */
function extended(prototype: Obj): Obj {
  let length = 0;
  for (let holder = prototype.proto; holder; holder = holder.proto) length++;
  spend(length >> 3);
  return prototype;
}

/** The prototype that `new` gives to an instance. */
export function instancePrototype(constructor: Fn): Obj {
  const prototype = getValue(constructor, "prototype");
  return prototype instanceof Obj ? extended(prototype) : PROTOTYPES.object;
}

export function callable(value: Value, name: string = "the value"): Fn {
  return value instanceof Fn ? value : raise("TypeError", `${name} is not a function`);
}

export function invoke(base: Value, key: Key, args: readonly Slot[] = []): Slot {
  return callable(force(get(base, key), "call"), String(key)).call(base, args);
}

export function construct(constructor: Value, args: readonly Slot[], newTarget?: Fn): Obj {
  if (!(constructor instanceof Fn) || !constructor.construct) giveUp("`new` on something that is not modelled");
  return constructor.construct(args, newTarget ?? constructor);
}

const MOST_DEFAULTS = 8;

/** Copies as a spread does. An untyped source that is laid over defaults has their keys. */
export function copyProperties(target: Obj, source: Slot, store: (key: Key, slot: Slot) => void): void {
  const defaults = source instanceof Lazy ? [...target.props.keys()].slice(0, MOST_DEFAULTS) : [];
  for (const member of defaults) if (typeof member === "string") force(source, { member });
  const from = force(source, "enumeration");
  for (const key of isNullish(from) ? [] : enumerableKeys(from)) store(key, get(from, key));
}
