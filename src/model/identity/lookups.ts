import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isDiscarded } from "../../analysis/discarded.js";
import {
  asMethodCall,
  callsWithin,
  isEqualityTest,
  rootOf,
  spellingOf,
  type MethodCall,
} from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { scopeOf } from "../../analysis/references.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { calleeName, findAll, isAssignment, isInside, nameText, unwrap, withWrappers } from "../../utils/syntax.js";
import { declarationOf } from "../../analysis/variables.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { isTopType } from "../relations/signatures.js";
import type { Comparable } from "../values/value-types.js";
import { elementTypeOf, SEARCHES } from "./native-collections.js";
import { isMutable, isRecursiveNode } from "./object-roles.js";
import { isTakenFrom, originsOf, shareCollection } from "./provenance.js";

/** A search of a native collection for one key. */
export interface Lookup extends MethodCall {
  readonly key: ts.Expression;
}

export const STORES = /^(add|set|push|unshift)$/;
const SEARCHES_BY_CALLBACK = /^(some|find|findIndex|filter|every)$/;

export function asLookup(node: ts.Node): Lookup | undefined {
  const found = asMethodCall(node);
  const key = found?.call.arguments[0];
  return found && key && { ...found, key };
}

export function lookupsIn(file: ts.SourceFile): Lookup[] {
  return callsNamed(file, (name) => SEARCHES.test(name)).flatMap((call) => asLookup(call) ?? []);
}

/** Whether the key is an object that is known to be in the collection, or in the one that it was filled from. */
export function findsStoredObject(project: Project, lookup: Lookup): boolean {
  const { call, key, receiver } = lookup;
  if (isTakenFrom(project, key, receiver)) return !removesDuplicates(lookup);
  const { aliases } = originsOf(project, key);
  const isStoredEarlier = (store: Lookup): boolean =>
    STORES.test(store.method) &&
    // A callback runs later than the function that makes it.
    (store.call.end <= call.pos || scopeOf(call) !== scopeOf(store.call)) &&
    ts.findAncestor(call, (node) => node === scopeOf(store.call)) !== undefined;
  return (
    [...aliases].some((alias) => callsWithKey(lookup, alias).some(isStoredEarlier)) ||
    wasFilledFromSameList(project, lookup)
  );
}

/** An earlier callback has stored each element of the list that the key comes from. */
function wasFilledFromSameList(project: Project, lookup: Lookup): boolean {
  const { call, key } = lookup;
  const fills = (store: Lookup): boolean =>
    STORES.test(store.method) &&
    scopeOf(store.call).end <= call.pos &&
    isInside(call, scopeOf(scopeOf(store.call))) &&
    shareCollection(project, store.key, key);
  return originsOf(project, key).collections.size > 0 && callsOn(lookup).some(fills);
}

/** `items.filter((item, index) => items.indexOf(item) === index)`, which keeps every object. */
function removesDuplicates({ call, method }: Lookup): boolean {
  const { parent } = withWrappers(call);
  if (!/indexOf$/i.test(method) || !isEqualityTest(parent)) return false;
  const callback = scopeOf(call);
  const index = ts.isFunctionLike(callback) ? callback.parameters[1]?.name.getText() : undefined;
  const other = [parent.left, parent.right].map(unwrap).find((side) => side !== call);
  return other !== undefined && (spellingOf(other) === index || /indexOf$/i.test(asLookup(other)?.method ?? ""));
}

/** Mutable objects and the nodes of a graph are collected by identity, unless the same collection is also searched by value. */
export function collectsInstances(project: Project, lookup: Lookup, value: Comparable): boolean {
  const searchesByValue = ({ method, key: callback }: Lookup): boolean =>
    SEARCHES_BY_CALLBACK.test(method) &&
    findAll(callback, ts.isCallExpression).some((call) => {
      const meaning = meaningOfName(calleeName(call) ?? "", project.settings);
      return meaning?.kind === "equality" && meaning.canonical;
    });
  const isTracked = value.library?.tracked === true && (removesInstance(lookup) || remembersWorkOn(lookup));
  return (isTracked || hasOwnIdentity(project, value)) && !callsOn(lookup).some(searchesByValue);
}

function removesInstance(lookup: Lookup): boolean {
  const removes = ({ call, method }: Lookup): boolean => method === "delete" && scopeOf(call) === scopeOf(lookup.call);
  return lookup.method === "indexOf" || callsWithKey(lookup, spellingOf(lookup.key)).some(removes);
}

