import type ts from "typescript";
import { namesOrderInTime } from "../conventions/orders.js";
import type { Counterexample } from "../evaluator/search/counterexample.js";
import { instancesOf, parameterValuesOf } from "../evaluator/search/operands.js";
import { probeOf } from "../evaluator/search/probe.js";
import { search, type Law } from "../evaluator/search/search.js";
import { comparatorOf } from "../model/relations/comparators.js";
import type { Relation } from "../model/relations/relations.js";
import { familyOf } from "../model/relations/relatives.js";
import type { RelationSet } from "../model/relations/sets.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isSoundOrder } from "./comparator-findings.js";
import { equalityFindingsOf } from "./equality-findings.js";
import { agreement, agreementWithEquality, antisymmetry, type Member } from "./relation-agreement.js";

export interface Contradiction {
  readonly relation: Relation;
  /** The relation that it contradicts, which can be itself. */
  readonly reference: Relation;
  readonly counterexample: Counterexample<"twins" | "contradiction" | "unequalTie">;
}

interface Check {
  readonly relation: Relation;
  readonly reference: Relation;
  readonly law: Law<Contradiction["counterexample"]["kind"]>;
}

/** Each member is held against itself and against those before it, of which the first are the most trusted. */
function checksOf(relations: readonly Relation[], members: readonly Member[]): Check[] {
  const entries = relations.map((relation, index) => ({ relation, member: members[index] as Member }));
  const derived = entries.filter(({ member }) => member.kind !== "equality" && member.kind !== "comparator");
  const alone = derived.flatMap(({ relation, member }) => [
    { relation, reference: relation, law: agreementWithEquality(member) },
    { relation, reference: relation, law: agreement(member, member) },
  ]);
  const together = entries.flatMap(({ relation, member }, index) =>
    entries
      .slice(0, index)
      .map((earlier) => ({ relation, reference: earlier.relation, law: agreement(member, earlier.member) })),
  );
  const [equality, comparator] = ["equality", "comparator"].map((kind) =>
    entries.find(({ member }) => member.kind === kind),
  );
  const total =
    equality && comparator
      ? [
          {
            relation: comparator.relation,
            reference: equality.relation,
            law: antisymmetry(comparator.member.probe, equality.member.probe),
          },
        ]
      : [];
  return [...alone, ...together, ...total];
}

export const contradictionsIn = cachedFact((project, { relations, own }: RelationSet): readonly Contradiction[] => {
  const members = relations.map((relation) => ({
    kind: relation.kind,
    probe: probeOf(relation),
    isCoarse: namesOrderInTime(relation.name) === true,
  }));
  const checks = checksOf(relations, members);
  const [first] = own as [Relation];
  const operand =
    first.form === "free"
      ? parameterValuesOf(project, first.fn)
      : instancesOf(familyOf(project, first).users.slice(0, 1));
  const subject = {
    label: first.label,
    node: first.nameNode,
    operand,
    probes: members.map(({ probe }) => probe),
    isEquality: false,
  };
  const found = search(project, subject, Object.fromEntries(checks.map(({ law }, index) => [index, law])));

  const blamed = new Set<ts.Node>();
  return checks.flatMap(({ relation, reference }, index): Contradiction | [] => {
    const counterexample = found[index];
    const isExplained = (fn: ts.Node): boolean =>
      blamed.has(fn) || relations.some((each) => each.fn === fn && isBroken(project, each));
    if (!counterexample || counterexample.callees.some(isExplained)) return [];
    // Only what this class declares is its fault.
    const [culprit, other] = own.includes(relation) ? [relation, reference] : [reference, relation];
    if (counterexample.kind !== "unequalTie") blamed.add(culprit.fn);
    return own.includes(culprit) ? { relation: culprit, reference: other, counterexample } : [];
  });
});

/** It breaks a law of its own, which another rule reports, or it is no order at all. */
function isBroken(project: Project, relation: Relation): boolean {
  if (relation.kind === "equality") {
    const { reflexive, symmetric, transitive } = equalityFindingsOf(project, relation);
    return Boolean(reflexive ?? symmetric ?? transitive);
  }
  const comparator = comparatorOf(project, relation.fn);
  return comparator !== undefined && !isSoundOrder(project, comparator);
}
