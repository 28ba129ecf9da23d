import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../utils/setup-error.js";
import { ignoreFilesAbove, ignoreFilesIn, isIgnored, type IgnoreFile } from "./git-ignore.js";
import { CONFIG_NAMES, type TsConfigs } from "./tsconfigs.js";

export const EXTENSIONS = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"];

const DECLARATIONS = /\.d\.([cm]?ts|[^.]+\.ts)$/;
const BUNDLE = /[.-](min|bundle)\.[cm]?js$/;
const DEPENDENCY_FOLDERS = new Set(["node_modules", "bower_components", "jspm_packages", "vendor"]);
const OUTPUT_FOLDERS = new Set(["dist", "build", "out", "coverage"]);
const PACKAGE_MARKS = ["package.json", ...CONFIG_NAMES];

export function isDeclarationFile(file: string): boolean {
  return DECLARATIONS.test(path.basename(file));
}

/** The source and declaration files under the given paths, sorted. A path that is named is never skipped itself. */
export function findFiles(paths: readonly string[], configs: TsConfigs): string[] {
  const files = paths.flatMap((given) => {
    if (!fs.existsSync(given)) {
      const hint = /[*?{]/.test(given) ? " Give files or folders, not a quoted pattern." : "";
      throw new SetupError(`${given} does not exist.${hint}`);
    }
    // TypeScript resolves links in imports. Under two names, one class would be two.
    const start = fs.realpathSync(given);
    if (!fs.statSync(start).isDirectory()) return hasSourceExtension(start) ? [start] : [];
    return filesUnder(start, ignoreFilesAbove(start), true);
  });
  return [...new Set(files)].sort();

  function filesUnder(folder: string, inherited: readonly IgnoreFile[], isStart: boolean): string[] {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    const ignoreFiles = [...inherited, ...ignoreFilesIn(folder)];
    const names = new Set(entries.map(({ name }) => name));
    const isPackageRoot = isStart || PACKAGE_MARKS.some((mark) => names.has(mark));
    return entries.flatMap((entry) => {
      const { name } = entry;
      const child = path.join(folder, name);
      if (name.startsWith(".") || isIgnored(ignoreFiles, child, entry.isDirectory())) return [];
      if (entry.isFile()) return hasSourceExtension(name) && !isGenerated(name, names) ? [child] : [];
      if (!entry.isDirectory() || DEPENDENCY_FOLDERS.has(name)) return [];
      // Deeper down, `build` is as likely to be a feature's name.
      const isOutput = (isPackageRoot && OUTPUT_FOLDERS.has(name)) || configs.isOutDir(child);
      return isOutput && !configs.isSourceFolder(child) ? [] : filesUnder(child, ignoreFiles, false);
    });
  }
}

function hasSourceExtension(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file).slice(1));
}

/** A bundle, or what `tsc` without an `outDir` writes beside a source. */
function isGenerated(name: string, siblings: ReadonlySet<string>): boolean {
  const stem = /^(.*\.[cm]?)jsx?$/.exec(name)?.[1];
  return stem !== undefined && (BUNDLE.test(name) || siblings.has(`${stem}ts`) || siblings.has(`${stem}tsx`));
}
