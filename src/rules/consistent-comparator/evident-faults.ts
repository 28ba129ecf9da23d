import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { memberReadBy } from "../../analysis/places.js";
import { identifiersNamed, referencesTo } from "../../analysis/references.js";
import { constantValueOf } from "../../analysis/variables.js";
import { namesMoment, namesWords } from "../../conventions/orders.js";
import { CASE_METHODS } from "../../libraries/sorting.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import { asMethodCall, isJoinedBy } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { findAll, hasModifier, isNotFunction, parametersOf, type FunctionWithBody } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { excerpt } from "../../utils/text.js";
import { ANSWERS_YES_OR_NO, type Description } from "./description.js";

// The faults of a sort's callback that its code shows without any values.

/** Whether a callback reads its first and its second item. */
export function itemsReadBy({ checker }: Project, fn: FunctionWithBody): [first: boolean, second: boolean] {
  const parameters = parametersOf(fn);
  const takesAll = parameters.some((each) => each.dotDotDotToken) || identifiersNamed(fn, "arguments").length > 0;
  const isRead = (item: ts.ParameterDeclaration | undefined): boolean =>
    takesAll || (item !== undefined && (!ts.isIdentifier(item.name) || referencesTo(checker, item).length > 0));
  return [isRead(parameters[0]), isRead(parameters[1])];
}

export function describeUnreadItem(project: Project, fn: FunctionWithBody): Description | undefined {
  const [first, second] = itemsReadBy(project, fn);
  if (first === second) return undefined;
  return { messageId: "unreadItem", data: { position: first ? "second" : "first" }, behaviour: "reads only one item" };
}

export function describeOneSign(project: Project, fn: FunctionWithBody): Description | undefined {
  const oneSign = (results: string): Description => ({ messageId: "oneSign", data: { results } });
  if (hasModifier(fn, ts.ModifierFlags.Async)) return oneSign("a promise");
  const answers = answerNodesOf(fn);
  if (answers.length === 0) return dropsResult(fn) ? oneSign("undefined") : undefined;
  if (answers.every((answer) => isVerdict(project, answer)))
    return { ...oneSign("a boolean"), behaviour: ANSWERS_YES_OR_NO };
  const signs = new Set(answers.map(evidentSignOf));
  if (!signs.delete(0) || signs.size !== 1 || signs.has(undefined)) return undefined;
  return oneSign(signs.has(1) ? "0 or a positive number" : "0 or a negative number");
}

/** A callback that throws stands for "never called". */
function dropsResult({ body }: FunctionWithBody): boolean {
  const endsInExpression = ts.isBlock(body) && body.statements.slice(-1).some(ts.isExpressionStatement);
  return endsInExpression && findAll(body, ts.isThrowStatement, isNotFunction).length === 0;
}

function isVerdict({ checker }: Project, answer: ts.Expression): boolean {
  if (ts.isCallExpression(answer))
    return tsutils.isTypeFlagSet(checker.getTypeAtLocation(answer), ts.TypeFlags.Boolean);
  return ts.isBinaryExpression(answer) && evidentKindOf(answer) === "boolean";
}

export function evidentSignOf(answer: ts.Expression): number | undefined {
  const isSigned = ts.isPrefixUnaryExpression(answer) && evidentKindOf(answer) === "number";
  const digits = isSigned ? answer.operand : answer;
  if (!ts.isNumericLiteral(digits)) return undefined;
  const sign = Math.sign(Number(digits.text));
  return isSigned && answer.operator === ts.SyntaxKind.MinusToken ? 0 - sign : sign;
}

/** Text can hold numerals, which `-` converts. Names, dates and whatever has a case do not. */
export function describeSubtractedText({ checker }: Project, fn: FunctionWithBody): Description | undefined {
  const isOfType = (operand: ts.Expression, flags: ts.TypeFlags): boolean =>
    declaredPartsOf(checker, checker.getTypeAtLocation(operand)).every((part) => tsutils.isTypeFlagSet(part, flags));
  const { StringLike, Any } = ts.TypeFlags;
  const holdsWords = (operand: ts.Expression): boolean =>
    CASE_METHODS.has(asMethodCall(operand)?.method ?? "") ||
    (namesWords(memberReadBy(operand)) === true && isOfType(operand, StringLike | Any));
  const holdsDate = (operand: ts.Expression): boolean =>
    namesMoment(memberReadBy(operand)) === true && isOfType(operand, StringLike);

  for (const difference of findAll(fn, (node) => isJoinedBy(node, ts.SyntaxKind.MinusToken))) {
    const operands = [difference.left, difference.right].map(constantValueOf);
    const advice = operands.every(holdsWords)
      ? "Compare the texts with `localeCompare`."
      : operands.every(holdsDate) && "Convert each with `Date.parse` first.";
    if (advice) return { messageId: "subtractsText", data: { difference: excerpt(difference.getText()), advice } };
  }
  return undefined;
}

/** A function without a body that returns a boolean, such as `semver.gt`, where tsc does not reject it. */
export function isDeclaredPredicate(project: Project, callback: ts.Expression): boolean {
  if (isCheckedFile(project, callback.getSourceFile())) return false;
  const signatures = project.checker.getTypeAtLocation(callback).getCallSignatures();
  return (
    signatures.length > 0 &&
    signatures.every((each) => each.parameters.length > 1 && each.getReturnType().flags & ts.TypeFlags.Boolean)
  );
}
