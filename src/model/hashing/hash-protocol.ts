import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  annotationOf,
  findAll,
  hasModifier,
  isAssignment,
  isInJavaScript,
  parametersOf,
  unwrap,
} from "../../utils/syntax.js";
import { alwaysThrows } from "../../analysis/completion.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import {
  descendantsOf,
  memberNameOf,
  membersByName,
  ownMembersOf,
  type Member,
} from "../../analysis/classes/members.js";
import { instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { ownRelationsOf, type Relation } from "../relations/relations.js";
import { meansIdentity } from "../values/value-equality.js";
import { valueTypeOf } from "../values/value-types.js";
import { hashedFieldsOf } from "./hashed-fields.js";
import { hasOpaqueBase } from "./opaque-bases.js";

export type Half = "equality" | "hash";

/** A class that declares one half of the protocol and lacks the other, or whose hash is a property. */
export type Gap =
  | { readonly kind: "noHash" | "noEquality"; readonly relation: Relation }
  | { readonly kind: "hashIsProperty"; readonly relation: Relation; readonly member: Member };

/** By name alone, which spares most classes the work of finding their relations. */
export function declaresHalf(project: Project, owner: Owner): boolean {
  return ownMembersOf(project, owner).some(({ name }) => halfOfName(project, name));
}

export const findGap = cachedFact((project, owner: Owner): Gap | undefined => {
  if (!declaresHalf(project, owner)) return undefined;
  const own = ownRelationsOf(project, owner).filter(({ form, canonical }) => form === "member" && canonical);
  const lacks = (half: Half, { name }: Relation): boolean => lacksHalf(project, owner, half, isEffectName(name));
  const comparesValues = (relation: Relation): boolean => isValueEquality(project, owner, relation);
  const equalities = own.filter(({ kind }) => kind === "equality").sort((a, b) => rankOf(a) - rankOf(b));

  const member = ownMembersOf(project, owner).find((each) => isHashProperty(project, each));
  const partner = member && equalities.find(comparesValues);
  if (partner) return { kind: "hashIsProperty", relation: partner, member };

  const unhashed = equalities.find((each) => lacks("hash", each) && comparesValues(each));
  if (unhashed) return { kind: "noHash", relation: unhashed };

  const unequal = own.find(
    (each) => each.kind === "hash" && lacks("equality", each) && hashesContent(project, owner, each),
  );
  return unequal && { kind: "noEquality", relation: unequal };
});

/** Of a class's several equalities, the hash goes with `[Equal.symbol]`, or else with `equals`. */
function rankOf({ name }: Relation): number {
  return isEffectName(name) ? 0 : name === "equals" ? 1 : 2;
}

/** `[Equal.symbol]` and `[Hash.symbol]` pair only with each other. */
export function isEffectName(name: string): boolean {
  return /^\[(\w+\.)?(Equal|Hash)\.symbol\]$/.test(name);
}

function isValueEquality(project: Project, owner: Owner, relation: Relation): boolean {
  if (meansIdentity(project, relation) || alwaysThrows(relation.fn) || needsMoreArguments(relation)) return false;
  // Without the hash, a class is not the `Equal` that its own method takes, so its type shows nothing.
  if (isEffectName(relation.name)) return true;
  const type = ts.isClassLike(owner) ? instanceTypeOf(project, owner) : undefined;
  return !type || valueTypeOf(project, type) !== undefined;
}

/** A collection passes one argument. In JavaScript only a documented parameter is known to be required. */
function needsMoreArguments({ fn }: Relation): boolean {
  const isRequired = (parameter: ts.ParameterDeclaration): boolean =>
    annotationOf(parameter) !== undefined &&
    !(parameter.questionToken ?? parameter.initializer ?? parameter.dotDotDotToken) &&
    !ts.getJSDocParameterTags(parameter).some(({ isBracketed }) => isBracketed);
  return parametersOf(fn).slice(1).some(isRequired);
}

/** A hash of a counter, of a random number or of no field goes with equality by identity. */
export function hashesContent(project: Project, owner: Owner, hash: Relation): boolean {
  return hashedFieldsOf(project, hash).some(({ name }) => {
    const sources = [owner, ...ancestorsOf(project, owner)].flatMap((each) => ownMembersOf(project, each));
    return !sources.some((member) => member.name === name && isGenerated(member.declaration));
  });
}

/** Whether a field's first value is computed from nothing that the constructor is given. */
function isGenerated(declaration: ts.Declaration): boolean {
  const value = isAssignment(declaration) ? declaration.right : (declaration as ts.PropertyDeclaration).initializer;
  if (!value || ts.isParameter(declaration)) return false;
  const generates = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && node.arguments.length === 0 && /id|random|next/i.test(node.expression.getText())) ||
    ((ts.isPostfixUnaryExpression(node) || ts.isPrefixUnaryExpression(node)) &&
      node.operator === ts.SyntaxKind.PlusPlusToken);
  return generates(unwrap(value)) || findAll(value, generates).length > 0;
}

