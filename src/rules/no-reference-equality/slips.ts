import ts from "typescript";
import { subtypesOf } from "../../analysis/call-targets.js";
import { isPrototypeAccess } from "../../analysis/classes/owners.js";
import { useOf } from "../../analysis/conditions.js";
import { namesContents, namesIdentity } from "../../conventions/identity-names.js";
import { CONTENT_METHODS } from "../../libraries/identity-searches.js";
import { contentsOf, type Contents } from "../../model/identity/content-tests.js";
import type { IdentityTest } from "../../model/identity/identity-tests.js";
import { isUntyped } from "../../model/identity/operands.js";
import type { Relation } from "../../model/relations/relations.js";
import { placeOf } from "../../analysis/places.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { parametersOf, returnedExpressions, unwrap, withWrappers } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { libraryTypeOf } from "../../libraries/library-types.js";

// Tests whose own shape shows that contents were meant, although the operands are no value objects.

/** `a.sort() === b.sort()`. */
export function comparesSortedArrays(project: Project, { left, right }: IdentityTest): boolean {
  return [left, right].every((side) => {
    const { method, receiver } = asMethodCall(unwrap(side)) ?? {};
    if (method !== "sort" || !receiver) return false;
    return (
      isUntyped(project, receiver) ||
      project.checker.isArrayType(project.checker.getTypeAtLocation(side).getNonNullableType())
    );
  });
}

/** The operands of `a.getTime === b.getTime` that name a method and do not call it. */
export function uncalledMethodsIn(project: Project, { left, right }: IdentityTest): ts.PropertyAccessExpression[] {
  const sides = [unwrap(left), unwrap(right)];
  const [a, b] = sides.map((side) => (ts.isCallExpression(side) ? side.expression : side));
  if (!a || !b || !ts.isPropertyAccessExpression(a) || !ts.isPropertyAccessExpression(b) || a.name.text !== b.name.text)
    return [];
  // A test against a prototype's method asks whether it is overridden.
  if ([a, b].some(({ expression }) => isPrototypeAccess(expression))) return [];
  const uncalled = sides.filter(ts.isPropertyAccessExpression);
  return uncalled.every((access) => isQuery(project, access)) ? uncalled : [];
}

/** A method that takes nothing, gives a primitive, and is the same function on every object of its type. */
function isQuery(project: Project, access: ts.PropertyAccessExpression): boolean {
  const { checker } = project;
  const declaration = symbolAt(checker, access)?.declarations?.[0];
  if (!declaration) return CONTENT_METHODS.has(access.name.text);
  if (!ts.isMethodDeclaration(declaration) && !ts.isMethodSignature(declaration)) return false;
  const signature = checker.getSignatureFromDeclaration(declaration);
  const results = signature ? declaredPartsOf(checker, signature.getReturnType()) : [];
  if (
    results.length === 0 ||
    results.some(isObjectPart) ||
    !declaration.parameters.every((each) => checker.isOptionalParameter(each))
  )
    return false;
  const receiver = checker.getTypeAtLocation(access.expression).getNonNullableType();
  if (libraryTypeOf(project, checker.getApparentType(receiver))) return true;
  return (
    ts.isClassLike(declaration.parent) &&
    "body" in declaration &&
    declaration.body !== undefined &&
    subtypesOf(project, declaration.parent).size === 0
  );
}

/** What the operands hold, where an equality of two collections or records does nothing but test their identity. */
export function contentsLeftUncompared(
  project: Project,
  { fn, form, kind, name }: Relation,
  test: IdentityTest,
): Contents | undefined {
  const [result, ...others] = returnedExpressions(fn);
  if (form !== "free" || kind !== "equality" || !result || others.length > 0 || namesIdentity(name)) return undefined;
  const parameters: ts.Node[] = parametersOf(fn);
  const isParameter = (side: ts.Expression): boolean => {
    const place = placeOf(project, side);
    return place?.path.length === 0 && parameters.includes(place.root);
  };
  if (useOf(test.node) !== withWrappers(result) || !isParameter(test.left) || !isParameter(test.right))
    return undefined;
  return (
    contentsOf(project, test.left) ??
    (isUntyped(project, test.left) && namesContents(name) ? { kind: "array" } : undefined)
  );
}
