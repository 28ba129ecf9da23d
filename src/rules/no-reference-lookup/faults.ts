import ts from "typescript";
import { useOf } from "../../analysis/conditions.js";
import { typesOf } from "../../analysis/origin-types.js";
import { ITEM } from "../../analysis/origins.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { SEARCHES_BY_TEST, type CollectionKind } from "../../libraries/identity-searches.js";
import { historyOf, isPartOfElement, sharedAliases } from "../../model/identity/aliases.js";
import { keyTypeOf, nativeCollectionOf } from "../../model/identity/collections.js";
import { doubtAboutConstant } from "../../model/identity/constants.js";
import { contentsOf } from "../../model/identity/content-tests.js";
import { isFresh } from "../../model/identity/fresh-objects.js";
import { argumentFor, valueOfArgument, type HelperCall } from "../../model/identity/helper-calls.js";
import { admitsObjects, isUntyped, valueHeldBy, type HeldValue } from "../../model/identity/operands.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isAccess } from "../../utils/syntax.js";
import { keysAt, valueOfKey, type Keys } from "./keys.js";
import { doubtAboutRecord, fillsNativeCollection, isStamp, showsDuplicates, utilityPackageOf } from "./merges.js";
import { isPlainData, KEY, sealedKeyOf } from "./new-keys.js";
import { doubtAboutKeys, judgeSearch, removesDuplicates, storesWhatItMisses } from "./searches.js";
import type { Site } from "./sites.js";

export interface Fault {
  readonly kind: "byIdentity" | "fresh" | "sealed" | "duplicates";
  readonly keys: Keys;
  readonly doubt?: Doubt | undefined;
  /** Set for a search. */
  readonly collection?: CollectionKind;
}

export function faultOfSearch(project: Project, site: Site): Fault | undefined {
  const { checker } = project;
  const { collection, key } = site;
  const [cheaper] = cheaperFirst(collection, key);
  const firstType = cheaper === key ? checker.getTypeAtLocation(key) : keyTypeOf(project, collection);
  if (firstType ? !admitsObjects(checker, firstType) : !isUntyped(project, collection)) return undefined;
  const held = valueOfKey(project, site);
  const isNew = isFresh(project, key);
  if (!held && !isNew) return faultWithPlainKey(project, site);

  const kind = collectionOf(project, site) ?? (isUntypedList(project, site, held, isNew) ? "array" : undefined);
  if (!kind || (kind === "weak" && !isNew)) return undefined;
  const keys = held ? { held } : { maker: key };
  if (isNew) return { kind: "fresh", keys, collection: kind, doubt: held && doubtAboutList(project, site, held) };
  const verdict = held && judgeSearch(project, site, held.value);
  return verdict && { kind: "byIdentity", keys, collection: kind, ...verdict };
}

function faultWithPlainKey(project: Project, site: Site): Fault | undefined {
  const byPosition = removesDuplicates(project, site);
  const keys = byPosition || storesWhatItMisses(project, site) ? keysAt(project, site.key, [], undefined) : undefined;
  if (keys?.maker && (byPosition || isPlainData(project, keys.maker))) {
    const collection = collectionOf(project, site);
    return collection && { kind: "duplicates", keys, collection };
  }
  const maker = contentsOf(project, site.key) && sealedKeyOf(project, site.collection);
  const collection = maker && collectionOf(project, site);
  return maker && collection && { kind: "sealed", keys: { maker }, collection };
}

function collectionOf(project: Project, site: Site): CollectionKind | undefined {
  const isList = removesDuplicates(project, site) && isUntyped(project, site.collection);
  return isList ? "array" : nativeCollectionOf(project, site.collection, site.method);
}

/** An untyped receiver may be text, a buffer or a query, whose methods of these names take other arguments or give no verdict. */
function isUntypedList(project: Project, site: Site, held: HeldValue | undefined, isNew: boolean): boolean {
  const { node, method, collection, key } = site;
  if (!SEARCHES_BY_TEST.has(method) || node.arguments?.length !== 1 || !isUntyped(project, collection)) return false;
  if (typesOf(project, collection, [], () => false).types.length > 0 || isAccess(useOf(node).parent)) return false;
  if (held) return !held.value.library?.tracked && (isNew || valueHeldBy(project, collection, [ITEM]) !== undefined);
  if (ts.isArrayLiteralExpression(key)) return isPlainData(project, key) && !key.elements.every(ts.isStringLiteralLike);
  return ts.isObjectLiteralExpression(key);
}

function doubtAboutList(project: Project, { collection }: Site, { value }: HeldValue): Doubt | undefined {
  const isId = value.library?.looseEquality === "canonical-text";
  const mayGoByValue = isId && isUntyped(project, collection) && !valueHeldBy(project, collection, [ITEM]);
  return mayGoByValue ? { unless: "the list is one of Mongoose's, which search by value" } : undefined;
}

export function faultOfMerge(project: Project, site: Site): Fault | undefined {
  const { kind, collection, key, path } = site;
  if (kind === "store" ? isStamp(site) || !keyTypeOf(project, collection) : !matchesByIdentity(project, site))
    return undefined;
  const keys = keysAt(project, key, path, valueOfKey(project, site));
  if (!keys || !matchesByIdentity(project, site) || !showsDuplicates(project, site, keys)) return undefined;
  const value = keys.held?.value;
  const doubt =
    value &&
    (doubtAboutKeys(project, value) ?? (kind === "store" ? doubtAboutConstant(project, key, value, []) : undefined));
  return { kind: "duplicates", keys, doubt: doubt ?? doubtAboutRecord(project, site, keys) };
}

function matchesByIdentity(project: Project, site: Site): boolean {
  if (site.kind === "function") return utilityPackageOf(project, site) !== undefined;
  if (site.kind === "fill") return fillsNativeCollection(project, site);
  return (collectionOf(project, site) ?? "weak") !== "weak";
}

/** The argument that gives a helper keys which it cannot match. */
export function faultOfHelperCall(
  project: Project,
  helperCall: HelperCall<Site>,
): (Pick<Fault, "keys" | "doubt"> & Pick<Site, "key" | "path">) | undefined {
  const { site } = helperCall;
  const given = site.kind === "store" ? undefined : argumentFor(project, helperCall, site.key, site.path);
  if (!given) return undefined;
  const { argument: key, path } = given;
  const held = valueOfArgument(project, given, site.key, site.path);
  if (!held && valueHeldBy(project, key, path)) return undefined;
  const keys = keysAt(project, key, path, held);
  if (!keys || !matchesByIdentity(project, site)) return undefined;
  if (site.kind === "fill" && !showsDuplicates(project, site, keys)) return undefined;

  const isSearch = site.kind === "search" && !removesDuplicates(project, site);
  const remembers = isSearch && storesWhatItMisses(project, site);
  // A helper that registers or walks objects is given new ones as a matter of course.
  if (
    keys.maker &&
    isSearch &&
    !(isPlainData(project, keys.maker) && (remembers ? path.length > 0 || given.isKeyFunction : isFresh(project, key)))
  )
    return undefined;
  const list = isSearch && !remembers ? argumentFor(project, helperCall, site.collection, [KEY]) : undefined;
  if (
    list &&
    sharedAliases(historyOf(project, key, path), historyOf(project, list.argument, list.path)).some(isPartOfElement)
  )
    return undefined;
  if (keys.maker && isSearch && !remembers && !list) return undefined;
  const doubt = held && (doubtAboutKeys(project, held.value) ?? doubtAboutConstant(project, key, held.value, []));
  return { key, path, keys, doubt };
}
