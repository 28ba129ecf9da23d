import ts from "typescript";
import { get } from "../evaluator/runtime/properties.js";
import { force } from "../evaluator/runtime/values.js";
import { gives, informalHashOf } from "../model/hashing/informal-hashes.js";
import { memberLabel, membersIn, spellMember } from "../analysis/classes/members.js";
import { namesInformalHash } from "../conventions/hash-names.js";
import type { Domain } from "../evaluator/samples/address.js";
import type { Counterexample } from "../evaluator/search/counterexample.js";
import { changedInstancesOf, instancesOf, parameterValuesOf } from "../evaluator/search/operands.js";
import { Probe, probeOf } from "../evaluator/search/probe.js";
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
import { isJoinedBy } from "../utils/expressions.js";
import { flatMapSafely } from "../utils/failures.js";
import { cachedFact, type Project } from "../utils/project.js";
import {
  accessedName,
  annotationOf,
  isAccess,
  isSuper,
  parametersOf,
  returnAnnotationOf,
  returnedExpressions,
  unwrap,
} from "../utils/syntax.js";
import { isInnerFault } from "./blame.js";
import type { Fault } from "./equality-findings.js";
import { hashAgreement, hashTotality, hashValidity } from "./hash-agreement.js";
import { memberProbeOf, trialOf } from "./trial.js";

const { NumberLike, StringLike, BigIntLike } = ts.TypeFlags;

type HashFault = "differs" | "stale" | "random" | "noNumber" | "throws";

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
  const mayBeOfAnyType =
    returnAnnotationOf(hash.fn) !== undefined &&
    gives(project, hash.fn, StringLike | BigIntLike | NumberLike) &&
    !gives(project, hash.fn, NumberLike);
  const probes = equals ? [equals, probe] : [probe];
  const { validity, totality, agreement } = search(
    project,
    { label: hash.label, node: hash.nameNode, operand, probes, isEquality: true },
    {
      validity: hashValidity(probe, isOwn, mayBeOfAnyType),
      totality: equals ? hashTotality(equals, probe, isOwn) : () => [],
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
  return validity ?? totality ?? agreement ?? (equality && findStaleHash(project, hash, equality));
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
  const { checker } = project;
  const typeOf = ({ fn }: Relation): string | undefined => {
    const [parameter] = parametersOf(fn);
    return parameter && annotationOf(parameter) && checker.typeToString(checker.getTypeAtLocation(parameter));
  };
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
  const probes = [probeOf(equality), ts.isGetAccessor(hash.fn) ? getterProbe(hash.name) : probeOf(hash)] as const;
  const subject = { label: equality.label, node: equality.nameNode, operand, probes, isEquality: true };
  return search(project, subject, { counterexample: hashAgreement(...probes, () => true) }).counterexample;
}

function getterProbe(name: string): Probe {
  return new Probe({
    isUnary: true,
    invoke: (value) => get(force(value), name),
    describe: (value) => value + spellMember(name),
  });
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
  return flatMapSafely(relationsIn(project, file), (relation) => {
    const counterexample = findingOf(relation);
    if (!counterexample || isInnerFault(relation.fn, counterexample, (fn) => findingOf(relationOf(project, fn))))
      return [];
    return { relation, counterexample };
  });
}

/** A member such as `get hash()` that is a class's only hash, and tells equal values apart. */
export function informalHashesThatDiffer(project: Project, file: ts.SourceFile): Fault<"differs">[] {
  return flatMapSafely(membersIn(project, file), ([owner, members]) => {
    const member = members.some(({ name }) => namesInformalHash(name)) ? informalHashOf(project, owner) : undefined;
    const equality = member?.owner === owner ? mainRelationOf(project, owner, "equality") : undefined;
    if (!member || !equality || mainRelationOf(project, owner, "hash")) return [];
    const label = memberLabel(member);
    const hash: Relation = { ...member, label, kind: "hash", canonical: false, form: "member", wrapper: undefined };
    const counterexample = findDisagreement(project, equality, hash, instancesOf([owner]));
    const mayBeDigest = !ts.isGetAccessor(member.fn) && !gives(project, member.fn, NumberLike);
    const doubt = mayBeDigest
      ? { unless: `\`${label}\` is a digest of the whole content, and never a key` }
      : undefined;
    return counterexample ? { relation: hash, counterexample, doubt: doubt ?? equality.doubt } : [];
  });
}

/** Values that a class's own equality calls equal and that the hash it inherits tells apart. */
export function findLooserThanInheritedHash(
  project: Project,
  owner: Owner,
): (Fault<"differs"> & { hash: Relation }) | undefined {
  const hash = mainRelationOf(project, owner, "hash");
  const equality = hash && partnerOf(project, owner, hash);
  if (!hash || hash.owner === owner || equality?.owner !== owner || onlyNarrows(equality)) return undefined;
  const counterexample = findDisagreement(project, equality, hash, instancesOf([owner]));
  return counterexample && { relation: equality, hash, counterexample };
}

/** It is true only where the equality that it overrides is, so a hash that fits that one fits it too. */
function onlyNarrows({ fn, name }: Relation): boolean {
  const needsBase = (expression: ts.Expression): boolean => {
    const node = unwrap(expression);
    if (isJoinedBy(node, ts.SyntaxKind.AmpersandAmpersandToken)) return needsBase(node.left) || needsBase(node.right);
    const callee = ts.isCallExpression(node) ? node.expression : undefined;
    return callee && isAccess(callee)
      ? isSuper(callee.expression) && accessedName(callee) === name
      : node.kind === ts.SyntaxKind.FalseKeyword;
  };
  return returnedExpressions(fn).every(needsBase);
}
