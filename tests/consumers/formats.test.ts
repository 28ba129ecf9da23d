import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { CHECKOUT, DATE_FAULT, DATE_RULE, projectWith, run } from "../support/disk.js";
import { blocksIn, PACKED_COMMAND, runPacked, typedProject } from "./packed.js";

const require = createRequire(import.meta.url);

function sarifErrorsIn(log) {
  const ajv = new Ajv({ schemaId: "id", meta: false, validateSchema: false, format: "full" });
  ajv.validate(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"), log);
  return ajv.errors;
}

function runOnTerminal(root, columns, ...args) {
  const terminal = `Object.assign(process.stdout, { isTTY: true, columns: ${columns}, hasColors: () => false, getColorDepth: () => 1 })`;
  return run(root, process.execPath, ["--import", `data:text/javascript,${terminal}`, PACKED_COMMAND, ...args]);
}

describe("the packed command's formats", () => {
  it("on a terminal, shows a report under its code, within the width, with the suggested change", () => {
    const lines = runOnTerminal(typedProject({ "a.ts": DATE_FAULT }), 64).stdout.split("\n");
    expect(lines.slice(0, 3)).toEqual([
      `a.ts:2:10 error ${DATE_RULE}`,
      "  2 |   return due === new Date(day);",
      "    |          ^^^^^^^^^^^^^^^^^^^^^",
    ]);
    expect(lines).toContain("  +   return due.getTime() === new Date(day).getTime();");
    expect(lines.filter((line) => line.length > 64)).toEqual([]);
  });

  it("gives ESLint's table in a pipe, in a file, and on a terminal that asks for it", () => {
    const root = typedProject({ "a.ts": DATE_FAULT });
    const { stdout } = runPacked(root);
    expect(stdout).toMatch(/^\n\/.*a\.ts\n {2}2:10 {2}error {2}.* {2}comparison\/no-reference-equality\n\n✖ 1 problem/);
    expect(runOnTerminal(root, 64, "--format", "stylish").stdout).toBe(stdout);
    expect(runOnTerminal(root, 64, "--output-file", "reports/all.txt")).toMatchObject({ status: 1, stdout: "" });
    expect(fs.readFileSync(path.join(root, "reports/all.txt"), "utf8")).toBe(stdout);
  });

  it("writes annotations whose paths start at the workflow's checkout", () => {
    const root = typedProject({ "app/a.ts": DATE_FAULT });
    const { stdout } = run(path.join(root, "app"), PACKED_COMMAND, ["-f", "github"], { GITHUB_WORKSPACE: root });
    const properties = `file=app/a.ts,line=2,endLine=2,col=10,endColumn=31,title=${DATE_RULE}`;
    expect(stdout).toMatch(new RegExp(`^::error ${properties}::.+\n$`));
  });

  it("writes valid SARIF, with relative paths, the rules' help and the gaps", () => {
    const root = typedProject({ "src/ü #1.ts": DATE_FAULT, "src/broken.ts": "}", "src/Page.astro": "" });
    const { stdout } = runPacked(root, "--format", "sarif");
    const log = JSON.parse(stdout);
    expect(sarifErrorsIn(log)).toBeNull();
    expect(sarifErrorsIn({ ...log, version: "2" })).not.toBeNull();
    expect(stdout).not.toMatch(new RegExp(`${root}|file://`));

    const [{ tool, results, invocations }] = log.runs;
    expect(
      results.map(({ ruleId, locations }) => [ruleId, locations[0].physicalLocation.artifactLocation.uri]),
    ).toEqual([
      ["syntax-error", "src/broken.ts"],
      [DATE_RULE, "src/%C3%BC%20%231.ts"],
    ]);
    expect(tool.driver.rules.find(({ id }) => id === DATE_RULE).help.markdown).toContain("## Incorrect");
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("src/Page.astro");
  });

  it.each(["frames", "stylish", "github", "sarif", "json", "html"])("keeps a user's text as text in %s", (format) => {
    const name = "a\x1b[31m\n::notice::<b>";
    const root = typedProject({
      [`${name}.ts`]: DATE_FAULT.replace("(day);", '(day + "\x1b[31m<b>"); // \x1b[2J'),
      [`${name}.astro`]: "",
    });
    const { status, stdout, stderr } = runPacked(root, "--format", format);
    expect(status).toBe(1);
    expect(stderr.split("\n")).toHaveLength(2);
    if (format === "html") expect(stdout).not.toContain("<b>");
    else expect([stdout.includes("\x1b"), /^::notice/m.test(stdout)]).toEqual([false, false]);
  });
});

describe("the pull-request recipes", () => {
  const workflows = blocksIn("docs/pull-requests.md", "yaml").filter((text) => text.includes("runs-on"));

  it("pass actionlint, as the project's own workflow does", ({ skip }) => {
    const files = Object.fromEntries(workflows.map((text, index) => [`${index}.yml`, text]));
    const args = [...Object.keys(files), path.join(CHECKOUT, ".github/workflows/ci.yml")];
    const result = run(projectWith(files), "actionlint", args);
    skip(result.error?.code === "ENOENT", "actionlint is not on the PATH. See docs/development.md.");
    expect(result).toMatchObject({ status: 0, stdout: "" });
  });

  it("run the command with its own formats", () => {
    const root = typedProject({ "packages/api/a.ts": DATE_FAULT });
    const outputs = workflows.map((text) => {
      const args = /npx eslint-plugin-comparison (.*)/.exec(text)[1].replace("${{ matrix.package }}", "api");
      const { stdout } = runPacked(root, ...args.split(" "));
      const uploaded = /sarif_file: (\S+)/.exec(text)?.[1];
      return uploaded ? fs.readFileSync(path.join(root, uploaded), "utf8") : stdout;
    });
    expect(outputs).toEqual(Array(3).fill(expect.stringContaining("packages/api/a.ts")));
  });
});
