import { dataFieldsOf, type DataField } from "../evaluator/search/fields.js";
import type { Group } from "../evaluator/search/pool.js";
import type { Probe } from "../evaluator/search/probe.js";
import { varied, type Sample } from "../evaluator/search/sample.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import type { Law } from "../evaluator/search/search.js";
import { hasLoop } from "../model/relation-intent.js";
import { addedState, leftOutBesideItsLike } from "../model/field-roles.js";
import type { Owner } from "../model/owners.js";
import type { Project } from "../utils/project.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

/** Values that differ in independent data and are equal all the same. */
export function completeness({ project, relation, probe: equals, isOwn }: Trial): Law<"field" | "elements"> {
  return function* (group) {
    const [plainest] = group.samples;
    if (!group.isCore || !plainest || !isOwn(plainest) || verdictOf(equals.on(plainest)) !== true) return;
    if (hasLoop(relation)) yield* laterElements(group, equals, plainest);
    // A name such as `isSameDay` says that only a part is compared.
    if (!relation.canonical || relation.form === "free" || !plainest.owner) return;
    const { owner } = plainest;
    yield* unseenFields("field", group, equals, (seen, unseen) => leftOutBesideItsLike(project, owner, seen, unseen));
  };
}

/** The same for a subclass that adds state and keeps its base's equality. */
export function completenessOfSubclass(project: Project, subclass: Owner, equals: Probe): Law<"subclass"> {
  return (group) =>
    unseenFields("subclass", group, equals, (seen, unseen) => addedState(project, subclass, seen, unseen));
}

function* unseenFields<Kind extends string>(
  kind: Kind,
  group: Group,
  equals: Probe,
  select: (seen: readonly string[], unseen: readonly string[]) => readonly string[],
): Generator<Violation<Kind>> {
  const plainest = group.samples[0] as Sample;
  const isRead = ({ path }: DataField): boolean => group.samples.some(({ reads }) => reads.has(path));
  const fields = dataFieldsOf(group, plainest);
  const namesOf = (some: readonly DataField[]): string[] => some.map(({ name }) => name);
  const names = select(namesOf(fields.filter(isRead)), namesOf(fields.filter((field) => !isRead(field))));
  for (const field of fields.filter(({ name }) => names.includes(name))) {
    // The equality may see the field through another that is derived from it.
    const calls = field.variants().map((variant) => equals.on(plainest, variant));
    const call = calls.find((each) => verdictOf(each) === true);
    if (call && !calls.some((each) => verdictOf(each) === false)) yield { kind, calls: [call], field: field.name };
  }
}

/** A difference that shows in the first element of an array and not in the second. */
function* laterElements(group: Group, equals: Probe, plainest: Sample): Generator<Violation<"elements">> {
  for (const sample of group.samples) {
    const [[path, option] = [], ...others] = [...sample.recipe].filter(([each]) => !plainest.recipe.has(each));
    const [, arrayPath = "", rest] = /^(.*)\/array\/\[0\](.*)$/.exec(path ?? "") ?? [];
    const array = plainest.points.get(arrayPath);
    const pair = array?.options.find(({ id }) => id === "array2");
    if (!option || !array || !pair || others.length > 0 || verdictOf(equals.on(plainest, sample)) !== false) continue;
    const two = varied(plainest.recipe, array, pair);
    const call = equals.on(
      group.sampleFor(two),
      group.sampleFor(new Map(two).set(`${arrayPath}/array/[1]${rest}`, option)),
    );
    if (verdictOf(call) === true) yield { kind: "elements", calls: [call] };
  }
}
