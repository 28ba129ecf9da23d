import path from "node:path";
import { describe, expect, inject, it } from "vitest";
import { DATE_FAULT, DATE_RULE, projectWith, reportsOf, run, writeFiles } from "../support/disk.js";
import { blocksIn, runPacked } from "./packed.js";

const JS_FAULT = "/** @param {Date} due */\nexport const isDue = (due) => due === new Date(0);\n";

/** A script whose fault shows only through the types of its framework and of another file. */
const COMPONENTS = {
  vue: `<script setup lang="ts">
import { opening } from "./opening";
const props = defineProps<{ due: Date }>();
const isDue = props.due === opening();
</script>
<template>{{ isDue }}</template>
`,
  svelte: `<script lang="ts">
  import { opening } from "./opening";
  const due = $state(opening());
  const isDue = $derived(due === opening());
</script>
{isDue}
`,
};
const OPENING = "export const opening = () => new Date(0);\n";

function shell(folder, line) {
  const env = { npm_config_yes: "true", npm_config_audit: "false", npm_config_fund: "false" };
  return run(folder, "sh", ["-c", line.replace(/\.\/\S+\.tgz/, inject("tarball"))], env);
}

function succeed(folder, line) {
  const { status, stdout, stderr } = shell(folder, line);
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
}

function fromTemplate(template, files) {
  const parent = projectWith({});
  succeed(parent, `npm create vite@9.4.1 app -- --template ${template} --no-interactive`);
  writeFiles(path.join(parent, "app"), files);
  return path.join(parent, "app");
}

const eslintReports = (root) => reportsOf(shell(root, "npx eslint --format json"), root);

describe("the docs, as printed, on the project that Vite's template makes", () => {
  it("work for React on TypeScript 7, before and after a build", () => {
    const root = fromTemplate("react-ts", { "src/due.ts": DATE_FAULT });
    const reports = [`src/due.ts:2 ${DATE_RULE}`];
    succeed(root, "npm install");
    const [oneLine] = blocksIn("README.md", "sh", "Check a project");
    const result = shell(root, `${oneLine.trim()} --format json`);
    expect(reportsOf(result, root)).toEqual(reports);
    expect(result.stderr).not.toContain("Not checked");

    const [install, besideSeven] = blocksIn("README.md", "sh", "Add it to ESLint");
    for (const line of [besideSeven, install, "npm run build"]) succeed(root, line);
    const [config] = blocksIn("README.md", "js", "Add it to ESLint");
    writeFiles(root, { "eslint.config.mjs": config, "dist/due.d.ts": "export {};", "lib/due.d.mts": "export {};" });
    expect(eslintReports(root)).toEqual(reports);
    expect(shell(root, "npx tsc --version").stdout).toMatch(/^Version 7\./);
  });

  it.each([
    { heading: "JavaScript", template: "react", file: "src/due.jsx", text: JS_FAULT, line: 2 },
    { heading: "Vue", template: "vue-ts", file: "src/Due.vue", text: COMPONENTS.vue, line: 4 },
    { heading: "Svelte", template: "svelte-ts", file: "src/Due.svelte", text: COMPONENTS.svelte, line: 4 },
  ])("work for $heading, where the command agrees with ESLint", ({ heading, template, file, text, line }) => {
    const printed = (language) => blocksIn("docs/configuration.md", language, heading)[0];
    const files = printed("json") ? { "jsconfig.json": printed("json") } : { "src/opening.ts": OPENING };
    const root = fromTemplate(template, { ...files, [file]: text, "eslint.config.mjs": printed("js") });
    for (const step of [printed("sh"), "npm run build"]) succeed(root, step);

    expect(eslintReports(root)).toEqual([`${file}:${line} ${DATE_RULE}`]);
    const result = runPacked(root, "--config", "eslint.config.mjs", "--format", "json");
    expect(reportsOf(result, root)).toEqual([`${file}:${line} ${DATE_RULE}`]);
    expect(result.stderr).toBe("");
  });
});
