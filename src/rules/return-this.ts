import { findInPlaceEvidence, type Evidence } from "./return-this/chaining.js";
import { returnThis } from "./return-this/return-fixes.js";
import { findSilentExit } from "./return-this/silent-exits.js";
import { isMethod, memberLabel, membersIn, type Method } from "../analysis/classes/members.js";
import { declaredNameOf } from "../analysis/classes/owners.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type RuleContext } from "../utils/findings.js";
import { excerpt } from "../utils/text.js";

export default createRule({
  name: "return-this",
  meta: {
    type: "problem",
    docs: {
      description: "Require in-place operators and chainable mutators to return their receiver",
      recommended: "error",
    },
    schema: [],
    messages: {
      returnsNothing: "`{{method}}` returns nothing {{where}}, but {{reason}}. {{advice}}",
      returnsCopy:
        "`{{method}}` returns a copy and leaves its receiver as it was, but {{reason}}. " +
        "Change `this` and return it, or name and document the method as one that copies.",
    },
    suggestions: {
      returnThis: "Return `this` on every path.",
    },
  },
  check({ project, sourceFile, locationOf, report }) {
    function check(method: Method): void {
      const wording = (evidence: Evidence): Record<string, string> => ({
        method: memberLabel(method),
        reason: reasonFor(evidence, locationOf),
      });
      const inPlace = findInPlaceEvidence(project, method);
      if (inPlace) return report({ node: method.nameNode, messageId: "returnsCopy", data: wording(inPlace) });

      const silent = findSilentExit(project, method);
      if (!silent) return;

      const { evidence, exit, reachesEnd, isFixable } = silent;
      const isConvention = evidence.kind === "inPlaceName" || evidence.kind === "sibling";
      const data = {
        ...wording(evidence),
        where: exit ? `on ${locationOf(exit)}` : "when it reaches its end",
        advice: isConvention ? "Return `this`, or declare the result `void`." : "Return `this` there.",
      };
      const suggest = suggestion("returnThis", isFixable ? [...returnThis(method, reachesEnd)] : undefined);
      report({ node: method.nameNode, messageId: "returnsNothing", data, suggest });
    }

    const methods = [...membersIn(project, sourceFile).values()].flat().filter(isMethod);
    for (const method of methods) if (!method.fn.asteriskToken) check(method);
  },
});

function reasonFor(evidence: Evidence, locationOf: RuleContext<string>["locationOf"]): string {
  switch (evidence.kind) {
    case "stated":
      return "it is declared or documented to return its receiver";
    case "otherPaths":
      return "it returns its receiver on other paths";
    case "callback":
      return "its `forEach` callback returns `this`, which is lost";
    case "inPlaceName":
      return "its name says that it is an in-place operator";
    case "inherited":
      return `the same method of \`${excerpt(declaredNameOf(evidence.from) ?? "its base")}\` returns \`this\``;
    case "caller":
      return `the call at ${locationOf(evidence.call)} uses its result`;
    case "sibling":
      return `\`${excerpt(evidence.sibling.name)}\` beside it changes and returns \`this\``;
  }
}
