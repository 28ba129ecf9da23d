import ts from "typescript";
import { constantValueOf } from "../../analysis/variables.js";
import type { Counterexample, Evidence } from "../../evaluator/search/counterexample.js";
import type { ComparatorFault } from "../../laws/comparator-findings.js";
import { show } from "../../laws/wording.js";
import { ROUNDING_FUNCTIONS } from "../../libraries/sorting.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import { replaceExpression } from "../../utils/code-templates.js";
import { isEqualityTest, isJoinedBy, isZero, operatorOf } from "../../utils/expressions.js";
import { suggestion } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { calleeName, findAll, isFunctionWithBody, unwrap } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { ANSWERS_YES_OR_NO, type Description } from "./description.js";

const { SyntaxKind: Kind } = ts;
const LONGEST_NUMBER = 6;

/** Names the cause of a broken law where the code or the results show one, since the law is only its effect. */
export function describeFault(project: Project, fault: ComparatorFault): Description {
  const { kind, evidence, doubt } = fault.counterexample;
  const joined = kind === "bothWays" || kind === "cycle" ? "and" : "but";
  const shown = show({ ...fault.counterexample, evidence: evidence.map(readable) }, joined);
  const cause = causeOf(project, fault);
  return { ...cause, data: { ...shown, ...cause.data }, doubt };
}

function causeOf(project: Project, { comparator, counterexample, isTie, isUndirected }: ComparatorFault): Description {
  const { kind, member, evidence } = counterexample;
  const gives = (...results: string[]): boolean => evidence.some(({ result }) => results.includes(result));
  if (kind === "random") return { messageId: kind };
  if (gives("true", "false")) return { messageId: "boolean", behaviour: ANSWERS_YES_OR_NO };
  if (gives("undefined", "null", "NaN")) return { messageId: "noNumber" };
  const narrowing = describeNarrowing(counterexample, comparator.node.getSourceFile());
  if (narrowing) return narrowing;
  const test = kind === "brokenTie" && !member ? findIdentityOfDates(project, comparator.node) : undefined;
  if (test) return { messageId: "identity", data: { test: excerpt(test.getText()) } };
  if (kind === "brokenTie") {
    const advice = member
      ? `Put the items without \`${member}\` first or last, and return 0 only if both lack it.`
      : "Return 0 only for values that are exactly alike in every key.";
    return { messageId: kind, data: { advice } };
  }
  if (kind !== "bothWays") return { messageId: kind };
  if (isUndirected) return { messageId: "undirected", behaviour: "gives the same answer in both directions" };
  if (isTie) return { messageId: "tie" };
  if (member === undefined) return { messageId: kind };
  return { messageId: "skippedKey", data: { key: member ? `\`${member}\`` : "the values themselves" } };
}

function findIdentityOfDates({ checker }: Project, fn: ts.Node): ts.Node | undefined {
  const isDate = (side: ts.Expression): boolean => checker.getTypeAtLocation(side).getProperty("getTime") !== undefined;
  return findAll(fn, isEqualityTest).find(({ left, right }) => isDate(left) && isDate(right));
}

/** Only the sign of a result matters, and a long number hides it. */
function readable(evidence: Evidence): Evidence {
  const number = Number(evidence.result);
  if (number === 0) return { ...evidence, result: "0" };
  const isLong = Number.isFinite(number) && evidence.result.length > LONGEST_NUMBER;
  return isLong ? { ...evidence, result: number < 0 ? "negative" : "positive" } : evidence;
}

/** An operation that makes an integer of a value. */
interface Narrowing {
  readonly node: ts.Expression;
  readonly operand: ts.Expression;
  readonly operation: string;
}

function describeNarrowing({ kind, callees }: Counterexample, file: ts.SourceFile): Description | undefined {
  const answers = callees.filter(isFunctionWithBody).flatMap(answerNodesOf).map(constantValueOf);
  const narrowing = answers
    .flatMap((answer) => [answer, ...findAll(answer, ts.isExpression)])
    .flatMap((part) => asNarrowing(part) ?? [])
    .find(({ operand }) => holdsDifference(constantValueOf(operand)));
  if (!narrowing) return undefined;
  const { node, operand, operation } = narrowing;
  const isUnsigned = isJoinedBy(node, Kind.GreaterThanGreaterThanGreaterThanToken);
  const isBitwise = !ts.isCallExpression(node);
  const dropsFraction = kind === "brokenTie" || kind === "oneSided";
  if (!isBitwise && !dropsFraction) return undefined;
  const difference = unwrap(operand);
  const edit = node.getSourceFile() === file ? replaceExpression(node, difference.getText(), [difference]) : undefined;
  return {
    messageId: isUnsigned ? "unsigned" : dropsFraction ? "truncated" : "overflow",
    data: { operation },
    suggest: suggestion("keepDifference", edit, { operation }),
  };
}

/** `x | 0`, `x >> 0`, `x >>> 0`, `~~x` or `Math.trunc(x)` and its kin. */
function asNarrowing(node: ts.Expression): Narrowing | undefined {
  if (ts.isBinaryExpression(node)) {
    const operator = operatorOf(node);
    const isNarrowing = ["|", ">>", ">>>"].includes(operator) && isZero(node.right);
    return isNarrowing ? { node, operand: node.left, operation: `${operator} 0` } : undefined;
  }
  if (isComplement(node) && isComplement(node.operand)) return { node, operand: node.operand.operand, operation: "~~" };
  if (!ts.isCallExpression(node) || !node.arguments[0] || !ROUNDING_FUNCTIONS.has(calleeName(node) ?? ""))
    return undefined;
  return { node, operand: node.arguments[0], operation: excerpt(node.expression.getText()) };
}

function isComplement(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === Kind.TildeToken;
}

/** `a - b`, also where it is scaled, as in `(a - b) / 1000`. */
function holdsDifference(node: ts.Expression): boolean {
  const isScaled = isJoinedBy(node, Kind.SlashToken) || isJoinedBy(node, Kind.AsteriskToken);
  return isJoinedBy(isScaled ? constantValueOf(node.left) : node, Kind.MinusToken);
}
