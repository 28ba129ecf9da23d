import ts from "typescript";
import { cached, getOrCreate } from "./project.js";
import { symbolAt } from "./symbols.js";
import { accessedName, findAll, isAccess, isFunctionWithBody, unwrap } from "./syntax.js";

/** The function that a node runs in, or else its file. */
export function scopeOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node.parent, isFunctionWithBody) ?? node.getSourceFile();
}

/** An expression's text without what makes no difference to its value, so that two mentions can be matched. */
export const spellingOf = cached((expression: ts.Expression): string =>
  unwrap(expression)
    .getText()
    .replace(/\s+|!(?=[.[])|\?(?=\.)/g, ""),
);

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

/** `a.start` and `b.start`. */
export function readSameMember(left: ts.Expression, right: ts.Expression): boolean {
  const [a, b] = [unwrap(left), unwrap(right)];
  return isAccess(a) && isAccess(b) && accessedName(a) === accessedName(b);
}

/** The variable or parameter that an identifier names. */
export function bindingOf(checker: ts.TypeChecker, expression: ts.Expression): ts.Declaration | undefined {
  const name = unwrap(expression);
  return ts.isIdentifier(name) ? symbolAt(checker, name)?.valueDeclaration : undefined;
}

/** The mentions of a variable or parameter in its own file, apart from the declaration, in source order. */
export function referencesTo(checker: ts.TypeChecker, declaration: ts.NamedDeclaration): ts.Identifier[] {
  const { name } = declaration;
  if (!name || !ts.isIdentifier(name)) return [];
  return identifiersNamed(scopeOf(declaration), name.text).filter(
    (identifier) => identifier !== name && bindingOf(checker, identifier) === declaration,
  );
}

/** The identifiers in a scope that have a name, without those that name a property. */
export function identifiersNamed(scope: ts.Node, name: string): readonly ts.Identifier[] {
  return identifiersIn(scope).get(name) ?? [];
}

const identifiersIn = cached((scope: ts.Node): ReadonlyMap<string, readonly ts.Identifier[]> => {
  const byName = new Map<string, ts.Identifier[]>();
  for (const identifier of findAll(scope, ts.isIdentifier)) {
    const { parent } = identifier;
    const isKey =
      (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === identifier;
    if (!isKey) getOrCreate(byName, identifier.text, () => []).push(identifier);
  }
  return byName;
});

export function isConstant(declaration: ts.Node): declaration is ts.VariableDeclaration {
  return ts.isVariableDeclaration(declaration) && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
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
