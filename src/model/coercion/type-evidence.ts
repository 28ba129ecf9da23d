import ts from "typescript";
import { eitherWay } from "../../analysis/conditions.js";
import { isEvidentlyPrimitive } from "../../analysis/evident-kinds.js";
import { isNamedAsConstant, isStrictTest } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { identifiersNamed, scopeOf } from "../../analysis/references.js";
import { functionOf, isAmbient, symbolAt } from "../../utils/symbols.js";
import {
  annotationOf,
  isAccess,
  isAssignment,
  isInJavaScript,
  isThis,
  returnAnnotationOf,
  returnedExpressions,
} from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { constantValueOf, declarationOf, valuesOfName } from "../../analysis/variables.js";
import { countPrimitiveKinds } from "./coercions.js";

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
  const symbol = symbolAt(checker, name);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || isConvertedInPlace(value)) return "guessed";
  if (isAmbient(declaration) || !isInJavaScript(declaration)) return "certain";
  const annotation = ts.isFunctionLike(declaration)
    ? returnAnnotationOf(declaration)
    : ts.isParameter(declaration)
      ? annotationOf(declaration)
      : ts.getJSDocType(declaration);
  // `this.joined = joined` has the type that the parameter is documented with.
  const stored =
    isAssignment(declaration) && ts.isIdentifier(declaration.right) ? declarationOf(declaration.right) : undefined;
  const isOnlyStore =
    stored &&
    ts.isParameter(stored) &&
    !stored.initializer &&
    annotationOf(stored) &&
    symbol?.declarations?.length === 1;
  return annotation || isOnlyStore ? "documented" : "guessed";
}

/** Whether JavaScript's comments or first values give an operand a type that it does not have where it is compared. */
export function isMistypedInJavaScript(project: Project, operand: ts.Expression, isChecked: boolean): boolean {
  return isMisdocumented(project, operand) || (!isChecked && isConvertedInPlace(operand));
}

/** Whether a comment declares an object for a call whose code gives only primitives, or is a getter as well as a setter. */
function isMisdocumented({ checker }: Project, expression: ts.Expression): boolean {
  const value = constantValueOf(expression);
  const fn = ts.isCallExpression(value) ? functionOf(checker, value.expression) : undefined;
  const results = fn && isInJavaScript(fn) ? returnedExpressions(fn) : [];
  if (results.some(isThis) && !results.every(isThis)) return true;
  return (
    results.length > 0 &&
    results.every(isEvidentlyPrimitive) &&
    declaredPartsOf(checker, checker.getTypeAtLocation(value)).some(isObjectPart)
  );
}

/** In JavaScript, a variable or result gathers the kinds of all that it holds anywhere, of which one is here. */
export function isInferredUnion(project: Project, operand: ts.Expression): boolean {
  const { checker } = project;
  return (
    countPrimitiveKinds(checker, checker.getTypeAtLocation(operand)) > 1 &&
    typeEvidenceOf(project, operand) === "guessed"
  );
}

/** A function that returns `[distance, edge]` gives each position the type of both. */
export function isPickedFromMixedList({ checker }: Project, operand: ts.Expression): boolean {
  const value = constantValueOf(operand);
  const declaration = ts.isIdentifier(value) ? declarationOf(value) : undefined;
  const pattern = declaration && ts.isArrayBindingPattern(declaration.parent) ? declaration.parent : undefined;
  const list =
    ts.isElementAccessExpression(value) && ts.isNumericLiteral(value.argumentExpression) ? value.expression : pattern;
  if (!list || checker.isTupleType(checker.getTypeAtLocation(list))) return false;
  return countPrimitiveKinds(checker, checker.getTypeAtLocation(operand)) > 1;
}

/** A parameter that its function assigns, or a variable that is given another kind of value. Its type is that of the first. */
function isConvertedInPlace(operand: ts.Expression): boolean {
  const declaration = ts.isIdentifier(operand) ? declarationOf(operand) : undefined;
  if (!declaration) return false;
  const values = valuesOfName(operand as ts.Identifier);
  if (ts.isParameter(declaration)) return values.length > 0;
  const [first, ...later] = values.map((value) => isEvidentlyPrimitive(value));
  return (
    ts.isVariableDeclaration(declaration) &&
    declaration.initializer !== undefined &&
    later.some((each) => each !== first)
  );
}

/** After `if (index === INVALID) return`, a `number | string` is a number, which the checker cannot tell. */
export function isPastMarkerTest({ checker }: Project, operand: ts.Expression): boolean {
  if (!ts.isIdentifier(operand) || countPrimitiveKinds(checker, checker.getTypeAtLocation(operand)) < 2) return false;
  return identifiersNamed(scopeOf(operand), operand.text).some(
    ({ parent, end }) =>
      end < operand.pos && isStrictTest(parent) && eitherWay(parent as ts.BinaryExpression, isNamedAsConstant),
  );
}
