import { equalitiesBreaking } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { createRule } from "../utils/create-rule.js";

export default createRule({
  name: "guarded-equals",
  meta: {
    type: "problem",
    docs: {
      description: "Require an equality to handle every argument that its signature admits",
      recommended: "error",
    },
    schema: [],
    messages: {
      throws:
        "`{{name}}` throws on an argument that its signature admits. With {{values}}, {{evidence}}. Check the argument first and return false.",
      lookAlike:
        "`{{name}}` casts its argument without a check, so it accepts an object of another type. With {{values}}, {{evidence}}. Test it with `instanceof` first.",
    },
  },
  check({ project, sourceFile, report }) {
    for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "total")) {
      report({
        node: relation.nameNode,
        messageId: counterexample.kind,
        data: { name: relation.label, ...show(counterexample) },
      });
    }
  },
});
