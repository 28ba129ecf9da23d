import type ts from "typescript";
import type { Settings } from "./settings.js";

/** One program under one set of settings: the unit for which facts are cached. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
}

// An edit makes a new program, so weak keys both refresh the facts and let the old ones go.
const projects = new WeakMap<ts.Program, Map<string, Project>>();

export function projectOf(program: ts.Program, settings: Settings): Project {
  const bySettings = getOrCreate(projects, program, () => new Map<string, Project>());
  return getOrCreate(bySettings, JSON.stringify(settings), () => ({
    program,
    checker: program.getTypeChecker(),
    settings,
  }));
}

/** Computes a fact about a node, symbol or type once for each project. */
export function cachedFact<Key extends object, Fact>(
  compute: (project: Project, key: Key) => Fact,
): (project: Project, key: Key) => Fact {
  const facts = new WeakMap<Project, Map<Key, Fact>>();
  const newFacts = (): Map<Key, Fact> => new Map();
  return (project, key) => {
    const known = getOrCreate(facts, project, newFacts);
    return known.get(key) ?? getOrCreate(known, key, () => compute(project, key));
  };
}

/** Computes a fact that depends on its key alone, such as a file's syntax, once for as long as the key lives. */
export function cached<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (key) => facts.get(key) ?? getOrCreate(facts, key, () => compute(key));
}

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrCreate<Key, Value>(store: Store<Key, Value>, key: Key, create: () => Value): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const value = create();
  store.set(key, value);
  return value;
}
