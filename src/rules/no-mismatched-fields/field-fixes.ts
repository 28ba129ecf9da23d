import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isJoinedBy, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isAccess, isInside } from "../../utils/syntax.js";
import { hasStraightPair } from "./crossings.js";
import { differingStepsOf, type Mismatch } from "./field-mismatches.js";
import type { FieldPair } from "../../model/fields/field-pairs.js";
import type { Judged } from "./judged-bodies.js";

/** A name to replace, so that a pair compares the same field of both operands. */
export interface Fix {
  readonly node: ts.Node;
  readonly text: string;
}

export function fixesOf(project: Project, body: Judged, pair: FieldPair, mismatch: Mismatch): Fix[] {
  if (mismatch.kind === "crossed") return matchingFields(project, body, pair);
  if (mismatch.kind === "absent") return presentField(pair, mismatch.field);
  return mismatch.kind === "itself" ? otherOperand(project, body, pair) : [];
}

/** Renames the side that reads an absent field to the field of the other side. */
function presentField(pair: FieldPair, absent: string | undefined): Fix[] {
  const steps = differingStepsOf(pair) ?? [];
  const [wrong, right] = [steps.find(({ name }) => name === absent), steps.find(({ name }) => name !== absent)];
  if (!wrong || !right || !ts.isPropertyAccessExpression(wrong.node) || !isInside(wrong.node, pair.node)) return [];
  return [{ node: wrong.node.name, text: right.name }];
}

/** Renames one side to the other's field. A field that already has its own comparison is the slip. */
function matchingFields({ checker }: Project, body: Judged, pair: FieldPair): Fix[] {
  const steps = differingStepsOf(pair);
  if (!steps) return [];
  const isTaken = pair.reads.map((read) => hasStraightPair(body, read));
  // In `if (a.x !== b.x) return a.x - b.y`, a comparator comes back to the field that it has just tested.
  const isSlip = (index: number): boolean =>
    isTaken[0] === isTaken[1] || isTaken[index] !== (body.kind !== "equality" && !isChained(pair));
  return ([1, 0] as const).filter(isSlip).flatMap((index) => {
    const [{ node }, { node: model }] = index === 0 ? steps : [steps[1], steps[0]];
    if (!ts.isPropertyAccessExpression(node) || !ts.isPropertyAccessExpression(model)) return [];
    const [type, wanted] = [node, model].map((access) => checker.typeToString(checker.getTypeAtLocation(access)));
    return isInside(node, pair.node) && type === wanted ? { node: node.name, text: model.name.text } : [];
  });
}

/** One key of `a.x - b.x || a.y - b.y`. */
function isChained({ node }: FieldPair): boolean {
  return isJoinedBy(node.parent, ts.SyntaxKind.BarBarToken);
}

/** Takes the second side from the other operand, spelled as in an earlier comparison, where it is already narrowed. */
function otherOperand({ checker }: Project, { pairs, reader }: Judged, pair: FieldPair): Fix[] {
  const [, read] = pair.reads;
  const isOperand = (node: ts.Expression): boolean => reader.read(node)?.steps.length === 0;
  const root = rootOf(pair.sides[1]);
  if (!isOperand(root) || (root !== pair.sides[1] && !isAccess(root.parent))) return [];

  const earlier = pairs.filter(({ node }) => node.pos < pair.node.pos).flatMap(({ sides }) => sides.map(rootOf));
  const spellings = [...earlier, reader.nameOf(read.side === "left" ? "right" : "left") ?? []].flat();
  const field = read.steps[0]?.name;
  const other = spellings.find((node) => {
    if (!isOperand(node) || reader.read(node)?.side === read.side) return false;
    const type = checker.getTypeAtLocation(node);
    return !field || tsutils.isIntrinsicAnyType(type) || type.getProperties().some(({ name }) => name === field);
  });
  return other ? [{ node: root, text: other.getText() }] : [];
}
