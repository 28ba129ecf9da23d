import type { TSESLint } from "@typescript-eslint/utils";
import type { Failure } from "./failures.js";
import { dataOf, runCheck, type Check, type Finding, type Suggestion } from "./findings.js";
import { lineOf } from "./layout.js";
import { docsUrl } from "./manifest.js";
import { typedFileOf, type TypedFile } from "./typed-file.js";
import { warnNotChecked } from "./warnings.js";

export interface RuleDocs<Options extends readonly unknown[] = readonly unknown[]> {
  readonly description: string;
  /** The rule's severity in the `recommended` preset. */
  readonly recommended: "error" | "warn" | "off";
  /** The wider options that the `strict` preset turns on. */
  readonly strictOptions?: Options;
}

interface RuleDefinition<Options extends readonly unknown[], MessageId extends string, SuggestionId extends string> {
  readonly name: string;
  readonly meta: Omit<TSESLint.RuleMetaData<MessageId, unknown, Options>, "docs" | "hasSuggestions"> & {
    readonly docs: RuleDocs<Options>;
    /** The labels of the rule's suggestions. */
    readonly suggestions?: Record<SuggestionId, string>;
  };
  readonly check: Check<Options, NoInfer<MessageId | SuggestionId>>;
}

export type Rule<Options extends readonly unknown[], MessageId extends string> = TSESLint.RuleModule<
  MessageId,
  Options,
  RuleDocs<Options>
> & {
  /** The rule without ESLint, for `runCheck`. Options that are left out get their defaults. */
  readonly check: Check<readonly unknown[], MessageId>;
};

export function createRule<
  Options extends readonly unknown[],
  MessageId extends string,
  SuggestionId extends string = never,
>(definition: RuleDefinition<Options, MessageId, SuggestionId>): Rule<Options, MessageId | SuggestionId> {
  const { name } = definition;
  const { suggestions, ...meta } = definition.meta;
  const docs = { ...meta.docs, url: docsUrl(`rules/${name}`), requiresTypeChecking: true };
  const doubted = Object.entries<string>(meta.messages).map(([id, text]) => [id, `${text}{{doubt}}`]);
  const messages = { ...Object.fromEntries(doubted), ...suggestions } as Record<MessageId | SuggestionId, string>;

  const check: Check<readonly unknown[], MessageId | SuggestionId> = (context, given) => {
    // ESLint 8 does not apply `meta.defaultOptions` itself. No option is nested, so a shallow merge does.
    const options = (meta.defaultOptions ?? []).map((defaults, index) => ({
      ...(defaults as object),
      ...(given[index] as object | undefined),
    }));
    definition.check(context, options as unknown as Options);
  };

  return {
    meta: { ...meta, docs, messages, ...(suggestions && { hasSuggestions: true }) },
    check,
    create(context) {
      // A preset names no files, so it also reaches those of ESLint's other languages: JSON, CSS, Markdown.
      const file = (context.sourceCode.ast.type as string) === "Program" ? typedFileOf(context) : undefined;
      if (!file) return {};
      return {
        Program() {
          const { findings, failures } = runCheck(check, file, context.options);
          for (const finding of findings) reportTo(context, file, finding);
          if (failures[0]) warnOf(name, failures[0]);
        },
      };
    },
  };
}

export function reportTo<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId, readonly unknown[]>>,
  { rangeOf }: Pick<TypedFile, "rangeOf">,
  finding: Finding<MessageId>,
): void {
  const { node, end = node.end, messageId, suggest = [] } = finding;
  const range = rangeOf([node.getStart(), end]);
  if (!range) return;
  const fixOf = ({ edits }: Suggestion<MessageId>): TSESLint.RuleFix[] | null => {
    const moved = edits.map((edit) => ({ range: rangeOf(edit.range), text: edit.text }));
    return moved.every((edit) => edit.range) ? (moved as TSESLint.RuleFix[]) : null;
  };
  context.report({
    loc: { start: context.sourceCode.getLocFromIndex(range[0]), end: context.sourceCode.getLocFromIndex(range[1]) },
    messageId,
    data: dataOf(finding),
    suggest: suggest.map((each) => ({ messageId: each.messageId, data: each.data, fix: () => fixOf(each) })),
  });
}

function warnOf(rule: string, { node, error }: Failure): void {
  const place = `${node.getSourceFile().fileName}:${lineOf(node)}`;
  warnNotChecked(`comparison/${rule} could not check the code at ${place}: ${String(error)}`, error);
}
