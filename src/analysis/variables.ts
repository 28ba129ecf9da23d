import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../utils/caches.js";
import { identifiersNamed, scopeOf } from "./references.js";
import { isAssignment, unwrap, withWrappers } from "../utils/syntax.js";

const { SyntaxKind: Kind } = ts;
const LONGEST_CONSTANT_CHAIN = 8;
const LARGEST_SCANNED_SCOPE = 12;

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
    const declaration = SCOPES.has(scope.kind) ? declarationIn(scope, text) : undefined;
    if (declaration) return declaration;
  }
  return undefined;
}

/** Most scopes are small, and a table for each would cost more than it saves. */
function declarationIn(scope: ts.Node, name: string): ts.Declaration | undefined {
  const parts = declaringPartsOf(scope);
  if (parts.length > LARGEST_SCANNED_SCOPE) return declarationsIn(scope).get(name);
  let found: ts.Declaration | undefined;
  const note = (declaration: ts.Declaration, { text }: ts.Identifier): void => {
    if (text === name) found = declaration;
  };
  for (const part of parts) forEachDeclaration(part, note);
  return found;
}

const declarationsIn = cached((scope: ts.Node): ReadonlyMap<string, ts.Declaration> => {
  const byName = new Map<string, ts.Declaration>();
  const note = (declaration: ts.Declaration, { text }: ts.Identifier): void => void byName.set(text, declaration);
  for (const part of declaringPartsOf(scope)) forEachDeclaration(part, note);
  return byName;
});

function declaringPartsOf(scope: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isCatchClause(scope)) return [scope.variableDeclaration];
  if (ts.isIterationStatement(scope, false)) return [(scope as ts.ForStatement | ts.ForInOrOfStatement).initializer];
  return ts.isFunctionLike(scope) ? scope.parameters : (scope as ts.Block).statements;
}

function forEachDeclaration(
  node: ts.Node | undefined,
  visit: (declaration: ts.Declaration, name: ts.Identifier) => void,
): void {
  switch (node?.kind) {
    case Kind.VariableStatement:
      return forEachDeclaration((node as ts.VariableStatement).declarationList, visit);
    case Kind.VariableDeclarationList:
      for (const each of (node as ts.VariableDeclarationList).declarations) forEachDeclaration(each, visit);
      return;
    case Kind.ObjectBindingPattern:
    case Kind.ArrayBindingPattern:
      for (const each of (node as ts.BindingPattern).elements) forEachDeclaration(each, visit);
      return;
    case Kind.Parameter:
    case Kind.VariableDeclaration:
    case Kind.BindingElement:
    case Kind.FunctionDeclaration:
    case Kind.ClassDeclaration: {
      const { name } = node as ts.NamedDeclaration;
      return name && ts.isIdentifier(name) ? visit(node as ts.Declaration, name) : forEachDeclaration(name, visit);
    }
  }
}

/** The expression that a `const` stands for, through any further constants. Any other expression stands for itself. */
export function constantValueOf(expression: ts.Expression): ts.Expression {
  let value = unwrap(expression);
  for (let hops = 0; hops < LONGEST_CONSTANT_CHAIN && ts.isIdentifier(value); hops++) {
    const declaration = declarationOf(value);
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) break;
    if (isReassigned(declaration)) break;
    value = unwrap(declaration.initializer);
  }
  return value;
}

/** The initial value of a variable, then whatever is assigned to it. */
export function valuesOfName(name: ts.Identifier): readonly ts.Expression[] {
  const declaration = declarationOf(name);
  if (!declaration) return [];
  const initial = initialValuesOf(declaration);
  if (isUnderConst(declaration)) return initial;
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

export function isReassigned(declaration: ts.Declaration): boolean {
  return !isUnderConst(declaration) && writesTo(declaration).length > 0;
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
  return ts.isVariableDeclaration(declaration) && isUnderConst(declaration);
}

/** A constant, or a `let` or `var` that is never assigned again. */
export function keepsItsValue(declaration: ts.Node): declaration is ts.VariableDeclaration {
  if (!ts.isVariableDeclaration(declaration)) return false;
  if (isUnderConst(declaration)) return true;
  const { name, initializer } = declaration;
  // It goes by name, since a `var` reaches beyond its block and can be declared twice.
  return (
    initializer !== undefined &&
    ts.isIdentifier(name) &&
    !identifiersNamed(scopeOf(declaration), name.text).some((each) => each !== name && givesValue(each))
  );
}

/** Whether a mention declares or assigns its variable. */
export function givesValue(name: ts.Identifier): boolean {
  return isWritten(name) || (ts.isVariableDeclaration(name.parent) && name.parent.name === name);
}

/** A constant, or a name in the pattern of one. */
export function isUnderConst(declaration: ts.Node): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}
