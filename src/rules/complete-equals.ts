import ts from "typescript";
import { equalitiesBreaking, findUnseenState } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { equalitiesByHashIn } from "./complete-equals/equality-by-hash.js";
import { createRule } from "../utils/create-rule.js";
import { baseExpressionOf } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "complete-equals",
  meta: {
    type: "problem",
    docs: { description: "Require an equality to see every difference in independent data", recommended: "warn" },
    schema: [],
    messages: {
      field:
        "`{{name}}` leaves out `{{field}}`, although it compares fields like it. With {{values}}, {{evidence}}. Compare `{{field}}` too.",
      elements:
        "`{{name}}` misses a difference in some elements. With {{values}}, {{evidence}}. Make the loop require a match for every element.",
      byHash:
        "`{{name}}` compares only `{{hash}}`, and different values can have the same hash. Compare the fields that it is made from.",
      contents:
        "`{{name}}` compares the size or the keys of `{{field}}`, and never what it holds. With {{values}}, {{evidence}}. Compare the contents too.",
      subclass:
        "`{{subclass}}` adds `{{field}}`, which the inherited `{{name}}` cannot see. With {{values}}, {{evidence}}. Compare it too, or hold the base value in a field.",
    },
  },
  check({ project, sourceFile, syntax, report }) {
    for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "complete")) {
      report({
        node: relation.nameNode,
        messageId: counterexample.kind,
        data: { name: relation.label, field: excerpt(counterexample.member ?? ""), ...show(counterexample) },
      });
    }
    for (const { equality, hash } of equalitiesByHashIn(project, sourceFile))
      report({
        node: equality.nameNode,
        messageId: "byHash",
        data: { name: equality.label, hash: hash.name },
      });
    for (const subclass of syntax.classes.filter(ts.isClassDeclaration)) {
      const { name } = subclass;
      const fault = name && baseExpressionOf(subclass) && findUnseenState(project, subclass);
      if (!fault) continue;
      const { relation, counterexample } = fault;
      const { values, evidence } = show(counterexample);
      report({
        node: name,
        messageId: "subclass",
        data: {
          name: relation.label,
          subclass: excerpt(name.text),
          field: excerpt(counterexample.member ?? ""),
          values,
          evidence,
        },
      });
    }
  },
});
