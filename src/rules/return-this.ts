import { findInPlaceEvidence, type Evidence } from "../model/chaining/chaining.js";
import { returnThis } from "../model/chaining/return-repairs.js";
import { findSilentExit } from "../model/chaining/silent-exits.js";
import { isMethod, memberLabel, membersIn, type Method } from "../model/members.js";
import { declaredNameOf } from "../model/owners.js";
import { createRule, suggestion } from "../utils/create-rule.js";
import { excerpt } from "../utils/text.js";
import type { TypedFile } from "../utils/typed-file.js";

export default createRule({
  name: "return-this",
  meta: {
    type: "problem",
    docs: {
      description: "Require in-place operators and chainable mutators to return their receiver",
      recommended: "error",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      returnsNothing: "`{{method}}` returns nothing {{where}}, but {{reason}}. {{advice}}",
      returnsCopy:
        "`{{method}}` returns a copy and leaves its receiver as it was, but {{reason}}. " +
        "Change `this` and return it, or name and document the method as one that copies.",
      // eslint-disable-next-line eslint-plugin/no-unused-message-ids -- It is passed to `suggestion`.
      returnThis: "Return `this` on every path.",
    },
  },
  create(context, { project, sourceFile, locOf, placeOf }) {
    function check(method: Method): void {
      const wording = (evidence: Evidence): Record<string, string> => ({
        method: memberLabel(method),
        reason: reasonFor(evidence, placeOf),
      });
      const inPlace = findInPlaceEvidence(project, method);
      if (inPlace)
        return context.report({ loc: locOf(method.nameNode), messageId: "returnsCopy", data: wording(inPlace) });

      const silent = findSilentExit(project, method);
      if (!silent) return;

      const { evidence, exit, reachesEnd, isRepairable } = silent;
      const isConvention = evidence.kind === "inPlaceName" || evidence.kind === "sibling";
      const data = {
        ...wording(evidence),
        where: exit ? `on ${placeOf(exit)}` : "when it reaches its end",
        advice: isConvention ? "Return `this`, or declare the result `void`." : "Return `this` there.",
      };
      const suggest = suggestion("returnThis", isRepairable ? [...returnThis(method, reachesEnd)] : undefined);
      context.report({ loc: locOf(method.nameNode), messageId: "returnsNothing", data, suggest });
    }

    return {
      Program() {
        const methods = [...membersIn(project, sourceFile).values()].flat().filter(isMethod);
        for (const method of methods) if (!method.fn.asteriskToken) check(method);
      },
    };
  },
});

function reasonFor(evidence: Evidence, placeOf: TypedFile["placeOf"]): string {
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
      return `the call at ${placeOf(evidence.call)} uses its result`;
    case "sibling":
      return `\`${excerpt(evidence.sibling.name)}\` beside it changes and returns \`this\``;
  }
}
