import ts from "typescript";
import { libraryFunctionOf } from "../../analysis/library-calls.js";
import { mentionsOf } from "../../analysis/mentions.js";
import { ITEM, originsOf } from "../../analysis/origins.js";
import { scopeOf } from "../../analysis/references.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { COUNTING_MEMBERS, IDENTITY_FUNCTIONS } from "../../libraries/identity-searches.js";
import { historyOf, isPartOfElement, sharedAliases } from "../../model/identity/aliases.js";
import { qualifiedNameOf, repeaterOf } from "../../model/identity/fresh-objects.js";
import { iterationAround } from "../../model/identity/object-roles.js";
import { asMethodCall, rootOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { initializerOf, isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { accessedName, calleeName, isAccess, isInside, unwrap, withWrappers } from "../../utils/syntax.js";
import type { Keys } from "./keys.js";
import { isMadeOfPrimitives, isPlainData } from "./new-keys.js";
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

/** `new Date()` and `new ObjectId()` stamp an entry, and are meant to differ from every other. */
export function isStamp({ key }: Site): boolean {
  const made = unwrap(key);
  return ts.isNewExpression(made) && !made.arguments?.length;
}

/** Whether it shows that equal keys stayed separate. Where the collection is searched, the searches are judged instead. */
export function showsDuplicates(project: Project, site: Site, { held, maker }: Keys): boolean {
  if (site.kind === "function") return !matchesOwnItems(project, site);
  if (qualifiedNameOf(site.node) === "Map.groupBy") return true;
  const uses = usesOfCollection(project, site.collection);
  if (uses.some(({ kind }) => kind === "searched")) return false;
  const isSet = site.method === "Set" || site.method === "add";
  const isCounted = uses.some((use) => COUNTING_MEMBERS.has(memberUsedBy(use)));
  const isShown = uses.some((use) => use.kind !== "asserted" && memberUsedBy(use) !== "add");
  // A set of a project's own objects often serves as a list, unless it is made only to be turned into one.
  if (held) {
    const { library } = held.value;
    return isCounted || (isSet && isShown && (site.kind === "fill" || (library !== undefined && !library.tracked)));
  }
  const isPlain = isPlainData(project, maker);
  if (isPlain && (site.kind === "fill" || !ts.isObjectLiteralExpression(maker))) return isCounted || (isSet && isShown);
  if (!isSet) return false;
  // `[...new Set(items)]` can have no other purpose, whatever the items are.
  if (uses.some((use) => use.value === withWrappers(site.node) && (makesList(use) || isCounted))) return true;
  if (!isFilledAtOnce(project, site)) return isPlain && uses.some(makesList);
  // Records that are written out at the call often only make the set a list.
  if (isPlain) return isInside(maker, scopeOf(site.node)) ? uses.some(makesList) : isShown;
  return uses.some(makesList) && (ts.isObjectLiteralExpression(maker) || isMadeOfPrimitives(project, maker));
}

/** A set serves as a list for records that carry a stamp, and for one that joins it outside any loop, unless it is counted. */
export function doubtAboutRecord(project: Project, site: Site, { maker }: Keys): Doubt | undefined {
  if (site.kind !== "store" || !maker || !ts.isObjectLiteralExpression(maker)) return undefined;
  if (maker.properties.map(initializerOf).some(isMadeFromNothing))
    return { unless: "each record has an id or a time of its own" };
  const isOnce = originsOf(project, site.collection).every(
    ({ kind, node }) => kind === "made" && repeaterOf(node) === repeaterOf(site.node),
  );
  return isOnce && !usesOfCollection(project, site.collection).some((use) => COUNTING_MEMBERS.has(memberUsedBy(use)))
    ? { unless: "the set never holds an equal record already" }
    : undefined;
}

/** `nextId()` or `new Date().toISOString()`. */
function isMadeFromNothing(value: ts.Node | undefined): boolean {
  if (!value || !ts.isCallOrNewExpression(value) || value.arguments?.length) return false;
  const receiver = asMethodCall(value)?.receiver;
  return !receiver || isMadeFromNothing(receiver);
}

/** One run of a function makes the set and fills it, so that it is no register of things that come and go. */
function isFilledAtOnce(project: Project, { node, collection }: Site): boolean {
  let filler: ts.Node = node;
  while (iterationAround(project, filler)) filler = scopeOf(filler);
  return originsOf(project, collection).every(
    (origin) => origin.kind === "made" && scopeOf(origin.node) === scopeOf(filler),
  );
}

/** `without(days, days[0])`: the other arguments come from the first, or from the same list as it does. */
function matchesOwnItems(project: Project, { node, method, key, path }: Site): boolean {
  const other = key === node.arguments?.[0] ? node.arguments[1] : undefined;
  const takes = IDENTITY_FUNCTIONS.get(method)?.takes;
  if (!other || !takes) return false;
  const otherPath = takes === "item" && !ts.isSpreadElement(other) ? [] : [ITEM, ...path.slice(1)];
  const otherHistory = historyOf(project, ts.isSpreadElement(other) ? other.expression : other, otherPath);
  return sharedAliases(historyOf(project, key, path), otherHistory).some(isPartOfElement);
}

/** A loop over a copy only guards against changes on the way, and `some` or `every` answers the same with duplicates. */
function makesList({ node }: Use): boolean {
  const list = ts.isSpreadElement(node) ? node.parent : qualifiedNameOf(node) === "Array.from" ? node : undefined;
  if (!list || ts.isForOfStatement(list.parent)) return false;
  const result = COLLECTION_METHODS.get(asMethodCall(list.parent.parent)?.method ?? "")?.callbackResult;
  return result !== "dropped" && result !== "tested";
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
