import ts from "typescript";
import { cachedFact, type Project } from "../utils/project.js";
import {
  definitionOf,
  implementationOf,
  initializerOf,
  isAmbient,
  isNamespaceOrClass,
  symbolAt,
} from "../utils/symbols.js";
import {
  hasModifier,
  isAccess,
  isAccessOfThis,
  isAssignment,
  isFunctionWithBody,
  isThis,
  nameText,
  unwrap,
  type Access,
  type FunctionWithBody,
} from "../utils/syntax.js";
import { isUnderConst, valuesOfName } from "./variables.js";
import { descendantsOf } from "./classes/members.js";
import { functionsNamed, storesNamed } from "./namesakes.js";
import { isPrototypeAccess, ownerOfPrototype, type Owner } from "./classes/owners.js";
import type { NamedFunction } from "./named-functions.js";
import { directSubtypesOf } from "./classes/subtypes.js";

/** Every function that a callee can stand for, overrides included, or nothing where one of them has no body to read. */
export function targetsOf(project: Project, expression: ts.Expression): readonly FunctionWithBody[] | undefined {
  const callee = unwrap(expression);
  if (isFunctionWithBody(callee)) return [callee];
  if (!ts.isIdentifier(callee) && !ts.isPropertyAccessExpression(callee)) return undefined;
  const symbol = symbolAt(project.checker, callee);
  if (!symbol) return undefined;

  // A method of a union has one root for each member.
  const declarations = project.checker.getRootSymbols(symbol).map(implementationOf);
  const targets = declarations.map((declaration) => declaration && targetsOfDeclaration(project, declaration));
  return allOrNothing(targets);
}

/** What a call of a declared function or member can run. */
export const targetsOfDeclaration = cachedFact(
  (project, declaration: ts.Declaration): readonly FunctionWithBody[] | undefined => {
    if (isAmbient(declaration)) return undefined;
    const isContract = ts.isMethodSignature(declaration) || hasModifier(declaration, ts.ModifierFlags.Abstract);
    const own = isContract ? [] : ownFunctionOf(project, declaration);
    const replacements = replacementsOf(project, declaration).map(({ value }) => asFunction(project, value));
    const targets = allOrNothing([own, ...replacements]);
    return targets?.length === 0 ? undefined : targets;
  },
);

function ownFunctionOf(project: Project, declaration: ts.Declaration): FunctionWithBody[] | undefined {
  // A decorator can put anything in a method's place.
  if (ts.canHaveDecorators(declaration) && ts.getDecorators(declaration)) return undefined;
  if (isFunctionWithBody(declaration)) return [declaration];
  if (ts.isVariableDeclaration(declaration) && !isUnderConst(declaration)) return undefined;
  if (isReplaceableField(project, declaration)) return undefined;
  const value = initializerOf(declaration);
  return value && asFunction(project, value);
}

/** A field that starts with a default function, and under whose name some code stores a value from elsewhere. */
function isReplaceableField(project: Project, declaration: ts.Declaration): boolean {
  const isOnThis = isAssignment(declaration) && isAccessOfThis(declaration.left);
  const isField =
    isOnThis ||
    ts.isPropertyDeclaration(declaration) ||
    ts.isPropertyAssignment(declaration) ||
    ts.isShorthandPropertyAssignment(declaration);
  const name = isField ? ts.getNameOfDeclaration(declaration) : undefined;
  const stores = name ? storesNamed(project, nameText(name)) : [];
  return stores.some((store) => store !== declaration && !isFunctionWithBody(unwrap(store.right)));
}

function asFunction({ checker }: Project, value: NamedFunction["value"]): FunctionWithBody[] | undefined {
  const definition = isFunctionWithBody(value) ? value : definitionOf(checker, value);
  return isFunctionWithBody(definition) && !ts.isParameter(definition.parent) ? [definition] : undefined;
}

/** The functions that can take a member's place: overrides, implementations, and those assigned to an instance. */
function replacementsOf(project: Project, declaration: ts.Declaration): NamedFunction[] {
  const name = ts.getNameOfDeclaration(declaration);
  const home = declarerOf(project, declaration);
  if (!name || !home) return [];
  const namesakes = functionsNamed(project, nameText(name));
  if (!ts.isClassLike(home) && !ts.isFunctionLike(home)) {
    // Any object can satisfy an interface without naming it.
    const isOpen = ts.isObjectLiteralExpression(home) || directSubtypesOf(project, home).length > 0;
    const members = namesakes.filter(({ binding }) => declarerOf(project, binding) ?? isAssignedToInstance(binding));
    if (!isOpen) return [];
    return ts.isObjectLiteralExpression(home) ? members.filter(({ binding }) => isAssignment(binding)) : members;
  }
  const family = subtypesOf(project, home);
  return namesakes.filter(({ binding }) => {
    const other = declarerOf(project, binding);
    return other ? family.has(other) : isAssignedToInstance(binding) && mayBeOf(project, binding, home);
  });
}

type InstanceAssignment = ts.BinaryExpression & { readonly left: Access };

function isAssignedToInstance(binding: ts.Node): binding is InstanceAssignment {
  return isAssignment(binding) && isAccess(binding.left);
}

/** A namespace, a class itself or an instance of an unrelated class can be given a namesake, which replaces nothing. */
function mayBeOf(project: Project, { left }: InstanceAssignment, home: ts.Node): boolean {
  const { checker } = project;
  if (isNamespaceOrClass(checker, left.expression)) return false;
  const other = checker.getTypeAtLocation(left.expression).symbol?.valueDeclaration;
  if (!other || !ts.isClassLike(other) || other === home) return true;
  return subtypesOf(project, home).has(other) || subtypesOf(project, other).has(home);
}

/** The class, constructor function, interface or literal that a member is declared on. */
function declarerOf(project: Project, member: ts.Node): ts.Node | undefined {
  const { parent } = member;
  if (ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent) || ts.isObjectLiteralExpression(parent))
    return parent;
  const target = isAssignment(member) ? member.left : member;
  if (!isAccess(target)) return undefined;
  if (isThis(target.expression)) return ts.findAncestor(member, ts.isClassLike);
  const { expression } = target;
  const mayBePrototype = isPrototypeAccess(
    ts.isIdentifier(expression) ? (valuesOfName(expression)[0] ?? expression) : expression,
  );
  return mayBePrototype ? ownerOfPrototype(project, expression) : undefined;
}

/** The classes that extend or implement a class or interface, at any distance. */
export const subtypesOf = cachedFact(
  (project, supertype: ts.Node): ReadonlySet<ts.Node> => new Set(descendantsOf(project, supertype as Owner)),
);

function allOrNothing<Item>(lists: readonly (readonly Item[] | undefined)[]): Item[] | undefined {
  return lists.includes(undefined) ? undefined : [...new Set(lists.flatMap((list) => list ?? []))];
}
