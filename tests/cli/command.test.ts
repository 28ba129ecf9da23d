import { describe, expect, it } from "vitest";
import { manifest } from "../../src/utils/manifest.js";
import {
  CHECKOUT,
  DATE_FAULT,
  DATE_RULE,
  HASHLESS,
  projectWith,
  reportsOf,
  run,
  runCommand,
  TSCONFIG,
} from "../support/disk.js";

const typedProject = (files) => projectWith({ "tsconfig.json": TSCONFIG, ...files });

describe("the command", () => {
  it("checks TS, TSX and JS with no config of any kind, and exits 1 on errors", () => {
    const root = projectWith({
      "a.ts": DATE_FAULT,
      "b.tsx": `${DATE_FAULT}export const view = <p />;`,
      "c.js": "/** @param {Date} due */\nexport const isDue = (due) => due === new Date(0) && <p />;",
    });
    const result = runCommand(root, "--format", "json");
    expect(reportsOf(result, root)).toEqual(["a.ts", "b.tsx", "c.js"].map((file) => `${file}:2 ${DATE_RULE}`));
    expect(result.status).toBe(1);
  });

  it("says how many files were clean, and exits 0", () => {
    const result = runCommand(typedProject({ "a.ts": "export {};", "b.d.ts": "" }));
    expect(result).toMatchObject({ status: 0, stdout: "", stderr: "No problems in 1 file.\n" });
  });

  it("checks a path outside the working folder, even among dependencies", () => {
    const root = typedProject({ "node_modules/shop/a.ts": DATE_FAULT });
    const result = runCommand(projectWith({}), "-f", "json", `${root}/node_modules/shop`);
    expect(reportsOf(result, root)).toEqual([`node_modules/shop/a.ts:2 ${DATE_RULE}`]);
  });

  it("obeys its own disable comments, and is undisturbed by others and by the project's config", () => {
    const comments = "/* eslint no-var: 2, shop/rule: 2 */ /* eslint-env node */ /* eslint-disable react/no-danger */";
    const root = typedProject({
      "eslint.config.js": "throw new Error('not to be loaded');",
      "a.ts": `${comments} var unused; ${DATE_FAULT}`,
      "b.ts": `/* eslint-disable ${DATE_RULE} */ ${DATE_FAULT}`,
    });
    expect(reportsOf(runCommand(root, "-f", "json"), root)).toEqual([`a.ts:2 ${DATE_RULE}`]);
  });

  it("reports the same for a byte-order mark, CRLF and UTF-16", () => {
    const marked = `\uFEFF${DATE_FAULT.replaceAll("\n", "\r\n")}`;
    const root = typedProject({ "a.ts": DATE_FAULT, "b.ts": marked, "ü ç.ts": Buffer.from(marked, "utf16le") });
    const [plain, ...others] = JSON.parse(runCommand(root, "-f", "json").stdout).map(({ messages }) =>
      messages.map(({ line, column, endColumn, message }) => ({ line, column, endColumn, message })),
    );
    expect(plain).toHaveLength(1);
    expect(others).toEqual([plain, plain]);
  });

  it("reports a file that does not parse, and goes on", () => {
    const root = typedProject({ "a.ts": "class {", "b.ts": DATE_FAULT });
    const reports = reportsOf(runCommand(root, "-f", "json"), root);
    expect(reports).toEqual([expect.stringMatching(/^a.ts:1 Parsing error/), `b.ts:2 ${DATE_RULE}`]);
  });

  it("loads neither ESLint nor the parser for a project with no finding", () => {
    const listLoaded = `import Module from "node:module";
      process.on("exit", () => console.log(Object.keys(Module._cache).join()));`;
    const root = typedProject({ "a.ts": "export const [a = 1, ...b] = [];", "list.mjs": listLoaded });
    const { stdout } = run(root, process.execPath, ["--import", "./list.mjs", `${CHECKOUT}/dist/cli.js`, "a.ts"]);
    expect(stdout).toContain("/node_modules/typescript/");
    expect(stdout).not.toMatch(/\/node_modules\/(eslint\/lib|@typescript-eslint\/parser\/dist)\//);
  });

  it("shows only the first causes of a tsconfig that has many", () => {
    const { stderr } = runCommand(projectWith({ "tsconfig.json": "{ # # # # # # # # }", "a.ts": "" }));
    expect(stderr.match(/error TS/g)).toHaveLength(5);
  });

  it("loads a formatter from a file", () => {
    const formatter = "module.exports = (results, { rulesMeta }) => Object.keys(rulesMeta).join();";
    const root = typedProject({ "a.ts": DATE_FAULT, "rules.cjs": formatter });
    expect(runCommand(root, "-f", "./rules.cjs", "a.ts").stdout).toBe(`${DATE_RULE}\n`);
  });

  it.each([
    { args: ["--max-warnings", "1"], status: 0, stdout: /warning .* comparison\/require-hash/ },
    { args: ["--quiet", "--max-warnings", "-1"], status: 0, stdout: /^$/ },
    { args: ["--quiet", "--max-warnings", "0"], status: 1, stdout: /^$/ },
    { args: ["--strict"], status: 1, stdout: /error .* comparison\/require-hash/ },
  ])("exits $status on one warning with $args", ({ args, status, stdout }) => {
    const result = runCommand(typedProject({ "a.ts": HASHLESS }), ...args);
    expect(result).toMatchObject({ status, stdout: expect.stringMatching(stdout) });
  });

  it("prints its help and version", () => {
    expect(runCommand(".", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--max-warnings N") });
    expect(runCommand(".", "--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  });

  it.each([
    { misuse: "an unknown flag", args: ["--fix"], says: "Unknown option '--fix'" },
    { misuse: "a limit that is no number", args: ["--max-warnings", "few"], says: "a whole number, not 'few'" },
    { misuse: "an unknown formatter", args: ["-f", "pretty-ish"], says: "--format pretty-ish cannot be loaded" },
    { misuse: "no threads", args: ["--concurrency", "0"], says: "auto, off or a number from 1, not '0'" },
    { misuse: "a missing config", args: ["--config", "c.mjs"], says: "c.mjs does not exist" },
    { misuse: "an output file in a file", args: ["-o", "a.ts/out"], says: "--output-file a.ts/out cannot be written" },
    { misuse: "a named file of another kind", args: ["a.py"], files: { "a.py": "" }, says: "cannot be read (a.py)" },
    { misuse: "a missing path", args: ["src/**"], says: "src/** does not exist. Give files or folders" },
    { misuse: "nothing to lint", args: ["docs"], files: { "docs/a.md": "" }, says: "Nothing to lint" },
    { misuse: "a tsconfig that does not parse", files: { "tsconfig.json": "{ ]" }, says: "tsconfig.json(1,3)" },
    { misuse: "a missing base config", files: { "tsconfig.json": { extends: "./base.json" } }, says: "base.json" },
  ])("names the cause of $misuse, and exits 2", ({ args = [], files, says }) => {
    const { status, stdout, stderr } = runCommand(projectWith({ "a.ts": "", ...files }), ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(says);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
