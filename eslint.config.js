import js from "@eslint/js";
import comparison from "eslint-plugin-comparison";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  // The examples are faulty on purpose.
  globalIgnores(["dist", "coverage", "examples", ".corpus"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  comparison.configs.recommended,
  {
    languageOptions: {
      globals: globals.nodeBuiltin,
      parserOptions: { project: ["tsconfig.json", "tsconfig.eslint.json"], tsconfigRootDir: import.meta.dirname },
    },
  },
  {
    // Tests and scripts carry no annotations, so the rules against `any` are for the source alone.
    files: ["src/**"],
    extends: [tseslint.configs.recommendedTypeChecked],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    // The evaluator's signals are not Errors, because capturing a stack for each would slow the search.
    files: ["src/evaluator/**"],
    rules: { "@typescript-eslint/only-throw-error": "off" },
  },
  {
    files: ["src/rules/*"],
    extends: [eslintPlugin.configs["rules-recommended"]],
  },
);
