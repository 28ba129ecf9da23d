import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../utils/setup-error.js";
import { compareTexts } from "../utils/text.js";
import { checkAll } from "./checking/schedule.js";
import { findConfigNamingPlugin } from "./discovery/eslint-config.js";
import { select } from "./discovery/select.js";
import { loadFormat } from "./formats/index.js";
import { describeGaps, isFatal, type Gap } from "./gaps.js";
import { EXIT_CODES, type Options } from "./options.js";
import { displayPath } from "./paths.js";
import { createProgress } from "./progress.js";
import { countOf, errorsOnly } from "./results.js";
import { plural, printable } from "./wording.js";

/** Checks the paths, prints the reports and returns the exit code. */
export async function run(options: Options): Promise<number> {
  const { outputFile, quiet, maxWarnings } = options;
  const { tasks, faults, gaps: skipped } = await select(options);
  if (tasks.length === 0) throw nothingToLint(options, faults, skipped);

  // A wrong format or output file is found before the long part.
  const terminal = outputFile === undefined && process.stdout.isTTY ? process.stdout : undefined;
  const formatName = options.format ?? (terminal ? "frames" : "stylish");
  const format = await loadFormat(formatName);
  if (outputFile !== undefined) write(outputFile, "");

  const progress = createProgress(process.stderr);
  const outcome = await checkAll(tasks, options.concurrency, progress).finally(() => progress.clear());
  const results = outcome.results.toSorted((a, b) => compareTexts(a.filePath, b.filePath));
  const gaps = [...skipped, ...outcome.gaps];

  const output = await format(quiet ? errorsOnly(results) : results, { terminal, gaps });
  if (outputFile !== undefined) write(outputFile, output && `${output}\n`);
  else if (output) console.log(output);

  const [errors, warnings] = [countOf(results, "errorCount"), countOf(results, "warningCount")];
  // Silence could also mean that the wrong folder was checked.
  if (!output && !quiet && ["frames", "stylish", "github"].includes(formatName)) {
    const files = plural(results.length, "file");
    console.error(gaps.length > 0 ? `Checked ${files} and found nothing.` : `No problems in ${files}.`);
  }
  if (warnings > maxWarnings) console.error(`${plural(warnings, "warning")}, and --max-warnings is ${maxWarnings}.`);
  if (options.config === undefined && !quiet) mentionConfig(options.paths);
  for (const fault of faults) console.error(fault);
  if (gaps.length > 0) console.error(describeGaps(gaps));

  if (gaps.some(isFatal)) return EXIT_CODES.incomplete;
  return errors > 0 || warnings > maxWarnings ? EXIT_CODES.problems : EXIT_CODES.clean;
}

function nothingToLint({ paths }: Options, faults: readonly string[], gaps: readonly Gap[]): SetupError {
  const noSource =
    `Nothing to lint: no TypeScript or JavaScript source in ${paths.map((each) => path.resolve(each)).join(", ")}. ` +
    "Declaration files, dependencies, build output and what is ignored are skipped.";
  const causes = faults.length > 0 ? faults : [noSource];
  return new SetupError([...causes, ...(gaps.length > 0 ? [describeGaps(gaps)] : [])].join("\n"));
}

function write(file: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  } catch (error) {
    throw new SetupError(`--output-file ${file} cannot be written. ${(error as Error).message}`);
  }
}

function mentionConfig([first = "."]: readonly string[]): void {
  const config = findConfigNamingPlugin(first);
  if (config) console.error(printable(`To use your ESLint config's settings, add --config ${displayPath(config)}`));
}
