import type ts from "typescript";
import type { Project } from "../../utils/project.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { functionsNamedBy } from "../../model/relations/callback-targets.js";
import { informalEqualitiesIn } from "./informal-equalities.js";
import type { NameMeaning } from "../../conventions/relation-names.js";
import { orderingCallbacksIn } from "../../model/relations/ordering-callbacks.js";
import { relationsIn } from "../../model/relations/relations.js";
import { sortsIn, sortCallbackOf } from "../../model/relations/sort-calls.js";
import { pairedBodyOf, type PairedBody } from "../../model/fields/field-pairs.js";

/** The relations of two operands in a file, its sort callbacks, and its other tests for sameness. */
export function bodiesIn(project: Project, file: ts.SourceFile): Judged[] {
  const relations = [...relationsIn(project, file), ...orderingCallbacksIn(project, file)].filter(
    ({ kind }) => kind !== "hash",
  );
  const callbacks = sortsIn(file)
    .flatMap((sort) => functionsNamedBy(project.checker, sortCallbackOf(sort)))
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
