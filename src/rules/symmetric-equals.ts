import { equalitiesBreaking } from "../laws/equality-findings.js";
import { reportOf } from "../laws/equality-wording.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { missingLengthCheck } from "./symmetric-equals/length-check.js";

const FAULT = "{{subject}} is not symmetric. With {{values}}, {{evidence}}.";

export default createRule({
  name: "symmetric-equals",
  meta: {
    type: "problem",
    docs: { description: "Require an equality to give the same answer in both directions", recommended: "error" },
    schema: [],
    messages: {
      withinType: `${FAULT} Apply the same test to both sides.`,
      acrossTypes: `${FAULT} Make both classes accept each other, or neither, for example by comparing constructors.`,
      lengths: `${FAULT} Require \`{{check}}\`.`,
    },
    suggestions: {
      addLengthCheck: "Require `{{check}}`.",
    },
  },
  check({ project, sourceFile, each, report }) {
    each(equalitiesBreaking(project, sourceFile, "symmetric"), (fault) => {
      const isAcrossTypes = new Set(fault.counterexample.operands.flatMap(({ owner }) => owner ?? [])).size > 1;
      const { check, edit } = (isAcrossTypes ? undefined : missingLengthCheck(project, fault.relation)) ?? {};
      const { data, ...rest } = reportOf(fault);
      report({
        ...rest,
        messageId: isAcrossTypes ? "acrossTypes" : edit ? "lengths" : "withinType",
        data: { ...data, check },
        suggest: suggestion("addLengthCheck", edit, { check }),
      });
    });
  },
});
