import type { ParserServices, TSESLint, TSESTree } from "@typescript-eslint/utils";
import path from "node:path";
import type ts from "typescript";
import { cached } from "./caches.js";
import { EmbeddedScript, isMarkupOnly, parsedFileOf } from "./embedded-scripts.js";
import { docsUrl } from "./manifest.js";
import { projectOf, type Project } from "./project.js";
import { parseSettings } from "./settings.js";
import { SetupError } from "./setup-error.js";
import { syntaxIndexOf, type SyntaxIndex } from "./syntax-index.js";
import { excerpt } from "./text.js";

/** The file being linted, seen through TypeScript. */
export interface TypedFile {
  readonly project: Project;
  readonly sourceFile: ts.SourceFile;
  readonly syntax: SyntaxIndex;
  /** Where to report a node of this file, or the part of it before `end`. */
  readonly locOf: (node: ts.Node, end?: number) => TSESTree.SourceLocation;
  /** For messages: `line 12`, or `cart.ts:12` for a node of another file. */
  readonly placeOf: (node: ts.Node) => string;
  readonly embedded: EmbeddedScript | undefined;
}

/** All rules, and mostly all files, are given the same settings object, so it is read once. */
const projectUnder = cached((settings: TSESLint.SharedConfigurationSettings) => {
  const parsed = parseSettings(settings.comparison);
  return cached((program: ts.Program): Project => projectOf(program, parsed));
});

/** A component without a script has no tree. */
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
  if (!sourceFile) return undefined;
  // The texts of a plain file can differ too: ESLint turns `#!` into `//`.
  const embedded =
    sourceFile.text.length === sourceCode.text.length
      ? undefined
      : new EmbeddedScript(sourceFile, sourceCode, services);
  return {
    project: projectUnder(settings)(services.program),
    sourceFile,
    syntax: syntaxIndexOf(sourceFile),
    embedded,
    locOf,
    placeOf(node) {
      const file = node.getSourceFile();
      if (file !== sourceFile) return `${excerpt(path.basename(file.fileName))}:${locOf(node).start.line}`;
      const start = embedded?.rangeOf([node.getStart(), node.end])?.[0];
      return `line ${(start === undefined ? locOf(node).start : sourceCode.getLocFromIndex(start)).line}`;
    },
  };
}

function locOf(node: ts.Node, end: number = node.end): TSESTree.SourceLocation {
  const at = (position: number): TSESTree.Position => {
    const { line, character } = node.getSourceFile().getLineAndCharacterOfPosition(position);
    return { line: line + 1, column: character };
  };
  return { start: at(node.getStart()), end: at(end) };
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
