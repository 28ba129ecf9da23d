import ts from "typescript";
import { callersOf } from "../analysis/callers.js";
import { hidesNull } from "../analysis/compiler-checks.js";
import { guardsAt } from "../analysis/guards.js";
import { ITEM, type Key, type Origin } from "../analysis/origins.js";
import { memberReadBy, readSameMember } from "../analysis/places.js";
import { isNullish } from "../evaluator/runtime/properties.js";
import type { Address } from "../evaluator/samples/address.js";
import type { Choice } from "../evaluator/samples/choice.js";
import type { Violation } from "../evaluator/search/counterexample.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { comparatorOf, type Comparator } from "../model/relations/comparators.js";
import { answerNodesOf } from "../model/relations/answers.js";
import { isKeyOfEntry, originsOfItems } from "../model/relations/sorted-items.js";
import { isEqualityTest, isJoinedBy, operatorOf } from "../utils/expressions.js";
import type { Doubt } from "../utils/findings.js";
import type { Project } from "../utils/project.js";
import { findAll, isFunctionWithBody } from "../utils/syntax.js";
import { declaredPartsOf } from "../utils/type-parts.js";
import type { OrderFault } from "./order.js";
import { decidingPartOf, doubtAboutSecondMatch } from "./single-items.js";
import { answersEarly } from "./skipped-keys.js";

/** A violation of a comparator's laws, with the items that it needs in one list. */
interface Meeting {
  readonly project: Project;
  readonly comparator: Comparator;
  readonly items: readonly Sample[];
  /** The parts of the items that the comparator read. */
  readonly parts: readonly Choice[];
  /** It needs three items, and each two of them are compared soundly. */
  readonly isChain: boolean;
  /** The calls of the items on their twins, if each of those ends at a test that was meant for one side. */
  readonly earlyCalls: readonly Call[];
}

/** The same law, without the violations whose items cannot meet, and with a doubt on those whose items may never. */
export function withinReach(project: Project, comparator: Comparator, law: Law<OrderFault>): Law<OrderFault> {
  return function* (group) {
    for (const violation of law(group)) {
      const meeting = meetingOf(project, comparator, violation);
      if (!needsOneKeyTwice(meeting)) yield { ...violation, doubt: doubtAbout(meeting) };
    }
  };
}

function meetingOf(project: Project, comparator: Comparator, { kind, calls }: Violation<OrderFault>): Meeting {
  const items = [...new Set(calls.flatMap(({ operands }) => operands.map((each) => each.original ?? each)))];
  const onTwins = items.map((item) => (calls[0] as Call).probe.on(item));
  return {
    project,
    comparator,
    items,
    parts: items.flatMap(({ points }) => [...points.values()]),
    isChain: kind === "cycle" || kind === "brokenTie",
    earlyCalls: (kind === "bothWays" || kind === "noNumber") && onTwins.every(answersEarly) ? onTwins : [],
  };
}

function needsOneKeyTwice({ project, comparator, earlyCalls }: Meeting): boolean {
  const [part, other = part] = earlyCalls.map(decidingPartOf);
  if (!part || part.address.path !== other?.address.path || part.decidedValue !== other.decidedValue) return false;
  const origins = originsOfItems(project, comparator, pathTo(part.address));
  return origins?.every((origin) => isKeyOfEntry(project, origin)) ?? false;
}

const DOUBTS = [secondMatch, missingValues, unevenLists, mixedTypes, dependentFields, signedFactors, nothingSorted];

function doubtAbout(meeting: Meeting): Doubt | undefined {
  for (const doubtOfKind of DOUBTS) {
    const doubt = doubtOfKind(meeting);
    if (doubt) return doubt;
  }
  return undefined;
}

function secondMatch({ earlyCalls }: Meeting): Doubt | undefined {
  return earlyCalls.map(doubtAboutSecondMatch).find(Boolean);
}

