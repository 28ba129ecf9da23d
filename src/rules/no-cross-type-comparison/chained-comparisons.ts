import type ts from "typescript";
import { isEqualityTest, isOrderingTest } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { primitiveKindOf } from "../../model/coercion/coercions.js";

/** `a < b < c`, or `a === b === c` where `c` is no boolean. Parentheses say that the boolean is meant. */
export function isChain({ checker }: Project, comparison: ts.BinaryExpression): boolean {
  const { left, right } = comparison;
  if (isOrderingTest(left)) return isOrderingTest(comparison);
  if (!isEqualityTest(left) || !isEqualityTest(comparison)) return false;
  const parts = declaredPartsOf(checker, checker.getTypeAtLocation(right));
  return parts.length > 0 && parts.every((part) => (primitiveKindOf(part) ?? "boolean") !== "boolean");
}
