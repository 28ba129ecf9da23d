import type ts from "typescript";
import { namesProps } from "../../conventions/equality-intent.js";
import { meaningOfName, scopeOfEqualityName } from "../../conventions/relation-names.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { nameText } from "../../utils/syntax.js";
import { relationsByUseIn } from "./equalities-by-use.js";
import { equalityCallbackOf } from "./equality-callbacks.js";
import { promisesEquivalence, relationsIn, type Relation } from "./relations.js";

/** The functions of a file that the laws of equality hold for, known by their name and signature or by their use. */
export const equalitiesIn = cachedFact((project, file: ts.SourceFile): readonly Relation[] => {
  const all = [...relationsIn(project, file), ...relationsByUseIn(project, file)];
  const found = all.filter(({ kind }) => kind === "equality");
  const firstOfEach = new Map(found.toReversed().map((each) => [each.fn, each]));
  return [...firstOfEach.values()].sort((a, b) => a.nameNode.pos - b.nameNode.pos);
});

export function equalityOf(project: Project, fn: ts.Node): Relation | undefined {
  return equalitiesByFunction(project, fn.getSourceFile()).get(fn);
}

const equalitiesByFunction = cachedFact(
  (project, file: ts.SourceFile) =>
    new Map<ts.Node, Relation>(equalitiesIn(project, file).map((each) => [each.fn, each])),
);

/**
 * What an equality is meant to say.
 * - `equivalence`: that two values are equal.
 * - `duplicate`: that a list needs only one of them.
 * - `likeness`: that they have something in common, as `isSameDay` does.
 * - `kind`: that one is a kind of the other, as a method named `is` may.
 * - `update`: that a new version of a value needs no work.
 * - `comparison`: yes or no, where only its body shows whether yes means that they are equal, as in `compareRows`.
 * - `match`: that an item of one list fits an item of another.
 */
type Claim = "equivalence" | "duplicate" | "likeness" | "kind" | "update" | "comparison" | "match";

const CLAIMS = { items: "duplicate", pairs: "match", versions: "update", props: "update" } as const;

export function claimOf(project: Project, relation: Relation): Claim {
  const { fn, name, form, nameNode } = relation;
  const use = equalityCallbackOf(project, fn)?.compares;
  const names = nameNode === fn ? [] : [name, ...fn.parameters.slice(0, 2).map((each) => nameText(each.name))];
  if (use === "props" || (form === "free" && names.some(namesProps))) return "update";
  if (scopeOfEqualityName(name)?.mayAskForKind) return form === "member" ? "kind" : "likeness";
  // A general equality keeps its promise, whoever else is given it.
  if (nameNode !== fn && promisesEquivalence(relation)) return "equivalence";
  if (use) return CLAIMS[use];
  return meaningOfName(name, project.settings)?.kind === "comparator" ? "comparison" : "likeness";
}
