import type ts from "typescript";
import { CLASS_COMPONENT, UPDATE_METHODS } from "../../libraries/component-updates.js";
import { flatMapSafely } from "../../utils/failures.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { namedFunctionsIn } from "../../analysis/named-functions.js";
import { namesChangeTest } from "../../conventions/change-tests.js";
import type { NameMeaning } from "../../conventions/relation-names.js";
import { pairedBodyOf, type PairedBody } from "../../model/fields/field-pairs.js";
import { equalityCallbacksIn } from "../../model/relations/equality-callbacks.js";
import { comparatorsIn } from "../../model/relations/comparators.js";
import { equalitiesIn } from "../../model/relations/equalities.js";
import { relationsIn, type Relation } from "../../model/relations/relations.js";
import { hasTwoPeers, takesTwoOperands } from "../../model/relations/signatures.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody, type FunctionWithBody } from "../../utils/syntax.js";

interface Role extends NameMeaning {
  readonly form: Relation["form"];
  readonly owner?: Owner;
  readonly ownField?: string;
  /** It tests for sameness or change without being an equality, so it may be lenient on purpose. */
  readonly isInformal?: boolean;
}

/** A function whose pairs are judged. */
export type Judged = PairedBody & Role;

const SORTS: Role = { form: "free", kind: "comparator", canonical: true };
const EQUATES: Role = { form: "free", kind: "equality", canonical: true };
const TESTS_CHANGE: Role = { form: "free", kind: "equality", canonical: false, isInformal: true };

/** A file's sort callbacks, the equalities that it gives to libraries, its relations, and its tests for change. */
export function bodiesIn(project: Project, file: ts.SourceFile): Judged[] {
  const roles = new Map<FunctionWithBody, Role>();
  const add = (fn: FunctionWithBody, role: Role): unknown => roles.has(fn) || roles.set(fn, role);

  for (const { node, sortings, relation } of comparatorsIn(project, file))
    if (isFunctionWithBody(node)) add(node, sortings.length > 0 ? SORTS : (relation ?? SORTS));
  // Some libraries match the items of two different lists, whose fields need not have the same names.
  for (const { fn, compares } of equalityCallbacksIn(project, file))
    add(fn, { ...EQUATES, canonical: compares !== "items" });
  for (const relation of [...relationsIn(project, file), ...equalitiesIn(project, file)])
    if (relation.kind !== "hash") add(relation.fn, relation);
  for (const { name, value } of namedFunctionsIn(file)) {
    if (!isFunctionWithBody(value)) continue;
    if (UPDATE_METHODS.has(name)) add(value, { ...TESTS_CHANGE, form: "member", ownField: CLASS_COMPONENT.props });
    if (namesChangeTest(name) && hasTwoPeers(value) && takesTwoOperands(project, value, TESTS_CHANGE))
      add(value, TESTS_CHANGE);
  }
  return flatMapSafely(roles, ([fn, role]) => ({ ...role, ...pairedBodyOf(project, fn, role.form, role.ownField) }));
}
