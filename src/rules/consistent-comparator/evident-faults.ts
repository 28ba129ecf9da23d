import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { targetsOf } from "../../analysis/call-targets.js";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { alwaysLeaves, guardsAt } from "../../analysis/guards.js";
import { isSameExpression } from "../../analysis/places.js";
import { identifiersNamed, referencesTo } from "../../analysis/references.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { meaningOfName, ORDERING_OPERATORS } from "../../conventions/relation-names.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import { isJoinedBy, isOrderingTest, isZero, operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import {
  calleeName,
  findAll,
  hasModifier,
  isInside,
  isNotFunction,
  parametersOf,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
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
  const isItem = (answer: ts.Expression): boolean => ts.isIdentifier(answer) && declarationOf(answer)?.parent === fn;
  if (answers.length > 1 && answers.every(isItem)) return oneSign("one of its items");
  const signs = new Set(answers.map(evidentSignOf));
  if (signs.size === 1 && signs.has(0)) return losesAnswer(fn) ? oneSign("0") : undefined;
  if (!signs.has(0) && signs.size === 1 && !signs.has(undefined) && !alwaysReturns(fn))
    return oneSign(`undefined or a ${signs.has(1) ? "positive" : "negative"} number`);
  if (!signs.delete(0) || signs.size !== 1 || signs.has(undefined)) return undefined;
  return oneSign(signs.has(1) ? "0 or a positive number" : "0 or a negative number");
}

/** A `return` in the callback of `forEach` does not leave the comparator. */
function losesAnswer({ body }: FunctionWithBody): boolean {
  return findAll(body, ts.isReturnStatement).some(({ expression }) => expression && !isZero(expression));
}

/** A callback that throws stands for "never called". */
function dropsResult({ body }: FunctionWithBody): boolean {
  const endsInExpression = ts.isBlock(body) && body.statements.slice(-1).some(ts.isExpressionStatement);
  return endsInExpression && findAll(body, ts.isThrowStatement, isNotFunction).length === 0;
}

function isVerdict({ checker, settings }: Project, answer: ts.Expression): boolean {
  if (!ts.isCallExpression(answer)) return evidentKindOf(answer) === "boolean";
  const type = checker.getTypeAtLocation(answer);
  if (!tsutils.isTypeFlagSet(type, ts.TypeFlags.Any)) return tsutils.isTypeFlagSet(type, ts.TypeFlags.Boolean);
  return (meaningOfName(calleeName(answer) ?? "", settings)?.kind ?? "") in ORDERING_OPERATORS;
}

/** A branch that is wrong whatever its keys are, for when the search cannot compute them. */
export function describeFaultyBranch(project: Project, fn: FunctionWithBody): Description | undefined {
  for (const answer of answerNodesOf(fn)) {
    const tests = guardsAt(answer).filter(({ condition }) => isInside(condition, fn) && isOrderingTest(condition));
    // After `if (a < b) return -1`, the boolean `a > b` does give the other two answers.
    if (isOrderingTest(answer) && tests.length === 0)
      return { messageId: "booleanBranch", data: { test: excerpt(answer.getText()) } };
    const repeated = tests.find(
      ({ condition, holds }) =>
        holds && tests.some((earlier) => !earlier.holds && isSameOrdering(project, condition, earlier.condition)),
    );
    if (repeated) return { messageId: "repeatedTest", data: { test: excerpt(repeated.condition.getText()) } };
  }
  return undefined;
}

/** `a < b` and `b > a`. */
function isSameOrdering(project: Project, ...tests: [ts.Expression, ts.Expression]): boolean {
  const [one, other] = (tests as [ts.BinaryExpression, ts.BinaryExpression]).map((test) => ({
    isStrict: !operatorOf(test).endsWith("="),
    sides: operatorOf(test).startsWith("<") ? [test.left, test.right] : [test.right, test.left],
  }));
  if (!one || one.isStrict !== other?.isStrict) return false;
  return one.sides.every((side, index) => isSameExpression(project, side, other.sides[index] as ts.Expression));
}

export function evidentSignOf(answer: ts.Expression): number | undefined {
  const isSigned = ts.isPrefixUnaryExpression(answer) && evidentKindOf(answer) === "number";
  const digits = isSigned ? answer.operand : answer;
  if (!ts.isNumericLiteral(digits)) return undefined;
  const sign = Math.sign(Number(digits.text));
  return isSigned && answer.operator === ts.SyntaxKind.MinusToken ? 0 - sign : sign;
}

/** `(a.n > b.n ? 1 : -1) || byName(a, b)`, where the first key never ties. */
export function describeDeadKey(project: Project, fn: FunctionWithBody): Description | undefined {
  const neverTies = (key: ts.Expression): boolean => {
    const value = constantValueOf(key);
    if (ts.isConditionalExpression(value))
      return [value.whenTrue, value.whenFalse].every((each) => Boolean(evidentSignOf(unwrap(each))));
    const [helper, other] = (ts.isCallExpression(value) && targetsOf(project, value.expression)) || [];
    const answers = helper && !other && alwaysReturns(helper) ? answerNodesOf(helper) : [];
    return answers.length > 1 && answers.every((answer) => Boolean(evidentSignOf(answer)));
  };
  for (const answer of answerNodesOf(fn)) {
    // `cond ? 1 : -1 || next` has the same fault, with `-1` as the key.
    for (let chain = answer; isJoinedBy(chain, ts.SyntaxKind.BarBarToken); chain = unwrap(chain.left)) {
      const before = unwrap(chain.left);
      const key = isJoinedBy(before, ts.SyntaxKind.BarBarToken) ? before.right : before;
      const isDead =
        !evidentSignOf(unwrap(chain.right)) && !isZero(chain.right) && (evidentSignOf(key) || neverTies(key));
      if (isDead)
        return { messageId: "deadKey", data: { key: excerpt(key.getText()), next: excerpt(chain.right.getText()) } };
    }
  }
  return undefined;
}

function alwaysReturns({ body }: FunctionWithBody): boolean {
  return !ts.isBlock(body) || alwaysLeaves(body);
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
