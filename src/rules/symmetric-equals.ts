import { equalitiesBreaking } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { missingLengthCheck } from "../model/relations/length-check.js";
import { createRule, suggestion } from "../utils/create-rule.js";
import { insertion } from "../utils/recipes.js";

const FAULT = "`{{name}}` is not symmetric. With {{values}}, {{evidence}}.";

export default createRule({
  name: "symmetric-equals",
  meta: {
    type: "problem",
    docs: { description: "Require an equality to give the same answer in both directions", recommended: "error" },
    hasSuggestions: true,
    schema: [],
    messages: {
      withinType: `${FAULT} Apply the same test to both sides.`,
      acrossTypes: `${FAULT} Make both classes accept each other, or neither, for example by comparing constructors.`,
      lengths: `${FAULT} Compare the lengths too.`,
      addLengthCheck: "Require `{{check}}`.",
    },
  },
  create: (context, { project, sourceFile, locOf }) => ({
    Program() {
      for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "symmetric")) {
        const [a, b] = counterexample.operands;
        const isAcrossTypes = a?.owner !== b?.owner && a?.owner !== undefined && b?.owner !== undefined;
        const repair = isAcrossTypes ? undefined : missingLengthCheck(relation);
        context.report({
          loc: locOf(relation.nameNode),
          messageId: isAcrossTypes ? "acrossTypes" : repair ? "lengths" : "withinType",
          data: { name: relation.label, ...show(counterexample) },
          suggest: repair && suggestion("addLengthCheck", insertion(repair.at, repair.text), { check: repair.check }),
        });
      }
    },
  }),
});
