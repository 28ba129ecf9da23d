import { relationsIn } from "../model/relations/relations.js";
import { stampedFieldOf } from "./consistent-hash/stamped-fields.js";
import { memberLabel } from "../analysis/classes/members.js";
import { hashesBreakingTheirLaws, informalHashesThatDiffer } from "../laws/hash-findings.js";
import { show } from "../laws/wording.js";
import { createRule } from "../utils/create-rule.js";
import { excerpt } from "../utils/text.js";
import { hiddenHashesIn } from "./consistent-hash/hidden-hashes.js";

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
      throws:
        "`{{name}}` throws for a value that the equality accepts. With {{values}}, {{evidence}}. Hash an absent field as a constant.",
      absent:
        "`{{name}}` reads `{{method}}`, which these objects never have. With {{values}}, {{evidence}}. Read a field that they have.",
      stamped:
        "`{{name}}` reads `{{field}}`, which is new in each instance and which the equality ignores, so equal values have different hashes. Leave `{{field}}` out of the hash.",
      hidden:
        "This field hides the method `{{name}}`, so calling the method throws a TypeError. Give the field another name.",
    },
  },
  check({ project, sourceFile, each, report }) {
    const hidden = hiddenHashesIn(project, sourceFile);
    for (const { method, field } of hidden)
      report({ node: field, messageId: "hidden", data: { name: memberLabel(method) } });

    const faults = [...hashesBreakingTheirLaws(project, sourceFile), ...informalHashesThatDiffer(project, sourceFile)];
    for (const { relation, counterexample, doubt } of faults) {
      if (hidden.some(({ method }) => method.fn === relation.fn)) continue;
      report({
        node: relation.nameNode,
        messageId: counterexample.kind,
        data: {
          name: relation.label,
          method: excerpt(counterexample.member ?? ""),
          equal: counterexample.evidence[0]?.call,
          ...show(counterexample),
        },
        doubt: doubt ?? relation.doubt,
      });
    }

    each(relationsIn(project, sourceFile), (hash) => {
      const field = stampedFieldOf(project, hash);
      if (!field || faults.some(({ relation }) => relation === hash)) return;
      const data = { name: hash.label, field: excerpt(field.name) };
      report({ node: field.via, messageId: "stamped", data, doubt: hash.doubt });
    });
  },
});
