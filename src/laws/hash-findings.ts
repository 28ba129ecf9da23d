import ts from "typescript";
import type { Domain } from "../evaluator/samples/address.js";
import type { Counterexample } from "../evaluator/search/counterexample.js";
import { changedInstancesOf, instancesOf, parameterValuesOf } from "../evaluator/search/operands.js";
import { probeOf } from "../evaluator/search/probe.js";
import { search } from "../evaluator/search/search.js";
import { mutatorsIgnoringCache } from "../model/hashing/stale-caches.js";
import type { Owner } from "../analysis/classes/owners.js";
import {
  mainRelationOf,
  memberRelationsOf,
  relationOf,
  relationsIn,
  type Relation,
} from "../model/relations/relations.js";
import { cachedFact, type Project } from "../utils/project.js";
import { annotationOf, parametersOf, returnAnnotationOf } from "../utils/syntax.js";
import { isInnerFault } from "./blame.js";
import type { Fault } from "./equality-findings.js";
import { hashAgreement, hashValidity } from "./hash-agreement.js";
import { memberProbeOf, trialOf } from "./trial.js";

type HashFault = "differs" | "stale" | "random" | "noNumber";

/** A hash under a symbol goes with the equality under a symbol, as in Effect. */
function partnerOf(project: Project, owner: Owner, hash: Relation): Relation | undefined {
  const isKeyedBySymbol = ({ name }: Relation): boolean => name.startsWith("[");
  const main = mainRelationOf(project, owner, "equality");
  const members = memberRelationsOf(project, owner).filter(({ kind, canonical }) => kind === "equality" && canonical);
  return [...(main ? [main] : []), ...members].find((each) => isKeyedBySymbol(each) === isKeyedBySymbol(hash));
}

const hashFindingOf = cachedFact((project, hash: Relation): Counterexample<HashFault> | undefined => {
  if (hash.form === "free") return findComparerFault(project, hash);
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
  return validity ?? agreement ?? (equality && findStaleHash(project, hash, equality));
});

/** A hash that is kept, and that a method leaves standing when it changes the value. */
function findStaleHash(project: Project, hash: Relation, equality: Relation): Counterexample<"stale"> | undefined {
  const owner = hash.owner as Owner;
  for (const mutator of mutatorsIgnoringCache(project, hash, owner)) {
    const counterexample = findDisagreement(project, equality, hash, changedInstancesOf(owner, hash, mutator));
    if (counterexample) return { ...counterexample, kind: "stale", member: mutator.name };
  }
  return undefined;
}

/** `{ equals(a, b), hashCode(value) }`, which a collection takes in place of the values' own methods, or the same in a module. */
function findComparerFault(project: Project, hash: Relation): Counterexample<"differs"> | undefined {
  const typeOf = ({ fn }: Relation): string | undefined =>
    annotationOf(parametersOf(fn)[0] as ts.ParameterDeclaration)?.getText();
  const homeOf = ({ owner, fn }: Relation): ts.Node | undefined =>
    owner ?? ts.findAncestor(fn.parent, (node) => ts.isBlock(node) || ts.isModuleBlock(node));
  const equality = relationsIn(project, hash.fn.getSourceFile()).find(
    (each) =>
      homeOf(each) === homeOf(hash) &&
      (each.owner ?? typeOf(each)) !== undefined &&
      each.kind === "equality" &&
      each.canonical &&
      each.form === "free" &&
      typeOf(each) === typeOf(hash),
  );
  return equality && findDisagreement(project, equality, hash, parameterValuesOf(project, equality.fn));
}

function findDisagreement(
  project: Project,
  equality: Relation,
  hash: Relation,
  operand: Domain,
): Counterexample<"differs"> | undefined {
  const probes = [probeOf(equality), probeOf(hash)] as const;
  const subject = { label: equality.label, node: equality.nameNode, operand, probes, isEquality: true };
  return search(project, subject, { counterexample: hashAgreement(...probes, () => true) }).counterexample;
}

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
  const counterexample = findDisagreement(project, equality, hash, instancesOf([owner]));
  return counterexample && { relation: equality, hash, counterexample };
}
