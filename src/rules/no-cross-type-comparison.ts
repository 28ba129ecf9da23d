import type ts from "typescript";
import { isChain } from "../model/coercion/chained-comparisons.js";
import { reliesOnCoercion } from "../model/coercion/deliberate-mixes.js";
import { futileOperandsOf } from "../model/coercion/futile-calls.js";
import { mixedOperandsOf } from "../model/coercion/mixed-operands.js";
import { isRejectedByCompiler } from "../model/compiler-checks.js";
import { meaningOfName } from "../model/relations/names.js";
import { createRule } from "../utils/create-rule.js";
import { operatorOf } from "../utils/expressions.js";
import { isRepeatable, replaceExpression } from "../utils/recipes.js";
import { callsNamed } from "../utils/syntax-index.js";
import { calleeName } from "../utils/syntax.js";
import { isTestCode } from "../utils/test-code.js";
import { excerpt } from "../utils/text.js";
import { labelOf } from "../utils/type-labels.js";

type Options = [{ numericStrings?: boolean }];
type MessageIds = "never" | "throws" | "coerces" | "numericText" | "futileCall" | "chain" | "splitChain";

export default createRule<Options, MessageIds>({
  name: "no-cross-type-comparison",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparisons between values of kinds that cannot match, or that match only by coercion",
      recommended: "error",
      strictOptions: [{ numericStrings: true }],
    },
    hasSuggestions: true,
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
      splitChain: "Compare `{{middle}}` with each of its neighbours.",
    },
  },
  create(context, { project, sourceFile, syntax, locOf }, [{ numericStrings }]) {
    const { checker } = project;

    function reportChain(chain: ts.BinaryExpression): void {
      const first = chain.left as ts.BinaryExpression;
      const middle = first.right.getText();
      const code = `${first.getText()} && ${middle} ${operatorOf(chain)} ${chain.right.getText()}`;
      const fix = (): ReturnType<typeof replaceExpression> => replaceExpression(chain, code, [first, chain.right]);
      const canSplit = isRepeatable(first.right) && !isChain(project, first);
      context.report({
        loc: locOf(chain),
        messageId: "chain",
        data: { first: excerpt(first.getText()), last: excerpt(chain.right.getText()) },
        suggest: canSplit ? [{ messageId: "splitChain", data: { middle: excerpt(middle) }, fix }] : [],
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
      context.report({ loc: locOf(comparison), messageId: clash === "numeric-text" ? "numericText" : clash, data });
    }

    function checkCall(call: ts.CallExpression): void {
      const types = futileOperandsOf(project, call);
      // A test of `equals` rightly checks that a foreign value is rejected.
      if (!types || isTestCode(project.program, call)) return;
      const [left, right] = [labelOf(checker, types.left), labelOf(checker, types.right)];
      const data = { name: excerpt(calleeName(call) ?? ""), left, right };
      context.report({ loc: locOf(call), messageId: "futileCall", data });
    }

    return {
      Program() {
        syntax.equalityTests.forEach(checkOperator);
        syntax.orderingTests.forEach(checkOperator);
        callsNamed(sourceFile, (name) => meaningOfName(name, project.settings)).forEach(checkCall);
      },
    };
  },
});
