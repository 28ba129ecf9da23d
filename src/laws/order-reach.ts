import ts from "typescript";
import { callersOf } from "../analysis/callers.js";
import type { Origin } from "../analysis/origins.js";
import { usesOf } from "../analysis/uses.js";
import { isNullish } from "../evaluator/runtime/properties.js";
import type { Choice } from "../evaluator/samples/choice.js";
import type { Law } from "../evaluator/search/search.js";
import { comparatorOf, type Comparator } from "../model/relations/comparators.js";
import { originsOfItems } from "../model/relations/sorted-items.js";
import type { Doubt } from "../utils/findings.js";
import type { Project } from "../utils/project.js";
import { isFunctionWithBody } from "../utils/syntax.js";
import { declaredPartsOf } from "../utils/type-parts.js";
import { isUntyped, meetingOf, pathTo, type Meeting } from "./order-reach/meeting.js";
import {
  blankLibraryText,
  emptyText,
  failedLookUp,
  falseBesideAbsent,
  missingField,
  missingItem,
  missingSetting,
} from "./order-reach/missing-values.js";
import {
  dependentFields,
  mergedKeys,
  ordersUnlisted,
  overlappingRanges,
  sharedId,
  signedFactors,
} from "./order-reach/related-fields.js";
import { roundingBeforeTieBreak } from "./order-reach/rounding.js";
import { needsOneKeyTwice, secondMatch } from "./order-reach/single-items.js";
import type { OrderFault } from "./order.js";

/** Why the items of a violation may never meet, with the questions that follow values last. */
const DOUBTS = [
  secondMatch,
  missingItem,
  emptyText,
  failedLookUp,
  missingSetting,
  untypedTable,
  sharedId,
  dependentFields,
  mergedKeys,
  overlappingRanges,
  signedFactors,
  roundingBeforeTieBreak,
  blankLibraryText,
  missingField,
  falseBesideAbsent,
  unevenLists,
  mixedTypes,
  nothingSorted,
];

/** A broken comparator has thousands of violations, and after so many doubted ones the rest are of the same kinds. */
const MOST_DOUBTED = 200;

/** The same law, without the violations whose items cannot meet, and with a doubt on those whose items may never. */
export function withinReach(project: Project, comparator: Comparator, law: Law<OrderFault>): Law<OrderFault> {
  return function* (group) {
    let doubted = 0;
    for (const violation of law(group)) {
      const meeting = meetingOf(project, comparator, violation);
      if (ordersUnlisted(meeting) || needsOneKeyTwice(meeting)) continue;
      const doubt = doubtAbout(meeting);
      if (doubt && ++doubted > MOST_DOUBTED) return;
      yield { ...violation, doubt };
    }
  };
}

function doubtAbout(meeting: Meeting): Doubt | undefined {
  for (const doubtOfKind of DOUBTS) {
    const doubt = doubtOfKind(meeting);
    if (doubt) return doubt;
  }
  return undefined;
}

/** The entries of a table without a type are made up one by one, and need not look alike as the real ones do. */
function untypedTable({ captured }: Meeting): Doubt | undefined {
  const isEntry = (part: Choice): boolean => isUntyped(part) && part.isPrimitive && part.address.nesting > 2;
  return captured.some(isEntry) ? { unless: "the table that it looks into holds no such entries" } : undefined;
}

/** Untyped lists are mostly rows, and those that the code builds for a comparator have one entry for each key. */
function unevenLists({ project, comparator, items }: Meeting): Doubt | undefined {
  const isBuiltHere = ({ address }: Choice): boolean =>
    originsOfItems(project, comparator, pathTo(address))?.every(({ kind }) => kind === "made" || kind === "call") ??
    false;
  const isRow = (list: Choice): boolean => isUntyped(list) && comparator.sortings.length > 0;
  const hasEvenList = items.flatMap(({ resized }) => resized).some((list) => isRow(list) || isBuiltHere(list));
  return hasEvenList ? { unless: "the lists that it compares all have one length" } : undefined;
}

/** A comparator that serves any column of a table is given one column at a time. */
function mixedTypes({ project, comparator, parts }: Meeting): Doubt | undefined {
  const { checker } = project;
  const present = parts.filter(({ decidedValue }) => !isNullish(decidedValue));
  const differs = (part: Choice, other: Choice): boolean =>
    other.address.path === part.address.path && typeof other.decidedValue !== typeof part.decidedValue;
  const mixed = present.filter((part) => present.some((other) => differs(part, other)));
  if (mixed.length === 0) return undefined;
  // `(string | number)[]` says that one list mixes them, and `string[] | number[]` that it does not.
  const isOneList = ({ node }: Origin): boolean =>
    declaredPartsOf(checker, checker.getTypeAtLocation(node)).length === 1;
  const canMeet =
    comparator.sortings.length > 0
      ? !mixed.some(isUntyped) && originsOfItems(project, comparator, [])?.every(isOneList)
      : !mixed.some((part) => isUntyped(part) && !part.isPrimitive) && !servesComparator(project, comparator);
  return canMeet ? undefined : { unless: "the values that it compares are always of one type" };
}

/** A helper that only ever picks one of two values needs no order among three. */
function nothingSorted({ project, comparator, isChain }: Meeting): Doubt | undefined {
  const { node, sortings, relation } = comparator;
  if (!isChain || sortings.length > 0 || !isFunctionWithBody(node)) return undefined;
  const { calls, handOvers, isComplete } = callersOf(project, node);
  const isTested = (call: ts.Node): boolean =>
    usesOf(project, call).every(({ kind }) => kind === "compared" || kind === "tested");
  const isKnown = isComplete || (relation?.form === "free" && calls.every(isTested));
  const picksOnly = isKnown && handOvers.length === 0 && calls.length > 0 && !servesComparator(project, comparator);
  return picksOnly ? { unless: "its callers only ever choose between two values" } : undefined;
}

function servesComparator(project: Project, { node }: Comparator): boolean {
  const isOther = (each: ts.Node): boolean => each !== node && comparatorOf(project, each) !== undefined;
  return isFunctionWithBody(node) && callersOf(project, node).calls.some((call) => ts.findAncestor(call, isOther));
}
