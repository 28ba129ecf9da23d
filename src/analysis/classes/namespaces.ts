import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isCallee, rootOf } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { projectIndex } from "../../utils/project-index.js";
import type { Project } from "../../utils/project.js";
import { definitionOf, initializerOf, symbolAt } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { isAssignment, isFunctionWithBody, isInJavaScript, isInside, unwrap } from "../../utils/syntax.js";
import { scopeOf } from "../references.js";
import { declarationOf } from "../variables.js";

// Older JavaScript declares a function by assigning it to a dotted name, which the checker follows only in some forms.

/** `app.style.Icon` for that expression, and nothing for one that is more than names and dots. */
export function dottedNameOf(expression: ts.Expression): string | undefined {
  const names: string[] = [];
  let link = unwrap(expression);
  for (; ts.isPropertyAccessExpression(link); link = link.expression) names.unshift(link.name.text);
  return ts.isIdentifier(link) ? [link.text, ...names].join(".") : undefined;
}

export function isPrototypeAccess(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && node.name.text === "prototype";
}

/** The value at the end of `a = b = value`. */
export function assignedValueOf(expression: ts.Expression): ts.Expression {
  let value = unwrap(expression);
  while (isAssignment(value)) value = unwrap(value.right);
  return value;
}

/** An assignment of a function, a class, or what a class factory gives, to a member of a namespace. */
export function isNamespaceDefinition(node: ts.Node): node is ts.BinaryExpression {
  if (!isAssignment(node) || !isInJavaScript(node) || !ts.isPropertyAccessExpression(node.left)) return false;
  const value = assignedValueOf(node);
  const isDefinition =
    ts.isFunctionExpression(value) ||
    ts.isClassExpression(value) ||
    (ts.isIdentifier(value) && ts.isFunctionDeclaration(declarationOf(value) ?? value)) ||
    (ts.isCallExpression(value) && value.arguments.some(holdsFunctions));
  return isDefinition && dottedNameOf(node.left)?.split(".").includes("prototype") === false;
}

function holdsFunctions(node: ts.Node): boolean {
  return (
    ts.isObjectLiteralExpression(node) &&
    node.properties.some((each) => isFunctionWithBody(initializerOf(each) ?? each))
  );
}

const definitionsIn = cached((file: ts.SourceFile): readonly ts.BinaryExpression[] =>
  isInJavaScript(file) ? syntaxIndexOf(file).assignments.filter(isNamespaceDefinition) : [],
);

const definitionsByName = cached((file: ts.SourceFile) =>
  groupBy(definitionsIn(file), ({ left }) => dottedNameOf(left)),
);

const definitionsNamed = projectIndex(definitionsIn, ({ left }) => dottedNameOf(left));

function rootDeclarationOf(access: ts.Expression): ts.Declaration | undefined {
  return declarationOf(rootOf(access) as ts.Identifier);
}

/** The one assignment in the same file that defines a member of a namespace. */
function definitionBeside(access: ts.Expression, name: string): ts.BinaryExpression | undefined {
  const [only, ...others] = definitionsByName(access.getSourceFile()).get(name) ?? [];
  return only && others.length === 0 && rootDeclarationOf(only.left) === rootDeclarationOf(access) ? only : undefined;
}

/** The one assignment in the project that defines a member of a namespace. */
export function namespaceDefinitionOf(project: Project, access: ts.Expression): ts.BinaryExpression | undefined {
  const name = isInJavaScript(access) && ts.isPropertyAccessExpression(access) ? dottedNameOf(access) : undefined;
  if (name === undefined) return undefined;
  if (definitionsByName(access.getSourceFile()).has(name)) return definitionBeside(access, name);
  const [only, ...others] = definitionsNamed(project, name);
  if (!only || others.length > 0 || ![access, only.left].every(mayBeShared)) return undefined;
  const known = symbolAt(project.checker, access)?.declarations;
  return !known || known.some((each) => isInside(each, only)) ? only : undefined;
}

/** Its root is a global, or a variable of code that runs once, so another file can know the same object by that name. */
function mayBeShared(access: ts.Expression): boolean {
  const declaration = rootDeclarationOf(access);
  const scope = declaration && scopeOf(declaration);
  return !scope || ts.isSourceFile(scope) || isCallee(scope);
}

/** What a name stands for by a declaration or definition in its own file. It reads syntax alone. */
export function definitionInFileOf(expression: ts.Expression): ts.Node | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(node);
    const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
    return value ? assignedValueOf(value) : declaration;
  }
  const name = dottedNameOf(node);
  const definition = name === undefined ? undefined : definitionBeside(node, name);
  const value = definition && assignedValueOf(definition);
  return value && ts.isIdentifier(value) ? definitionInFileOf(value) : value;
}

/** Like `definitionOf`, and also through namespaces and chains of assignments. */
export function definitionThroughNamespaces(project: Project, expression: ts.Expression): ts.Node {
  const start = namespaceDefinitionOf(project, unwrap(expression)) ?? expression;
  const found = definitionOf(project.checker, assignedValueOf(start));
  const next = isAssignment(found) ? found : ts.isExpression(found) && namespaceDefinitionOf(project, found);
  return next ? definitionOf(project.checker, assignedValueOf(next)) : found;
}