/** After a miss the function changes the key in place, or works something out from it to keep. Once for each object is enough. */
function remembersWorkOn(lookup: Lookup): boolean {
  const { call, key, receiver } = lookup;
  const stores = callsWithKey(lookup, spellingOf(key)).filter(({ method }) => STORES.test(method));
  if (!ts.isIdentifier(rootOf(key)) || !stores.some((store) => scopeOf(store.call) === scopeOf(call))) return false;
  const isKey = (input: ts.Expression): boolean => spellingOf(input) === spellingOf(key);
  const worksOnKey = (work: ts.CallExpression): boolean => {
    const method = asMethodCall(work);
    if (method && isKey(method.receiver)) return isDiscarded(work);
    return (
      lookup.method === "get" &&
      !isDiscarded(work) &&
      work.arguments.some(isKey) &&
      !(method && spellingOf(method.receiver) === spellingOf(receiver))
    );
  };
  return callsWithin(scopeOf(call)).some((work) => work.pos >= call.end && worksOnKey(work));
}

/** A function that takes any value and remembers those it has met, as a deep copy does, goes by identity for all of them. */
export function tracksAnyValue(project: Project, { key, receiver }: Lookup): boolean {
  const parameter = ts.isIdentifier(key) ? declarationOf(key) : undefined;
  const declared = parameter && ts.isParameter(parameter) ? project.checker.getTypeAtLocation(parameter) : undefined;
  const element = declared && isTopType(project.checker, declared) ? elementTypeOf(project, receiver) : undefined;
  return element !== undefined && isTopType(project.checker, element);
}

/** `visited.has(page.url)` in a function that calls itself: a cycle leads back to the very same page. */
export function guardsRecursion({ call, receiver, key }: Lookup): boolean {
  if (!/visited/i.test(spellingOf(receiver)) || !ts.isPropertyAccessExpression(unwrap(key))) return false;
  const fn = scopeOf(call);
  return callsWithin(fn).some((each) => calleeName(each) === (declaredNameOf(fn) ?? ""));
}

/** Whether two equal objects are still different things. Patterns are collected as the constants that they are. */
export function hasOwnIdentity(project: Project, value: Comparable): boolean {
  if (value.isLive) return true;
  return value.name === "RegExp" || isRecursiveNode(project, value) || (!value.library && isMutable(project, value));
}

/** Whether the same function has already searched this collection for this key, as `has` does before `get`. */
export function repeatsLookup(lookup: Lookup): boolean {
  const isSame = ({ call, method }: Lookup): boolean =>
    call.end < lookup.call.end && SEARCHES.test(method) && scopeOf(call) === scopeOf(lookup.call);
  return callsWithKey(lookup, spellingOf(lookup.key)).some(isSame);
}

/** Whether the file searches the collection that an expression names or initialises. A report then belongs there. */
export function isSearched(collection: ts.Expression): boolean {
  const { parent } = withWrappers(collection);
  const isDeclared = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  const prefix = ts.isPropertyDeclaration(parent) ? "this." : "";
  const name = isDeclared
    ? prefix + nameText(parent.name)
    : spellingOf(isAssignment(parent) ? parent.left : collection);
  const scope = ts.isVariableDeclaration(parent) ? scopeOf(parent) : collection.getSourceFile();
  const isSearch = ({ call, method }: Lookup): boolean =>
    SEARCHES.test(method) && call.pos >= scope.pos && call.end <= scope.end;
  return (
    (ts.isPropertyAccessExpression(parent) && SEARCHES.test(parent.name.text)) ||
    (callsByReceiver(collection.getSourceFile()).get(name) ?? []).some(isSearch)
  );
}

function callsOn({ receiver }: Lookup): readonly Lookup[] {
  return callsByReceiver(receiver.getSourceFile()).get(spellingOf(receiver)) ?? [];
}

function callsWithKey(lookup: Lookup, key: string): readonly Lookup[] {
  return groupedByKey(callsOn(lookup)).get(key) ?? [];
}

const groupedByKey = cached((calls: readonly Lookup[]) => groupBy(calls, ({ key }) => spellingOf(key)));

const callsByReceiver = cached((file: ts.SourceFile): ReadonlyMap<string, readonly Lookup[]> => {
  const isOfCollection = (name: string): boolean =>
    [SEARCHES, STORES, SEARCHES_BY_CALLBACK].some((names) => names.test(name));
  const lookups = callsNamed(file, isOfCollection).flatMap((call) => asLookup(call) ?? []);
  // Spelling out each link of a long chain of calls would take quadratic time.
  return groupBy(lookups, ({ receiver }) => (ts.isCallExpression(unwrap(receiver)) ? undefined : spellingOf(receiver)));
});
