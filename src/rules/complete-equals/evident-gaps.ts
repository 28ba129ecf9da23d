import ts from "typescript";
import { writesOfMember } from "../../analysis/mentions.js";
import { isReassigned } from "../../analysis/variables.js";
import { memberOf, ownMembersOf } from "../../analysis/classes/members.js";
import { alwaysLeaves } from "../../analysis/guards.js";
import { isPropertyName } from "../../analysis/references.js";
import { namesOutline } from "../../conventions/equality-subjects.js";
import { doubtAboutFieldName, fieldBehind, namesKey, namesVersion } from "../../conventions/field-names.js";
import {
  isDecisive,
  isStraight,
  pairedBodyOf,
  type FieldPair,
  type PairedBody,
} from "../../model/fields/field-pairs.js";
import { pathOf } from "../../model/fields/operand-reads.js";
import { fieldUsesOf, type FieldUse } from "../../model/hashing/hashed-fields.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import { equalityCallbackOf } from "../../model/relations/equality-callbacks.js";
import { mainRelationOf, promisesEquivalence, type Relation } from "../../model/relations/relations.js";
import { isCondition, isEqualityTest, isJoinedBy } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn } from "../../utils/symbols.js";
import {
  findAll,
  isAccess,
  isInside,
  isNotFunction,
  isSuper,
  isThis,
  nameText,
  parametersOf,
  withWrappers,
} from "../../utils/syntax.js";
import { declaredPartsOf, isNullishType } from "../../utils/type-parts.js";
import { isOwnData } from "./left-out-fields.js";

/** A gap that the code shows by itself, also where the evaluator cannot build the values. */
interface EvidentGap {
  readonly kind: "firstTurn" | "sizeOnly" | "typeOnly";
  readonly field?: string;
  readonly doubt?: Doubt;
}

export function findEvidentGap(project: Project, equality: Relation): EvidentGap | undefined {
  const body = pairedBodyOf(project, equality.fn, equality.form);
  if (answersInFirstTurn(body)) return { kind: "firstTurn" };
  return findSizeOnly(project, equality, body) ?? findTypeOnly(project, equality);
}

/** A loop that compares elements, and that every path through its body leaves with a `return`. */
function answersInFirstTurn({ fn, pairs }: PairedBody): boolean {
  const isLoop = (node: ts.Node): node is ts.IterationStatement => ts.isIterationStatement(node, false);
  const compares = (node: ts.Node): boolean =>
    pairs.some((pair) => pair.node === node) || (ts.isElementAccessExpression(node) && isEqualityTest(node.parent));
  return findAll(fn, isLoop, isNotFunction).some(
    ({ statement }) =>
      alwaysLeaves(statement) &&
      findAll(statement, ts.isBreakOrContinueStatement).length === 0 &&
      findAll(statement, compares).length > 0,
  );
}

function findSizeOnly(project: Project, equality: Relation, body: PairedBody): EvidentGap | undefined {
  const pair = body.pairs.find((each) => comparesSizes(project, each) && !readsContents(project, equality, body, each));
  if (!pair) return undefined;
  const steps = pair.reads[0].steps.slice(0, -1).map(({ name }) => name);
  const isOperand = steps.length === 0;
  const isCallback = equalityCallbackOf(project, equality.fn)?.compares === "versions" && body.pairs.length === 1;
  const isNamed = equality.nameNode !== equality.fn;
  const promisesContents = isOperand
    ? (isCallback || (isNamed && promisesEquivalence(equality))) && !namesOutline(equality.name)
    : isNamed && equality.canonical && steps.length === 1;
  // Beside an identifier or a version, a size is a cheap test for a change.
  const names = body.pairs.map(({ reads }) => reads[0].steps.at(-1)?.name);
  if (!promisesContents || names.some((name) => namesKey(name) ?? namesVersion(name))) return undefined;
  const field = isOperand ? nameText(parametersOf(equality.fn)[0]?.name ?? equality.nameNode) : steps.join(".");
  return { kind: "sizeOnly", field, doubt: isOperand ? undefined : doubtAboutFieldName(field) };
}

