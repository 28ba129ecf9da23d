import ts from "typescript";
import { eitherWay, wholeConditionOf } from "../../analysis/conditions.js";
import { evidentKindOf, type EvidentKind } from "../../analysis/evident-kinds.js";
import { isEqualityTest, isJoinedBy, isStrictTest, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { findAll, unwrap, withWrappers } from "../../utils/syntax.js";
import { countPrimitiveKinds } from "../../model/coercion/coercions.js";

// Comparisons that mix kinds and work as they are meant to.

export function mixesOnPurpose(project: Project, comparison: ts.BinaryExpression): boolean {
  return picksMemberOfUnion(project, comparison) || triesEachSpelling(comparison) || testsForNumeral(comparison);
}

/** `name === key || id == key` asks about each kind of a union in turn. */
function picksMemberOfUnion({ checker }: Project, comparison: ts.BinaryExpression): boolean {
  const { parent } = withWrappers(comparison);
  const earlier = isJoinedBy(parent, ts.SyntaxKind.BarBarToken) ? unwrap(parent.left) : comparison;
  if (earlier === comparison || !isStrictTest(earlier) || !isEqualityTest(earlier) || !isEqualityTest(comparison))
    return false;
  const tried = [earlier.left, earlier.right].map(spellingOf);
  return [comparison.left, comparison.right].some(
    (side) => tried.includes(spellingOf(side)) && countPrimitiveKinds(checker, checker.getTypeAtLocation(side)) > 1,
  );
}

/** `flag == "true" || flag == true` takes the value in whichever form it comes. */
function triesEachSpelling(comparison: ts.BinaryExpression): boolean {
  const tests = findAll(wholeConditionOf(comparison), isEqualityTest);
  const meets = (value: ts.Expression, kind: EvidentKind): boolean =>
    tests.some((test) =>
      eitherWay(test, (one, other) => spellingOf(one) === spellingOf(value) && evidentKindOf(other) === kind),
    );
  return (
    isEqualityTest(comparison) && eitherWay(comparison, (value) => meets(value, "string") && meets(value, "boolean"))
  );
}

/** `Number(text) == text` asks whether the text is a numeral. */
function testsForNumeral(comparison: ts.BinaryExpression): boolean {
  const converted = (side: ts.Expression): ts.Expression | undefined =>
    ts.isPrefixUnaryExpression(side)
      ? side.operand
      : ts.isCallExpression(side) && evidentKindOf(side) === "number"
        ? side.arguments[0]
        : undefined;
  return eitherWay(comparison, (side, other) => {
    const text = converted(side);
    return text !== undefined && spellingOf(text) === spellingOf(other);
  });
}

/** `input.value > limit` and `id == 5` work as meant. With a union, the kind of comparison changes from call to call. */
export function reliesOnCoercion(checker: ts.TypeChecker, { left, right }: ts.BinaryExpression): boolean {
  const types = [left, right].map((operand) => checker.getTypeAtLocation(operand));
  const hasOneKind = (type: ts.Type): boolean => countPrimitiveKinds(checker, type) === 1;
  return types.every(hasOneKind) || types.some((type) => type.isLiteral() && type.value !== 0);
}
