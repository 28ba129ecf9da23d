import path from "node:path";
import { format } from "node:util";
import debug from "debug";
import { runCheck } from "../../src/utils/findings.js";
import { projectOf } from "../../src/utils/project.js";
import { parseSettings } from "../../src/utils/settings.js";
import { createProgram, ROOT } from "./programs.js";

/** A case's program, with potential findings turned on, and its file. */
export function checkedFileOf({ code, filename = "file.ts", files, compilerOptions, settings }) {
  const program = createProgram({ ...files, [filename]: code }, compilerOptions);
  const project = projectOf(program, parseSettings({ ...settings?.comparison, report: "potential" }));
  return { project, sourceFile: program.getSourceFile(path.resolve(ROOT, filename)) };
}

/** What a rule finds in a case, certain or potential, and the evaluator's line for each search that it made. */
export function findingsIn(rule, test) {
  const searches = [];
  const { log } = debug;
  debug.enable("comparison:search");
  debug.log = (...args) => searches.push(format(...args));
  try {
    const { findings, failures } = runCheck(rule.check, checkedFileOf(test), test.options ?? []);
    if (failures[0]) throw failures[0].error;
    return { findings, searches };
  } finally {
    debug.disable();
    debug.log = log;
  }
}
