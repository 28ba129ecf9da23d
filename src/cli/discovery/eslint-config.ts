import type { Linter } from "eslint";
import fs from "node:fs";
import path from "node:path";
import { manifest } from "../../utils/manifest.js";
import { SetupError } from "../../utils/setup-error.js";
import { createESLint } from "../dependencies.js";
import { foldersUpFrom, isInFolder } from "../paths.js";
import { realPathOf } from "./files.js";

const CONFIG_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);

/** What a config says of a file, or nothing if it ignores the file. */
type ConfigLookup = (file: string) => Promise<Linter.Config | undefined>;

/** Runs the flat config that `--config` names. */
export async function loadESLintConfig(given: string, paths: readonly string[]): Promise<ConfigLookup> {
  const configFile = realPathOf(given);
  const home = path.dirname(configFile);
  // A config that is kept apart from the code, as in `configs/`, has patterns that start from where ESLint runs.
  const base = paths.every((each) => isInFolder(home, realPathOf(each))) ? home : process.cwd();
  const eslint = await createESLint({
    cwd: base,
    overrideConfigFile: configFile,
    // ESLint treats a file that no entry matches like one that is ignored.
    baseConfig: [{ ignores: ["!**/node_modules/"] }, { files: ["**/*.*"] }],
  });
  return async (file) => {
    if (!isInFolder(base, file)) return {};
    try {
      return (await eslint.calculateConfigForFile(file)) as Linter.Config | undefined;
    } catch (error) {
      throw new SetupError(
        `--config ${given} cannot be loaded. ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  };
}

/** The ESLint config that governs a path, if its text names the plugin. It is read, and not run. */
export function findConfigNamingPlugin(given: string): string | undefined {
  const nearest = foldersUpFrom(realPathOf(given))
    .flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  return nearest && fs.readFileSync(nearest, "utf8").includes(manifest.name) ? nearest : undefined;
}
