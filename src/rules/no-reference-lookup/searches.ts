import ts from "typescript";
import { asCollectionCall, callersOf } from "../../analysis/callers.js";
import { useOf } from "../../analysis/conditions.js";
import type { Origin } from "../../analysis/origins.js";
import { originsOf } from "../../analysis/origins.js";
import { isSamePlace, placeOf } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { SEARCHES_BY_TEST } from "../../libraries/identity-searches.js";
import {
  aliasAt,
  comesFrom,
  doubtAboutCalls,
  historyOf,
  isPartOfElement,
  isSameAlias,
  sharedAliases,
  type History,
} from "../../model/identity/aliases.js";
import { doubtAboutConstant } from "../../model/identity/constants.js";
import {
  changesInPlace,
  doubtAboutChange,
  doubtAboutRole,
  isChangeableValue,
  trackedInPlace,
} from "../../model/identity/object-roles.js";
import type { Comparable } from "../../model/values/value-types.js";
import { asMethodCall, callsWithin, isEqualityTest, rootOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isAmbient, symbolAt } from "../../utils/symbols.js";
import { calleeName, hasModifier, isFunctionWithBody, isInside, isThis, unwrap } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { KEY } from "./new-keys.js";
import type { Site } from "./sites.js";

const VERY_OBJECT: Doubt = { unless: "the key is always the very object that was stored" };

/** The searches by which code takes one object out. */
const TAKING_OUT: ReadonlySet<string> = new Set(["delete", "indexOf", "lastIndexOf"]);

/** Nothing where a search can only be for the very object that was stored. Otherwise, any reason to think that it is. */
export function judgeSearch(project: Project, site: Site, value: Comparable): { doubt: Doubt | undefined } | undefined {
  const { node, collection, key } = site;
  if (removesDuplicates(project, site)) return { doubt: doubtAboutKeys(project, value) };
  const [stored, sought] = [historyOf(project, collection, [KEY], { node, other: key }), historyOf(project, key, [])];
  // A list of primitives is often declared wider only so that `includes` takes the key.
  if (stored.origins.every(({ kind }) => kind === "primitive")) return undefined;

  const own = aliasAt(project, key, []);
  const places = sharedAliases(sought, stored).filter(
    (alias) => isPartOfElement(alias) || (own && isSameAlias(alias, own)),
  );
  const kinship = comesFrom(project, key, places);
  if (kinship === "always") return undefined;
  if (isPooled(project, key) || (kinship === "sometimes" && !outlives(project, site))) return { doubt: VERY_OBJECT };
  const isTracked =
    isChangeableValue(project, value) && (TAKING_OUT.has(site.method) || changesInPlace(project, scopeOf(node), [key]));
  const doubt =
    doubtAboutConstant(project, key, value, stored.origins) ??
    doubtAboutEnumeration(value, [sought, stored]) ??
    doubtAboutCalls(project, sought, stored) ??
    doubtAboutOwner(project, site, value, stored) ??
    doubtAboutRemoval(site, value, sought) ??
    (isTracked ? trackedInPlace(value.name) : doubtAboutKeys(project, value));
  return { doubt };
}

/** A key that is read from a pool, and put there if it is missing, exists once for each value. */
function isPooled(project: Project, key: ts.Expression): boolean {
  const variable = ts.isIdentifier(key) ? declarationOf(key) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable)) return false;
  const comesBack = (node: ts.Node): boolean =>
    node !== key && ts.isIdentifier(node) && declarationOf(node) === variable;
  return originsOf(project, key, { stopAt: comesBack }).some(
    (origin) => comesBack(origin.node) && origin.trail.some(({ kind }) => kind === "element"),
  );
}

/** The key of an object that waited in a field is from an earlier run than a collection that was just made. */
function outlives(project: Project, { collection, key }: Site): boolean {
  const wasInField = ({ trail }: Origin): boolean => trail.some(({ kind }) => kind === "field");
  const access = constantValueOf(key);
  const isNew = (origin: Origin): boolean => origin.kind === "made" && !wasInField(origin);
  return (
    ts.isPropertyAccessExpression(access) &&
    originsOf(project, collection).every(isNew) &&
    originsOf(project, access.expression).every(wasInField)
  );
}

/** A class that serves as an enumeration: all of its objects in view are its static fields. */
function doubtAboutEnumeration({ name, library }: Comparable, histories: readonly History[]): Doubt | undefined {
  const made = histories.flatMap(({ origins }) => origins.filter(({ kind }) => kind === "made"));
  const isMember = ({ node: { parent } }: Origin): boolean =>
    ts.isPropertyDeclaration(parent) && hasModifier(parent, ts.ModifierFlags.Static);
  return !library && made.length > 0 && made.every(isMember)
    ? { unless: `each \`${name}\` is one of the constants of its class` }
    : undefined;
}

