import ts from "typescript";
import { accessedName, isAccess, unwrap } from "../utils/syntax.js";
import { declarationOf } from "./variables.js";

/** The global function that a node calls, as `String` or `JSON.stringify`, unless the file declares that name itself. */
export function globalCalledBy(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  const root = isAccess(callee) ? unwrap(callee.expression) : callee;
  if (!ts.isIdentifier(root) || declarationOf(root)) return undefined;
  return isAccess(callee) ? `${root.text}.${accessedName(callee)}` : root.text;
}
