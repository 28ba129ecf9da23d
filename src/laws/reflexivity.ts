import ts from "typescript";
import { asksForDifference } from "../analysis/conditions.js";
import { declarationOf } from "../analysis/variables.js";
import { scopeOfEqualityName } from "../conventions/relation-names.js";
import { Obj } from "../evaluator/runtime/values.js";
import { isAbsence } from "../evaluator/samples/address.js";
import type { Choice } from "../evaluator/samples/choice.js";
import { constant } from "../evaluator/samples/primitives.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import { foreignValueIn } from "../evaluator/search/foreign-values.js";
import type { Group } from "../evaluator/search/pool.js";
import { choicesReadBy, type Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { comparesByIdentity } from "../model/identity/content-tests.js";
import { measures } from "../model/relations/answers.js";
import { claimOf } from "../model/relations/equalities.js";
import { equalityCallbackOf } from "../model/relations/equality-callbacks.js";
import { meansIdentity } from "../model/values/value-equality.js";
import { isEqualityTest, isJoinedBy } from "../utils/expressions.js";
import { findAll, unwrap } from "../utils/syntax.js";

import { doubtAboutOptOut, doubtAboutRefusal } from "./refusals.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

/** A value that is unequal to itself, or to a twin that is built in the same way. A test for updates may be `never` true. */
export function reflexivity(trial: Trial, triesNaN: boolean): Law<"never" | "itself" | "twin"> {
  const { project, relation, probe: equals, isOwn } = trial;
  const isUnequal = (call: Call): boolean => verdictOf(call) === false && !restsOnGuess(call);
  // A free function may well compare the parts of its operands by identity, as a shallow equality does.
  const wantsEqualTwins = (call: Call): boolean =>
    (relation.form === "member" || scopeOfEqualityName(relation.name)?.isDeep === true || readsOnlyPrimitives(call)) &&
    claimOf(project, relation) !== "update" &&
    !meansIdentity(project, relation) &&
    !comparesByIdentity(project, relation);

  return function* (group) {
    const { samples, isCore } = group;
    if (claimOf(project, relation) === "equivalence") {
      yield* amongHandledKinds(trial, samples);
      if (isCore && relation.form === "free") yield* onForeseenNaN(trial, group);
    }
    const own = samples.filter((sample) => isOwn(sample) && isOrdinary(sample, triesNaN));
    const failing = own.filter((sample) => isUnequal(equals.on(sample)));
    const itselves = failing.map((sample) => equals.onItself(sample));

    // A framework makes a new object of props for each render, so one that is only equal to itself never is.
    const failsAlways = (): boolean =>
      itselves.every(isUnequal) || (comparesProps(trial) && failing.every((each) => !readsParts(equals.on(each))));
    const isNeverTrue = isCore && failing.length === own.length && mustBeTrueForOneOf(own, trial) && failsAlways();
    for (const [index, sample] of failing.entries()) {
      const onItself = itselves[index] as Call;
      const call = isUnequal(onItself) ? onItself : equals.on(sample);
      const kind = isNeverTrue ? "never" : call === onItself ? "itself" : "twin";
      if (kind === "twin" && (hasOwnIdentity(sample) || !wantsEqualTwins(call))) continue;
      const doubt = isNeverTrue ? doubtAboutOptOut(relation) : doubtAboutRefusal(project, relation, call);
      yield { kind, calls: [call], member: call.trace.lackedMember, needsCertainty: true, doubt };
    }
  };
}

/**
 * An equality of any values may leave whole kinds to identity. Once it compares some objects of a kind by their
 * contents, it has to do so for the flat ones of that kind, such as an empty one.
 */
function* amongHandledKinds({ probe: equals }: Trial, samples: readonly Sample[]): Generator<Violation<"twin">> {
  const kindOf = ({ root: { decidedValue } }: Sample): unknown => decidedValue instanceof Obj && decidedValue.proto;
  const objects = samples.filter((sample) => kindOf(sample) && sample.root.takesAnything);
  const handled = new Set(
    objects.filter((sample) => !hasNaN(sample) && verdictOf(equals.on(sample)) === true).map(kindOf),
  );
  for (const sample of objects.filter((each) => handled.has(kindOf(each)))) {
    const call = equals.on(sample);
    const isFlat = [...sample.points.values()].every(({ address, isPrimitive }) => isPrimitive || !address.parent);
    const isForeseen = !hasNaN(sample) || (sample.points.size === 1 && sample.runner.sandbox.learned.seesNaNTest);
    if (verdictOf(call) === false && isFlat && isForeseen) yield { kind: "twin", calls: [call], needsCertainty: true };
  }
}

/** `a !== a && b !== b` says that NaN is meant to equal itself, but an earlier return can come first. */
function* onForeseenNaN({ relation, probe: equals }: Trial, group: Group): Generator<Violation<"itself">> {
  const parameterIn = (side: ts.Expression): ts.Node | undefined => {
    const name = unwrap(side);
    return relation.fn.parameters.find((each) => ts.isIdentifier(name) && declarationOf(name) === each);
  };
  const isNaNTest = (node: ts.Node): boolean => {
    const [left, right] =
      isEqualityTest(node) && asksForDifference(node) ? [node.left, node.right].map(parameterIn) : [];
    return left !== undefined && left === right;
  };
  const testsBoth = (node: ts.Node): boolean =>
    isJoinedBy(node, ts.SyntaxKind.AmpersandAmpersandToken) && [node.left, node.right].map(unwrap).every(isNaNTest);
  if (findAll(relation.fn, testsBoth).length === 0) return;
  const call = equals.onItself(foreignValueIn(group, constant(NaN)));
  if (verdictOf(call) === false) yield { kind: "itself", calls: [call], needsCertainty: true };
}

/** A test that claims less than equivalence may refuse some equal values, but not all, unless it asks which is greater. */
function mustBeTrueForOneOf(samples: readonly Sample[], { project, relation }: Trial): boolean {
  const claim = claimOf(project, relation);
  // A class without data is a type that any object has, so its own instances tell nothing.
  const hasData = (sample: Sample): boolean => !sample.owner || sample.points.size > 1;
  const isTelling = claim === "update" || ((claim === "likeness" || claim === "duplicate") && samples.some(hasData));
  return isTelling && findAll(relation.fn, measures).length === 0;
}

function comparesProps({ project, relation }: Trial): boolean {
  return equalityCallbackOf(project, relation.fn)?.compares === "props";
}

function readsParts(call: Call): boolean {
  return choicesReadBy(call).some(({ address }) => address.parent);
}

/** Not absent, not of a kind that an untyped function may well refuse, and without a NaN that only a test brought in. */
function isOrdinary(sample: Sample, triesNaN: boolean): boolean {
  const { root, runner } = sample;
  const { typeTests, classTests } = runner.sandbox.shapeOf(root.address);
  const mayBeRefused = root.takesAnything || (root.isPrimitive && (typeTests.size > 0 || classTests.length > 0));

  return !isAbsence(root.option) && !mayBeRefused && (triesNaN || !hasNaN(sample));
}

function hasNaN(sample: Sample): boolean {
  return sample.chooses(({ id, owner }) => id.includes(String(NaN)) && !owner);
}

/** Its constructor draws a serial number, a random id, a symbol or the time, so no twin is meant to be equal. */
function hasOwnIdentity({ root: { making } }: Sample): boolean {
  return making !== undefined && (making.isRandom || making.readsClock || making.drawsIdentity);
}

/** Then no part can have been compared by identity. */
function readsOnlyPrimitives(call: Call): boolean {
  const parts = choicesReadBy(call).filter(({ address }) => address.parent);
  return parts.length > 0 && parts.every(({ isPrimitive }) => isPrimitive) && !call.operands[0]?.owner;
}

/** Whether the answer says more about a value that was made up than about the code. */
function restsOnGuess(call: Call): boolean {
  const { isGuessed, missed, inheritedUnknowns } = call.trace;
  const choices = choicesReadBy(call);
  // An equality that consults state around it, such as a table of results, says what that state says.
  if (choices.some(({ address }) => address.isContext)) return true;
  // Untyped code that finds a field missing or of another kind may be refusing a foreign object, not one of its own.
  const isOdd = call.operands.some((each) => each.chooses(isAbsence)) || choices.some(isWildGuess);
  return isGuessed && (missed || isOdd || inheritedUnknowns.length > 0);
}

/** An operand that nothing describes is guessed to be a number, as behind a guard that the search cannot read. */
function isWildGuess({ address, isPrimitive, takesAnything }: Choice): boolean {
  const { uses, constants, absences } = address.sandbox.shapeOf(address);
  const isUndescribed = isPrimitive && !address.parent && uses.size === 0 && constants.length === absences.length;
  return takesAnything || isUndescribed;
}
