import type { Counterexample } from "../evaluator/search/counterexample.js";
import { comparatorsBreakingOrder, comparatorsWithOneSign } from "../laws/comparator-findings.js";
import type { OrderFault } from "../laws/order.js";
import { show } from "../laws/wording.js";
import type { Comparator } from "../model/relations/comparators.js";
import { createRule } from "../utils/create-rule.js";
import { isFunctionWithBody } from "../utils/syntax.js";

type MessageId = OrderFault | "boolean" | "oneSign";

const SHOWN = "With {{values}}, {{evidence}}.";

export default createRule<[{ ties?: boolean; nan?: boolean }], MessageId>({
  name: "consistent-comparator",
  meta: {
    type: "problem",
    docs: {
      description: "Require a comparator to define an order",
      recommended: "error",
      strictOptions: [{ ties: true }],
    },
    schema: [
      {
        type: "object",
        properties: {
          ties: {
            type: "boolean",
            description: "Also report a sort callback that does not give 0 for interchangeable items.",
          },
          nan: { type: "boolean", description: "Also try NaN and invalid dates where the code never mentions them." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ ties: false, nan: false }],
    messages: {
      bothWays: `{{subject}} gives the same sign in both directions, so the order depends on the input and the engine. ${SHOWN} Handle the case where this holds for both.`,
      oneSided: `{{subject}} sees a difference in one direction and a tie in the other, so the order depends on the engine. ${SHOWN} Return opposite signs.`,
      cycle: `{{subject}} puts three values in a circle, so no order satisfies it. ${SHOWN} Compare every pair by the same keys.`,
      brokenTie: `{{subject}} lets one value tie with two that differ, so these can stay out of order. ${SHOWN} Give such values a place of their own, and compare exactly.`,
      boolean: `{{subject}} returns a boolean, which is never negative, so the order depends on the engine. ${SHOWN} Return a negative number, zero or a positive number.`,
      noNumber: `{{subject}} returns no usable number, which a sort takes for a tie. ${SHOWN} Return a number on every path.`,
      oneSign:
        "{{subject}} can only return {{results}}, so a sort never gets opposite signs from it. Return a negative number, zero or a positive number.",
      random:
        "{{subject}} answers at random, so it is no order, and a shuffle made with it is biased. Use a Fisher–Yates shuffle, or sort by a random key drawn once for each item.",
    },
  },
  check({ project, sourceFile, report }, [{ ties = false, nan = false }]) {
    function reportOn({ node, nameNode, label, isNamed }: Comparator, messageId: MessageId, data: object): void {
      // An editor would underline the whole body of an inline callback.
      const end = !isNamed && isFunctionWithBody(node) ? node.body.pos : nameNode.end;
      const subject = isNamed ? `\`${label}\`` : "This comparator";
      report({ node: nameNode, end, messageId, data: { subject, ...data } });
    }

    for (const { comparator, counterexample } of comparatorsBreakingOrder(project, sourceFile, { ties, nan })) {
      const isOneClause = counterexample.kind === "bothWays" || counterexample.kind === "cycle";
      reportOn(comparator, messageIdOf(counterexample), show(counterexample, isOneClause ? "and" : "but"));
    }
    for (const { comparator, results } of comparatorsWithOneSign(project, sourceFile, { ties, nan }))
      reportOn(comparator, "oneSign", { results });
  },
});

/** A result of the wrong kind is the cause, and the broken law only its effect. */
function messageIdOf({ kind, evidence }: Counterexample<OrderFault>): MessageId {
  if (evidence.some(({ result }) => /^(true|false)$/.test(result)) && kind !== "random") return "boolean";
  return evidence.some(({ result }) => /^(undefined|null|NaN)$/.test(result)) ? "noNumber" : kind;
}
