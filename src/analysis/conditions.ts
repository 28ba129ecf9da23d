import ts from "typescript";
import { isEqualityTest, isJoinedBy, operatorOf } from "../utils/expressions.js";
import { identifiersNamed, scopeOf } from "./references.js";
import { unwrap, withWrappers } from "../utils/syntax.js";
import { constantValueOf, declarationOf } from "./variables.js";

// What a test decides, however it is written: in parentheses, negated, or given a name first.

/** Where an expression's value is used: in its own place, or at the one mention of the variable that holds it. */
export function useOf(expression: ts.Node): ts.Node {
  const node = withWrappers(expression);
  const { parent } = node;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return node;
  const [only, ...others] = identifiersNamed(scopeOf(parent), parent.name.text).filter(
    (name) => name !== parent.name && declarationOf(name) === parent,
  );
  return only && others.length === 0 && constantValueOf(only) !== only ? withWrappers(only) : node;
}

/** The branch of the `if` whose condition holds a test. */
export function guardedBy(test: ts.Node): ts.Statement | undefined {
  const statement = ts.findAncestor(
    useOf(wholeConditionOf(test)),
    (node) => ts.isStatement(node) || ts.isFunctionLike(node),
  );
  return statement && ts.isIfStatement(statement) ? statement.thenStatement : undefined;
}

/** The chain of `&&`, `||` and `!` that a test is part of. */
export function wholeConditionOf(test: ts.Node): ts.Node {
  let whole = withWrappers(test);
  while (isLogical(whole.parent)) whole = withWrappers(whole.parent);
  return whole;
}

function isLogical(node: ts.Node): boolean {
  return (
    isNegation(node) ||
    isJoinedBy(node, ts.SyntaxKind.AmpersandAmpersandToken) ||
    isJoinedBy(node, ts.SyntaxKind.BarBarToken)
  );
}

export function isNegation(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

/** `a !== b`, or `!(a === b)`. */
export function asksForDifference(test: ts.BinaryExpression): boolean {
  return operatorOf(test).startsWith("!") !== isNegation(withWrappers(test).parent);
}

/** What the function gives at once when the two sides of `===` or `!==` are identical. */
export function resultIfIdentical(test: ts.Node): ts.Expression | undefined {
  if (!isEqualityTest(test)) return undefined;
  const outer = withWrappers(test).parent;
  const use = useOf(isNegation(outer) ? outer : test);
  const { parent } = use;
  const isNegative = asksForDifference(test);
  if (ts.isConditionalExpression(parent) && parent.condition === use)
    return unwrap(isNegative ? parent.whenFalse : parent.whenTrue);
  const branch = !isNegative ? guardedBy(test) : ts.isIfStatement(parent) ? alternativeOf(parent) : undefined;
  const first = firstStatementOf(branch);
  return first && ts.isReturnStatement(first) && first.expression ? unwrap(first.expression) : undefined;
}

/** What runs in place of a branch: its `else`, or what follows one that returns. */
function alternativeOf(statement: ts.IfStatement): ts.Statement | undefined {
  const { thenStatement, elseStatement, parent } = statement;
  const last = ts.isBlock(thenStatement) ? thenStatement.statements.at(-1) : thenStatement;
  if (elseStatement || !last || !ts.isReturnStatement(last) || !ts.isBlock(parent)) return elseStatement;
  return parent.statements[parent.statements.indexOf(statement) + 1];
}

export function firstStatementOf(branch: ts.Statement | undefined): ts.Statement | undefined {
  return branch && ts.isBlock(branch) ? branch.statements[0] : branch;
}

/** Whether the operands of a comparison fit a test in one order or the other, as both `x === 0` and `0 === x` should. */
export function eitherWay(
  { left, right }: ts.BinaryExpression,
  fit: (one: ts.Expression, other: ts.Expression) => boolean,
): boolean {
  return fit(unwrap(left), unwrap(right)) || fit(unwrap(right), unwrap(left));
}
