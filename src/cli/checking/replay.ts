import type { TSESLint } from "@typescript-eslint/utils";
import type { ESLint, Linter } from "eslint";
import { forEachComment } from "ts-api-utils";
import ts from "typescript";
import { NAMESPACE } from "../../configs.js";
import { rules } from "../../rules/index.js";
import { reportTo } from "../../utils/create-rule.js";
import type { Finding, Range } from "../../utils/findings.js";
import { createLinter } from "../dependencies.js";
import type { RuleSetup } from "../discovery/rule-setup.js";
import type { Messages } from "../results.js";

/** A file as ESLint is told about it. */
export interface Subject {
  readonly sourceFile: ts.SourceFile;
  /** For a component, this has the markup that the source file lacks. */
  readonly text: string;
  readonly findingsOf: (rule: string, options: readonly unknown[]) => readonly Finding[];
}

/** The rules with their own messages and schemas, which report what the subject gives them. */
const plugin = {
  rules: Object.fromEntries(
    Object.entries(rules).map(([name, { meta }]) => [name, { meta, create: replaying(name) }]),
  ) as unknown as ESLint.Plugin["rules"],
};

function replaying(name: string): (context: TSESLint.RuleContext<string, unknown[]>) => TSESLint.RuleListener {
  return (context) => ({
    Program() {
      const { text, findingsOf } = context.sourceCode.parserServices as unknown as Subject;
      const rangeOf = (range: Range): Range | undefined => (range[1] <= text.length ? range : undefined);
      for (const finding of findingsOf(name, context.options)) reportTo(context, { rangeOf }, finding);
    },
  });
}

/** Has ESLint word the findings and apply the file's directives. Its tree holds the comments, and no code. */
export function replay(subject: Subject, { rules: entries, allowsDirectives }: RuleSetup): Messages {
  const config: Linter.Config = {
    plugins: { [NAMESPACE]: plugin },
    rules: Object.fromEntries(
      Object.entries(entries).map(([name, entry]) => [`${NAMESPACE}/${name}`, entry as Linter.RuleEntry]),
    ),
    languageOptions: { parser: { parseForESLint: () => ({ ast: commentTreeOf(subject), services: subject }) } },
    linterOptions: { reportUnusedDisableDirectives: "off" },
  };
  const linter = createLinter();
  const options = { allowInlineConfig: allowsDirectives, ruleFilter: isOwn };
  const messages = linter.verify(subject.text, [config], options);
  const suppressed = (
    linter as unknown as { getSuppressedMessages(): Linter.SuppressedLintMessage[] }
  ).getSuppressedMessages();
  return { messages: messages.filter(isOwn), suppressedMessages: suppressed.filter(isOwn) };
}

/** Comments written for the project's other rules would draw "rule not found", or turn core rules on. */
function isOwn({ ruleId }: { ruleId: string | null }): boolean {
  return ruleId?.startsWith(`${NAMESPACE}/`) ?? false;
}

function commentTreeOf({ sourceFile, text }: Subject): object {
  const positionAt = (index: number): object => {
    const { line, character } = sourceFile.getLineAndCharacterOfPosition(index);
    return { line: line + 1, column: character };
  };
  const place = (start: number, end: number): object => ({
    range: [start, end],
    loc: { start: positionAt(start), end: positionAt(end) },
  });

  const comments: object[] = [];
  if (text.includes("eslint")) {
    forEachComment(sourceFile, (_, { kind, pos, end }) => {
      const isLine = kind === ts.SyntaxKind.SingleLineCommentTrivia;
      comments.push({
        type: isLine ? "Line" : "Block",
        value: text.slice(pos + 2, isLine ? end : end - 2),
        ...place(pos, end),
      });
    });
  }
  return { type: "Program", sourceType: "module", body: [], tokens: [], comments, ...place(0, text.length) };
}
