import { afterAll, beforeAll, expect } from "vitest";
import { createFolder, DATE_FAULT, removeFolder, run, TSCONFIG, writeFiles } from "../support/disk.js";

/** A user's project with one fault, which lasts for the enclosing `describe`. */
export function useConsumer(...installArgs) {
  const folder = createFolder();
  const consumer = {
    folder,
    install(...args) {
      const { status, stderr } = run(folder, "npm", ["install", "--save-dev", "--no-audit", "--no-fund", ...args]);
      expect(status, stderr).toBe(0);
    },
    write: (files) => writeFiles(folder, files),
    /** Runs a command that the project has installed. */
    npx: (args, env) => run(folder, "npx", ["--no", "--", ...args], env),
  };
  beforeAll(() => {
    const tsconfig = { ...TSCONFIG, include: ["src"] };
    consumer.write({ "package.json": { private: true }, "tsconfig.json": tsconfig, "src/due.ts": DATE_FAULT });
    consumer.install(...installArgs);
  });
  afterAll(() => removeFolder(folder));
  return consumer;
}

const TYPED = `{ files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } }`;
const UNTYPED = `{ files: ["**/*.js"], ...comparison.configs.disableTypeChecked }`;
const IMPORTS = `import comparison from "eslint-plugin-comparison";
import tseslint from "typescript-eslint";`;

// Naming the plugin beside its preset fails if the two are not one object.
const ENTRIES = `[${TYPED}, { plugins: { comparison } }, comparison.configs.recommended, ${UNTYPED}]`;

export const FLAT_CONFIGS = {
  "eslint.config.mjs": `${IMPORTS}\nexport default ${ENTRIES};`,
  "eslint.config.cjs": `const comparison = require("eslint-plugin-comparison");
const tseslint = require("typescript-eslint");
module.exports = ${ENTRIES};`,
  "eslint.config.ts": `${IMPORTS}
import { defineConfig } from "eslint/config";
export default defineConfig(${ENTRIES});`,
};
