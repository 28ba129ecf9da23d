import ts from "typescript";
import {
  expectsUnrelatedObject,
  objectMadeForTest,
  showsStructure,
  testsIdentity,
} from "./no-reference-assertion/assertion-verdicts.js";
import { identityAssertionsIn, type Assertion } from "./no-reference-assertion/assertions.js";
import { elementTypeOf } from "../model/identity/native-collections.js";
import { isSentinel } from "../model/identity/sentinels.js";
import { admitsObjects, mayBeObject, valueHeldBy } from "../model/identity/operands.js";
import { adviceFor, equalityTemplateFor, withType } from "../model/values/value-fixes.js";
import type { Comparable } from "../model/values/value-types.js";
import { createRule } from "../utils/create-rule.js";
import { type Suggestion } from "../utils/findings.js";
import { replacement, replaceWithTemplate, type Edit } from "../utils/code-templates.js";
import { excerpt } from "../utils/text.js";

type MessageId = "cannotPass" | "cannotFail" | "failsForEqual" | "passesForEqual";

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
    },
    suggestions: {
      useMatcher: "Compare by structure with `{{structural}}`.",
      useEquality: "Assert on `{{code}}`.",
    },
  },
  check({ project, sourceFile, report }) {
    const { checker } = project;

    function isDoubtful(assertion: Assertion, value: Comparable): boolean {
      if (value.identity === "tracks-change" || isSentinel(project, assertion.expected, value)) return false;
      if (testsIdentity(project, assertion)) return false;
      // A wrong positive assertion fails and gets noticed. A wrong negative one passes for ever.
      return assertion.negated || expectsUnrelatedObject(project, assertion);
    }

    function check(assertion: Assertion): void {
      const { actual, expected, matcher, negated, searches, structural } = assertion;
      if (!mayBeObject(actual) || !mayBeObject(expected)) return;
      const isHaystack = searches && matcher.text !== "oneOf";
      const found = isHaystack ? elementTypeOf(project, actual) : checker.getTypeAtLocation(actual);
      if (!found || !admitsObjects(checker, found)) return;

      const made = objectMadeForTest(project, assertion);
      const type = checker.getTypeAtLocation(made ?? expected);
      const value = valueHeldBy(project, type);
      if (made ? negated && testsIdentity(project, assertion) : !value || !isDoubtful(assertion, value)) return;

      const code = value && adviceFor(value, searches ? "item" : actual, made && searches ? made : expected);
      const isVisible = showsStructure(project, type);
      const suggest: Suggestion<SuggestionId>[] = [];
      // A matcher that was imported by name would need a new import.
      if (isVisible && ts.isPropertyAccessExpression(matcher.parent)) {
        suggest.push({ messageId: "useMatcher", data: { structural }, edits: [replacement(matcher, structural)] });
      }
      const edits = searches ? undefined : assertOnEquality(assertion);
      if (edits) suggest.push({ messageId: "useEquality", data: { code }, edits });

      const fallback = code ? `Assert on \`${code}\`` : "Compare the contents";
      report({
        node: matcher,
        messageId: made ? (negated ? "cannotFail" : "cannotPass") : negated ? "passesForEqual" : "failsForEqual",
        data: {
          matcher: matcher.text,
          made: made && excerpt(made.getText()),
          type: value?.name,
          advice: isVisible ? `Use \`${structural}\`` : fallback,
        },
        suggest,
      });
    }

    /** `expect(a).toBe(b)` becomes `expect(a.equals(b)).toBe(true)`, which keeps any `not` as it is. */
    function assertOnEquality({ actual, expected }: Assertion): Edit[] | undefined {
      const template = equalityTemplateFor(project, withType(project, actual), withType(project, expected));
      const edit = template && replaceWithTemplate(checker, actual, template, actual, expected);
      return edit ? [edit, replacement(expected, "true")] : undefined;
    }

    identityAssertionsIn(project, sourceFile).forEach(check);
  },
});
