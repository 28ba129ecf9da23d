import ts from "typescript";
import { cached } from "../utils/caches.js";
import { groupBy } from "../utils/lists.js";
import { symbolAt } from "../utils/symbols.js";
import { findAll, isFunctionWithBody, unwrap } from "../utils/syntax.js";

/** The function that a node runs in, or else its file. */
export function scopeOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node.parent, isFunctionWithBody) ?? node.getSourceFile();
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
  return identifiersNamed(ts.isFunctionExpression(declaration) ? declaration : scopeOf(declaration), name.text).filter(
    (identifier) => identifier !== name && symbolAt(checker, identifier)?.declarations?.includes(declaration),
  );
}

/** The identifiers in a scope that have a name, without those that name a property. */
export function identifiersNamed(scope: ts.Node, name: string): readonly ts.Identifier[] {
  return identifiersIn(scope).get(name) ?? [];
}

const identifiersIn = cached((scope: ts.Node): ReadonlyMap<string, readonly ts.Identifier[]> =>
  groupBy(findAll(scope, ts.isIdentifier), (identifier) => (isPropertyName(identifier) ? undefined : identifier.text)),
);

export function isPropertyName(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  return (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === identifier;
}
