import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asksForDifference, eitherWay, useOf } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isEqualityTest, isZero, spellingOf } from "../../utils/expressions.js";
import { bareTextOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import { isRepeatable } from "../../utils/code-templates.js";
import { scopeOf } from "../../analysis/references.js";
import { calleeName, findAll } from "../../utils/syntax.js";
import type { Comparison } from "../../model/fields/field-pairs.js";

/** Leaves out `x.notEquals(x)`, which tests for NaN, and query builders, whose `eq` gives no answer. */
export function isSelfComparison({ checker }: Project, { node, test, sides }: Comparison): boolean {
  const [first, second] = sides;
  const isVariable = !ts.isLiteralExpression(first) && evidentKindOf(first) !== "nullish" && isRepeatable(first);
  if (test === "unequal" || !isVariable || bareTextOf(first) !== bareTextOf(second)) return false;
  if (
    ts.isCallExpression(node) &&
    (asksForKind(node, test) || isCommand(node, test) || probesMethod(node) || testsComparability(node, test))
  )
    return false;
  const verdict = ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike | ts.TypeFlags.Any;
  return tsutils
    .unionConstituents(checker.getTypeAtLocation(node))
    .some((part) => tsutils.isTypeFlagSet(part, verdict));
}

/** After `typeof value.equals === "function"`, the call tries out whether the method is what its name says. */
function probesMethod(call: ts.CallExpression): boolean {
  const asksFor = ({ expression }: ts.TypeOfExpression): boolean =>
    spellingOf(expression) === spellingOf(call.expression);
  return findAll(scopeOf(call), ts.isTypeOfExpression).some(asksFor);
}

/** `sameVariable(x, x)` asks whether `x` is a variable. */
function asksForKind(call: ts.CallExpression, test: Comparison["test"]): boolean {
  return test === "equal" && /[sS]ame(?!As$)[A-Z]/.test(calleeName(call) ?? "") && call.arguments.length > 1;
}

/** `setSortOrder` only mentions an order. */
function isCommand(call: ts.CallExpression, test: Comparison["test"]): boolean {
  return test === "difference" && /^(set|on|handle|update|change|toggle|apply)[A-Z]/.test(calleeName(call) ?? "");
}

/** `compare(x, x) !== 0` holds for NaN and other values that have no place in the order. */
function testsComparability(call: ts.CallExpression, test: Comparison["test"]): boolean {
  const { parent } = useOf(call);
  const isNotZero = isEqualityTest(parent) && asksForDifference(parent) && eitherWay(parent, isZero);
  return test === "difference" && ts.isIdentifier(call.expression) && isNotZero;
}
