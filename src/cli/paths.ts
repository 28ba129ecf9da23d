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
  return isInFolder(process.cwd(), file) ? path.relative(process.cwd(), file) : file;
}
