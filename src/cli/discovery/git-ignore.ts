import ignore, { type Ignore } from "ignore";
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../paths.js";

/** The patterns of one folder. They are read here, not asked of git, so that a copy without `.git` is treated alike. */
export interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

export function ignoreFilesIn(folder: string): IgnoreFile[] {
  return [".git/info/exclude", ".gitignore"]
    .map((name) => path.join(folder, name))
    .filter((file) => fs.existsSync(file))
    .map((file) => ignoreFileOf(folder, fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "")));
}

/** The patterns of `--ignore-pattern`. Beyond git's syntax they take `./` and `{a,b}`, as ESLint's do. */
export function ignorePatternsAt(folder: string, patterns: readonly string[]): IgnoreFile {
  const lines = patterns.flatMap(withoutBraces).map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
  return ignoreFileOf(folder, lines.join("\n"));
}

function withoutBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return choices?.split(",").flatMap((choice) => withoutBraces(`${before}${choice}${after}`)) ?? [pattern];
}

function ignoreFileOf(folder: string, text: string): IgnoreFile {
  return { folder, patterns: ignore.default({ ignorecase: false, allowRelativePaths: true }).add(text) };
}

/** What the folders above `start` in its repository ignore, outermost first. */
export function ignoreFilesAbove(start: string): IgnoreFile[] {
  const folders = foldersUpFrom(start);
  const repository = folders.findIndex((folder) => fs.existsSync(path.join(folder, ".git")));
  const above = folders.slice(1, repository + 1).reverse();
  const ignoreFiles = above.flatMap(ignoreFilesIn);
  // Whoever names an ignored folder wants it checked.
  return isIgnored(ignoreFiles, start, true) ? [] : ignoreFiles;
}

/** The innermost file with a matching pattern decides, as in git. */
export function isIgnored(ignoreFiles: readonly IgnoreFile[], entry: string, isFolder: boolean): boolean {
  const verdicts = ignoreFiles
    .filter(({ folder }) => folder !== entry)
    .map(({ folder, patterns }) => patterns.test(path.relative(folder, entry) + (isFolder ? "/" : "")));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}
