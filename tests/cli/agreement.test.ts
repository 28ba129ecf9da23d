import path from "node:path";
import * as parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { describe, expect, it } from "vitest";
import { checkAll } from "../../src/cli/checking/schedule.js";
import { checkGrammar } from "../../src/cli/checking/syntax-errors.js";
import { select } from "../../src/cli/discovery/select.js";
import { parseOptions } from "../../src/cli/options.js";
import { configs } from "../../src/index.js";
import { CHECKOUT, DATE_FAULT, DATE_RULE, HASHLESS, projectWith, TSCONFIG } from "../support/disk.js";

/** Only a rule that `recommended` leaves off reports this. */
const MUTABLE_HASH = `export class Seat {
  constructor(private row: number) {}
  move(row: number): void { this.row = row; }
  equals(other: Seat): boolean { return this.row === other.row; }
  hashCode(): number { return this.row; }
}`;

const byPath = (results) => Object.fromEntries(results.map((result) => [result.filePath, result]));

/** The whole results of the command, and of ESLint with the typed parser, for one project. */
async function bothWays(root, preset) {
  const { tasks } = await select(parseOptions(preset === "strict" ? ["--strict", root] : [root]));
  const { results } = await checkAll(tasks, 1, { show() {} });

  const parserOptions = { project: "tsconfig.json", tsconfigRootDir: root, disallowAutomaticSingleRunInference: true };
  const typed = {
    files: ["**/*.{ts,tsx,js,jsx}"],
    languageOptions: { parser, parserOptions },
    linterOptions: { reportUnusedDisableDirectives: "off" },
  };
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig: [configs[preset], typed] });
  return { command: byPath(results), eslint: byPath(await eslint.lintFiles(".")) };
}

async function agreedResults(texts) {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.ts`, text]));
  const root = projectWith({ "tsconfig.json": TSCONFIG, ...files });
  const { command, eslint } = await bothWays(root, "recommended");
  expect(command).toEqual(eslint);
  return Object.keys(files).map((name) => command[path.join(root, name)]);
}

describe("the command and ESLint give identical results", () => {
  it.each(["recommended", "strict"])("for the examples, with %s", async (preset) => {
    const { command, eslint } = await bothWays(path.join(CHECKOUT, "examples"), preset);
    const reporters = Object.values(command).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
    expect(new Set(reporters).size).toBeGreaterThan(20);
    expect(command).toEqual(eslint);
  });

  it("for directives", async () => {
    const cases = [
      [`/* eslint-disable */${DATE_FAULT}`, []],
      [DATE_FAULT.replace("(day);", "(day); // eslint-disable-line -- on purpose"), []],
      [DATE_FAULT.replace("{\n", `{\r\n// eslint-disable-next-line ${DATE_RULE}\r\n`), []],
      [`/* eslint-disable ${DATE_RULE} */ /* eslint-enable */${DATE_FAULT}`, [2]],
      [`const text = \`/* eslint-disable \${1} */\`, pattern = /[/* eslint-disable */]/;${DATE_FAULT}`, [2]],
      [`#!/usr/bin/env node\n/* eslint ${DATE_RULE}: "warn" */${DATE_FAULT}`, [1]],
      [`/* eslint ${DATE_RULE}: "off" */${DATE_FAULT}`, []],
      [HASHLESS, [1]],
      [`/* eslint comparison/require-hash: ["warn", { when: "hashed" }] */${HASHLESS}`, []],
      [MUTABLE_HASH, []],
      [`/* eslint comparison/immutable-hash: "error" */${MUTABLE_HASH}`, [2]],
      ["// eslint-disable-next-line comparison/no-such-rule\nexport {};", [2]],
    ];
    const results = await agreedResults(cases.map(([text]) => text));
    expect(results.map(({ messages }) => messages.map(({ severity }) => severity))).toEqual(
      cases.map(([, each]) => each),
    );
  });

  it("for syntax errors, also those that TypeScript's parser lets pass", async () => {
    const invalid = [
      "class {",
      `${DATE_FAULT}const text = "open;`,
      "switch (1) { default: default: }",
      "const point = { x = 1 };",
      "class Box { abstract size() {} }",
      "for (const a, b of []) {}",
      "1++;",
      "new Map<>();",
      "class Box<> {}",
      "let size: function(string): number;",
    ];
    const valid = ["let x, rest; ({ x = 1, ...rest } = {}); for ([{ x = 2 }] of []);"];
    const results = await agreedResults([...invalid, ...valid]);
    expect(results.map(({ fatalErrorCount }) => fatalErrorCount)).toEqual([...invalid.map(() => 1), 0]);
  });

  it("without the parser's tree, as long as the parser has the check that the command borrows", () => {
    expect(checkGrammar).toBeTypeOf("function");
  });
});
