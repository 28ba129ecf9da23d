import type ts from "typescript";
import { isDroppedOnPurpose } from "../model/purity/deliberate-drops.js";
import { pureOperationOf } from "../model/purity/pure-operations.js";
import { assignmentOf, startOfChain } from "../model/purity/result-repairs.js";
import { createRule, suggestion } from "../utils/create-rule.js";
import { isDiscarded } from "../utils/discarded.js";
import { calleeName } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "no-discarded-result",
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping the result of a pure operation or comparison", recommended: "error" },
    hasSuggestions: true,
    schema: [],
    messages: {
      newValue:
        "`{{name}}` returns a new value and leaves `{{subject}}` as it was, so this call does nothing. Use its result.",
      comparison: "`{{name}}` only compares, so this call does nothing. Test or assert its result.",
      result:
        "`{{name}}` has no effect besides its result, so this call does nothing. Use the result or remove the call.",
      assign: "Assign the result to `{{subject}}`.",
    },
  },
  create(context, { project, syntax, locOf }) {
    function check(call: ts.CallExpression): void {
      const operation = isDiscarded(call) ? pureOperationOf(project, call) : undefined;
      if (!operation || isDroppedOnPurpose(call)) return;

      const [loc, name] = [locOf(call), excerpt(calleeName(call) ?? "")];
      if (operation.isComparison || !operation.subject) {
        context.report({ loc, messageId: operation.isComparison ? "comparison" : "result", data: { name } });
        return;
      }
      const subject = startOfChain(project, operation.subject);
      const data = { name, subject: excerpt(subject.getText()) };
      const suggest = suggestion("assign", assignmentOf(project, call, subject), data);
      context.report({ loc, messageId: "newValue", data, suggest });
    }

    return { Program: () => syntax.calls.forEach(check) };
  },
});
