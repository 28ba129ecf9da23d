import ts from "typescript";
import { subtypesOf } from "../../analysis/call-targets.js";
import { isPrototypeAccess } from "../../analysis/classes/owners.js";
import { COMMON_CONTENT_METHODS, CONTENT_METHODS } from "../../libraries/identity-searches.js";
import { libraryTypeOf } from "../../libraries/library-types.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { isAccess, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { admitsObjects, isUntyped } from "./operands.js";

/** The operands that name a method where its result is meant, as in `a.getTime === b.getTime` and `day.getDay === 0`. */
export function uncalledMethodsIn(
  project: Project,
  left: ts.Expression,
  right: ts.Expression,
): ts.PropertyAccessExpression[] {
  const sides = [unwrap(left), unwrap(right)] as const;
  const uncalled = sides.filter(ts.isPropertyAccessExpression);
  // A test against a prototype's method asks whether it is overridden.
  if (uncalled.length === 0 || uncalled.some(({ expression }) => isPrototypeAccess(expression))) return [];
  const [a, b] = sides.map((side) => (ts.isCallExpression(side) ? side.expression : side));
  if (a && b && ts.isPropertyAccessExpression(a) && ts.isPropertyAccessExpression(b) && a.name.text === b.name.text)
    return uncalled.every((access) => isQuery(project, access, uncalled.length === 1)) ? uncalled : [];

  return uncalled.filter((access) => {
    const other = access === sides[0] ? sides[1] : sides[0];
    if (!CONTENT_METHODS.has(access.name.text) && !COMMON_CONTENT_METHODS.has(access.name.text)) return false;
    const type = project.checker.getTypeAtLocation(other);
    const isResult = declaredPartsOf(project.checker, type).length > 0 && !admitsObjects(project.checker, type);
    return (
      (isResult || (isUntyped(project, other) && isUntyped(project, access))) && isQuery(project, access, isResult)
    );
  });
}

/** A method that takes nothing and gives a primitive. Unless it is set against a result, all objects of its type must share it. */
function isQuery(project: Project, access: ts.PropertyAccessExpression, isAgainstResult: boolean): boolean {
  const { checker } = project;
  const { name, expression } = access;
  const declaration = symbolAt(checker, access)?.declarations?.[0];
  // Code that asks whether `toString` is overridden asks it of any value, and not of one particular member.
  if (!declaration)
    return (
      CONTENT_METHODS.has(name.text) ||
      (COMMON_CONTENT_METHODS.has(name.text) && (isAgainstResult || isAccess(unwrap(expression))))
    );
  if (!ts.isMethodDeclaration(declaration) && !ts.isMethodSignature(declaration)) return false;
  const signature = checker.getSignatureFromDeclaration(declaration);
  const results = signature ? declaredPartsOf(checker, signature.getReturnType()) : [];
  const takesNothing = declaration.parameters.every((each) => checker.isOptionalParameter(each));
  if (results.length === 0 || results.some(isObjectPart) || !takesNothing) return false;
  const receiver = checker.getTypeAtLocation(expression).getNonNullableType();
  if (isAgainstResult || libraryTypeOf(project, checker.getApparentType(receiver))) return true;
  const isImplemented = ts.isMethodDeclaration(declaration) && declaration.body !== undefined;
  return isImplemented && ts.isClassLike(declaration.parent) && subtypesOf(project, declaration.parent).size === 0;
}
