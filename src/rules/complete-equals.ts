import type { TSESTree } from "@typescript-eslint/utils";
import { equalitiesBreaking, findUnseenState } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { createRule } from "../utils/create-rule.js";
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
      subclass:
        "`{{subclass}}` adds `{{field}}`, which the inherited `{{name}}` cannot see. With {{values}}, {{evidence}}. Compare it too, or hold the base value in a field.",
    },
  },
  create: (context, { project, sourceFile, services, locOf }) => ({
    Program() {
      for (const { relation, counterexample } of equalitiesBreaking(project, sourceFile, "complete")) {
        context.report({
          loc: locOf(relation.nameNode),
          messageId: counterexample.kind,
          data: { name: relation.label, field: excerpt(counterexample.field ?? ""), ...show(counterexample) },
        });
      }
    },
    "ClassDeclaration[superClass][id]"(node: TSESTree.ClassDeclarationWithName) {
      const fault = findUnseenState(project, services.esTreeNodeToTSNodeMap.get(node));
      if (!fault) return;
      const { relation, counterexample } = fault;
      const { values, evidence } = show(counterexample);
      context.report({
        node: node.id,
        messageId: "subclass",
        data: {
          name: relation.label,
          subclass: excerpt(node.id.name),
          field: excerpt(counterexample.field ?? ""),
          values,
          evidence,
        },
      });
    },
  }),
});
