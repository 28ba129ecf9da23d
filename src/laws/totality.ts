import { constructorBodyOf } from "../analysis/classes/owners.js";
import { directSubtypesOf } from "../analysis/classes/subtypes.js";
import { isNullish } from "../evaluator/runtime/properties.js";
import { isAbsence } from "../evaluator/samples/address.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import { choicesReadBy, type Call, type Probe } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { asksAboutOperand, operandUsesOf } from "../model/relations/operand-checks.js";
import type { Doubt } from "../utils/findings.js";
import { annotationOf, parametersOf } from "../utils/syntax.js";
import { isInstantiated } from "./reach.js";
import type { Trial } from "./trial.js";
import { orderedPairsOf, verdictOf } from "./verdicts.js";

type Kind = "throws" | "absentField" | "alwaysThrows" | "endless";

/** An equality answers for every pair of the values that it is meant for. */
export function totality(trial: Trial): Law<Kind> {
  const { probe: equals, isOwn } = trial;
  const isOutOfRange = (sample: Sample): boolean =>
    isAbsence(sample.root.option) ? !admitsAbsence(trial) : isBrokenByNumbers(equals, sample);
  return function* ({ samples, isCore }) {
    const own = samples.filter(isOwn);
    const [plainest] = own;
    if (!plainest) return;
    for (const call of own.map((sample) => equals.on(sample))) {
      if (neverEnds(call) && isRealistic(call)) yield { kind: "endless", calls: [call], needsCertainty: true };
      yield* failuresOnAbsentField(call, own);
    }
    const onTwin = equals.on(plainest);
    if (onTwin.outcome !== "returned") {
      if (isCore && mustThrow(onTwin, own))
        yield { kind: "alwaysThrows", calls: [onTwin], needsCertainty: true, doubt: doubtAboutLack(trial, onTwin) };
      return;
    }
    for (const [a, b] of orderedPairsOf(samples)) {
      const call = equals.on(a, b);
      if (call.outcome !== "threw" || !isOwn(a) || [a, b].some(isOutOfRange)) continue;
      if (neverEnds(call) && isRealistic(call)) yield { kind: "endless", calls: [call], needsCertainty: true };
      else if (isUnintended(call, equals.on(b, a)) || assertsWhatOnlyOneHas(call))
        yield { kind: "throws", calls: [call], needsCertainty: true };
    }
  };
}

/** `this.email!.trim()`, on a value that was made without its optional `email`. */
function* failuresOnAbsentField(onTwin: Call, own: readonly Sample[]): Generator<Violation<Kind>> {
  const { outcome, isAccident, trace, probe, operands } = onTwin;
  if (outcome !== "threw" || !isAccident || !trace.failsAssertion || trace.isGuessed) return;
  const [sample] = operands;
  const parts = [...(sample?.points.values() ?? [])].filter(({ address }) => address.parent);
  const field = parts.findLast(({ isPrimitive, decidedValue }) => isPrimitive && isNullish(decidedValue));
  if (!sample || !field) return;
  const { name, path } = field.address;
  const answered = own.filter((each) => verdictOf(probe.on(each)) === true);

  // Where other data decides whether the field is read, it may also say whether the field is there.
  const isConditional = answered.some(
    ({ points, reads }) => !points.has(path) || (!reads.has(path) && sample.reads.has(path)),
  );
  const doubt = isConditional ? { unless: `\`${name}\` is always there when it is read` } : undefined;
  yield { kind: "absentField", calls: [onTwin], member: name, needsCertainty: true, doubt };
}

/** The language throws on two equal values, whichever they are. A `throw` statement would stand for an abstract method. */
function mustThrow(onTwin: Call, own: readonly Sample[]): boolean {
  const { outcome, isAccident, trace, probe } = onTwin;
  if (outcome !== "threw" || !isAccident || !isRealistic(onTwin)) return false;
  // A value of a guessed shape can fail for that reason alone.
  const mayBeMisguessed =
    trace.isGuessed && choicesReadBy(onTwin).some(({ option, isPrimitive }) => !option.owner && !isPrimitive);
  if (mayBeMisguessed && trace.lackedMember === undefined) return false;
  // An answer that a made-up function gave does not show that a real value gets one.
  return own
    .map((sample) => probe.on(sample))
    .every((call) => verdictOf(call) !== true || call.trace.unknowns.length > 0);
}

function isRealistic({ trace }: Call): boolean {
  return !trace.missed && !trace.isDoubtful;
}

function neverEnds({ outcome, trace }: Call): boolean {
  return outcome === "threw" && trace.isEndless;
}

/** A base class can call what only its subclasses have. */
function doubtAboutLack({ project }: Trial, { trace, operands }: Call): Doubt | undefined {
  const owner = operands[0]?.owner;
  if (trace.lackedMember === undefined || !owner || isInstantiated(project, owner)) return undefined;
  const isBase = !constructorBodyOf(owner) || directSubtypesOf(project, owner).length > 0;
  return isBase ? { unless: `a subclass or a mixin supplies \`${trace.lackedMember}\`` } : undefined;
}

/** A function without types promises to take `null` only if it asks itself what kind of value it has. */
function admitsAbsence({ project, relation }: Trial): boolean {
  return parametersOf(relation.fn).some(
    (parameter) =>
      annotationOf(parameter) ?? parameter.questionToken ?? operandUsesOf(project, parameter).some(asksAboutOperand),
  );
}

/** It throws on its own twin, and only a number sets it apart from the plainest value, as an unlisted mode does. */
function isBrokenByNumbers(equals: Probe, sample: Sample): boolean {
  const differsOtherwise = sample.chooses(({ id, isArbitrary }) => !isArbitrary || Number.isNaN(Number(id)));
  return sample.recipe.size > 0 && !differsOtherwise && equals.on(sample).outcome === "threw";
}

/** A `throw` for two values of one type, as for amounts in two currencies, is a decision. */
function isUnintended(call: Call, reverse: Call): boolean {
  const { operands, isAccident, trace } = call;
  const [a, b] = operands;
  // A read past the end of a list shows unrealistic data, unless the other direction has just accepted that data.
  if (isAccident && !trace.isDoubtful && a !== b && verdictOf(reverse) === true) return true;
  if (trace.isGuessed) return false;
  const isSibling = a?.owner !== undefined && b?.owner !== undefined && a.owner !== b.owner;
  // An assertion does not excuse a throw on the very `null` that the signature admits.
  const isAbsent = [a, b].some((each) => each && isAbsence(each.root.option));
  return isSibling || (isAccident && (isAbsent || isRealistic(call)));
}

/** Each operand is fine beside its twin, so the failed `!` is no fact about one value: it takes the two to be alike. */
function assertsWhatOnlyOneHas({ probe, operands, trace }: Call): boolean {
  // Callers often know that two lists have one length.
  const isPlain = (sample: Sample): boolean => !sample.chooses(({ family }) => family === "array");
  const isFine = (sample: Sample): boolean => isPlain(sample) && verdictOf(probe.on(sample)) === true;
  return trace.failsAssertion && !trace.isGuessed && operands.every(isFine);
}
