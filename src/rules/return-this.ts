import type { TSESLint } from "@typescript-eslint/utils";
import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { findChainingEvidence, findInPlaceEvidence, type Evidence } from "../model/chaining/chaining.js";
import {
  bareReturnsOf,
  delegateOf,
  endsInOverloads,
  hasOwnThis,
  returnedValuesOf,
} from "../model/chaining/method-results.js";
import { statedResultOf } from "../model/chaining/stated-results.js";
import { canReachEnd } from "../model/completion.js";
import { isMethod, memberLabel, membersIn, type Method } from "../model/members.js";
import { declaredNameOf } from "../model/owners.js";
import { actsOnReceiver } from "../model/receiver.js";
import { createRule } from "../utils/create-rule.js";
import { indentationAt, lineBreakOf, lineOf, placeOf } from "../utils/layout.js";
import type { Project } from "../utils/project.js";
import { excerpt } from "../utils/text.js";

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
      returnThis: "Return `this` on every path.",
    },
  },
  create(context, { project, sourceFile, locOf }) {
    function check(method: Method): void {
      const report = { loc: locOf(method.nameNode) };
      const wording = (evidence: Evidence): Record<string, string> => ({
        method: memberLabel(method),
        reason: reasonFor(evidence, sourceFile),
      });
      const inPlace = findInPlaceEvidence(project, method);
      if (inPlace) return context.report({ ...report, messageId: "returnsCopy", data: wording(inPlace) });

      const handover = findEmptyHandover(project, method);
      const exit = bareReturnsOf(method.fn)[0] ?? handover;
      if (!exit && !tsutils.isNodeFlagSet(method.fn, ts.NodeFlags.HasImplicitReturn)) return;
      const evidence = findChainingEvidence(project, method);
      if (!evidence || isCompilerError(project, method, evidence)) return;
      const reachesEnd = canReachEnd(project.checker, method.fn) && !endsInOverloads(method.fn);
      if (!exit && !reachesEnd) return;

      const isConvention = evidence.kind === "inPlaceName" || evidence.kind === "sibling";
      const data = {
        ...wording(evidence),
        where: exit ? `on line ${lineOf(exit)}` : "when it reaches its end",
        advice: isConvention ? "Return `this`, or declare the result `void`." : "Return `this` there.",
      };
      const fix: TSESLint.ReportFixFunction = (fixer) => returnThis(fixer, method, reachesEnd);
      const suggest = hasOwnThis(method) && !handover ? [{ messageId: "returnThis" as const, fix }] : [];
      context.report({ ...report, messageId: "returnsNothing", data, suggest });
    }

    return {
      Program() {
        const methods = [...membersIn(project, sourceFile).values()].flat().filter(isMethod);
        for (const method of methods) if (!method.fn.asteriskToken) check(method);
      },
    };
  },
});

/** `return this.reset()`, where `reset` returns nothing and is not itself at fault for that. */
function findEmptyHandover(project: Project, method: Method): ts.Expression | undefined {
  return returnedValuesOf(method.fn).find((value) => {
    const delegate = delegateOf(project, method, value);
    if (!delegate || !isMethod(delegate) || returnedValuesOf(delegate.fn).length > 0) return false;
    return (
      statedResultOf(method) === "receiver" && actsOnReceiver(delegate.fn) && !findChainingEvidence(project, delegate)
    );
  });
}

/** Under `strictNullChecks`, tsc itself holds a TypeScript method to a return type other than `any`. */
function isCompilerError({ program, checker }: Project, { fn }: Method, evidence: Evidence): boolean {
  if (fn.flags & ts.NodeFlags.JavaScriptFile) return false;
  if (!tsutils.isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks")) return false;
  const contract = evidence.kind === "inherited" ? evidence.signature : fn.type && fn;
  const type = contract && checker.getSignatureFromDeclaration(contract)?.getReturnType();
  return type !== undefined && !tsutils.isIntrinsicAnyType(type);
}

function reasonFor(evidence: Evidence, file: ts.SourceFile): string {
  switch (evidence.kind) {
    case "stated":
      return "it is declared or documented to return its receiver";
    case "otherPaths":
      return "it returns its receiver on other paths";
    case "inPlaceName":
      return "its name says that it is an in-place operator";
    case "inherited":
      return `the same method of \`${excerpt(declaredNameOf(evidence.from) ?? "its base")}\` returns \`this\``;
    case "caller":
      return `the call at ${placeOf(evidence.call, file)} uses its result`;
    case "sibling":
      return `\`${excerpt(evidence.sibling.name)}\` beside it changes and returns \`this\``;
  }
}

function* returnThis(fixer: TSESLint.RuleFixer, { fn }: Method, reachesEnd: boolean): Generator<TSESLint.RuleFix> {
  const insert = (at: number, text: string): TSESLint.RuleFix => fixer.insertTextAfterRange([at, at], text);
  for (const statement of bareReturnsOf(fn)) yield insert(statement.getStart() + "return".length, " this");
  if (!reachesEnd || !ts.isBlock(fn.body)) return;

  const file = fn.getSourceFile();
  const last = fn.body.statements.at(-1);
  const brace = fn.body.end - 1;
  const outer = indentationAt(file, brace);
  if (outer !== undefined) {
    const inner = (last && indentationAt(file, last.getStart())) ?? `${outer}  `;
    yield insert(brace - outer.length, `${inner}return this;${lineBreakOf(file)}`);
  } else if (last) {
    yield insert(last.end, `${endsItself(last) ? "" : ";"} return this;`);
  } else {
    yield insert(brace, " return this; ");
  }
}

/** Whether another statement can follow on the same line. The brace of an object or a function ends nothing. */
function endsItself(statement: ts.Statement): boolean {
  const token = statement.getLastToken();
  if (token?.kind !== ts.SyntaxKind.CloseBraceToken) return token?.kind === ts.SyntaxKind.SemicolonToken;
  return ts.isCaseBlock(token.parent) || (ts.isBlock(token.parent) && !ts.isFunctionLike(token.parent.parent));
}
