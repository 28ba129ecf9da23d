import ts from "typescript";
import { descendantsOf, ownMembersOf } from "../../analysis/classes/members.js";
import { factoryOfClass, isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import { alwaysThrows } from "../../analysis/completion.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf, isAmbient } from "../../utils/symbols.js";
import type { FunctionWithBody } from "../../utils/syntax.js";
import { makersOf } from "./makers.js";

const MOST_SUBTYPES = 3;

/** Whether code can make instances of exactly this class or literal. */
export function canBeMade(project: Project, owner: Owner): boolean {
  return !isAmbient(owner) && !isAbstractByCustom(project, owner) && makersOf(project, owner).length > 0;
}

/**
 * JavaScript has no `abstract`, so a base has methods that only throw. A mixin is there to be extended,
 * and a base with no code at all only names a family.
 */
function isAbstractByCustom(project: Project, owner: Owner): boolean {
  const stubs = ownMembersOf(project, owner).filter(({ fn }) => fn && isStub(project, fn));
  if (stubs.length > 0) {
    const overrides = (subtype: Owner): boolean =>
      ownMembersOf(project, subtype).some(({ name }) => stubs.some((stub) => stub.name === name));
    return descendantsOf(project, owner).some(overrides);
  }
  if (factoryOfClass(owner)) return directSubtypesOf(project, owner).length > 0;
  const isMarker =
    ts.isClassLike(owner) &&
    !owner.heritageClauses &&
    owner.members.every(ts.isPropertyDeclaration) &&
    !ownMembersOf(project, owner).some(({ fn }) => fn);
  return isMarker && directSubtypesOf(project, owner).length > 1;
}

/** It throws, or is one call of a function that does. */
function isStub(project: Project, fn: FunctionWithBody): boolean {
  if (alwaysThrows(fn)) return true;
  const [only, ...others] = ts.isBlock(fn.body) ? fn.body.statements : [];
  const call = only && (ts.isReturnStatement(only) || ts.isExpressionStatement(only)) ? only.expression : undefined;
  if (others.length > 0 || !call || !ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) return false;
  const callee = call.arguments.every(ts.isLiteralExpression)
    ? functionOf(project.checker, call.expression)
    : undefined;
  return callee !== undefined && alwaysThrows(callee);
}

/** The classes whose instances can stand for a class or interface: itself if it has any, else the nearest subtypes. */
export const concreteTypesOf = cachedFact((project, type: ts.Node): readonly Owner[] =>
  isConstructible(type) && canBeMade(project, type) ? [type] : concreteSubtypesOf(project, type, () => true),
);

/** The first few subtypes that `accepts` and that can be made. Subtypes of one that it refuses are not looked at. */
export function concreteSubtypesOf(
  project: Project,
  type: ts.Node,
  accepts: (subtype: Owner) => boolean,
  most: number = MOST_SUBTYPES,
): Owner[] {
  const found: Owner[] = [];
  const visited = new Set([type]);
  for (const each of visited) {
    for (const subtype of directSubtypesOf(project, each)) {
      if (found.length >= most) return found;
      if (visited.has(subtype) || !accepts(subtype)) continue;
      visited.add(subtype);
      if (canBeMade(project, subtype)) found.push(subtype);
    }
  }
  return found;
}
