import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import path from "node:path";
import type ts from "typescript";
import { cached } from "./caches.js";
import { EmbeddedScript, isMarkupOnly, parsedFileOf } from "./embedded-scripts.js";
import type { CheckedFile, Range } from "./findings.js";
import { lineOf } from "./layout.js";
import { excessOf } from "./limits.js";
import { docsUrl } from "./manifest.js";
import { projectOf, type Project } from "./project.js";
import { parseSettings } from "./settings.js";
import { SetupError } from "./setup-error.js";
import { warnNotChecked } from "./warnings.js";

/** The file that ESLint is linting, seen through TypeScript. */
export interface TypedFile extends CheckedFile {
  /** Where a stretch of TypeScript's text stands in the file. A component's generated code stands nowhere. */
  readonly rangeOf: (range: Range) => Range | undefined;
}

/** All rules, and mostly all files, are given the same settings object, so it is read once. */
const projectUnder = cached((settings: TSESLint.SharedConfigurationSettings) => {
  const parsed = parseSettings(settings.comparison);
  return cached((program: ts.Program): Project => projectOf(program, parsed));
});

/** Every rule asks, and the warning is given once. */
const isRefused = cached((file: ts.SourceFile): boolean => {
  const excess = excessOf(file);
  if (excess) warnNotChecked(`eslint-plugin-comparison did not check ${file.fileName}, which ${excess}.`);
  return excess !== undefined;
});

/** Gives nothing for a component without a script, or for a file beyond the limits. */
export function typedFileOf({
  filename,
  sourceCode,
  settings,
}: TSESLint.RuleContext<string, readonly unknown[]>): TypedFile | undefined {
  const services = sourceCode.parserServices as ParserServices | undefined;
  // Throwing ends the run, so the advice is shown once and not for each rule and file.
  if (!services?.program) {
    if (isMarkupOnly(sourceCode)) return undefined;
    throw new SetupError(adviceOnTypes(filename));
  }
  const sourceFile = parsedFileOf(sourceCode, services);
  if (!sourceFile || isRefused(sourceFile)) return undefined;
  // The texts of a plain file can differ too: ESLint turns `#!` into `//`.
  const embedded =
    sourceFile.text.length === sourceCode.text.length
      ? undefined
      : new EmbeddedScript(sourceFile, sourceCode, services);
  return {
    project: projectUnder(settings)(services.program),
    sourceFile,
    rangeOf: (range) => (embedded ? embedded.rangeOf(range) : range),
    lineOf(node) {
      const start = embedded?.rangeOf([node.getStart(), node.end])?.[0];
      return start === undefined ? lineOf(node) : sourceCode.getLocFromIndex(start).line;
    },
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
