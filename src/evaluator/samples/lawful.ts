import type { RelationKind } from "../../conventions/relation-names.js";
import { compareTexts } from "../../utils/text.js";
import { hashText } from "../builtins/libraries.js";
import { spend } from "../runtime/machine.js";
import { ArrayObj, CollectionObj, DateObj } from "../runtime/objects.js";
import { enumerableNames, getValue } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, Obj, type Value } from "../runtime/values.js";
import { currentSandbox } from "./current-sandbox.js";
import { Opaque } from "./opaque.js";
import { recipeKey } from "./address.js";
import { Struct } from "./structs.js";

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
  const place = currentSandbox().origins.get(value)?.parent;
  if (place && (value instanceof Struct || value.proto?.counterpart === undefined)) {
    return `<${recipeKey(place.recipe, place.path)}>`;
  }
  return JSON.stringify(
    enumerableNames(value)
      .sort()
      .map((key) => [key, inner(getValue(value, key))]),
  );
}

/** The answer of a relation that keeps every law, for one whose code cannot be read. */
export function lawfulAnswer(kind: RelationKind, first: Value, second: Value): number | boolean {
  const a = canonicalOf(first);
  if (kind === "hash") return hashText(String(a));
  const b = canonicalOf(second);
  // A date is ordered by its time, and is still not that number.
  const isOneDate =
    first instanceof DateObj !== second instanceof DateObj && (typeof first === "number" || typeof second === "number");
  if (isOneDate && kind.endsWith("equality")) return kind === "inequality";
  const order =
    typeof a === "number" && typeof b === "number" ? Math.sign(a - b) || 0 : compareTexts(sortable(a), sortable(b));
  const answers = {
    comparator: order,
    equality: order === 0,
    inequality: order !== 0,
    lt: order < 0,
    lte: order <= 0,
    gt: order > 0,
    gte: order >= 0,
  };
  return answers[kind];
}

/** Numbers come before everything else. */
function sortable(canonical: string | number): string {
  return typeof canonical === "number" ? "" : canonical;
}
