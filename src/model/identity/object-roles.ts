import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { ownMembersOf, type Member } from "../../analysis/classes/members.js";
import { isConstructible } from "../../analysis/classes/owners.js";
import { accessesOfThis, isChanged } from "../../analysis/classes/receiver.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { effectsOf, RECEIVER } from "../../analysis/effects.js";
import { isSamePlace } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import { isWritten } from "../../analysis/variables.js";
import { asMethodCall, isCallee } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import { findAll, isAccess, returnedExpressions, returnsThis } from "../../utils/syntax.js";
import { declaredPartsOf, fieldsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import type { Comparable } from "../values/value-types.js";

const DEEPEST_LINK = 2;

/** Objects that have a life of their own, or a place in a graph, are different things even when they are equal. */
export function doubtAboutRole(project: Project, { name, library, type, isLive }: Comparable): Doubt | undefined {
  if (isLive) return { unless: `each \`${name}\` is tracked on its own, as objects with events or a disposal are` };
  if (library || !linksToItself(project, type)) return undefined;
  return { unless: `it asks which \`${name}\` of a tree or graph this is` };
}

/** The same for the objects of a class whose methods change them in place, unless they are as small as a vector. */
export function doubtAboutChange(project: Project, value: Comparable): Doubt | undefined {
  const isEntity = !value.library && hasMutator(project, value.type) && !isChangeableValue(project, value);
  return isEntity ? trackedInPlace(value.name) : undefined;
}

/** A buffer or a vector: a value, of which code also keeps particular instances to fill them in. */
export function isChangeableValue(project: Project, { library, type }: Comparable): boolean {
  if (library) return library.tracked === true;
  const isNumber = (field: ts.Symbol): boolean =>
    (project.checker.getTypeOfSymbol(field).flags & ts.TypeFlags.NumberLike) !== 0;
  return fieldsOf(type).length > 0 && fieldsOf(type).every(isNumber) && hasMutator(project, type);
}

/** Whether some code writes into one of the objects, or calls a method of one for its effect. */
export function changesInPlace(project: Project, code: ts.Node, objects: readonly ts.Expression[]): boolean {
  const writes = (node: ts.Node): boolean =>
    isAccess(node) &&
    (isCallee(node) ? isDiscarded(node.parent as ts.Expression) : isChanged(node)) &&
    objects.some((object) => isSamePlace(project, object, node.expression));
  return findAll(code, writes).length > 0;
}

/** The method of a collection whose callback a node is in. */
export function iterationAround(project: Project, node: ts.Node): string | undefined {
  const { parent } = scopeOf(node);
  return parent && asCollectionCall(project, parent) ? asMethodCall(parent)?.method : undefined;
}

export function trackedInPlace(name: string): Doubt {
  return { unless: `it asks for one particular \`${name}\`, which can change in place` };
}

const linksToItself = cachedFact(({ checker }, type: ts.Type): boolean => {
  const own = new Set(lineageOf(checker, type).flatMap(({ symbol }) => symbol ?? []));
  let linked = [type];
  for (let depth = 0; depth < DEEPEST_LINK; depth++) {
    linked = [...new Set(linked.flatMap((each) => linksOf(checker, each)))];
    if (linked.some(({ symbol }) => own.has(symbol))) return true;
  }
  return false;
});

/** The object types in a type's fields, looking through arrays. */
function linksOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return fieldsOf(type)
    .flatMap((field) => declaredPartsOf(checker, checker.getTypeOfSymbol(field)))
    .flatMap((part) => declaredPartsOf(checker, part.getNumberIndexType() ?? part))
    .filter(isObjectPart);
}

const hasMutator = cachedFact((project, type: ts.Type): boolean => {
  const declarations = lineageOf(project.checker, type).flatMap(({ symbol }) => symbol?.declarations ?? []);
  const contract = type.symbol?.declarations?.find(ts.isInterfaceDeclaration);
  const implementations = contract && !isAmbient(contract) ? directSubtypesOf(project, contract) : [];
  return [...declarations, ...implementations]
    .filter(isConstructible)
    .some((owner) => ownMembersOf(project, owner).some((member) => mutatesThis(project, member)));
});

function mutatesThis(project: Project, { fn }: Member): boolean {
  if (!fn) return false;
  if (returnsThis(fn)) return effectsOf(project, fn)?.mutates.includes(RECEIVER) ?? true;
  // One that takes nothing and gives a result writes only to fill a cache.
  const isQuery = fn.parameters.length === 0 && returnedExpressions(fn).length > 0;
  return !isQuery && accessesOfThis(fn).some(isWritten);
}
