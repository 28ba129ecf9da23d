import ts from "typescript";
import { evidentKindOf } from "../analysis/evident-kinds.js";
import { comparatorCallIn, givesSign, wideResultOf } from "./no-exact-compare-result/comparator-results.js";
import { isTestCode } from "../conventions/test-code.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Suggestion } from "../utils/findings.js";
import { operatorOf } from "../utils/expressions.js";
import { replacement } from "../utils/code-templates.js";
import { calleeName, withoutParentheses } from "../utils/syntax.js";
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
    schema: [],
    messages: {
      returnsOthers:
        "`{{name}}` returns `{{result}}`, which can be other numbers than 1 and -1. Test the sign instead.",
      promisesSign: "`{{name}}` promises only the sign of its result, not 1 or -1. Test the sign instead.",
      skipsUnit:
        'This test is false where `{{name}}` gives {{unit}}, which also means "{{meaning}}". Test the sign instead.',
    },
    suggestions: {
      testSign: "Test the sign with `{{test}}`.",
      switchOnSign: "Switch on `Math.sign` of the result.",
    },
  },
  check({ project, syntax, each, report }) {
    /** 1 or -1, written out or as a named constant such as `Order.Greater`. */
    function unitOf(node: ts.Expression): Unit | undefined {
      const type = project.checker.getTypeAtLocation(node);
      return type.isNumberLiteral() && Math.abs(type.value) === 1 ? (type.value as Unit) : undefined;
    }

    function reportOn(node: ts.Node, call: ts.CallExpression, fix: Suggestion<"testSign" | "switchOnSign">[]): void {
      const wide = wideResultOf(project, call);
      if (!wide) return;
      const name = excerpt(calleeName(call) ?? "");
      // `undefined > 0` does not compile.
      const suggest = ts.isOptionalChain(call) ? [] : fix;
      const doubt = isTestCode(project.program, node) ? { unless: "the test is about that very result" } : undefined;
      if (wide === "contract") report({ node, messageId: "promisesSign", data: { name }, suggest, doubt });
      else
        report({ node, messageId: "returnsOthers", data: { name, result: excerpt(wide.getText()) }, suggest, doubt });
    }

    function checkTest(test: ts.BinaryExpression, result: ts.Expression, constant: ts.Expression): void {
      const call = comparatorCallIn(project, result);
      const unit = call && unitOf(constant);
      if (!call || !unit) return;
      const isResultFirst = result === test.left;
      const isNegated = operatorOf(test).startsWith("!");
      const pointsRight = (unit === 1) === isResultFirst ? !isNegated : isNegated;
      const operator = `${pointsRight ? ">" : "<"}${isNegated ? "=" : ""}`;
      const edits = [replacement(test.operatorToken, operator), replacement(withoutParentheses(constant), "0")];
      reportOn(test, call, suggestion("testSign", edits, { test: isResultFirst ? `${operator} 0` : `0 ${operator}` }));
    }

    /** `> 1` and `< -1`, which are wrong for every comparator. */
    function checkBound(test: ts.BinaryExpression, result: ts.Expression, constant: ts.Expression): void {
      const isResultFirst = result === test.left;
      const operator = operatorOf(test);
      const unit = operator.endsWith("=") ? undefined : (operator === ">") === isResultFirst ? 1 : -1;
      const bound = withoutParentheses(constant);
      const call = unit && evidentKindOf(bound) === "number" ? comparatorCallIn(project, result) : undefined;
      if (!call || unitOf(bound) !== unit || !givesSign(project, call)) return;
      const data = { name: excerpt(calleeName(call) ?? ""), unit, meaning: unit === 1 ? "greater" : "less" };
      const suggest = suggestion("testSign", replacement(bound, "0"), {
        test: isResultFirst ? `${operator} 0` : `0 ${operator}`,
      });
      report({ node: test, messageId: "skipsUnit", data, suggest });
    }

    function checkSwitch({ expression, caseBlock }: ts.SwitchStatement): void {
      const call = comparatorCallIn(project, expression);
      if (!call || !caseBlock.clauses.some((clause) => ts.isCaseClause(clause) && unitOf(clause.expression))) return;
      reportOn(
        expression,
        call,
        suggestion("switchOnSign", replacement(expression, `Math.sign(${expression.getText()})`)),
      );
    }

    each(syntax.equalityTests, (test) => {
      checkTest(test, test.left, test.right);
      checkTest(test, test.right, test.left);
    });
    each(syntax.orderingTests, (test) => {
      checkBound(test, test.left, test.right);
      checkBound(test, test.right, test.left);
    });
    each(syntax.switches, checkSwitch);
  },
});
