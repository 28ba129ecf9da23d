import ts from "typescript";
import { isNullish } from "../evaluator/runtime/properties.js";
import type { Choice } from "../evaluator/samples/choice.js";
import { holdsPosition } from "../evaluator/samples/names.js";
import type { Address } from "../evaluator/samples/address.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { isOwnId } from "../model/fields/field-roles.js";
import { crossMultiplies, expectsMissingItem, keyThatEndsComparison } from "../model/relations/comparator-intent.js";
import { comparatorOf, type Comparator } from "../model/relations/comparators.js";
import { comparesFixedShapes } from "../model/relations/intent.js";
import type { Relation } from "../model/relations/relations.js";
import { usesOfPrivateHelper } from "../model/relations/relatives.js";
import { isCheckedBefore } from "../model/relations/sort-guards.js";
import { evenListsOf, sortsUnionOfLists } from "../model/relations/sorted-items.js";
import type { Project } from "../utils/project.js";
import { isFunctionWithBody, isInside } from "../utils/syntax.js";
import { wordsOf } from "../utils/text.js";
import { pairsOf } from "./verdicts.js";

/** The same law, without the violations whose items would not meet in one list. */
export function amongLikelyItems<Kind extends string>(
  project: Project,
  comparator: Comparator,
  law: Law<Kind>,
): Law<Kind> {
  return without(law, (items) => areUnlikely(project, comparator, items));
}

/** The same law, without the violations that need lists of two lengths where the relation's name rules those out. */
export function amongLikelyShapes<Kind extends string>(relation: Relation, law: Law<Kind>): Law<Kind> {
  return comparesFixedShapes(relation) ? without(law, (items) => items.some(({ resized }) => resized.length > 0)) : law;
}

function without<Kind extends string>(law: Law<Kind>, isRuledOut: (items: readonly Sample[]) => boolean): Law<Kind> {
  return function* (group) {
    for (const violation of law(group)) {
      const items = [
        ...new Set(violation.calls.flatMap(({ operands }) => operands.map((each) => each.original ?? each))),
      ];
      if (!isRuledOut(items)) yield violation;
    }
  };
}

function areUnlikely(project: Project, comparator: Comparator, items: readonly Sample[]): boolean {
  const { node, sort } = comparator;
  if (!isFunctionWithBody(node)) return false;
  if (shareKey(items, keyThatEndsComparison(node))) return true;
  if (contradictTheirGroups(items) || lacksWhatWasChecked(node, items)) return true;
  if (items.some(({ root }) => root.option.id === "undefined") && !expectsMissingItem(node)) return true;
  if (items.some(mayLackDenominator) && crossMultiplies(node)) return true;

  const resized = items.flatMap((item) => item.resized);
  const present = items.map(({ root }) => root.decidedValue).filter((value) => !isNullish(value));
  const mixesKinds = new Set(present.map((value) => typeof value)).size > 1;
  // An untyped helper that takes a list as well as a number gets the values of one column.
  if (mixesKinds && items.some(({ root }) => root.making?.isGuessed && !root.isPrimitive)) return true;
  if (resized.length === 0 && !mixesKinds) return false;
  if (!sort) return servesOnlyComparators(project, comparator);
  if (mixesKinds) return sortsUnionOfLists(project, sort);
  // Untyped items that are indexed are mostly the rows of a table.
  const isRow = ({ address, making }: Choice): boolean =>
    !address.parent && making?.isGuessed === true && isInside(node, sort);
  return resized.some((list) => isRow(list) || evenListsOf(project, sort).includes(list.address.name));
}

/** Two different items have the same value in a field. */
function shareKey(items: readonly Sample[], field: string | undefined): boolean {
  const keys = items.flatMap(
    ({ points }) => [...points.values()].find(({ address }) => address.name === field)?.option.id ?? [],
  );
  return new Set(keys).size < keys.length;
}

/** Items with one `sectionId` have one `sectionOrder`, and items in different sections have different ones. */
function contradictTheirGroups(items: readonly Sample[]): boolean {
  const places = new Map(items.flatMap(({ points }) => [...points]).filter(([, { isPrimitive }]) => isPrimitive));
  const addresses = [...places.values()].map(({ address }) => address);
  const agree = ({ path }: Address, a: Sample, b: Sample): boolean => a.recipe.get(path)?.id === b.recipe.get(path)?.id;
  const contradict = (id: Address, detail: Address): boolean =>
    pairsOf(items).some(([a, b]) =>
      agree(id, a, b) ? !agree(detail, a, b) : holdsPosition(detail.name) && agree(detail, a, b),
    );
  return addresses.some((id) => addresses.some((detail) => describesSameThing(id, detail) && contradict(id, detail)));
}

/** `section.id` and `section.order`, or `sectionId` and `sectionOrder`. */
function describesSameThing(id: Address, detail: Address): boolean {
  if (id === detail || id.parent?.path !== detail.parent?.path) return false;
  const stem = /^(\w+?)(Id|_id)$/.exec(id.name)?.[1];
  if (stem) return detail.name.startsWith(stem) && wordsOf(detail.name).length > wordsOf(stem).length;
  return isOwnId(id.name) && id.nesting > 1;
}

/** The checker forgets inside a callback that `if (!config.direction) return` came before it. */
function lacksWhatWasChecked(callback: ts.Node, [item]: readonly Sample[]): boolean {
  const captured = [...(item?.runner.sandbox.contextReads.values() ?? [])];
  return captured.some(
    (choice) => choice.isDecided && isNullish(choice.decidedValue) && isCheckedBefore(callback, choice.address.name),
  );
}

/** No constructor stands behind a record, so only the code that fills it keeps its denominator positive. */
function mayLackDenominator(item: Sample): boolean {
  return !item.owner && item.chooses(({ id }) => /^(-|0n?$)/.test(id));
}

/** The search of each caller shows which lengths and kinds such a helper really gets. */
function servesOnlyComparators(project: Project, { relation }: Comparator): boolean {
  const uses = relation ? usesOfPrivateHelper(relation) : [];
  const isComparator = (each: ts.Node): boolean =>
    isFunctionWithBody(each) && comparatorOf(project, each) !== undefined;
  return uses.length > 0 && uses.every((use) => ts.findAncestor(use, isComparator));
}
