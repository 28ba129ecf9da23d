import ts from "typescript";
import { cached, getOrCreate } from "../utils/caches.js";
import { cachedFact, sourceFilesOf, type Project } from "../utils/project.js";
import { definitionOf, symbolAt } from "../utils/symbols.js";
import { baseExpressionOf, calleeName, findAll, isAssignment, unwrap } from "../utils/syntax.js";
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

/** The project's classes that directly extend or implement a class or interface, in an order that files cannot change. */
export function directSubtypesOf(project: Project, supertype: ts.Node): readonly Owner[] {
  return subtypeIndex(project).get(supertype) ?? [];
}

const subtypeIndex = cached((project: Project): ReadonlyMap<ts.Node, readonly Owner[]> => {
  const index = new Map<ts.Node, Owner[]>();
  for (const file of sourceFilesOf(project)) {
    const linked = prototypeLinksIn(file).flatMap(({ derived }) => constructorOf(project, derived) ?? []);
    for (const owner of [...derivedClassesIn(file), ...linked]) {
      for (const supertype of supertypesOf(project, owner)) getOrCreate(index, supertype, () => []).push(owner);
    }
  }
  return index;
});

const derivedClassesIn = cached((file: ts.SourceFile): readonly ts.ClassDeclaration[] =>
  findAll(file, ts.isClassDeclaration, (node) => ts.isModuleDeclaration(node) || ts.isModuleBlock(node)).filter(
    ({ heritageClauses }) => heritageClauses !== undefined,
  ),
);

function heritageOf(type: ts.ClassLikeDeclaration | ts.InterfaceDeclaration, keyword: ts.SyntaxKind): ts.Expression[] {
  return type.heritageClauses?.find(({ token }) => token === keyword)?.types.map(({ expression }) => expression) ?? [];
}

function constructorOf(project: Project, expression: ts.Expression): Owner | undefined {
  if (isPrototypeAccess(expression)) return ownerOfPrototype(project, expression);
  const definition = definitionOf(project.checker, expression);
  return isConstructible(definition) ? definition : undefined;
}

interface PrototypeLink {
  readonly derived: ts.Expression;
  readonly base: ts.Expression;
}

/** Inheritance without classes: `B.prototype = Object.create(A.prototype)`, `inherits(B, A)` and `setPrototypeOf`. */
const prototypeLinksIn = cached((file: ts.SourceFile): readonly PrototypeLink[] =>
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
