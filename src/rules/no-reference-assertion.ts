import ts from "typescript";
import { keyTypeOf } from "../model/identity/collections.js";
import { namesConstant } from "../model/identity/constants.js";
import { orderingThatDecides } from "../model/identity/in-place-sorts.js";
import { admitsObjects, isUntyped, mayBeObject, valueHeldBy } from "../model/identity/operands.js";
import { uncalledMethodsIn } from "../model/identity/uncalled-methods.js";
import { equalityTemplateFor, withType } from "../model/values/value-fixes.js";
import type { Comparable } from "../model/values/value-types.js";
import { fixWith, insertion, replacement, type Fix } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Doubt } from "../utils/findings.js";
import { excerpt } from "../utils/text.js";
import { assertionsIn, type Assertion } from "./no-reference-assertion/assertions.js";
import {
  checksCopy,
  comparesWithItself,
  expectsUnrelatedObject,
  objectMadeForTest,
} from "./no-reference-assertion/expectations.js";
import { showsStructure } from "./no-reference-assertion/structure.js";

type MessageId =
  "cannotPass" | "cannotFail" | "failsForEqual" | "passesForEqual" | "sortedInPlace" | "withItself" | "uncalled";
type SuggestionId = "useMatcher" | "useEquality" | "callMethods";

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
        "This cannot fail: `{{method}}` reorders `{{array}}` itself, so both sides are in the same order. Compare `{{array}}` as it is with a copy, `[...{{array}}].{{method}}(…)`.",
      withItself: "This cannot fail: it compares `{{value}}` with itself. Give the value that is expected.",
      uncalled: "`{{method}}` is not called, so `{{matcher}}` compares the method itself and not its result. Call it.",
    },
    suggestions: {
      useMatcher: "Compare by structure with `{{structural}}`.",
      useEquality: "Assert on `{{code}}`.",
      callMethods: "Call the method.",
    },
  },
  check({ project, sourceFile, each, report }) {
    const { checker } = project;
    const assertions = assertionsIn(project, sourceFile);

    /** Faults that make any matcher decide nothing. */
    function checkOperands(assertion: Assertion): boolean {
      const { call, actual, expected, matcher: node, isNegated, lists, structural } = assertion;
      if (lists) return false;
      const uncalled = uncalledMethodsIn(project, actual, expected);
      // An untyped `sort` may be the code under test, and be meant to return its receiver.
      const ordering =
        isNegated || (structural && isUntyped(project, actual))
          ? undefined
          : orderingThatDecides(project, call, actual, expected);
      if (uncalled[0]) {
        const suggest = suggestion(
          "callMethods",
          uncalled.map(({ end }) => insertion(end, "()")),
        );
        report({
          node,
          messageId: "uncalled",
          data: { method: excerpt(uncalled[0].name.text), matcher: node.text },
          suggest,
        });
      } else if (ordering) {
        report({
          node,
          messageId: "sortedInPlace",
          data: { method: ordering.method, array: excerpt(ordering.receiver.getText()) },
        });
      } else if (!isNegated && comparesWithItself(project, assertion)) {
        report({ node, messageId: "withItself", data: { value: excerpt(actual.getText()) } });
      } else return false;
      return true;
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

    each(assertions, (assertion) => {
      if (!checkOperands(assertion) && assertion.structural) checkIdentity(assertion, assertion.structural);
    });
  },
});

/** A project's own objects are often tested for being shared or copied. */
function doubtAbout({ library }: Comparable): Doubt | undefined {
  return library && !library.tracked ? undefined : { unless: "the test is about which object it gets" };
}
