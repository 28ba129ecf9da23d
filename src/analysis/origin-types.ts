import * as tsutils from "ts-api-utils";
import ts from "typescript";
import type { Project } from "../utils/project.js";
import { declaredPartsOf, isNullishType } from "../utils/type-parts.js";
import { isCollection } from "./callers.js";
import { originsOf, type Key, type Origin } from "./origins.js";
import { reads } from "./origins/trace.js";

/** A type that a value can have, and the origin that shows it. The origin's trail is empty where the declared type does. */
export interface OriginType {
  readonly type: ts.Type;
  readonly origin: Origin;
}

interface OriginTypes {
  /** Without `null` and `undefined`. */
  readonly types: readonly OriginType[];
  /** False if some origin has no telling type, as when a function has callers out of view. */
  readonly isComplete: boolean;
}

/**
 * The types of a value or of a part of it: the declared one, or those of its origins where that is `any` or the like.
 * The first type that `isWanted` refuses ends the search, which spares the checker the other callers of a busy helper.
 */
export function typesOf(
  project: Project,
  value: ts.Node,
  path: readonly Key[] = [],
  isWanted?: (type: ts.Type) => boolean,
): OriginTypes {
  const { checker } = project;
  let refused: ts.Node | undefined;
  const typeAt = (node: ts.Node, keys: readonly Key[]): ts.Type | undefined => {
    if (refused && refused !== node) return undefined;
    let type: ts.Type | undefined = checker.getTypeAtLocation(node);
    // Origins look through `await`.
    if (node !== value && type.getProperty("then")) type = checker.getAwaitedType(type);
    for (const key of keys) type &&= typeOfPart(checker, type.getNonNullableType(), key);
    return type && !saysNothing(checker, type) ? type : undefined;
  };
  // The checker types a variable by its first value in JavaScript, and `null` there rules nothing out.
  const stopAt = (node: ts.Node, keys: readonly Key[]): boolean => {
    const type = typeAt(node, keys);
    const isTelling = type !== undefined && !isNullishType(type);
    if (isTelling && isWanted?.(type) === false) refused = node;
    return isTelling || refused !== undefined;
  };
  const found = originsOf(project, value, { path, stopAt }).map((origin) => ({
    origin,
    type: typeAt(origin.node, origin.path),
  }));
  return {
    types: found.filter((each): each is OriginType => each.type !== undefined && !isNullishType(each.type)),
    isComplete: found.every(({ type }) => type !== undefined),
  };
}

/** `any`, `unknown`, `never`, `object`, `{}` or a type parameter without a telling constraint. */
export function saysNothing(checker: ts.TypeChecker, type: ts.Type): boolean {
  const { Any, Unknown, Never, NonPrimitive, Instantiable } = ts.TypeFlags;
  const isEmpty = (part: ts.Type): boolean =>
    tsutils.isObjectType(part) &&
    !part.symbol?.valueDeclaration &&
    !part.isClassOrInterface() &&
    part.getProperties().length + part.getCallSignatures().length + checker.getIndexInfosOfType(part).length === 0;
  return declaredPartsOf(checker, type).some(
    (part) => tsutils.isTypeFlagSet(part, Any | Unknown | Never | NonPrimitive | Instantiable) || isEmpty(part),
  );
}

function typeOfPart(checker: ts.TypeChecker, holder: ts.Type, key: Key): ts.Type | undefined {
  const type = checker.getApparentType(holder);
  const member = "member" in key ? type.getProperty(key.member) : undefined;
  if (member) return checker.getTypeOfSymbol(member);
  const indexed = (reads(key, "item") ? type.getNumberIndexType() : undefined) ?? type.getStringIndexType();
  if (indexed || "member" in key || !isCollection(type)) return indexed;
  // A set or an iterator names its items first among its type arguments, and a map its keys and then its values.
  const [first, second] = tsutils.isTypeReference(type) ? checker.getTypeArguments(type) : [];
  if (!type.getProperty("get")) return first;
  return key.content === "item" ? undefined : key.content === "key" ? first : second;
}
