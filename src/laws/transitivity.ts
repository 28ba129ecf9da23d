import { isNullish } from "../evaluator/runtime/properties.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";

import { differencesAmong, isMatterOfDegree, runsCodeWith, samplesIn } from "./differences.js";
import { crossMultiplies } from "./fractions.js";
import type { Trial } from "./trial.js";
import { chainsOf, verdictOf } from "./verdicts.js";

type Cause = "intransitive" | "tolerance" | "wildcard" | "zeroDenominator";

/**
 * a = b and b = c, each in both directions, but a ≠ c.
 * Among unrelated classes the fault is that of the one in the middle, which accepts both.
 */
export function transitivity({ probe: equals, isOwn, isOwnOrInherited }: Trial): Law<Cause> {
  const areEqual = (a: Sample, b: Sample): boolean =>
    verdictOf(equals.on(a, b)) === true && verdictOf(equals.on(b, a)) === true;
  // Where a value is unequal even to its twin, the fault is one of reflexivity.
  const differ = (a: Sample, c: Sample): boolean =>
    verdictOf(equals.on(a, c)) === false && verdictOf(equals.on(a)) !== false;
  return function* ({ samples }) {
    for (const [a, b, c] of chainsOf(samples, areEqual, differ)) {
      if (!isOwn(b) && !(isOwn(a) && isOwnOrInherited(b))) continue;
      const calls = [equals.on(a, b), equals.on(b, c), equals.on(a, c)] as const;
      yield { ...causeOf(calls, b), calls };
    }
  };
}

function causeOf(calls: readonly [Call, Call, Call], middle: Sample): Omit<Violation<Cause>, "calls"> {
  const inMiddle = differencesAmong(samplesIn(calls)).flatMap((choices) =>
    choices.filter(({ address }) => address.recipe === middle.recipe),
  );
  const zeros = inMiddle.filter(({ decidedValue }) => decidedValue === 0 || decidedValue === 0n);
  if (zeros.length > 0 && runsCodeWith(calls[0], crossMultiplies))
    return { kind: "zeroDenominator", doubt: { unless: "no denominator is ever 0" } };
  if (isMatterOfDegree(calls)) return { kind: "tolerance" };
  const missing = inMiddle.find(({ isPrimitive, decidedValue }) => isPrimitive && isNullish(decidedValue));
  const member = missing?.address.name;
  return { kind: member ? "wildcard" : "intransitive", member };
}
