import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { constructionsOf } from "../../model/instances/constructions.js";
import {
  descendantsOf,
  memberNameOf,
  membersByName,
  ownMembersOf,
  type Member,
} from "../../analysis/classes/members.js";
import { instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { alwaysThrows } from "../../analysis/completion.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import {
  EFFECT,
  hashProtocolOf,
  IMMUTABLE,
  isEffectMember,
  type HashProtocol,
} from "../../libraries/hash-protocols.js";
import { hashesContent } from "../../model/hashing/hashed-fields.js";
import { hasInformalHash } from "../../model/hashing/informal-hashes.js";
import { hasOpaqueBase } from "../../model/hashing/opaque-bases.js";
import { ownRelationsOf, type Relation } from "../../model/relations/relations.js";
import { meansIdentity } from "../../model/values/value-equality.js";
import { valueTypeOf } from "../../model/values/value-types.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { annotationOf, hasModifier, isInJavaScript, parametersOf } from "../../utils/syntax.js";

type Half = "equality" | "hash";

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
  const lacks = (half: Half, { name }: Relation): boolean => lacksHalf(project, owner, half, isEffectMember(name));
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
  const fallsBackOnIdentity = unequal && protocolOf(project, unequal).fallback === "identity";
  return fallsBackOnIdentity ? { kind: "noEquality", relation: unequal } : undefined;
});

/** Of a class's several equalities, the hash goes with `[Equal.symbol]`, or else with `equals`. */
function rankOf({ name }: Relation): number {
  return isEffectMember(name) ? 0 : name === IMMUTABLE.equality ? 1 : 2;
}

/** The protocol that a relation is a half of. Under a symbol, it is that of the library that declares the symbol. */
export function protocolOf({ checker }: Project, { name, nameNode }: Relation): HashProtocol {
  if (!isEffectMember(name)) return IMMUTABLE;
  const key = ts.isComputedPropertyName(nameNode) ? symbolAt(checker, nameNode.expression) : undefined;
  return (key?.valueDeclaration && hashProtocolOf(key.valueDeclaration)) ?? EFFECT;
}

function isValueEquality(project: Project, owner: Owner, relation: Relation): boolean {
  if (meansIdentity(project, relation) || alwaysThrows(relation.fn) || needsMoreArguments(relation)) return false;
  // Without the hash, a class is not the `Equal` that its own method takes, so its type shows nothing.
  if (isEffectMember(relation.name)) return true;
  const type = ts.isClassLike(owner) ? instanceTypeOf(project, owner) : undefined;
  return !type || valueTypeOf(project, type) !== undefined;
}

/** A collection passes one argument. In JavaScript, one more parameter may be optional unless it is documented. */
function needsMoreArguments({ fn }: Relation): boolean {
  const isRequired = (parameter: ts.ParameterDeclaration): boolean =>
    annotationOf(parameter) !== undefined &&
    !(parameter.questionToken ?? parameter.initializer ?? parameter.dotDotDotToken) &&
    !ts.getJSDocParameterTags(parameter).some(({ isBracketed }) => isBracketed);
  const [, ...extras] = parametersOf(fn);
  return extras.some(isRequired) || extras.filter((each) => !each.initializer && !annotationOf(each)).length > 1;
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
    [...membersByName(project, each).values()].some(({ name, fn }) => fits(name) && !(fn && alwaysThrows(fn))) ||
    (!needsSymbol && half === "hash" && hasInformalHash(project, each));
  if (has(owner) || hasOpaqueBase(project, owner, needsSymbol)) return false;
  if (!needsSymbol && half === "equality" && ownRelationsOf(project, owner).some(({ kind }) => kind === half))
    return false;

  // Mixins and merged interfaces show only in the type.
  const declared = membersByName(project, owner);
  const inType = (instanceTypeOf(project, owner)?.getProperties() ?? []).map(memberNameOf);
  if (inType.some((name) => fits(name) && !declared.has(name))) return false;
  return !isCompletedBySubclasses(project, owner, has);
}

function isCompletedBySubclasses(project: Project, owner: Owner, has: (each: Owner) => boolean): boolean {
  const isAbstract = (each: Owner): boolean => hasModifier(each, ts.ModifierFlags.Abstract);
  const canBeAbstract = isAbstract(owner) || (isInJavaScript(owner) && constructionsOf(project, owner).length === 0);
  const concrete = canBeAbstract ? descendantsOf(project, owner).filter((each) => !isAbstract(each)) : [];
  return concrete.length > 0 && concrete.every(has);
}

function halfOfName({ settings }: Project, name: string): Half | undefined {
  const meaning = meaningOfName(name, settings);
  return meaning?.canonical && (meaning.kind === "equality" || meaning.kind === "hash") ? meaning.kind : undefined;
}
