import ts from "typescript";
import { evidentKindOf } from "../../utils/evident-kinds.js";
import type { Project } from "../../utils/project.js";
import { isEqualityTest } from "../../utils/references.js";
import { isAccess } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { constantValueOf } from "../../utils/variables.js";
import { mismatchOf, type Mismatch } from "./coercions.js";
import { isCheckedFile, isRejectedByCompiler } from "../compiler-checks.js";
import { isTopType } from "../relations/signatures.js";
import { typeEvidenceOf } from "../type-evidence.js";

/** The members of the DOM and of requests that hold text which people take for a number. */
const NUMBER_AS_TEXT = /\.(value|id|key|textContent|innerText|innerHTML|(dataset|env|params|style)\.\w+)$/;

/** How an operator's operands differ in kind, unless tsc says so already. The cheapest questions come first. */
export function mixedOperandsOf(project: Project, comparison: ts.BinaryExpression): Mismatch | undefined {
  const { left, operatorToken, right } = comparison;
  const operator = operatorToken.getText();
  const isChecked = isCheckedFile(project, comparison.getSourceFile());
  const needsEvidence = !isChecked && isEqualityTest(comparison);
  if (!mayDifferInKind(comparison, isChecked)) return undefined;
  if (needsEvidence && [left, right].some((operand) => isGuessedName(project, operand))) return undefined;

  const a = typeOfOperand(project, left);
  if (declaredPartsOf(project.checker, a).every((part) => isTopType(project.checker, part))) return undefined;
  const mismatch = mismatchOf(project, operator, a, typeOfOperand(project, right));
  if (!mismatch || isRejectedByCompiler(project, comparison)) return undefined;
  return needsEvidence && mayTellKindsApart(project, comparison) ? undefined : mismatch;
}

function mayDifferInKind(comparison: ts.BinaryExpression, isChecked: boolean): boolean {
  const { left, right } = comparison;
  if (isChecked && isStrict(comparison)) return false;
  const kinds = [evidentKindOf(left), evidentKindOf(right)];
  if (kinds.some((kind) => kind === "untyped" || kind === "nullish" || kind === "primitive")) return false;
  if (kinds[0] !== undefined && kinds[0] === kinds[1]) return false;
  if (!isEqualityTest(comparison)) return !isChecked || !kinds.includes("number");
  if (!isStrict(comparison)) return true;
  return !kinds.includes("boolean") && !isOrdinaryTest(left, right) && !isOrdinaryTest(right, left);
}

/** `node.type === "leaf"` and `node.depth === 0` are everywhere, and finding a member's type is costly. */
function isOrdinaryTest(member: ts.Expression, constant: ts.Expression): boolean {
  if (!isAccess(member)) return false;
  if (ts.isStringLiteralLike(constant)) return !/^-?\d/.test(constant.text);
  return evidentKindOf(constant) === "number" && !NUMBER_AS_TEXT.test(member.getText());
}

function isGuessedName(project: Project, operand: ts.Expression): boolean {
  const value = constantValueOf(operand);
  return (
    ts.isElementAccessExpression(value) || (ts.isIdentifier(value) && typeEvidenceOf(project, value) === "guessed")
  );
}

/** Arithmetic is a number, whatever the checker would have to infer to say so. */
function typeOfOperand({ checker }: Project, operand: ts.Expression): ts.Type {
  const value = constantValueOf(operand);
  const isComputed = ts.isBinaryExpression(value) || ts.isCallExpression(value) || !isEqualityTest(operand.parent);
  return isComputed && evidentKindOf(operand) === "number"
    ? checker.getNumberType()
    : checker.getTypeAtLocation(operand);
}

/** In JavaScript, `limit === "all"` shows that `limit` holds more than its default or its comment says. */
function mayTellKindsApart(project: Project, comparison: ts.BinaryExpression): boolean {
  const operands = [comparison.left, comparison.right];
  const evidence = operands.map((operand) => typeEvidenceOf(project, operand));
  const testsForMarker = isStrict(comparison) && operands.some(ts.isLiteralExpression);
  return evidence.includes("guessed") || (evidence.includes("documented") && testsForMarker);
}

function isStrict({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === ts.SyntaxKind.EqualsEqualsEqualsToken || kind === ts.SyntaxKind.ExclamationEqualsEqualsToken;
}
