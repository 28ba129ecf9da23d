import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asksForDifference, eitherWay, useOf } from "../../analysis/conditions.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isSameExpression } from "../../analysis/places.js";
import { scopeOf } from "../../analysis/references.js";
import type { Comparison } from "../../model/fields/field-pairs.js";
import { isRepeatable } from "../../utils/code-templates.js";
import { isEqualityTest, isZero } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { accessedName, findAll, isAccess } from "../../utils/syntax.js";

const ANSWER = ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike | ts.TypeFlags.Any;

/** Leaves out `x.notEquals(x)`, which tests for NaN, and commands and query builders, which give no answer. */
export function isSelfComparison(project: Project, { node, test, sides }: Comparison): boolean {
  const [first, second] = sides;
  const isVariable = !ts.isLiteralExpression(first) && evidentKindOf(first) !== "nullish" && isRepeatable(first);
  // A copy that was taken earlier, as in `const before = this.value`, may differ by now.
  if (test === "unequal" || !isVariable || lastNameOf(first) !== lastNameOf(second)) return false;
  if (isDiscarded(node) || !isSameExpression(project, first, second)) return false;
  const answers = tsutils.unionConstituents(project.checker.getTypeAtLocation(node));
  return answers.some((part) => tsutils.isTypeFlagSet(part, ANSWER));
}

function lastNameOf(node: ts.Expression): string | ts.SyntaxKind {
  return isAccess(node) ? accessedName(node) : ts.isIdentifier(node) ? node.text : node.kind;
}

/** `compare(x, x) !== 0` finds NaN, and after `typeof x.equals` the call tries out whether the method is an equality. */
export function doubtAboutSelfComparison(project: Project, call: ts.CallExpression): Doubt | undefined {
  const { parent } = useOf(call);
  const isNotZero = isEqualityTest(parent) && asksForDifference(parent) && eitherWay(parent, isZero);
  const probesMethod = findAll(scopeOf(call), ts.isTypeOfExpression).some(({ expression }) =>
    isSameExpression(project, expression, call.expression),
  );
  const isTrial = probesMethod || (isNotZero && ts.isIdentifier(call.expression));
  return isTrial ? { unless: "it tests whether the value can be compared at all" } : undefined;
}
