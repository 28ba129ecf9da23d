import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as parser from "@typescript-eslint/parser";
import { CORPUS, installDependencies, installOnce } from "../corpus/install.js";

const PEERS_FOLDER = "bench-peers";

const PEER_PACKAGES = {
  "eslint-plugin-sonarjs": "4.2.3",
  // The last major version that runs on Node 20.
  "eslint-plugin-unicorn": "65.0.1",
  // SonarJS would bring a second copy, and be charged for loading it.
  typescript: "file:../../node_modules/typescript",
};

/** Every rule of the four established linters that looks for a fault in comparing, ordering or a dropped result. */
const PEER_RULES = {
  "": [
    "array-callback-return",
    "no-compare-neg-zero",
    ["no-constant-binary-expression", { checkRelationalComparisons: true }],
    "no-self-compare",
    ["no-unsafe-negation", { enforceForOrderingRelations: true }],
    ["use-isnan", { enforceForIndexOf: true, enforceForSwitchCase: true }],
    "valid-typeof",
  ],
  "@typescript-eslint/": ["no-unsafe-enum-comparison", "no-unused-expressions", "require-array-sort-compare"],
  "sonarjs/": [
    "array-callback-without-return",
    "different-types-comparison",
    "index-of-compare-to-positive-number",
    "no-alphabetical-sort",
    "no-collection-size-mischeck",
    "no-floating-point-equality",
    "no-identical-expressions",
    "no-ignored-return",
    "no-incompatible-assertion-types",
    "no-invariant-returns",
    "no-use-of-empty-return-value",
    "operation-returning-nan",
    "values-not-convertible-to-numbers",
  ],
  "unicorn/": ["no-negation-in-equality-check", "no-unused-array-method-return"],
};

const typeChecked = async () => (await import("typescript-eslint")).configs.recommendedTypeChecked;

/** What each setup adds to typed parsing. Each loads its own plugins, so that none pays for another's. */
const ADDITIONS = {
  floor: () => ({}),
  ours: async () => (await import("../../dist/index.js")).configs.recommended,
  typed: typeChecked,
  "typed and ours": async () => [...(await typeChecked()), await ADDITIONS.ours()],
  peers: async () => ({
    plugins: {
      "@typescript-eslint": (await import("typescript-eslint")).plugin,
      sonarjs: await importPeer("eslint-plugin-sonarjs"),
      unicorn: await importPeer("eslint-plugin-unicorn"),
    },
    rules: Object.fromEntries(
      Object.entries(PEER_RULES).flatMap(([prefix, rules]) =>
        rules.map((rule) => [rule].flat()).map(([name, ...options]) => [prefix + name, ["error", ...options]]),
      ),
    ),
  }),
};

export const ESLINT_SETUPS = Object.keys(ADDITIONS);

/** The ESLint config of a setup, for the project in a folder. */
export async function configOf(setup, folder) {
  const typedParsing = {
    files: ["**/*.{ts,tsx,js,jsx}"],
    linterOptions: { noInlineConfig: true },
    languageOptions: { parser, parserOptions: { projectService: true, tsconfigRootDir: folder } },
  };
  return [await ADDITIONS[setup](), typedParsing].flat();
}

export function installPeers() {
  installOnce(PEERS_FOLDER, PEER_PACKAGES, (folder) => installDependencies(folder, PEER_PACKAGES));
}

async function importPeer(name) {
  const file = createRequire(path.join(CORPUS, PEERS_FOLDER, "package.json")).resolve(name);
  return (await import(pathToFileURL(file).href)).default;
}
