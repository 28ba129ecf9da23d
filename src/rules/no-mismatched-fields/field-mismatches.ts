import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { isJoinedBy, isZero, spellingOf } from "../../utils/expressions.js";
import { bareTextOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import { isPropertyName } from "../../analysis/references.js";
import { implementationOf } from "../../utils/symbols.js";
import {
  accessedName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInside,
  isSuper,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { constantValueOf } from "../../analysis/variables.js";
import { prototypeAssignedFrom } from "../../analysis/classes/owners.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import {
  isDecisive,
  isStraight,
  soleReturnOf,
  type FieldPair,
  type PairedBody,
} from "../../model/fields/field-pairs.js";
import type { Judged } from "./judged-bodies.js";
import { pathOf, type Read, type Side, type Step } from "../../model/fields/operand-reads.js";

/** `crossed` is `a.x` against `b.y`, `itself` is `a.x` against `a.x`, and `oneSided` is `a.x` against `a.y`. */
export type Mismatch = "crossed" | "itself" | "oneSided";

export function mismatchOf(project: Project, body: Judged, pair: FieldPair): Mismatch | undefined {
  const [first, second] = pair.reads;
  if (isStraight(pair)) return undefined;
  if (pathOf(first) === pathOf(second)) return testsForNaN(body, pair) ? undefined : "itself";

  const steps = differingStepsOf(pair);
  if (!steps || (body.isInformal && !looksCopied(body, pair))) return undefined;
  if (first.side === second.side) return neglectsOtherOperand(body, pair) ? "oneSided" : undefined;
  if (matchesCrosswise(body, pair)) return undefined;
  if (ordersIntervals(body, pair, steps)) return undefined;
  if (linksItems(body, pair)) return undefined;
  if (isAlternative(body, pair)) return undefined;
  if (isSpecialCase(body, pair)) return undefined;
  if (isNamedForIt(body, steps)) return undefined;
  return areDistinctFieldsOfOneType(project, steps) ? "crossed" : undefined;
}

/** The one step at which two paths of the same length part. */
export function differingStepsOf({ reads: [first, second] }: FieldPair): readonly [Step, Step] | undefined {
  if (first.steps.length !== second.steps.length) return undefined;
  const differing = first.steps.flatMap((step, index) => {
    const other = second.steps[index];
    return other && other.name !== step.name ? [[step, other] as const] : [];
  });
  return differing.length === 1 ? differing[0] : undefined;
}

/** Whether the body also compares a read's field with the same field of the other operand. */
export function hasStraightPair({ pairs }: PairedBody, read: Read): boolean {
  return pairs.some((pair) => isStraight(pair) && pathOf(pair.reads[0]) === pathOf(read));
}

/** `a.x === b.x && a.y === b.x`: one side still has the field of the line that it was copied from. */
function looksCopied(body: PairedBody, pair: FieldPair): boolean {
  const { node, test, reads } = pair;
  const isOneOfList =
    test === "unequal"
      ? !isJoinedBy(withWrappers(node).parent, ts.SyntaxKind.AmpersandAmpersandToken)
      : test === "equal" && isDecisive(pair);
  return (
    isOneOfList && reads[0].side !== reads[1].side && reads.filter((read) => hasStraightPair(body, read)).length === 1
  );
}

/** Whether the body also makes this comparison with the operands exchanged. */
function hasMirror({ pairs }: PairedBody, pair: FieldPair): boolean {
  const keyOf = ({ reads }: FieldPair, first: Side): string =>
    reads
      .map((read) => `${read.side === first} ${pathOf(read)}`)
      .sort()
      .join();
  return pairs.some((other) => keyOf(other, "left") === keyOf(pair, "right"));
}

/** `a.x !== a.x` is true for NaN alone. It is meant where the field is also compared across. */
function testsForNaN(body: PairedBody, pair: FieldPair): boolean {
  if (pair.test === "difference") return false;
  // `a.x >= a.x` is false for NaN alone, where a slip would not be repeated for the other operand.
  if (pair.test === "order") return /[<>]=/.test(bareTextOf(pair.node)) && hasMirror(body, pair);
  const [read] = pair.reads;
  const isOperator = ts.isBinaryExpression(pair.node);
  if (isOperator && read.steps.length === 0 && !read.treatment) return true;
  return !isDecisive(pair) && (hasMirror(body, pair) || hasStraightPair(body, read));
}

/** `a.end - a.start` is a measure, and the other operand is measured too. A slip leaves its field unread. */
function neglectsOtherOperand(body: PairedBody, pair: FieldPair): boolean {
  if (!isDecisive(pair) || isSpecialCase(body, pair) || handsOperandOver(body)) return false;
  const reads = findAll(body.fn, mayBeRead).flatMap((node) => body.reader.read(node) ?? []);
  const otherPaths = new Set(reads.filter(({ side }) => side !== pair.reads[0].side).map(pathOf));
  return pair.reads.some((read) => !otherPaths.has(pathOf(read)));
}

function mayBeRead(node: ts.Node): node is ts.Expression {
  return isAccess(node) || (ts.isIdentifier(node) && !isPropertyName(node));
}

/** Whether a helper gets both operands, and so may compare what the body does not. */
function handsOperandOver({ pairs, fn }: PairedBody): boolean {
  const delegates = pairs.some(
    ({ node, reads }) => ts.isCallExpression(node) && reads.every(({ steps }) => steps.length === 0),
  );
  return delegates || findAll(fn, isSuper).length > 0;
}

/** Undirected edges match both ways round. An equality that matches only the wrong way round has its fields swapped. */
function matchesCrosswise(body: Judged, pair: FieldPair): boolean {
  if (!hasMirror(body, pair)) return false;
  const isPlainEquality = body.kind === "equality" && body.canonical && !handsOperandOver(body);
  return !isPlainEquality || !isDecisive(pair) || pair.reads.some((read) => hasStraightPair(body, read));
}

const LOWER_BOUND = /\b(starts?|started|begins?|from|min|low|lo|lower|left|top|opens?|since|in|arrival|first$)\b/;
const UPPER_BOUND = /\b(ends?|ended|to|max|high|hi|upper|right|bottom|closes?|until|stop|finish|out|departure|last$)\b/;

/** `a.end < b.start` says that one interval lies before another. */
function ordersIntervals({ kind, name }: Judged, pair: FieldPair, steps: readonly Step[]): boolean {
  if (/before|after/i.test(name) && kind !== "comparator") return true;
  if (kind === "equality" && pair.test !== "order") return false;
  if (pair.test === "order" && steps.every((step) => /^[01]$/.test(step.name))) return true;
  const phrases = steps.map((step) => wordsOf(step.name).join(" "));
  const areBounds = [LOWER_BOUND, UPPER_BOUND].every((bound) => phrases.some((phrase) => bound.test(phrase)));
  return areBounds && !isDecisive(pair);
}

/** In a comparator, `a.parentId === b.id` asks whether one item refers to the other. */
function linksItems({ kind }: Judged, { node, test }: FieldPair): boolean {
  if (kind === "equality" || kind === "inequality") return false;
  const { parent } = useOf(node);
  if (test === "unequal") return ts.isConditionalExpression(parent) && /^-?1$/.test(spellingOf(parent.whenFalse));
  const answer = ts.isIfStatement(parent)
    ? soleReturnOf(parent.thenStatement)
    : ts.isConditionalExpression(parent)
      ? parent.whenTrue
      : undefined;
  return test === "equal" && !(answer && isZero(answer));
}

/** `a.id === b.id || a.alias === b.id` offers a second way to match. */
function isAlternative(body: Judged, pair: FieldPair): boolean {
  if (body.kind === "comparator" || pair.test !== "equal" || !pair.reads.some((read) => hasStraightPair(body, read)))
    return false;
  const { parent } = withWrappers(pair.node);
  return isJoinedBy(parent, ts.SyntaxKind.BarBarToken) || (ts.isIfStatement(parent) && !isDecisive(pair));
}

/** A branch that is taken for some kinds of operand, as under `a.kind === "link"`, may read each in its own way. */
function isSpecialCase(body: PairedBody, pair: FieldPair): boolean {
  if (repeatsNeighbour(body, pair)) return false;
  const { fn, reader, pairs } = body;
  const isUnpaired = (node: ts.Node): boolean => !pairs.some((each) => each.node === node);
  const readsField = (node: ts.Node): boolean => mayBeRead(node) && (reader.read(node)?.steps.length ?? 0) > 0;
  for (let node: ts.Node = pair.node; node !== fn; node = node.parent) {
    const written = conditionOf(node.parent);
    const condition = written && written !== node && constantValueOf(written);
    if (!condition || !isUnpaired(condition)) continue;
    if (readsField(condition) || findAll(condition, readsField, isUnpaired).length > 0) return true;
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

/** `compareEndToStart` means to cross, and so may an `isSameOwner` that matches no field with its like. */
function isNamedForIt(body: Judged, steps: readonly Step[]): boolean {
  if (body.canonical) return false;
  if (body.kind === "equality" && !body.pairs.some(isStraight)) return true;
  const words = wordsOf(body.name);
  const [first = [], second = []] = steps.map(({ name }) => wordsOf(name));
  const mentions = (own: string[], other: string[]): boolean =>
    own.some((word) => !other.includes(word) && words.includes(word));
  return mentions(first, second) && mentions(second, first);
}

/** Each operand has both fields, and neither is a getter for the other. */
function areDistinctFieldsOfOneType({ checker }: Project, steps: readonly [Step, Step]): boolean {
  const names = steps.map(({ name }) => name);
  if (names.every((name) => /^\d+$/.test(name))) return true;
  const [first, second] = names.map((name) => wordsOf(name.replace(/^(get|is)(?=\p{Lu})/u, "")).join(" "));
  if (first === second) return false;

  const types = steps.map(({ holder }) =>
    checker.getApparentType(checker.getTypeAtLocation(holder).getNonNullableType()),
  );
  return types.every((type) => {
    // The checker gives the `this` of a prototype literal none of the fields that the constructor assigns.
    if (tsutils.isIntrinsicAnyType(type) || isPrototypeLiteral(type.symbol?.valueDeclaration)) return true;
    const [one, other] = names.map((name) => type.getProperties().find((property) => property.name === name));
    return one !== undefined && other !== undefined && !areOneField(one, other);
  });
}

function isPrototypeLiteral(node: ts.Node | undefined): boolean {
  return node !== undefined && prototypeAssignedFrom(node) !== undefined;
}

function areOneField(one: ts.Symbol, other: ts.Symbol): boolean {
  const [first, second] = [one, other]
    .map(implementationOf)
    .map((code) => (code && isFunctionWithBody(code) ? code : undefined));
  const reads = (getter: FunctionWithBody | undefined, field: ts.Symbol): boolean =>
    getter !== undefined && accessesOfThis(getter).some((access) => accessedName(access) === field.name);
  return (
    reads(first, other) ||
    reads(second, one) ||
    (first !== undefined && first.body.getText() === second?.body.getText())
  );
}
