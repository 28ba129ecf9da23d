import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { hidesNull, isCheckedFile } from "../../analysis/compiler-checks.js";
import { mutationOf } from "../../analysis/variable-writes.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { asMethodCall, isEqualityTest } from "../../utils/expressions.js";
import { readSameMember } from "../../analysis/places.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { scopeOf } from "../../analysis/references.js";
import { definitionOf } from "../../utils/symbols.js";
import { findAll, withWrappers } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import { isConstant } from "../../analysis/variables.js";
import { machine } from "../runtime/machine.js";
import { isNullish } from "../runtime/properties.js";
import type { Value } from "../runtime/values.js";

// When an absent value is the code's own fault, and when it only shows that the made-up data was unrealistic.

export function doubtAbsentOperands(project: Project, node: ts.BinaryExpression, left: Value, right: Value): void {
  if ((isNullish(left) || isNullish(right)) && excludesAbsence(project, node)) machine.trace.isDoubtful = true;
}

/** Under `strictNullChecks`, arithmetic on an absent value is an error that tsc reports, or a field's type lies. */
const excludesAbsence = cachedFact((project, { left, right }: ts.BinaryExpression): boolean => {
  const { checker } = project;
  const isExcluded = (operand: ts.Expression): boolean => {
    const type = checker.getTypeAtLocation(operand);
    if (partsOf(checker, type).some(isNullishType)) return isCheckedFile(project, operand.getSourceFile());
    const isField = ts.isPropertyAccessExpression(operand) || asMethodCall(operand)?.call.arguments.length === 0;
    return isField && !tsutils.isIntrinsicAnyType(type);
  };
  return !hidesNull(project) && ![left, right].some(isExpectedToBeAbsent) && [left, right].some(isExcluded);
});

/** It is `null` or `undefined` in so many words, or its function tests a field of that name for them. */
function isExpectedToBeAbsent(operand: ts.Expression): boolean {
  const isNothing = (side: ts.Expression): boolean => evidentKindOf(side) === "nullish";
  const testsField = ({ left, right }: ts.BinaryExpression): boolean =>
    readSameMember(left, operand) && isNothing(right);
  return isNothing(operand) || findAll(scopeOf(operand), isEqualityTest).some(testsField);
}

/** `RANK[item.status]`, where the table is complete as written and the type lists the keys. A miss is then a gap in it. */
export const readsClosedTable = cachedFact(({ checker }, access: ts.ElementAccessExpression): boolean => {
  const table = definitionOf(checker, access.expression);
  if (!ts.isObjectLiteralExpression(table) || table.properties.length === 0) return false;
  const holder = withWrappers(table).parent;
  if (!isConstant(holder) || mutationOf(holder) !== "none") return false;
  const keys = partsOf(checker, checker.getTypeAtLocation(access.argumentExpression));
  return table.properties.every(ts.isPropertyAssignment) && keys.every((key) => key.isLiteral());
});
