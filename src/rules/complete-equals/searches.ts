import ts from "typescript";
import { ownMembersOf } from "../../analysis/classes/members.js";
import { pairedBodyOf, plainlyComparedFields } from "../../model/fields/field-pairs.js";
import { equalityOf } from "../../model/relations/equalities.js";
import { ancestorsOf, baseOf } from "../../analysis/classes/hierarchy.js";
import { instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { namesOutline, subjectOf } from "../../conventions/equality-subjects.js";
import { doubtAboutFieldName, namesOwnId } from "../../conventions/field-names.js";
import type { Counterexample, Violation } from "../../evaluator/search/counterexample.js";
import { dataOf } from "../../evaluator/search/fields.js";
import { instancesOf } from "../../evaluator/search/operands.js";
import type { Group } from "../../evaluator/search/pool.js";
import type { Sample } from "../../evaluator/search/sample.js";
import { search } from "../../evaluator/search/search.js";
import { isInnerFault } from "../../laws/blame.js";
import { unseenContents, unseenElements, unseenFields, unseenPayloads, type Fields } from "../../laws/completeness.js";
import type { Fault } from "../../laws/equality-findings.js";
import { memberProbeOf, trialOf, type Trial } from "../../laws/trial.js";
import { verdictOf } from "../../laws/verdicts.js";
import { equalityCallbackOf } from "../../model/relations/equality-callbacks.js";
import { mainRelationOf, promisesEquivalence, type Relation } from "../../model/relations/relations.js";
import { asMethodCall, callsWithin } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  accessedName,
  baseExpressionOf,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInJavaScript,
  isSuper,
} from "../../utils/syntax.js";
import { omissionsAmong } from "./left-out-fields.js";

type Kind = "field" | "elements" | "contents";

/** Two values that differ and that an equality calls equal, unless another equality that it calls is to blame. */
export function findUnseenDifference(project: Project, relation: Relation): Fault<Kind> | undefined {
  const findingOf = (each: Relation | undefined): Counterexample<Kind> | undefined =>
    each?.kind === "equality" ? searchOf(project, each) : undefined;
  const counterexample = findingOf(relation);
  if (!counterexample || isInnerFault(relation.fn, counterexample, (fn) => findingOf(equalityOf(project, fn))))
    return undefined;
  const isChoice = counterexample.kind === "field" && servesOneCall(project, relation);
  const doubt = isChoice ? { unless: "the code that is given it needs only what it compares" } : undefined;
  return { relation, counterexample, doubt: relation.doubt ?? counterexample.doubt ?? doubt };
}

/** It is written among the options of a call or element, or is a local function that a library is given. */
function servesOneCall(project: Project, { fn, form }: Relation): boolean {
  if (form !== "free") return false;
  const isInOptions = (node: ts.Node): boolean =>
    node === fn || ts.isPropertyAssignment(node) || ts.isObjectLiteralExpression(node) || ts.isJsxExpression(node);
  const holder = ts.findAncestor(fn, (node) => !isInOptions(node));
  const isOption =
    holder !== undefined && (ts.isCallExpression(holder) || ts.isNewExpression(holder) || ts.isJsxAttribute(holder));
  return (
    isOption ||
    (equalityCallbackOf(project, fn) !== undefined && ts.findAncestor(fn.parent, isFunctionWithBody) !== undefined)
  );
}

const searchOf = cachedFact((project, relation: Relation): Counterexample<Kind> | undefined => {
  if (!loopsOverWhole(relation) && picksItsFields(project, relation)) return undefined;
  const trial = trialOf(project, relation);
  const { label, nameNode: node } = relation;
  const subject = { label, node, operand: trial.operand, probes: [trial.probe], isEquality: true, isBrief: true };
  const isLawfulByConstruction = comparesEveryField(project, relation);
  const laws = { counterexample: (group: Group) => differencesIn(trial, group) };
  return search(project, { ...subject, isLawfulByConstruction }, laws).counterexample;
});

function* differencesIn({ project, relation, probe: equals, isOwn }: Trial, group: Group): Generator<Violation<Kind>> {
  const [plainest] = group.samples;
  if (!plainest || !isOwn(plainest) || verdictOf(equals.on(plainest)) !== true) return;
  // Which parts it compares may be just what its surroundings tell it.
  if (plainest.runner.sandbox.contextReads.size > 0) return;
  if (loopsOverWhole(relation)) yield* unseenElements(group, plainest, equals);
  if (picksItsFields(project, relation)) return;
  if (relation.form === "free" && promisesEquivalence(relation))
    yield* unseenPayloads(group, equals, doubtAboutFieldName);
  for (const violation of unseenContents(group, plainest, equals))
    if (promisesContents(relation, group, plainest))
      yield { ...violation, doubt: doubtAboutFieldName(violation.member) };
  yield* unseenFields(group, plainest, equals, (fields) =>
    speaksOfWhole(relation, fields.valueType) ? omissionsAmong(project, withinReach(project, relation, fields)) : [],
  );
}

