import { getOrCreate } from "../../utils/caches.js";
import { toKey, toNumber, toText } from "../runtime/conversions.js";
import { toList } from "../runtime/iteration.js";
import { machine } from "../runtime/machine.js";
import { DateObj } from "../runtime/objects.js";
import {
  callable,
  enumerableNames,
  getValue,
  has,
  instancePrototype,
  invoke,
  methodOf,
  setPrototype,
} from "../runtime/properties.js";
import { Fn, force, Obj, type Key, type Slot, type Value } from "../runtime/values.js";
import { lazyNative, native } from "./define.js";

// Models of library functions that hashes and equalities are built from. They agree with the libraries on which
// values get one hash, not on the numbers.

export function hashText(text: string): number {
  let hash = 17;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 1_000_003) + text.charCodeAt(index)) | 0;
  return hash;
}

const EFFECT_EQUALS = Symbol.for("effect/Equal");
const EFFECT_HASH = Symbol.for("effect/Hash");

function hashBy(method: Key, value: Value): number {
  if (!(value instanceof Obj)) return hashText(`${typeof value} ${String(value)}`);
  return methodOf(value, method) ? toNumber(force(invoke(value, method))) : identityHash(value);
}

function effectHashOf(value: Value): number {
  return hashBy(EFFECT_HASH, value instanceof DateObj ? value.time : value);
}

/** Effect asks the hashes first, so values whose hashes differ are never equal to it. */
function effectEquals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (methodOf(a, EFFECT_EQUALS) && methodOf(b, EFFECT_EQUALS)) {
    return effectHashOf(a) === effectHashOf(b) && Boolean(force(invoke(a, EFFECT_EQUALS, [b])));
  }
  return a instanceof DateObj && b instanceof DateObj && Object.is(a.time, b.time);
}

/** Immutable looks at what `valueOf` gives. */
function unwrapped(value: Value): Value {
  return value instanceof Obj && methodOf(value, "valueOf") ? force(invoke(value, "valueOf")) : value;
}

function immutableHashOf(value: Value): number {
  return hashBy("hashCode", methodOf(value, "hashCode") ? value : unwrapped(value));
}

function immutableIs(first: Value, second: Value): boolean {
  const isSame = (a: Value, b: Value): boolean => a === b || Object.is(a, b);
  if (isSame(first, second)) return true;
  if (!first || !second) return false;
  const [a, b] = [first, second].every((each) => methodOf(each, "valueOf"))
    ? [first, second].map(unwrapped)
    : [first, second];
  const isValue = (value: Value): boolean => !!methodOf(value, "equals") && !!methodOf(value, "hashCode");
  return isSame(a, b) || (isValue(a) && isValue(b) && Boolean(force(invoke(a, "equals", [b]))));
}

function identityHash(value: Value): number {
  return value instanceof Obj ? (getOrCreate(machine.outer, value, () => machine.outer.size) as number) : 0;
}

function combine(seed: Value, hash: Value): number {
  return Math.imul(toNumber(seed), 61) ^ toNumber(hash);
}

/** A function that Effect lets one call with all its arguments, or with one saved for a `pipe`: the first if `isDataFirst`. */
function dual(apply: (first: Value, second: Value) => Slot, isDataFirst: boolean = false): Fn {
  return native((_, args) =>
    args.length > 1
      ? apply(args[0], args[1])
      : native((__, [last]) => (isDataFirst ? apply(last, args[0]) : apply(args[0], last))),
  );
}

function hashKeys(object: Value, keys: readonly Slot[]): number {
  const hashes = keys
    .map((key) => toText(force(key)))
    .map((key) => combine(hashText(key), effectHashOf(getValue(object, key))));
  return hashes.reduce((total, hash) => total ^ hash, 0);
}

const effectHash = native((_, [value]) => effectHashOf(value));

/** By package, module file (where a name alone is ambiguous) and export. */
export const LIBRARY_MEMBERS: Readonly<Record<string, Slot>> = {
  "effect Equal.symbol": EFFECT_EQUALS,
  "effect Equal.equals": native((_, args) =>
    args.length === 1 ? native((__, [self]) => effectEquals(self, args[0])) : effectEquals(args[0], args[1]),
  ),
  "effect Equal.isEqual": native((_, [value]) => value instanceof Obj && has(value, EFFECT_EQUALS)),
  "effect Predicate.hasProperty": dual((value, key) => value instanceof Obj && has(value, toKey(key)), true),
  "effect Predicate.isTagged": dual(
    (value, tag) => value instanceof Obj && has(value, "_tag") && getValue(value, "_tag") === tag,
    true,
  ),
  "effect Hash.symbol": EFFECT_HASH,
  "effect Hash.hash": effectHash,
  "effect Hash.string": effectHash,
  "effect Hash.number": effectHash,
  "effect Hash.optimize": native((_, [hash]) => hash),
  "effect Hash.random": native((_, [value]) => identityHash(value)),
  "effect Hash.combine": dual((hash, seed) => combine(seed, hash)),
  "effect Hash.cached": dual((_, hash) => hash),
  "effect Hash.array": native((_, [items]) =>
    toList(items).reduce<number>((seed, item) => combine(seed, effectHashOf(force(item))), 1),
  ),
  "effect Hash.structure": native((_, [object]) => hashKeys(object, enumerableNames(object))),
  "effect Hash.structureKeys": native((_, [object, keys]) => hashKeys(object, toList(keys))),
  "effect Function.pipe": lazyNative((_, [start, ...steps]) =>
    steps.reduce((slot, step) => callable(force(step, "call")).call(undefined, [slot]), start),
  ),
  "immutable hash": native((_, [value]) => immutableHashOf(value)),
  "immutable is": native((_, [a, b]) => immutableIs(a, b)),
  "node inherits": native((_, [derived, base]) => {
    setPrototype(instancePrototype(callable(derived)), instancePrototype(callable(base)));
    return undefined;
  }),
};
