import path from "node:path";
import ts from "typescript";

/** Test files are never written to disk. They sit here so that imports find the project's `node_modules`. */
export const ROOT = path.join(import.meta.dirname, "virtual");

const OPTIONS = {
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.esnext.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
};

const parsedFromDisk = new Map();
const disk = ts.createCompilerHost(OPTIONS, true);

/**
 * A program of in-memory files, given by path below ROOT. Library files are parsed once for all tests.
 * Code that needs Node's or the DOM's types says so with a `/// <reference … />` line.
 */
export function createProgram(files, options = {}) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [path.resolve(ROOT, name), text]));
  const host = {
    ...disk,
    getCurrentDirectory: () => ROOT,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    readFile: (name) => texts.get(name) ?? disk.readFile(name),
    directoryExists: (name) =>
      [...texts.keys()].some((each) => each.startsWith(`${name}/`)) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version, true);
      if (!parsedFromDisk.has(name)) parsedFromDisk.set(name, disk.getSourceFile(name, version));
      return parsedFromDisk.get(name);
    },
  };
  const roots = [...texts.keys()].filter((name) => !name.endsWith(".json"));
  return ts.createProgram(roots, { ...OPTIONS, ...options }, host);
}

export function typeErrorsIn(program, filename) {
  const file = program.getSourceFile(path.resolve(ROOT, filename));
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, "\n"),
  );
}