/** A field that the equality names is read in a branch that the search did not reach. A subclass answers for its own. */
function withinReach(project: Project, { fn, form, owner }: Relation, fields: Fields): Fields {
  if (fields.type !== fields.valueType) return fields;
  const mentioned = findAll(fn, isAccess).map(accessedName);
  const isOfSubclass = (name: string): boolean => {
    const home = fields.type.getProperty(name)?.valueDeclaration?.parent;
    const type = ts.findAncestor(home, ts.isClassLike);
    return form === "member" && type !== undefined && ancestorsOf(project, type).some((each) => each === owner);
  };
  return { ...fields, leftOut: fields.leftOut.filter((name) => !mentioned.includes(name) && !isOfSubclass(name)) };
}

/** It compares each field of its class with `===`, and leaves those of a base to `super`. */
function comparesEveryField(project: Project, { fn, form, owner }: Relation): boolean {
  if (form !== "member" || !owner || !ts.isClassLike(owner) || isInJavaScript(fn)) return false;
  const calls = callsWithin(fn);
  const isOfBase = ({ expression }: ts.CallExpression): boolean =>
    isAccess(expression) && isSuper(expression.expression);
  if (!calls.every(isOfBase) || (baseExpressionOf(owner) && calls.length === 0)) return false;
  const compared = plainlyComparedFields(pairedBodyOf(project, fn, form));
  const fields = ownMembersOf(project, owner).filter((member) => !member.fn);
  return fields.length > 0 && fields.every(({ name }) => compared.includes(name));
}

/** A callback without a name compares the key that its caller cares about. What props matter shows in their component. */
function picksItsFields(project: Project, { fn, nameNode }: Relation): boolean {
  return nameNode === fn || equalityCallbackOf(project, fn)?.compares === "props";
}

/** It has a loop, and cuts no part out on purpose. */
function loopsOverWhole({ fn }: Relation): boolean {
  const calls = callsWithin(fn);
  const loops =
    calls.some((call) => call.arguments.some(isFunctionWithBody)) ||
    findAll(fn, (node) => ts.isIterationStatement(node, false)).length > 0;
  return loops && !calls.some((call) => asMethodCall(call)?.method === "slice" && call.arguments.length > 0);
}

function speaksOfWhole({ name, canonical }: Relation, type: ts.Type): boolean {
  const subject = subjectOf(name);
  return canonical || subject === "" || subject === subjectOf((type.aliasSymbol ?? type.getSymbol())?.name);
}

function promisesContents(relation: Relation, group: Group, plainest: Sample): boolean {
  const data = dataOf(group, plainest);
  if (!data) return promisesEquivalence(relation) && !namesOutline(relation.name);
  // Beside an identifier, a size is a cheap test for a newer version.
  const comparesId = data.fields.some(({ name, path }) => namesOwnId(name) && plainest.reads.has(path));
  const type = data.typeOf();
  return !comparesId && type !== undefined && speaksOfWhole(relation, type);
}

/** State that a subclass adds and that the equality it inherits cannot see, although it sees all of the base's. */
export function findUnseenState(project: Project, subclass: Owner): Fault<"field"> | undefined {
  const base = ownMembersOf(project, subclass).some(({ fn }) => !fn) ? baseOf(project, subclass) : undefined;
  const relation = base && mainRelationOf(project, subclass, "equality");
  if (!relation || relation.owner === subclass) return undefined;

  const isInherited = (name: string): boolean =>
    instanceTypeOf(project, base)
      ?.getProperties()
      .some((each) => each.name === name) ?? false;
  const select = (fields: Fields) => {
    const omissions = omissionsAmong(project, fields);
    return omissions.some(({ name }) => isInherited(name) && !doubtAboutFieldName(name))
      ? []
      : omissions.filter(({ name }) => !isInherited(name));
  };
  const probe = memberProbeOf(project, relation);
  const operand = instancesOf([subclass]);
  const subject = { label: relation.label, node: subclass, operand, probes: [probe], isEquality: true, isBrief: true };
  const { counterexample } = search(project, subject, {
    counterexample: (group: Group) => unseenFields(group, group.samples[0] as Sample, probe, select),
  });
  return counterexample && { relation, counterexample, doubt: relation.doubt ?? counterexample.doubt };
}
