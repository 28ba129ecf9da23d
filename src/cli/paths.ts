import path from "node:path";

/** A folder, then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export function isInFolder(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** A path as the user would type it. */
export function displayPath(file: string): string {
  if (!isInFolder(process.cwd(), file)) return file;
  return path.relative(process.cwd(), file) + (file.endsWith(path.sep) ? path.sep : "");
}

/** A path with forward slashes, as a code host names it: from the root of the workflow's checkout, if there is one. */
export function repositoryPath(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  const root = workspace && isInFolder(workspace, process.cwd()) ? workspace : process.cwd();
  return path.relative(root, file).replaceAll(path.sep, "/");
}
