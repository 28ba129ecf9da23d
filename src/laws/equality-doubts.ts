import ts from "typescript";
import { callersOf } from "../analysis/callers.js";
import { declaredNameOf } from "../analysis/classes/owners.js";
import { placeOf } from "../analysis/places.js";
import { asksForSameThing, declaresApproximation } from "../conventions/relation-names.js";
import { isTestCode } from "../conventions/test-code.js";
import { isNullish } from "../evaluator/runtime/properties.js";

import type { Counterexample, Violation } from "../evaluator/search/counterexample.js";

import type { Law } from "../evaluator/search/search.js";
import { measures } from "../model/relations/answers.js";
import { claimOf, equalityOf } from "../model/relations/equalities.js";
import type { Relation } from "../model/relations/relations.js";
import { isExported } from "../model/visibility.js";
import { callsWithin, inputsOf, isJoinedBy } from "../utils/expressions.js";
import type { Doubt } from "../utils/findings.js";
import type { Project } from "../utils/project.js";
import { functionOf, isAmbient } from "../utils/symbols.js";
import { baseExpressionOf, findAll, nameText, type FunctionWithBody } from "../utils/syntax.js";
import { differByUndefined, differOnlyInSize, isMatterOfDegree, samplesIn } from "./differences.js";
import { doubtAboutReach } from "./reach.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

const UNLESS = {
  duplicate: "that is how such items are meant to be kept or merged",
  likeness: "it asks how two values are related, and not whether they are equal",
  kind: "it asks whether one value is a kind of the other",
  update: "it is meant to force or to skip an update in that case",
  comparison: "it asks something other than whether two values are equal",
  match: "the items of the two lists play different roles",
  nearness: "values that are merely close are meant to match",
} as const;

const IN_TESTS: Doubt = { unless: "no test gives it such values" };

/** The same law, with a doubt on each violation that may be meant or whose values may not arrive. */
export function withDoubts<Kind extends string>(trial: Trial, law: Law<Kind>): Law<Kind> {
  return function* (group) {
    for (const violation of law(group)) {
      const doubt =
        violation.doubt ??
        doubtAboutClaim(trial, violation) ??
        doubtAboutPlainValue(violation) ??
        doubtAboutUndefined(violation) ??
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
  if (kind === "intransitive" && asksForSameThing(relation.name, operandNameOf(project, relation))) return undefined;
  if (kind !== "asymmetric") return { unless: UNLESS[claim] };
  if (isMatterOfDegree(calls)) return { unless: UNLESS[claim === "duplicate" ? "nearness" : claim] };
  if (claim === "duplicate") return undefined;
  const isOneSided = samplesIn(calls).every((sample) => verdictOf(probe.onItself(sample)) === true);
  // Nobody means to overlook an item that was added, unless the code asks which list is longer.
  const overlooksItem = (): boolean =>
    differOnlyInSize(samplesIn(calls)) && findAll(relation.fn, measures).length === 0;
  const isUnwanted = claim === "likeness" || ((claim === "update" || claim === "comparison") && overlooksItem());
  return isOneSided && isUnwanted ? undefined : { unless: UNLESS[claim] };
}

function operandNameOf({ checker }: Project, { fn }: Relation): string {
  const type = fn.parameters[0] && checker.getTypeAtLocation(fn.parameters[0]);
  return (type?.aliasSymbol ?? type?.symbol)?.name ?? "";
}

/** `{ a: undefined }` and `{}` say the same, so either answer will do. */
function doubtAboutUndefined({ kind, calls }: Violation): Doubt | undefined {
  const isIdle = kind === "asymmetric" && differByUndefined(samplesIn(calls));
  return isIdle ? { unless: "no key is ever set to `undefined`" } : undefined;
}

/** `amount.eq(5)` is a convenience, which the other order cannot have. */
function doubtAboutPlainValue({ kind, calls: [call] }: Violation): Doubt | undefined {
  const [first, second] = (call?.operands ?? []).map(({ root }) => root);
  if (kind !== "asymmetric" || !first || !second || first.takesAnything || call?.trace.isGuessed) return undefined;
  const isPlain = !first.isPrimitive && second.isPrimitive && !isNullish(second.decidedValue);
  return isPlain ? { unless: "a plain value only ever comes second" } : undefined;
}

/** Why a counterexample that holds may be no bug, whichever values it has. */
export function doubtAboutEquality(project: Project, relation: Relation, found: Counterexample): Doubt | undefined {
  if (servesOnlyTests(project, relation)) return IN_TESTS;
  if (
    (found.kind === "wildcard" || found.kind === "intransitive") &&
    found.callees.some((fn) => tellsForms(project, fn))
  )
    return { unless: "the fields that it tests with `in` exclude each other" };
  if (found.given.length > 0 && found.evidence.some(({ threw }) => threw))
    return { unless: "the variables around it never have such values" };
  const isNearness =
    found.kind === "tolerance" && (wrapsTestOfNearness(project, relation) || isOnlyAsked(project, relation));
  return isNearness ? { unless: UNLESS.nearness } : undefined;
}

/** A private function that is only ever called on one pair at a time, so that nothing chains its answers. */
function isOnlyAsked(project: Project, { fn, form }: Relation): boolean {
  const { calls, handOvers, isComplete } = callersOf(project, fn);
  const isInSearch = (call: ts.Node): boolean => {
    const around = ts.findAncestor(call, ts.isFunctionLike);
    return around !== undefined && ts.isCallExpression(around.parent);
  };
  return form === "free" && isComplete && calls.length > 0 && handOvers.length === 0 && !calls.some(isInSearch);
}

/** `"text" in value` on one record with optional fields, whose type cannot say that they are alternatives. */
function tellsForms({ checker }: Project, fn: ts.Node): boolean {
  return findAll(fn, ts.isBinaryExpression).some((test) => {
    if (!isJoinedBy(test, ts.SyntaxKind.InKeyword) || !ts.isStringLiteralLike(test.left)) return false;
    const field = checker.getTypeAtLocation(test.right).getProperty(test.left.text);
    return field !== undefined && (field.flags & ts.SymbolFlags.Optional) !== 0;
  });
}

/** The same for a field that is compared by identity. `isSameSource` may well ask for one and the same list. */
export function doubtAboutFieldTest(project: Project, relation: Relation): Doubt | undefined {
  if (servesOnlyTests(project, relation)) return IN_TESTS;
  if (overridesLibrary(project, relation))
    return { unless: "the library only asks it whether some work can be skipped" };
  const claim = claimOf(project, relation);
  return relation.doubt ?? (claim === "equivalence" || claim === "duplicate" ? undefined : { unless: UNLESS[claim] });
}

/** The `eq` of an editor's widget, for example. */
function overridesLibrary({ checker }: Project, { owner, name, form }: Relation): boolean {
  const base = owner && form === "member" ? baseExpressionOf(owner) : undefined;
  const instance = base && checker.getTypeAtLocation(base).getProperty("prototype");
  const inherited = instance && checker.getTypeOfSymbol(instance).getProperty(name)?.valueDeclaration;
  return inherited !== undefined && isAmbient(inherited);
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
