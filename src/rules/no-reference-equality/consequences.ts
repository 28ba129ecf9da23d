import ts from "typescript";
import {
  asksForDifference,
  firstStatementOf,
  guardedBy,
  resultIfIdentical,
  useOf,
  wholeConditionOf,
} from "../../analysis/conditions.js";
import { isSamePlace } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { REF_TYPES } from "../../libraries/update-hooks.js";
import type { IdentityTest } from "../../model/identity/identity-tests.js";
import { chainOf, isEqualityTest } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isAccess, unwrap } from "../../utils/syntax.js";

// What becomes of a wrong "different".

export const REPEATS_WORK: Doubt = { unless: "an equal copy only makes the code repeat some work" };

/** The test only decides whether an operand, or what holds it, is kept or copied. */
export function sparesCopy(project: Project, { node, left, right }: IdentityTest): boolean {
  const isHolder = (value: ts.Expression): boolean =>
    [left, right].flatMap(chainOf).some((link) => isSamePlace(project, link, value));
  const kept = resultIfIdentical(node);
  if (kept && isHolder(kept)) return true;
  const first = isEqualityTest(node) && asksForDifference(node) ? firstStatementOf(guardedBy(node)) : undefined;
  const copy = first && ts.isReturnStatement(first) && first.expression ? unwrap(first.expression) : undefined;
  if (!copy || !ts.isObjectLiteralExpression(copy)) return false;
  return copy.properties.some((each) => ts.isSpreadAssignment(each) && isHolder(each.expression));
}

/** The test is the function's answer, or makes it throw, so no later step makes up for it. */
export function isDecisive({ node }: IdentityTest): boolean {
  const whole = wholeConditionOf(node);
  const first = firstStatementOf(guardedBy(node));
  return (
    ts.isReturnStatement(useOf(whole).parent) ||
    ts.isArrowFunction(whole.parent) ||
    (first !== undefined && (ts.isThrowStatement(first) || returnsVerdict(first)))
  );
}

/** A component keeps an object in a ref to notice when it gets another. */
export function readsRef({ checker }: Project, operand: ts.Expression): boolean {
  const value = constantValueOf(operand);
  return isAccess(value) && REF_TYPES.has(checker.getTypeAtLocation(value.expression).symbol?.name);
}

function returnsVerdict(statement: ts.Statement): boolean {
  const result = ts.isReturnStatement(statement) ? statement.expression : undefined;
  return result?.kind === ts.SyntaxKind.FalseKeyword || result?.kind === ts.SyntaxKind.TrueKeyword;
}

/** `if (day === shown) return;` spares the rest of a function where nothing changed. */
export function skipsRest({ node }: IdentityTest): boolean {
  const first = isEqualityTest(node) && !asksForDifference(node) ? firstStatementOf(guardedBy(node)) : undefined;
  return first !== undefined && ts.isReturnStatement(first) && !first.expression;
}
