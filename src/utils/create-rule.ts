import type { TSESLint } from "@typescript-eslint/utils";
import { docsUrl } from "./manifest.js";
import type { Edit } from "./recipes.js";
import { typedFileOf, type TypedFile } from "./typed-file.js";

export interface RuleDocs<Options extends readonly unknown[] = readonly unknown[]> {
  readonly description: string;
  /** The rule's severity in the `recommended` preset. */
  readonly recommended: "error" | "warn" | "off";
  /** The wider options that the `strict` preset turns on. */
  readonly strictOptions?: Options;
}

interface RuleDefinition<Options extends readonly unknown[], MessageIds extends string> {
  readonly name: string;
  readonly meta: Omit<TSESLint.RuleMetaData<MessageIds, unknown, Options>, "docs"> & { docs: RuleDocs<Options> };
  create(context: TSESLint.RuleContext<MessageIds, Options>, file: TypedFile, options: Options): TSESLint.RuleListener;
}

export type Rule<Options extends readonly unknown[], MessageIds extends string> = TSESLint.RuleModule<
  MessageIds,
  Options,
  RuleDocs<Options>
>;

export function createRule<Options extends readonly unknown[], MessageIds extends string>(
  definition: RuleDefinition<Options, MessageIds>,
): Rule<Options, MessageIds> {
  const { name, meta } = definition;
  const docs = { ...meta.docs, url: docsUrl(`rules/${name}`), requiresTypeChecking: true };
  return {
    meta: { ...meta, docs },
    create(context) {
      // A preset names no files, so it also reaches those of ESLint's other languages: JSON, CSS, Markdown.
      if ((context.sourceCode.ast.type as string) !== "Program") return {};
      // ESLint 8 does not apply `meta.defaultOptions` itself. No option is nested, so a shallow merge does.
      const options = (meta.defaultOptions ?? []).map((defaults, index) => ({
        ...(defaults as object),
        ...(context.options[index] as object | undefined),
      })) as unknown as Options;
      const file = typedFileOf(context);
      return file ? definition.create(file.embedded?.adapt(context) ?? context, file, options) : {};
    },
  };
}

/** A report's suggestions: one if there is an edit, and none otherwise. */
export function suggestion<MessageId extends string>(
  messageId: MessageId,
  edit: Edit | readonly Edit[] | undefined,
  data: Record<string, unknown> = {},
): TSESLint.ReportSuggestionArray<MessageId> {
  return edit ? [{ messageId, data, fix: () => edit }] : [];
}
