import ts from "typescript";

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function isFunctionWithBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

type Wrapper = ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression;

function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isTypeAssertionExpression(node)
  );
}

/** The expression inside any parentheses and type assertions. */
export function unwrap(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The node together with the parentheses and type assertions around it. */
export function withWrappers(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

/**
 * The nodes below `root` that pass `test`, in source order, leaving out the inside of those that fail `enter`.
 * It keeps its own stack, because generated code can nest deeper than the call stack allows.
 */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  enter?: (node: ts.Node) => boolean,
): Found[];
export function findAll(root: ts.Node, test: (node: ts.Node) => boolean, enter?: (node: ts.Node) => boolean): ts.Node[];
export function findAll(
  root: ts.Node,
  test: (node: ts.Node) => boolean,
  enter?: (node: ts.Node) => boolean,
): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [root];
  const visit = (child: ts.Node): void => {
    if (test(child)) found.push(child);
    if (!enter || enter(child)) pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) ts.forEachChild(node, visit);
  return found.sort((a, b) => a.pos - b.pos || b.end - a.end);
}

/** For `findAll`: stay within one function. */
export function isNotFunction(node: ts.Node): boolean {
  return !ts.isFunctionLike(node);
}

/** What a function returns: its expression body, or the operand of each of its own `return` statements. */
export function returnedExpressions(fn: FunctionWithBody): ts.Expression[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return findAll(fn.body, ts.isReturnStatement, isNotFunction).flatMap(({ expression }) => expression ?? []);
}

/** The parameters that take arguments, which `this` does not. */
export function parametersOf(fn: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => !(ts.isIdentifier(name) && name.text === "this"));
}

/** A declared name as written. A computed one keeps its brackets, as in `[Equal.symbol]`. */
export function nameText(name: ts.Node): string {
  if (ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name)) return name.text;
  return ts.isComputedPropertyName(name) ? keyText(name.expression) : name.getText();
}

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The member that `a.b` or `a[b]` names, spelled as `nameText` spells its declaration. */
export function accessedName(access: Access): string {
  return ts.isPropertyAccessExpression(access) ? access.name.text : keyText(access.argumentExpression);
}

function keyText(key: ts.Expression): string {
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : `[${key.getText()}]`;
}

/** The last name in a call's callee: `sort` for `items.sort(f)`, `f` for `f(x)`. */
export function calleeName(call: ts.CallExpression | ts.NewExpression): string | undefined {
  const callee = unwrap(call.expression);
  if (isAccess(callee)) return accessedName(callee);
  return ts.isIdentifier(callee) ? callee.text : undefined;
}

export function isThis(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

/** A plain `target = value`. */
export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** The type written for a declaration, in TypeScript syntax or in JSDoc. */
export function annotationOf(node: ts.ParameterDeclaration | ts.VariableDeclaration): ts.TypeNode | undefined {
  return node.type ?? (node.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocType(node) : undefined);
}

/** The return type written for a function, in TypeScript syntax or in JSDoc. */
export function returnAnnotationOf(fn: ts.SignatureDeclaration): ts.TypeNode | undefined {
  return fn.type ?? (fn.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocReturnType(fn) : undefined);
}

export function isInside(node: ts.Node, ancestor: ts.Node): boolean {
  return node.pos >= ancestor.pos && node.end <= ancestor.end && node.getSourceFile() === ancestor.getSourceFile();
}
