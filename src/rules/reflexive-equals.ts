import { equalitiesBreaking } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { createRule } from "../utils/create-rule.js";

export default createRule<[{ nan?: boolean }], "itself" | "twin">({
  name: "reflexive-equals",
  meta: {
    type: "problem",
    docs: {
      description: "Require a value to equal itself and a twin built from the same arguments",
      recommended: "error",
    },
    schema: [
      {
        type: "object",
        properties: {
          nan: { type: "boolean", description: "Also try NaN and invalid dates where the code never mentions them." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ nan: false }],
    messages: {
      itself: "`{{name}}` calls a value unequal to itself. With {{values}}, {{evidence}}. Make it true for this case.",
      twin: "`{{name}}` calls two values unequal that are built from the same arguments. With {{values}}, {{evidence}}. Compare the content of each field, not its identity.",
    },
  },
  check({ project, sourceFile, report }, [{ nan }]) {
    for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "reflexive", nan)) {
      report({
        node: relation.nameNode,
        messageId: counterexample.kind,
        data: { name: relation.label, ...show(counterexample) },
      });
    }
  },
});
