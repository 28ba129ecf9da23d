import type ts from "typescript";
import type { Counterexample } from "../evaluator/search/counterexample.js";
import { instancesOf } from "../evaluator/search/operands.js";
import { probeOf } from "../evaluator/search/probe.js";
import { search } from "../evaluator/search/search.js";
import type { Owner } from "../model/owners.js";
import {
  mainRelationOf,
  memberRelationsOf,
  relationOf,
  relationsIn,
  type Relation,
} from "../model/relations/relations.js";
import { cachedFact, type Project } from "../utils/project.js";
import { returnAnnotationOf } from "../utils/syntax.js";
import { isInnerFault } from "./blame.js";
import type { Fault } from "./equality-findings.js";
import { hashAgreement, hashValidity } from "./hash-agreement.js";
import { memberProbeOf, trialOf } from "./trial.js";

type HashFault = "differs" | "random" | "noNumber";

/** A hash under a symbol goes with the equality under a symbol, as in Effect. */
function partnerOf(project: Project, owner: Owner, hash: Relation): Relation | undefined {
  const isKeyedBySymbol = ({ name }: Relation): boolean => name.startsWith("[");
  const main = mainRelationOf(project, owner, "equality");
  const members = memberRelationsOf(project, owner).filter(({ kind, canonical }) => kind === "equality" && canonical);
  return [...(main ? [main] : []), ...members].find((each) => isKeyedBySymbol(each) === isKeyedBySymbol(hash));
}

const hashFindingOf = cachedFact((project, hash: Relation): Counterexample<HashFault> | undefined => {
  const { probe, operand, isOwn } = trialOf(project, hash);
  const equality = hash.owner && partnerOf(project, hash.owner, hash);
  const equals = equality && memberProbeOf(project, equality);
  const mayBeOfAnyType = /string|bigint/.test(returnAnnotationOf(hash.fn)?.getText() ?? "");
  const probes = equals ? [equals, probe] : [probe];
  const { validity, agreement } = search(
    project,
    { label: hash.label, node: hash.nameNode, operand, probes, isEquality: true },
    {
      validity: hashValidity(probe, isOwn, mayBeOfAnyType),
      // A subclass that loosens the equality and keeps this hash is `require-hash`'s to report.
      agreement: equals
        ? hashAgreement(
            equals,
            probe,
            (a, b) => [a, b].some(isOwn) && [a, b].every(({ owner }) => !owner || !loosens(project, owner, hash)),
          )
        : () => [],
    },
  );
  return validity ?? agreement;
});

function loosens(project: Project, owner: Owner, hash: Relation): boolean {
  const inheritsHash = owner !== hash.owner && mainRelationOf(project, owner, "hash") === hash;
  return (
    inheritsHash && hash.owner !== undefined && partnerOf(project, owner, hash) !== partnerOf(project, hash.owner, hash)
  );
}

export function hashesBreakingTheirLaws(project: Project, file: ts.SourceFile): Fault<HashFault>[] {
  const findingOf = (relation: Relation | undefined): Counterexample<HashFault> | undefined =>
    relation?.kind === "hash" ? hashFindingOf(project, relation) : undefined;
  return relationsIn(project, file).flatMap((relation) => {
    const counterexample = findingOf(relation);
    if (!counterexample || isInnerFault(relation.fn, counterexample, (fn) => findingOf(relationOf(project, fn))))
      return [];
    return { relation, counterexample };
  });
}

/** Values that a class's own equality calls equal and that the hash it inherits tells apart. */
export function findLooserThanInheritedHash(
  project: Project,
  owner: Owner,
): (Fault<"differs"> & { hash: Relation }) | undefined {
  const hash = mainRelationOf(project, owner, "hash");
  const equality = hash && partnerOf(project, owner, hash);
  if (!hash || hash.owner === owner || equality?.owner !== owner) return undefined;
  const probes = [probeOf(equality), probeOf(hash)] as const;
  const subject = {
    label: equality.label,
    node: equality.nameNode,
    operand: instancesOf([owner]),
    probes,
    isEquality: true,
  };
  const { counterexample } = search(project, subject, { counterexample: hashAgreement(...probes, () => true) });
  return counterexample && { relation: equality, hash, counterexample };
}
