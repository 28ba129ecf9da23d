import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { asMethodCall, operatorOf } from "../../utils/expressions.js";
import { packageOf, packagesIn } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { isPropertyName } from "../../analysis/references.js";
import { isBuiltIn } from "../../utils/symbols.js";
import { calleeName, findAll, isAccess, isFunctionWithBody, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { callsNamed, syntaxIndexOf } from "../../utils/syntax-index.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { declarationOf } from "../../analysis/variables.js";
import { mayBeObject, valueHeldBy } from "../../model/identity/operands.js";
import type { Comparable } from "../../model/values/value-types.js";
import { asLookup, hasOwnIdentity, isSearched, type Lookup } from "../../model/identity/lookups.js";
import {
  elementTypeOf,
  holdsValues,
  makesOtherCollection,
  nativeCollectionOf,
} from "../../model/identity/native-collections.js";
import { isSentinel } from "../../model/identity/sentinels.js";

/** An operation that is meant to merge equal keys, given keys that it tells apart. */
export interface Merge {
  readonly method: string;
  /** The keys' type. Without one, they are literals: tuples, unless `literal` says otherwise. */
  readonly value: Comparable | undefined;
  readonly literal?: "Object";
}

const LODASH = /^(lodash|lodash-es|underscore|es-toolkit)$/;
const LODASH_BY_IDENTITY = /^(uniq|union|intersection|difference|without|xor|pull|pullAll)$/;

export function possibleMergesIn(file: ts.SourceFile): (ts.CallExpression | ts.NewExpression)[] {
  const calls = callsNamed(file, (name) => /^(add|set|groupBy)$/.test(name) || LODASH_BY_IDENTITY.test(name));
  return [...calls, ...syntaxIndexOf(file).constructions];
}

export function keysMergedBy(project: Project, node: ts.CallExpression | ts.NewExpression): Merge | undefined {
  const name = calleeName(node) ?? "";
  const [first, second] = node.arguments ?? [];
  if (!first) return undefined;
  if (ts.isNewExpression(node)) {
    if (!/^(Set|Map)$/.test(name) || makesOtherCollection(node) || isSearched(node)) return undefined;
    const merge = name === "Set" ? mergedByNewSet(project, first) : mergedByNewMap(project, node, first);
    return merge && constructsBuiltIn(project, node) ? merge : undefined;
  }
  if (name === "add" || name === "set") return mergedByStore(project, node);
  if (LODASH_BY_IDENTITY.test(name)) return mergedByLodash(project, node, first);
  const isGrouping = name === "groupBy" && asMethodCall(node)?.receiver.getText() === "Map";
  return isGrouping && second && !isSearched(node) ? mergeOf(project, "Map.groupBy", resultsOf(second)) : undefined;
}

function mergedByNewSet(project: Project, items: ts.Expression): Merge | undefined {
  const { checker } = project;
  const source = unwrap(items);
  // A list that is written out has no duplicates to remove.
  if (ts.isArrayLiteralExpression(source) && !source.elements.some(ts.isSpreadElement)) return undefined;
  const type = checker.getTypeAtLocation(items).getNonNullableType();
  const element = type.getNumberIndexType();
  const value = element && valueHeldBy(project, element);
  if (value) return hasOwnIdentity(project, value) ? undefined : { method: "Set", value };
  const [record] = mappedResultsOf(source).filter(ts.isObjectLiteralExpression);
  if (record && isListedAtOnce(items.parent)) return { method: "Set", value: undefined, literal: "Object" };
  // The callback shows a tuple, and shows a value where the list is untyped.
  return mergeOf(
    project,
    "Set",
    mappedResultsOf(source).filter((result) => !element || isTuple(result)),
  );
}

/** `[...new Set(items)]` and `Array.from(new Set(items))` are there only to remove duplicates. */
function isListedAtOnce({ parent }: ts.Node): boolean {
  return ts.isSpreadElement(parent) || asMethodCall(parent)?.method === "from";
}

/** `new Map(rows.map((row) => [row.id, row])).values()`, the idiom for one row of each id. */
function mergedByNewMap(project: Project, node: ts.NewExpression, entries: ts.Expression): Merge | undefined {
  if (!ts.isPropertyAccessExpression(node.parent) || !/^(values|keys|size)$/.test(node.parent.name.text))
    return undefined;
  const [entry] = mappedResultsOf(entries);
  return entry && ts.isArrayLiteralExpression(entry) ? mergeOf(project, "Map", entry.elements) : undefined;
}

function constructsBuiltIn({ checker, program }: Project, { expression }: ts.NewExpression): boolean {
  const declaration = checker.getSymbolAtLocation(expression)?.valueDeclaration;
  return declaration !== undefined && isBuiltIn(program, declaration);
}

function mergedByStore(project: Project, call: ts.CallExpression): Merge | undefined {
  const store = asLookup(call);
  if (!store || call.arguments.length !== (store.method === "add" ? 1 : 2) || !mayBeObject(store.key)) return undefined;
  const key = unwrap(store.key);
  // `new Date()` stamps an entry, and is meant to differ from every other.
  const isStamp = ts.isCallOrNewExpression(key) && !key.arguments?.length && !asMethodCall(key);
  // Without a search in sight, a name may well be an object that its owner will pass again.
  const mayBeHandle = store.method === "set" && !ts.isNewExpression(key) && !isTuple(key);
  if (
    isStamp ||
    countsWithLoop(key) ||
    mayBeHandle ||
    !fillsCollection(store) ||
    !namesCollection(call.getSourceFile()) ||
    isSearched(store.receiver)
  )
    return undefined;
  if (!nativeCollectionOf(project, store)) return undefined;
  if (!isTuple(key) && !holdsValues(project, store.receiver)) return undefined;
  const merge = mergeOf(project, store.method, [key]);
  const isOwnKind = merge?.value && (!merge.value.library || merge.value.library.tracked);
  const isList = isOwnKind ? !ts.isNewExpression(key) || !isCounted(store) : holdsObjects(project, key);
  return isList ? undefined : merge;
}

/** `new Date(year, month, day)` in a loop over `day` is another value each time, so there is nothing to merge. */
function countsWithLoop(key: ts.Expression): boolean {
  const isCounter = (name: ts.Identifier): boolean => {
    const loop = isPropertyName(name) ? undefined : declarationOf(name)?.parent.parent;
    return loop !== undefined && ts.isForStatement(loop);
  };
  const isOnlyComputed = (node: ts.Node): boolean =>
    !isAccess(node) &&
    !ts.isCallExpression(node) &&
    !/^[%/]$/.test(ts.isBinaryExpression(node) ? operatorOf(node) : "");
  return ts.isNewExpression(key) && findAll(key, ts.isIdentifier, isOnlyComputed).some(isCounter);
}

/** A collection of new instances that is never searched or counted serves as a list. */
function isCounted({ call, receiver }: Lookup): boolean {
  return call.getSourceFile().text.includes(`${receiver.getText()}.size`);
}

/** A tuple with an object in it is a record, not a key. */
function holdsObjects({ checker }: Project, key: ts.Expression): boolean {
  const elements = ts.isArrayLiteralExpression(key) ? key.elements : [];
  return elements.some((element) => declaredPartsOf(checker, checker.getTypeAtLocation(element)).some(isObjectPart));
}

/** A statement that stores a new key, or one key after another. It rules out most other methods that are called `add`. */
function fillsCollection({ call, receiver, key }: Lookup): boolean {
  const repeats = (node: ts.Node): boolean =>
    ts.isIterationStatement(node, false) || (ts.isFunctionLike(node) && ts.isCallExpression(node.parent));
  const isStatement = ts.isExpressionStatement(call.parent) || ts.isArrowFunction(call.parent);
  const isMany = ts.isNewExpression(key) || isTuple(key) || ts.findAncestor(call, repeats) !== undefined;
  return isStatement && isMany && !ts.isCallExpression(receiver);
}

/** `scene.add(child)` is common, and a file that fills a native collection nearly always makes or declares one. */
const namesCollection = cached((file: ts.SourceFile): boolean => /\b(Set|Map)\s*[<(;]/.test(file.text));

function mergedByLodash(project: Project, call: ts.CallExpression, items: ts.Expression): Merge | undefined {
  if (!packagesIn(project.program).some((name) => LODASH.test(name))) return undefined;
  const element = elementTypeOf(project, items);
  const value = element && valueHeldBy(project, element);
  const declaration = value && project.checker.getResolvedSignature(call)?.declaration;
  if (!value || !declaration || hasOwnIdentity(project, value)) return undefined;
  const isLodash = LODASH.test(packageOf(declaration) ?? "");
  return isLodash ? { method: calleeName(call) ?? "", value } : undefined;
}

function mergeOf(project: Project, method: string, [key]: readonly ts.Expression[]): Merge | undefined {
  if (!key) return undefined;
  if (isTuple(key)) return { method, value: undefined };
  const value = valueHeldBy(project, project.checker.getTypeAtLocation(key));
  return value && !hasOwnIdentity(project, value) && !isSentinel(project, key, value) ? { method, value } : undefined;
}

function mappedResultsOf(items: ts.Expression): ts.Expression[] {
  const mapping = asMethodCall(unwrap(items));
  return mapping?.method === "map" ? mapping.call.arguments.slice(0, 1).flatMap(resultsOf) : [];
}

function resultsOf(callback: ts.Expression): ts.Expression[] {
  return isFunctionWithBody(callback) ? returnedExpressions(callback).map(unwrap) : [];
}

function isTuple(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) && node.elements.length > 1;
}
