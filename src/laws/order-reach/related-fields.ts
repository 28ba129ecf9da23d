import ts from "typescript";
import { guardsAt } from "../../analysis/guards.js";
import { memberReadBy, readSameMember } from "../../analysis/places.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { namesOwnId } from "../../conventions/field-names.js";
import { boundOfRange } from "../../conventions/value-names.js";
import type { Address } from "../../evaluator/samples/address.js";
import type { Call } from "../../evaluator/search/probe.js";
import { RANKING_METHODS } from "../../libraries/sorting.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import { asMethodCall, isEqualityTest, isJoinedBy, isZero, operatorOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import { findAll, isAccess, isFunctionWithBody, isInside } from "../../utils/syntax.js";
import { runsCodeWith } from "../differences.js";
import { crossMultiplies } from "../fractions.js";
import { nameOf, type Meeting } from "./meeting.js";

// Types say which values one field can have, and not which go together.

/** The tests such as `a.id === b.id` that have some outcome wherever one of some answers is given. */
function testsBefore(answers: readonly ts.Expression[], findEqual: boolean): ts.BinaryExpression[] {
  return answers.flatMap(guardsAt).flatMap(({ condition: test, holds }) => {
    if (!isEqualityTest(test) || !readSameMember(test.left, test.right)) return [];
    return (operatorOf(test).startsWith("=") === holds) === findEqual ? test : [];
  });
}

function isComputed(answer: ts.Expression): boolean {
  return ts.isBinaryExpression(answer) || ts.isCallExpression(answer);
}

/** `a.id === b.id ? 0 : …` is a shortcut for one item against itself. */
export function sharedId({ comparator: { node }, parts, isChain }: Meeting): Doubt | undefined {
  if (!isChain || !isFunctionWithBody(node)) return undefined;
  const shortcuts = testsBefore(answerNodesOf(node).filter(isZero), true).map(({ left }) => memberReadBy(left));
  const ids = parts.filter(({ address }) => shortcuts.includes(address.name) && namesOwnId(address.name));
  const shared = ids.find((id) => ids.some((other) => other !== id && other.decidedValue === id.decidedValue));
  return shared && { unless: `no two items have the same ${nameOf(shared)}` };
}

/** `a.groupId !== b.groupId ? a.groupRank - b.groupRank : …` is an order if the one field decides the other. */
export function dependentFields({ comparator: { node }, isChain }: Meeting): Doubt | undefined {
  if (!isChain || !isFunctionWithBody(node)) return undefined;
  const reads = findAll(node, isAccess);
  const isOnlyTested = (test: ts.BinaryExpression): boolean =>
    isAccess(test.left) && reads.every((read) => isInside(read, test) || !readSameMember(read, test.left));
  const test = testsBefore(answerNodesOf(node).filter(isComputed), false).find(isOnlyTested);
  return test && { unless: `\`${memberReadBy(test.left)}\` decides the other keys` };
}

/** `a.name !== b.name ? fold(a.name) - fold(b.name) : …` is an order if no two values are folded into one. */
export function mergedKeys({ comparator: { node }, kind, calls, parts }: Meeting): Doubt | undefined {
  if (kind !== "brokenTie" || !isFunctionWithBody(node)) return undefined;
  const keys = testsBefore(answerNodesOf(node).filter(isComputed), false).map(({ left }) => memberReadBy(left));
  const differsAt = ({ operands: [a, b] }: Call, { path }: Address): boolean =>
    a?.recipe.get(path)?.id !== b?.recipe.get(path)?.id;
  const key = parts.find(
    ({ address, isPrimitive }) =>
      isPrimitive && keys.includes(address.name) && calls.slice(0, 2).some((tie) => differsAt(tie, address)),
  );
  return key && { unless: `no two different values of ${nameOf(key)} get the same rank` };
}

/** With a table of ranks as its only key, a comparator has nothing to order the unlisted items by. */
export function ordersUnlisted({ comparator: { node }, kind, member }: Meeting): boolean {
  if (kind !== "bothWays" || member === undefined || !isFunctionWithBody(node)) return false;
  const isItem = (key: ts.Expression): boolean => ts.isIdentifier(key) && declarationOf(key)?.parent === node;
  const isRank = (operand: ts.Expression): boolean => {
    const value = constantValueOf(operand);
    const key = ts.isElementAccessExpression(value) ? value.argumentExpression : undefined;
    const isByItem = key !== undefined && (memberReadBy(key) ?? (isItem(key) ? "" : undefined)) === member;
    return isByItem || RANKING_METHODS.has(asMethodCall(value)?.method ?? "");
  };
  const computed = answerNodesOf(node).filter(isComputed);
  return (
    computed.length === 1 &&
    computed.every((answer) => isJoinedBy(answer, ts.SyntaxKind.MinusToken) && isRank(answer.left))
  );
}

/** `a.end <= b.start ? -1 : …` is an order of ranges that lie apart. */
export function overlappingRanges({ kind, parts }: Meeting): Doubt | undefined {
  const bounds = kind === "brokenTie" ? parts.flatMap(({ address }) => boundOfRange(address.declaredName) ?? []) : [];
  const isRange = bounds.some(({ pair, isFirst }) =>
    bounds.some((other) => other.pair === pair && other.isFirst !== isFirst),
  );
  const arePresent = parts.every(({ decidedValue }) => decidedValue !== undefined && decidedValue !== null);
  return isRange && arePresent ? { unless: "the ranges never overlap" } : undefined;
}

/** `a.wins * b.games` against `b.wins * a.games` compares two ratios, if the denominators are positive. */
export function signedFactors({
  comparator: { node, sortings },
  calls,
  items,
  parts,
  isChain,
}: Meeting): Doubt | undefined {
  // A class that orders its own instances has to cope with all that its constructor accepts.
  if (!isChain || (sortings.length === 0 && items.some(({ owner }) => owner))) return undefined;
  const factors = findAll(node, (each) => isJoinedBy(each, ts.SyntaxKind.AsteriskToken)).flatMap(({ left, right }) => {
    const names = [left, right].map(memberReadBy);
    return names.includes(undefined) ? [] : names;
  });
  const factor = parts.find(({ address, decidedValue }) => factors.includes(address.name) && Number(decidedValue) <= 0);
  if (factor) return { unless: `${nameOf(factor)} is always positive` };
  // A helper or a local variable hides which fields are multiplied.
  const isOfRatios = calls.some((call) => runsCodeWith(call, crossMultiplies));
  return isOfRatios && parts.some(({ decidedValue }) => Number(decidedValue) <= 0)
    ? { unless: "every denominator is above 0" }
    : undefined;
}
