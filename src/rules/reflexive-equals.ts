import { equalitiesBreaking } from "../laws/equality-findings.js";
import { reportOf } from "../laws/equality-wording.js";
import { createRule } from "../utils/create-rule.js";
import { finalFalseOf } from "./reflexive-equals/final-false.js";

const EVIDENCE = "With {{values}}, {{evidence}}.";

export default createRule<[{ nan?: boolean }], "never" | "itself" | "twin" | "finalFalse">({
  name: "reflexive-equals",
  meta: {
    type: "problem",
    docs: {
      description: "Require a value to equal itself and a twin that is built in the same way",
      recommended: "error",
    },
    schema: [
      {
        type: "object",
        properties: {
          nan: { type: "boolean", description: "Also try NaN and invalid dates where the code never mentions them." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ nan: false }],
    messages: {
      never: `{{subject}} is false even when nothing has changed, so no update is ever skipped. ${EVIDENCE} Return true where the two sides match.`,
      itself: `{{subject}} calls a value unequal to itself. ${EVIDENCE} Make it true for this case.`,
      twin: `{{subject}} calls two values with the same contents unequal. ${EVIDENCE} Make it true for this case.`,
      finalFalse: `{{subject}} returns false on {{place}} even when every test before it has passed. ${EVIDENCE} Return true there.`,
    },
  },
  check({ project, sourceFile, each, report, locationOf }, [{ nan }]) {
    each(equalitiesBreaking(project, sourceFile, "reflexive", nan), (fault) => {
      const finalFalse = finalFalseOf(project, fault.relation.fn);
      const { data, ...rest } = reportOf(fault);
      report({
        ...rest,
        messageId: finalFalse ? "finalFalse" : fault.counterexample.kind,
        data: { ...data, place: finalFalse && locationOf(finalFalse) },
      });
    });
  },
});
