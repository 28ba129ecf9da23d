import type ts from "typescript";
import { isBelow } from "../evaluator/samples/address.js";
import type { Choice } from "../evaluator/samples/choice.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import { dataOf, elementVariantsOf, unreadContentsOf, type Data, type DataField } from "../evaluator/search/fields.js";
import type { Group } from "../evaluator/search/pool.js";
import type { Call, Probe } from "../evaluator/search/probe.js";
import { alternativesOf, ROOT, varied, type Sample } from "../evaluator/search/sample.js";
import type { Doubt } from "../utils/findings.js";
import { verdictOf } from "./verdicts.js";

// Each function yields values that differ in independent data and are equal all the same.

const LEAST_COMPARED_MEMBERS = 2;

/** The fields of a value that code outside it decides. Derived fields, caches and constants are not among them. */
export interface Fields {
  /** The type of the operands. */
  readonly valueType: ts.Type;
  /** The type that has the fields: the same, or that of a part. */
  readonly type: ts.Type;
  readonly compared: readonly string[];
  readonly leftOut: readonly string[];
}

/** A field that an equality should have compared. */
export interface Omission {
  readonly name: string;
  readonly doubt?: Doubt;
}

/** A loop that sees a difference at one position of a collection and not at another. */
export function* unseenElements(group: Group, plainest: Sample, equals: Probe): Generator<Violation<"elements">> {
  for (const { original, variants } of elementVariantsOf(group, plainest, equals)) {
    const calls = variants.map((variant) => equals.on(original, variant));
    // An equality that holds one way only is `symmetric-equals`' to report.
    const reversed = variants.map((variant) => equals.on(variant, original));
    if ([...calls, ...reversed].every(holds)) yield { kind: "elements", calls: calls.slice(0, 1) };
  }
}

/** The fields that are never read, among those that `select` picks. */
export function* unseenFields(
  group: Group,
  plainest: Sample,
  equals: Probe,
  select: (fields: Fields) => readonly Omission[],
): Generator<Violation<"field">> {
  const isRead = ({ path }: DataField): boolean => group.samples.some(({ reads }) => reads.has(path));

  function* unseenIn(data: Data, prefix: string): Generator<Violation<"field">> {
    const unread = data.fields.filter((field) => !isRead(field));
    const type = unread.length > 0 ? data.typeOf() : undefined;
    if (!type || !whole) return;
    // The equality may see a field through another that is derived from it.
    const proofs = new Map(
      unread.map(({ name, variants }) => [name, variants().map((each) => equals.on(plainest, each))]),
    );
    const isSeen = ({ name }: DataField): boolean =>
      proofs.get(name)?.some((call) => verdictOf(call) === false) ?? true;
    const proofOf = (name: string): Call | undefined => proofs.get(name)?.find(holds);
    const compared = data.fields.filter(isSeen).map(({ name }) => name);
    const leftOut = unread.filter((field) => !isSeen(field) && proofOf(field.name)).map(({ name }) => name);
    const valueType = whole.typeOf() ?? type;
    for (const { name, doubt } of select({ valueType, type, compared, leftOut })) {
      const member = Number.isInteger(Number(name)) ? `${prefix}[${name}]` : [prefix, name].filter(Boolean).join(".");
      yield { kind: "field", calls: [proofOf(name) as Call], member, doubt };
    }
  }

  const whole = dataOf(group, plainest);
  if (!whole) return;
  yield* unseenIn(whole, "");
  // A part counts as a whole where it is all that the value holds, or where its like is compared in full.
  const parts = whole.fields.flatMap(({ name, path, choice }) => {
    const data = plainest.reads.has(path) && !choice.isPrimitive ? dataOf(group, plainest, choice) : undefined;
    return data?.fields.some(isRead) ? { name, data } : [];
  });
  const isInFull = (data: Data): boolean => data.fields.every(isRead);
  const namesOf = ({ fields }: Data): string =>
    fields
      .map(({ name }) => name)
      .sort()
      .join();
  for (const { name, data } of parts.filter((part) => !isInFull(part.data))) {
    const hasLike = parts.some((other) => isInFull(other.data) && namesOf(other.data) === namesOf(data));
    if (whole.fields.length === 1 || hasLike) yield* unseenIn(data, name);
  }
}

/** A member of a union whose data is never read, although that of several others is. */
export function* unseenPayloads(
  group: Group,
  equals: Probe,
  doubtAbout: (field: string) => Doubt | undefined,
): Generator<Violation<"field">> {
  const bare = group.samples.filter(({ recipe }) => recipe.size === Number(recipe.has(ROOT)));
  const members = (bare.length > LEAST_COMPARED_MEMBERS ? bare : []).map((sample) => {
    const payload = dataOf(group, sample)?.fields.filter(({ isFixed }) => !isFixed()) ?? [];
    return { sample, payload, isRead: payload.some(({ path }) => sample.reads.has(path)) };
  });
  const compared = members.filter(({ isRead }) => isRead);
  // A field that the compared members have too is left out everywhere, and so on purpose.
  const common = new Set(compared.flatMap(({ payload }) => payload.map(({ name }) => name)));
  for (const { sample, payload, isRead } of compared.length >= LEAST_COMPARED_MEMBERS ? members : []) {
    const field = isRead ? undefined : payload.find(({ name }) => !common.has(name));
    const calls = field?.variants().map((variant) => equals.on(sample, variant)) ?? [];
    if (field && calls.length > 0 && calls.every(holds))
      yield { kind: "field", calls: calls.slice(0, 1), member: field.name, doubt: doubtAbout(field.name) };
  }
}

/** A collection whose size or keys are compared, and never what it holds. It is the operand, or else the `member`. */
export function* unseenContents(group: Group, plainest: Sample, equals: Probe): Generator<Violation<"contents">> {
  const fields = dataOf(group, plainest)?.fields.filter(({ path }) => plainest.reads.has(path));
  for (const { name, choice } of fields ?? [{ name: undefined, choice: plainest.root }]) {
    const variants = [...unreadContentsOf(group, plainest, choice), ...otherMembersOf(group, plainest, choice)];
    const calls = variants.map((variant) => equals.on(plainest, variant));
    const isUnseen = calls.length > 0 && calls.every((call) => holds(call) && call.trace.unknowns.length === 0);
    if (isUnseen && tellsSizesApart(group, plainest, choice, equals))
      yield { kind: "contents", calls: calls.slice(0, 1), member: name };
  }
}

/** Samples whose set holds another member. Making a set reads its members, so only a call shows that they are unseen. */
function otherMembersOf(group: Group, { points, recipe }: Sample, set: Choice): Sample[] {
  const isMember = ({ address, isPrimitive }: Choice): boolean =>
    isPrimitive && isBelow(address.path, set.address.path);
  const member = set.option.family === "set" ? [...points.values()].find(isMember) : undefined;
  if (!member) return [];
  const others = alternativesOf(recipe, member, member.options).slice(0, 2);
  return others.map((option) => group.sampleFor(varied(recipe, member, option)));
}

/** An equality that takes any size tests only that the collection is there. */
function tellsSizesApart(group: Group, plainest: Sample, collection: Choice, equals: Probe): boolean {
  const [, ...others] = collection.options.filter(({ family }) => family === collection.option.family);
  return others.every(
    (option) => verdictOf(equals.on(plainest, group.sampleFor(varied(plainest.recipe, collection, option)))) === false,
  );
}

function holds(call: Call): boolean {
  return verdictOf(call) === true;
}
