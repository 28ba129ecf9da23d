import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isEvidentlyPrimitive } from "../../analysis/evident-kinds.js";
import { saysNothing, typesOf } from "../../analysis/origin-types.js";
import type { Key } from "../../analysis/origins.js";
import { NATIVE_COLLECTIONS } from "../../libraries/identity-searches.js";
import type { Project } from "../../utils/project.js";
import { unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { valueTypesIn, type Comparable } from "../values/value-types.js";

const { SyntaxKind: Kind } = ts;

const OBJECT_SYNTAX = new Set([
  ...[Kind.Identifier, Kind.ThisKeyword, Kind.PropertyAccessExpression, Kind.ElementAccessExpression],
  ...[Kind.CallExpression, Kind.NewExpression, Kind.AwaitExpression, Kind.ConditionalExpression],
  ...[Kind.ArrayLiteralExpression, Kind.ObjectLiteralExpression, Kind.RegularExpressionLiteral],
]);
const CHOOSING_OPERATORS = new Set([Kind.QuestionQuestionToken, Kind.BarBarToken, Kind.AmpersandAmpersandToken]);

/** Whether syntax leaves it open that an expression is an object. It spares the checker most comparisons. */
export function mayBeObject(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isBinaryExpression(node)) return CHOOSING_OPERATORS.has(node.operatorToken.kind);
  return OBJECT_SYNTAX.has(node.kind) && !isEvidentlyPrimitive(node);
}

export function admitsObjects(checker: ts.TypeChecker, type: ts.Type): boolean {
  return declaredPartsOf(checker, type).some(isObjectPart) || saysNothing(checker, type);
}

export function isUntyped({ checker }: Project, node: ts.Node): boolean {
  return tsutils.isIntrinsicAnyType(checker.getTypeAtLocation(node));
}

/** The value type of a type whose objects are all values. It may also admit a primitive, as `Date | number` does. */
export function valueTypeIn(project: Project, type: ts.Type): Comparable | undefined {
  const values = valueTypesIn(project, type);
  const objects = values.length > 0 ? declaredPartsOf(project.checker, type).filter(isObjectPart) : [];
  return values.length === objects.length ? values[0] : undefined;
}

/** A value type that an expression holds. */
export interface HeldValue {
  readonly value: Comparable;
  readonly type: ts.Type;
  /** Where the type shows, if the expression's own says nothing. */
  readonly source?: ts.Node;
}

/**
 * The value type of an expression or of a part of it. Where that is declared `any`, every origin that has a type must be
 * a value. A type parameter has none, since each call chooses anew.
 */
export function valueHeldBy(project: Project, node: ts.Node, path: readonly Key[] = []): HeldValue | undefined {
  const { checker } = project;
  const declared = checker.getTypeAtLocation(node);
  if (isGeneric(checker, declared)) return undefined;
  const isTelling = path.length === 0 && !saysNothing(checker, declared);
  const types = isTelling
    ? [{ type: declared, origin: undefined }]
    : typesOf(project, node, path, (type) => valueTypeIn(project, type) !== undefined).types;
  const held = types.map(({ type, origin }): HeldValue | undefined => {
    const value = valueTypeIn(project, type);
    return value && { value, type, source: origin?.node === node ? undefined : origin?.node };
  });
  return held.includes(undefined) ? undefined : held[0];
}

/** `T`, `T[K]`, or a collection of them, where no constraint says more. */
export function isGeneric(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isOpen = (part: ts.Type): boolean =>
    tsutils.isTypeFlagSet(part, ts.TypeFlags.Instantiable) && saysNothing(checker, part);
  return tsutils.unionConstituents(type).some((part) => {
    const [content] = tsutils.isTypeReference(part) ? checker.getTypeArguments(part) : [];
    return isOpen(part) || (content !== undefined && isOpen(content) && NATIVE_COLLECTIONS.has(part.symbol?.name));
  });
}
