import type ts from "typescript";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import type { FunctionWithBody } from "../../utils/syntax.js";
import { candidatesIn } from "../relations/candidates.js";
import type { NameMeaning } from "../relations/names.js";
import { relationsIn } from "../relations/relations.js";
import { sortCallbackOf } from "../relations/sort-calls.js";
import { pairedBodyOf, type PairedBody } from "./field-pairs.js";

/** The relations of two operands in a file, and its sort callbacks. */
export function bodiesIn(project: Project, file: ts.SourceFile): Judged[] {
  const relations = relationsIn(project, file).filter(({ kind }) => kind !== "hash");
  const callbacks = candidatesIn(file)
    .sorts.map((sort) => functionOf(project.checker, sortCallbackOf(sort)))
    .filter((fn): fn is FunctionWithBody => fn?.getSourceFile() === file)
    .map((fn) => ({ fn, form: "free", kind: "comparator", canonical: true, name: "" }) as const);
  return [...relations, ...callbacks].map(({ fn, form, kind, canonical, name }) => ({
    ...pairedBodyOf(project.settings, fn, form),
    kind,
    canonical,
    name,
  }));
}

/** The function whose pairs are judged. */
export interface Judged extends PairedBody, NameMeaning {
  readonly name: string;
}
