import ts from "typescript";
import { constantValueOf } from "../analysis/variables.js";
import type { Call } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { isJoinedBy } from "../utils/expressions.js";
import type { Doubt } from "../utils/findings.js";
import { runsCodeWith } from "./differences.js";

const POSITIVE: Doubt = { unless: "every denominator is above 0" };

/** `a.n * b.d` held against `b.n * a.d`, which makes 0/0 tie with every fraction. */
export function crossMultiplies(node: ts.Node): boolean {
  const isProduct = (side: ts.Expression): boolean => isJoinedBy(constantValueOf(side), ts.SyntaxKind.AsteriskToken);
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind === ts.SyntaxKind.PlusToken) return false;
  return isProduct(node.left) && isProduct(node.right);
}

/** The same law of order, with a doubt on each triple of ratios. They are in order while no weight or size is 0 or less. */
export function doubtingRatios<Kind extends string>(law: Law<Kind>): Law<Kind> {
  const isOfRatios = (calls: readonly Call[]): boolean =>
    calls.length > 2 && calls.some((call) => runsCodeWith(call, crossMultiplies));
  return function* (group) {
    for (const violation of law(group))
      yield violation.doubt || !isOfRatios(violation.calls) ? violation : { ...violation, doubt: POSITIVE };
  };
}
