import ts from "typescript";
import { declaredNameOf } from "../analysis/classes/owners.js";
import { useOf, wholeConditionOf } from "../analysis/conditions.js";
import { isSamePlace, memberReadBy } from "../analysis/places.js";
import { scopeOf } from "../analysis/references.js";
import { isAssertion } from "../analysis/tests.js";
import { cheaperFirst } from "../analysis/typing-costs.js";
import { namesIdentity } from "../conventions/identity-names.js";
import { IN_PLACE_ORDERINGS, STRUCTURAL_EQUALITIES } from "../libraries/identity-searches.js";
import { contentsFixFor, doubtAboutPurpose } from "../model/identity/content-tests.js";
import { fallsBackToEquality } from "../model/identity/fallbacks.js";
import { isFresh } from "../model/identity/fresh-objects.js";
import { argumentFor, helperCallFinder, valueOfArgument, type HelperCall } from "../model/identity/helper-calls.js";
import {
  asIdentityTest,
  doubtAboutTest,
  isLoose,
  isNegated,
  type IdentityTest,
} from "../model/identity/identity-tests.js";
import { orderingThatDecides } from "../model/identity/in-place-sorts.js";
import { admitsObjects, isUntyped, mayBeObject, valueHeldBy } from "../model/identity/operands.js";
import { uncalledMethodsIn } from "../model/identity/uncalled-methods.js";
import { fillTemplate, fixWith, insertion } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { isEqualityTest } from "../utils/expressions.js";
import type { Finding } from "../utils/findings.js";
import { suggestion } from "../utils/findings.js";
import { callsNamed, syntaxIndexOf } from "../utils/syntax-index.js";
import { calleeName, isThis, unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { equalityCalledOnField, idAgainstText, sharedValueOf } from "./no-reference-equality/compared-values.js";
import { REPEATS_WORK, sparesCopy } from "./no-reference-equality/consequences.js";
import { documentIdIn } from "./no-reference-equality/document-ids.js";
import { judgeArguments, judgeCopies } from "./no-reference-equality/equal-copies.js";
import { spansReplacement } from "./no-reference-equality/kinship.js";
import { comparesSortedArrays, contentsLeftUncompared, parsedOperandOf } from "./no-reference-equality/slips.js";
import { argumentAdviceFor, identitySuggestionFor, valueAdviceFor } from "./no-reference-equality/value-advice.js";

type Options = [{ libraryConstants: boolean }];
type MessageId =
  | "byIdentity"
  | "fresh"
  | "againstText"
  | "documentId"
  | "contents"
  | "hasEquality"
  | "throughHelper"
  | "uncalled"
  | "sorted"
  | "sortedInPlace";
type SuggestionId = "compareValues" | "compareIdentity" | "callMethods";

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
        "`{{operator}}` compares two `{{type}}` objects{{source}} by identity, so equal values can differ. {{advice}}, or use `Object.is` if identity is meant.",
      fresh: "`{{made}}` is a new object, so `{{operator}}` never finds it identical to another. {{advice}}.",
      againstText:
        "One side can be an object of type `{{type}}`, which `{{operator}}` never matches with a string. Convert it with `String()`.",
      documentId:
        "`{{id}}` is an `ObjectId` ({{location}}), which `{{operator}}` does not match with an equal id. Write `{{code}}`.",
      contents:
        "`{{relation}}` only compares {{compared}} with `{{operator}}`, so two with equal contents differ. {{advice}}.",
      hasEquality:
        "`{{operator}}` compares `{{field}}` by identity, so equal values can differ. Call `{{method}}`, as {{location}} does.",
      throughHelper:
        "`{{helper}}` compares these `{{type}}` objects with `{{operator}}` ({{location}}), so equal values can differ. {{advice}}.",
      uncalled:
        "`{{method}}` is not called, so `{{operator}}` compares the method itself and not its result. Write `{{code}}`.",
      sorted:
        "`sort` returns the array itself, so `{{operator}}` compares two arrays by identity. Compare their elements.",
      sortedInPlace:
        "`{{method}}` reorders `{{array}}` itself, so both sides are always in the same order. Compare the items with those of a copy, `[...{{array}}].{{method}}(…)`.",
    },
    suggestions: {
      compareValues: "Compare the values with `{{code}}`.",
      callMethods: "Call the method on both sides.",
      compareIdentity: "Say that identity is meant, with `Object.is`.",
    },
  },
  check({ project, sourceFile, syntax, each, locationOf, ...context }, [{ libraryConstants }]) {
    const { checker } = project;
    const report = (finding: Finding<MessageId | SuggestionId>): void =>
      context.report({ ...finding, doubt: doubtAboutTest(project, finding.node) ?? finding.doubt });

    const reordersInPlace = callsNamed(sourceFile, (name) => IN_PLACE_ORDERINGS.has(name)).length > 0;

    function check(test: IdentityTest): void {
      const { node, operator, left, right } = test;
      // `==` turns an id into its text.
      const id = isLoose(test) || operator === "switch" ? undefined : idAgainstText(project, test);
      if (id) return report({ node, messageId: "againstText", data: { operator, type: id.name } });
      if (checkCalls(test) || checkOrder(node, left, right) || checkDocumentId(test) || !mayCompareObjects(test))
        return;
      if (!cheaperFirst(left, right).every((side) => admitsObjects(checker, checker.getTypeAtLocation(side)))) return;
      if (checkRelation(test)) return;
      if (isSamePlace(project, left, right))
        return spansReplacement(project, test) ? checkValues(test, true) : undefined;
      const made = [left, right].find((side) => isFresh(project, side)) ?? parsedOperandOf(project, test);
      if (made) checkFresh(test, made);
      else if (comparesSortedArrays(project, test)) report({ node, messageId: "sorted", data: { operator } });
      else if (![left, right].some((side) => isThis(unwrap(side)))) checkValues(test, false);
    }

    function checkCalls(test: IdentityTest): boolean {
      const { node, operator, left, right } = test;
      const uncalled = uncalledMethodsIn(project, left, right);
      if (!uncalled[0] || operator === "switch") return false;
      const [a, b] = [left, right].map((side) => (uncalled.some((each) => each === unwrap(side)) ? "()" : ""));
      const code = excerpt(fillTemplate(`$a${a} ${operator} $b${b}`, left, right), 200);
      const suggest = suggestion(
        "callMethods",
        uncalled.map(({ end }) => insertion(end, "()")),
      );
      context.report({
        node,
        messageId: "uncalled",
        data: { operator, method: excerpt(uncalled[0].name.text), code },
        suggest,
      });
      return true;
    }

    function checkDocumentId(test: IdentityTest): boolean {
      const { node, operator, left, right } = test;
      const id = isEqualityTest(node) && documentIdIn(project, test);
      if (!id || fallsBackToEquality(project, test)) return false;
      const { code, edit } = fixWith(
        checker,
        node,
        `String($a) ${isNegated(test) ? "!==" : "==="} String($b)`,
        left,
        right,
      );
      const data = { id: excerpt(id.operand.getText()), location: locationOf(id.source), operator, code };
      report({ node, messageId: "documentId", data, suggest: suggestion("compareValues", edit, { code }) });
      return true;
    }

    function checkOrder(node: ts.Node, left: ts.Expression, right: ts.Expression): boolean {
      const ordering = reordersInPlace && orderingThatDecides(project, node, left, right);
      if (!ordering) return false;
      context.report({
        node,
        messageId: "sortedInPlace",
        data: { method: ordering.method, array: excerpt(ordering.receiver.getText()) },
      });
      return true;
    }

    function checkRelation(test: IdentityTest): boolean {
      const found = contentsLeftUncompared(project, test);
      if (!found) return false;
      const { relation, contents, isOfItems } = found;
      const { advice, code, edit } = contentsFixFor(project, test, contents);
      report({
        node: test.node,
        messageId: "contents",
        data: {
          relation: relation.label,
          compared: isOfItems ? "the inner arrays" : "its operands",
          operator: test.operator,
          advice,
        },
        suggest: suggestion("compareValues", edit, { code }),
        doubt: doubtAboutPurpose(project, relation),
      });
      return true;
    }

    function checkFresh(test: IdentityTest, made: ts.Expression): void {
      const { node, operator, left, right } = test;
      const value = valueHeldBy(project, made)?.value;
      // `==` may be there to turn an array into text, and an assertion may check that a function copies.
      if (
        !value &&
        isLoose(test) &&
        [left, right].some((side) => isUntyped(project, side)) &&
        !ts.isNewExpression(made)
      )
        return;
      if (isAssertion(useOf(wholeConditionOf(node)).parent)) return;
      const { advice, suggest } = valueAdviceFor(project, test, value);
      const isShortcut = fallsBackToEquality(project, test) || (!value && sparesCopy(project, test));
      const doubt = isShortcut ? { unless: "the shortcut that it guards is not needed" } : undefined;
      report({ node, messageId: "fresh", data: { operator, made: excerpt(made.getText()), advice }, suggest, doubt });
    }

    function checkValues(test: IdentityTest, isReplaced: boolean): void {
      const { node, operator, left } = test;
      const call = equalityCalledOnField(project, test);
      const held = operator === "Object.is" ? undefined : sharedValueOf(project, test);
      if (!(held ?? call) || isNamedForIdentity(node) || fallsBackToEquality(project, test)) return;
      if (!held) {
        const data = {
          operator,
          field: excerpt(memberReadBy(left) ?? ""),
          method: call && calleeName(call),
          location: call && locationOf(call),
        };
        return report({ node, messageId: "hasEquality", data });
      }
      const { value, source } = held;
      const trustsConstants = !libraryConstants || value.library?.identity !== "accidental";
      const isData = value.library?.identity === "accidental" && !value.library.tracked;
      const verdict = isReplaced
        ? { doubt: isData ? undefined : REPEATS_WORK }
        : judgeCopies(project, test, value, trustsConstants);
      if (!verdict) return;
      const { advice, suggest } = valueAdviceFor(project, test, value);
      report({
        node,
        messageId: "byIdentity",
        data: { operator, advice, type: value.name, source: source ? ` (from ${locationOf(source)})` : "" },
        suggest: [...suggest, ...identitySuggestionFor(project, test)],
        doubt: verdict.doubt,
      });
    }

    const reportedCalls = new Set<ts.Node>();
    function checkHelperCall(helperCall: HelperCall<IdentityTest>): void {
      const { call, name, site } = helperCall;
      const first = reportedCalls.has(call) ? undefined : argumentFor(project, helperCall, site.left);
      const value = first && valueOfArgument(project, first, site.left)?.value;
      const second = value && argumentFor(project, helperCall, site.right);
      if (!first || !value || !second || !valueOfArgument(project, second, site.right)) return;
      if (isNamedForIdentity(site.node) || fallsBackToEquality(project, site)) return;
      const verdict = judgeArguments(project, call, site, value, [first, second]);
      if (!verdict) return;
      reportedCalls.add(call);
      const advice = argumentAdviceFor(project, first, value);
      const data = {
        helper: excerpt(name),
        type: value.name,
        operator: site.operator,
        location: locationOf(site.node),
        advice,
      };
      report({ node: call, messageId: "throughHelper", data, doubt: verdict.doubt });
    }

    const cases = syntax.switches.flatMap(({ expression: left, caseBlock }) =>
      caseBlock.clauses
        .filter(ts.isCaseClause)
        .map(({ expression: right }) => ({ node: right, operator: "switch", left, right })),
    );
    const tests = [...syntax.equalityTests, ...callsNamed(sourceFile, (name) => name === "is")];
    each([...tests.flatMap((node) => asIdentityTest(node) ?? []), ...cases], check);
    each(reordersInPlace ? callsNamed(sourceFile, (name) => STRUCTURAL_EQUALITIES.has(name)) : [], (call) => {
      const [left, right] = call.arguments;
      if (left && right) checkOrder(call, left, right);
    });
    each(helperCallsIn(project, sourceFile), checkHelperCall);
  },
});

function mayCompareObjects({ left, right }: IdentityTest): boolean {
  return [left, right].every((side) => mayBeObject(side) || ts.isCallExpression(side));
}

const helperCallsIn = helperCallFinder((file) =>
  syntaxIndexOf(file)
    .equalityTests.flatMap((node) => asIdentityTest(node) ?? [])
    .filter(({ left, right }) => mayBeObject(left) && mayBeObject(right)),
);

function isNamedForIdentity(node: ts.Node): boolean {
  const fn = scopeOf(node);
  return ts.isFunctionLike(fn) && namesIdentity(declaredNameOf(fn)) !== undefined;
}
