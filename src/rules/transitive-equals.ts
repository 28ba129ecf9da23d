import { equalitiesBreaking } from "../laws/equality-findings.js";
import { reportOf } from "../laws/equality-wording.js";
import { createRule } from "../utils/create-rule.js";

const FAULT = "{{subject}} is not transitive. With {{values}}, {{evidence}}.";

export default createRule({
  name: "transitive-equals",
  meta: {
    type: "problem",
    docs: { description: "Require values that equal the same value to equal each other", recommended: "error" },
    schema: [],
    messages: {
      withinType: `${FAULT} Compare the same things for every pair, or name it as a looser test, such as \`matches\`.`,
      acrossTypes: `${FAULT} Compare the same fields whatever the other's class, or require the same class.`,
      tolerance: `${FAULT} Differences within its tolerance add up. Compare exact or rounded values, or name it as a test of nearness, such as \`closeTo\`.`,
      wildcard: `${FAULT} A missing \`{{field}}\` matches any other. Let it match only another missing one, or name it as a looser test, such as \`matches\`.`,
      zeroDenominator: `${FAULT} Multiplying across makes 0/0 equal to every fraction. Reject a zero denominator where the value is made.`,
    },
  },
  check({ project, sourceFile, report }) {
    for (const fault of equalitiesBreaking(project, sourceFile, "transitive")) {
      const { kind, operands } = fault.counterexample;
      const isAcrossTypes = new Set(operands.flatMap(({ owner }) => owner ?? [])).size > 1;
      const cause = kind === "intransitive" ? "withinType" : kind;
      report({ ...reportOf(fault), messageId: isAcrossTypes ? "acrossTypes" : cause });
    }
  },
});
