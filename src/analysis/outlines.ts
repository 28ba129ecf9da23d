import ts from "typescript";
import { findAll } from "../utils/syntax.js";

/** The kinds, names and literals in a tree, which two pieces of code share if only their layout sets them apart. */
export function outlineOf(root: ts.Node, leftOutName?: string): string {
  const labelOf = (node: ts.Node): string | number => {
    if (ts.isPrefixUnaryExpression(node)) return `${node.kind}:${node.operator}`;
    const hasText = ts.isMemberName(node) || ts.isLiteralExpression(node);
    return hasText && node.text !== leftOutName ? `${node.kind}:${node.text}` : node.kind;
  };
  return [root, ...findAll(root, () => true)].map(labelOf).join(" ");
}