function comparesSizes({ checker, program }: Project, pair: FieldPair): boolean {
  const [{ steps, treatments }] = pair.reads;
  const last = steps.at(-1);
  if (
    !last ||
    !["length", "size"].includes(last.name) ||
    treatments.length > 0 ||
    !isStraight(pair) ||
    !isDecisive(pair)
  )
    return false;
  const isCollection = (type: ts.Type): boolean =>
    checker.isArrayLikeType(type)
      ? !(type.flags & ts.TypeFlags.Any)
      : (type.symbol?.declarations?.some((each) => isBuiltIn(program, each)) ?? false);
  return pair.reads.some(({ steps: path }) => {
    const parts = declaredPartsOf(checker, checker.getTypeAtLocation(path.at(-1)?.holder ?? pair.node)).filter(
      (part) => !isNullishType(part),
    );
    return parts.length > 0 && parts.every(isCollection);
  });
}

/** Whether the equality does anything else with the collection, or hands on an object that holds it. */
function readsContents(
  project: Project,
  { fn, owner, form }: Relation,
  { reader, pairs }: PairedBody,
  { reads: [read] }: FieldPair,
): boolean {
  const collection = pathOf({ ...read, steps: read.steps.slice(0, -1) });
  const isMention = (node: ts.Node): node is ts.Expression =>
    isAccess(node) || isThis(node) || (ts.isIdentifier(node) && !isPropertyName(node));
  const isFurtherUse = (node: ts.Expression): boolean => {
    const { parent } = withWrappers(node);
    const found = reader.read(node);
    if (!found || (isAccess(parent) && parent.expression === withWrappers(node)) || isFollowed(parent)) return false;
    const path = pathOf(found);
    const isOnTheWay = path === "" || path === collection;
    const isRequired = pairs.some((pair) => pair.node === parent && isDecisive(pair));
    const isTested =
      (isEqualityTest(parent) && !isRequired) ||
      (isCondition(node) && !isJoinedBy(parent, ts.SyntaxKind.BarBarToken)) ||
      ts.isTypeOfExpression(parent) ||
      isJoinedBy(parent, ts.SyntaxKind.InstanceOfKeyword);
    const isPart =
      (collection === "" || path.startsWith(`${collection}.`)) &&
      (path !== pathOf(read) || found.treatments.length > 0);
    return isOnTheWay ? !isTested || found.treatments.length > 0 : isPart;
  };
  const uses = form === "member" && owner ? fieldUsesOf(project, owner, fn) : [];
  const isReadByHelper = uses.some(({ node, via }) => node !== via && !isInside(node, fn));
  const isDigest = ({ name }: FieldUse): boolean => {
    const field = owner && name !== read.steps[0]?.name ? memberOf(project, owner, name) : undefined;
    const writes = field ? writesOfMember(project, field.declaration).nodes : [];
    return writes.some(({ parent }) =>
      findAll(parent, ts.isIdentifier).some(({ text }) => fieldBehind(text) === collection),
    );
  };
  return (
    isReadByHelper ||
    uses.some(isDigest) ||
    findAll(fn, isSuper).length > 0 ||
    findAll(fn.body, isMention).some(isFurtherUse)
  );
}

/** A variable through which the reads of an operand are traced. */
function isFollowed(node: ts.Node): boolean {
  if (!ts.isVariableDeclaration(node)) return false;
  return ts.isIdentifier(node.name) ? !isReassigned(node) : ts.isObjectBindingPattern(node.name);
}

/** An equality that only tests the class, in a class that is given data. With a hash of no field beside it, that is meant. */
function findTypeOnly(project: Project, { fn, form, owner, canonical }: Relation): EvidentGap | undefined {
  const [answer, another] = form === "member" && canonical ? answerNodesOf(fn) : [];
  if (!owner || !answer || another || !isJoinedBy(answer, ts.SyntaxKind.InstanceOfKeyword)) return undefined;
  const field = ownMembersOf(project, owner).find((member) => !member.fn && isOwnData(project, member));
  if (!field) return undefined;
  const hash = mainRelationOf(project, owner, "hash");
  const isMeant =
    hash?.owner === owner && !fieldUsesOf(project, owner, hash.fn).some(({ name }) => name === field.name);
  return {
    kind: "typeOnly",
    field: field.name,
    doubt: isMeant ? { unless: "all its instances stand for one value" } : undefined,
  };
}
