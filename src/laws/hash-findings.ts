import ts from "typescript";
import { namedFunctionsIn, type NamedFunction } from "../analysis/named-functions.js";
import { declarationOf } from "../analysis/variables.js";
import { subjectOf } from "../conventions/equality-subjects.js";
import { hashedFieldsOf } from "../model/hashing/hashed-fields.js";
import { answerNodesOf } from "../model/relations/answers.js";
import type { Doubt } from "../utils/findings.js";
import { get } from "../evaluator/runtime/properties.js";
import { force } from "../evaluator/runtime/values.js";
import { gives, informalHashOf } from "../model/hashing/informal-hashes.js";
import { memberLabel, membersIn, spellMember } from "../analysis/classes/members.js";
import { hashedSubjectOf, namesInformalHash } from "../conventions/hash-names.js";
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
  findAll,
  isAccess,
  isAccessOfThis,
  isFunctionWithBody,
  isSuper,
  isThis,
  parametersOf,
  returnAnnotationOf,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../utils/syntax.js";
import { isInnerFault } from "./blame.js";
import type { Fault } from "./equality-findings.js";
import { hashAgreement, hashTotality, hashValidity } from "./hash-agreement.js";
import { memberProbeOf, trialOf } from "./trial.js";

const { NumberLike } = ts.TypeFlags;

type HashFault = "differs" | "stale" | "random" | "noNumber" | "throws" | "absent";

/** A hash under a symbol goes with the equality under a symbol, as in Effect. */
function partnerOf(project: Project, owner: Owner, hash: Relation): Relation | undefined {
  const isKeyedBySymbol = ({ name }: Relation): boolean => name.startsWith("[");
  const main = mainRelationOf(project, owner, "equality");
  const members = memberRelationsOf(project, owner).filter(({ kind, canonical }) => kind === "equality" && canonical);
  return [...(main ? [main] : []), ...members].find((each) => isKeyedBySymbol(each) === isKeyedBySymbol(hash));
}

