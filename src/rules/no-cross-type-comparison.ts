import type ts from "typescript";
import { isChain } from "./no-cross-type-comparison/chained-comparisons.js";
import { reliesOnCoercion } from "./no-cross-type-comparison/deliberate-mixes.js";
import { futileOperandsOf } from "./no-cross-type-comparison/futile-calls.js";
import { mixedOperandsOf } from "./no-cross-type-comparison/mixed-operands.js";
import { isRejectedByCompiler } from "../analysis/compiler-checks.js";
import { meaningOfName } from "../conventions/relation-names.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { operatorOf } from "../utils/expressions.js";
import { isRepeatable, replaceExpression } from "../utils/code-templates.js";
import { callsNamed } from "../utils/syntax-index.js";
import { calleeName } from "../utils/syntax.js";
import { isTestCode } from "../conventions/test-code.js";
import { excerpt } from "../utils/text.js";
import { labelOf } from "../utils/type-labels.js";

type Options = [{ numericStrings?: boolean }];
type MessageIds = "never" | "throws" | "coerces" | "numericText" | "futileCall" | "chain";

type SuggestionId = "splitChain";

export default createRule<Options, MessageIds, SuggestionId>({
  name: "no-cross-type-comparison",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparisons between values of kinds that cannot match, or that match only by coercion",
      recommended: "error",
      strictOptions: [{ numericStrings: true }],
    },
    defaultOptions: [{ numericStrings: false }],
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          numericStrings: {
            type: "boolean",
            description:
              "Also report `==` and `<` between a value that is always a string and one that is always a number.",
          },
        },
      },
    ],
    messages: {
      never:
        "`{{operator}}` between `{{left}}` and `{{right}}` gives the same answer whatever they hold. Convert one side first.",
      throws: "`{{operator}}` between `{{left}}` and `{{right}}` throws. Convert one side first.",
      coerces:
        "`{{operator}}` coerces `{{left}}` and `{{right}}` to numbers that do not stand for their values. Convert one side first.",
      numericText:
        '`{{operator}}` between `{{left}}` and `{{right}}` reads the text as a number, so "" counts as 0 and a word as NaN. Convert one side first.',
      futileCall: "`{{name}}` can never match `{{left}}` with `{{right}}`. Check the operands, or convert one.",
      chain: "This compares the boolean result of `{{first}}` with `{{last}}`. Join two comparisons with `&&`.",
    },
    suggestions: {
      splitChain: "Compare `{{middle}}` with each of its neighbours.",
    },
  },
  check({ project, sourceFile, syntax, report }, [{ numericStrings }]) {
    const { checker } = project;

    function reportChain(chain: ts.BinaryExpression): void {
      const first = chain.left as ts.BinaryExpression;
      const middle = first.right.getText();
      const code = `${first.getText()} && ${middle} ${operatorOf(chain)} ${chain.right.getText()}`;
      const canSplit = isRepeatable(first.right) && !isChain(project, first);
      report({
        node: chain,
        messageId: "chain",
        data: { first: excerpt(first.getText()), last: excerpt(chain.right.getText()) },
        suggest: suggestion("splitChain", canSplit ? replaceExpression(chain, code, [first, chain.right]) : undefined, {
          middle: excerpt(middle),
        }),
      });
    }

    function checkOperator(comparison: ts.BinaryExpression): void {
      if (isChain(project, comparison)) {
        if (!isRejectedByCompiler(project, comparison)) reportChain(comparison);
        return;
      }
      const mismatch = mixedOperandsOf(project, comparison);
      if (!mismatch) return;
      const { clash, left, right } = mismatch;
      if (clash === "numeric-text" && !numericStrings && reliesOnCoercion(checker, comparison)) return;
      const data = { operator: operatorOf(comparison), left: labelOf(checker, left), right: labelOf(checker, right) };
      report({ node: comparison, messageId: clash === "numeric-text" ? "numericText" : clash, data });
    }

    function checkCall(call: ts.CallExpression): void {
      const types = futileOperandsOf(project, call);
      // A test of `equals` rightly checks that a foreign value is rejected.
      if (!types || isTestCode(project.program, call)) return;
      const [left, right] = [labelOf(checker, types.left), labelOf(checker, types.right)];
      const data = { name: excerpt(calleeName(call) ?? ""), left, right };
      report({ node: call, messageId: "futileCall", data });
    }

    syntax.equalityTests.forEach(checkOperator);
    syntax.orderingTests.forEach(checkOperator);
    callsNamed(sourceFile, (name) => meaningOfName(name, project.settings)).forEach(checkCall);
  },
});
