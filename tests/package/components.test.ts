import fs from "node:fs";
import path from "node:path";
import * as typescriptParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import * as svelteParser from "svelte-eslint-parser";
import { describe, expect, it } from "vitest";
import vueParser from "vue-eslint-parser";
import plugin from "../../src/index.js";
import { DATE_RULE, projectWith, TSCONFIG } from "../support/disk.js";

const SCRIPT = `class Span {
  constructor(public start: number) {}
  equals(other: Span) { return this.start <= other.start; }
  shift(by: number) {
    if (by === 0) return;
    this.start += by;
    return this;
  }
}
const isDue = (due: Date, day: Date) => due === day;
const byRank = (rows: { rank: number }[]) => rows.sort((a, b) => (a.rank > b.rank ? 1 : 0));
const isAfter = (a: string, b: string) => a.localeCompare(b) === 1;
const tidy = (text: string) => { text.trim(); };
`;
const MARKUP = "<p>\n  größer als 🙂\n</p>\n";
const PARSERS = { ".ts": typescriptParser, ".vue": vueParser, ".svelte": svelteParser };

function lintFile(name, text) {
  const root = projectWith({ "tsconfig.json": TSCONFIG, [name]: text });
  const parserOptions = {
    parser: typescriptParser,
    project: "tsconfig.json",
    tsconfigRootDir: root,
    extraFileExtensions: [".vue", ".svelte"],
    disallowAutomaticSingleRunInference: true,
  };
  const config = {
    ...plugin.configs.recommended,
    files: [name],
    languageOptions: { parser: PARSERS[path.extname(name)], parserOptions },
  };
  const file = path.join(root, name);
  return new Linter({ cwd: root }).verify(fs.readFileSync(file, "utf8"), [config], file);
}

/** The reports with lines counted from the script's first, and the script as each suggestion leaves it. */
function reportsOn(name, before, after) {
  const text = before + SCRIPT + after;
  const linesBefore = before.split("\n").length - 1;
  const applied = ({ fix: { range, text: inserted } }) =>
    (text.slice(0, range[0]) + inserted + text.slice(range[1])).slice(before.length, -after.length);
  return lintFile(name, text).map(({ ruleId, message, line, column, endLine, endColumn, suggestions = [] }) => ({
    ruleId,
    message: message.replace(/line (\d+)/, (_, number) => `line ${number - linesBefore}`),
    place: [line - linesBefore, column, endLine - linesBefore, endColumn],
    repairs: suggestions.map(applied),
  }));
}

describe("the script of a component", () => {
  it.each([
    ["Vue", "A.vue", `<template>${MARKUP}</template>\n<script lang="ts">\n`, "</script>\n"],
    [
      "Vue, beside a second script",
      "A.vue",
      `<script lang="ts">\nexport const size = 1;\n</script>\n<template>${MARKUP}</template>\n<script setup lang="ts">\n`,
      "</script>\n",
    ],
    ["Svelte", "A.svelte", `${MARKUP}<script lang="ts">\n`, "</script>\n<p>{tidy}</p>\n"],
  ])("draws the reports and suggestions of a plain file: %s", (_, name, before, after) => {
    const plain = reportsOn("a.ts", "", "\n");
    expect(new Set(plain.map(({ ruleId }) => ruleId)).size).toBe(7);
    expect(reportsOn(name, before, after)).toEqual(plain);
  });

  it("includes the expressions in Svelte's markup", () => {
    const text =
      '<script lang="ts">\n  let { due, day }: Record<string, Date> = $props();\n</script>\n{#if due === day}now{/if}\n';
    expect(lintFile("A.svelte", text)).toMatchObject([{ ruleId: DATE_RULE, line: 4, column: 6, endColumn: 17 }]);
  });

  it.each([
    ["A.vue", `<template>${MARKUP}</template>`],
    ["A.vue", "<style>p { margin: 0 }</style>"],
    ["A.svelte", MARKUP],
    ["A.svelte", '<script lang="ts"></script>'],
  ])("can be missing: %s with %j", (name, text) => {
    expect(lintFile(name, text)).toEqual([]);
  });
});
