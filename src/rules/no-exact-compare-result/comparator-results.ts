import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asksForDifference, eitherWay, guardedBy } from "../../analysis/conditions.js";
import { isEqualityTest, isNamedAsConstant, isOrderingTest, isZero, operatorOf } from "../../utils/expressions.js";
import { leadingTextOf } from "../../utils/layout.js";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { identifiersNamed, scopeOf } from "../../analysis/references.js";
import { isAmbient, isBuiltIn, symbolAt } from "../../utils/symbols.js";
import {
  calleeName,
  isAccess,
  isInside,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { constantValueOf } from "../../analysis/variables.js";
import { targetsOf } from "../../analysis/call-targets.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { relationOf } from "../../model/relations/relations.js";

const { SyntaxKind: Kind } = ts;
const DEEPEST_RESULT = 12;
/** Packages whose `compareTo` subtracts, which their declarations do not say. */
const RETURNS_DIFFERENCES = /^(@js-joda\/core|js-joda)$/;

/** The call of something named as a comparator that an expression is, or that a constant holds the result of. */
export function comparatorCallIn(project: Project, expression: ts.Expression): ts.CallExpression | undefined {
  const value = constantValueOf(expression);
  if (!ts.isCallExpression(value) || value.arguments.length === 0) return undefined;
  return meaningOfName(calleeName(value) ?? "", project.settings)?.kind === "comparator" ? value : undefined;
}

/** Why a comparator's result can be other than -1, 0 or 1: an expression that it returns, or its contract alone. */
export type WideResult = ts.Expression | "contract";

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
  if (depth > DEEPEST_RESULT || isLeftAtZero(expression)) return false;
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
function isLeftAtZero(result: ts.Expression): boolean {
  const mentions = ts.isIdentifier(result) ? identifiersNamed(scopeOf(result), result.text) : [];
  const earlier = mentions.filter(
    (mention) => mention.end < result.pos && !isInside(result, guardedBy(mention) ?? mention),
  );
  return new Set(earlier.flatMap(signsTestedAt)).size === 2;
}

/** The signs for which the test around a mention holds. */
function signsTestedAt(mention: ts.Identifier): number[] {
  const test = mention.parent;
  if (ts.isIfStatement(test)) return [-1, 1];
  if (!ts.isBinaryExpression(test) || !eitherWay(test, isZero)) return [];
  if (isOrderingTest(test)) return [operatorOf(test).startsWith(">") === (test.left === mention) ? 1 : -1];
  return isEqualityTest(test) && asksForDifference(test) ? [-1, 1] : [];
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
  if (name === "localeCompare") return true;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration) || declaration.type?.kind !== Kind.NumberKeyword) return false;
  if (isBuiltIn(program, declaration)) return name === "compare";

  const symbol = symbolAt(checker, unwrap(call.expression));
  const documentation = [...(symbol?.declarations ?? []), declaration].map(leadingTextOf).join(" ");
  if (/(?<![\w.])-1\b/.test(documentation)) return false;
  // Many libraries return exactly -1 and 1 and declare `number`, so theirs has to say otherwise.
  if (packageOf(declaration) !== undefined && isAmbient(declaration)) {
    return (
      RETURNS_DIFFERENCES.test(packageOf(declaration) ?? "") ||
      /\bnegative\b|(less than|<) (zero|0)/i.test(documentation)
    );
  }
  const [first, second] = declaration.parameters;
  const takesPeers = second !== undefined && first?.type?.getText() === second.type?.getText();
  return takesPeers || (meaningOfName(name, settings)?.canonical === true && second === undefined);
}

/** 1, -1, or a name that may stand for one of them, such as `Order.Greater`. */
export function mayBeUnit(node: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(node)) return mayBeUnit(unwrap(node.operand));
  return ts.isNumericLiteral(node) ? node.text === "1" : isNamedAsConstant(isAccess(node) ? node.expression : node);
}
