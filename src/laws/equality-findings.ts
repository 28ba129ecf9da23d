import ts from "typescript";

import type { Counterexample } from "../evaluator/search/counterexample.js";
import { search, type Findings, type Law } from "../evaluator/search/search.js";
import { claimOf, equalitiesIn, equalityOf } from "../model/relations/equalities.js";
import type { Relation } from "../model/relations/relations.js";
import { meansIdentity } from "../model/values/value-equality.js";
import { cached } from "../utils/caches.js";
import { flatMapSafely } from "../utils/failures.js";
import type { Doubt } from "../utils/findings.js";
import { cachedFact, type Project } from "../utils/project.js";
import { calleeName, findAll, isAccess, parametersOf, type FunctionWithBody } from "../utils/syntax.js";
import { isInnerFault } from "./blame.js";
import { booleanResult } from "./boolean-result.js";
import { isEquivalenceByConstruction } from "./by-construction/equalities.js";
import { doubtAboutEquality, withDoubts } from "./equality-doubts.js";
import { absentOperands, foreignArguments } from "./foreign-arguments.js";
import { outerCallsOf } from "./reach.js";
import { reflexivity } from "./reflexivity.js";
import { symmetry } from "./symmetry.js";
import { totality } from "./totality.js";
import { transitivity } from "./transitivity.js";
import { trialOf, type Trial } from "./trial.js";

function lawsOf(trial: Trial, triesNaN: boolean) {
  return {
    reflexive: withDoubts(trial, reflexivity(trial, triesNaN)),
    symmetric: withDoubts(trial, symmetry(trial)),
    transitive: withDoubts(trial, transitivity(trial)),
    total: withDoubts(trial, inTurn(inTurn(foreignArguments(trial), absentOperands(trial)), totality(trial))),
    boolean: booleanResult(trial),
  };
}

function inTurn<First extends string, Second extends string>(
  first: Law<First>,
  second: Law<Second>,
): Law<First | Second> {
  return function* (group) {
    yield* first(group);
    yield* second(group);
  };
}

type EqualityFindings = Findings<ReturnType<typeof lawsOf>>;
type EqualityLaw = keyof EqualityFindings;

/** All laws of an equality share one search, so a rule's reports do not depend on which other rules are on. */
function searching(triesNaN: boolean): (project: Project, relation: Relation) => EqualityFindings {
  return cachedFact((project, relation: Relation) => {
    const trial = trialOf(project, relation);
    const subject = {
      label: relation.label,
      node: relation.nameNode,
      operand: trial.operand,
      probes: [trial.probe],
      isEquality: true,
      triesNaN,
      isLawfulByConstruction: !triesNaN && isLawfulByConstruction(project, relation),
    };
    return search(project, subject, lawsOf(trial, triesNaN));
  });
}

/** The proof leaves out NaN and the holes of arrays, which code beside the relation can put in a value. */
function isLawfulByConstruction(project: Project, { fn, wrapper }: Relation): boolean {
  const isProven = !wrapper && isEquivalenceByConstruction(project, fn, (inner) => isJudgedAlone(project, inner));
  return isProven && !makesNaNOrHoles(fn.getSourceFile());
}

/** Its own search tries all that a caller can give it, and no doubt of its own hides what that finds. */
function isJudgedAlone(project: Project, fn: FunctionWithBody): boolean {
  const relation = equalityOf(project, fn);
  if (!relation || relation.doubt || claimOf(project, relation) !== "equivalence") return false;
  if (relation.form === "member") return !meansIdentity(project, relation);
  // A function of any values may compare by identity what its caller means by value.
  const [first] = parametersOf(fn);
  const type = first && project.checker.getTypeAtLocation(first);
  return !fn.typeParameters && type?.isClassOrInterface() === true && outerCallsOf(project, relation).length === 0;
}

const makesNaNOrHoles = cached((file: ts.SourceFile): boolean => {
  const makesOne = (node: ts.Node): boolean => {
    if (ts.isNewExpression(node))
      return calleeName(node) === Array.name && node.arguments?.length === 1 && !isAccess(node.parent);
    return ts.isDeleteExpression(node)
      ? ts.isElementAccessExpression(node.expression)
      : ts.isIdentifier(node) && node.text === String(NaN);
  };
  return findAll(file, makesOne).length > 0;
});

export const equalityFindingsOf = searching(false);
const findingsWithNaNOf = searching(true);

export interface Fault<Kind extends string = string> {
  readonly relation: Relation;
  readonly counterexample: Counterexample<Kind>;
  /** For the rule to pass on to `report`. */
  readonly doubt?: Doubt;
}

/** The equalities of a file that break a law and are to blame for it. */
export function equalitiesBreaking<Name extends EqualityLaw>(
  project: Project,
  file: ts.SourceFile,
  law: Name,
  triesNaN: boolean = false,
): Fault<NonNullable<EqualityFindings[Name]>["kind"]>[] {
  const faultOf = (relation: Relation | undefined): Fault<NonNullable<EqualityFindings[Name]>["kind"]> | undefined => {
    const counterexample = relation && (triesNaN ? findingsWithNaNOf : equalityFindingsOf)(project, relation)[law];
    if (!relation || !counterexample) return undefined;
    const doubt = relation.doubt ?? counterexample.doubt ?? doubtAboutEquality(project, relation, counterexample);
    return { relation, counterexample, doubt };
  };
  // The search of an equality shows what its private helpers really get.
  const servesLawfulCallers = (helper: Relation): boolean => {
    const calls = outerCallsOf(project, helper);
    const callers = calls.map((call) => ts.findAncestor(call, (node) => equalityOf(project, node) !== undefined));
    return calls.length > 0 && callers.every((caller) => caller && !faultOf(equalityOf(project, caller)));
  };

  return flatMapSafely(equalitiesIn(project, file), (relation) => {
    const fault = faultOf(relation);
    if (!fault || servesLawfulCallers(relation)) return [];
    // A certain finding does not give way to a potential one.
    const blamed = (fn: ts.Node): Counterexample | undefined => {
      const inner = faultOf(equalityOf(project, fn));
      return fault.doubt || !inner?.doubt ? inner?.counterexample : undefined;
    };
    return isInnerFault(relation.fn, fault.counterexample, blamed) ? [] : fault;
  });
}
