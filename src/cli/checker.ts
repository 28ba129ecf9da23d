import * as typescriptParser from "@typescript-eslint/parser";
import { loadESLint, type ESLint, type Linter } from "eslint";
import type ts from "typescript";
import { NAMESPACE } from "../configs.js";
import { SetupError } from "../utils/setup-error.js";
import { EXTENSIONS } from "./files.js";
import { displayPath, foldersUpFrom, isInFolder } from "./paths.js";
import type { Batch } from "./programs.js";
import type { Progress } from "./progress.js";

export interface Checker {
  readonly eslint: ESLint;
  /** Lints every batch, and returns the results in the order of their paths. */
  check(progress: Progress): Promise<ESLint.LintResult[]>;
}

/** A program of more files than this takes seconds to load. */
const MANY_FILES = 50;

/** Comments written for the project's other rules would draw "rule not found", or turn core rules on. */
const ownMessagesOnly: Linter.Processor = {
  meta: { name: "own-messages-only" },
  // Without this ESLint drops suggestions.
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess: (messages) =>
    messages.flat().filter(({ ruleId, message }) => ruleId?.startsWith(`${NAMESPACE}/`) ?? isSyntaxError(message)),
};

/** ESLint with one preset and no config file, reading its types from the batches' programs. */
export async function createChecker(preset: Linter.Config, batches: readonly Batch[]): Promise<Checker> {
  const files = batches.flatMap((batch) => batch.files);
  let program: ts.Program | undefined;
  const parser = {
    meta: typescriptParser.meta,
    parseForESLint: (code: string, options: typescriptParser.ParserOptions) =>
      typescriptParser.parseForESLint(code, { ...options, programs: program && [program] }),
  };
  // ESLint 8 and 9 need the option. ESLint 10 has only flat config, and its types have dropped it.
  const FlatESLint = await (loadESLint as (options: object) => Promise<typeof ESLint>)({ useFlatConfig: true });
  const eslint = new FlatESLint({
    // ESLint lints nothing outside its working folder.
    cwd: foldersUpFrom(process.cwd()).find((folder) => files.every((file) => isInFolder(folder, file))),
    overrideConfigFile: true,
    overrideConfig: [
      // The files are chosen already.
      { ignores: ["!**/node_modules/"] },
      preset,
      {
        files: EXTENSIONS.map((extension) => `**/*.${extension}`),
        languageOptions: { parser },
        linterOptions: { reportUnusedDisableDirectives: "off" },
        processor: ownMessagesOnly,
      },
    ],
  });

  async function check(progress: Progress): Promise<ESLint.LintResult[]> {
    const results: ESLint.LintResult[] = [];
    const count = (): string => `[${results.length + 1}/${files.length}]`;
    for (const batch of batches) {
      progress.show(`${count()} Loading types`, batch.files.length > MANY_FILES);
      program = undefined; // Lets the last program go before the next is built.
      program = batch.createProgram();
      for (const filePath of batch.files) {
        progress.show(`${count()} ${displayPath(filePath)}`);
        // The program's text, because TypeScript also decodes UTF-16 and its positions must match ESLint's.
        const text = program.getSourceFile(filePath)?.text;
        if (text === undefined) throw new SetupError(`${displayPath(filePath)} cannot be read.`);
        results.push(...(await eslint.lintText(text, { filePath })));
      }
    }
    return results.sort((a, b) => a.filePath.localeCompare(b.filePath, "en"));
  }

  return { eslint, check };
}

function isSyntaxError(message: string): boolean {
  return message.startsWith("Parsing error");
}
