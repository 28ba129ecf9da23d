import ts from "typescript";
import type { Project } from "../utils/project.js";
import { isAmbient, symbolAt } from "../utils/symbols.js";
import { annotationOf, isAccess, isInJavaScript, returnAnnotationOf } from "../utils/syntax.js";
import { constantValueOf, valuesOfName } from "../utils/variables.js";

/**
 * What the type of an expression in unchecked JavaScript rests on. The checker takes `limit = 10` for a number,
 * but nothing stops a caller from passing "all".
 */
export type TypeEvidence = "certain" | "documented" | "guessed";

export function typeEvidenceOf({ checker }: Project, expression: ts.Expression): TypeEvidence {
  const value = constantValueOf(expression);
  const name = ts.isCallExpression(value) ? value.expression : value;
  if (!ts.isIdentifier(name) && !isAccess(name)) {
    const chooses = ts.isConditionalExpression(value) || ts.isBinaryExpression(value) || ts.isAwaitExpression(value);
    return chooses ? "guessed" : "certain";
  }
  const declaration = symbolAt(checker, name)?.valueDeclaration;
  if (!declaration || (ts.isIdentifier(value) && ts.isParameter(declaration) && valuesOfName(value).length > 0))
    return "guessed";
  if (isAmbient(declaration) || !isInJavaScript(declaration)) return "certain";
  const annotation = ts.isFunctionLike(declaration)
    ? returnAnnotationOf(declaration)
    : ts.isParameter(declaration)
      ? annotationOf(declaration)
      : ts.getJSDocType(declaration);
  return annotation ? "documented" : "guessed";
}
