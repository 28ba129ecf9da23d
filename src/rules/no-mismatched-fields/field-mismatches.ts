import ts from "typescript";
import { functionOf } from "../../utils/symbols.js";
import { isDecisive, isStraight, type FieldPair, type PairedBody } from "../../model/fields/field-pairs.js";
import { fieldOf, pathOf, type Side, type Step } from "../../model/fields/operand-reads.js";
import { isJoinedBy } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { findAll, isSuper } from "../../utils/syntax.js";
import { doubtAboutCrossing, hasStraightPair, isUnderTestOfField, looksCopied, readsIn } from "./crossings.js";
import { absentFieldIn, areDistinctFieldsOfOneType } from "./declared-fields.js";
import type { Judged } from "./judged-bodies.js";

export interface Mismatch {
  /**
   * `crossed` is `a.x` against `b.y`, `itself` is `a.x` against `a.x`, and `oneSided` is `a.x` against `a.y`.
   * `absent` reads a field that the class never has.
   */
  readonly kind: "crossed" | "itself" | "oneSided" | "absent";
  readonly field?: string;
  readonly doubt?: Doubt;
}

export function mismatchOf(project: Project, body: Judged, pair: FieldPair): Mismatch | undefined {
  const [first, second] = pair.reads;
  const field = absentFieldIn(project, body, pair);
  if (field) return { kind: "absent", field };
  if (isStraight(pair)) return undefined;
  if (pathOf(first) === pathOf(second)) return testsForNaN(body, pair) ? undefined : { kind: "itself" };

  const steps = differingStepsOf(pair);
  if (!steps || (body.isInformal && !looksCopied(body, pair))) return undefined;
  if (first.side === second.side) return neglectsOtherOperand(body, pair) ? { kind: "oneSided" } : undefined;
  if (matchesCrosswise(project, body, pair) || !areDistinctFieldsOfOneType(project, steps)) return undefined;
  return { kind: "crossed", doubt: doubtAboutCrossing(body, pair) };
}

/** The one step at which two paths of the same length part. */
export function differingStepsOf({ reads: [first, second] }: FieldPair): readonly [Step, Step] | undefined {
  if (first.steps.length !== second.steps.length) return undefined;
  const differing = first.steps.flatMap((step, index) => {
    const other = second.steps[index];
    return other && fieldOf(other) !== fieldOf(step) ? [[step, other] as const] : [];
  });
  return differing.length === 1 ? differing[0] : undefined;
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
  if (pair.test === "order") return admitsTies(pair.node) && hasMirror(body, pair);
  const [read] = pair.reads;
  const isOperator = ts.isBinaryExpression(pair.node);
  const readsBoth = (): boolean => readsIn(body, body.fn.body).some(({ side }) => side !== read.side);
  if (isOperator && read.steps.length === 0 && read.treatments.length === 0) return readsBoth();
  return !isDecisive(pair) && (hasMirror(body, pair) || hasStraightPair(body, read));
}

function admitsTies(test: ts.Node): boolean {
  return [ts.SyntaxKind.LessThanEqualsToken, ts.SyntaxKind.GreaterThanEqualsToken].some((each) =>
    isJoinedBy(test, each),
  );
}

/** `a.end - a.start` is a measure, and the other operand is measured too. A slip leaves its field unread. */
function neglectsOtherOperand(body: PairedBody, pair: FieldPair): boolean {
  if (!isDecisive(pair) || isUnderTestOfField(body, pair) || handsOperandOver(body)) return false;
  const reads = readsIn(body, body.fn);
  const otherPaths = new Set(reads.filter(({ side }) => side !== pair.reads[0].side).map(pathOf));
  return pair.reads.some((read) => !otherPaths.has(pathOf(read)));
}

/** Whether a helper gets both operands, and so may compare what the body does not. */
function handsOperandOver({ pairs, fn }: PairedBody): boolean {
  const delegates = pairs.some(
    ({ node, reads }) => ts.isCallExpression(node) && reads.every(({ steps }) => steps.length === 0),
  );
  return delegates || findAll(fn, isSuper).length > 0;
}

/** Undirected edges match both ways round. An equality that matches only the wrong way round has its fields swapped. */
function matchesCrosswise({ checker }: Project, body: Judged, pair: FieldPair): boolean {
  if (!hasMirror(body, pair)) return false;
  // A recursion that crosses both children tests whether one tree mirrors the other.
  if (ts.isCallExpression(pair.node) && functionOf(checker, pair.node.expression) === body.fn) return true;
  const isPlainEquality = body.kind === "equality" && body.canonical && !handsOperandOver(body);
  return !isPlainEquality || !isDecisive(pair) || pair.reads.some((read) => hasStraightPair(body, read));
}
