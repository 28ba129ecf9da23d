import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { evidentKindOf, isEvidentlyPrimitive } from "../../analysis/evident-kinds.js";
import { asMethodCall, isJoinedBy, spellingOf } from "../../utils/expressions.js";
import { readSameMember } from "../../analysis/places.js";
import { packagesIn } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { findAll, isInJavaScript, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { LIBRARY_TYPES } from "../../libraries/value-types/index.js";
import { isTopType } from "../relations/signatures.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { valueTypesIn, type Comparable } from "../values/value-types.js";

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
  /^(length|byteLength|nodeType|nodeName|tagName|_tag|(last)?[iI]ndexOf|findIndex|char(Code)?At|getTime|to(Lower|Upper)Case|to\w*String|trim)$/;

/** Whether syntax leaves it open that an expression is an object. It spares the checker most comparisons. */
export function mayBeObject(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isBinaryExpression(node)) return CHOOSING_OPERATORS.has(node.operatorToken.kind);
  if (ts.isIdentifier(node)) return node.text !== "NaN" && !isEvidentlyPrimitive(node);
  const member = ts.isCallExpression(node) ? node.expression : node;
  return ts.isPropertyAccessExpression(member)
    ? !PRIMITIVE_MEMBER.test(member.name.text)
    : OBJECT_SYNTAX.has(node.kind);
}

/** Whether both operands can be objects. It types the cheaper one first, since nearly all comparisons end there. */
export function mayBothBeObjects({ checker }: Project, left: ts.Expression, right: ts.Expression): boolean {
  if (!mayBeObject(left) || !mayBeObject(right)) return false;
  return cheaperFirst(left, right).every((side) => admitsObjects(checker, checker.getTypeAtLocation(side)));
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
  // Against `string | RegExp`, the untyped side is there to match the primitive.
  const mayBePrimitive = !declaredPartsOf(checker, isUntyped ? b : a).every(isObjectPart);
  return known?.identity === "accidental" && !mayBePrimitive && (known.library || readSameMember(left, right))
    ? known
    : undefined;
}

/** The id type of an operand that is set against a string, where the compiler lets that pass: in a union, or in JavaScript. */
export function idAgainstText(project: Project, left: ts.Expression, right: ts.Expression): Comparable | undefined {
  const { checker } = project;
  const mayBeIdOrText = (side: ts.Expression): boolean =>
    mayBeObject(side) ||
    /^to(Hex)?String$/.test(asMethodCall(side)?.method ?? "") ||
    (ts.isIdentifier(unwrap(side)) && /^(string|primitive)$/.test(evidentKindOf(unwrap(side)) ?? ""));
  if (!loadsIdLibrary(project) || ![left, right].every(mayBeIdOrText) || ![left, right].some(mayBeObject))
    return undefined;
  const isText = (type: ts.Type): boolean => tsutils.isIntrinsicStringType(type.getNonNullableType());
  const [first, second] = cheaperFirst(left, right);
  const a = checker.getTypeAtLocation(first);
  if (!isText(a) && !valueHeldBy(project, a)) return undefined;
  const b = checker.getTypeAtLocation(second);
  const other = isText(a) ? b : isText(b) ? a : undefined;
  const value = other && valueHeldBy(project, other);
  if (!other || value?.library?.looseEquality !== "canonical-text") return undefined;
  const isAllowed = declaredPartsOf(checker, other).some(isText) || isInJavaScript(left);
  return isAllowed && ![left, right].some(isTestedForClass) ? value : undefined;
}

/** `id === ROOT || (id instanceof ObjectId && …)` deals with each form of the id in turn. */
function isTestedForClass(operand: ts.Expression): boolean {
  const statement = ts.findAncestor(operand, ts.isStatement) ?? operand;
  const testsIt = (node: ts.Node): boolean =>
    isJoinedBy(node, Kind.InstanceOfKeyword) && spellingOf(node.left) === spellingOf(operand);
  return findAll(statement, testsIt).length > 0;
}

const loadsIdLibrary = cached(({ program }: Project): boolean =>
  LIBRARY_TYPES.some(
    ({ looseEquality, packages }) =>
      looseEquality === "canonical-text" && packages.some((name) => packagesIn(program).includes(name)),
  ),
);
