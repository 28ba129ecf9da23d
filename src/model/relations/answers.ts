import ts from "typescript";
import { useOf } from "../../analysis/conditions.js";
import { constantValueOf } from "../../analysis/variables.js";
import { isOrderingTest } from "../../utils/expressions.js";
import { isInside, returnedExpressions, unwrap, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";

/** What a function returns, with each branch of a conditional on its own. */
export function answerNodesOf(fn: FunctionWithBody): ts.Expression[] {
  // A constant that is declared elsewhere is an answer by its name.
  const localResultOf = (result: ts.Expression): ts.Expression => {
    const value = constantValueOf(result);
    return isInside(value, fn) && useOf(value) === withWrappers(result) ? value : unwrap(result);
  };
  const answers = returnedExpressions(fn).map(localResultOf);
  for (const answer of answers) {
    if (ts.isConditionalExpression(answer))
      answers.push(localResultOf(answer.whenTrue), localResultOf(answer.whenFalse));
  }
  return answers.filter((answer) => !ts.isConditionalExpression(answer));
}

/** `<` or one of its kin, other than as the bound of a loop. */
export function measures(node: ts.Node): boolean {
  return isOrderingTest(node) && !ts.isIterationStatement(withWrappers(node).parent, false);
}
