import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isEvidentlyPrimitive, kindOfAnnotation } from "../../analysis/evident-kinds.js";
import { chainOf, spellingOf, type MethodCall } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { packageOf, packagesIn } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { definitionOf, isBuiltIn, isNamespaceOrClass } from "../../utils/symbols.js";
import { annotationOf, calleeName, isAccess, unwrap } from "../../utils/syntax.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { declaredPartsOf, lineageOf } from "../../utils/type-parts.js";
import { declarationOf, valuesOfName } from "../../analysis/variables.js";
import { admitsObjects, valueHeldBy } from "./operands.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { mutationOf } from "../../analysis/variable-writes.js";

export type CollectionKind = "array" | "Set" | "Map";

export const SEARCHES = /^(includes|indexOf|lastIndexOf|has|get|delete)$/;

const BUILT_IN_CLASS = /^(\w*Array|Boolean|Date|Map|Number|Object|Set|String)$/;

const KINDS = new Map<string, CollectionKind>([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Set", "Set"],
  ["ReadonlySet", "Set"],
  ["Map", "Map"],
  ["ReadonlyMap", "Map"],
]);

/**
 * Which native collection of objects a method is called on.
 * Weak ones go by identity by design, and an override may go by value.
 */
export function nativeCollectionOf(
  project: Project,
  { call, receiver, method }: MethodCall,
): CollectionKind | undefined {
  const hasNativeArity = call.arguments.length === 1 || !/^(has|get|delete|add)$/.test(method);
  if (!hasNativeArity || isEvidentlyOther(receiver) || isNamespaceOrClass(project.checker, receiver)) return undefined;
  const [cheaper] = cheaperFirst(receiver, call.arguments[0] ?? receiver);
  if (!admitsObjects(project.checker, project.checker.getTypeAtLocation(cheaper))) return undefined;
  const parts = declaredPartsOf(project.checker, project.checker.getTypeAtLocation(receiver));
  // Whatever an untyped receiver is, its `includes` does not find a literal record.
  const searchesForRecord = /^(includes|indexOf)$/.test(method) && call.arguments.some(ts.isObjectLiteralExpression);
  if (parts.some(tsutils.isIntrinsicAnyType))
    return searchesForRecord && call.arguments.length === 1 ? "array" : undefined;
  const [kind, ...others] = parts.map((part) => {
    const declaration = part.getProperty(method)?.declarations?.[0];
    const isNative = declaration && isBuiltIn(project.program, declaration);
    return isNative && ts.isInterfaceDeclaration(declaration.parent)
      ? KINDS.get(declaration.parent.name.text)
      : undefined;
  });
  const element = kind && others.every((other) => other === kind) ? elementTypeOf(project, receiver) : undefined;
  if (!element || !admitsObjects(project.checker, element)) return undefined;
  return isMongooseArray(project, receiver) || holdsStandIn(project, receiver, method) ? undefined : kind;
}

/** A variable or field that is declared as a native collection, and is given one with a search of its own. */
function holdsStandIn({ checker, program }: Project, collection: ts.Expression, method: string): boolean {
  const holder = unwrap(collection);
  const later = ts.isIdentifier(holder) ? valuesOfName(holder) : storedInFile(holder);
  return [definitionOf(checker, holder), ...later].some((value) => {
    if (!ts.isNewExpression(value) || KINDS.has(calleeName(value) ?? "")) return false;
    const search = checker.getTypeAtLocation(value).getProperty(method)?.declarations?.[0];
    return !search || !isBuiltIn(program, search);
  });
}

function storedInFile(field: ts.Expression): ts.Expression[] {
  const stores = storesByTarget(field.getSourceFile()).get(spellingOf(field)) ?? [];
  return stores.map(({ right }) => unwrap(right));
}

const storesByTarget = cached((file: ts.SourceFile) =>
  groupBy(
    syntaxIndexOf(file).assignments.filter(({ right }) => ts.isNewExpression(unwrap(right))),
    ({ left }) => spellingOf(left),
  ),
);

