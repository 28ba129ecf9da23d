import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../../utils/setup-error.js";
import { isBundle, isDeclarationFile, isInOtherLanguage, isSourceFile } from "../file-kinds.js";
import type { Gap } from "../gaps.js";
import { ignoreFilesAbove, ignoreFilesIn, isIgnored, type IgnoreFile } from "./git-ignore.js";
import { CONFIG_NAMES, type TsConfigs } from "./tsconfigs.js";

const DEPENDENCY_FOLDERS = new Set(["node_modules", "bower_components", "jspm_packages"]);
const OUTPUT_FOLDERS = new Set(["dist", "build", "out", "coverage"]);
const PACKAGE_MARKS = ["package.json", ...CONFIG_NAMES];

/** Routers that map folders to URLs keep sources here, where no wildcard of a tsconfig reaches. */
const ROUTE_FOLDER = ".well-known";

/** A file that holds code. If it is skipped, `path` is what to name: the file, or a folder that it stands for. */
interface FoundFile {
  readonly file: string;
  readonly skipped?: { readonly kind: Gap["kind"]; readonly path: string };
}

/**
 * The files with code under the given paths, sorted. A path that is named is skipped only if `excluded` matches it.
 * What is hidden, ignored or a dependency is not listed at all.
 */
export function findFiles(paths: readonly string[], configs: TsConfigs, excluded?: IgnoreFile): FoundFile[] {
  const exclusions = excluded ? [excluded] : [];
  const found = new Map<string, FoundFile>();

  function add(file: string, kind?: Gap["kind"], named: string = file): void {
    if (!kind) found.set(file, { file });
    else if (!found.has(file) && !isDeclarationFile(file)) found.set(file, { file, skipped: { kind, path: named } });
  }

  /** Inside a hidden or vendored folder, the tsconfigs say what is the project's own. */
  function visit(folder: string, inherited: readonly IgnoreFile[], { isStart = false, isForeign = false }): void {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    const ignoreFiles = [...inherited, ...ignoreFilesIn(folder)];
    const names = new Set(entries.map(({ name }) => name));
    const isPackageRoot = isStart || PACKAGE_MARKS.some((mark) => names.has(mark));

    for (const entry of entries) {
      const { name } = entry;
      const [child, isFolder] = [path.join(folder, name), entry.isDirectory()];
      const isCandidate = isFolder ? !DEPENDENCY_FOLDERS.has(name) : entry.isFile() && holdsCode(name);
      if (!isCandidate || isIgnored(ignoreFiles, child, isFolder) || isIgnored(exclusions, child, isFolder)) continue;
      const isHidden = name.startsWith(".") && name !== ROUTE_FOLDER;
      if (isHidden && !configs.includes(child)) continue;

      if (!isFolder) {
        if (isInOtherLanguage(name)) add(child, "language");
        else if ((isForeign && !configs.includes(child)) || isGenerated(child, names)) add(child, "generated");
        else add(child);
      } else if (name === "vendor" ? !configs.includes(child) : isOutput(child, isPackageRoot)) {
        const sample = firstSourceIn(child);
        if (sample) add(sample, "generated", child + path.sep);
      } else {
        visit(child, ignoreFiles, { isForeign: isForeign || isHidden || name === "vendor" });
      }
    }
  }

  /** Deeper down in a package, `build` is as likely to be a feature's name. */
  function isOutput(folder: string, isAtPackageRoot: boolean): boolean {
    const looksSo = (isAtPackageRoot && OUTPUT_FOLDERS.has(path.basename(folder))) || configs.isOutDir(folder);
    return looksSo && !configs.isSourceFolder(folder);
  }

  for (const start of paths.map(realPathOf)) {
    const isFolder = fs.statSync(start).isDirectory();
    if (isIgnored(exclusions, start, isFolder)) continue;
    if (isFolder) visit(start, ignoreFilesAbove(start), { isStart: true });
    else add(start, isSourceFile(start) ? undefined : "language");
  }
  return [...found.keys()].sort().map((file) => found.get(file) as FoundFile);
}

/** TypeScript resolves links in imports. Under two names, one class would be two. */
export function realPathOf(given: string): string {
  if (fs.existsSync(given)) return fs.realpathSync(given);
  const hint = /[*?{]/.test(given) ? " Give files or folders, not a quoted pattern." : "";
  throw new SetupError(`${given} does not exist.${hint}`);
}

function holdsCode(name: string): boolean {
  return isSourceFile(name) || isInOtherLanguage(name);
}

/** A bundle, or what `tsc` without an `outDir` writes beside a source. */
function isGenerated(file: string, siblings: ReadonlySet<string>): boolean {
  const stem = /^(.*\.[cm]?)jsx?$/.exec(path.basename(file))?.[1];
  return stem !== undefined && (siblings.has(`${stem}ts`) || siblings.has(`${stem}tsx`) || isBundle(file));
}

/** Shows that a skipped folder is worth naming. One that cannot be read stops no run. */
function firstSourceIn(folder: string): string | undefined {
  try {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const child = path.join(folder, entry.name);
      const source = entry.isDirectory() ? firstSourceIn(child) : child;
      if (source && isSourceFile(source) && !isDeclarationFile(source)) return source;
    }
    return undefined;
  } catch {
    return undefined;
  }
}
