import { describe, expect, it } from "vitest";
import { chainOf, DATE_FAULT, DATE_RULE, projectWith, reportsOf, run, TSCONFIG } from "../support/disk.js";
import { UNLUCKY_LINE } from "../support/failing-checker.js";
import { PACKED_COMMAND, PACKED_PLUGIN, runPacked, typedProject } from "./packed.js";

const faultsIn = (...files) => files.map((file) => `${file}:2 ${DATE_RULE}`);

function check(root, ...args) {
  const result = runPacked(root, "--format", "json", ...args);
  return { ...result, reports: reportsOf(result, root) };
}

describe("the packed command leaves no silent gap", () => {
  it("checks the scripts of components, in place, with no framework installed", () => {
    const root = projectWith({
      "opening.ts": 'export { opening } from "./Clock.svelte";',
      "Clock.svelte": `<p>🙂</p>\r\n<script module lang="ts">export const opening = () => new Date(0);\r\n${DATE_FAULT}</script>`,
      "Due.vue": `<template><p>größer</p></template>
<script setup>import { opening } from "./opening"; const isDue = opening() === opening();
// eslint-disable-next-line ${DATE_RULE}
const isOpen = opening() === opening();
</script>`,
    });
    const { reports, stdout, stderr } = check(root);
    expect(reports).toEqual([`Clock.svelte:4 ${DATE_RULE}`, `Due.vue:2 ${DATE_RULE}`]);
    expect(JSON.parse(stdout)[1].messages).toMatchObject([{ column: 66, endColumn: 89 }]);
    expect(stderr).toBe("");
  });

  it("ends with one line on unresolved imports, unreadable kinds and generated files, and never says No problems", () => {
    const root = typedProject({
      "a.ts": 'import { DateTime } from "luxon"; import "side-effect"; import logo from "./logo.svg";',
      "b.ts": 'export * from "./gone"; export const load = () => import("luxon");',
      "Page.astro": "",
      "Old.vue": '<script lang="coffee">x = -> 1</script>',
      "chart.min.js": "",
    });
    const { status, stderr } = runPacked(root);
    expect(status).toBe(0);
    expect(stderr.split("\n")).toEqual([
      "Checked 2 files and found nothing.",
      "Not checked: the uses of 2 unresolved imports (./gone in b.ts, luxon). Install the packages and their types, or mend the paths. " +
        "Also 2 files of a kind that cannot be read (Old.vue, Page.astro). Move the logic to a TypeScript or JavaScript file to check it. " +
        "Also 1 generated or vendored path (chart.min.js). Name a path to check it.",
      "",
    ]);
  });

  it("checks the vendored and hidden folders of a project's sources", () => {
    const files = { "src/app/.well-known/route.ts": DATE_FAULT, "src/vendor/a.ts": DATE_FAULT };
    const root = projectWith({ "tsconfig.json": { ...TSCONFIG, include: ["src"] }, ...files });
    expect(check(root).reports).toEqual(faultsIn(...Object.keys(files)));
  });
});

describe("one bad input does not harm the packed command's run", () => {
  it("reports the rest beside a broken tsconfig, names the cause and exits 2", () => {
    const root = typedProject({
      "a.ts": DATE_FAULT,
      "examples/demo/tsconfig.json": { extends: "@tsconfig/node24/tsconfig.json" },
      "examples/demo/b.ts": DATE_FAULT,
    });
    const { status, reports, stderr } = check(root);
    expect({ status, reports }).toEqual({ status: 2, reports: faultsIn("a.ts") });
    expect(stderr).toContain("Is the package @tsconfig/node24 installed?");
    expect(stderr).toMatch(/\nNot checked: 1 project .*\(examples\/demo\/tsconfig.json\).*\n$/);
    expect(check(root, "--ignore-pattern", "examples")).toMatchObject({ status: 1, stderr: "" });
  });

  it("checks a project whose tsconfig is for TypeScript 7", () => {
    const compilerOptions = { target: "es2026", lib: ["es2026"], checkers: 4, singleThreaded: true };
    const root = projectWith({ "tsconfig.json": { compilerOptions }, "a.ts": DATE_FAULT });
    expect(check(root)).toMatchObject({ status: 1, reports: faultsIn("a.ts"), stderr: "" });
  });

  it("skips a minified file of any name, even if the tsconfig includes it", () => {
    const root = projectWith({
      "tsconfig.json": { compilerOptions: { ...TSCONFIG.compilerOptions, allowJs: true } },
      "public/app-4f3a2b.js": "function f(a){return a===new Date(0)};".repeat(50_000),
      "a.ts": DATE_FAULT,
    });
    const { status, reports, stderr } = check(root);
    expect({ status, reports }).toEqual({ status: 1, reports: faultsIn("a.ts") });
    expect(stderr).toContain("(public/app-4f3a2b.js)");
  });

  it("refuses by name what is too deep or too large, and keeps the neighbour's report", () => {
    const root = typedProject({
      "a.ts": `import "./chain";${DATE_FAULT}`,
      "chain.ts": chainOf(1000),
      "large.ts": `${DATE_FAULT}// ${"x".repeat(2_000_000)}`,
      "nest.ts": `export const nest = ${"[".repeat(20_000)}${"]".repeat(20_000)};`,
      "within.ts": DATE_FAULT + chainOf(600),
    });
    const { status, reports, stderr } = check(root);
    expect({ status, reports }).toEqual({ status: 2, reports: faultsIn("a.ts", "within.ts") });
    expect(stderr).toContain(
      "3 refused files (chain.ts nests more than 650 levels deep, large.ts is larger than 2 MB, nest.ts nests more than 650 levels deep)",
    );
  });
});

describe("an exception in the analysis of one function", () => {
  it("is named by the packed command, which keeps the file's other reports", () => {
    const sabotage = `import { createRequire } from "node:module";
      import { failOnUnluckyLine } from "${new URL("../support/failing-checker.js", import.meta.url)}";
      const require = createRequire("${PACKED_PLUGIN}"), ts = require("typescript");
      const createProgram = (options) => failOnUnluckyLine(ts, ts.createProgram(options));
      require.cache[require.resolve("typescript")].exports = { ...ts, createProgram };`;
    const root = typedProject({ "a.ts": UNLUCKY_LINE + DATE_FAULT, "sabotage.mjs": sabotage });
    const result = run(root, PACKED_COMMAND, ["-f", "json", "a.ts"], { NODE_OPTIONS: "--import ./sabotage.mjs" });
    expect(reportsOf(result, root)).toContain(`a.ts:2 ${DATE_RULE}`);
    expect(result.stderr).toMatch(
      /^Not checked: \d+ places where a rule failed \(comparison\/[\w-]+ at a\.ts:1, .*\n$/,
    );
  });
});

describe("the packed command in a monorepo", () => {
  it("prints the same from workers as from one thread", () => {
    const packages = ["api", "core", "web"].flatMap((name) => [
      [`${name}/tsconfig.json`, TSCONFIG],
      [`${name}/a.ts`, `import { x } from "absent-${name}";${DATE_FAULT}`],
    ]);
    const root = projectWith(Object.fromEntries(packages));
    const [alone, together] = ["off", "2"].map((threads) => check(root, "--concurrency", threads));
    expect(alone.reports).toEqual(faultsIn("api/a.ts", "core/a.ts", "web/a.ts"));
    expect(together).toMatchObject({ status: 1, stdout: alone.stdout, stderr: alone.stderr });
  });
});
