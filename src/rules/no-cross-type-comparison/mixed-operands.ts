import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isCheckedFile, isRejectedByCompiler, ordersCheckedNumber } from "../../analysis/compiler-checks.js";
import { eitherWay } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isSameExpression } from "../../analysis/places.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { TEXT_MEMBERS } from "../../libraries/built-in-results.js";
import { mixesKinds } from "../../model/coercion/primitive-kinds.js";
import { chainOf, isEqualityTest, isStrictTest, operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { accessedName, isAccess, unwrap } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import { mismatchOf } from "./clashes.js";
import { isEvidentText } from "./evident-text.js";
import { classOf } from "./look-alikes.js";
import { isTextWithDefault, operandPairOf, weigh, type CrossComparison } from "./operand-pairs.js";
import { mayBeUnchecked } from "./unchecked-operands.js";

/** How an operator's operands differ in kind, unless tsc says so already. The cheapest questions come first. */
export function mixedOperandsOf(project: Project, comparison: ts.BinaryExpression): CrossComparison | undefined {
  const { left, right } = comparison;
  if (!isWorthTyping(project, comparison)) return undefined;
  const found = crossComparisonOf(project, operatorOf(comparison), left, right);
  if (!found || isRejectedByCompiler(project, comparison) || testsForNumeral(project, comparison)) return undefined;
  return weigh(project, comparison, found);
}

/** `switch (text) { case 1: … }`, where every case is a number and tsc has no type to check them against. */
export function mixedCasesOf(project: Project, statement: ts.SwitchStatement): CrossComparison | undefined {
  const { expression, caseBlock } = statement;
  const cases = caseBlock.clauses.filter(ts.isCaseClause).map((clause) => clause.expression);
  const [first] = cases;
  if (!first || !cases.every(ts.isNumericLiteral) || !isWorthTypingAgainst(project, expression, first))
    return undefined;
  const found = crossComparisonOf(project, "===", expression, first);
  const isTyped = project.checker.getTypeAtLocation(expression).getProperties().length > 0;
  return found && !(isTyped && isCheckedFile(project, statement.getSourceFile()))
    ? weigh(project, expression, found)
    : undefined;
}

function crossComparisonOf(
  project: Project,
  operator: string,
  a: ts.Expression,
  b: ts.Expression,
): CrossComparison | undefined {
  const [left, right] = operandPairOf(project, a, b) ?? [];
  const mismatch = left && right && mismatchOf(project, operator, left.parts, right.parts);
  return (
    mismatch && {
      clash: mismatch.clash,
      left: { ...left, type: mismatch.left },
      right: { ...right, type: mismatch.right },
    }
  );
}

function isWorthTyping(project: Project, comparison: ts.BinaryExpression): boolean {
  const { left, right } = comparison;
  const kinds = [left, right].map((side) => evidentKindOf(unwrap(side)));
  if (kinds.includes("nullish") || kinds.includes("primitive")) return false;
  // Syntax does not tell a `bigint` from a number.
  const mayBeBigInt = kinds[0] === "number" && isStrictTest(comparison) && [left, right].every(isParameterName);
  if (kinds[0] !== undefined && kinds[0] !== "untyped" && kinds[0] === kinds[1] && !mayBeBigInt) return false;
  if (isStrictTest(comparison))
    return (
      isWorthTypingAgainst(project, left, right) &&
      isWorthTypingAgainst(project, right, left) &&
      !isCheckedInFull(project, comparison)
    );
  if (isEqualityTest(comparison) || unwrap(left) !== left || unwrap(right) !== right) return true;
  // tsc checks an ordering against a number in full, and that leaves only two brands.
  return !ordersCheckedNumber(project, comparison) || kinds.every((kind) => kind === undefined);
}

/** tsc lets a strict test of two kinds through only if one operand has no type, both can be absent, or both are objects. */
function isCheckedInFull(project: Project, { left, right }: ts.BinaryExpression): boolean {
  const sides = cheaperFirst(left, right);
  if (!isCheckedFile(project, left.getSourceFile())) return false;
  if (sides.some((side) => mayBeUnchecked(side) || isEvidentText(project, side))) return false;
  if (sides.some(isNamedConstant)) return true;
  const parts = partsOf(project.checker, project.checker.getTypeAtLocation(sides[0]));
  return !parts.some((part) => isNullishType(part) || tsutils.isIntrinsicAnyType(part) || classOf(part));
}

/** `Status.Paid` or `LIMIT`, which the file imports or declares as an enum. */
function isNamedConstant(node: ts.Expression): boolean {
  const name = ts.isPropertyAccessExpression(node) && !node.questionDotToken ? node.expression : node;
  return ts.isIdentifier(name) && !declarationOf(name);
}

function isParameterName(node: ts.Expression): boolean {
  return ts.isIdentifier(node) && declarationOf(node)?.kind === ts.SyntaxKind.Parameter;
}

/** `node.type === "leaf"` and `node.depth === 0` are everywhere, and finding a member's type is costly. */
function isWorthTypingAgainst(project: Project, value: ts.Expression, constant: ts.Expression): boolean {
  if (ts.isStringLiteralLike(constant))
    return !isCheckedFile(project, value.getSourceFile()) && (!isAccess(value) || /^-?\d/.test(constant.text));
  const isFlag = constant.kind === ts.SyntaxKind.TrueKeyword || constant.kind === ts.SyntaxKind.FalseKeyword;
  if ((!isFlag && !ts.isNumericLiteral(constant)) || isEvidentText(project, value)) return true;
  if (isCheckedFile(project, value.getSourceFile())) return evidentKindOf(value) === "untyped";
  const source = constantValueOf(value);
  const lastLinks = chainOf(source).slice(0, 2).filter(isAccess);
  return !isAccess(source) || lastLinks.some((link) => TEXT_MEMBERS.has(accessedName(link)));
}

/** `Number(text) == text` asks whether the text is a numeral. */
function testsForNumeral(project: Project, comparison: ts.BinaryExpression): boolean {
  return eitherWay(comparison, (side, other) => {
    const value = constantValueOf(side);
    const [input] = ts.isPrefixUnaryExpression(value)
      ? [value.operand]
      : ts.isCallExpression(value)
        ? value.arguments
        : [];
    return input !== undefined && isSameExpression(project, input, other);
  });
}

/** `input.value > limit` and `id == 5` work as meant. With a union, the kind of comparison changes from call to call. */
export function reliesOnCoercion(project: Project, { left, right }: CrossComparison): boolean {
  const sides = [left, right];
  if (sides.some((side) => isTextWithDefault(project, side))) return false;
  const isDeclaredUnion = sides.some(({ parts, origin }) => mixesKinds(parts) && !origin);
  return !isDeclaredUnion || sides.some(({ parts: [only, other] }) => !other && only?.isLiteral() && only.value !== 0);
}
