import { canReachEnd } from "../analysis/completion.js";
import { doubtAboutFieldTest } from "../laws/equality-doubts.js";
import { equalitiesBreaking } from "../laws/equality-findings.js";
import { reportOf, subjectOf } from "../laws/equality-wording.js";
import { fieldsComparedByIdentity } from "../model/identity/content-tests.js";
import { claimOf, equalitiesIn } from "../model/relations/equalities.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { finalFalseOf } from "./reflexive-equals/final-false.js";

type MessageId = "never" | "itself" | "twin" | "finalFalse" | "noResult" | "lackedField" | "byIdentity";

const EVIDENCE = "With {{values}}, {{evidence}}.";

export default createRule<[{ nan?: boolean }], MessageId, "compareContents">({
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
      never: `{{subject}} is false even when nothing differs, so equal values always count as changed. ${EVIDENCE} Return true where the two sides match.`,
      itself: `{{subject}} calls a value unequal to itself. ${EVIDENCE} Make it true for this case.`,
      twin: `{{subject}} calls two values with the same contents unequal. ${EVIDENCE} Make it true for this case.`,
      finalFalse: `{{subject}} returns false on {{place}} even when every test before it has passed. ${EVIDENCE} Return true there.`,
      noResult: `{{subject}} returns nothing when every test has passed, which counts as false. ${EVIDENCE} Return the answer on every path.`,
      lackedField: `{{subject}} reads \`{{field}}\`, which its class never has. ${EVIDENCE} Read the field that the class sets.`,
      byIdentity:
        "{{subject}} compares `{{field}}` by identity with `{{operator}}`, so two values with the same contents there are unequal. {{advice}}.",
    },
    suggestions: { compareContents: "Write `{{code}}`." },
  },
  check({ project, sourceFile, each, report, locationOf }, [{ nan }]) {
    each(equalitiesBreaking(project, sourceFile, "reflexive", nan), (fault) => {
      const { kind, member, evidence } = fault.counterexample;
      const isUnanswered = evidence[0]?.result === String(undefined) && canReachEnd(project.checker, fault.relation.fn);
      const finalFalse = isUnanswered ? undefined : finalFalseOf(project, fault.relation.fn);
      const { data, ...rest } = reportOf(fault);
      report({
        ...rest,
        messageId: isUnanswered ? "noResult" : finalFalse ? "finalFalse" : member ? "lackedField" : kind,
        data: { ...data, place: finalFalse && locationOf(finalFalse) },
      });
    });

    // For a framework that asks whether to update, a new array is a change.
    const promising = equalitiesIn(project, sourceFile).filter((relation) => claimOf(project, relation) !== "update");
    each(promising, (relation) => {
      for (const { node, field, operator, advice, code, edit, doubt } of fieldsComparedByIdentity(project, relation)) {
        report({
          node,
          messageId: "byIdentity",
          data: { subject: subjectOf(relation), field, operator, advice },
          suggest: suggestion("compareContents", edit, { code }),
          doubt: doubt ?? doubtAboutFieldTest(project, relation),
        });
      }
    });
  },
});
