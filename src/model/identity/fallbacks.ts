import ts from "typescript";
import { resultIfIdentical } from "../../analysis/conditions.js";
import { isSameExpression } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import { constantValueOf } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { SIZE_MEMBERS } from "../../libraries/identity-searches.js";
import { inputsOf, isEqualityTest, isJoinedBy, isOrderingTest, isZero } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { accessedName, calleeName, findAll, isAccess, isInside, withWrappers } from "../../utils/syntax.js";
import { relationOf } from "../relations/relations.js";
import type { IdentityTest } from "./identity-tests.js";

const { SyntaxKind: Kind } = ts;
const DEEPEST_READ = 6;

/** Whether a test is only a shortcut, because the function also compares the same two by content. */
export function fallsBackToEquality(project: Project, test: IdentityTest): boolean {
  const { node, left, right } = test;
  const fn = scopeOf(node);
  const scope = ts.isSourceFile(fn) ? (ts.findAncestor(node, ts.isStatement) ?? fn) : fn;
  const operations = findAll(scope, (each) => ts.isCallExpression(each) || ts.isBinaryExpression(each)).filter(
    (each) => !isInside(each, node),
  );
  const reads = (input: ts.Expression, operand: ts.Expression): boolean =>
    sourcesOf(input).some((source) => isSameExpression(project, source, operand));
  const takesBoth = (inputs: readonly ts.Expression[]): boolean =>
    [left, right].every((operand) => inputs.some((input) => reads(input, operand)));
  const isOperand = (side: ts.Expression): boolean =>
    [left, right].some((each) => isSameExpression(project, side, each));

  const comparesContents = (operation: ts.Node): boolean => {
    if (isEqualityTest(operation))
      return (
        !operandsOf(operation).every((side) => isOperand(side) || readsSize(side)) && takesBoth(operandsOf(operation))
      );
    if (!ts.isCallExpression(operation)) return false;
    const kind = meaningOfName(calleeName(operation) ?? "", project.settings)?.kind;
    return (kind === "equality" || kind === "inequality" || kind === "comparator") && takesBoth(inputsOf(operation));
  };
  if (operations.some(comparesContents)) return true;

  // An early `true` or 0 is a shortcut if both are then looked at, unless a single `<` leaves no room for a tie.
  const result = resultIfIdentical(node);
  const answersEarly = result !== undefined && (result.kind === Kind.TrueKeyword || isZero(result));
  if (!answersEarly && !relationOf(project, fn) && !isJoinedBy(withWrappers(node).parent, Kind.BarBarToken))
    return false;
  const later = operations.filter(({ pos }) => pos >= node.end);
  const onBoth = later.filter((each) => takesBoth(operandsOf(each)));
  if (onBoth.length > 0) return onBoth.length > 1 || !onBoth.every((each) => orders(project, each));
  return (answersEarly || relationOf(project, fn) !== undefined) && takesBoth(later.flatMap(operandsOf));
}

function operandsOf(operation: ts.Node): ts.Expression[] {
  if (ts.isCallExpression(operation)) return inputsOf(operation);
  return ts.isBinaryExpression(operation) ? [operation.left, operation.right] : [];
}

function orders({ settings }: Project, operation: ts.Node): boolean {
  const kind = ts.isCallExpression(operation) ? meaningOfName(calleeName(operation) ?? "", settings)?.kind : undefined;
  return isOrderingTest(operation) || kind === "lt" || kind === "gt";
}

/** An expression, then what it is worked out from: `a` for `a.getTime()`, `String(a)`, `[...a]` and `+a`. */
function sourcesOf(expression: ts.Expression, depth = 0): ts.Expression[] {
  const value = constantValueOf(expression);
  return depth > DEEPEST_READ ? [] : [expression, ...inputsTo(value).flatMap((input) => sourcesOf(input, depth + 1))];
}

function inputsTo(value: ts.Expression): readonly ts.Expression[] {
  if (isAccess(value) || ts.isSpreadElement(value)) return [value.expression];
  if (ts.isPrefixUnaryExpression(value)) return [value.operand];
  if (ts.isArrayLiteralExpression(value)) return value.elements.filter(ts.isSpreadElement);
  if (isJoinedBy(value, Kind.BarBarToken) || isJoinedBy(value, Kind.QuestionQuestionToken)) return [value.left];
  if (ts.isNewExpression(value)) return value.arguments ?? [];
  return ts.isCallExpression(value) ? inputsOf(value) : [];
}

function readsSize(expression: ts.Expression): boolean {
  const value = constantValueOf(expression);
  return isAccess(value) && SIZE_MEMBERS.has(accessedName(value));
}