const hashFindingOf = cachedFact((project, hash: Relation): Counterexample<HashFault> | undefined => {
  if (hash.form === "free") {
    const equality = freeEqualityBeside(project, hash.fn, "");
    return equality && findDisagreement(project, equality, hash, parameterValuesOf(project, equality.fn));
  }
  const { probe, operand, isOwn } = trialOf(project, hash);
  const equality = hash.owner && partnerOf(project, hash.owner, hash);
  const equals = equality && memberProbeOf(project, equality);
  const probes = equals ? [equals, probe] : [probe];
  const { validity, totality, agreement } = search(
    project,
    { label: hash.label, node: hash.nameNode, operand, probes, isEquality: true },
    {
      validity: hashValidity(probe, isOwn, mayGiveText(project, hash)),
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

/** Text is a hash by accident where a number is declared, or where the fields are summed up with no text between them. */
function mayGiveText(project: Project, { fn }: Relation): boolean {
  if (returnAnnotationOf(fn)) return !gives(project, fn, NumberLike);
  const isText = (node: ts.Node): boolean =>
    ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) || ts.isCallExpression(node);
  const isBareSum = (answer: ts.Node): boolean =>
    isJoinedBy(answer, ts.SyntaxKind.PlusToken) && findAll(answer, isText).length === 0;
  return !answerNodesOf(fn).some(isBareSum);
}

/** A hash that is kept, and that a method leaves standing when it changes the value. */
function findStaleHash(project: Project, hash: Relation, equality: Relation): Counterexample<"stale"> | undefined {
  const owner = hash.owner as Owner;
  for (const mutator of mutatorsIgnoringCache(project, hash, equality, owner)) {
    const counterexample = findDisagreement(project, equality, hash, changedInstancesOf(owner, hash, mutator));
    if (counterexample) return { ...counterexample, kind: "stale", member: mutator.name };
  }
  return undefined;
}

/** The `equals(a, b)` that goes with a `hashCode(value)`: for the same type, and in the same object, class or scope. */
function freeEqualityBeside(project: Project, hash: FunctionWithBody, subject: string): Relation | undefined {
  const { checker } = project;
  const typeOf = (fn: FunctionWithBody): string | undefined => {
    const [parameter] = parametersOf(fn);
    return parameter && annotationOf(parameter) && checker.typeToString(checker.getTypeAtLocation(parameter));
  };
  const isHome = (node: ts.Node): boolean =>
    ts.isBlock(node) || ts.isModuleBlock(node) || ts.isClassLike(node) || ts.isObjectLiteralExpression(node);
  return relationsIn(project, hash.getSourceFile()).find(
    ({ kind, form, canonical, name, owner, fn }) =>
      kind === "equality" &&
      form === "free" &&
      (canonical ? subject === "" : subjectOf(name) === subjectOf(subject)) &&
      ts.findAncestor(fn.parent, isHome) === ts.findAncestor(hash.parent, isHome) &&
      (owner ?? typeOf(fn)) !== undefined &&
      typeOf(fn) === typeOf(hash),
  );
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

/** Hashes that no protocol asks for, such as `get hash()` or `hashUser(user)`, and that tell equal values apart. */
export function informalHashesThatDiffer(project: Project, file: ts.SourceFile): Fault<"differs">[] {
  const members = flatMapSafely(membersIn(project, file), ([owner, own]) =>
    own.some(({ name }) => namesInformalHash(name)) ? (differingMemberOf(project, owner) ?? []) : [],
  );
  return [...members, ...flatMapSafely(namedFunctionsIn(file), (each) => differingFunction(project, each) ?? [])];
}

const INFORMAL = { kind: "hash", canonical: false, wrapper: undefined } as const;

function differingMemberOf(project: Project, owner: Owner): Fault<"differs"> | undefined {
  const member = informalHashOf(project, owner);
  const equality = member?.owner === owner ? mainRelationOf(project, owner, "equality") : undefined;
  if (!member || !equality || mainRelationOf(project, owner, "hash")) return undefined;
  const hash: Relation = { ...member, ...INFORMAL, label: memberLabel(member), form: "member" };
  const counterexample = findDisagreement(project, equality, hash, instancesOf([owner]));
  if (!counterexample) return undefined;
  const compared = hashedFieldsOf(project, equality).map(({ name }) => name);
  const isKey =
    hashedFieldsOf(project, hash).some(({ name }) => compared.includes(name)) &&
    (ts.isGetAccessor(member.fn) || gives(project, member.fn, NumberLike));
  return { relation: hash, counterexample, doubt: isKey ? equality.doubt : doubtAboutDigest(hash) };
}

function differingFunction(
  project: Project,
  { name, nameNode, value: fn }: NamedFunction,
): Fault<"differs"> | undefined {
  if (!isFunctionWithBody(fn) || parametersOf(fn).length !== 1) return undefined;
  const subject = hashedSubjectOf(name);
  const equality =
    subject === undefined || relationOf(project, fn) ? undefined : freeEqualityBeside(project, fn, subject);
  if (!equality) return undefined;
  const { owner } = equality;
  const hash: Relation = { ...INFORMAL, name, nameNode, fn, owner, label: memberLabel({ owner, name }), form: "free" };
  const counterexample = findDisagreement(project, equality, hash, parameterValuesOf(project, equality.fn));
  const doubt = gives(project, fn, NumberLike) ? equality.doubt : doubtAboutDigest(hash);
  return counterexample && { relation: hash, counterexample, doubt };
}

function doubtAboutDigest({ label }: Relation): Doubt {
  return { unless: `\`${label}\` is a digest of the content, and never a key` };
}

/** Values that a class's own equality calls equal and that the hash it inherits tells apart. */
export function findLooserThanInheritedHash(
  project: Project,
  owner: Owner,
): (Fault<"differs"> & { hash: Relation }) | undefined {
  const hash = mainRelationOf(project, owner, "hash");
  const equality = hash && partnerOf(project, owner, hash);
  if (!hash || hash.owner === owner || equality?.owner !== owner || onlyNarrows(equality, hash)) return undefined;
  const counterexample = findDisagreement(project, equality, hash, instancesOf([owner]));
  return counterexample && { relation: equality, hash, counterexample };
}

/** It is true only where the equality that it overrides is, or where each field that the hash reads is identical. */
function onlyNarrows({ fn, name }: Relation, hash: Relation): boolean {
  const conjunctsOf = (expression: ts.Expression): ts.Expression[] => {
    const node = unwrap(expression);
    return isJoinedBy(node, ts.SyntaxKind.AmpersandAmpersandToken)
      ? [node.left, node.right].flatMap(conjunctsOf)
      : [node];
  };
  const asksBase = (test: ts.Expression): boolean => {
    const callee = ts.isCallExpression(test) ? test.expression : undefined;
    return callee !== undefined && isAccess(callee) && isSuper(callee.expression) && accessedName(callee) === name;
  };
  const pins = (test: ts.Expression, field: ts.Node): boolean =>
    isJoinedBy(test, ts.SyntaxKind.EqualsEqualsEqualsToken) &&
    isAccess(field) &&
    [test.left, test.right].filter(isAccessOfThis).length === 1 &&
    [test.left, test.right].every(
      (side) => isAccess(side) && isOperand(side.expression) && accessedName(side) === accessedName(field),
    );
  const isOperand = (node: ts.Expression): boolean =>
    isThis(node) || (ts.isIdentifier(node) && declarationOf(node) === parametersOf(fn)[0]);
  // A call in the hash may look into a field, or give something new each time.
  const isPlain = findAll(hash.fn.body, (node) => ts.isCallExpression(node) || isSuper(node)).length === 0;
  const hashed = findAll(hash.fn.body, isThis).map(({ parent }) => parent);
  return returnedExpressions(fn)
    .map(conjunctsOf)
    .every(
      (tests) =>
        tests.some((test) => test.kind === ts.SyntaxKind.FalseKeyword || asksBase(test)) ||
        (isPlain && hashed.every((field) => tests.some((test) => pins(test, field)))),
    );
}
