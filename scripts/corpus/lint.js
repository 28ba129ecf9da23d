import path from "node:path";
import { format } from "node:util";
import debug from "debug";
import ts from "typescript";
import { loadProgram } from "../../dist/cli/checking/programs.js";
import { planBatches } from "../../dist/cli/discovery/batches.js";
import { TsConfigs } from "../../dist/cli/discovery/tsconfigs.js";
import { createProgress } from "../../dist/cli/progress.js";
import { rules } from "../../dist/rules/index.js";
import { messageOf, runCheck } from "../../dist/utils/findings.js";
import { projectOf } from "../../dist/utils/project.js";
import { parseSettings } from "../../dist/utils/settings.js";

const LEVELS = { error: "error", warn: "warning" };

/** The program of an installed package, and its files without the declarations. */
export function loadPackage(folder) {
  const configs = new TsConfigs();
  const files = ts.sys.readDirectory(folder, [".ts", ".tsx", ".js", ".jsx"], ["node_modules"]);
  const owned = files.map((file) => path.resolve(file)).filter((file) => configs.ownerOf(file));
  const [batch] = planBatches(owned, configs).batches;
  if (!batch) throw new Error(`${folder} holds no source. Check the package's \`sources\`.`);
  return { program: loadProgram(batch).program, files: batch.files };
}

/** Asks the rules of `recommended` for their certain and potential findings. Disable comments have no effect. */
export function lintPackage(id, folder) {
  const { program, files } = loadPackage(folder);
  const project = projectOf(program, parseSettings({ report: "potential" }));
  const recommended = Object.entries(rules).filter(([, { meta }]) => meta.docs.recommended !== "off");
  const progress = createProgress(process.stderr);
  const run = { files: files.length, lines: 0, reports: [], potential: [], crashes: [], searches: captureSearchLog() };

  for (const [index, absolute] of files.entries()) {
    const file = path.relative(folder, absolute).replaceAll(path.sep, "/");
    progress.show(`${id} [${index + 1}/${files.length}] ${file}`);
    const sourceFile = program.getSourceFile(absolute);
    const lines = sourceFile.text.split("\n");
    run.lines += lines.length - 1;
    for (const [rule, { check, meta }] of recommended) {
      const { findings, failures } = runCheck(check, { project, sourceFile }, []);
      run.crashes.push(...failures.map(({ error }) => `${file} ${error?.stack ?? error}`));
      for (const finding of findings) {
        const { line, character } = sourceFile.getLineAndCharacterOfPosition(finding.node.getStart());
        const { doubt } = finding;
        const place = { id, file, line: line + 1, column: character + 1, code: lines[line]?.trim() };
        const report = { rule, level: LEVELS[meta.docs.recommended], message: messageOf(meta.messages, finding) };
        (doubt ? run.potential : run.reports).push({ ...place, ...report, doubt });
      }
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
