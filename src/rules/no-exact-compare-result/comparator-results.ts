import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { targetsOf } from "../../analysis/call-targets.js";
import { guardsAt, type Guard } from "../../analysis/guards.js";
import { isSamePlace } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { documentsOnlySign, documentsUnits } from "../../conventions/orders.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { COLLATING_METHODS, SUBTRACTING_PACKAGES } from "../../libraries/sorting.js";
import { relationOf } from "../../model/relations/relations.js";
import { isEqualityTest, isOrderingTest, isZero, operatorOf } from "../../utils/expressions.js";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { isAmbient, isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { calleeName, returnedExpressions, unwrap, type FunctionWithBody } from "../../utils/syntax.js";

const { SyntaxKind: Kind } = ts;
const DEEPEST_RESULT = 12;

/** The call of something named as a comparator that an expression is, or that a constant holds the result of. */
export function comparatorCallIn(project: Project, expression: ts.Expression): ts.CallExpression | undefined {
  const value = constantValueOf(expression);
  if (!ts.isCallExpression(value) || value.arguments.length === 0) return undefined;
  return meaningOfName(calleeName(value) ?? "", project.settings)?.kind === "comparator" ? value : undefined;
}

/** Whether a result stands for its sign alone. A function such as `compareDays` can also say how far apart two values are. */
export function givesSign({ settings }: Project, call: ts.CallExpression): boolean {
  const name = calleeName(call) ?? "";
  return COLLATING_METHODS.has(name) || meaningOfName(name, settings)?.canonical === true;
}

/** Why a comparator's result can be other than -1, 0 or 1: an expression that it returns, or its contract alone. */
type WideResult = ts.Expression | "contract";

export function wideResultOf(project: Project, call: ts.CallExpression): WideResult | undefined {
  if (!tsutils.unionConstituents(project.checker.getTypeAtLocation(call)).some(isOpenNumber)) return undefined;
  const targets = targetsOf(project, call.expression);
  if (!targets) return promisesOnlySign(project, call) ? "contract" : undefined;
  const comparators = targets.filter((fn) => relationOf(project, fn)?.kind === "comparator");
  return wideReturnAmong(project, comparators, new Set());
}

/** In JavaScript the difference of two untyped values has no better type than `any`. */
function isOpenNumber(type: ts.Type): boolean {
  return tsutils.isTypeFlagSet(type, ts.TypeFlags.Number | ts.TypeFlags.Any);
}

function wideReturnAmong(
  project: Project,
  functions: readonly FunctionWithBody[],
  seen: Set<ts.Node>,
): ts.Expression | undefined {
  const unseen = functions.filter((fn) => !seen.has(fn));
  for (const fn of unseen) seen.add(fn);
  return unseen.flatMap(returnedExpressions).find((result) => isWide(project, result, seen, 0));
}

function isWide(project: Project, expression: ts.Expression, seen: Set<ts.Node>, depth: number): boolean {
  if (depth > DEEPEST_RESULT || isLeftAtZero(project, expression)) return false;
  const value = constantValueOf(expression);
  const anyWide = (...parts: ts.Expression[]): boolean => parts.some((part) => isWide(project, part, seen, depth + 1));
  if (ts.isNumericLiteral(value)) return Number(value.text) > 1;
  if (ts.isPrefixUnaryExpression(value)) return value.operator === Kind.MinusToken && anyWide(value.operand);
  if (ts.isConditionalExpression(value)) return anyWide(value.whenTrue, value.whenFalse);
  if (ts.isCallExpression(value)) {
    if (calleeName(value) === "Number") return anyWide(...value.arguments);
    const targets = targetsOf(project, value.expression);
    if (!targets) return comparatorCallIn(project, value) !== undefined && promisesOnlySign(project, value);
    return seen.size <= DEEPEST_RESULT && wideReturnAmong(project, targets, seen) !== undefined;
  }
  if (!ts.isBinaryExpression(value)) return false;
  const { left, right, operatorToken } = value;
  if (operatorToken.kind === Kind.MinusToken) return !isZeroOrOne(project, left) || !isZeroOrOne(project, right);
  return [Kind.BarBarToken, Kind.QuestionQuestionToken, Kind.AsteriskToken].includes(operatorToken.kind)
    ? anyWide(left, right)
    : false;
}

/** `return difference` after its function has dealt with each sign. */
function isLeftAtZero(project: Project, result: ts.Expression): boolean {
  const guards = ts.isIdentifier(result) ? guardsAt(result) : [];
  const canHaveSign = (sign: number): boolean => guards.every((guard) => admits(project, guard, result, sign));
  return !canHaveSign(1) && !canHaveSign(-1);
}

/** Whether a guard leaves it possible that a value is positive, or that it is negative. */
function admits(project: Project, { condition, holds }: Guard, value: ts.Expression, sign: number): boolean {
  const isValue = (operand: ts.Expression): boolean => isSamePlace(project, operand, value);
  if (isValue(condition) || condition === constantValueOf(value)) return holds;
  if (!ts.isBinaryExpression(condition)) return true;
  const { left, right } = condition;
  const side = isZero(right) && isValue(left) ? 1 : isZero(left) && isValue(right) ? -1 : undefined;
  if (!side) return true;
  if (isEqualityTest(condition)) return operatorOf(condition).startsWith("!") === holds;
  return !isOrderingTest(condition) || (operatorOf(condition).startsWith(">") === (sign === side)) === holds;
}

/** As in `Number(a > b) - Number(a < b)`. */
function isZeroOrOne({ checker }: Project, expression: ts.Expression): boolean {
  let value = unwrap(expression);
  if (ts.isPrefixUnaryExpression(value) && value.operator === Kind.PlusToken) value = value.operand;
  else if (ts.isCallExpression(value) && calleeName(value) === "Number") value = value.arguments[0] ?? value;
  return tsutils
    .unionConstituents(checker.getTypeAtLocation(value))
    .every((type) =>
      type.isNumberLiteral() ? [0, 1].includes(type.value) : tsutils.isTypeFlagSet(type, ts.TypeFlags.BooleanLike),
    );
}

/** For a comparator without a body: a built-in collation, a callback, an interface, or a library's method. */
function promisesOnlySign(project: Project, call: ts.CallExpression): boolean {
  const { checker, program, settings } = project;
  const name = calleeName(call) ?? "";
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration) return name === "localeCompare";
  if (ts.isJSDocSignature(declaration) || declaration.type?.kind !== Kind.NumberKeyword) return false;
  if (isBuiltIn(program, declaration)) return COLLATING_METHODS.has(name);

  const symbol = symbolAt(checker, unwrap(call.expression));
  const documentation = [symbol, checker.getResolvedSignature(call)]
    .flatMap((each) =>
      each ? [...each.getDocumentationComment(checker), ...each.getJsDocTags().flatMap(({ text = [] }) => text)] : [],
    )
    .map(({ text }) => text)
    .join(" ");
  if (documentsUnits(documentation)) return false;
  // Many libraries return exactly -1 and 1 and declare `number`, so theirs has to say otherwise.
  const library = isAmbient(declaration) ? packageOf(declaration) : undefined;
  if (library) return SUBTRACTING_PACKAGES.has(library) || documentsOnlySign(documentation) === true;
  const [first, second] = declaration.parameters.map((each) => checker.getTypeAtLocation(each));
  return second ? first === second : meaningOfName(name, settings)?.canonical === true;
}
