import ts from "typescript";
import { useOf } from "../../analysis/conditions.js";
import { asMethodCall, isJoinedBy } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import type { Settings } from "../../utils/settings.js";
import { calleeName, findAll, isAccess, isThis, unwrap, type FunctionWithBody } from "../../utils/syntax.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import type { Relation } from "../relations/relations.js";
import { areTreatedAlike, OperandReader, pathOf, type Read } from "./operand-reads.js";

/** What a comparison asks: are two values equal or unequal, is one smaller, or how far apart are they. */
export type Test = "equal" | "unequal" | "order" | "difference";

export interface Comparison {
  readonly node: ts.Expression;
  readonly test: Test;
  readonly sides: readonly [ts.Expression, ts.Expression];
}

/** A comparison of two values that both come from a relation's operands, in the order written. */
export interface FieldPair extends Comparison {
  readonly reads: readonly [Read, Read];
}

/** The comparisons that the body of an equality or comparator makes between parts of its operands. */
export interface PairedBody {
  readonly fn: FunctionWithBody;
  readonly reader: OperandReader;
  readonly pairs: readonly FieldPair[];
}

const { SyntaxKind: Kind } = ts;
const OPERATOR_TESTS = new Map<ts.SyntaxKind, Test>([
  [Kind.EqualsEqualsEqualsToken, "equal"],
  [Kind.EqualsEqualsToken, "equal"],
  [Kind.ExclamationEqualsEqualsToken, "unequal"],
  [Kind.ExclamationEqualsToken, "unequal"],
  [Kind.LessThanToken, "order"],
  [Kind.LessThanEqualsToken, "order"],
  [Kind.GreaterThanToken, "order"],
  [Kind.GreaterThanEqualsToken, "order"],
  [Kind.MinusToken, "difference"],
]);

export function pairedBodyOf(
  project: Project,
  fn: FunctionWithBody,
  form: Relation["form"],
  ownField?: string,
): PairedBody {
  const reader = new OperandReader(fn, form, ownField);
  const nodes = findAll(fn, (node) => ts.isBinaryExpression(node) || ts.isCallExpression(node));
  const pairs = nodes.flatMap((node): FieldPair | [] => {
    const comparison = comparisonAt(project.settings, node);
    const [first, second] = comparison?.sides.map((side) => reader.read(side)) ?? [];
    if (!comparison || !first || !second || !areTreatedAlike(project, first, second)) return [];
    if (first.side === second.side && takesValueInParts(reader, node)) return [];
    return { ...comparison, reads: [first, second] };
  });
  return { fn, reader, pairs };
}

/** The comparison that an operator or a call makes: `a === b`, `a.equals(b)`, `compare(a, b)`. */
export function comparisonAt(settings: Settings, node: ts.Node): Comparison | undefined {
  if (ts.isBinaryExpression(node)) {
    const test = OPERATOR_TESTS.get(node.operatorToken.kind);
    return test && { node, test, sides: [node.left, node.right] };
  }
  if (!ts.isCallExpression(node)) return undefined;
  const name = calleeName(node) ?? "";
  const test = testOfName(settings, name);
  const [first, second, third] = node.arguments;
  // Options are written out. A third field means that the arguments are not just the two things compared.
  if (!test || !first || (third && isAccess(third))) return undefined;
  if (second && name !== "localeCompare") return { node, test, sides: [first, second] };
  const callee = unwrap(node.expression);
  return isAccess(callee) ? { node, test, sides: [callee.expression, first] } : undefined;
}

/** `range.compare(other.row, other.column)`, where the receiver is the other side. */
function takesValueInParts(reader: OperandReader, node: ts.Node): boolean {
  const { call, receiver } = asMethodCall(node) ?? {};
  return !!receiver && !!call?.arguments[1] && (isThis(receiver) || reader.read(receiver) !== undefined);
}

export function testOfName(settings: Settings, name: string): Test | undefined {
  const kind = meaningOfName(name, settings)?.kind;
  if (kind === undefined || kind === "hash") return undefined;
  if (kind === "comparator") return "difference";
  return kind === "equality" ? "equal" : kind === "inequality" ? "unequal" : "order";
}

/** Whether a pair sets a field of one operand against the same field of the other. */
export function isStraight({ reads: [first, second] }: FieldPair): boolean {
  return first.side !== second.side && pathOf(first) === pathOf(second);
}

/**
 * Whether a comparison settles the function's answer by itself: it is a conjunct of an equality's result,
 * a reason to return false, or one key of a comparator's result.
 */
export function isDecisive({ node, test }: Comparison): boolean {
  if (test === "order") return false;
  let passes = test === "equal";
  for (let current = useOf(node); ; current = useOf(current.parent)) {
    const { parent } = current;
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return passes || test === "difference";
    if (ts.isIfStatement(parent)) return test !== "difference" && !passes && returnsFalse(parent.thenStatement);
    if (ts.isPrefixUnaryExpression(parent)) passes = test === "difference" ? passes : !passes;
    else if (!isJoinedBy(parent, passes ? Kind.AmpersandAmpersandToken : Kind.BarBarToken)) return false;
  }
}

/** The fields that an equality requires to match as they are, with nothing done to them first. */
export function plainlyComparedFields({ pairs }: PairedBody): string[] {
  const plain = pairs.filter((pair) => isStraight(pair) && isDecisive(pair) && pair.reads[0].treatments.length === 0);
  return plain.flatMap(({ reads: [{ steps }] }) => (steps.length === 1 ? steps.map(({ name }) => name) : []));
}

export function returnsFalse(statement: ts.Statement): boolean {
  return soleReturnOf(statement)?.kind === Kind.FalseKeyword;
}

/** What a statement returns, if it does nothing else. */
export function soleReturnOf(statement: ts.Node): ts.Expression | undefined {
  const only = ts.isBlock(statement) && statement.statements.length === 1 ? statement.statements[0] : statement;
  return only && ts.isReturnStatement(only) ? only.expression : undefined;
}
