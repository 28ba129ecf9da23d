import fs from "node:fs";
import path from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { readTsConfig } from "../../src/cli/discovery/read-tsconfig.js";
import { configs } from "../../src/index.js";
import { getOrCreate } from "../../src/utils/caches.js";
import { CHECKOUT } from "../support/disk.js";
import { failOnUnluckyLine, UNLUCKY_LINE } from "../support/failing-checker.js";

const { files, options } = readTsConfig(path.join(CHECKOUT, "examples/tsconfig.json"));
const textOf = (file) => (files.has(file) ? `${UNLUCKY_LINE}\n` : "") + fs.readFileSync(file, "utf8");

const parsed = new Map();
const host = {
  ...ts.createCompilerHost(options),
  getSourceFile: (file, how) => getOrCreate(parsed, file, () => ts.createSourceFile(file, textOf(file), how, true)),
};
const createProgram = () => ts.createProgram([...files], options, host);

function reportsBelowFirstLine(program) {
  const typed = { files: ["**/*.ts"], languageOptions: { parser, parserOptions: { programs: [program] } } };
  return [...files].flatMap((file) =>
    new Linter({ cwd: CHECKOUT })
      .verify(textOf(file), [configs.strict, typed], file)
      .filter(({ line, fatal }) => line > 1 || fatal)
      .map(({ line, ruleId }) => `${path.basename(file)}:${line} ${ruleId}`),
  );
}

describe("an exception in the analysis of one function", () => {
  it("draws a warning in ESLint, and costs no rule a report on the rest of the file", () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const expected = reportsBelowFirstLine(createProgram());
    expect(expected.length).toBeGreaterThan(files.size);
    expect(warn).not.toHaveBeenCalled();

    expect(reportsBelowFirstLine(failOnUnluckyLine(ts, createProgram()))).toEqual(expected);
    expect(warn.mock.calls[0][0].message).toMatch(
      /^comparison\/[\w-]+ could not check the code at .*\.ts:1: Error: Debug/,
    );
  });
});
