import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { declaredNameOf } from "../analysis/classes/owners.js";
import { placeOf } from "../analysis/places.js";
import { declaresApproximation } from "../conventions/relation-names.js";
import { isTestCode } from "../conventions/test-code.js";
import { isNullish } from "../evaluator/runtime/properties.js";
import type { Choice } from "../evaluator/samples/choice.js";
import type { Counterexample, Violation } from "../evaluator/search/counterexample.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Law } from "../evaluator/search/search.js";
import { claimOf, equalityOf } from "../model/relations/equalities.js";
import type { Relation } from "../model/relations/relations.js";
import { isExported } from "../model/visibility.js";
import { callsWithin, inputsOf } from "../utils/expressions.js";
import type { Doubt } from "../utils/findings.js";
import type { Project } from "../utils/project.js";
import { functionOf } from "../utils/symbols.js";
import { isInJavaScript, nameText, type FunctionWithBody } from "../utils/syntax.js";
import { isMatterOfDegree, samplesIn } from "./differences.js";
import { doubtAboutReach } from "./reach.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

const UNLESS = {
  duplicate: "no three such items are ever in one list",
  likeness: "it asks how two values are related, and not whether they are equal",
  kind: "it asks whether one value is a kind of the other",
  update: "it is meant to force or to skip an update in that case",
  comparison: "it asks something other than whether two values are equal",
  match: "the items of the two lists play different roles",
  nearness: "values that are merely close are meant to match",
} as const;

/** The calls in a counterexample to transitivity. */
const CHAIN = 3;

const IN_TESTS: Doubt = { unless: "no test gives it such values" };

/** The same law, with a doubt on each violation that may be meant or whose values may not arrive. */
export function withDoubts<Kind extends string>(trial: Trial, law: Law<Kind>): Law<Kind> {
  return function* (group) {
    for (const violation of law(group)) {
      const doubt =
        violation.doubt ??
        doubtAboutClaim(trial, violation) ??
        doubtAboutOperands(trial, violation) ??
        doubtAboutReach(trial.project, trial.relation, samplesIn(violation.calls));
      yield { ...violation, doubt };
    }
  };
}

/** A function that claims less than equivalence is held only to what no use of it could want. */
function doubtAboutClaim({ project, relation, probe }: Trial, { kind, calls }: Violation): Doubt | undefined {
  if (kind === "never" || calls.some(({ outcome }) => outcome === "threw")) return undefined;
  const claim = claimOf(project, relation);
  if (claim === "equivalence") return undefined;
  // Duplicates are often told by nearness, or by whichever of several keys both items have.
  if (claim === "duplicate") {
    if (calls.length === CHAIN) return { unless: UNLESS.duplicate };
    return isMatterOfDegree(calls) ? { unless: UNLESS.nearness } : undefined;
  }
  const samples = samplesIn(calls);
  const isOneSided = kind === "asymmetric" && samples.every((sample) => verdictOf(probe.onItself(sample)) === true);
  if (isOneSided && (claim === "likeness" || claim === "comparison") && !isMatterOfDegree(calls)) return undefined;
  // Nobody means to skip the update that adds an item.
  if (isOneSided && claim === "update" && samples.some(({ resized }) => resized.length > 0)) return undefined;
  return { unless: UNLESS[claim] };
}

function doubtAboutOperands({ project, relation }: Trial, { kind, calls }: Violation): Doubt | undefined {
  const [{ operands, outcome, trace }] = calls as [Call];
  const [first, second] = operands.map(({ root }) => root) as [Choice, Choice];
  // `amount.eq(5)` is a convenience, which the other order cannot have.
  const acceptsPlainValue = !first.isPrimitive && second.isPrimitive && !isNullish(second.decidedValue);
  if (kind === "asymmetric" && acceptsPlainValue && !first.takesAnything && !trace.isGuessed)
    return { unless: "a plain value only ever comes second" };

  // Where the compiler does not check it, `?` is put on many fields that are always there.
  const isChecked = tsutils.isStrictCompilerOptionEnabled(project.program.getCompilerOptions(), "strictNullChecks");
  if (outcome !== "threw" || isChecked || trace.failsAssertion || isInJavaScript(relation.fn)) return undefined;
  const parts = samplesIn(calls).flatMap(({ points }) => [...points.values()]);
  const absent = parts.filter(({ isPrimitive, decidedValue }) => isPrimitive && isNullish(decidedValue));
  const isDeep = absent.length > 0 && absent.every(({ address }) => address.nesting > 1);
  return isDeep ? { unless: "the optional fields of its parts are always there" } : undefined;
}

/** Why a counterexample that holds may be no bug, whichever values it has. */
export function doubtAboutEquality(project: Project, relation: Relation, found: Counterexample): Doubt | undefined {
  if (servesOnlyTests(project, relation)) return IN_TESTS;
  return found.kind === "tolerance" && wrapsTestOfNearness(project, relation) ? { unless: UNLESS.nearness } : undefined;
}

/** The same for a field that is compared by identity. `isSameSource` may well ask for one and the same list. */
export function doubtAboutFieldTest(project: Project, relation: Relation): Doubt | undefined {
  if (servesOnlyTests(project, relation)) return IN_TESTS;
  const claim = claimOf(project, relation);
  return relation.doubt ?? (claim === "equivalence" || claim === "duplicate" ? undefined : { unless: UNLESS[claim] });
}

/** A function that test code exports is a helper for tests that are not in view. */
function servesOnlyTests({ program }: Project, { fn, owner }: Relation): boolean {
  return isTestCode(program, fn) && (owner !== undefined || !ts.isFunctionDeclaration(fn) || !isExported(fn));
}

/** It hands its two operands as they are to a function that says that it is approximate. */
function wrapsTestOfNearness(project: Project, { fn }: Relation): boolean {
  const isWhole = (input: ts.Expression): boolean => placeOf(project, input)?.path.length === 0;
  const isApproximate = (callee: FunctionWithBody): boolean =>
    [declaredNameOf(callee) ?? "", ...callee.parameters.map(({ name }) => nameText(name))].some(
      declaresApproximation,
    ) || equalityOf(project, callee)?.doubt !== undefined;
  return callsWithin(fn).some((call) => {
    const callee = inputsOf(call).filter(isWhole).length > 1 && functionOf(project.checker, call.expression);
    return callee && callee !== fn && isApproximate(callee);
  });
}
