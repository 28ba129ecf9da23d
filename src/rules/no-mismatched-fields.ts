import type ts from "typescript";
import { mismatchOf, type Mismatch } from "../model/fields/field-mismatches.js";
import { comparisonAt, testOfName, type Comparison } from "../model/fields/field-pairs.js";
import { repairsOf, type Repair } from "../model/fields/field-repairs.js";
import { bodiesIn } from "../model/fields/judged-bodies.js";
import { isSelfComparison } from "../model/fields/self-comparisons.js";
import { createRule, suggestion } from "../utils/create-rule.js";
import { replacement } from "../utils/recipes.js";
import { callsNamed } from "../utils/syntax-index.js";
import { isTestCode } from "../utils/test-code.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "no-mismatched-fields",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing a field with a different field, or with itself, in an equality or comparator",
      recommended: "error",
    },
    hasSuggestions: true,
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
      replace: "Replace `{{old}}` with `{{text}}`.",
    },
  },
  create(context, { project, sourceFile, locOf }) {
    const judged = new Set<ts.Node>();

    function report(messageId: Mismatch, { node, sides }: Comparison, repairs: Repair[]): void {
      const [first, second] = sides.map((side) => excerpt(side.getText()));
      const suggest = repairs.flatMap(({ node: old, text }) =>
        suggestion("replace", replacement(old, text), { old: excerpt(old.getText()), text: excerpt(text) }),
      );
      context.report({ loc: locOf(node), messageId, data: { first, second }, suggest });
    }

    function checkCall(call: ts.CallExpression): void {
      const comparison = comparisonAt(project.settings, call);
      if (!comparison || judged.has(comparison.node) || !isSelfComparison(project, comparison)) return;
      if (!isTestCode(project.program, comparison.node)) report("itself", comparison, []);
    }

    return {
      Program() {
        for (const body of bodiesIn(project, sourceFile)) {
          for (const pair of body.pairs.filter(({ node }) => !judged.has(node))) {
            judged.add(pair.node);
            const mismatch = mismatchOf(project, body, pair);
            if (mismatch) report(mismatch, pair, repairsOf(project, body, pair, mismatch));
          }
        }
        callsNamed(sourceFile, (name) => testOfName(project.settings, name)).forEach(checkCall);
      },
    };
  },
});
