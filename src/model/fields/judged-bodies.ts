import type ts from "typescript";
import type { Project } from "../../utils/project.js";
import { declaredNameOf } from "../owners.js";
import { functionsNamedBy } from "../relations/callback-targets.js";
import { candidatesIn } from "../relations/candidates.js";
import { informalEqualitiesIn } from "../relations/informal-equalities.js";
import type { NameMeaning } from "../relations/names.js";
import { orderingCallbacksIn } from "../relations/ordering-callbacks.js";
import { relationsIn } from "../relations/relations.js";
import { sortCallbackOf } from "../relations/sort-calls.js";
import { pairedBodyOf, type PairedBody } from "./field-pairs.js";

/** The relations of two operands in a file, its sort callbacks, and its other tests for sameness. */
export function bodiesIn(project: Project, file: ts.SourceFile): Judged[] {
  const relations = [...relationsIn(project, file), ...orderingCallbacksIn(project, file)].filter(
    ({ kind }) => kind !== "hash",
  );
  const callbacks = candidatesIn(file)
    .sorts.flatMap((sort) => functionsNamedBy(project.checker, sortCallbackOf(sort)))
    .filter((fn) => fn.getSourceFile() === file)
    .map((fn) => ({ fn, form: "free", kind: "comparator", canonical: true, name: "" }) as const);
  const informal = informalEqualitiesIn(project, file).map(
    (fn) =>
      ({
        fn,
        form: "free",
        kind: "equality",
        canonical: false,
        isInformal: true,
        name: declaredNameOf(fn) ?? "",
      }) as const,
  );
  return [...relations, ...callbacks, ...informal].map((body) => ({
    ...body,
    ...pairedBodyOf(project.settings, body.fn, body.form),
  }));
}

/** The function whose pairs are judged. */
export interface Judged extends PairedBody, NameMeaning {
  readonly name: string;
  readonly isInformal?: boolean;
}
