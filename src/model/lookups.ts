import ts from "typescript";
import { cached, getOrCreate, type Project } from "../utils/project.js";
import { asMethodCall, isEqualityTest, scopeOf, spellingOf, type MethodCall } from "../utils/references.js";
import { calleeName, findAll, isAssignment, nameText, unwrap, withWrappers } from "../utils/syntax.js";
import { declaredPartsOf, lineageOf } from "../utils/type-parts.js";
import { isMutable, isRecursiveNode } from "./object-roles.js";
import { isTakenFrom, originsOf } from "./provenance.js";
import { meaningOfName } from "./relation-names.js";
import type { Comparable } from "./value-types.js";

export type CollectionKind = "array" | "Set" | "Map";

/** A search of a native collection for one key. */
export interface Lookup extends MethodCall {
  readonly key: ts.Expression;
}

export const PROBES = /^(includes|indexOf|lastIndexOf|has|get|delete)$/;
const STORES = /^(add|set|push|unshift)$/;
const KINDS = new Map<string, CollectionKind>([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Set", "Set"],
  ["ReadonlySet", "Set"],
  ["Map", "Map"],
  ["ReadonlyMap", "Map"],
]);

export function asLookup(node: ts.Node): Lookup | undefined {
  const call = asMethodCall(node);
  const key = call?.call.arguments[0];
  return call && key && { ...call, key };
}

/** Which native collection a method is called on. Weak ones go by identity by design, and an override may go by value. */
export function nativeCollectionOf(project: Project, { receiver, method }: MethodCall): CollectionKind | undefined {
  const parts = declaredPartsOf(project.checker, project.checker.getTypeAtLocation(receiver));
  const [kind, ...others] = parts.map((part) => {
    const declaration = part.getProperty(method)?.declarations?.[0];
    const isNative = declaration && project.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
    return isNative && ts.isInterfaceDeclaration(declaration.parent)
      ? KINDS.get(declaration.parent.name.text)
      : undefined;
  });
  return others.every((other) => other === kind) ? kind : undefined;
}

/** The type of what an array or `Set` holds, or of a `Map`'s keys. */
export function elementTypeOf({ checker }: Project, collection: ts.Expression): ts.Type | undefined {
  const type = checker.getTypeAtLocation(collection).getNonNullableType();
  const native = lineageOf(checker, type).find(({ symbol }) => KINDS.has(symbol?.name));
  return type.getNumberIndexType() ?? (native && checker.getTypeArguments(native as ts.TypeReference)[0]);
}

/** Whether the key is an object that is known to be in the collection, or in the one that it was filled from. */
export function findsStoredObject(project: Project, lookup: Lookup): boolean {
  const { call, key, receiver } = lookup;
  if (isTakenFrom(project, key, receiver)) return !removesDuplicates(lookup);
  const { aliases } = originsOf(project, key);
  const isStoredEarlier = (store: Lookup): boolean =>
    STORES.test(store.method) &&
    store.call.end <= call.pos &&
    aliases.has(spellingOf(store.key)) &&
    ts.findAncestor(call, (node) => node === scopeOf(store.call)) !== undefined;
  return callsOn(lookup).some(isStoredEarlier);
}

/** `items.filter((item, index) => items.indexOf(item) === index)`, which keeps every object. */
function removesDuplicates({ call, method }: Lookup): boolean {
  const { parent } = withWrappers(call);
  if (!/indexOf$/i.test(method) || !isEqualityTest(parent)) return false;
  const callback = scopeOf(call);
  const index = ts.isFunctionLike(callback) ? callback.parameters[1]?.name.getText() : undefined;
  return [parent.left, parent.right]
    .map(spellingOf)
    .some((side) => side === index || /lastIndexOf/.test(side) !== /lastIndexOf/.test(method));
}

/** Mutable objects and the nodes of a graph are collected by identity, unless the same collection is also searched by value. */
export function collectsInstances(project: Project, lookup: Lookup, value: Comparable): boolean {
  const searchesByValue = ({ method, key: callback }: Lookup): boolean =>
    /^(some|find|findIndex|filter|every)$/.test(method) &&
    findAll(callback, ts.isCallExpression).some((call) => {
      const meaning = meaningOfName(calleeName(call) ?? "", project.settings);
      return meaning?.kind === "equality" && meaning.canonical;
    });
  return hasOwnIdentity(project, value) && !callsOn(lookup).some(searchesByValue);
}

/** A date can be changed in place too, but nobody keeps a set of particular `Date` objects. */
export function hasOwnIdentity(project: Project, value: Comparable): boolean {
  const isGeometry = value.library?.lessThan === "always-false";
  return isRecursiveNode(project, value) || ((!value.library || isGeometry) && isMutable(project, value));
}

/** Whether the same function has already searched this collection for this key, as `has` does before `get`. */
export function repeatsLookup(lookup: Lookup): boolean {
  const isSame = ({ call, method, key }: Lookup): boolean =>
    call.end < lookup.call.end &&
    PROBES.test(method) &&
    scopeOf(call) === scopeOf(lookup.call) &&
    spellingOf(key) === spellingOf(lookup.key);
  return callsOn(lookup).some(isSame);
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
    PROBES.test(method) && call.pos >= scope.pos && call.end <= scope.end;
  return (
    (ts.isPropertyAccessExpression(parent) && PROBES.test(parent.name.text)) ||
    (callsByReceiver(collection.getSourceFile()).get(name) ?? []).some(isSearch)
  );
}

function callsOn({ receiver }: Lookup): readonly Lookup[] {
  return callsByReceiver(receiver.getSourceFile()).get(spellingOf(receiver)) ?? [];
}

const callsByReceiver = cached((file: ts.SourceFile): ReadonlyMap<string, readonly Lookup[]> => {
  const calls = new Map<string, Lookup[]>();
  for (const lookup of findAll(file, ts.isCallExpression).flatMap((call) => asLookup(call) ?? [])) {
    // Spelling out each link of a long chain of calls would take quadratic time.
    if (!ts.isCallExpression(unwrap(lookup.receiver)))
      getOrCreate(calls, spellingOf(lookup.receiver), () => []).push(lookup);
  }
  return calls;
});
