import ts from "typescript";
import { originsOf } from "../../analysis/origins.js";
import { scopeOf } from "../../analysis/references.js";
import { declarationOf } from "../../analysis/variables.js";
import { namesContents, namesIdentity } from "../../conventions/identity-names.js";
import { contentsOf, type Contents } from "../../model/identity/content-tests.js";
import { fallsBackToEquality } from "../../model/identity/fallbacks.js";
import { qualifiedNameOf } from "../../model/identity/fresh-objects.js";
import type { IdentityTest } from "../../model/identity/identity-tests.js";
import { isUntyped } from "../../model/identity/operands.js";
import { relationOf, type Relation } from "../../model/relations/relations.js";
import { asMethodCall, callsWithin, isJoinedBy } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { parametersOf, unwrap, withWrappers } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";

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

/** The operand that was just parsed, if the other is an object. */
export function parsedOperandOf({ checker }: Project, { left, right }: IdentityTest): ts.Expression | undefined {
  const isObject = (side: ts.Expression): boolean => {
    const parts = declaredPartsOf(checker, checker.getTypeAtLocation(side));
    return parts.length > 0 && parts.every(isObjectPart);
  };
  const isParsed = (side: ts.Expression): boolean => qualifiedNameOf(unwrap(side)) === "JSON.parse";
  return isParsed(left) && isObject(right) ? left : isParsed(right) && isObject(left) ? right : undefined;
}

/** A free equality that leaves the contents of its two collections or records, or of their items, to a test of identity. */
export function contentsLeftUncompared(
  project: Project,
  test: IdentityTest,
): { relation: Relation; contents: Contents; isOfItems: boolean } | undefined {
  // Beside another way to be equal, identity is one that the author chose.
  if (isJoinedBy(withWrappers(test.node).parent, ts.SyntaxKind.BarBarToken)) return undefined;
  const scope = scopeOf(test.node);
  const relation =
    relationOf(project, scope) ??
    (scope.parent && ts.isCallExpression(scope.parent) ? relationOf(project, scopeOf(scope)) : undefined);
  if (relation?.form !== "free" || relation.kind !== "equality" || namesIdentity(relation.name)) return undefined;
  const { fn, name } = relation;
  const [a, b] = [test.left, test.right].map((side) => {
    const [origin, ...others] = originsOf(project, side, { within: fn });
    const isOperand =
      origin &&
      others.length === 0 &&
      parametersOf(fn)
        .slice(0, 2)
        .some((each) => each === origin.node);
    return isOperand && origin.path.every((key) => "content" in key) ? origin : undefined;
  });
  if (!a || !b || a.node === b.node || a.path.length !== b.path.length) return undefined;
  const isOfItems = a.path.length > 0;
  const contents =
    contentsOf(project, test.left) ??
    (!isOfItems && isUntyped(project, test.left) && namesContents(name) ? ({ kind: "array" } as const) : undefined);
  // Records in a list are often particular objects, where the rows of a grid are not.
  if (!contents || (isOfItems && contents.kind !== "array") || fallsBackToEquality(project, test)) return undefined;
  const isOperand = (input: ts.Expression): boolean =>
    [a, b].some(({ node }) => ts.isIdentifier(input) && declarationOf(input) === node);
  const handsOn =
    !isOfItems &&
    callsWithin(fn.body).some(
      (call) =>
        call !== test.node &&
        call.arguments.some((each) => isOperand(unwrap(each))) &&
        qualifiedNameOf(call) !== "Array.isArray",
    );
  return handsOn ? undefined : { relation, contents, isOfItems };
}
