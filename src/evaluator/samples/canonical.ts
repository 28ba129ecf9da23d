import { getOrCreate } from "../../utils/caches.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, CollectionObj, DateObj } from "../runtime/objects.js";
import { enumerableNames, getValue } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, Obj, type Value } from "../runtime/values.js";
import { recipeKey } from "./address.js";
import { currentSandbox } from "./current-sandbox.js";
import { Opaque } from "./opaque.js";

const DEEPEST = 5;

/** A primitive that is the same for values that are built alike. */
export function canonicalOf(value: Value, depth: number = 0): string | number {
  spend();
  if (typeof value === "number") return Number.isNaN(value) ? "NaN" : value + 0;
  if (typeof value === "bigint") return Number(value);
  if (!(value instanceof Obj)) return typeof value === "string" ? `"${value}` : String(value);
  if (value instanceof Opaque) return value.rank;
  if (value instanceof DateObj) return canonicalOf(value.time);
  if (depth > DEEPEST) giveUp("a deep value given to a function without a body");

  const inner = (part: Value): string | number => canonicalOf(part, depth + 1);
  if (value instanceof ArrayObj) return JSON.stringify(value.items.map((item) => inner(force(item))));
  if (value instanceof CollectionObj) {
    return JSON.stringify([...value.entries].map(([key, slot]) => [inner(key), inner(force(slot))]).sort());
  }
  // Its recipe tells a made-up object from others without deciding fields that nothing reads.
  const origin = currentSandbox().origins.get(value);
  const place = origin?.parent;
  if (place && (origin.isRecord || value.proto?.counterpart === undefined)) {
    return `<${recipeKey(place.recipe, place.path)}>`;
  }
  return JSON.stringify(
    enumerableNames(value)
      .sort()
      .map((key) => [key, inner(getValue(value, key))]),
  );
}

const RANKS = {};

/** A number that stands for a list of arguments: the same for equal lists, and in their order where that is plain. */
export function rankOf(args: readonly Value[]): number {
  const [only, ...others] = args.map((arg) => canonicalOf(arg));
  if (others.length === 0 && typeof only === "number") return only;
  const table = getOrCreate(machine.outer, RANKS, () => new Obj(null)) as Obj;
  return getOrCreate(table.props, JSON.stringify([only, ...others]), () => table.props.size + 1) as number;
}
