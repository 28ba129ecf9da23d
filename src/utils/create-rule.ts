import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import path from "node:path";
import type ts from "typescript";
import { cached } from "./caches.js";
import { docsUrl } from "./manifest.js";
import { projectOf, type Project } from "./project.js";
import type { Edit } from "./recipes.js";
import { parseSettings } from "./settings.js";
import { SetupError } from "./setup-error.js";

export interface RuleDocs<Options extends readonly unknown[] = readonly unknown[]> {
  readonly description: string;
  /** The rule's severity in the `recommended` preset. */
  readonly recommended: "error" | "warn" | "off";
  /** The wider options that the `strict` preset turns on. */
  readonly strictOptions?: Options;
}

/** The file being linted, seen through TypeScript. */
export interface TypedFile {
  readonly project: Project;
  readonly sourceFile: ts.SourceFile;
  readonly services: ParserServicesWithTypeInformation;
  /** Where to report a node of this file. */
  readonly locOf: (node: ts.Node) => TSESTree.SourceLocation;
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
      return definition.create(context, typedFileOf(context), options);
    },
  };
}

/** All rules, and mostly all files, are given the same settings object, so it is read once. */
const projectUnder = cached((settings: TSESLint.SharedConfigurationSettings) => {
  const parsed = parseSettings(settings.comparison);
  return cached((program: ts.Program): Project => projectOf(program, parsed));
});

function typedFileOf({ filename, sourceCode, settings }: TSESLint.RuleContext<string, readonly unknown[]>): TypedFile {
  // Throwing ends the run, so the advice is shown once and not for each rule and file.
  if (!sourceCode.parserServices?.program) throw new SetupError(adviceOnTypes(filename));
  const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
  const sourceFile = services.esTreeNodeToTSNodeMap.get(sourceCode.ast);
  return {
    project: projectUnder(settings)(services.program),
    sourceFile,
    services,
    locOf: (node) => ({
      start: sourceCode.getLocFromIndex(node.getStart(sourceFile)),
      end: sourceCode.getLocFromIndex(node.end),
    }),
  };
}

function adviceOnTypes(filename: string): string {
  return `eslint-plugin-comparison needs type information, and there is none for ${filename}.

Install typescript-eslint and add this to your ESLint config:

  import tseslint from "typescript-eslint";

  {
    files: ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  }

If the file is outside your TypeScript project, turn the rules off for it:

  { files: ["**/*${path.extname(filename)}"], ...comparison.configs.disableTypeChecked }

For eslintrc, see ${docsUrl("configuration")}
`;
}

/** A report's suggestions: one if there is an edit, and none otherwise. */
export function suggestion<MessageId extends string>(
  messageId: MessageId,
  edit: Edit | readonly Edit[] | undefined,
  data: Record<string, unknown> = {},
): TSESLint.ReportSuggestionArray<MessageId> {
  return edit ? [{ messageId, data, fix: () => edit }] : [];
}
