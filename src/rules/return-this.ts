import { isMethod, memberLabel, membersIn, type Method } from "../analysis/classes/members.js";
import { declaredNameOf } from "../analysis/classes/owners.js";
import type { Evidence } from "../model/chaining/evidence.js";
import { hasOwnThis } from "../model/chaining/results.js";
import { returnThis, returnThisInstead } from "../model/chaining/return-fixes.js";
import { statedResultOf } from "../model/chaining/stated-results.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type RuleContext } from "../utils/findings.js";
import { withoutParentheses } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { findLeakedChange, findNeedlessCopy } from "./return-this/copies.js";
import { findSilentExits } from "./return-this/silent-exits.js";
import { findWrongResult } from "./return-this/wrong-results.js";

const WRONG_RESULTS = { argument: "its argument", copy: "another object", field: "the changed value" };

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
      returnsOther:
        "`{{method}}` changes its receiver and returns {{what}}, `{{result}}`, but {{reason}}. Return `this`.",
      returnsCopy:
        "`{{method}}` returns a copy and leaves its receiver as it was, but {{reason}}. " +
        "Change `this` and return it, or name and document the method as one that copies.",
      changesOriginal:
        "`{{method}}` is the copying form of `{{twin}}`, but `{{change}}` changes its {{input}}. Make the change on a copy.",
    },
    suggestions: {
      returnThis: "Return `this` on every path.",
      returnThisInstead: "Return `this` instead.",
    },
  },
  check({ project, sourceFile, locationOf, each, report }) {
    function check(method: Method): void {
      const node = method.nameNode;
      const label = { method: memberLabel(method) };
      const because = (evidence: Evidence | undefined) => ({ ...label, reason: reasonFor(evidence, locationOf) });

      const copy = findNeedlessCopy(project, method);
      if (copy) return report({ node, messageId: "returnsCopy", data: because(copy) });

      const leak = findLeakedChange(project, method);
      if (leak) {
        const [twin, change] = [leak.twin.name, leak.node.getText()].map((text) => excerpt(text));
        const input = leak.isToReceiver ? "receiver" : "argument";
        return report({ node, messageId: "changesOriginal", data: { ...label, twin, change, input } });
      }

      const wrong = findWrongResult(project, method);
      if (wrong) {
        const result = excerpt(withoutParentheses(wrong.node).getText());
        const data = { ...because(wrong.evidence), what: WRONG_RESULTS[wrong.kind], result };
        const edits = statedResultOf(method) === "other" ? undefined : returnThisInstead(project, wrong.node);
        const suggest = suggestion("returnThisInstead", edits);
        return report({ node, messageId: "returnsOther", data, suggest, doubt: wrong.doubt });
      }

      const silent = findSilentExits(project, method);
      if (!silent) return;
      const { evidence, bareReturn, emptyCalls, reachesEnd, doubt } = silent;
      const [emptyCall] = emptyCalls;
      const isConvention = evidence.kind === "inPlaceName" || evidence.kind === "sibling";
      const data = {
        ...because(evidence),
        where: bareReturn
          ? `on ${locationOf(bareReturn)}`
          : emptyCall
            ? `from \`${excerpt(emptyCall.getText())}\`, which has no result`
            : "when it reaches its end",
        advice: isConvention ? "Return `this`, or declare the result `void`." : "Return `this` there.",
      };
      const replacements = emptyCalls.map((call) => returnThisInstead(project, call));
      const isFixable = hasOwnThis(method) && replacements.every((edits) => edits !== undefined);
      const edits = isFixable ? [...returnThis(method, reachesEnd), ...replacements.flat()] : undefined;
      report({ node, messageId: "returnsNothing", data, suggest: suggestion("returnThis", edits), doubt });
    }

    const methods = [...membersIn(project, sourceFile).values()].flat().filter(isMethod);
    each(
      methods.filter(({ fn }) => !fn.asteriskToken),
      check,
    );
  },
});

function reasonFor(evidence: Evidence | undefined, locationOf: RuleContext<string>["locationOf"]): string {
  switch (evidence?.kind) {
    case undefined:
      return "it is an operator on its own class";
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
    case "twin":
      return `\`${excerpt(evidence.sibling.name)}\` beside it is the form that copies`;
  }
}
