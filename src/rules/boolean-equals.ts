import { equalitiesBreaking } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { createRule } from "../utils/create-rule.js";

export default createRule({
  name: "boolean-equals",
  meta: {
    type: "problem",
    docs: { description: "Require a test of equality to return a boolean", recommended: "error" },
    schema: [],
    messages: {
      truthy:
        "`{{name}}` returns something that an `if` always takes for true. With {{values}}, {{evidence}}. Return true or false on every path.",
      number:
        "`{{name}}` returns a number, which an `if` takes for true unless it is 0. With {{values}}, {{evidence}}. Return true or false on every path.",
    },
  },
  check({ project, sourceFile, report }) {
    for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "boolean")) {
      report({
        node: relation.nameNode,
        messageId: counterexample.kind,
        data: { name: relation.label, ...show(counterexample) },
      });
    }
  },
});
