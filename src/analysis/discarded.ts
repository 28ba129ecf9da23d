import ts from "typescript";
import { calleeName, withWrappers } from "../utils/syntax.js";

const { SyntaxKind: Kind } = ts;
const SHORT_CIRCUITS = new Set([Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken]);

/** Whether nothing receives an expression's value. `void` counts as receiving it, since it says that this is meant. */
export function isDiscarded(expression: ts.Expression): boolean {
  let node = withWrappers(expression);
  while (passesValueOn(node)) node = withWrappers(node.parent);
  const { parent } = node;
  if (ts.isExpressionStatement(parent)) return true;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === Kind.CommaToken;
  if (ts.isForStatement(parent)) return parent.condition !== node;
  return ts.isArrowFunction(parent) && isForEachCallback(parent);
}

function passesValueOn(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (!ts.isBinaryExpression(parent) || parent.right !== node) return false;
  return parent.operatorToken.kind === Kind.CommaToken || SHORT_CIRCUITS.has(parent.operatorToken.kind);
}

function isForEachCallback({ parent }: ts.ArrowFunction): boolean {
  return ts.isCallExpression(parent) && parent.arguments.length === 1 && calleeName(parent) === "forEach";
}
