import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../utils/caches.js";
import { isOrderingTest } from "../utils/expressions.js";
import type { Project } from "../utils/project.js";
import { isInJavaScript } from "../utils/syntax.js";
import { declaredPartsOf, partsOf } from "../utils/type-parts.js";
import { evidentKindOf } from "./evident-kinds.js";
import { cheaperFirst } from "./typing-costs.js";

/** Whether tsc reports type errors in a file. It leaves JavaScript alone unless it is asked. */
export function isCheckedFile({ program }: Project, file: ts.SourceFile): boolean {
  // The parser records `@ts-check` and `@ts-nocheck` here. No public function tells.
  const { checkJsDirective } = file as { checkJsDirective?: { enabled: boolean } };
  return checkJsDirective?.enabled ?? (!isInJavaScript(file) || program.getCompilerOptions().checkJs === true);
}

/** Whether tsc already rejects a comparison for the types of its operands. */
export function isRejectedByCompiler(project: Project, comparison: ts.BinaryExpression): boolean {
  if (!isCheckedFile(project, comparison.getSourceFile())) return false;
  const { checker } = project;
  const isRelational = isOrderingTest(comparison);
  // For an equality it is enough that both sides can be absent.
  const partsAt = (operand: ts.Expression): ts.Type[] => {
    const type = checker.getTypeAtLocation(operand);
    if (!isRelational) return partsOf(checker, type);
    return declaredPartsOf(checker, type).map((part) => checker.getBaseTypeOfLiteralType(part));
  };
  const [left, right] = [partsAt(comparison.left), partsAt(comparison.right)];
  if ([...left, ...right].some(tsutils.isIntrinsicAnyType)) return false;
  if (isRelational && (left.every(isNumeric) || right.every(isNumeric))) return ![...left, ...right].every(isNumeric);
  return !left.some((a) => right.some((b) => checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a)));
}

/** Whether tsc checks an ordering in full, as it does once one side is a number. It types one operand at most. */
export function ordersCheckedNumber(project: Project, { left, right }: ts.BinaryExpression): boolean {
  if (!isCheckedFile(project, left.getSourceFile())) return false;
  if ([left, right].some((operand) => evidentKindOf(operand) === "number")) return true;
  const { checker } = project;
  return declaredPartsOf(checker, checker.getTypeAtLocation(cheaperFirst(left, right)[0])).every(isNumeric);
}

function isNumeric(type: ts.Type): boolean {
  const flags = ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike;
  return tsutils.intersectionConstituents(type).some((member) => tsutils.isTypeFlagSet(member, flags));
}

/** Without `strictNullChecks`, no type shows that a value can be absent. */
export const hidesNull = cached(
  ({ checker }: Project): boolean => !checker.getNullableType(checker.getStringType(), ts.TypeFlags.Null).isUnion(),
);
