import ts from "typescript";
import { isEvidentlyPrimitive } from "./evident-kinds.js";
import { chainOf, rootOf } from "../utils/expressions.js";
import { annotationOf } from "../utils/syntax.js";
import { declarationOf } from "./variables.js";

/** Two operands in the order in which to ask for their types, since the first answer mostly settles the matter. */
export function cheaperFirst(a: ts.Expression, b: ts.Expression): [ts.Expression, ts.Expression] {
  return costOfTyping(b) < costOfTyping(a) ? [b, a] : [a, b];
}

/** A rank. Constants and annotated names need no inference, whereas a callback's parameter needs its whole call resolved. */
function costOfTyping(expression: ts.Expression): number {
  const chain = chainOf(expression);
  const root = rootOf(expression);
  if (chain.some(ts.isCallExpression)) return 8;
  const rootCost = ts.isIdentifier(root) ? costOfName(root) : 2;
  return chain.length > 1 ? rootCost + 1 : rootCost;
}

function costOfName(name: ts.Identifier): number {
  const declaration = declarationOf(name);
  if (declaration && ts.isBindingElement(declaration)) return 6;
  if (!declaration || !(ts.isParameter(declaration) || ts.isVariableDeclaration(declaration))) return 0;
  if (isEvidentlyPrimitive(name)) return 0;
  // The checker narrows a variable by each assignment, and so has to type what is assigned.
  if (annotationOf(declaration)) return ts.isParameter(declaration) ? 1 : 3;
  if (ts.isParameter(declaration)) return ts.isCallExpression(declaration.parent.parent) ? 6 : 2;
  return ts.isSourceFile(declaration.parent.parent.parent) ? 2 : 4;
}
