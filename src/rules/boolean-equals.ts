import { equalitiesBreaking } from "../laws/equality-findings.js";
import { reportOf } from "../laws/equality-wording.js";
import { createRule } from "../utils/create-rule.js";

export default createRule({
  name: "boolean-equals",
  meta: {
    type: "problem",
    docs: { description: "Require a test of equality to return a boolean", recommended: "error" },
    schema: [],
    messages: {
      truthy:
        "{{subject}} returns something that an `if` always takes for true. With {{values}}, {{evidence}}. Return true or false on every path.",
      number:
        "{{subject}} returns a number, which an `if` takes for true unless it is 0. With {{values}}, {{evidence}}. Return true or false on every path.",
    },
  },
  check({ project, sourceFile, report }) {
    for (const fault of equalitiesBreaking(project, sourceFile, "boolean"))
      report({ ...reportOf(fault), messageId: fault.counterexample.kind });
  },
});
