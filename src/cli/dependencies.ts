import type * as Parser from "@typescript-eslint/parser";
import type * as ESLintPackage from "eslint";
import { createRequire } from "node:module";

// ESLint and the parser each take longer to load than a small project takes to check, and many runs need neither.
const require = createRequire(import.meta.url);

export function loadParser(): typeof Parser {
  return require("@typescript-eslint/parser") as typeof Parser;
}

export async function createESLint(options: ESLintPackage.ESLint.Options): Promise<ESLintPackage.ESLint> {
  // ESLint 8 and 9 need the option. ESLint 10 has only flat config, and its types have dropped it.
  const { loadESLint } = require("eslint") as { loadESLint: (options: object) => Promise<typeof ESLintPackage.ESLint> };
  return new (await loadESLint({ useFlatConfig: true }))(options);
}

export function createLinter(): ESLintPackage.Linter {
  return new (require("eslint") as typeof ESLintPackage).Linter({ configType: "flat" });
}
