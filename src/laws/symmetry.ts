import type { Law } from "../evaluator/search/search.js";
import type { Trial } from "./trial.js";
import { orderedPairsOf, verdictOf } from "./verdicts.js";

/**
 * Two values that `equals` judges differently in the two directions.
 * Between a class and its base the fault is the subclass's; between other classes, that of the one that says yes.
 */
export function symmetry({ probe: equals, isOwn, isOwnOrInherited }: Trial): Law<"asymmetric"> {
  return function* ({ samples }) {
    for (const [a, b] of orderedPairsOf(samples)) {
      if (verdictOf(equals.on(a, b)) !== true || verdictOf(equals.on(b, a)) !== false) continue;
      if (isOwn(a) || (isOwn(b) && isOwnOrInherited(a))) {
        yield { kind: "asymmetric", calls: [equals.on(a, b), equals.on(b, a)] };
      }
    }
  };
}
