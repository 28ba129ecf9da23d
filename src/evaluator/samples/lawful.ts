import type { RelationKind } from "../../conventions/relation-names.js";
import { compareTexts } from "../../utils/text.js";
import { hashText } from "../builtins/libraries.js";
import { DateObj } from "../runtime/objects.js";
import type { Value } from "../runtime/values.js";
import { canonicalOf } from "./canonical.js";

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
