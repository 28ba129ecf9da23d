import { equalitiesBreaking } from "../laws/equality-findings.js";
import { reportOf } from "../laws/equality-wording.js";
import { createRule } from "../utils/create-rule.js";

const EVIDENCE = "With {{values}}, {{evidence}}.";

export default createRule({
  name: "guarded-equals",
  meta: {
    type: "problem",
    docs: {
      description: "Require an equality to handle every argument that its signature admits",
      recommended: "error",
    },
    schema: [],
    messages: {
      throws: `{{subject}} throws on an argument that its signature admits. ${EVIDENCE} Check the argument first and return false.`,
      accepts: `{{subject}} is true for an argument that is no instance of its class. ${EVIDENCE} Return false for it.`,
      lookAlike: `{{subject}} never checks the class of its argument, so it accepts an object of another type. ${EVIDENCE} Test it with \`instanceof\` first.`,
      absentField: `{{subject}} throws on a value that has no \`{{field}}\`. ${EVIDENCE} Handle its absence on both sides.`,
      endless: `{{subject}} never returns. ${EVIDENCE} Make each step move on to a smaller part.`,
      alwaysThrows: `{{subject}} cannot answer for two equal values. ${EVIDENCE} Mend the call or the read that fails.`,
    },
  },
  check({ project, sourceFile, report }) {
    for (const fault of equalitiesBreaking(project, sourceFile, "total"))
      report({ ...reportOf(fault), messageId: fault.counterexample.kind });
  },
});
