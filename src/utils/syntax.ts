import ts from "typescript";
import { cached } from "./caches.js";

const { SyntaxKind: Kind } = ts;

const DEEPEST_RECURSION = 100;

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function isFunctionWithBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

type Wrapper = ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression;

const WRAPPERS = new Set([
  Kind.ParenthesizedExpression,
  Kind.AsExpression,
  Kind.NonNullExpression,
  Kind.SatisfiesExpression,
  Kind.TypeAssertionExpression,
]);

function isWrapper(node: ts.Node): node is Wrapper {
  return WRAPPERS.has(node.kind);
}

/** The expression inside any parentheses and type assertions. */
export function unwrap(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

export function withoutParentheses(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return inner;
}

/** The node together with the parentheses and type assertions around it. */
export function withWrappers(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

/** Visits the nodes below `root` in source order, leaving out the inside of those for which `visit` gives false. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean): void {
  let depth = 0;
  const descend = (node: ts.Node): void => {
    if (!visit(node) || node.kind <= Kind.LastToken) return;
    if (++depth > DEEPEST_RECURSION) walkWithoutRecursion(node, visit);
    else ts.forEachChild(node, descend);
    depth--;
  };
  ts.forEachChild(root, descend);
}

/** Slower, but generated code can nest deeper than the call stack allows. */
function walkWithoutRecursion(root: ts.Node, visit: (node: ts.Node) => boolean): void {
  const pending: ts.Node[] = [];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node: ts.Node | undefined = root; node; node = pending.pop()) {
    if (node !== root && !visit(node)) continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

/** The nodes below `root` that pass `test`, in source order, leaving out the inside of those that fail `enter`. */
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
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return !enter || enter(node);
  });
  return found;
}

/** For `findAll`: stay within one function. */
export function isNotFunction(node: ts.Node): boolean {
  return !ts.isFunctionLike(node);
}

/** What a function returns: its expression body, or the operand of each of its own `return` statements. */
export function returnedExpressions(fn: FunctionWithBody): ts.Expression[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return returnStatementsOf(fn).flatMap(({ expression }) => expression ?? []);
}

export function returnsThis(fn: FunctionWithBody): boolean {
  return returnedExpressions(fn).some(isThis);
}

/** A function's own `return` statements. */
export const returnStatementsOf = cached((fn: FunctionWithBody): readonly ts.ReturnStatement[] =>
  findAll(fn.body, ts.isReturnStatement, mayHoldOwnStatements),
);

const BLOCKS = new Set([Kind.Block, Kind.CaseBlock, Kind.CaseClause, Kind.DefaultClause, Kind.CatchClause]);

function mayHoldOwnStatements({ kind }: ts.Node): boolean {
  return BLOCKS.has(kind) || (kind >= Kind.IfStatement && kind <= Kind.LastStatement);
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
  return node.kind === Kind.PropertyAccessExpression || node.kind === Kind.ElementAccessExpression;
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
  return node.kind === Kind.ThisKeyword;
}

export function isSuper(node: ts.Node): boolean {
  return node.kind === Kind.SuperKeyword;
}

/** A plain `target = value`. */
export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === Kind.EqualsToken;
}

export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** The type written for a declaration, in TypeScript syntax or in JSDoc. */
export function annotationOf(node: ts.ParameterDeclaration | ts.VariableDeclaration): ts.TypeNode | undefined {
  return node.type ?? (isInJavaScript(node) ? ts.getJSDocType(node) : undefined);
}

/** The return type written for a function, in TypeScript syntax or in JSDoc. */
export function returnAnnotationOf(fn: ts.SignatureDeclaration): ts.TypeNode | undefined {
  return fn.type ?? (isInJavaScript(fn) ? ts.getJSDocReturnType(fn) : undefined);
}

export function isInside(node: ts.Node, ancestor: ts.Node): boolean {
  return node.pos >= ancestor.pos && node.end <= ancestor.end && node.getSourceFile() === ancestor.getSourceFile();
}

export function isInJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** What follows `extends` in a class. Other nodes extend nothing. */
export function baseExpressionOf(node: ts.Node): ts.Expression | undefined {
  const clauses = ts.isClassLike(node) ? node.heritageClauses : undefined;
  return clauses?.find(({ token }) => token === Kind.ExtendsKeyword)?.types[0]?.expression;
}

/** The function or field that decides what `this` is in the code inside it. */
export function bindsThis(node: ts.Node): boolean {
  return ts.isPropertyDeclaration(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
}

/** `this.member` or `this[key]`. */
export function isAccessOfThis(node: ts.Node): node is Access {
  return isAccess(node) && isThis(node.expression);
}
