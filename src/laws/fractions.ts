import ts from "typescript";
import { constantValueOf } from "../analysis/variables.js";
import { isJoinedBy } from "../utils/expressions.js";

/** `a.n * b.d` held against `b.n * a.d`, which makes 0/0 tie with every fraction. */
export function crossMultiplies(node: ts.Node): boolean {
  const isProduct = (side: ts.Expression): boolean => isJoinedBy(constantValueOf(side), ts.SyntaxKind.AsteriskToken);
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind === ts.SyntaxKind.PlusToken) return false;
  return isProduct(node.left) && isProduct(node.right);
}
