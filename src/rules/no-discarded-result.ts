import ts from "typescript";
import { isDiscarded } from "../analysis/discarded.js";
import { untypedMethodsOf } from "../analysis/effects.js";
import { isTestCode } from "../conventions/test-code.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { calleeName, unwrap, type FunctionWithBody } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { labelOf } from "../utils/type-labels.js";
import { mayBePure } from "./no-discarded-result/candidates.js";
import { doubtAbout } from "./no-discarded-result/doubts.js";
import {
  findDrop,
  isWrittenForValue,
  mayDropResultOf,
  resultsOfCallback,
} from "./no-discarded-result/ignored-results.js";
import { findLostVerdict } from "./no-discarded-result/lost-verdicts.js";
import { pureOperationOf, type PureOperation } from "./no-discarded-result/pure-operations.js";
import { assignmentOf, startOfChain } from "./no-discarded-result/result-fixes.js";
import { findUnfinishedAssertion } from "./no-discarded-result/unfinished-assertions.js";

export default createRule({
  name: "no-discarded-result",
  meta: {
    type: "problem",
    docs: { description: "Disallow dropping the result of a pure operation or comparison", recommended: "error" },
    schema: [],
    messages: {
      newValue:
        "`{{name}}` returns a new value and leaves `{{subject}}` as it was, so this call does nothing.{{origin}} Use its result.",
      changedCopy: "`{{name}}` changes a copy that nothing keeps, so this call does nothing. Keep the copy.",
      comparison: "`{{name}}` only compares, so this call does nothing. Test or assert its result.",
      result:
        "`{{name}}` has no effect besides its result, so this call does nothing. Use the result or remove the call.",
      ignoredResult:
        "This callback returns `{{result}}`, which changes nothing, and {{caller}} ignores what it returns. Store the value.",
      lostVerdict:
        "`return {{value}}` only leaves the callback, and `forEach` ignores it{{outcome}}. Use a `for…of` loop, `some`, `every` or `find`.",
      noMatcher: "No matcher follows this `expect`, so it asserts nothing. Add one.",
      uncalledMatcher: "`{{matcher}}` is not called, so this `expect` asserts nothing. Call it.",
    },
    suggestions: {
      assign: "Assign the result to `{{subject}}`.",
      finish: "Add `{{ending}}`.",
    },
  },
  check({ project, syntax, each, report, locationOf }) {
    function reportDropped(operation: PureOperation): void {
      const { call, kind } = operation;
      const name = excerpt(calleeName(call) ?? "");
      const doubt = doubtAbout(project, operation, call);
      if (kind === "comparison" || !operation.subject) {
        const messageId = kind === "comparison" ? kind : kind === "copy" ? "changedCopy" : "result";
        return report({ node: call, messageId, data: { name }, doubt });
      }
      const subject = startOfChain(project, operation.subject);
      const [untyped] = untypedMethodsOf(project, unwrap(call.expression)) ?? [];
      const origin = untyped
        ? ` It is given a value of type \`${labelOf(project.checker, untyped.type)}\` at ${locationOf(untyped.origin.node)}.`
        : "";
      const data = { name, subject: excerpt(subject.getText()), origin };
      const suggest = suggestion("assign", assignmentOf(project, call, subject), data);
      report({ node: call, messageId: "newValue", data, suggest, doubt });
    }

    function checkCall(call: ts.CallExpression): void {
      const assertion = findUnfinishedAssertion(project, call);
      if (assertion) {
        const { node, matcher, ending, doubt } = assertion;
        const suggest = suggestion("finish", ending, { ending: ending?.text });
        return report({
          node,
          messageId: matcher ? "uncalledMatcher" : "noMatcher",
          data: { matcher },
          suggest,
          doubt,
        });
      }
      const operation = isDiscarded(call) ? pureOperationOf(project, call) : undefined;
      if (operation) reportDropped(operation);
    }

    function checkResult(callback: FunctionWithBody, result: ts.Expression): void {
      const isCandidate = ts.isCallExpression(result) && !isDiscarded(result) && mayBePure(project, result);
      if (!(isCandidate || isWrittenForValue(result)) || !mayDropResultOf(project, callback)) return;
      const operation = isCandidate ? pureOperationOf(project, result) : undefined;
      const drop = operation || isWrittenForValue(result) ? findDrop(project, callback, result) : undefined;
      if (!drop) return;
      const { node } = drop;
      const callee = ts.isCallOrNewExpression(node) ? calleeName(node) : undefined;
      const caller = callee ? `\`${excerpt(callee)}\`` : `its caller at ${locationOf(node)}`;
      const inTest = isTestCode(project.program, result) ? { unless: "the test is about making the call" } : undefined;
      const doubt = drop.doubt ?? (operation ? doubtAbout(project, operation, node) : inTest);
      report({ node: result, messageId: "ignoredResult", data: { result: excerpt(result.getText()), caller }, doubt });
    }

    function checkCallback(callback: FunctionWithBody): void {
      const lost = findLostVerdict(project, callback);
      if (!lost) return resultsOfCallback(callback).forEach((result) => checkResult(callback, result));
      const { statement, value, fallback, doubt } = lost;
      const outcome = fallback ? `, so the function goes on to return \`${excerpt(fallback.getText())}\`` : "";
      report({ node: statement, messageId: "lostVerdict", data: { value: excerpt(value.getText()), outcome }, doubt });
    }

    each(syntax.calls, checkCall);
    each(syntax.functions, checkCallback);
  },
});
