import ts from "typescript";
import { cached } from "../utils/caches.js";
import { groupBy } from "../utils/lists.js";
import type { Project } from "../utils/project.js";
import { syntaxIndexOf } from "../utils/syntax-index.js";
import { sourceFilesOf } from "./hierarchy.js";
import { candidatesIn, type Candidate } from "./relations/candidates.js";

/** The project's functions and methods that go by a name. */
export function candidatesNamed(project: Project, name: string): readonly Candidate[] {
  return candidatesByName(project).get(name) ?? [];
}

const candidatesByName = cached((project: Project): ReadonlyMap<string, readonly Candidate[]> => {
  const candidates = sourceFilesOf(project).flatMap((file) => candidatesIn(file).named);
  return groupBy(candidates, ({ name, fromFactory }) => (fromFactory ? undefined : name));
});

/** The project's assignments to a member of that name, on any object. */
export function storesNamed(project: Project, name: string): readonly ts.BinaryExpression[] {
  return storesByName(project).get(name) ?? [];
}

const storesByName = cached((project: Project): ReadonlyMap<string, readonly ts.BinaryExpression[]> => {
  const assignments = sourceFilesOf(project).flatMap((file) => syntaxIndexOf(file).assignments);
  return groupBy(assignments, ({ left }) => (ts.isPropertyAccessExpression(left) ? left.name.text : undefined));
});
