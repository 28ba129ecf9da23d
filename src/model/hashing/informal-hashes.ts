import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { membersByName, type Member, type Method } from "../../analysis/classes/members.js";
import { instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { referencesTo } from "../../analysis/references.js";
import { namesHashFeeder, namesInformalHash } from "../../conventions/hash-names.js";
import { isCallee, isJoinedBy } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  accessedName,
  findAll,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  parametersOf,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { ownRelationsOf, type Relation } from "../relations/relations.js";
import { fieldUsesOf } from "./hashed-fields.js";

const { NumberLike, StringLike, BigIntLike, Any } = ts.TypeFlags;

/** A method or getter, such as `get hash()`, that gives a primitive made from the fields and is no protocol's hash. */
export const informalHashOf = cachedFact((project, owner: Owner): Method | undefined =>
  [...membersByName(project, owner).values()].find((member): member is Method => {
    const { name, fn } = member;
    if (!fn || !namesInformalHash(name) || parametersOf(fn).length > 0) return false;
    return gives(project, fn, NumberLike | StringLike | BigIntLike | Any) && fieldUsesOf(project, owner, fn).length > 0;
  }),
);

/** Whether a class offers a hash in some form that no protocol asks for. */
export function hasInformalHash(project: Project, owner: Owner): boolean {
  const type = instanceTypeOf(project, owner);
  const hashesInstance = ({ kind, form, fn }: Relation): boolean => {
    const [parameter] = kind === "hash" && form === "free" ? parametersOf(fn) : [];
    return parameter !== undefined && project.checker.getTypeAtLocation(parameter).symbol === type?.symbol;
  };
  return (
    informalHashOf(project, owner) !== undefined ||
    ownRelationsOf(project, owner).some(hashesInstance) ||
    [...membersByName(project, owner).values()].some((member) => feedsHasher(project, member) || isStoredHash(member))
  );
}

function feedsHasher({ checker }: Project, { name, fn }: Member): boolean {
  const [hasher, another] = fn && namesHashFeeder(name) ? parametersOf(fn) : [];
  const isFed = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) && isCallee(parent) && isDiscarded(parent.parent as ts.Expression);
  return hasher !== undefined && !another && referencesTo(checker, hasher).some(isFed);
}

/** A field that the class computes itself. One that it is given is the hash of something else. */
function isStoredHash({ name, fn, declaration }: Member): boolean {
  if (fn || !namesInformalHash(name) || ts.isParameter(declaration)) return false;
  const isFormula = (value: ts.Node): boolean =>
    ts.isBinaryExpression(value) ? !isFallback(value) : ts.isCallExpression(value) || ts.isTemplateExpression(value);
  const isFallback = (value: ts.Node): boolean =>
    isJoinedBy(value, ts.SyntaxKind.BarBarToken) || isJoinedBy(value, ts.SyntaxKind.QuestionQuestionToken);
  const isComputed = ({ parent }: ts.Node): boolean => isAssignment(parent) && isFormula(unwrap(parent.right));
  const code = ts.findAncestor(declaration, (node) => ts.isClassLike(node) || isFunctionWithBody(node));
  return (
    code !== undefined && findAll(code, isAccess).some((access) => accessedName(access) === name && isComputed(access))
  );
}

/** Whether all that a function can return has one of some type flags. */
export function gives({ checker }: Project, fn: FunctionWithBody, flags: ts.TypeFlags): boolean {
  const type = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  return type !== undefined && tsutils.unionConstituents(type).every((part) => tsutils.isTypeFlagSet(part, flags));
}
