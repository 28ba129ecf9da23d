import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { useOf } from "../../analysis/conditions.js";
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
import { asMethodCall, callsWithin, isEqualityTest } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { calleeName, hasModifier, isThis, unwrap } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { KEY } from "./new-keys.js";
import type { Site } from "./sites.js";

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
  if (kinship === "sometimes") return { doubt: { unless: "the key is always the very object that was stored" } };
  const isTracked =
    isChangeableValue(project, value) &&
    (site.method === "indexOf" || site.method === "delete" || changesInPlace(project, scopeOf(node), [key]));
  const doubt =
    doubtAboutConstant(project, key, value, stored.origins) ??
    doubtAboutCalls(project, sought, stored) ??
    doubtAboutOwner(project, site, value, stored) ??
    (isTracked ? trackedInPlace(value.name) : doubtAboutKeys(project, value));
  return { doubt };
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
  if (storesOther || !field || !ts.isPropertyAccessExpression(access)) return undefined;
  // Records with dates and database ids are loaded anew all the time, and those in a list are often of another source.
  const isKept = hasModifier(field, ts.ModifierFlags.Readonly) && ts.findAncestor(field, ts.isClassLike);
  if (!isKept && (library ? !isThis(access.expression) : !isHandedIn(project, access.expression))) return undefined;
  const stores = originsOf(project, collection, {
    path: [KEY],
    stopAt: (node, path) => path.length === 0 && fieldOf(node) === field,
  });
  const isOnlyKey =
    stores.some(({ node }) => fieldOf(node) === field) &&
    stores.every(({ node, kind }) => fieldOf(node) === field || kind === "part");
  return isOnlyKey
    ? { unless: `\`${excerpt(access.getText())}\` belongs to the very object that was filed under it` }
    : undefined;
}

function isHandedIn(project: Project, owner: ts.Expression): boolean {
  const root = placeOf(project, owner)?.root;
  return (
    root !== undefined &&
    (ts.isClassLike(root) || (ts.isParameter(root) && !asCollectionCall(project, root.parent.parent)))
  );
}
