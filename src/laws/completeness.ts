import type ts from "typescript";
import type { Choice } from "../evaluator/samples/choice.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import { dataOf, elementVariantsOf, unreadContentsOf, type DataField } from "../evaluator/search/fields.js";
import type { Group } from "../evaluator/search/pool.js";
import type { Call, Probe } from "../evaluator/search/probe.js";
import { ROOT, varied, type Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { addedState, isByKey, isIncidental, leftOutBesideItsLike } from "../model/fields/field-roles.js";
import type { Owner } from "../analysis/classes/owners.js";
import { claimsWholeValue, loopsOverWhole, promisesEquivalence } from "../model/relations/intent.js";
import type { Relation } from "../model/relations/relations.js";
import type { Project } from "../utils/project.js";
import { parametersOf } from "../utils/syntax.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

const LEAST_COMPARED_MEMBERS = 2;

/** Values that differ in independent data and are equal all the same. */
export function completeness({
  project,
  relation,
  probe: equals,
  isOwn,
}: Trial): Law<"field" | "elements" | "contents"> {
  return function* (group) {
    const [plainest] = group.samples;
    if (!group.isCore || !plainest || !isOwn(plainest) || verdictOf(equals.on(plainest)) !== true) return;
    // Which parts it compares may be just what its surroundings tell it.
    if (plainest.runner.sandbox.contextReads.size > 0) return;
    for (const { original, variants } of loopsOverWhole(relation) ? elementVariantsOf(group, plainest, equals) : []) {
      const calls = variants.map((variant) => equals.on(original, variant));
      // An equality that holds one way only is `symmetric-equals`' to report.
      const reversed = variants.map((variant) => equals.on(variant, original));
      if ([...calls, ...reversed].every((call) => verdictOf(call) === true))
        yield { kind: "elements", calls: calls.slice(0, 1) };
    }
    yield* unseenFields("field", group, equals, (type, seen, unseen) =>
      claimsWholeValue(relation, type) ? leftOutBesideItsLike(project, type, seen, unseen) : [],
    );
    if (relation.form === "free" && promisesEquivalence(relation)) yield* unseenPayloads(group, equals);
    yield* unseenContents(project, relation, group, equals);
  };
}

/** The same for a subclass that adds state and keeps its base's equality. */
export function completenessOfSubclass(project: Project, subclass: Owner, equals: Probe): Law<"subclass"> {
  return (group) =>
    unseenFields("subclass", group, equals, (_, seen, unseen) => addedState(project, subclass, seen, unseen));
}

/** A collection whose size or keys are compared, and never what it holds. It is the operand or one of its fields. */
function* unseenContents(
  project: Project,
  relation: Relation,
  group: Group,
  equals: Probe,
): Generator<Violation<"contents">> {
  const plainest = group.samples[0] as Sample;
  const data = dataOf(group, plainest);
  const compared = data?.fields.filter(({ path }) => plainest.reads.has(path)) ?? [];
  const fields = isByKey(compared.map(({ name }) => name)) ? [] : compared.filter(({ name }) => !isIncidental(name));
  const [operand] = parametersOf(relation.fn);
  const places = data ? fields : [{ name: operand?.name.getText(), choice: plainest.root }];
  for (const { name, choice } of places) {
    const calls = unreadContentsOf(group, plainest, choice).map((variant) => equals.on(plainest, variant));
    if (calls.length === 0 || !calls.every((call) => verdictOf(call) === true && call.trace.unknowns.length === 0))
      continue;
    const type = data ? data.typeOf() : operand && project.checker.getTypeAtLocation(operand);
    if (type && claimsWholeValue(relation, type) && tellsSizesApart(group, choice, equals))
      yield { kind: "contents", calls: calls.slice(0, 1), member: name };
  }
}

/** An equality that takes any size tests only that the collection is there. */
function tellsSizesApart(group: Group, collection: Choice, equals: Probe): boolean {
  const plainest = group.samples[0] as Sample;
  const [, ...others] = collection.options.filter(({ family }) => family === collection.option.family);
  return others.every(
    (option) => verdictOf(equals.on(plainest, group.sampleFor(varied(plainest.recipe, collection, option)))) === false,
  );
}

/** A member of a union whose data is never read, although that of several others is. */
function* unseenPayloads(group: Group, equals: Probe): Generator<Violation<"field">> {
  const bare = group.samples.filter(({ recipe }) => recipe.size === Number(recipe.has(ROOT)));
  const members = (bare.length > LEAST_COMPARED_MEMBERS ? bare : []).map((sample) => {
    const payload =
      dataOf(group, sample)?.fields.filter(({ name, isFixed }) => !isFixed() && !isIncidental(name)) ?? [];
    return { sample, payload, isRead: payload.some(({ path }) => sample.reads.has(path)) };
  });
  const compared = members.filter(({ isRead }) => isRead);
  // A field that the compared members have too is left out everywhere, and so on purpose.
  const common = new Set(compared.flatMap(({ payload }) => payload.map(({ name }) => name)));
  for (const { sample, payload, isRead } of compared.length >= LEAST_COMPARED_MEMBERS ? members : []) {
    const field = payload.find(({ name }) => !common.has(name));
    const calls = field && !isRead ? field.variants().map((variant) => equals.on(sample, variant)) : [];
    if (calls.length > 0 && calls.every((call) => verdictOf(call) === true))
      yield { kind: "field", calls: calls.slice(0, 1), member: field?.name };
  }
}

function* unseenFields<Kind extends string>(
  kind: Kind,
  group: Group,
  equals: Probe,
  select: (type: ts.Type, seen: readonly string[], unseen: readonly string[]) => readonly string[],
): Generator<Violation<Kind>> {
  const plainest = group.samples[0] as Sample;
  const data = dataOf(group, plainest);
  if (!data) return;
  const isRead = ({ path }: DataField): boolean => group.samples.some(({ reads }) => reads.has(path));
  const namesOf = (fields: readonly DataField[]): string[] => fields.map(({ name }) => name);
  const unread = data.fields.filter((field) => !isRead(field));
  const type = unread.length > 0 ? data.typeOf() : undefined;
  const names = type ? select(type, namesOf(data.fields.filter(isRead)), namesOf(unread)) : [];
  for (const field of unread.filter(({ name }) => names.includes(name))) {
    // The equality may see the field through another that is derived from it.
    const calls = field.variants().map((variant) => equals.on(plainest, variant));
    const gives = (verdict: boolean) => (call: Call) => verdictOf(call) === verdict;
    const call = calls.find(gives(true));
    if (call && !calls.some(gives(false))) yield { kind, calls: [call], member: field.name };
  }
}
