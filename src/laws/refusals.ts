import ts from "typescript";
import { eitherWay } from "../analysis/conditions.js";
import { guardsAt } from "../analysis/guards.js";
import { memberReadBy, placeOf } from "../analysis/places.js";
import { constantValueOf } from "../analysis/variables.js";
import { unfitToCompare } from "../conventions/equality-intent.js";

import type { Call } from "../evaluator/search/probe.js";
import { answerNodesOf } from "../model/relations/answers.js";
import { isTested } from "../model/relations/operand-checks.js";
import type { Relation } from "../model/relations/relations.js";
import { isEqualityTest, isZero } from "../utils/expressions.js";
import type { Doubt } from "../utils/findings.js";
import type { Project } from "../utils/project.js";
import { accessedName, calleeName, findAll, isAccess, isInJavaScript } from "../utils/syntax.js";
import { runsCodeWith } from "./differences.js";

/** Why an equality may mean to call a value unequal to itself or to its twin. */
export function doubtAboutRefusal(project: Project, relation: Relation, call: Call): Doubt | undefined {
  const { fn } = relation;
  const [first, second] = call.operands;
  const optOut = doubtAboutOptOut(relation);
  if (optOut) return optOut;
  if (first !== second && answerNodesOf(fn).some((answer) => testsIdentity(project, answer)))
    return { unless: "such a value is meant to equal only itself" };

  const text = first?.root.decidedValue;
  const refusesText = text === "" || (typeof text === "string" && runsCodeWith(call, parsesText));
  if (refusesText || findAll(fn, demandsLength).length > 0) return { unless: "it is meant to refuse such a value" };

  const blanks = [...(first?.points.values() ?? [])].filter(
    ({ isPrimitive, decidedValue }) => isPrimitive && !decidedValue,
  );
  // What untyped code only tests is guessed to be a flag, although it may be an object that must be there.
  const isFlag = (value: unknown): boolean => value === false || (value === "" && first !== second);
  if (call.trace.isGuessed && isInJavaScript(fn) && blanks.some(({ decidedValue }) => isFlag(decidedValue)))
    return { unless: "what it tests is never false, 0 or empty" };
  const tests = [...findAll(fn, isAccess), ...findAll(fn, ts.isCallExpression)].filter(isTested);
  const asked = tests.map((node) => (isAccess(node) ? accessedName(node) : calleeName(node)));
  return [...blanks.map(({ address }) => address.name), ...asked].map(unfitToCompare).find(Boolean);
}

/** Its whole body is `return false`. */
export function doubtAboutOptOut({ fn }: Relation): Doubt | undefined {
  const [answer, another] = answerNodesOf(fn);
  const isOptOut = answer?.kind === ts.SyntaxKind.FalseKeyword && !another && guardsAt(answer).length === 0;
  return isOptOut ? { unless: "it is there to turn the comparison off" } : undefined;
}

/** `this === other`. */
export function testsIdentity(project: Project, node: ts.Node): boolean {
  const isWhole = (side: ts.Expression): boolean => placeOf(project, side)?.path.length === 0;
  return isEqualityTest(node) && isWhole(node.left) && isWhole(node.right);
}

/** A pattern or a caught error gives malformed text an answer of its own. */
function parsesText(node: ts.Node): boolean {
  return ts.isCatchClause(node) || (ts.isExpression(node) && ts.isRegularExpressionLiteral(constantValueOf(node)));
}

/** `digest.length !== 32`. */
function demandsLength(node: ts.Node): boolean {
  const isAgainstSize = (length: ts.Expression, size: ts.Expression): boolean =>
    memberReadBy(length) === "length" && ts.isNumericLiteral(constantValueOf(size)) && !isZero(size);
  return isEqualityTest(node) && eitherWay(node, isAgainstSize);
}
