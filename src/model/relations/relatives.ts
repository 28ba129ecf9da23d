import ts from "typescript";
import { ancestorsOf, supertypesOf } from "../../analysis/classes/hierarchy.js";
import { memberOf } from "../../analysis/classes/members.js";
import { declaredNameOf, isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { outlineOf } from "../../analysis/outlines.js";

import { getOrCreate } from "../../utils/caches.js";
import { isJoinedBy } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { findAll, parametersOf } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { canBeMade, concreteSubtypesOf } from "../instances/concrete-types.js";

import { takesAnyObject } from "./operand-checks.js";
import { memberRelationsOf, ownRelationsOf, type Relation } from "./relations.js";

/** The classes whose instances a member relation is tried on. Their number is bounded, so cost grows linearly. */
interface Family {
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
  const outlineOn = (type: Owner): string => {
    const member = relationOn(type);
    return member ? outlineOfRelation(project, member) : "";
  };
  const byOutline = new Map(nearby.toReversed().map((type) => [outlineOn(type), type]));
  byOutline.delete(outlineOfRelation(project, relation));
  const siblings = [...byOutline.values()].reverse().slice(0, MOST_SIBLINGS);
  const candidates = new Set([...ancestors.slice(0, 2), ...classesNamedBy(project, relation), ...siblings]);
  const relatives = [...candidates].filter((type) => isUnrelated(type) && relationOn(type) && canBeMade(project, type));
  return {
    users: canBeMade(project, owner) || heirs.length === 0 ? [owner, ...heirs] : heirs,
    relatives: relatives.slice(0, MOST_RELATIVES),
  };
});

/** A relation's body without the name of its own class. */
const outlineOfRelation = cachedFact((_, { fn, owner }: Relation) =>
  outlineOf(fn.body, owner && declaredNameOf(owner)),
);

/** The classes in a relation's `instanceof` tests and in its parameter's type. */
function classesNamedBy(project: Project, relation: Relation): Owner[] {
  const isInstanceTest = (node: ts.Node): node is ts.BinaryExpression =>
    isJoinedBy(node, ts.SyntaxKind.InstanceOfKeyword);
  const tested = findAll(relation.fn, isInstanceTest).map(({ right }) => definitionOf(project.checker, right));
  const declared = parameterPartsOf(project, relation).flatMap(({ symbol }) => symbol?.valueDeclaration ?? []);
  return [...tested, ...declared].filter(isConstructible);
}

function parameterPartsOf({ checker }: Project, { fn }: Relation): ts.Type[] {
  const [parameter] = parametersOf(fn);
  return declaredPartsOf(checker, parameter ? checker.getTypeAtLocation(parameter) : checker.getAnyType());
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
      .some(
        (part) => takesAnyObject(part) || part.symbol?.declarations?.some((declaration) => lineage.has(declaration)),
      );
  });
}

const admissionsOf = cachedFact((_, _relation: Relation) => new Map<Owner, boolean>());
