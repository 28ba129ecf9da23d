import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { typesOf } from "../../analysis/origin-types.js";
import { originsOf, type Origin } from "../../analysis/origins.js";
import { memberReadBy, readSameMember } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { holdsDate, holdsWords } from "../../conventions/value-names.js";
import { CASE_METHODS, TIME_METHODS } from "../../libraries/sorting.js";
import { asMethodCall, isJoinedBy, operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { findAll, isAccess, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import type { Description } from "./description.js";

const { StringLike, NumberLike, Any } = ts.TypeFlags;

/** Something that `-` turns into NaN. */
interface NonNumber {
  readonly what: string;
  readonly advice: string;
  readonly fits: (project: Project, operand: ts.Expression) => boolean;
}

/** Text can hold numerals, which `-` converts. Names, dates and whatever has a case do not. */
const NON_NUMBERS: readonly NonNumber[] = [
  { what: "text", advice: "Convert each with `Date.parse` first.", fits: isDateText },
  { what: "text", advice: "Compare the texts with `localeCompare`.", fits: isWords },
  { what: "two methods", advice: "Call them.", fits: isMethod },
  { what: "two objects", advice: "Subtract the fields to sort by.", fits: isRecord },
  { what: "a member that the items lack", advice: "Take it from the element that has it.", fits: isMissingFromList },
];

/** A difference that is NaN for all items. */
export function describeSubtraction(project: Project, fn: FunctionWithBody): Description | undefined {
  for (const difference of findAll(fn, (node) => isJoinedBy(node, ts.SyntaxKind.MinusToken))) {
    const operands = [difference.left, difference.right].map(constantValueOf);
    if (operands.some((operand) => ts.isNumericLiteral(operand) || isOfType(project, operand, NumberLike))) continue;
    const found = NON_NUMBERS.find(({ fits }) => operands.every((operand) => fits(project, operand)));
    if (!found) continue;
    const { what, advice } = found;
    return { messageId: "subtraction", data: { what, advice, difference: excerpt(difference.getText()) } };
  }
  return undefined;
}

/** `a.rank ?? 0 - b.rank`, which is `a.rank ?? (0 - b.rank)`. */
export function describeLooseFallback(fn: FunctionWithBody): Description | undefined {
  for (const choice of findAll(fn, ts.isBinaryExpression)) {
    const [left, right] = [unwrap(choice.left), unwrap(choice.right)];
    const operator = operatorOf(choice);
    if ((operator !== "||" && operator !== "??") || !isJoinedBy(right, ts.SyntaxKind.MinusToken)) continue;
    const isSameKey = [right.right, ...findAll(right.right, isAccess)].some((other) => readSameMember(left, other));
    if (ts.isNumericLiteral(right.left) && isSameKey)
      return { messageId: "looseFallback", data: { operator, key: excerpt(left.getText()) } };
  }
  return undefined;
}

function isEveryPart({ checker }: Project, operand: ts.Expression, test: (part: ts.Type) => boolean): boolean {
  const parts = declaredPartsOf(checker, checker.getTypeAtLocation(operand));
  return parts.length > 0 && parts.every(test);
}

function isOfType(project: Project, operand: ts.Expression, flags: ts.TypeFlags): boolean {
  return isEveryPart(project, operand, (part) => tsutils.isTypeFlagSet(part, flags));
}

function isDateText(project: Project, operand: ts.Expression): boolean {
  return holdsDate(memberReadBy(operand)) === true && isOfType(project, operand, StringLike);
}

function isWords(project: Project, operand: ts.Expression): boolean {
  if (CASE_METHODS.has(asMethodCall(operand)?.method ?? "")) return true;
  if (!isOfType(project, operand, StringLike | Any)) return false;
  const isWord = ({ node, path }: Origin): boolean =>
    path.length === 0 && ts.isStringLiteralLike(node) && Number.isNaN(Number(node.text));
  return (
    holdsWords(memberReadBy(operand)) ?? (!isOfType(project, operand, Any) && originsOf(project, operand).every(isWord))
  );
}

function isMethod(project: Project, operand: ts.Expression): boolean {
  const isUntypedMethod = TIME_METHODS.has(memberReadBy(operand) ?? "") && isOfType(project, operand, Any);
  return isUntypedMethod || isEveryPart(project, operand, (part) => part.getCallSignatures().length > 0);
}

/** An interface can stand for a class that has a `valueOf`, and a literal cannot. */
function isRecord(project: Project, operand: ts.Expression): boolean {
  const converts = ({ name }: ts.Symbol): boolean => name in Object.prototype || name.startsWith("__@");
  const isLiteral = (part: ts.Type): boolean => {
    const literal = part.symbol?.valueDeclaration;
    const members = part.getProperties();
    return (
      literal !== undefined && ts.isObjectLiteralExpression(literal) && members.length > 0 && !members.some(converts)
    );
  };
  if (!ts.isIdentifier(operand)) return isEveryPart(project, operand, isLiteral);
  const { types, isComplete } = typesOf(project, operand, [], isLiteral);
  return isComplete && types.length > 0 && types.every(({ type }) => isLiteral(type));
}

/** `Object.entries(totals).sort((a, b) => b.count - a.count)`. */
function isMissingFromList(project: Project, operand: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(operand)) return false;
  const lacksIt = (part: ts.Type): boolean => project.checker.isTupleType(part) && !part.getProperty(operand.name.text);
  return isEveryPart(project, operand.expression, lacksIt);
}
