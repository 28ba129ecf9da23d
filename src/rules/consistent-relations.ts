import { contradictionsIn } from "../laws/relation-findings.js";
import { show } from "../laws/wording.js";
import { ORDERING_OPERATORS } from "../conventions/relation-names.js";
import { missingOperators, relationSetsIn } from "../model/relations/sets.js";
import { createRule } from "../utils/create-rule.js";
import { doubtAbout } from "./consistent-relations/doubts.js";

const SHOWN = "With {{values}}, {{evidence}}.";

export default createRule<[{ total?: boolean }], "twins" | "contradiction" | "itself" | "unequalTie" | "halfSet">({
  name: "consistent-relations",
  meta: {
    type: "problem",
    docs: {
      description: "Require the equality and ordering methods of a type to agree",
      recommended: "error",
      strictOptions: [{ total: true }],
    },
    schema: [
      {
        type: "object",
        properties: {
          total: { type: "boolean", description: "Require a total order with a full set of ordering methods." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ total: false }],
    messages: {
      twins: `\`{{name}}\` is wrong for equal values. ${SHOWN} Check whether it should include the case of equality.`,
      itself: `\`{{name}}\` contradicts itself. ${SHOWN} Derive it from one three-way comparison.`,
      contradiction: `\`{{name}}\` contradicts \`{{reference}}\`. ${SHOWN} Derive one from the other.`,
      unequalTie: `\`{{name}}\` ties values that \`{{reference}}\` tells apart. ${SHOWN} Break the tie with the remaining fields.`,
      halfSet: "`{{name}}` is part of half a set of ordering methods: there is none for {{missing}}. Add the rest.",
    },
  },
  check({ project, sourceFile, each, report }, [{ total }]) {
    each(relationSetsIn(project, sourceFile), (set) => {
      for (const contradiction of contradictionsIn(project, set)) {
        const { relation, reference, counterexample } = contradiction;
        const { kind } = counterexample;
        if (kind === "unequalTie" && !total) continue;
        report({
          node: relation.nameNode,
          messageId: kind === "contradiction" && relation === reference ? "itself" : kind,
          data: { name: relation.label, reference: reference.label, ...show(counterexample, "and") },
          doubt: doubtAbout(project, contradiction, set.relations.length === 1),
        });
      }
      const first = set.own.find(({ kind, form }) => kind in ORDERING_OPERATORS && form === "member");
      const missing =
        total &&
        missingOperators(set)
          .map((operator) => `\`${operator}\``)
          .join(", ");
      if (first && missing)
        report({ node: first.nameNode, messageId: "halfSet", data: { name: first.label, missing } });
    });
  },
});
