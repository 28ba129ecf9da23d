import { ESLint } from "eslint";
import path from "node:path";
import { configs } from "../index.js";
import { SetupError } from "../utils/setup-error.js";
import { createChecker } from "./checker.js";
import { findFiles } from "./files.js";
import { DEFAULT_FORMAT, type Options } from "./options.js";
import { planBatches } from "./programs.js";
import { createProgress } from "./progress.js";
import { TsConfigs } from "./tsconfigs.js";

/** Checks the paths, prints the reports and returns the exit code. */
export async function run({ paths, strict, format, quiet, maxWarnings }: Options): Promise<number> {
  const tsConfigs = new TsConfigs();
  const batches = planBatches(findFiles(paths, tsConfigs), tsConfigs);
  if (batches.length === 0) {
    throw new SetupError(
      `Nothing to lint: no TypeScript or JavaScript source in ${paths.map((each) => path.resolve(each)).join(", ")}. ` +
        "Declaration files, dependencies, build output and what git ignores are skipped.",
    );
  }

  const checker = await createChecker(strict ? configs.strict : configs.recommended, batches);
  const formatter = await loadFormatter(checker.eslint, format);
  const progress = createProgress(process.stderr);
  const results = await checker.check(progress).finally(() => progress.clear());

  const output = await formatter.format(quiet ? ESLint.getErrorResults(results) : results);
  if (output) console.log(output);
  // Silence could also mean that the wrong folder was checked.
  else if (format === DEFAULT_FORMAT && !quiet) console.error(`No problems in ${plural(results.length, "file")}.`);

  const warnings = results.reduce((sum, result) => sum + result.warningCount, 0);
  if (warnings > maxWarnings) console.error(`${plural(warnings, "warning")}, and --max-warnings is ${maxWarnings}.`);
  return warnings > maxWarnings || results.some((result) => result.errorCount > 0) ? 1 : 0;
}

async function loadFormatter(eslint: ESLint, format: string): Promise<ESLint.Formatter> {
  try {
    return await eslint.loadFormatter(format.startsWith(".") ? path.resolve(format) : format);
  } catch (error) {
    const { message } = error as Error;
    const advice = "Use stylish, json, html, an installed formatter package or the path of a file.";
    const isMissing = /Cannot find (module|package)/.test(message);
    throw new SetupError(`--format ${format} cannot be loaded. ${isMissing ? advice : message}`);
  }
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
