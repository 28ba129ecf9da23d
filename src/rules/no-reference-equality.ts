import ts from "typescript";
import { isLiteralThatCompilerRejects } from "../analysis/compiler-checks.js";
import { detectsChange, pointsAtOwnField, tracesArgument } from "./no-reference-equality/change-detection.js";
import { isFastPath, skipsNeedlessWork } from "./no-reference-equality/fast-paths.js";
import { comparesSortedArrays, isFresh } from "../model/identity/fresh-objects.js";
import {
  checksAliasing,
  isAsserted,
  isNamedForIdentity,
  locatesNode,
} from "./no-reference-equality/identity-intent.js";
import { onMembers, type IdentityTest } from "./no-reference-equality/identity-tests.js";
import { picksOutElement, removesInstance, skipsItself } from "./no-reference-equality/list-elements.js";
import { excludesConstant, isSentinel, isSharedByFactory } from "../model/identity/sentinels.js";
import { idAgainstText, mayBothBeObjects, sharedValueType } from "../model/identity/operands.js";
import { isTopType } from "../model/relations/signatures.js";
import { adviceFor, equalityTemplateFor, withType } from "../model/values/value-fixes.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Suggestion } from "../utils/findings.js";
import { isStrictTest, operatorOf } from "../utils/expressions.js";
import { replaceWithTemplate } from "../utils/code-templates.js";
import { isThis, unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

type Options = [{ libraryConstants: boolean }];
type MessageId = "byIdentity" | "fresh" | "againstText" | "sorted";

type SuggestionId = "compareValues" | "compareIdentity";

export default createRule<Options, MessageId, SuggestionId>({
  name: "no-reference-equality",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `===`, `==` and `switch` on value objects, and on objects that were just made",
      recommended: "error",
      strictOptions: [{ libraryConstants: true }],
    },
    defaultOptions: [{ libraryConstants: false }],
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          libraryConstants: {
            type: "boolean",
            description: "Also report comparisons with a constant of a library's value type, such as `Long.ZERO`.",
          },
        },
      },
    ],
    messages: {
      byIdentity:
        "`{{operator}}` compares two `{{type}}` objects by identity, so equal values can differ. {{advice}}, or use `Object.is` if identity is meant.",
      fresh: "`{{made}}` is a new object, so `{{operator}}` never finds it identical to another. {{advice}}.",
      againstText:
        "One side can be an object of type `{{type}}`, which `{{operator}}` never matches with a string. Convert it with `String()`.",
      sorted:
        "`sort` returns the array itself, so `{{operator}}` compares two arrays by identity. Compare their elements.",
    },
    suggestions: {
      compareValues: "Compare the values with `{{code}}`.",
      compareIdentity: "Say that identity is meant, with `Object.is`.",
    },
  },
  check({ project, syntax, report }, [{ libraryConstants }]) {
    const { checker } = project;

    function meansIdentity(test: IdentityTest): boolean {
      const { left, right, value } = test;
      const reportsConstants = libraryConstants && value.library !== undefined && value.identity === "accidental";
      const isMarker = reportsConstants ? isSharedByFactory : isSentinel;
      const mayBeMarker = (side: ts.Expression, other: ts.Expression): boolean =>
        isMarker(project, side, value) && !excludesConstant(project, other, side);
      return (
        value.isLive === true ||
        [left, right].some((side) => isThis(unwrap(side))) ||
        mayBeMarker(left, right) ||
        mayBeMarker(right, left) ||
        isFastPath(project, test) ||
        skipsNeedlessWork(test) ||
        detectsChange(project, test) ||
        picksOutElement(project, test) ||
        removesInstance(test) ||
        skipsItself(test) ||
        pointsAtOwnField(test) ||
        checksAliasing(project, test) ||
        locatesNode(project, test) ||
        tracesArgument(test) ||
        isNamedForIdentity(test)
      );
    }

    function isExempt(test: IdentityTest): boolean {
      return [test, onMembers(test)].some((each) => each && meansIdentity(each));
    }

    function check(node: ts.Node, operator: string, left: ts.Expression, right: ts.Expression): void {
      const sides = [left, right];
      if (sides.some(isLiteralThatCompilerRejects) || !mayBothBeObjects(project, left, right) || isAsserted(node))
        return;

      const value = sharedValueType(project, left, right);
      const made = sides.find((side) => isFresh(project, side));
      if (!made && (!value || isExempt({ node, left, right, value }))) return;

      // `==` may be there to turn an array into text.
      const isUntyped = (side: ts.Expression): boolean => isTopType(checker, checker.getTypeAtLocation(side));
      if (!value && operator.length === 2 && sides.some(isUntyped)) return;

      const code = value && adviceFor(value, left, right, operator.startsWith("!"));
      const advice = code ? `Write \`${code}\`` : "Compare their contents";
      report({
        node,
        messageId: made ? "fresh" : "byIdentity",
        data: { operator, advice, type: value?.name, made: made && excerpt(made.getText()) },
        suggest: ts.isBinaryExpression(node) ? suggestionsFor(node, operator, code, made !== undefined) : [],
      });
    }

    function suggestionsFor(
      node: ts.BinaryExpression,
      operator: string,
      code: string | undefined,
      isHopeless: boolean,
    ): Suggestion<SuggestionId>[] {
      const { left, right } = node;
      const [negated, loose] = [operator.startsWith("!"), operator.length === 2];

      const byValue = equalityTemplateFor(project, withType(project, left), withType(project, right), {
        negated,
        loose,
      });
      // `==` also matches `null` with `undefined`, which `Object.is` does not.
      const byIdentity = isHopeless || loose ? undefined : `${negated ? "!" : ""}Object.is($a, $b)`;
      const suggest = (messageId: SuggestionId, template: string | undefined): Suggestion<SuggestionId>[] =>
        template ? suggestion(messageId, replaceWithTemplate(checker, node, template, left, right), { code }) : [];
      return [...suggest("compareValues", byValue), ...suggest("compareIdentity", byIdentity)];
    }

    function checkTest(node: ts.BinaryExpression): void {
      const operator = operatorOf(node);
      // `==` turns the id into its text.
      const id = isStrictTest(node) ? idAgainstText(project, node.left, node.right) : undefined;
      if (id) report({ node, messageId: "againstText", data: { operator, type: id.name } });
      else if (comparesSortedArrays(project, node)) report({ node, messageId: "sorted", data: { operator } });
      else check(node, operator, node.left, node.right);
    }

    syntax.equalityTests.forEach(checkTest);
    for (const { expression, caseBlock } of syntax.switches)
      for (const clause of caseBlock.clauses.filter(ts.isCaseClause))
        check(clause.expression, "switch", expression, clause.expression);
  },
});
