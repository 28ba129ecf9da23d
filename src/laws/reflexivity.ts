import { Choice } from "../evaluator/samples/choice.js";
import { isAbsence } from "../evaluator/samples/address.js";
import { choicesReadBy, type Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import {
  comparesViewsOfOneArray,
  fallsBackOnIdentity,
  guardsAgainstBlanks,
  promisesEquivalence,
  refusesBlank,
  testsValidity,
  validatesText,
} from "../model/relations/intent.js";
import type { Relation } from "../model/relations/relations.js";
import { meansIdentity } from "../model/values/value-equality.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

/** A value that is unequal to itself, or to a twin built from the same arguments. */
export function reflexivity(
  { project, relation, probe: equals, isOwn }: Trial,
  triesNaN: boolean,
): Law<"itself" | "twin"> {
  const isUnequal = (call: Call): boolean =>
    verdictOf(call) === false &&
    !restsOnGuess(relation, call) &&
    !readsSurroundings(call) &&
    !refusesMalformedText(relation, call);
  const wantsEqualTwins = (): boolean =>
    (relation.form === "member" || /deep/i.test(relation.name)) &&
    !meansIdentity(project, relation) &&
    !fallsBackOnIdentity(relation) &&
    !comparesViewsOfOneArray(relation);

  return function* ({ samples }) {
    const failing = samples.filter(
      (sample) => isOwn(sample) && isUnequal(equals.on(sample)) && isOrdinary(sample, triesNaN),
    );
    // Code that tests for invalid values and calls them unequal means it.
    if (failing.length === 0 || !promisesEquivalence(relation) || testsValidity(relation)) return;
    for (const sample of failing) {
      const onItself = equals.onItself(sample);
      if (isUnequal(onItself)) yield { kind: "itself", calls: [onItself], needsCertainty: true };
      else if (wantsEqualTwins() && !hasOwnIdentity(sample))
        yield { kind: "twin", calls: [equals.on(sample)], needsCertainty: true };
    }
  };
}

/** Not absent, not of a kind that an untyped function may well refuse, and without a NaN that only a test brought in. */
function isOrdinary(sample: Sample, triesNaN: boolean): boolean {
  const { root, runner } = sample;
  const { typeTests, classTest } = runner.sandbox.shapeOf(root.address);
  const mayBeRefused = root.takesAnything || (root.isPrimitive && (typeTests.size > 0 || classTest !== undefined));
  // A test for a missing text takes an empty one for missing too.
  const isMissing = isAbsence(root.option) || (root.option.id === '""' && root.options.some(isAbsence));
  const hasNaN = sample.chooses(({ id, owner }) => id.includes("NaN") && !owner);
  return !isMissing && !mayBeRefused && (triesNaN || !hasNaN);
}

/** Its constructor draws a serial number, a random id, a symbol or the time, so no twin is meant to be equal. */
function hasOwnIdentity({ root: { making } }: Sample): boolean {
  return making !== undefined && (making.isRandom || making.readsClock || making.drawsIdentity);
}

/** Untyped code that finds a field missing or of another kind may be refusing a foreign object, not one of its own. */
function restsOnGuess(relation: Relation, call: Call): boolean {
  const { isGuessed, missed, inheritedUnknowns } = call.trace;
  const isOdd =
    call.operands.some((each) => each.chooses(isAbsence)) ||
    choicesReadBy(call).some(
      (each) =>
        each.takesAnything ||
        isUnexplainedPrimitive(each) ||
        isBlankEntry(each) ||
        (each.option.id === "false" && refusesBlank(relation, each.address.name)),
    );
  return isGuessed && (missed || isOdd || inheritedUnknowns.length > 0);
}

/** A whole operand is guessed to be a number when nothing shows what it is, as behind a guard that the search cannot read. */
function isUnexplainedPrimitive({ address, isPrimitive }: Choice): boolean {
  const { uses, constants, absences } = address.sandbox.shapeOf(address);
  return isPrimitive && !address.parent && uses.size === 0 && constants.length === absences.length;
}

/** An entry that is only tested is guessed to be a flag, although it may be an object that must be there. */
function isBlankEntry({ address, option }: Choice): boolean {
  return /(\[\]|\/\d+)$/.test(address.shapePath) && option.id === "false";
}

function refusesMalformedText(relation: Relation, { operands: [a], trace }: Call): boolean {
  const text = a?.root.decidedValue;
  if (text === "" && guardsAgainstBlanks(relation)) return true;
  return typeof text === "string" && [...(trace.callees ?? [])].some(validatesText);
}

/** An equality that consults made-up state around it, such as a table of results, says what that state says. */
function readsSurroundings(call: Call): boolean {
  return choicesReadBy(call).some(({ address }) => address.isContext);
}