/** A variable whose declaration shows a collection of primitives, or a weak one. */
export function isEvidentlyOther(receiver: ts.Expression): boolean {
  const declaration = ts.isIdentifier(receiver) ? declarationOf(receiver) : undefined;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) return false;
  const annotation = annotationOf(declaration);
  if (annotation && ts.isArrayTypeNode(annotation) && isPrimitiveType(annotation.elementType)) return true;
  const { initializer } = declaration;
  if (!initializer || !makesOtherCollection(initializer)) return false;
  // A list of primitives is often declared wider only so that `includes` takes the key.
  return !annotation || (ts.isVariableDeclaration(declaration) && mutationOf(declaration) === "none");
}

/** `["a", "b"]`, `new Set(["a", "b"])` or `new Map<string, Row>()`, and any weak collection. */
export function makesOtherCollection(made: ts.Expression): boolean {
  if (ts.isArrayLiteralExpression(made)) return made.elements.length > 0 && made.elements.every(isEvidentlyPrimitive);
  if (ts.isCallExpression(made)) return calleeName(made) === "keys" && spellingOf(made.expression) === "Object.keys";
  if (!ts.isNewExpression(made)) return false;
  const name = calleeName(made) ?? "";
  if (!KINDS.has(name)) return /^Weak(Map|Set)$/.test(name);
  const [element] = made.typeArguments ?? [];
  if (element) return isPrimitiveType(element);
  const [items] = made.arguments ?? [];
  return items !== undefined && (name === "Map" ? hasPlainKeys(items) : makesOtherCollection(items));
}

/** Entries that are written out, each under a primitive or a built-in class. */
function hasPlainKeys(entries: ts.Expression): boolean {
  const isPlain = (entry: ts.Expression): boolean => {
    const [key] = ts.isArrayLiteralExpression(entry) ? entry.elements : [];
    return key !== undefined && (isEvidentlyPrimitive(key) || (ts.isIdentifier(key) && BUILT_IN_CLASS.test(key.text)));
  };
  return ts.isArrayLiteralExpression(entries) && entries.elements.length > 0 && entries.elements.every(isPlain);
}

function isPrimitiveType(type: ts.TypeNode): boolean {
  return (kindOfAnnotation(type) ?? "untyped") !== "untyped";
}

/** Whether a collection is meant for values, or is untyped. One of `object` or `unknown` tracks instances of anything. */
export function holdsValues(project: Project, collection: ts.Expression): boolean {
  const element = elementTypeOf(project, collection);
  return element !== undefined && (tsutils.isIntrinsicAnyType(element) || valueHeldBy(project, element) !== undefined);
}

/** The type of what an array or `Set` holds, or of a `Map`'s keys. */
export function elementTypeOf({ checker }: Project, collection: ts.Expression): ts.Type | undefined {
  const type = checker.getTypeAtLocation(collection).getNonNullableType();
  const native = lineageOf(checker, type).find(({ symbol }) => KINDS.has(symbol?.name));
  return type.getNumberIndexType() ?? (native && checker.getTypeArguments(native as ts.TypeReference)[0]);
}

/** The arrays in a Mongoose document search by value, although their types mostly say that they are plain arrays. */
function isMongooseArray({ checker, program }: Project, array: ts.Expression): boolean {
  if (!packagesIn(program).includes("mongoose")) return false;
  const isMongooses = ({ symbol }: ts.Type): boolean =>
    /^(Array|Document)$/.test(symbol?.name) &&
    (symbol.declarations ?? []).some((each) => packageOf(each) === "mongoose");
  const chain = chainOf(array);
  const holders = chain.slice(0, chain.findIndex((link) => !isAccess(link)) + 1);
  return holders
    .flatMap((holder) => declaredPartsOf(checker, checker.getTypeAtLocation(holder)))
    .some((part) => lineageOf(checker, part).some(isMongooses));
}
