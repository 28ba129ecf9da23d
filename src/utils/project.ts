import type ts from "typescript";
import { cached, getOrCreate } from "./caches.js";
import type { Settings } from "./settings.js";
import { compareTexts } from "./text.js";

/** One program under one set of settings: the unit for which facts are cached. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
  /** A table for each `cachedFact`. */
  readonly facts: Map<object, unknown>[];
}

// An edit makes a new program, so weak keys both refresh the facts and let the old ones go.
const projects = new WeakMap<ts.Program, Map<string, Project>>();

export function projectOf(program: ts.Program, settings: Settings): Project {
  const bySettings = getOrCreate(projects, program, () => new Map<string, Project>());
  return getOrCreate(bySettings, JSON.stringify(settings), () => ({
    program,
    checker: rememberingTypes(program.getTypeChecker()),
    settings,
    facts: [],
  }));
}

/** The checker follows the flow of control anew for each question about an expression, and several rules ask the same. */
function rememberingTypes(checker: ts.TypeChecker): ts.TypeChecker {
  const types = new Map<ts.Node, ts.Type>();
  const ask = (node: ts.Node): ts.Type => checker.getTypeAtLocation(node);
  return { ...checker, getTypeAtLocation: (node) => getOrCreate(types, node, ask) };
}

let factCount = 0;

/** Computes a fact about a node, symbol or type once for each project. */
export function cachedFact<Key extends object, Fact>(
  compute: (project: Project, key: Key) => Fact,
): (project: Project, key: Key) => Fact {
  const table = factCount++;
  return (project, key) => {
    const known = (project.facts[table] ??= new Map()) as Map<Key, Fact>;
    return known.get(key) ?? getOrCreate(known, key, () => compute(project, key));
  };
}

/** The project's own files, by name. */
export const sourceFilesOf = cached(({ program }: Project): readonly ts.SourceFile[] =>
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.includes("/node_modules/"))
    .sort((a, b) => compareTexts(a.fileName, b.fileName)),
);
