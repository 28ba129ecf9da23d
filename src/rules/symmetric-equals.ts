import { equalitiesBreaking } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { missingLengthCheck } from "./symmetric-equals/length-check.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { insertion } from "../utils/code-templates.js";

const FAULT = "`{{name}}` is not symmetric. With {{values}}, {{evidence}}.";

export default createRule({
  name: "symmetric-equals",
  meta: {
    type: "problem",
    docs: { description: "Require an equality to give the same answer in both directions", recommended: "error" },
    schema: [],
    messages: {
      withinType: `${FAULT} Apply the same test to both sides.`,
      acrossTypes: `${FAULT} Make both classes accept each other, or neither, for example by comparing constructors.`,
      lengths: `${FAULT} Compare the lengths too.`,
    },
    suggestions: {
      addLengthCheck: "Require `{{check}}`.",
    },
  },
  check({ project, sourceFile, report }) {
    for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "symmetric")) {
      const [a, b] = counterexample.operands;
      const isAcrossTypes = a?.owner !== b?.owner && a?.owner !== undefined && b?.owner !== undefined;
      const fix = isAcrossTypes ? undefined : missingLengthCheck(relation);
      report({
        node: relation.nameNode,
        messageId: isAcrossTypes ? "acrossTypes" : fix ? "lengths" : "withinType",
        data: { name: relation.label, ...show(counterexample) },
        suggest: fix && suggestion("addLengthCheck", insertion(fix.at, fix.text), { check: fix.check }),
      });
    }
  },
});
