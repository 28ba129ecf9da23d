import { getOrCreate } from "../../utils/project.js";
import { toNumber, toText } from "../runtime/conversions.js";
import { toList } from "../runtime/iteration.js";
import { machine } from "../runtime/machine.js";
import { DateObj } from "../runtime/objects.js";
import { callable, enumerableNames, getValue, invoke, methodOf, setPrototype } from "../runtime/properties.js";
import { instancePrototype } from "../runtime/properties.js";
import { Fn, force, Obj, type Key, type Slot, type Value } from "../runtime/values.js";
import { lazyNative, native } from "./define.js";

// Models of library functions that hashes and equalities are built from. They agree with the libraries on which
// values get one hash, not on the numbers.

export function hashText(text: string): number {
  let hash = 17;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 1_000_003) + text.charCodeAt(index)) | 0;
  return hash;
}

interface Protocol {
  readonly equals: Key;
  readonly hash: Key;
}

const EFFECT: Protocol = { equals: Symbol.for("effect/Equal"), hash: Symbol.for("effect/Hash") };
const IMMUTABLE: Protocol = { equals: "equals", hash: "hashCode" };

function hashOf(protocol: Protocol, value: Value): number {
  if (!(value instanceof Obj)) return hashText(`${typeof value} ${String(value)}`);
  if (value instanceof DateObj) return hashOf(protocol, value.time);
  return methodOf(value, protocol.hash) ? toNumber(force(invoke(value, protocol.hash))) : identityHash(value);
}

function identityHash(value: Value): number {
  return value instanceof Obj ? (getOrCreate(machine.outer, value, () => machine.outer.size) as number) : 0;
}

function areEqual(protocol: Protocol, a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a instanceof DateObj && b instanceof DateObj) return a.time === b.time;
  const isValue = (value: Value): boolean => !!methodOf(value, protocol.equals) && !!methodOf(value, protocol.hash);
  return isValue(a) && isValue(b) && Boolean(force(invoke(a, protocol.equals, [b])));
}

function combine(seed: Value, hash: Value): number {
  return Math.imul(toNumber(seed), 61) ^ toNumber(hash);
}

/** A function that Effect lets one call with all its arguments, or with the last of them saved for a `pipe`. */
function dual(apply: (first: Value, second: Value) => Slot): Fn {
  return native((_, args) =>
    args.length > 1 ? apply(args[0], args[1]) : native((__, [last]) => apply(args[0], last)),
  );
}

function hashKeys(object: Value, keys: readonly Slot[]): number {
  const hashes = keys
    .map((key) => toText(force(key)))
    .map((key) => combine(hashText(key), hashOf(EFFECT, getValue(object, key))));
  return hashes.reduce((total, hash) => total ^ hash, 0);
}

const effectHash = native((_, [value]) => hashOf(EFFECT, value));

/** By package, module file (where a name alone is ambiguous) and export. */
export const LIBRARY_MEMBERS: Readonly<Record<string, Slot>> = {
  "effect Equal.symbol": EFFECT.equals,
  "effect Equal.equals": dual((a, b) => areEqual(EFFECT, a, b)),
  "effect Hash.symbol": EFFECT.hash,
  "effect Hash.hash": effectHash,
  "effect Hash.string": effectHash,
  "effect Hash.number": effectHash,
  "effect Hash.optimize": native((_, [hash]) => hash),
  "effect Hash.random": native((_, [value]) => identityHash(value)),
  "effect Hash.combine": dual((hash, seed) => combine(seed, hash)),
  "effect Hash.cached": dual((_, hash) => hash),
  "effect Hash.array": native((_, [items]) =>
    toList(items).reduce<number>((seed, item) => combine(seed, hashOf(EFFECT, force(item))), 1),
  ),
  "effect Hash.structure": native((_, [object]) => hashKeys(object, enumerableNames(object))),
  "effect Hash.structureKeys": native((_, [object, keys]) => hashKeys(object, toList(keys))),
  "effect Function.pipe": lazyNative((_, [start, ...steps]) =>
    steps.reduce((slot, step) => callable(force(step, "call")).call(undefined, [slot]), start),
  ),
  "immutable hash": native((_, [value]) => hashOf(IMMUTABLE, value)),
  "immutable is": native((_, [a, b]) => Object.is(a, b) || areEqual(IMMUTABLE, a, b)),
  "node inherits": native((_, [derived, base]) => {
    setPrototype(instancePrototype(callable(derived)), instancePrototype(callable(base)));
    return undefined;
  }),
};