/** A getter or a number under the hash's name, unless a supertype prescribes it in that form. */
function isHashProperty(project: Project, member: Member): boolean {
  const { declaration, name, owner } = member;
  if (
    halfOfName(project, name) !== "hash" ||
    hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier)
  ) {
    return false;
  }
  const type = project.checker.getTypeAtLocation(member.nameNode);
  if (!ts.isGetAccessor(declaration) && !tsutils.isTypeFlagSet(type, ts.TypeFlags.NumberLike)) return false;
  const hasMethodToo = ownRelationsOf(project, owner).some(({ kind, form }) => kind === "hash" && form === "member");
  return !hasMethodToo && supertypeMembersOf(project, owner, name).length === 0;
}

/** The members of a name in the types that a class extends or implements. */
export function supertypeMembersOf({ checker }: Project, owner: Owner, name: string): ts.Symbol[] {
  const supertypes = (ts.isClassLike(owner) && owner.heritageClauses?.flatMap(({ types }) => types)) || [];
  return supertypes.flatMap((supertype) => checker.getTypeAtLocation(supertype).getProperty(name) ?? []);
}

function lacksHalf(project: Project, owner: Owner, half: Half, needsSymbol: boolean): boolean {
  const fits = (name: string): boolean => halfOfName(project, name) === half && (!needsSymbol || name.startsWith("["));
  const has = (each: Owner): boolean =>
    [...membersByName(project, each).values()].some(
      (member) =>
        !(member.fn && alwaysThrows(member.fn)) &&
        (fits(member.name) || (!needsSymbol && standsIn(project, member, half))),
    );
  if (has(owner) || hasOpaqueBase(project, owner, needsSymbol)) return false;
  if (!needsSymbol && half === "equality" && ownRelationsOf(project, owner).some(({ kind }) => kind === half))
    return false;

  // Mixins and merged interfaces show only in the type.
  const declared = membersByName(project, owner);
  const inType = (instanceTypeOf(project, owner)?.getProperties() ?? []).map(memberNameOf);
  if (inType.some((name) => fits(name) && !declared.has(name))) return false;
  return !isCompletedBySubclasses(project, owner, has);
}

/** A `hash()` that gives a number is the hash under another name. One that gives text is a digest. */
function standsIn({ checker }: Project, { name, fn }: Member, half: Half): boolean {
  if (half !== "hash" || !/^(hash|getHash)$/.test(name) || !fn || parametersOf(fn).length > 0) return false;
  const type = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  return type !== undefined && tsutils.isTypeFlagSet(type, ts.TypeFlags.NumberLike);
}

function isCompletedBySubclasses(project: Project, owner: Owner, has: (each: Owner) => boolean): boolean {
  const isAbstract = (each: Owner): boolean => hasModifier(each, ts.ModifierFlags.Abstract);
  const canBeAbstract = isAbstract(owner) || isInJavaScript(owner);
  const concrete = canBeAbstract ? descendantsOf(project, owner).filter((each) => !isAbstract(each)) : [];
  return concrete.length > 0 && concrete.every(has);
}

function halfOfName({ settings }: Project, name: string): Half | undefined {
  const meaning = meaningOfName(name, settings);
  return meaning?.canonical && (meaning.kind === "equality" || meaning.kind === "hash") ? meaning.kind : undefined;
}
