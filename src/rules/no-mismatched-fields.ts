import ts from "typescript";
import { wholeConditionOf } from "../analysis/conditions.js";
import { rootOf } from "../utils/expressions.js";
import { declarationOf } from "../analysis/variables.js";
import { mismatchOf, type Mismatch } from "./no-mismatched-fields/field-mismatches.js";
import { comparisonAt, testOfName, type Comparison } from "../model/fields/field-pairs.js";
import { fixesOf, type Fix } from "./no-mismatched-fields/field-fixes.js";
import { bodiesIn } from "./no-mismatched-fields/judged-bodies.js";
import {
  comparesWithItself,
  doubtAboutSelfComparison,
  isSelfComparison,
  mayTestForNaN,
} from "./no-mismatched-fields/self-comparisons.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { replacement } from "../utils/code-templates.js";
import { callsNamed } from "../utils/syntax-index.js";
import { isTestCode } from "../conventions/test-code.js";
import { unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "no-mismatched-fields",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing a field with a different field, or with itself, in an equality or comparator",
      recommended: "error",
    },
    schema: [],
    messages: {
      crossed:
        "`{{first}}` is compared with `{{second}}`, which is a different field of the other operand. " +
        "Compare the same field of both.",
      oneSided:
        "`{{first}}` and `{{second}}` belong to the same operand, so the other one has no say here. " +
        "Compare each field with the same field of the other operand.",
      itself:
        "`{{first}}` is compared with itself, so the answer is always the same. Take one side from the other value.",
      absent:
        "No code gives these objects a field `{{field}}`, so it is always `undefined` here. Compare a field that they have.",
    },
    suggestions: {
      replace: "Replace `{{old}}` with `{{text}}`.",
    },
  },
  check({ project, sourceFile, syntax, each, report }) {
    const judged = new Set<ts.Node>();
    const causes = new Map<ts.Node, ts.Node | undefined>();

    function reportOn({ kind, field = "", doubt }: Mismatch, { node, sides }: Comparison, fixes: Fix[]): void {
      const [first, second] = sides.map((side) => excerpt(side.getText()));
      const suggest = fixes.flatMap(({ node: old, text }) =>
        suggestion("replace", replacement(old, text), { old: excerpt(old.getText()), text: excerpt(text) }),
      );
      report({ node, messageId: kind, data: { first, second, field: excerpt(field) }, suggest, doubt });
    }

    function checkCall(call: ts.CallExpression): void {
      const comparison = comparisonAt(project.settings, call);
      if (!comparison || judged.has(comparison.node) || !isSelfComparison(project, comparison)) return;
      if (!isTestCode(project.program, call))
        reportOn({ kind: "itself", doubt: doubtAboutSelfComparison(project, call) }, comparison, []);
    }

    function checkOperator(test: ts.BinaryExpression): void {
      if (judged.has(test) || !comparesWithItself(project, test) || isTestCode(project.program, test)) return;
      const mayBeMeant = mayTestForNaN(project, test);
      // `x !== x` is the idiom itself.
      if (mayBeMeant && ts.isIdentifier(unwrap(test.left))) return;
      // One hidden variable spoils every comparison in its condition.
      const cause = declarationOfRoot(test);
      const condition = wholeConditionOf(test);
      if (causes.has(condition) && causes.get(condition) === cause) return;
      if (!mayBeMeant) causes.set(condition, cause);
      const doubt = mayBeMeant ? { unless: "it tests for NaN" } : undefined;
      reportOn({ kind: "itself", doubt }, { node: test, test: "equal", sides: [test.left, test.right] }, []);
    }

    each(bodiesIn(project, sourceFile), (body) => {
      // One slip in a variable shows in each comparison that uses it.
      const slips: Comparison[] = [];
      for (const pair of body.pairs.filter(({ node }) => !judged.has(node))) {
        judged.add(pair.node);
        const mismatch = mismatchOf(project, body, pair);
        if (!mismatch || slips.some((slip) => haveSameVariables(slip, pair))) continue;
        slips.push(pair);
        reportOn(mismatch, pair, fixesOf(project, body, pair, mismatch));
      }
    });
    each(
      callsNamed(sourceFile, (name) => testOfName(project.settings, name)),
      checkCall,
    );
    each([...syntax.equalityTests, ...syntax.orderingTests], checkOperator);
  },
});

function haveSameVariables(first: Comparison, second: Comparison): boolean {
  const isInSecond = (side: ts.Expression): boolean =>
    ts.isIdentifier(side) &&
    second.sides.some((other) => ts.isIdentifier(other) && declarationOf(other) === declarationOf(side));
  return first.sides.every(isInSecond);
}

function declarationOfRoot({ left }: ts.BinaryExpression): ts.Node | undefined {
  const root = rootOf(left);
  return ts.isIdentifier(root) ? declarationOf(root) : undefined;
}
