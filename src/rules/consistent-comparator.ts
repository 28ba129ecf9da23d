import type ts from "typescript";
import { isTestCode } from "../conventions/test-code.js";
import { comparatorOf, comparatorsIn } from "../model/relations/comparators.js";
import { callbacksOf, sortingsIn } from "../model/relations/sortings.js";
import { createRule } from "../utils/create-rule.js";
import { isFunctionWithBody } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { ANSWERS_YES_OR_NO, type Description } from "./consistent-comparator/description.js";
import { isDeclaredPredicate } from "./consistent-comparator/evident-faults.js";
import { isMisused, judge, needsOrder } from "./consistent-comparator/judgement.js";
import { MESSAGES, SUGGESTIONS, type MessageId } from "./consistent-comparator/messages.js";

export default createRule<[{ ties?: boolean; nan?: boolean }], MessageId, keyof typeof SUGGESTIONS>({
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
    messages: MESSAGES,
    suggestions: SUGGESTIONS,
  },
  check({ project, sourceFile, each, report }, [{ ties = false, nan = false }]) {
    function reportOn(node: ts.Node, name: string | undefined, { messageId, data, suggest, doubt }: Description): void {
      const inTest = isTestCode(project.program, node)
        ? { unless: "the test does not depend on the order" }
        : undefined;
      report({
        node,
        // An editor would underline the whole body of an inline callback.
        end: isFunctionWithBody(node) ? node.body.pos : node.end,
        messageId,
        data: { subject: name ? `\`${name}\`` : "This comparator", ...data },
        suggest,
        doubt: doubt ?? inTest,
      });
    }

    each(comparatorsIn(project, sourceFile), (comparator) => {
      const description = judge(project, comparator, { ties, nan });
      if (description && !isMisused(project, comparator, description))
        reportOn(comparator.nameNode, comparator.isNamed ? comparator.label : undefined, description);
    });

    each(sortingsIn(project, sourceFile), (sorting) => {
      const { callback } = sorting;
      if (isFunctionWithBody(callback)) return;
      const reportMisuse = (name: string, behaviour: string | undefined, doubt?: Description["doubt"]): void => {
        if (needsOrder(project, sorting))
          reportOn(callback, name, { messageId: "noComparator", data: { behaviour }, doubt });
      };
      const comparators = callbacksOf(project, sorting).flatMap((node) => comparatorOf(project, node) ?? []);
      if (comparators.length === 0 && isDeclaredPredicate(project, callback))
        reportMisuse(excerpt(callback.getText()), ANSWERS_YES_OR_NO);
      for (const comparator of comparators) {
        const description = judge(project, comparator, { ties, nan });
        if (description && isMisused(project, comparator, description))
          reportMisuse(comparator.label, description.behaviour, description.doubt);
      }
    });
  },
});
