import { isMethod, memberLabel, membersIn } from "../analysis/classes/members.js";
import { canReachEnd } from "../analysis/completion.js";
import { returnThis, returnThisInstead } from "../model/chaining/return-fixes.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { excerpt } from "../utils/text.js";
import { findExpectation } from "./prefer-return-this/expectations.js";

const ADVICE = "Return `this`, or declare the result `void`.";

export default createRule({
  name: "prefer-return-this",
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer returning `this` from in-place operators and from the steps of a builder",
      recommended: "warn",
    },
    schema: [],
    messages: {
      operator: `\`{{method}}\` changes its receiver and returns nothing, so a caller that uses it as an operator gets \`undefined\`. ${ADVICE}`,
      step: `\`{{method}}\` returns nothing, so it breaks a chain of steps such as \`{{sibling}}\`, which return \`this\`. ${ADVICE}`,
      incidental:
        "`{{method}}` returns the value of `{{result}}`, so it breaks a chain of steps such as `{{sibling}}`, which return `this`. Return `this`, or declare the result.",
      opposite: `\`{{method}}\` returns nothing, but its counterpart \`{{sibling}}\` returns \`this\`. ${ADVICE}`,
    },
    suggestions: {
      returnThis: "Return `this` on every path.",
      returnThisInstead: "Return `this` instead.",
    },
  },
  check({ project, sourceFile, each, report }) {
    each([...membersIn(project, sourceFile).values()].flat().filter(isMethod), (method) => {
      const expectation = findExpectation(project, method);
      if (!expectation) return;
      const sibling = "sibling" in expectation ? excerpt(expectation.sibling.name) : "";
      const data = { method: memberLabel(method), sibling };
      if (expectation.kind === "incidental") {
        const { result } = expectation;
        const suggest = suggestion("returnThisInstead", returnThisInstead(project, result));
        return report({
          node: method.nameNode,
          messageId: "incidental",
          data: { ...data, result: excerpt(result.getText()) },
          suggest,
        });
      }
      const suggest = suggestion("returnThis", [...returnThis(method, canReachEnd(project.checker, method.fn))]);
      report({ node: method.nameNode, messageId: expectation.kind, data, suggest });
    });
  },
});
