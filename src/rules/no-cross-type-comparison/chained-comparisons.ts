import type ts from "typescript";
import { isRepeatable, replaceExpression, type Edit } from "../../utils/code-templates.js";
import { isEqualityTest, isOrderingTest, operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { primitiveKindOf } from "../../model/coercion/primitive-kinds.js";

/** `a < b < c`, or `a === b === c` where `c` is no boolean. Parentheses say that the boolean is meant. */
export function isChain({ checker }: Project, comparison: ts.BinaryExpression): boolean {
  const { left, right } = comparison;
  if (isOrderingTest(left)) return isOrderingTest(comparison);
  if (!isEqualityTest(left) || !isEqualityTest(comparison)) return false;
  const parts = declaredPartsOf(checker, checker.getTypeAtLocation(right));
  return parts.length > 0 && parts.every((part) => (primitiveKindOf(part) ?? "boolean") !== "boolean");
}

/** Two comparisons joined by `&&`, unless the middle operand cannot be evaluated twice or the chain is longer. */
export function splitChain(project: Project, chain: ts.BinaryExpression, first: ts.BinaryExpression): Edit | undefined {
  if (!isRepeatable(first.right) || isChain(project, first)) return undefined;
  const code = `${first.getText()} && ${first.right.getText()} ${operatorOf(chain)} ${chain.right.getText()}`;
  return replaceExpression(chain, code, [first, chain.right]);
}
