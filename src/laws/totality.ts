import { isAbsence } from "../evaluator/samples/address.js";
import { Probe, type Call } from "../evaluator/search/probe.js";
import { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { bareImplementation, lookAlikeOf, foreignValueIn, FOREIGN_VALUES } from "../evaluator/search/foreign-values.js";
import { admitsAbsence, castsUnchecked } from "../model/relations/intent.js";
import { admittedForeignValuesOf } from "../model/relations/relatives.js";
import type { Trial } from "./trial.js";
import { orderedPairsOf, verdictOf } from "./verdicts.js";

/** An equality answers for every argument that its signature admits, and says no to one of another type. */
export function totality(trial: Trial): Law<"throws" | "lookAlike"> {
  const { project, relation, probe: equals, isOwn } = trial;
  const isOutOfRange = (sample: Sample): boolean =>
    isAbsence(sample.root.option) ? !admitsAbsence(relation) : isBrokenByNumbers(equals, sample);
  return function* (group) {
    const [plainest] = group.samples.filter(isOwn);
    // One that always throws stands for an abstract method.
    if (!plainest || equals.on(plainest).outcome !== "returned") return;

    if (group.isCore && relation.form === "member") {
      const { kinds, contract } = admittedForeignValuesOf(project, relation);
      const foreignValues = [
        ...kinds.map((kind) => FOREIGN_VALUES[kind]),
        ...(contract ? [bareImplementation(contract)] : []),
      ];
      for (const call of foreignValues.map((option) => equals.on(plainest, foreignValueIn(group, option)))) {
        if (call.outcome === "threw") yield { kind: "throws", calls: [call], needsCertainty: true };
      }
      if (kinds.includes("object") && castsUnchecked(relation)) {
        const call = equals.on(plainest, foreignValueIn(group, lookAlikeOf(plainest)));
        if (verdictOf(call) === true) yield { kind: "lookAlike", calls: [call] };
      }
    }
    for (const [a, b] of orderedPairsOf(group.samples)) {
      const call = equals.on(a, b);
      if (call.outcome !== "threw" || !isOwn(a) || [a, b].some(isOutOfRange)) continue;
      if (isUnintended(call, equals.on(b, a)) || assertsWhatOnlyOneHas(call))
        yield { kind: "throws", calls: [call], needsCertainty: true };
    }
  };
}

/** It throws on its own twin, and only a number sets it apart from the plainest value, as an unlisted mode does. */
function isBrokenByNumbers(equals: Probe, sample: Sample): boolean {
  const differsOtherwise = sample.chooses(({ id, isArbitrary }) => !isArbitrary || Number.isNaN(Number(id)));
  return sample.recipe.size > 0 && !differsOtherwise && equals.on(sample).outcome === "threw";
}

/** A `throw` for two values of one type, as for amounts in two currencies, is a decision. */
function isUnintended({ operands: [a, b], isAccident, trace }: Call, reverse: Call): boolean {
  // A read past the end of a list shows unrealistic data, unless the other direction has just accepted that data.
  if (isAccident && !trace.isDoubtful && a !== b && verdictOf(reverse) === true) return true;
  if (trace.isGuessed) return false;
  const isSibling = a?.owner !== undefined && b?.owner !== undefined && a.owner !== b.owner;
  // An assertion does not excuse a throw on the very `null` that the signature admits.
  const isAbsent = [a, b].some((each) => each && isAbsence(each.root.option));
  const isRealistic = !trace.isDoubtful && !trace.missed;
  return isSibling || (isAccident && (isAbsent || isRealistic));
}

/** Each operand is fine beside its twin, so the failed `!` is no fact about one value: it takes the two to be alike. */
function assertsWhatOnlyOneHas({ probe, operands, trace }: Call): boolean {
  // Callers often know that two lists have one length.
  const isPlain = (sample: Sample): boolean => !sample.chooses(({ family }) => family === "array");
  const isFine = (sample: Sample): boolean => isPlain(sample) && verdictOf(probe.on(sample)) === true;
  return trace.failsAssertion && !trace.isGuessed && operands.every(isFine);
}
