import ts from "typescript";
import { cached } from "../utils/caches.js";
import { packageOf } from "../utils/packages.js";
import type { Project } from "../utils/project.js";
import { isBuiltIn } from "../utils/symbols.js";
import { findAll, nameText } from "../utils/syntax.js";
import type { LibraryType } from "./value-types/entry.js";
import { entriesOfPackage } from "./value-types/index.js";

/** Whether a library of the table that the program loads has a method of that name. It spares typing most receivers. */
export function isLibraryMethodName(project: Project, name: string): boolean {
  return libraryFilesOf(project).some(({ file }) => methodNamesIn(file).has(name));
}

/** Whether one of them may have a method of that name that returns a new value. */
export function mayReturnNewValue(project: Project, name: string): boolean {
  return operationNamesOf(project).has(name);
}

const operationNamesOf = cached((project: Project): ReadonlySet<string> => {
  const namesOf = ({ returnsNew }: LibraryType, file: ts.SourceFile): readonly string[] =>
    "only" in returnsNew ? returnsNew.only : [...methodNamesIn(file)];
  const builtIns = entriesOfPackage("typescript").flatMap(({ returnsNew }) =>
    "only" in returnsNew ? returnsNew.only : [],
  );
  const others = libraryFilesOf(project).flatMap(({ file, entries }) =>
    entries.flatMap((entry) => namesOf(entry, file)),
  );
  return new Set([...builtIns, ...others]);
});

interface LibraryFile {
  readonly file: ts.SourceFile;
  readonly entries: readonly LibraryType[];
}

/** Of TypeScript's own library only Temporal counts: the names of the rest are in the table. */
const libraryFilesOf = cached(({ program }: Project): readonly LibraryFile[] => {
  return program
    .getSourceFiles()
    .filter((file) => !isBuiltIn(program, file) || file.fileName.includes("temporal"))
    .map((file) => ({ file, entries: entriesOfPackage(isBuiltIn(program, file) ? "typescript" : packageOf(file)) }))
    .filter(({ entries }) => entries.length > 0);
});

const methodNamesIn = cached((file: ts.SourceFile): ReadonlySet<string> => {
  const isMember = (node: ts.Node): node is ts.MethodDeclaration | ts.MethodSignature | ts.PropertyDeclaration =>
    ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isPropertyDeclaration(node);
  return new Set(findAll(file, isMember, (node) => !isMember(node)).map(({ name }) => nameText(name)));
});
