import ts from "typescript";
import { useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { isPropertyName } from "../../analysis/references.js";
import { constantValueOf } from "../../analysis/variables.js";
import {
  isDecisive,
  isStraight,
  soleReturnOf,
  type FieldPair,
  type PairedBody,
} from "../../model/fields/field-pairs.js";
import { pathOf, type Read } from "../../model/fields/operand-reads.js";
import { isJoinedBy, isZero } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import { findAll, isAccess, isInside, withWrappers } from "../../utils/syntax.js";
import type { Judged } from "./judged-bodies.js";

/** Why one field may be set against another field of the other operand on purpose. */
export function doubtAboutCrossing(body: Judged, pair: FieldPair): Doubt | undefined {
  if (isUnderTestOfField(body, pair))
    return { unless: "the operands keep that value in different fields in this branch" };
  const isPlainRelation = body.canonical || body.pairs.some(isStraight);
  if (isPlainRelation && standsForKey(body, pair)) return undefined;
  return { unless: "the two fields are meant to meet, as the ends of two intervals or a link and its target are" };
}

/** Whether a pair stands where a relation compares one key of both operands, and not where it asks a further question. */
function standsForKey(body: Judged, pair: FieldPair): boolean {
  if (pair.test === "order") return followsTestOfField(body, pair);
  if (isDecisive(pair) || looksCopied(body, pair)) return true;
  if (body.kind === "equality" || body.kind === "inequality") return !isAlternative(body, pair);
  return pair.test === "difference" ? followsTestOfField(body, pair) : decidesTie(pair);
}

/** The second half of `a.x < b.x ? -1 : a.x > b.y ? 1 : 0`, or of `if (a.x !== b.x) return a.x < b.y ? -1 : 1`. */
function followsTestOfField({ pairs }: PairedBody, pair: FieldPair): boolean {
  const previous = pairs[pairs.indexOf(pair) - 1];
  if (!previous || !isStraight(previous) || previous.test === "difference") return false;
  return pair.reads.some((read) => pathOf(read) === pathOf(previous.reads[0]));
}

/** `if (a.x === b.y) return 0`, or `if (a.x !== b.y)` before a comparator's answer. */
function decidesTie({ node, test }: FieldPair): boolean {
  const { parent } = useOf(node);
  const [whenTrue, whenFalse] = ts.isConditionalExpression(parent)
    ? [parent.whenTrue, parent.whenFalse]
    : [ts.isIfStatement(parent) ? soleReturnOf(parent.thenStatement) : undefined];
  const whenEqual = test === "equal" ? whenTrue : whenFalse;
  return whenEqual ? isZero(whenEqual) : test === "unequal" && whenTrue !== undefined;
}

/** `a.id === b.id || a.alias === b.id` offers a second way to match. */
function isAlternative(body: Judged, pair: FieldPair): boolean {
  if (pair.test !== "equal" || !pair.reads.some((read) => hasStraightPair(body, read))) return false;
  const { parent } = useOf(pair.node);
  return isJoinedBy(parent, ts.SyntaxKind.BarBarToken) || ts.isIfStatement(parent);
}

/** Whether the body also compares a read's field with the same field of the other operand. */
export function hasStraightPair({ pairs }: PairedBody, read: Read): boolean {
  return pairs.some((pair) => isStraight(pair) && pathOf(pair.reads[0]) === pathOf(read));
}

/** `a.x === b.x && a.y === b.x`: one side still has the field of the line that it was copied from. */
export function looksCopied(body: PairedBody, pair: FieldPair): boolean {
  const { node, test, reads } = pair;
  const isOneOfList =
    test === "unequal"
      ? !isJoinedBy(withWrappers(node).parent, ts.SyntaxKind.AmpersandAmpersandToken)
      : test === "equal" && isDecisive(pair);
  return (
    isOneOfList && reads[0].side !== reads[1].side && reads.filter((read) => hasStraightPair(body, read)).length === 1
  );
}

/** A branch that is taken for some kinds of operand, as under `a.kind === "link"`, may read each in its own way. */
export function isUnderTestOfField(body: PairedBody, pair: FieldPair): boolean {
  if (repeatsNeighbour(body, pair)) return false;
  const isUnpaired = (node: ts.Node): boolean => !body.pairs.some((each) => each.node === node);
  for (let node: ts.Node = pair.node; node !== body.fn; node = node.parent) {
    const written = conditionOf(node.parent);
    const condition = written && written !== node && constantValueOf(written);
    if (
      condition &&
      isUnpaired(condition) &&
      readsIn(body, condition, isUnpaired).some(({ steps }) => steps.length > 0)
    )
      return true;
  }
  return false;
}

/** Whether the same chain of `&&` or `||` already matches one of the pair's fields with its like. */
function repeatsNeighbour(body: PairedBody, pair: FieldPair): boolean {
  const chain = wholeConditionOf(pair.node);
  const pairs = body.pairs.filter(({ node }) => isInside(node, chain));
  return pair.reads.some((read) => hasStraightPair({ ...body, pairs }, read));
}

function conditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isConditionalExpression(node)) return node.condition;
  return ts.isIfStatement(node) || ts.isSwitchStatement(node) ? node.expression : undefined;
}

/** What a piece of code reads from the operands. */
export function readsIn({ reader }: PairedBody, root: ts.Node, enter?: (node: ts.Node) => boolean): Read[] {
  const mayBeRead = (node: ts.Node): node is ts.Expression =>
    isAccess(node) || (ts.isIdentifier(node) && !isPropertyName(node));
  return [root, ...findAll(root, mayBeRead, enter)].filter(mayBeRead).flatMap((node) => reader.read(node) ?? []);
}
