import * as tsutils from "ts-api-utils";
import ts from "typescript";
import type { Project } from "../utils/project.js";
import { symbolAt } from "../utils/symbols.js";
import { unwrap } from "../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../utils/type-parts.js";
import { isTopType } from "./relation-signatures.js";
import { valueTypesIn, type Comparable } from "./value-types.js";

const { SyntaxKind: Kind } = ts;

const OBJECT_SYNTAX = new Set([
  Kind.Identifier,
  Kind.ThisKeyword,
  Kind.PropertyAccessExpression,
  Kind.ElementAccessExpression,
  Kind.CallExpression,
  Kind.NewExpression,
  Kind.AwaitExpression,
  Kind.ConditionalExpression,
  Kind.ArrayLiteralExpression,
  Kind.ObjectLiteralExpression,
  Kind.RegularExpressionLiteral,
]);
const CHOOSING_OPERATORS = new Set([Kind.QuestionQuestionToken, Kind.BarBarToken, Kind.AmpersandAmpersandToken]);

/** Members of the built-ins that hold or return a primitive, and that nobody gives another meaning. */
const PRIMITIVE_MEMBER =
  /^(length|byteLength|nodeType|(last)?[iI]ndexOf|findIndex|char(Code)?At|getTime|to(Lower|Upper)Case|to\w*String|trim)$/;

/** Whether syntax leaves it open that an expression is an object. It spares the checker most comparisons. */
export function mayBeObject(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isBinaryExpression(node)) return CHOOSING_OPERATORS.has(node.operatorToken.kind);
  if (ts.isIdentifier(node)) return !/^(undefined|NaN|Infinity)$/.test(node.text);
  const member = ts.isCallExpression(node) ? node.expression : node;
  return ts.isPropertyAccessExpression(member)
    ? !PRIMITIVE_MEMBER.test(member.name.text)
    : OBJECT_SYNTAX.has(node.kind);
}

/** Whether an expression is a variable whose declared type holds no object, which is known without flow analysis. */
export function isPrimitiveVariable({ checker }: Project, expression: ts.Expression): boolean {
  const symbol = ts.isIdentifier(expression) ? symbolAt(checker, expression) : undefined;
  return symbol !== undefined && !admitsObjects(checker, checker.getTypeOfSymbol(symbol));
}

/** Asks the cheapest questions first, since nearly every comparison is between primitives. */
export function mayBothBeObjects(project: Project, left: ts.Expression, right: ts.Expression): boolean {
  const { checker } = project;
  const sides = [left, right];
  if (!sides.every(mayBeObject) || sides.some((side) => isPrimitiveVariable(project, side))) return false;
  return sides.every((side) => admitsObjects(checker, checker.getTypeAtLocation(side)));
}

export function admitsObjects(checker: ts.TypeChecker, type: ts.Type): boolean {
  return declaredPartsOf(checker, type).some(
    (part) => isObjectPart(part) || isTopType(checker, part) || tsutils.isIntrinsicNonPrimitiveType(part),
  );
}

/** The value type of an expression whose objects are all values. It may also be a primitive, as in `Date | number`. */
export function valueHeldBy(project: Project, type: ts.Type): Comparable | undefined {
  const values = valueTypesIn(project, type);
  const objects = values.length > 0 ? declaredPartsOf(project.checker, type).filter(isObjectPart) : [];
  return values.length === objects.length ? values[0] : undefined;
}

/** The value type that two operands can both be, so that identity and equality can disagree about them. */
export function sharedValueType(project: Project, left: ts.Expression, right: ts.Expression): Comparable | undefined {
  const { checker } = project;
  const a = checker.getTypeAtLocation(left);
  const isUntyped = tsutils.isIntrinsicAnyType(a);
  const first = valueHeldBy(project, a);
  if (!first && !isUntyped) return undefined;
  const b = checker.getTypeAtLocation(right);
  const second = valueHeldBy(project, b);
  if (first && second) return first;
  // Untyped data is seldom the very object that a library made, whereas a project's own objects go anywhere.
  const known = isUntyped ? second : tsutils.isIntrinsicAnyType(b) ? first : undefined;
  return known?.library && known.identity === "accidental" ? known : undefined;
}
