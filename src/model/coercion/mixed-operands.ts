import ts from "typescript";
import { evidentKindOf } from "../../utils/evident-kinds.js";
import { isEqualityTest, isJoinedBy, isStrictTest, operatorOf, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { findAll, isAccess, unwrap, withWrappers } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { constantValueOf } from "../../utils/variables.js";
import { isCheckedFile, isRejectedByCompiler, ordersCheckedNumber } from "../compiler-checks.js";
import { isTopType } from "../relations/signatures.js";
import {
  isInferredUnion,
  isMistypedInJavaScript,
  isPastMarkerTest,
  isPickedFromMixedList,
  typeEvidenceOf,
} from "../type-evidence.js";
import { cheaperFirst } from "../typing-costs.js";
import { countPrimitiveKinds, mismatchOf, type Mismatch } from "./coercions.js";

/** The members of the DOM and of requests that hold text which people take for a number. */
const NUMBER_AS_TEXT = /\.(value|id|key|textContent|innerText|innerHTML|(dataset|env|params|style)\.\w+)$/;

const ALWAYS_TEXT = /^(window\.)?(local|session)Storage\.getItem$|\.toFixed$/;

/** How an operator's operands differ in kind, unless tsc says so already. The cheapest questions come first. */
export function mixedOperandsOf(project: Project, comparison: ts.BinaryExpression): Mismatch | undefined {
  const { left, right } = comparison;
  const isChecked = isCheckedFile(project, comparison.getSourceFile());
  const evident = isChecked ? undefined : storedTextAgainstOther(project, comparison);
  if (evident) return evident;
  if (!mayDifferInKind(comparison, isChecked)) return undefined;
  if (!isEqualityTest(comparison) && ordersCheckedNumber(project, comparison)) return undefined;
  if (!isChecked && isEqualityTest(comparison) && mayTellKindsApart(project, comparison)) return undefined;

  const isUntyped = (operand: ts.Expression): boolean =>
    declaredPartsOf(project.checker, typeOfOperand(project, operand)).every((part) => isTopType(project.checker, part));
  if (cheaperFirst(left, right).some(isUntyped)) return undefined;
  const mismatch = mismatchOf(
    project,
    operatorOf(comparison),
    typeOfOperand(project, left),
    typeOfOperand(project, right),
  );
  if (!mismatch || isRejectedByCompiler(project, comparison)) return undefined;
  const isMistyped = (operand: ts.Expression): boolean =>
    isPickedFromMixedList(project, operand) ||
    isPastMarkerTest(project, operand) ||
    isMistypedInJavaScript(project, operand, isChecked) ||
    (!isChecked && mismatch.clash === "numeric-text" && isInferredUnion(project, operand));
  return [left, right].some(isMistyped) ||
    picksMemberOfUnion(project, comparison) ||
    triesEachSpelling(comparison) ||
    testsForNumeral(comparison)
    ? undefined
    : mismatch;
}

/** `localStorage.getItem("dark") === true` and `price.toFixed(2) === 0`, which need no types. */
function storedTextAgainstOther(project: Project, comparison: ts.BinaryExpression): Mismatch | undefined {
  const { checker } = project;
  const { left, right } = comparison;
  const isFlag = right.kind === ts.SyntaxKind.TrueKeyword || right.kind === ts.SyntaxKind.FalseKeyword;
  if (!isStrictTest(comparison) || !(isFlag || ts.isNumericLiteral(right))) return undefined;
  const value = constantValueOf(left);
  const isText = ALWAYS_TEXT.test(spellingOf(ts.isCallExpression(value) ? value.expression : value));
  const other = isFlag ? checker.getBooleanType() : checker.getNumberType();
  return isText && !triesEachSpelling(comparison) && !picksMemberOfUnion(project, comparison)
    ? { clash: "never", left: checker.getStringType(), right: other }
    : undefined;
}

function mayDifferInKind(comparison: ts.BinaryExpression, isChecked: boolean): boolean {
  const { left, right } = comparison;
  if (isChecked && isStrictTest(comparison)) return false;
  const kinds = [evidentKindOf(left), evidentKindOf(right)];
  if (kinds.some((kind) => kind === "untyped" || kind === "nullish" || kind === "primitive")) return false;
  if (kinds[0] !== undefined && kinds[0] === kinds[1]) return false;
  if (!isStrictTest(comparison)) return true;
  return !kinds.includes("boolean") && !isOrdinaryTest(left, right) && !isOrdinaryTest(right, left);
}

/** `node.type === "leaf"` and `node.depth === 0` are everywhere, and finding a member's type is costly. */
function isOrdinaryTest(member: ts.Expression, constant: ts.Expression): boolean {
  if (!isAccess(member)) return false;
  if (ts.isStringLiteralLike(constant)) return !/^-?\d/.test(constant.text);
  return evidentKindOf(constant) === "number" && !NUMBER_AS_TEXT.test(member.getText());
}

/** Arithmetic is a number, whatever the checker would have to infer to say so. */
function typeOfOperand({ checker }: Project, operand: ts.Expression): ts.Type {
  const isComputed = (value: ts.Expression): boolean => ts.isBinaryExpression(value) || ts.isCallExpression(value);
  return evidentKindOf(operand) === "number" &&
    (!isEqualityTest(operand.parent) || isComputed(constantValueOf(operand)))
    ? checker.getNumberType()
    : checker.getTypeAtLocation(operand);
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
  const isJoined = ({ parent }: ts.Node): boolean =>
    isJoinedBy(parent, ts.SyntaxKind.BarBarToken) || isJoinedBy(parent, ts.SyntaxKind.AmpersandAmpersandToken);
  const chain = ts.findAncestor(comparison, (node) => !isJoined(node)) ?? comparison;
  const kinds = findAll(chain, isEqualityTest)
    .filter(({ left }) => spellingOf(left) === spellingOf(comparison.left))
    .map(({ right }) => evidentKindOf(right));
  return isEqualityTest(comparison) && kinds.includes("string") && kinds.includes("boolean");
}

/** `Number(text) == text` asks whether the text is a numeral. */
function testsForNumeral({ left, right }: ts.BinaryExpression): boolean {
  const converted = (side: ts.Expression): ts.Expression | undefined =>
    ts.isPrefixUnaryExpression(side)
      ? side.operand
      : ts.isCallExpression(side) && evidentKindOf(side) === "number"
        ? side.arguments[0]
        : undefined;
  const converts = (side: ts.Expression, other: ts.Expression): boolean =>
    converted(side)?.getText() === other.getText();
  return converts(left, right) || converts(right, left);
}

/** In JavaScript, `limit === "all"` shows that `limit` holds more than its default or its comment says. */
function mayTellKindsApart(project: Project, comparison: ts.BinaryExpression): boolean {
  const operands = cheaperFirst(comparison.left, comparison.right);
  if (operands.map(constantValueOf).some(ts.isElementAccessExpression)) return true;
  const testsForMarker = isStrictTest(comparison) && operands.some(ts.isLiteralExpression);
  return operands.some((operand) => {
    const evidence = typeEvidenceOf(project, operand);
    return evidence === "guessed" || (evidence === "documented" && testsForMarker);
  });
}

/** `input.value > limit` and `id == 5` work as meant. With a union, the kind of comparison changes from call to call. */
export function reliesOnCoercion(checker: ts.TypeChecker, { left, right }: ts.BinaryExpression): boolean {
  const types = [left, right].map((operand) => checker.getTypeAtLocation(operand));
  const hasOneKind = (type: ts.Type): boolean => countPrimitiveKinds(checker, type) === 1;
  return types.every(hasOneKind) || types.some((type) => type.isLiteral() && type.value !== 0);
}
