import { equalitiesBreaking } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { createRule } from "../utils/create-rule.js";

const FAULT = "`{{name}}` is not transitive. With {{values}}, {{evidence}}.";

export default createRule({
  name: "transitive-equals",
  meta: {
    type: "problem",
    docs: { description: "Require values that equal the same value to equal each other", recommended: "error" },
    schema: [],
    messages: {
      withinType: `${FAULT} Compare exact or normalised values, or name it as a looser test, such as \`closeTo\` or \`matches\`.`,
      acrossTypes: `${FAULT} Compare the same fields whatever the other's class, or require the same class.`,
    },
  },
  check({ project, sourceFile, report }) {
    for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "transitive")) {
      const isAcrossTypes = new Set(counterexample.operands.flatMap(({ owner }) => owner ?? [])).size > 1;
      report({
        node: relation.nameNode,
        messageId: isAcrossTypes ? "acrossTypes" : "withinType",
        data: { name: relation.label, ...show(counterexample) },
      });
    }
  },
});
