import fs from "node:fs";
import path from "node:path";
import { describe, expect, inject, it } from "vitest";
import { CHECKOUT, DATE_RULE, reportsOf, runCommand } from "../support/disk.js";
import { FLAT_CONFIGS, useConsumer } from "./consumer.js";

const REPORTS = [`src/due.ts:2 ${DATE_RULE}`];

const ESLINTRC = {
  root: true,
  parser: "@typescript-eslint/parser",
  parserOptions: { project: true },
  extends: ["plugin:comparison/recommended-legacy"],
  overrides: [
    { files: ["*.js"], extends: ["plugin:comparison/disable-type-checked-legacy"], parserOptions: { project: null } },
  ],
};

/** The files of examples/ that need no package, which a consumer can lint as they are. */
function standaloneExamples() {
  const names = fs.readdirSync(path.join(CHECKOUT, "examples/src"));
  const files = names.map((name) => [name, fs.readFileSync(path.join(CHECKOUT, "examples/src", name), "utf8")]);
  return Object.fromEntries(files.filter(([, text]) => !/from "[^.]/.test(text)));
}

describe.each([
  { eslint: "10", typescript: "6.0", hasTsConfigs: true, hasEslintrc: false },
  { eslint: "9", typescript: "5.9", hasTsConfigs: true, hasEslintrc: true },
  { eslint: "8.57", typescript: "5.0.4", hasTsConfigs: false, hasEslintrc: true },
])("with ESLint $eslint and TypeScript $typescript", ({ eslint, typescript, hasTsConfigs, hasEslintrc }) => {
  const tools = [`eslint@${eslint}`, `typescript@${typescript}`, "typescript-eslint", "jiti"];
  const { folder, npx, write } = useConsumer("--ignore-scripts", inject("tarball"), ...tools);

  function lint(config, content, { isFlat }) {
    write({ [config]: content, "src/untyped.js": "" });
    const args = ["eslint", "--config", config, "--format", "json", "src/due.ts", "src/untyped.js"];
    return reportsOf(npx(args, { ESLINT_USE_FLAT_CONFIG: String(isFlat) }), folder);
  }

  it.each(Object.keys(FLAT_CONFIGS).filter((name) => hasTsConfigs || !name.endsWith(".ts")))("%s works", (name) => {
    expect(lint(name, FLAT_CONFIGS[name], { isFlat: true })).toEqual(REPORTS);
  });

  it.runIf(hasTsConfigs)("a config with defineConfig type-checks, and a wrong preset does not", () => {
    const config = FLAT_CONFIGS["eslint.config.ts"];
    write({ "right.mts": config, "wrong.mts": config.replace("configs.recommended", "configs.best") });
    const options = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext" };
    write({ "tsconfig.check.json": { compilerOptions: options, files: ["right.mts", "wrong.mts"] } });
    const errors = npx(["tsc", "-p", "tsconfig.check.json"]).stdout.match(/^\S.*/gm);
    expect(errors).toEqual([expect.stringMatching(/^wrong.mts.*'best' does not exist/)]);
  });

  it.runIf(hasEslintrc)("eslintrc works", () => {
    expect(lint("legacy.json", ESLINTRC, { isFlat: false })).toEqual(REPORTS);
  });

  it("the command gives the examples the same reports as in the checkout", () => {
    for (const [name, text] of Object.entries(standaloneExamples())) write({ [`examples/${name}`]: text });
    write({ "examples/tsconfig.json": { compilerOptions: { strict: true, target: "esnext", allowJs: true } } });
    const args = ["--strict", "--format", "json", "examples"];
    const reports = reportsOf(npx(["eslint-plugin-comparison", ...args]), folder);
    expect(reports).not.toEqual([]);
    expect(reports).toEqual(reportsOf(runCommand(folder, ...args), folder));
  });
});
