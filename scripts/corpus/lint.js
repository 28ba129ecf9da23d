import path from "node:path";
import { format } from "node:util";
import * as parser from "@typescript-eslint/parser";
import debug from "debug";
import { Linter } from "eslint";
import ts from "typescript";
import { loadProgram } from "../../dist/cli/checking/programs.js";
import { planBatches } from "../../dist/cli/discovery/batches.js";
import { TsConfigs } from "../../dist/cli/discovery/tsconfigs.js";
import { createProgress } from "../../dist/cli/progress.js";
import comparison from "../../dist/index.js";

/** The program of an installed package, and its files without the declarations. */
export function loadPackage(folder) {
  const configs = new TsConfigs();
  const files = ts.sys.readDirectory(folder, [".ts", ".tsx", ".js", ".jsx"], ["node_modules"]);
  const owned = files.map((file) => path.resolve(file)).filter((file) => configs.ownerOf(file));
  const [batch] = planBatches(owned, configs).batches;
  if (!batch) throw new Error(`${folder} holds no source. Check the package's \`sources\`.`);
  return { program: loadProgram(batch).program, files: batch.files };
}

/** Lints an installed package with `recommended`. The package's own disable comments have no effect. */
export function lintPackage(id, folder) {
  const { program, files } = loadPackage(folder);
  const config = [
    comparison.configs.recommended,
    {
      files: ["**/*.{ts,tsx,js,jsx}"],
      linterOptions: { noInlineConfig: true },
      languageOptions: { parser, parserOptions: { programs: [program] } },
    },
  ];
  const linter = new Linter({ cwd: folder });
  const progress = createProgress(process.stderr);
  const run = { files: files.length, lines: 0, reports: [], crashes: [], searches: captureSearchLog() };

  for (const [index, absolute] of files.entries()) {
    const file = path.relative(folder, absolute).replaceAll(path.sep, "/");
    progress.show(`${id} [${index + 1}/${files.length}] ${file}`);
    const { text } = program.getSourceFile(absolute);
    const lines = text.split("\n");
    run.lines += lines.length - 1;
    try {
      for (const { ruleId, fatal, severity, line, column, message } of linter.verify(text, config, absolute)) {
        if (fatal) run.crashes.push(`${file}:${line} ${message}`);
        if (!ruleId) continue;
        const rule = ruleId.replace("comparison/", "");
        const level = severity === 2 ? "error" : "warning";
        run.reports.push({ id, file, line, column, rule, level, message, code: lines[line - 1]?.trim() });
      }
    } catch (error) {
      run.crashes.push(`${file} ${error.stack}`);
    }
  }
  progress.clear();
  return run;
}

/** Collects the evaluator's log, bare of the `debug` package's prefix, into the array that it returns. */
function captureSearchLog() {
  const lines = [];
  debug.enable("comparison:search");
  debug.formatArgs = () => {};
  debug.log = (...args) => lines.push(format(...args));
  return lines;
}
