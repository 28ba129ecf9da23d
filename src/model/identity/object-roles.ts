import ts from "typescript";
import { ownMembersOf, type Member } from "../../analysis/classes/members.js";
import { isConstructible } from "../../analysis/classes/owners.js";
import { accessesOfThis, actsOnReceiver } from "../../analysis/classes/receiver.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import { isWritten } from "../../analysis/variables.js";
import type { Doubt } from "../../utils/findings.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import { returnedExpressions, returnsThis } from "../../utils/syntax.js";
import { declaredPartsOf, fieldsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import type { Comparable } from "../values/value-types.js";

const DEEPEST_LINK = 2;

/** Objects that have a life of their own, or a place in a graph, are different things even when they are equal. */
export function doubtAboutRole(project: Project, { name, library, type, isLive }: Comparable): Doubt | undefined {
  if (isLive) return { unless: `each \`${name}\` is tracked on its own, as objects with events or a disposal are` };
  if (library || !linksToItself(project, type)) return undefined;
  return { unless: `it asks which \`${name}\` of a tree or graph this is` };
}

/** The same for the objects of a class whose methods change them in place. */
export function doubtAboutChange(project: Project, { name, library, type }: Comparable): Doubt | undefined {
  return !library && hasMutator(project, type) ? trackedInPlace(name) : undefined;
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
    .some((owner) => ownMembersOf(project, owner).some(mutatesThis));
});

function mutatesThis({ fn }: Member): boolean {
  if (!fn) return false;
  if (returnsThis(fn)) return actsOnReceiver(fn);
  // One that takes nothing and gives a result writes only to fill a cache.
  const isQuery = fn.parameters.length === 0 && returnedExpressions(fn).length > 0;
  return !isQuery && accessesOfThis(fn).some(isWritten);
}
