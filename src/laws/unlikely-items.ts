import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { comparesFixedShapes } from "../model/relations/intent.js";
import type { Relation } from "../model/relations/relations.js";

/** The same law, without the violations that need lists of two lengths where the relation's name rules those out. */
export function amongLikelyShapes<Kind extends string>(relation: Relation, law: Law<Kind>): Law<Kind> {
  return comparesFixedShapes(relation) ? without(law, (items) => items.some(({ resized }) => resized.length > 0)) : law;
}

function without<Kind extends string>(law: Law<Kind>, isRuledOut: (items: readonly Sample[]) => boolean): Law<Kind> {
  return function* (group) {
    for (const violation of law(group)) {
      const items = [
        ...new Set(violation.calls.flatMap(({ operands }) => operands.map((each) => each.original ?? each))),
      ];
      if (!isRuledOut(items)) yield violation;
    }
  };
}
