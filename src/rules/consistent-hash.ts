import { hashesBreakingTheirLaws } from "../laws/hash-findings.js";
import { show } from "../laws/wording.js";
import { createRule } from "../utils/create-rule.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "consistent-hash",
  meta: {
    type: "problem",
    docs: { description: "Require equal values to have the same hash", recommended: "error" },
    schema: [],
    messages: {
      differs:
        "`{{name}}` differs for equal values. With {{values}}, {{equal}} is true but their hashes differ. Hash only what the equality compares, normalised in the same way.",
      stale:
        "`{{name}}` keeps its old result after `{{method}}`. With {{values}}, {{equal}} is true but their hashes differ. Clear the cached hash in `{{method}}`.",
      random:
        "`{{name}}` depends on chance or the clock, so one value has many hashes. Compute it from the fields that the equality compares.",
      noNumber:
        "`{{name}}` does not return a usable number. With {{values}}, {{evidence}}. Return an integer on every path.",
    },
  },
  check({ project, sourceFile, report }) {
    for (const { relation, counterexample } of hashesBreakingTheirLaws(project, sourceFile)) {
      report({
        node: relation.nameNode,
        messageId: counterexample.kind,
        data: {
          name: relation.label,
          method: excerpt(counterexample.member ?? ""),
          equal: counterexample.evidence[0]?.call,
          ...show(counterexample),
        },
      });
    }
  },
});
