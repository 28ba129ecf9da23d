import type { Task } from "../discovery/select.js";
import type { Gap } from "../gaps.js";
import { displayPath } from "../paths.js";
import { checkFile, type Outcome } from "./check-file.js";
import { loadProgram } from "./programs.js";

/** Loads one program and checks its files. Whatever goes wrong with it, the run's other projects go on. */
export function checkTask(task: Task, onFile: (file: string) => void): Outcome {
  const outcomes: Outcome[] = [];
  try {
    const { program, refusals, unreadable } = loadProgram(task.batch);
    for (const [file, setup] of task.setups) {
      onFile(file);
      const [name, refusal, sourceFile] = [displayPath(file), refusals.get(file), program.getSourceFile(file)];
      if (unreadable.has(file)) outcomes.push(missing({ kind: "language", name }));
      else if (sourceFile && !refusal) outcomes.push(checkFile(program, sourceFile, setup));
      else outcomes.push(missing({ kind: "refused", name: `${name} ${refusal ?? "cannot be read"}` }));
    }
  } catch (error) {
    outcomes.push(failureOf(task, error));
  }
  return combined(outcomes);
}

export function failureOf({ batch }: Task, error: unknown): Outcome {
  const project = batch.configFile ? displayPath(batch.configFile) : "the files without a tsconfig";
  return missing({ kind: "project", name: `${project}: ${String(error)}` });
}

export function combined(outcomes: readonly Outcome[]): Outcome {
  return { results: outcomes.flatMap(({ results }) => results), gaps: outcomes.flatMap(({ gaps }) => gaps) };
}

function missing(gap: Gap): Outcome {
  return { results: [], gaps: [gap] };
}
