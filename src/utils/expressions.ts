import ts from "typescript";
import { findAll, isAccess, unwrap, withWrappers } from "./syntax.js";

/** An expression, then what it reads from or calls a method on: `a.b.c()`, `a.b.c`, `a.b`, `a`. */
export function chainOf(expression: ts.Expression): ts.Expression[] {
  let link = unwrap(expression);
  const chain = [link];
  while (isAccess(link) || ts.isCallExpression(link)) {
    link = unwrap(link.expression);
    chain.push(link);
  }
  return chain;
}

/** What a chain of members and method calls starts from: `a` for `a.b[0].c()`. */
export function rootOf(expression: ts.Expression): ts.Expression {
  return chainOf(expression).at(-1) ?? expression;
}

/** The calls in a piece of code, which may itself be one. */
export function callsWithin(root: ts.Node): ts.CallExpression[] {
  const inner = findAll(root, ts.isCallExpression);
  return ts.isCallExpression(root) ? [root, ...inner] : inner;
}

export function isCallee(node: ts.Node): boolean {
  const outer = withWrappers(node);
  return ts.isCallExpression(outer.parent) && outer.parent.expression === outer;
}

/** `receiver.method(…)`. */
export interface MethodCall {
  readonly call: ts.CallExpression;
  readonly receiver: ts.Expression;
  readonly method: string;
}

export function asMethodCall(call: ts.Node): MethodCall | undefined {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  return { call, receiver: call.expression.expression, method: call.expression.name.text };
}

/** The receiver, if there is one, and the arguments. */
export function inputsOf(call: ts.CallExpression): ts.Expression[] {
  const callee = unwrap(call.expression);
  return isAccess(callee) ? [callee.expression, ...call.arguments] : [...call.arguments];
}

/** `===`, `!==`, `==` or `!=`. */
type EqualityTest = ts.BinaryExpression & { readonly operatorToken: ts.Token<ts.EqualityOperator> };

export function isEqualityTest(node: ts.Node): node is EqualityTest {
  const kind = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  return kind >= ts.SyntaxKind.EqualsEqualsToken && kind <= ts.SyntaxKind.ExclamationEqualsEqualsToken;
}

/** `===` or `!==`. */
export function isStrictTest(node: ts.Node): boolean {
  return isEqualityTest(node) && node.operatorToken.kind >= ts.SyntaxKind.EqualsEqualsEqualsToken;
}

export function isJoinedBy(node: ts.Node, operator: ts.SyntaxKind): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

const { LessThanToken, LessThanEqualsToken, GreaterThanToken, GreaterThanEqualsToken } = ts.SyntaxKind;
const ORDERING_TOKENS = new Set([LessThanToken, LessThanEqualsToken, GreaterThanToken, GreaterThanEqualsToken]);

/** `<`, `<=`, `>` or `>=`. */
export function isOrderingTest(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && ORDERING_TOKENS.has(node.operatorToken.kind);
}

export function isObjectLiteral(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || ts.isRegularExpressionLiteral(node);
}

export function operatorOf({ operatorToken }: ts.BinaryExpression): string {
  return ts.tokenToString(operatorToken.kind) ?? "";
}

/** Whether an expression decides a branch, or is negated. */
export function isCondition(expression: ts.Expression): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return (
    ts.isIfStatement(parent) || (isJoinedBy(parent, ts.SyntaxKind.AmpersandAmpersandToken) && parent.left === node)
  );
}

export function isZero(node: ts.Node): boolean {
  return ts.isNumericLiteral(node) && node.text === "0";
}
