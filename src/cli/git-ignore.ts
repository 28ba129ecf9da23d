import ignore, { type Ignore } from "ignore";
import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "./paths.js";

/** The patterns of one folder. They are read here, not asked of git, so that a copy without `.git` is treated alike. */
export interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

export function ignoreFilesIn(folder: string): IgnoreFile[] {
  return [".git/info/exclude", ".gitignore"]
    .map((name) => path.join(folder, name))
    .filter((file) => fs.existsSync(file))
    .map((file) => {
      const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
      return { folder, patterns: ignore.default({ ignorecase: false, allowRelativePaths: true }).add(text) };
    });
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
  const verdicts = ignoreFiles.map(({ folder, patterns }) =>
    patterns.test(path.relative(folder, entry) + (isFolder ? "/" : "")),
  );
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}