/** Code guards against blanks out of habit, so a guard alone does not show that one arrives. */
function missingValues({ project, items, parts }: Meeting): Doubt | undefined {
  const isUndeclared = (root: Choice): boolean => hidesNull(project) || isUntyped(root);
  if (items.some(({ root }) => root.isDecided && isNullish(root.decidedValue) && isUndeclared(root)))
    return { unless: "no item is `null` or `undefined`" };
  const empty = parts.find((part) => part.decidedValue === "" && !isUntyped(part));
  if (empty) return { unless: `${nameOf(empty)} is never empty` };
  // The checker forgets inside a callback that `if (!settings.direction) return` came before it.
  const captured = [...(items[0]?.runner.sandbox.contextReads.values() ?? [])];
  const unset = captured.find(({ isDecided, decidedValue }) => isDecided && isNullish(decidedValue));
  return unset && { unless: `${nameOf(unset)} is always set here` };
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
  const present = parts.filter(({ isDecided, decidedValue }) => isDecided && !isNullish(decidedValue));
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

/** `a.groupId !== b.groupId ? a.groupRank - b.groupRank : …` is an order if the one field decides the other. */
function dependentFields({ comparator: { node }, parts, isChain }: Meeting): Doubt | undefined {
  if (!isChain || !isFunctionWithBody(node)) return undefined;
  const computed = answerNodesOf(node).filter(
    (answer) => !ts.isNumericLiteral(answer) && !ts.isPrefixUnaryExpression(answer),
  );
  const differing = computed.flatMap(guardsAt).flatMap(({ condition: test, holds }) => {
    const isDifference = isEqualityTest(test) && operatorOf(test).startsWith("!") === holds;
    return isDifference && readSameMember(test.left, test.right) ? memberReadBy(test.left) : [];
  });
  const id = parts.find(
    ({ address, isOpenEnded }) =>
      differing.includes(address.name) && isOpenEnded && address.sandbox.shapeOf(address).isOnlyTested,
  );
  return id && { unless: `${nameOf(id)} decides the other keys` };
}

/** `a.wins * b.games` against `b.wins * a.games` compares two ratios, if the denominators are positive. */
function signedFactors({ comparator: { node }, items, parts, isChain }: Meeting): Doubt | undefined {
  if (!isChain || items.some(({ owner }) => owner)) return undefined;
  const factors = findAll(node, (each) => isJoinedBy(each, ts.SyntaxKind.AsteriskToken)).flatMap(({ left, right }) => {
    const names = [left, right].map(memberReadBy);
    return names.includes(undefined) ? [] : names;
  });
  const factor = parts.find(({ address, decidedValue }) => factors.includes(address.name) && Number(decidedValue) <= 0);
  return factor && { unless: `${nameOf(factor)} is always positive` };
}

/** A private helper that only ever picks one of two values needs no order among three. */
function nothingSorted({ project, comparator, isChain }: Meeting): Doubt | undefined {
  const { node, sortings } = comparator;
  if (!isChain || sortings.length > 0 || !isFunctionWithBody(node)) return undefined;
  const { calls, handOvers, isComplete } = callersOf(project, node);
  const picksOnly = isComplete && handOvers.length === 0 && calls.length > 0 && !servesComparator(project, comparator);
  return picksOnly ? { unless: "its callers only ever choose between two values" } : undefined;
}

function servesComparator(project: Project, { node }: Comparator): boolean {
  const isOther = (each: ts.Node): boolean => each !== node && comparatorOf(project, each) !== undefined;
  return isFunctionWithBody(node) && callersOf(project, node).calls.some((call) => ts.findAncestor(call, isOther));
}

function isUntyped({ making }: Choice): boolean {
  return making?.isGuessed === true;
}

function nameOf({ address }: Choice): string {
  return address.name ? `\`${address.name}\`` : "an item";
}

/** How a part is read from its item. */
function pathTo(address: Address): Key[] {
  const holder = address.parent?.parent;
  if (!holder) return [];
  const isElement = address.position === undefined && address.name === holder.name;
  return [...pathTo(holder), isElement ? ITEM : { member: address.position ?? address.name }];
}
