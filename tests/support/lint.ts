import path from "node:path";
import * as typescriptParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { vi } from "vitest";
import { FAILURE_WARNING } from "../../src/utils/warnings.js";
import { createProgram, ROOT } from "./programs.js";

// A user gets a warning where the analysis throws. A test must fail there.
vi.spyOn(process, "emitWarning").mockImplementation((warning) => {
  if (warning.name === FAILURE_WARNING) throw warning.cause;
});

/** typescript-eslint's parser on an in-memory program. `parserOptions.files` adds other files to it. */
export const parser = {
  meta: { name: "in-memory-typescript" },
  parseForESLint(code, { files, compilerOptions, ...options }) {
    const filePath = path.resolve(ROOT, options.filePath);
    const programs = [createProgram({ ...files, [filePath]: code }, compilerOptions)];
    return typescriptParser.parseForESLint(code, { ...options, filePath, programs });
  },
};

/** Lints code with rules given as `{ name: rule }`, and returns ESLint's messages. */
export function lint(rules, code, { filename = "file.ts", options = [], settings = {}, files, compilerOptions } = {}) {
  const config = {
    files: ["**/*.{ts,tsx,js,jsx,cjs,mjs}"],
    languageOptions: { parser, parserOptions: { files, compilerOptions } },
    plugins: { comparison: { rules } },
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`comparison/${name}`, ["error", ...options]])),
    settings,
  };
  const messages = new Linter({ cwd: ROOT }).verify(code, [config], path.resolve(ROOT, filename));
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(fatal.message);
  return messages;
}
