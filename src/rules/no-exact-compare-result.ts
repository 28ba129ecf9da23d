import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { comparatorCallIn, mayBeUnit, wideResultOf } from "../model/relations/comparator-results.js";
import { createRule } from "../utils/create-rule.js";
import { calleeName } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

type Unit = 1 | -1;

export default createRule({
  name: "no-exact-compare-result",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow testing a comparator's result against 1 or -1 where only its sign is promised",
      recommended: "warn",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      returnsOthers:
        "`{{name}}` returns `{{result}}`, which can be other numbers than 1 and -1. Test the sign instead.",
      promisesSign: "`{{name}}` promises only the sign of its result, not 1 or -1. Test the sign instead.",
      testSign: "Test the sign with `{{test}}`.",
      switchOnSign: "Switch on `Math.sign` of the result.",
    },
  },
  create(context, { project, services }) {
    const { sourceCode } = context;
    const typescriptNodeOf = (node: TSESTree.Node): ts.Expression =>
      services.esTreeNodeToTSNodeMap.get(node) as ts.Expression;

    /** 1 or -1, written out or as a named constant such as `Order.Greater`. */
    function unitOf(node: TSESTree.Node): Unit | undefined {
      const type = services.getTypeAtLocation(node);
      return type.isNumberLiteral() && Math.abs(type.value) === 1 ? (type.value as Unit) : undefined;
    }

    function report(
      node: TSESTree.Node,
      call: ts.CallExpression,
      suggestion: TSESLint.SuggestionReportDescriptor<"testSign" | "switchOnSign">,
    ): void {
      const wide = wideResultOf(project, call);
      if (!wide) return;
      const name = excerpt(calleeName(call) ?? "");
      // `undefined > 0` does not compile.
      const suggest = ts.isOptionalChain(call) ? [] : [suggestion];
      if (wide === "contract") context.report({ node, messageId: "promisesSign", data: { name }, suggest });
      else
        context.report({ node, messageId: "returnsOthers", data: { name, result: excerpt(wide.getText()) }, suggest });
    }

    function checkTest(node: TSESTree.BinaryExpression, result: TSESTree.Node, constant: TSESTree.Node): void {
      if (!mayBeUnit(typescriptNodeOf(constant))) return;
      const call = comparatorCallIn(project, typescriptNodeOf(result));
      const unit = call && unitOf(constant);
      if (!call || !unit) return;
      const isResultFirst = result === node.left;
      const isNegated = node.operator.startsWith("!");
      const pointsRight = (unit === 1) === isResultFirst ? !isNegated : isNegated;
      const operator = `${pointsRight ? ">" : "<"}${isNegated ? "=" : ""}`;
      const token = sourceCode.getTokenAfter(node.left, ({ value }) => value === node.operator)!;
      report(node, call, {
        messageId: "testSign",
        data: { test: isResultFirst ? `${operator} 0` : `0 ${operator}` },
        fix: (fixer) => [fixer.replaceText(token, operator), fixer.replaceText(constant, "0")],
      });
    }

    return {
      BinaryExpression(node) {
        if (!/^[=!]==?$/.test(node.operator)) return;
        checkTest(node, node.left, node.right);
        checkTest(node, node.right, node.left);
      },
      SwitchStatement({ discriminant, cases }) {
        const call = comparatorCallIn(project, typescriptNodeOf(discriminant));
        if (!call || !cases.some(({ test }) => test && unitOf(test))) return;
        report(discriminant, call, {
          messageId: "switchOnSign",
          fix: (fixer) => [
            fixer.insertTextBefore(discriminant, "Math.sign("),
            fixer.insertTextAfter(discriminant, ")"),
          ],
        });
      },
    };
  },
});
