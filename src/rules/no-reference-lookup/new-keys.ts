import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { originsOf, type Key, type Origin } from "../../analysis/origins.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { declarationOf } from "../../analysis/variables.js";
import { SIZE_MEMBERS } from "../../libraries/identity-searches.js";
import { contentsOf } from "../../model/identity/content-tests.js";
import { handsOver, isFresh, repeaterOf } from "../../model/identity/fresh-objects.js";
import { admitsObjects, isUntyped } from "../../model/identity/operands.js";
import type { Project } from "../../utils/project.js";
import { definitionOf, initializerOf, isAmbient } from "../../utils/symbols.js";
import { accessedName, isAccess, isInside } from "../../utils/syntax.js";

// Tuples and records have no equality, so they are wrong as keys only where no object can ever be met twice.

export const KEY: Key = { content: "key" };

/** An expression that makes the keys, if each key is made anew and comes here only once. */
export function makerOfKeys(project: Project, keys: ts.Expression, path: readonly Key[]): ts.Expression | undefined {
  const mentions = new Map<ts.Node, ts.Node>();
  const mayComeAgain = (node: ts.Node): boolean => {
    // What a function among the parameters gives is judged at each call.
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression))
      return ts.isParameter(declarationOf(node.expression) ?? node);
    if (ts.isParameter(node)) return !asCollectionCall(project, node.parent.parent);
    const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined;
    if (!declaration) return isAccess(node);
    if (!mentions.has(declaration)) mentions.set(declaration, node);
    return mentions.get(declaration) !== node || repeaterOf(declaration) !== repeaterOf(node);
  };
  const origins = originsOf(project, keys, { path, stopAt: mayComeAgain }).filter(({ kind }) => kind !== "primitive");
  const makers = origins.flatMap(({ kind, node }) =>
    (kind === "made" || kind === "call") && ts.isExpression(node) && isFresh(project, node) ? [node] : [],
  );
  // The items of a list that is written out are known to differ.
  const isRepeated = (maker: ts.Node): boolean =>
    path.length === 0 || !isInside(keys, repeaterOf(maker) ?? maker.getSourceFile());
  // An item that is also kept somewhere else has an identity that matters.
  const isShared = ({ parent }: ts.Node): boolean =>
    path.length > 0 &&
    ts.isVariableDeclaration(parent) &&
    mentionsOf(project, parent).nodes.filter((node) => handsOver(project, node)).length > 1;
  return makers.length === origins.length && !makers.some(isShared) ? makers.find(isRepeated) : undefined;
}

/** Whether an object is made of primitives alone, so that it has nothing but its contents to be known by. */
export function isPlainData(project: Project, maker: ts.Expression): boolean {
  const { checker } = project;
  const isPlain = (part: ts.Node | undefined): boolean => mayBePrimitive(project, part);
  if (ts.isArrayLiteralExpression(maker)) return maker.elements.length > 1 && maker.elements.every(isPlain);
  if (ts.isObjectLiteralExpression(maker))
    return maker.properties.length > 0 && maker.properties.map(initializerOf).every(isPlain);
  const item = contentsOf(project, maker)?.item;
  return item !== undefined && !admitsObjects(checker, item);
}

/** `new Version(major, minor)`, for a class of the project. */
export function isMadeOfPrimitives(project: Project, maker: ts.Expression): boolean {
  if (
    !ts.isNewExpression(maker) ||
    !maker.arguments?.length ||
    isAmbient(definitionOf(project.checker, maker.expression))
  )
    return false;
  return maker.arguments.every((argument) => mayBePrimitive(project, argument));
}

function mayBePrimitive(project: Project, part: ts.Node | undefined): boolean {
  return (
    part !== undefined &&
    (isUntyped(project, part) || !admitsObjects(project.checker, project.checker.getTypeAtLocation(part)))
  );
}

/** One of a collection's keys, if all are literals that went straight into it and that nothing can take out again. */
export function sealedKeyOf(project: Project, collection: ts.Expression): ts.Expression | undefined {
  const [home, ...others] = originsOf(project, collection);
  if (
    home?.kind !== "made" ||
    others.length > 0 ||
    !usesOf(project, home.node).every((use) => keepsKeysInside(project, use))
  )
    return undefined;
  const isOwnStep = ({ kind, node }: Origin["trail"][number]): boolean =>
    kind === "element" || kind === "result" || home.trail.some((step) => step.node === node);
  const origins = originsOf(project, collection, { path: [KEY] });
  const keys = origins.flatMap(({ kind, node, trail }) =>
    kind === "made" && ts.isExpression(node) && trail.every(isOwnStep) && isPlainData(project, node) ? [node] : [],
  );
  return keys.length === origins.length ? keys[0] : undefined;
}

function keepsKeysInside(project: Project, { kind, node }: Use): boolean {
  if (kind === "read") return isAccess(node) && SIZE_MEMBERS.has(accessedName(node));
  const method = kind === "called" ? asCollectionCall(project, node) : undefined;
  return kind === "searched" || (method?.stores !== undefined && !method.lists);
}