/** Some types have an equality, and are collected by identity all the same. */
export function doubtAboutKeys(project: Project, value: Comparable): Doubt | undefined {
  const isPattern = value.library?.tracked && !value.library.mutable;
  if (isPattern) return { unless: `each \`${value.name}\` is a constant that is passed on as it is` };
  return doubtAboutRole(project, value) ?? doubtAboutChange(project, value);
}

/** `items.filter((item, index) => items.indexOf(item) === index)`, which keeps every object. */
export function removesDuplicates(project: Project, { node, method, collection }: Site): boolean {
  const use = useOf(node);
  if (!SEARCHES_BY_TEST.has(method) || !isEqualityTest(use.parent)) return false;
  const other = unwrap(use.parent.left === use ? use.parent.right : use.parent.left);
  const twin = asMethodCall(other);
  if (twin) return SEARCHES_BY_TEST.has(twin.method) && isSamePlace(project, twin.receiver, collection);
  const [callback, index] = [scopeOf(node), ts.isIdentifier(other) ? declarationOf(other) : undefined];
  return index !== undefined && ts.isFunctionLike(callback) && callback.parameters[1] === index;
}

/** `if (!seen.has(key)) seen.add(key)`. */
export function storesWhatItMisses(project: Project, { node, collection, key }: Site): boolean {
  const storesKey = (call: ts.CallExpression): boolean =>
    call.pos > node.pos &&
    call.arguments[0] !== undefined &&
    isSamePlace(project, call.arguments[0], key) &&
    asCollectionCall(project, call)?.stores !== undefined &&
    isSamePlace(project, asMethodCall(call)?.receiver ?? call, collection);
  const block = ts.findAncestor(node, (each) => ts.isBlock(each) || ts.isFunctionLike(each)) ?? node;
  return callsWithin(block)
    .filter((call) => COLLECTION_METHODS.get(calleeName(call) ?? "")?.stores)
    .some(storesKey);
}

/** An object that is filed under a field of its own is found again under that field for as long as it lives. */
function doubtAboutOwner(
  project: Project,
  { collection, key }: Site,
  { library }: Comparable,
  { storesOther }: History,
): Doubt | undefined {
  const fieldOf = (node: ts.Node): ts.Declaration | undefined =>
    ts.isPropertyAccessExpression(node) ? symbolAt(project.checker, node)?.valueDeclaration : undefined;
  const access = constantValueOf(key);
  const field = fieldOf(access);
  if (!field || !ts.isPropertyAccessExpression(access)) return undefined;
  const isReadonly = hasModifier(field, ts.ModifierFlags.Readonly);
  const doubt = { unless: `\`${excerpt(access.getText())}\` belongs to the very object that was filed under it` };
  // A set that is filled as it is searched is there to merge copies, unless it only stops a walk from going in circles.
  if (storesOther) return isReadonly && callsItself(project, scopeOf(key)) ? doubt : undefined;
  // Records with dates and database ids are loaded anew all the time, and those in a list are often of another source.
  const isKept = isReadonly && ts.findAncestor(field, ts.isClassLike);
  if (!isKept && (library ? !isThis(access.expression) : !isHandedIn(project, access.expression))) return undefined;
  const stores = originsOf(project, collection, {
    path: [KEY],
    stopAt: (node, path) => path.length === 0 && fieldOf(node) === field,
  });
  const isOnlyKey =
    stores.some(({ node }) => fieldOf(node) === field) &&
    stores.every(({ node, kind }) => fieldOf(node) === field || kind === "part");
  return isOnlyKey ? doubt : undefined;
}

function callsItself(project: Project, fn: ts.Node): boolean {
  return isFunctionWithBody(fn) && callersOf(project, fn).calls.some((call) => isInside(call, fn));
}

/** A component's template hands back the very items that it shows, and so do the users of a library's own objects. */
function doubtAboutRemoval(
  { node, method, collection }: Site,
  { library, type }: Comparable,
  { origins }: History,
): Doubt | undefined {
  const owner = ts.findAncestor(node, ts.isClassLike);
  if (!owner || !TAKING_OUT.has(method) || !isThis(rootOf(collection))) return undefined;
  const isForeign =
    !library && type.symbol?.declarations?.some(isAmbient) && !origins.some(({ kind }) => kind === "made");
  const isFromTemplate = origins.every((origin) => origin.kind === "parameter" && origin.node.parent.parent === owner);
  return isForeign || (isFromTemplate && ts.getDecorators(owner)) ? VERY_OBJECT : undefined;
}

function isHandedIn(project: Project, owner: ts.Expression): boolean {
  const root = placeOf(project, owner)?.root;
  return (
    root !== undefined &&
    (ts.isClassLike(root) || (ts.isParameter(root) && !asCollectionCall(project, root.parent.parent)))
  );
}
