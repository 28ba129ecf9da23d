import * as tsutils from "ts-api-utils";
import ts from "typescript";

const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const MOST_BASES = 64;

/** The members of a union, with each type parameter replaced by its constraint. */
export function partsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  if (!(type.flags & (ts.TypeFlags.Union | ts.TypeFlags.Instantiable))) return [type];
  return tsutils.unionConstituents(type).flatMap((member) => {
    const isGeneric = tsutils.isTypeFlagSet(member, ts.TypeFlags.Instantiable);
    return tsutils.unionConstituents((isGeneric && checker.getBaseConstraintOfType(member)) || member);
  });
}

/** The same without `null` and `undefined`. */
export function declaredPartsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return partsOf(checker, type).filter((part) => !isNullishType(part));
}

export function isNullishType(type: ts.Type): boolean {
  return tsutils.isTypeFlagSet(type, NULLISH);
}

/** Whether a type that is no union holds objects. A branded primitive such as `string & Brand` does not. */
export function isObjectPart(type: ts.Type): boolean {
  const objectLike = ts.TypeFlags.Object | ts.TypeFlags.Instantiable;
  const members = tsutils.intersectionConstituents(type);
  return members.some(tsutils.isObjectType) && members.every((member) => tsutils.isTypeFlagSet(member, objectLike));
}

/** A type, then what it intersects, extends or wraps in `Readonly`, nearest first. */
export function lineageOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const lineage = new Set([type]);
  for (const each of lineage) {
    if (lineage.size > MOST_BASES) break;
    for (const base of directBasesOf(checker, each)) lineage.add(base);
  }
  return [...lineage];
}

function directBasesOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  if (type.aliasSymbol?.name === "Readonly") return type.aliasTypeArguments ?? [];
  const declared = tsutils.isTypeReference(type) ? type.target : type;
  return declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
}

/** The members that hold data, as opposed to methods and accessors. */
export function fieldsOf(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter((member) => tsutils.isSymbolFlagSet(member, ts.SymbolFlags.Property));
}

/** A type that admits `null` stays as it is, since the checker can only take out both. */
export function withoutUndefined(type: ts.Type): ts.Type {
  const hasNull = type.isUnion() && type.types.some(({ flags }) => flags & ts.TypeFlags.Null);
  return hasNull || !type.isUnion() ? type : type.getNonNullableType();
}
