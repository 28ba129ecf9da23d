import ts from "typescript";
import { keyTypeOf } from "../model/identity/collections.js";
import { namesConstant } from "../model/identity/constants.js";
import { admitsObjects, mayBeObject, valueHeldBy } from "../model/identity/operands.js";
import { equalityTemplateFor, withType } from "../model/values/value-fixes.js";
import type { Comparable } from "../model/values/value-types.js";
import { fixWith, replacement, type Fix } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Doubt } from "../utils/findings.js";
import { excerpt } from "../utils/text.js";
import { assertionsIn, type Assertion } from "./no-reference-assertion/assertions.js";
import { checksCopy, expectsUnrelatedObject, objectMadeForTest } from "./no-reference-assertion/expectations.js";
import { sortThatDecides } from "./no-reference-assertion/sorted-copies.js";
import { showsStructure } from "./no-reference-assertion/structure.js";

type MessageId = "cannotPass" | "cannotFail" | "failsForEqual" | "passesForEqual" | "sortedInPlace";
type SuggestionId = "useMatcher" | "useEquality";

export default createRule<[], MessageId, SuggestionId>({
  name: "no-reference-assertion",
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow assertions that compare value objects by identity, so that they cannot pass or cannot fail",
      recommended: "warn",
    },
    schema: [],
    messages: {
      cannotPass: "This cannot pass: `{{matcher}}` compares by identity, and `{{made}}` is a new object. {{advice}}.",
      cannotFail: "This cannot fail: `{{matcher}}` compares by identity, and `{{made}}` is a new object. {{advice}}.",
      failsForEqual:
        "`{{matcher}}` compares `{{type}}` objects by identity, so this fails for an equal one. {{advice}}.",
      passesForEqual:
        "`{{matcher}}` compares `{{type}}` objects by identity, so this passes for an equal one. {{advice}}.",
      sortedInPlace:
        "This cannot fail: `sort` puts `{{array}}` itself in order, so both sides are sorted. Compare `{{array}}` as it is with a sorted copy, `[...{{array}}].sort(…)`.",
    },
    suggestions: {
      useMatcher: "Compare by structure with `{{structural}}`.",
      useEquality: "Assert on `{{code}}`.",
    },
  },
  check({ project, sourceFile, each, report }) {
    const { checker } = project;
    const assertions = assertionsIn(project, sourceFile);

    function checkOrder(assertion: Assertion): void {
      const sort = assertion.isNegated || assertion.lists ? undefined : sortThatDecides(project, assertion);
      if (sort)
        report({
          node: assertion.matcher,
          messageId: "sortedInPlace",
          data: { array: excerpt(sort.receiver.getText()) },
        });
    }

    function checkIdentity(assertion: Assertion, structural: string): void {
      const { actual, expected, matcher, isNegated, lists } = assertion;
      if (!mayBeObject(actual) || !mayBeObject(expected)) return;
      const found =
        lists === "actual" || lists === "both" ? keyTypeOf(project, actual) : checker.getTypeAtLocation(actual);
      if (!found || !admitsObjects(checker, found)) return;
      const made = objectMadeForTest(project, assertion);
      const value = valueHeldBy(project, made ?? expected)?.value;
      if (!made && !(value && mayMeetCopy(assertion, value))) return;
      if (isNegated && checksCopy(project, assertion, assertions)) return;

      const isVisible = showsStructure(project, checker.getTypeAtLocation(made ?? expected));
      const fix = lists ? undefined : equalityFixFor(assertion, value);
      const byEquality = fix ? `Assert on \`${fix.code}\`` : "Compare the contents";
      // A matcher that was imported by name would need a new import.
      const canRename = isVisible && ts.isPropertyAccessExpression(matcher.parent);
      report({
        node: matcher,
        messageId: made ? (isNegated ? "cannotFail" : "cannotPass") : isNegated ? "passesForEqual" : "failsForEqual",
        data: {
          matcher: matcher.text,
          made: made && excerpt(made.getText()),
          type: value?.name,
          advice: isVisible ? `Use \`${structural}\`` : byEquality,
        },
        suggest: [
          ...suggestion("useMatcher", canRename ? replacement(matcher, structural) : undefined, { structural }),
          // `expect(a.equals(b)).toBe(true)` keeps any `not` as it is.
          ...suggestion("useEquality", fix?.edit && [fix.edit, replacement(expected, "true")], { code: fix?.code }),
        ],
        doubt: made || !value ? undefined : doubtAbout(value),
      });
    }

    /** A wrong positive assertion fails and gets noticed. A wrong negative one passes for ever. */
    function mayMeetCopy(assertion: Assertion, { identity }: Comparable): boolean {
      if (identity === "tracks-change" || namesConstant(project, assertion.expected)) return false;
      return assertion.isNegated || expectsUnrelatedObject(project, assertion);
    }

    function equalityFixFor({ actual, expected }: Assertion, value: Comparable | undefined): Fix | undefined {
      const isTyped = valueHeldBy(project, actual) !== undefined;
      const template =
        isTyped && equalityTemplateFor(project, withType(project, actual), withType(project, expected), { value });
      return template ? fixWith(checker, actual, template, actual, expected) : undefined;
    }

    each(assertions, (assertion) =>
      assertion.structural ? checkIdentity(assertion, assertion.structural) : checkOrder(assertion),
    );
  },
});

/** A project's own objects are often tested for being shared or copied. */
function doubtAbout({ library }: Comparable): Doubt | undefined {
  return library && !library.tracked ? undefined : { unless: "the test is about which object it gets" };
}
