import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { asMethodCall, callsWithin, isCallee, isJoinedBy } from "../../utils/expressions.js";
import { cachedFact, sourceFilesOf, type Project } from "../../utils/project.js";
import { isAmbient, symbolAt } from "../../utils/symbols.js";
import {
  accessedName,
  baseExpressionOf,
  findAll,
  hasModifier,
  isAccess,
  isFunctionWithBody,
  isInJavaScript,
  isThis,
  withWrappers,
  type Access,
} from "../../utils/syntax.js";
import { isWritten } from "../../analysis/variables.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { descendantsOf, isPrivate, memberOf, ownMembersOf, type Member } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { fieldsChangedBy, type FieldUse } from "../../model/hashing/hashed-fields.js";

/** How a field can change: a member changes it, or its declaration lets any code assign it. */
export type Change =
  | { readonly kind: "changed"; readonly by: Member }
  | { readonly kind: "assignable"; readonly path: string; readonly declaration: ts.Declaration };

export function findChange(project: Project, owner: Owner, use: FieldUse): Change | undefined {
  const by = changersOf(project, owner).get(use.name);
  if (by) return { kind: "changed", by };
  const field = memberOf(project, owner, use.name);
  if (field && isAssignable(field.declaration) && !freezesItself(owner)) {
    return { kind: "assignable", path: use.name, declaration: field.declaration };
  }
  return findAssignablePart(project, use);
}

/** For each field, the first member in a class's family that changes it after construction. */
const changersOf = cachedFact((project, owner: Owner): ReadonlyMap<string, Member> => {
  const family = [owner, ...ancestorsOf(project, owner), ...descendantsOf(project, owner)];
  const changers = new Map<string, Member>();
  for (const member of family.flatMap((each) => ownMembersOf(project, each))) {
    if (!member.fn || onlyServesConstructor(member)) continue;
    for (const { name, node } of fieldsChangedBy(project, member.fn))
      if (!isLazyFill(node) && !changers.has(name) && !callsMethodOfThis(node)) changers.set(name, member);
  }
  return changers;
});

/** A private method that only the constructor calls is part of construction. */
function onlyServesConstructor(member: Member): boolean {
  if (!isPrivate(member)) return false;
  const uses = accessesIn(member.owner).filter((access) => accessedName(access) === member.name);
  const isInConstructor = (use: ts.Node): boolean =>
    ts.findAncestor(use, isFunctionWithBody)?.kind === ts.SyntaxKind.Constructor;
  return uses.length > 0 && uses.every(isInConstructor);
}

const accessesIn = cached((owner: Owner) => findAll(owner, isAccess));

/** The method that is called answers for its own changes. */
function callsMethodOfThis(node: ts.Node): boolean {
  const receiver = asMethodCall(node)?.receiver;
  return receiver !== undefined && isThis(receiver);
}

/** `this.text ??= render()` gives a field its one value late. */
function isLazyFill({ parent }: ts.Node): boolean {
  return isJoinedBy(parent, ts.SyntaxKind.QuestionQuestionEqualsToken);
}

/** Only TypeScript can say `readonly`, so only there does its absence mean anything. */
function isAssignable(declaration: ts.Declaration): boolean {
  const isField =
    ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration) || ts.isPropertySignature(declaration);
  if (!isField || isInJavaScript(declaration) || isAmbient(declaration)) return false;
  const closed = ts.ModifierFlags.Readonly | ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !hasModifier(declaration, closed) && !ts.isPrivateIdentifier(declaration.name);
}

function freezesItself(owner: Owner): boolean {
  return callsWithin(owner).some((call) => asMethodCall(call)?.method === "freeze" && call.arguments.some(isThis));
}

/** `this.origin.x`, where `origin` stays but its `x` can be assigned. */
function findAssignablePart({ checker }: Project, { name, node }: FieldUse): Change | undefined {
  const { parent } = withWrappers(node);
  if (!ts.isPropertyAccessExpression(parent) || isCallee(parent)) return undefined;
  const symbol = symbolAt(checker, parent);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !isAssignable(declaration)) return undefined;
  const holder = checker.getTypeAtLocation(node).getNonNullableType();
  if (tsutils.isPropertyReadonlyInType(holder, symbol.escapedName, checker)) return undefined;
  return { kind: "assignable", path: `${name}.${symbol.name}`, declaration };
}

/** Whether anything but a constructor assigns a member of this name, on any object in the project. */
export function isAssignedAnywhere(project: Project, name: string): boolean {
  return sourceFilesOf(project).some((file) => assignedNamesIn(file).has(name));
}

const assignedNamesIn = cached((file: ts.SourceFile): ReadonlySet<string> => {
  const initialises = (access: Access): boolean => {
    const fn = ts.findAncestor(access, isFunctionWithBody);
    const isOwnField = fn?.kind === ts.SyntaxKind.Constructor && isThis(access.expression);
    return isOwnField && !baseExpressionOf(fn.parent);
  };
  const writes = findAll(file, isAccess).filter((access) => isWritten(access) && !initialises(access));
  return new Set(writes.map(accessedName));
});
