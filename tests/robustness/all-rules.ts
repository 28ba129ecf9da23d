import path from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { rules } from "../../src/rules/index.js";
import { createProgram, ROOT } from "../support/programs.js";

export const RULE_NAMES = Object.keys(rules);

/** Lints files of one fresh program in the given order, and returns each one's messages by its name. */
export function lintFiles(files, { order = Object.keys(files), ruleNames = RULE_NAMES } = {}) {
  // TypeScript drops a byte-order mark as it reads a file from disk.
  const texts = Object.entries(files).map(([name, text]) => [name, text.replace(/^\uFEFF/, "")]);
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser, parserOptions: { programs: [createProgram(Object.fromEntries(texts))] } },
    plugins: { comparison: { rules } },
    rules: Object.fromEntries(ruleNames.map((name) => [`comparison/${name}`, "error"])),
  };
  const linter = new Linter({ cwd: ROOT });
  return Object.fromEntries(order.map((name) => [name, linter.verify(files[name], [config], path.join(ROOT, name))]));
}

export function messagesIn(code) {
  return lintFiles({ "file.ts": code })["file.ts"];
}

/** The names of the rules that report, or the message of a failed parse. */
export function reportersIn(code) {
  return messagesIn(code).map(({ ruleId, message }) => ruleId?.replace("comparison/", "") ?? message);
}
