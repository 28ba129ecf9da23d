import type ts from "typescript";
import type { Counterexample } from "../evaluator/search/counterexample.js";
import { instancesOf } from "../evaluator/search/operands.js";
import { search, type Findings } from "../evaluator/search/search.js";
import { mayAddState } from "../model/fields/field-roles.js";
import type { Owner } from "../analysis/classes/owners.js";
import { decidesUpdate, promisesEquivalence } from "../model/relations/intent.js";
import { mainRelationOf, relationOf, relationsIn, type Relation } from "../model/relations/relations.js";
import { callersVouchingFor } from "../model/relations/relatives.js";
import type { Doubt } from "../utils/findings.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isInnerFault } from "./blame.js";
import { booleanResult } from "./boolean-result.js";
import { completeness, completenessOfSubclass } from "./completeness.js";
import { reflexivity } from "./reflexivity.js";
import { symmetry } from "./symmetry.js";
import { totality } from "./totality.js";
import { transitivity } from "./transitivity.js";
import { memberProbeOf, trialOf, type Trial } from "./trial.js";
import { amongLikelyShapes } from "./unlikely-items.js";

function lawsOf(trial: Trial, triesNaN: boolean) {
  return {
    reflexive: reflexivity(trial, triesNaN),
    symmetric: amongLikelyShapes(trial.relation, symmetry(trial)),
    transitive: amongLikelyShapes(trial.relation, transitivity(trial)),
    total: amongLikelyShapes(trial.relation, totality(trial)),
    boolean: booleanResult(trial),
    complete: completeness(trial),
  };
}

type EqualityFindings = Findings<ReturnType<typeof lawsOf>>;
export type EqualityLaw = keyof EqualityFindings;

/** All laws of an equality share one search, so a rule's reports do not depend on which other rules are on. */
function searching(triesNaN: boolean): (project: Project, relation: Relation) => EqualityFindings {
  return cachedFact((project, relation: Relation) => {
    const trial = trialOf(project, relation);
    const { operand, probe } = trial;
    const subject = {
      label: relation.label,
      node: relation.nameNode,
      operand,
      probes: [probe],
      isEquality: true,
      triesNaN,
    };
    return search(project, subject, lawsOf(trial, triesNaN));
  });
}

export const equalityFindingsOf = searching(false);
const findingsWithNaNOf = searching(true);

export interface Fault<Kind extends string = string> {
  readonly relation: Relation;
  readonly counterexample: Counterexample<Kind>;
  /** For the rule to pass on to `report`. */
  readonly doubt?: Doubt;
}

/** The equalities of a file that break a law and are to blame for it. */
export function equalitiesBreaking<Law extends EqualityLaw>(
  project: Project,
  file: ts.SourceFile,
  law: Law,
  triesNaN: boolean = false,
): Fault<NonNullable<EqualityFindings[Law]>["kind"]>[] {
  const findingOf = (relation: Relation | undefined): EqualityFindings[Law] =>
    relation?.kind === "equality"
      ? (triesNaN ? findingsWithNaNOf : equalityFindingsOf)(project, relation)[law]
      : undefined;
  // A private helper can rely on what its callers have checked.
  const isVouchedFor = (relation: Relation): boolean =>
    callersVouchingFor(project, relation)?.every((caller) => !findingOf(caller)) ?? false;

  return relationsIn(project, file).flatMap((relation) => {
    const counterexample = findingOf(relation);
    if (!counterexample || isVouchedFor(relation) || decidesUpdate(relation)) return [];
    // A local `sameEdge` that consults its surroundings asks what two values have in common.
    if (law === "transitive" && counterexample.given.length > 0 && !promisesEquivalence(relation)) return [];
    const isInner = isInnerFault(relation.fn, counterexample, (fn) => findingOf(relationOf(project, fn)));
    return isInner ? [] : { relation, counterexample, doubt: relation.doubt };
  });
}

/** State that a subclass adds and that the equality it inherits cannot see. */
export function findUnseenState(project: Project, subclass: Owner): Fault<"subclass"> | undefined {
  const relation = mayAddState(subclass) ? mainRelationOf(project, subclass, "equality") : undefined;
  if (!relation || relation.owner === subclass) return undefined;
  const probe = memberProbeOf(project, relation);
  const operand = instancesOf([subclass]);
  const subject = { label: relation.label, node: subclass, operand, probes: [probe], isEquality: true, isBrief: true };
  const { counterexample } = search(project, subject, {
    counterexample: completenessOfSubclass(project, subclass, probe),
  });
  return counterexample && { relation, counterexample };
}
