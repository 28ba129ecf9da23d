import ts from "typescript";
import type { Project } from "../utils/project.js";
import { asMethodCall } from "../utils/references.js";
import { packageOf } from "../utils/symbols.js";
import { calleeName, isFunctionWithBody, returnedExpressions, unwrap } from "../utils/syntax.js";
import { asLookup, elementTypeOf, hasOwnIdentity, nativeCollectionOf } from "./lookups.js";
import { isPrimitiveVariable, mayBeObject, valueHeldBy } from "./operands.js";
import { isSentinel } from "./sentinels.js";
import type { Comparable } from "./value-types.js";

/** An operation that is meant to merge equal keys, given keys that it tells apart. */
export interface Merge {
  readonly method: string;
  readonly collection: ts.Expression;
  /** The keys' type. Without one, they are tuples. */
  readonly value: Comparable | undefined;
}

const LODASH_BY_IDENTITY = /^(uniq|union|intersection|difference|without|xor|pull|pullAll)$/;

export function keysMergedBy(project: Project, node: ts.CallExpression | ts.NewExpression): Merge | undefined {
  const name = calleeName(node) ?? "";
  const [first, second] = node.arguments ?? [];
  if (!first) return undefined;
  if (ts.isNewExpression(node)) return name === "Set" ? mergedByNewSet(project, node, first) : undefined;
  if (name === "add" || name === "set") return mergedByStore(project, node);
  if (LODASH_BY_IDENTITY.test(name)) return mergedByLodash(project, node, first);
  const isGrouping = name === "groupBy" && asMethodCall(node)?.receiver.getText() === "Map";
  return isGrouping && second ? mergeOf(project, "Map.groupBy", node, resultsOf(second)) : undefined;
}

function mergedByNewSet(project: Project, node: ts.NewExpression, items: ts.Expression): Merge | undefined {
  const { checker, program } = project;
  const source = unwrap(items);
  // A list that is written out has no duplicates to remove.
  if (ts.isArrayLiteralExpression(source) && !source.elements.some(ts.isSpreadElement)) return undefined;
  const type = checker.getTypeAtLocation(items).getNonNullableType();
  const element = type.getNumberIndexType();
  const mapping = asMethodCall(source);
  const results = mapping?.method === "map" ? mapping.call.arguments.slice(0, 1).flatMap(resultsOf) : [];
  const value = element && valueHeldBy(project, element);
  if (value ? hasOwnIdentity(project, value) : !results.some(isTuple)) return undefined;
  const declaration = checker.getSymbolAtLocation(node.expression)?.valueDeclaration;
  const isNative = declaration !== undefined && program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return isNative ? { method: "Set", collection: node, value } : undefined;
}

function mergedByStore(project: Project, call: ts.CallExpression): Merge | undefined {
  const store = asLookup(call);
  if (!store || call.arguments.length !== (store.method === "add" ? 1 : 2) || !mayBeObject(store.key)) return undefined;
  const key = unwrap(store.key);
  // `new Date()` stamps an entry, and is meant to differ from every other.
  if (
    (ts.isCallOrNewExpression(key) && !key.arguments?.length && !asMethodCall(key)) ||
    isPrimitiveVariable(project, key)
  )
    return undefined;
  // Without a search in sight, a name may well be an object that its owner will pass again.
  if (store.method === "set" && !ts.isNewExpression(key) && !isTuple(key)) return undefined;
  const merge = mergeOf(project, store.method, store.receiver, [key]);
  const isOwnInstance = merge?.value && !merge.value.library && !ts.isNewExpression(key);
  return merge && !isOwnInstance && nativeCollectionOf(project, store) ? merge : undefined;
}

function mergedByLodash(project: Project, call: ts.CallExpression, items: ts.Expression): Merge | undefined {
  const element = elementTypeOf(project, items);
  const value = element && valueHeldBy(project, element);
  const declaration = value && project.checker.getResolvedSignature(call)?.declaration;
  if (!value || !declaration || hasOwnIdentity(project, value)) return undefined;
  const isLodash = /^(lodash|lodash-es|underscore|es-toolkit)$/.test(packageOf(declaration) ?? "");
  return isLodash ? { method: calleeName(call) ?? "", collection: call, value } : undefined;
}

function mergeOf(
  project: Project,
  method: string,
  collection: ts.Expression,
  [key]: readonly ts.Expression[],
): Merge | undefined {
  if (!key) return undefined;
  if (isTuple(key)) return { method, collection, value: undefined };
  const value = valueHeldBy(project, project.checker.getTypeAtLocation(key));
  return value && !hasOwnIdentity(project, value) && !isSentinel(project, key, value)
    ? { method, collection, value }
    : undefined;
}

function resultsOf(callback: ts.Expression): ts.Expression[] {
  return isFunctionWithBody(callback) ? returnedExpressions(callback).map(unwrap) : [];
}

function isTuple(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) && node.elements.length > 1;
}
