import ts from "typescript";
import { isAssignment, isFunctionWithBody, isSuper, unwrap, type FunctionWithBody } from "./syntax.js";

const LONGEST_ALIAS_CHAIN = 8;

/** The symbol that a name refers to, through imports and re-exports. */
export function symbolAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isPropertyAccessExpression(node)
    ? memberAt(checker, node)
    : ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
  return symbol && resolveAlias(checker, symbol);
}

/** Asked directly, the checker also infers and narrows the member's own type, and words an error if there is no such member. */
function memberAt(checker: ts.TypeChecker, access: ts.PropertyAccessExpression): ts.Symbol | undefined {
  const { expression, name, parent } = access;
  const isPlainRead =
    ts.isIdentifier(name) &&
    !ts.isExpressionWithTypeArguments(parent) &&
    !(isAssignment(parent) && parent.left === access);
  if (!isPlainRead || isSuper(expression) || isNamespaceOrClass(checker, expression))
    return checker.getSymbolAtLocation(access);
  const holder = checker.getTypeAtLocation(expression);
  if (holder.flags & ts.TypeFlags.Any) return undefined;
  return checker.getPropertyOfType(checker.getApparentType(holder), name.text) ?? checker.getSymbolAtLocation(access);
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Whether `receiver.f(…)` calls a plain function, as `Ref.get(ref)` does. It needs no inference. */
export function isNamespaceOrClass(checker: ts.TypeChecker, receiver: ts.Expression): boolean {
  const symbol = ts.isIdentifier(receiver) ? symbolAt(checker, receiver) : undefined;
  return symbol !== undefined && (symbol.flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Class)) !== 0;
}

/** The declaration that gives a symbol its value. Among overloads it is the one with the body. */
export function implementationOf(symbol: ts.Symbol): ts.Declaration | undefined {
  return symbol.declarations?.find(isFunctionWithBody) ?? symbol.valueDeclaration;
}

/** The function, class or expression that an expression stands for, following names to where they are defined. */
export function definitionOf(checker: ts.TypeChecker, expression: ts.Expression): ts.Node {
  let current = unwrap(expression);
  for (let hops = 0; hops < LONGEST_ALIAS_CHAIN; hops++) {
    if (!ts.isIdentifier(current) && !ts.isPropertyAccessExpression(current)) break;
    const symbol = symbolAt(checker, current);
    const declaration = symbol && implementationOf(symbol);
    if (!declaration) break;
    if (ts.isFunctionLike(declaration) || ts.isClassLike(declaration)) return declaration;
    const initializer = initializerOf(declaration);
    if (!initializer) break;
    current = unwrap(initializer);
  }
  return current;
}

/** The function with a body that an expression stands for. */
export function functionOf(checker: ts.TypeChecker, expression: ts.Expression): FunctionWithBody | undefined {
  const definition = definitionOf(checker, expression);
  return isFunctionWithBody(definition) ? definition : undefined;
}

/** The expression that gives a variable or member its value. */
export function initializerOf(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) return declaration.initializer;
  if (ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration)) return declaration.initializer;
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  // JavaScript declares members by assigning them.
  if (isAssignment(declaration)) return declaration.right;
  return isAssignment(declaration.parent ?? declaration)
    ? (declaration.parent as ts.BinaryExpression).right
    : undefined;
}

/** Whether a node is in a declaration file or under `declare`, where there is no code to read. */
export function isAmbient(node: ts.Node): boolean {
  const isDeclared = (each: ts.Node): boolean =>
    ts.canHaveModifiers(each) &&
    (ts.getModifiers(each) ?? []).some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  return node.getSourceFile().isDeclarationFile || ts.findAncestor(node, isDeclared) !== undefined;
}

/** Whether TypeScript's own library declares a node. */
export function isBuiltIn(program: ts.Program, node: ts.Node): boolean {
  return program.isSourceFileDefaultLibrary(node.getSourceFile());
}

/** What `require("./file")` gives: the value of `module.exports`, or else the module. */
export function requiredBy(
  checker: ts.TypeChecker,
  { expression, arguments: [path] }: ts.CallExpression,
): ts.Symbol | undefined {
  if (!ts.isIdentifier(expression) || expression.text !== "require" || !path || !ts.isStringLiteralLike(path))
    return undefined;
  const module = checker.getSymbolAtLocation(path);
  const whole = module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  return whole ? resolveAlias(checker, whole) : module;
}
