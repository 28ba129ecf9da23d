import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import type { Trial } from "./trial.js";
import { chainsOf, verdictOf } from "./verdicts.js";

/**
 * a = b and b = c, each in both directions, but a ≠ c.
 * Among unrelated classes the fault is that of the one in the middle, which accepts both.
 */
export function transitivity({ probe: equals, isOwn, isOwnOrInherited }: Trial): Law<"intransitive"> {
  const areEqual = (a: Sample, b: Sample): boolean =>
    verdictOf(equals.on(a, b)) === true && verdictOf(equals.on(b, a)) === true;
  const differ = (a: Sample, c: Sample): boolean => verdictOf(equals.on(a, c)) === false;
  return function* ({ samples }) {
    for (const [a, b, c] of chainsOf(samples, areEqual, differ)) {
      if (isOwn(b) || (isOwn(a) && isOwnOrInherited(b))) {
        yield { kind: "intransitive", calls: [equals.on(a, b), equals.on(b, c), equals.on(a, c)] };
      }
    }
  };
}
