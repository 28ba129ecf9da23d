import type { Domain } from "../evaluator/samples/address.js";
import { instancesOf, parameterValuesOf } from "../evaluator/search/operands.js";
import { probeOf, type Probe } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import { ancestorsOf } from "../analysis/classes/hierarchy.js";
import type { Relation } from "../model/relations/relations.js";
import { admitsInstanceOf, familyOf, memberNamed } from "../model/relations/relatives.js";
import type { Project } from "../utils/project.js";

/** A relation under test, among instances of related classes that may have relations of their own under its name. */
export interface Trial {
  readonly project: Project;
  readonly relation: Relation;
  readonly probe: Probe;
  readonly operand: Domain;
  /** Whether a call on this sample runs the relation under test. */
  readonly isOwn: (sample: Sample) => boolean;
  /** Whether it runs that relation or one that it overrides. */
  readonly isOwnOrInherited: (sample: Sample) => boolean;
}

export function trialOf(project: Project, relation: Relation): Trial {
  const { owner, form, name, fn } = relation;
  if (form === "free" || !owner) {
    const operand = parameterValuesOf(project, fn);
    return { project, relation, probe: probeOf(relation), operand, isOwn: () => true, isOwnOrInherited: () => true };
  }
  // A search that is skipped never asks for the family.
  const operand: Domain = (address) => {
    const { users, relatives } = familyOf(project, relation);
    return instancesOf(users, relatives)(address);
  };
  const ancestors = ancestorsOf(project, owner);
  const relationOn = ({ owner: type }: Sample): Relation | undefined => type && memberNamed(project, type, name);
  const isOwn = (sample: Sample): boolean => sample.owner === owner || relationOn(sample) === relation;
  return {
    project,
    relation,
    probe: memberProbeOf(project, relation),
    operand,
    isOwn,
    isOwnOrInherited: (sample) => isOwn(sample) || ancestors.some((each) => each === relationOn(sample)?.owner),
  };
}

/** A probe that makes only the calls that the signatures allow. */
export function memberProbeOf(project: Project, relation: Relation): Probe {
  return probeOf(relation, ({ owner: receiver }, { owner: argument }) => {
    if (!receiver || !argument || receiver === argument) return true;
    const member = memberNamed(project, receiver, relation.name);
    return member !== undefined && admitsInstanceOf(project, member, argument);
  });
}
