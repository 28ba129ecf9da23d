import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { getOrCreate } from "../../utils/caches.js";
import { isEqualityTest, isJoinedBy, isOrderingTest } from "../../utils/expressions.js";
import { memberReadBy } from "../../analysis/places.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import {
  annotationOf,
  findAll,
  isFunctionWithBody,
  isInJavaScript,
  isInside,
  parametersOf,
} from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { ancestorsOf, supertypesOf } from "../../analysis/classes/hierarchy.js";
import { canBeMade, concreteSubtypesOf } from "../instances/concrete-types.js";
import { memberOf } from "../../analysis/classes/members.js";
import { declaredNameOf, isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { usesOfName } from "../../analysis/variable-writes.js";
import { isExported } from "../visibility.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { memberRelationsOf, ownRelationsOf, relationOf, type Relation } from "./relations.js";

/** The classes whose instances a member relation is tried on. Their number is bounded, so cost grows linearly. */
export interface Family {
  /** Classes that have this very relation: its owner, and subclasses that inherit it. */
  readonly users: readonly Owner[];
  /** Bases, siblings and classes that the relation names, which have another under the same name. */
  readonly relatives: readonly Owner[];
}

const MOST_RELATIVES = 5;
const MOST_SIBLINGS = 3;
const SIBLINGS_LOOKED_AT = 12;

/** The relation that an owner's instances have under a name, unless a member that is none overrides it. */
export function memberNamed(project: Project, owner: Owner, name: string): Relation | undefined {
  const relation = memberRelationsOf(project, owner).find((each) => each.name === name);
  return relation?.owner === owner || relation?.owner === memberOf(project, owner, name)?.owner ? relation : undefined;
}

export const familyOf = cachedFact((project, relation: Relation): Family => {
  const owner = relation.owner as Owner;
  const relationOn = (type: Owner): Relation | undefined => memberNamed(project, type, relation.name);

  const heirs = concreteSubtypesOf(project, owner, (subtype) => relationOn(subtype) === relation);

  const ancestors = ancestorsOf(project, owner);
  const isUnrelated = (type: Owner): boolean => type !== owner && !ancestorsOf(project, type).includes(owner);
  const supertypes = [owner, ...ancestors].flatMap((each) => supertypesOf(project, each));
  const nearby = supertypes
    .slice(0, 2)
    .flatMap((each) => concreteSubtypesOf(project, each, isUnrelated, SIBLINGS_LOOKED_AT));
  // Siblings that are written alike behave alike, so one of each kind is enough.
  const byWording = new Map(nearby.toReversed().map((type) => [wordingOf(relationOn(type)), type]));
  byWording.delete(wordingOf(relation));
  const siblings = [...byWording.values()].reverse().slice(0, MOST_SIBLINGS);
  const candidates = new Set([...ancestors.slice(0, 2), ...classesNamedBy(project, relation), ...siblings]);
  const relatives = [...candidates].filter((type) => isUnrelated(type) && relationOn(type) && canBeMade(project, type));
  return {
    users: canBeMade(project, owner) || heirs.length === 0 ? [owner, ...heirs] : heirs,
    relatives: relatives.slice(0, MOST_RELATIVES),
  };
});

/** A relation's body without the name of its own class. */
function wordingOf(relation: Relation | undefined): string {
  const name = relation?.owner && declaredNameOf(relation.owner);
  const words = relation?.fn.body.getText().split(/\b/) ?? [];
  return words.filter((word) => word !== name).join("");
}

/** The classes in a relation's `instanceof` tests and in its parameter's type. */
function classesNamedBy(project: Project, relation: Relation): Owner[] {
  const isInstanceTest = (node: ts.Node): node is ts.BinaryExpression =>
    isJoinedBy(node, ts.SyntaxKind.InstanceOfKeyword);
  const tested = findAll(relation.fn, isInstanceTest).map(({ right }) => definitionOf(project.checker, right));
  const declared = parameterPartsOf(project, relation).flatMap(({ symbol }) => symbol?.valueDeclaration ?? []);
  return [...tested, ...declared].filter(isConstructible);
}

function parameterTypeOf({ checker }: Project, { fn }: Relation): ts.Type {
  const [parameter] = parametersOf(fn);
  return parameter ? checker.getTypeAtLocation(parameter) : checker.getAnyType();
}

function parameterPartsOf(project: Project, relation: Relation): ts.Type[] {
  return declaredPartsOf(project.checker, parameterTypeOf(project, relation));
}

function isAnyObject(part: ts.Type): boolean {
  const wide = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;
  return tsutils.isTypeFlagSet(part, wide) || part.symbol?.name === "Object";
}

/** Whether a relation, or one that it overrides, takes instances of a class. */
export function admitsInstanceOf(project: Project, relation: Relation, argument: Owner): boolean {
  return getOrCreate(admissionsOf(project, relation), argument, () => {
    const lineage = new Set<ts.Node>([argument]);
    for (const each of lineage) {
      const supertypes = isConstructible(each) || ts.isInterfaceDeclaration(each) ? supertypesOf(project, each) : [];
      for (const supertype of supertypes) lineage.add(supertype);
    }
    const overridden = ancestorsOf(project, relation.owner as Owner).flatMap((each) => ownRelationsOf(project, each));
    return [relation, ...overridden.filter(({ name }) => name === relation.name)]
      .flatMap((each) => parameterPartsOf(project, each))
      .some((part) => isAnyObject(part) || part.symbol?.declarations?.some((declaration) => lineage.has(declaration)));
  });
}

const admissionsOf = cachedFact((_, _relation: Relation) => new Map<Owner, boolean>());

export interface ForeignValues {
  readonly kinds: readonly ("null" | "undefined" | "object" | "array" | "number")[];
  /** An interface that asks for nothing but relations, so that any class might implement it. */
  readonly contract: ts.Type | undefined;
  /** It takes any object, whether it says so or is just untyped. */
  readonly isWide: boolean;
}

/** What a member relation's signature admits beyond instances. A parameter without a type promises nothing. */
export function admittedForeignValuesOf(project: Project, relation: Relation): ForeignValues {
  const [parameter] = parametersOf(relation.fn);
  const type = parameterTypeOf(project, relation);
  const parts = tsutils.unionConstituents(type);
  const isWide = parts.some(isAnyObject);
  const annotation = parameter && annotationOf(parameter);
  const isTop = tsutils.isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  // A name that does not resolve is `any` too.
  if (!annotation || (isTop && !/^(any|unknown|\*)$/.test(annotation.getText())))
    return { kinds: [], contract: undefined, isWide };

  const admits = (flag: ts.TypeFlags): boolean => isTop || parts.some((part) => tsutils.isTypeFlagSet(part, flag));
  const kinds = [
    ...(admits(ts.TypeFlags.Null) ? (["null"] as const) : []),
    ...(admits(ts.TypeFlags.Undefined) ? (["undefined"] as const) : []),
    ...(isWide ? (["object", "array"] as const) : []),
    ...(isTop ? (["number"] as const) : []),
  ];
  const isProtocol = ({ name }: ts.Symbol): boolean =>
    name.startsWith("__@") || meaningOfName(name, project.settings) !== undefined;
  const isContract = (part: ts.Type): boolean =>
    tsutils.isObjectType(part) &&
    tsutils.isObjectFlagSet(part, ts.ObjectFlags.Interface) &&
    part.getProperties().length > 0 &&
    part.getProperties().every(isProtocol);
  return { kinds, contract: parts.find(isContract), isWide };
}

/**
 * The equalities that use a helper, if it is private to its file. Any other function that uses it has to have
 * looked at the sizes or the kind of the operands first, which is what such helpers leave to their callers.
 */
export function callersVouchingFor(project: Project, relation: Relation): Relation[] | undefined {
  const uses = usesOfPrivateHelper(relation);
  const callers = uses.map((use) => {
    const caller = ts.findAncestor(
      use,
      (node) => isFunctionWithBody(node) && relationOf(project, node)?.kind === "equality",
    );
    return caller && relationOf(project, caller);
  });
  const isCovered = (use: ts.Node, index: number): boolean => callers[index] !== undefined || followsCheck(use);
  return uses.length > 0 && uses.every(isCovered) ? callers.filter((caller) => caller !== undefined) : undefined;
}

/** Where other code mentions a free function that is not exported. A member or an export has none, since not all are in sight. */
export function usesOfPrivateHelper({ fn, name, owner }: Relation): readonly ts.Node[] {
  return owner || isExported(fn) ? [] : usesOfName(fn, name).filter((use) => !isInside(use, fn));
}

function followsCheck(use: ts.Node): boolean {
  const caller = ts.findAncestor(use, isFunctionWithBody);
  if (!caller) return false;
  const comparesSizes = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) &&
    node.end < use.pos &&
    (isEqualityTest(node) || isOrderingTest(node)) &&
    [node.left, node.right].every((side) => /(length|size|count|rows|columns)$/i.test(memberReadBy(side) ?? ""));
  const isChosenByKind =
    isInJavaScript(use) && isInside(ts.findAncestor(use, ts.isCaseOrDefaultClause) ?? use.getSourceFile(), caller);
  return isChosenByKind || findAll(caller, comparesSizes).length > 0;
}
