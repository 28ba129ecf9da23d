import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import type { Project } from "../../utils/project.js";
import { findAll, hasModifier, isFunctionWithBody, isNotFunction, type FunctionWithBody } from "../../utils/syntax.js";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { functionsNamedBy } from "./callback-targets.js";
import { answerNodesOf } from "./intent.js";

/** What a sort's callback returns, in words, if its text shows that it never gives both signs. It needs no values. */
export function oneSidedResultsOf(project: Project, fn: FunctionWithBody | ts.Expression): string | undefined {
  if (!isFunctionWithBody(fn)) return isDeclaredPredicate(project, fn) ? "a boolean" : undefined;
  if (hasModifier(fn, ts.ModifierFlags.Async)) return "a promise";
  const answers = answerNodesOf(fn);
  if (answers.length === 0) return dropsResult(fn) ? "undefined" : undefined;
  if (answers.every((answer) => isVerdict(project, answer))) return "a boolean";
  const signs = new Set(answers.map(evidentSignOf));
  if (!signs.delete(0) || signs.size !== 1 || signs.has(undefined)) return undefined;
  return signs.has(1) ? "0 or a positive number" : "0 or a negative number";
}

/** A function that has no body to read and returns a boolean, such as `semver.gt`, where tsc does not reject it. */
export function isDeclaredPredicate(project: Project, callback: ts.Expression): boolean {
  const { checker } = project;
  if (isCheckedFile(project, callback.getSourceFile()) || functionsNamedBy(checker, callback).length > 0) return false;
  const signatures = checker.getTypeAtLocation(callback).getCallSignatures();
  return (
    signatures.length > 0 &&
    signatures.every((each) => each.parameters.length > 1 && each.getReturnType().flags & ts.TypeFlags.Boolean)
  );
}

/** An empty callback keeps the order on purpose, and one that throws stands for "never called". */
function dropsResult({ body }: FunctionWithBody): boolean {
  const endsInExpression = ts.isBlock(body) && body.statements.slice(-1).some(ts.isExpressionStatement);
  return endsInExpression && findAll(body, ts.isThrowStatement, isNotFunction).length === 0;
}

function isVerdict({ checker }: Project, answer: ts.Expression): boolean {
  if (ts.isCallExpression(answer)) return (checker.getTypeAtLocation(answer).flags & ts.TypeFlags.Boolean) !== 0;
  return ts.isBinaryExpression(answer) && evidentKindOf(answer) === "boolean";
}

function evidentSignOf(answer: ts.Expression): number | undefined {
  const number = ts.isNumericLiteral(answer) || ts.isPrefixUnaryExpression(answer) ? Number(answer.getText()) : NaN;
  return Number.isNaN(number) ? undefined : Math.sign(number) + 0;
}
