import ts from "typescript";
import { libraryFunctionOf } from "../../analysis/library-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { originsOf } from "../../analysis/origins.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { COUNTING_MEMBERS, IDENTITY_FUNCTIONS } from "../../libraries/identity-searches.js";
import { isFresh, qualifiedNameOf } from "../../model/identity/fresh-objects.js";
import { admitsObjects } from "../../model/identity/operands.js";
import type { Comparable } from "../../model/values/value-types.js";
import { rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { accessedName, calleeName, isAccess, unwrap } from "../../utils/syntax.js";
import type { Site } from "./sites.js";

// Operations that should merge equal keys.

/** The package of a utility function that matches by identity, if that is what a call runs. */
export function utilityPackageOf(project: Project, { node, method }: Site): string | undefined {
  const found = libraryFunctionOf(project, node.expression);
  return IDENTITY_FUNCTIONS.get(method)?.packages.find((name) => name === found?.package);
}

export function fillsNativeCollection({ checker, program }: Project, { node, key }: Site): boolean {
  const declaration = symbolAt(checker, rootOf(node.expression))?.valueDeclaration;
  // The keys of another `Set` or `Map` were merged there, or not.
  const isCopy = checker.getTypeAtLocation(key).getProperty("size") !== undefined && ts.isNewExpression(node);
  return declaration !== undefined && isBuiltIn(program, declaration) && !isCopy;
}

/** The literals that a site takes as keys, if all keys are new tuples or records of primitives. */
export function literalKeyOf(project: Project, { key, path }: Site): ts.Expression | undefined {
  const { checker } = project;
  const isPlain = (part: ts.Node): boolean => {
    const type = checker.getTypeAtLocation(part);
    return !admitsObjects(checker, type) || (type.flags & ts.TypeFlags.Any) !== 0;
  };
  const isKey = (node: ts.Node): node is ts.Expression =>
    ts.isArrayLiteralExpression(node)
      ? node.elements.length > 1 && node.elements.every(isPlain)
      : ts.isObjectLiteralExpression(node) &&
        path.length > 0 &&
        node.properties.length > 0 &&
        node.properties.every(isPlain);
  if (path.length === 0 && !isFresh(project, key)) return undefined;
  // A list that was kept or passed here may well hold one object twice.
  const stopAt = (node: ts.Node): boolean => ts.isParameter(node) || isAccess(node);
  const origins = originsOf(project, key, { path, stopAt });
  const literals = origins.flatMap(({ kind, node, trail }) =>
    kind === "made" && isKey(node) && (path.length === 0 || trail.some((step) => step.kind === "result")) ? [node] : [],
  );
  return literals.length === origins.length ? literals[0] : undefined;
}

/** `new Date()` and `new ObjectId()` stamp an entry, and are meant to differ from every other. */
export function isStamp({ key }: Site): boolean {
  const made = unwrap(key);
  return ts.isNewExpression(made) && !made.arguments?.length;
}

/** Whether it shows that equal keys stayed separate. Where the collection is searched, the searches are judged instead. */
export function showsDuplicates(project: Project, site: Site, value: Comparable | undefined): boolean {
  if (site.kind === "function" || qualifiedNameOf(site.node) === "Map.groupBy") return true;
  const uses = usesOfCollection(project, site.collection);
  if (uses.some(({ kind }) => kind === "searched")) return false;
  if (uses.some((use) => COUNTING_MEMBERS.has(memberUsedBy(use)))) return true;
  if (site.method !== "Set" && site.method !== "add") return false;
  // A set that is filled one by one with a project's own objects often serves as a list.
  const isForMerging = site.kind === "fill" || !value || (value.library !== undefined && !value.library.tracked);
  return isForMerging && uses.some((use) => use.kind !== "asserted" && memberUsedBy(use) !== "add");
}

function usesOfCollection(project: Project, collection: ts.Expression): Use[] {
  return originsOf(project, collection).flatMap(({ kind, node }) => {
    const holders = kind === "made" ? [node] : ts.isParameter(node) ? mentionsOf(project, node).nodes : [];
    return holders.flatMap((holder) => usesOf(project, holder));
  });
}

function memberUsedBy({ kind, node }: Use): string {
  if (kind === "read" && isAccess(node)) return accessedName(node);
  return (kind === "called" && ts.isCallExpression(node) && calleeName(node)) || "";
}
