import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isEqualityTest, isStrictTest, operatorOf, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { identifiersNamed } from "../../analysis/references.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { calleeName, isAccess } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { constantValueOf, declarationOf, givesValue } from "../../analysis/variables.js";
import { isCheckedFile, isRejectedByCompiler, ordersCheckedNumber } from "../../analysis/compiler-checks.js";
import { isTopType } from "../../model/relations/signatures.js";
import {
  isInferredUnion,
  isMistypedInJavaScript,
  isPastMarkerTest,
  isPickedFromMixedList,
  typeEvidenceOf,
} from "../../model/coercion/type-evidence.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { mismatchOf, type Mismatch } from "../../model/coercion/coercions.js";
import { mixesOnPurpose } from "./deliberate-mixes.js";

/** The members of the DOM and of requests that hold text which people take for a number. */
const NUMBER_AS_TEXT = /\.(value|id|key|textContent|innerText|innerHTML|(dataset|env|params|style)\.\w+)$/;

const ALWAYS_TEXT = /^(window\.)?(local|session)Storage\.getItem$|\.toFixed$/;

/** How an operator's operands differ in kind, unless tsc says so already. The cheapest questions come first. */
export function mixedOperandsOf(project: Project, comparison: ts.BinaryExpression): Mismatch | undefined {
  const { left, right } = comparison;
  const isChecked = isCheckedFile(project, comparison.getSourceFile());
  const evident = isChecked ? undefined : evidentMismatchOf(project, comparison);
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
  return [left, right].some(isMistyped) || mixesOnPurpose(project, comparison) ? undefined : mismatch;
}

/** `localStorage.getItem("dark") === true` and `price.toFixed(2) === 0`, which need no types. */
function evidentMismatchOf(project: Project, comparison: ts.BinaryExpression): Mismatch | undefined {
  const { checker } = project;
  const { left, right } = comparison;
  const [constant, operand] = isFlagOrNumber(left) ? [left, right] : [right, left];
  if (!isStrictTest(comparison) || !isFlagOrNumber(constant)) return undefined;
  if (!isAlwaysText(project, constantValueOf(operand)) || mixesOnPurpose(project, comparison)) return undefined;
  const [text, other] = [
    checker.getStringType(),
    ts.isNumericLiteral(constant) ? checker.getNumberType() : checker.getBooleanType(),
  ];
  return operand === left ? { clash: "never", left: text, right: other } : { clash: "never", left: other, right: text };
}

function isAlwaysText({ checker, program }: Project, value: ts.Expression): boolean {
  if (ts.isIdentifier(value)) {
    const loop = declarationOf(value)?.parent.parent;
    return loop !== undefined && ts.isForInStatement(loop) && keepsKey(value, loop);
  }
  if (!ts.isCallExpression(value)) return false;
  // Other libraries have a `getAttribute` too.
  const declaration =
    /^(getAttribute|prompt)$/.test(calleeName(value) ?? "") && symbolAt(checker, value.expression)?.valueDeclaration;
  return declaration ? isBuiltIn(program, declaration) : ALWAYS_TEXT.test(spellingOf(value.expression));
}

/** The loop does not convert its key, as with `key = Number(key)`. */
function keepsKey(key: ts.Identifier, loop: ts.ForInStatement): boolean {
  return !identifiersNamed(loop.statement, key.text).some(givesValue);
}

function isFlagOrNumber(node: ts.Node): boolean {
  return tsutils.isBooleanLiteral(node) || ts.isNumericLiteral(node);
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
  return evidentKindOf(constant) === "number" && !NUMBER_AS_TEXT.test(spellingOf(member));
}

/** Arithmetic is a number, whatever the checker would have to infer to say so. */
function typeOfOperand({ checker }: Project, operand: ts.Expression): ts.Type {
  const isComputed = (value: ts.Expression): boolean => ts.isBinaryExpression(value) || ts.isCallExpression(value);
  return evidentKindOf(operand) === "number" &&
    (!isEqualityTest(operand.parent) || isComputed(constantValueOf(operand)))
    ? checker.getNumberType()
    : checker.getTypeAtLocation(operand);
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
