import type ts from "typescript";
import { isDroppedOnPurpose } from "./no-discarded-result/deliberate-drops.js";
import { pureOperationOf } from "./no-discarded-result/pure-operations.js";
import { assignmentOf, startOfChain } from "./no-discarded-result/result-fixes.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { isDiscarded } from "../analysis/discarded.js";
import { calleeName } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "no-discarded-result",
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping the result of a pure operation or comparison", recommended: "error" },
    schema: [],
    messages: {
      newValue:
        "`{{name}}` returns a new value and leaves `{{subject}}` as it was, so this call does nothing. Use its result.",
      comparison: "`{{name}}` only compares, so this call does nothing. Test or assert its result.",
      result:
        "`{{name}}` has no effect besides its result, so this call does nothing. Use the result or remove the call.",
    },
    suggestions: {
      assign: "Assign the result to `{{subject}}`.",
    },
  },
  check({ project, syntax, report }) {
    function check(call: ts.CallExpression): void {
      const operation = isDiscarded(call) ? pureOperationOf(project, call) : undefined;
      if (!operation || isDroppedOnPurpose(call)) return;

      const name = excerpt(calleeName(call) ?? "");
      if (operation.isComparison || !operation.subject) {
        report({ node: call, messageId: operation.isComparison ? "comparison" : "result", data: { name } });
        return;
      }
      const subject = startOfChain(project, operation.subject);
      const data = { name, subject: excerpt(subject.getText()) };
      const suggest = suggestion("assign", assignmentOf(project, call, subject), data);
      report({ node: call, messageId: "newValue", data, suggest });
    }

    syntax.calls.forEach(check);
  },
});
