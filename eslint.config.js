import js from "@eslint/js";
import comparison from "eslint-plugin-comparison";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of src, as docs/architecture.md lists them. None may import from one before it. */
const LAYERS = [
  "cli",
  "rules",
  "laws",
  "evaluator/search",
  "evaluator/samples",
  "evaluator/interpreter",
  "evaluator/builtins",
  "evaluator/runtime",
  "model",
  "conventions",
  "analysis",
  "libraries",
  "utils",
];

const layering = LAYERS.slice(1).map((layer, index) => {
  const above = LAYERS.slice(0, index + 1).map((each) => each.split("/").at(-1));
  const pattern = {
    regex: `\\.\\./(evaluator/)?(${above.join("|")})/`,
    message: "Imports point down the table in docs/architecture.md.",
  };
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
});

const BY_WORDS = "Words are read in src/conventions, and a library's names stand in src/libraries.";
const BY_TEXT = "Source text is for messages and edits. Judge the tree and its symbols, through src/analysis.";
const SOURCE_TEXT = "CallExpression[callee.property.name=/^get(Full)?Text$/]";
const SEARCH = "/^(test|exec|match|matchAll|search|includes|startsWith|endsWith|indexOf|has)$/";

const judgingByWords = [
  { selector: "Literal[regex.pattern=/(^|[^\\\\{a-zA-Z_])[a-zA-Z]{3}|p.Lu/]", message: BY_WORDS },
  { selector: "NewExpression[callee.name='RegExp']", message: BY_WORDS },
  { selector: "ImportSpecifier[imported.name='wordsOf']", message: BY_WORDS },
  { selector: "ImportSpecifier[imported.name='leadingTextOf']", message: BY_TEXT },
  { selector: `BinaryExpression[operator=/=/] > ${SOURCE_TEXT}`, message: BY_TEXT },
  { selector: `CallExpression[callee.property.name=${SEARCH}] > ${SOURCE_TEXT}`, message: BY_TEXT },
  { selector: `MemberExpression[property.name=${SEARCH}] > ${SOURCE_TEXT}`, message: BY_TEXT },
];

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
  layering,
  {
    files: ["src/{rules,laws,evaluator,model,analysis}/**"],
    // The built-ins' models handle text because the interpreted code does.
    ignores: ["src/evaluator/{builtins,runtime}/**"],
    rules: { "no-restricted-syntax": ["error", ...judgingByWords] },
  },
);
