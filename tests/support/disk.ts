import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";

export const CHECKOUT = path.join(import.meta.dirname, "../..");

/** A fault that only types reveal, and the rule that reports it as an error. */
export const DATE_FAULT = `export function isDue(due: Date, day: string): boolean {
  return due === new Date(day);
}
`;
export const DATE_RULE = "comparison/no-reference-equality";

/** A class that draws a warning. */
export const HASHLESS = `export class Seat {
  constructor(readonly row: number) {}
  equals(other: Seat): boolean {
    return this.row === other.row;
  }
}
`;

/** A function with this many terms joined by `&&`, each of which nests one level deeper. */
export function chainOf(terms) {
  const tests = Array.from({ length: terms }, (_, index) => `flags[${index}]`);
  return `export const all = (flags: boolean[]) => ${tests.join(" && ")};\n`;
}

export const TSCONFIG = { compilerOptions: { strict: true, target: "es2022", lib: ["es2022"], types: [] } };

/** A flat config that takes the built plugin and the parser from the checkout, for a project that installs nothing. */
export const CHECKOUT_CONFIG = `import { createRequire } from "node:module";
import comparison from "${pathToFileURL(path.join(CHECKOUT, "dist/index.js")).href}";
const parser = createRequire(${JSON.stringify(path.join(CHECKOUT, "package.json"))})("@typescript-eslint/parser");
export default [
  { files: ["**/*.ts"], languageOptions: { parser, parserOptions: { projectService: true } } },
  comparison.configs.recommended,
];
`;

/** An empty folder outside the checkout, where none of its configs or packages are in reach. */
export function createFolder() {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "comparison-")));
}

export function removeFolder(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
}

/** Writes text and buffers as they are, and anything else as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}

/** A folder with these files, which lasts as long as the running test. */
export function projectWith(files) {
  const folder = createFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, files);
  return folder;
}

export function run(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...process.env, NO_COLOR: "1", ...env }, maxBuffer: Infinity };
  return spawnSync(command, args, { ...options, encoding: "utf8" });
}

export function runCommand(cwd, ...args) {
  return run(cwd, process.execPath, [path.join(CHECKOUT, "dist/cli.js"), ...args]);
}

/** The reports of a run with `--format json`, each as "file:line rule". */
export function reportsOf({ stdout, stderr }, folder) {
  if (!stdout.startsWith("[")) throw new Error(`The run printed no results:\n${stdout}${stderr}`);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.relative(folder, filePath)}:${line} ${ruleId ?? message}`),
  );
}
