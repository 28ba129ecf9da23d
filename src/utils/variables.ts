import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "./caches.js";
import { identifiersNamed, scopeOf } from "./references.js";
import { isAssignment, unwrap, withWrappers } from "./syntax.js";

const { SyntaxKind: Kind } = ts;
const LONGEST_CONSTANT_CHAIN = 8;

const SCOPES = new Set([
  ...[Kind.SourceFile, Kind.ModuleBlock, Kind.Block, Kind.CaseClause, Kind.DefaultClause, Kind.CatchClause],
  ...[Kind.ForStatement, Kind.ForInStatement, Kind.ForOfStatement],
  ...[Kind.FunctionDeclaration, Kind.FunctionExpression, Kind.ArrowFunction],
  ...[Kind.MethodDeclaration, Kind.Constructor, Kind.GetAccessor, Kind.SetAccessor],
]);

/**
 * The declaration in this file that a name refers to. It reads syntax alone, so it can filter ahead of the checker.
 * A destructured name gives its binding element, and an import gives nothing.
 */
export function declarationOf(name: ts.Identifier): ts.Declaration | undefined {
  const { text } = name;
  for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
    const declaration = SCOPES.has(scope.kind) ? declarationsIn(scope).get(text) : undefined;
    if (declaration) return declaration;
  }
  return undefined;
}

const declarationsIn = cached((scope: ts.Node): ReadonlyMap<string, ts.Declaration> => {
  const byName = new Map<string, ts.Declaration>();
  const add = (declaration: ts.NamedDeclaration): void => {
    const { name } = declaration;
    if (name && ts.isIdentifier(name)) byName.set(name.text, declaration);
    else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) ts.forEachChild(name, addAll);
  };
  const addAll = (node: ts.Node): void => {
    if (ts.isVariableStatement(node)) node.declarationList.declarations.forEach(add);
    else if (ts.isVariableDeclarationList(node)) node.declarations.forEach(add);
    else if (ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node)) add(node);
    else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) add(node);
  };
  ts.forEachChild(scope, addAll);
  return byName;
});

/** The expression that a `const` stands for, through any further constants. Any other expression stands for itself. */
export function constantValueOf(expression: ts.Expression): ts.Expression {
  let value = unwrap(expression);
  for (let hops = 0; hops < LONGEST_CONSTANT_CHAIN && ts.isIdentifier(value); hops++) {
    const [only, ...others] = valuesOfName(value);
    if (!only || others.length > 0 || !ts.isVariableDeclaration(only.parent)) break;
    value = unwrap(only);
  }
  return value;
}

/** The initial value of a variable, then whatever is assigned to it. */
export function valuesOfName(name: ts.Identifier): readonly ts.Expression[] {
  const declaration = declarationOf(name);
  if (!declaration) return [];
  const initial = initialValuesOf(declaration);
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return initial;
  return [...initial, ...writesTo(declaration).map(writtenValueOf)];
}

/** The initialiser, or the matching element in `const [a, b] = [first, second]`. */
function initialValuesOf(declaration: ts.Declaration): ts.Expression[] {
  if (ts.isVariableDeclaration(declaration)) return declaration.initializer ? [declaration.initializer] : [];
  if (!ts.isBindingElement(declaration) || declaration.dotDotDotToken || declaration.initializer) return [];
  const pattern = declaration.parent;
  const list =
    ts.isArrayBindingPattern(pattern) && ts.isVariableDeclaration(pattern.parent)
      ? pattern.parent.initializer
      : undefined;
  if (!list || !ts.isArrayLiteralExpression(list) || list.elements.some(ts.isSpreadElement)) return [];
  const position = pattern.elements.indexOf(declaration);
  return list.elements.slice(position, position + 1);
}

/** For `x = value` the value; for `x += 1`, `x++` or a pattern, the name itself, of which nothing more is known. */
function writtenValueOf(name: ts.Identifier): ts.Expression {
  const { parent } = withWrappers(name);
  return isAssignment(parent) ? parent.right : name;
}

const writesTo = cached((declaration: ts.Declaration): readonly ts.Identifier[] =>
  identifiersNamed(scopeOf(declaration), ts.getNameOfDeclaration(declaration)?.getText() ?? "").filter(
    (name) => isWritten(name) && declarationOf(name) === declaration,
  ),
);

/** Whether a name or an access is assigned, updated or deleted, also as part of a pattern. */
export function isWritten(target: ts.Expression): boolean {
  const access = tsutils.getAccessKind(withWrappers(target) as ts.Expression);
  return (access & (tsutils.AccessKind.Write | tsutils.AccessKind.Delete)) !== 0;
}

export function isConstant(declaration: ts.Node): declaration is ts.VariableDeclaration {
  return ts.isVariableDeclaration(declaration) && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}
