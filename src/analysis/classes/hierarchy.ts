import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { definitionOf, symbolAt } from "../../utils/symbols.js";
import { baseExpressionOf, calleeName, isAssignment, unwrap } from "../../utils/syntax.js";
import { isConstructible, isPrototypeAccess, ownerOfPrototype, type Owner } from "./owners.js";

/** The class or constructor function that an owner extends. It may be in a declaration file. */
export const baseOf = cachedFact((project, owner: Owner): Owner | undefined => {
  if (ts.isObjectLiteralExpression(owner)) return undefined;
  const expression = ts.isClassLike(owner)
    ? baseExpressionOf(owner)
    : prototypeLinksIn(owner.getSourceFile()).find(({ derived }) => constructorOf(project, derived) === owner)?.base;
  return expression && constructorOf(project, expression);
});

/** The bases of an owner, nearest first. */
export const ancestorsOf = cachedFact((project, owner: Owner): readonly Owner[] => {
  const chain = new Set([owner]);
  for (let base = baseOf(project, owner); base && !chain.has(base); base = baseOf(project, base)) chain.add(base);
  return [...chain].slice(1);
});

/** The base and the interfaces that a class or an interface names directly. */
export function supertypesOf(project: Project, type: Owner | ts.InterfaceDeclaration): ts.Node[] {
  const isInterface = ts.isInterfaceDeclaration(type);
  const base = isInterface ? undefined : baseOf(project, type);
  const keyword = isInterface ? ts.SyntaxKind.ExtendsKeyword : ts.SyntaxKind.ImplementsKeyword;
  const names = isInterface || ts.isClassLike(type) ? heritageOf(type, keyword) : [];
  const contracts = names.flatMap((name) => symbolAt(project.checker, name)?.declarations?.[0] ?? []);
  return base ? [base, ...contracts] : contracts;
}

function heritageOf(type: ts.ClassLikeDeclaration | ts.InterfaceDeclaration, keyword: ts.SyntaxKind): ts.Expression[] {
  return type.heritageClauses?.find(({ token }) => token === keyword)?.types.map(({ expression }) => expression) ?? [];
}

export function constructorOf(project: Project, expression: ts.Expression): Owner | undefined {
  if (isPrototypeAccess(expression)) return ownerOfPrototype(project, expression);
  const definition = definitionOf(project.checker, expression);
  return isConstructible(definition) ? definition : undefined;
}

interface PrototypeLink {
  readonly derived: ts.Expression;
  readonly base: ts.Expression;
}

/** Inheritance without classes: `B.prototype = Object.create(A.prototype)`, `inherits(B, A)` and `setPrototypeOf`. */
export const prototypeLinksIn = cached((file: ts.SourceFile): readonly PrototypeLink[] =>
  file.statements.filter(ts.isExpressionStatement).flatMap(({ expression }): PrototypeLink[] => {
    if (ts.isCallExpression(expression) && /^(inherits|setPrototypeOf)$/.test(calleeName(expression) ?? "")) {
      const [derived, base] = expression.arguments;
      return derived && base ? [{ derived, base }] : [];
    }
    if (!isAssignment(expression) || !isPrototypeAccess(expression.left)) return [];
    const base = prototypeSourceOf(unwrap(expression.right));
    return base ? [{ derived: expression.left, base }] : [];
  }),
);

function prototypeSourceOf(value: ts.Expression): ts.Expression | undefined {
  if (ts.isNewExpression(value)) return value.expression;
  if (!ts.isCallExpression(value)) return undefined;
  const [first] = value.arguments;
  if (calleeName(value) === "assign") return first && prototypeSourceOf(first);
  return calleeName(value) === "create" ? first : undefined;
}
