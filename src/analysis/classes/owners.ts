import ts from "typescript";
import { cached } from "../../utils/caches.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  bindsThis,
  calleeName,
  findAll,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  isInJavaScript,
  isThis,
  nameText,
  returnedExpressions,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { constantValueOf } from "../variables.js";
import { asClassLiteral, classLiteralOf, inheritanceBy, prototypeFilledBy } from "./class-calls.js";
import { describedBy, memberDescribedBy } from "./descriptors.js";
import {
  definitionInFileOf,
  definitionThroughNamespaces,
  dottedNameOf,
  isNamespaceDefinition,
  isPrototypeAccess,
} from "./namespaces.js";

export { isPrototypeAccess };

type ConstructorFunction = ts.FunctionDeclaration | ts.FunctionExpression;

/** What members belong to: a class, a constructor function with a prototype, or an object literal, which a class factory may make a class of. */
export type Owner = ts.ClassLikeDeclaration | ConstructorFunction | ts.ObjectLiteralExpression;

export function isConstructible(node: ts.Node): node is ts.ClassLikeDeclaration | ConstructorFunction {
  return ts.isClassLike(node) || ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node);
}

/** The class, constructor function or literal of a class factory that an expression stands for. */
export function classAt(project: Project, expression: ts.Expression): Owner | undefined {
  const definition = definitionThroughNamespaces(project, expression);
  if (isConstructible(definition)) return definition;
  if (!ts.isCallExpression(definition)) return undefined;
  const derived = inheritanceBy(definition)?.derived;
  return derived ? (definitionInFileOf(derived) as ConstructorFunction) : classLiteralOf(project, definition);
}

/** Whether code makes its instances with `new`. */
export function isClass(project: Project, owner: Owner): boolean {
  return isConstructible(owner) || classLiteralOf(project, owner.parent) === owner;
}

/** The code that `new` runs, if the owner has any of its own. */
export function constructorBodyOf(owner: Owner): FunctionWithBody | undefined {
  if (ts.isObjectLiteralExpression(owner)) return asClassLiteral(owner)?.initializer;
  const candidates: readonly ts.Node[] = ts.isClassLike(owner)
    ? owner.members.filter(ts.isConstructorDeclaration)
    : [owner];
  return candidates.find(isFunctionWithBody);
}

/** The owner whose instances get the members of `expression`: `Point` for `Point.prototype`, or for an alias of it. */
export function ownerOfPrototype(project: Project, expression: ts.Expression): Owner | undefined {
  const target = isPrototypeAccess(expression) ? expression : definitionOf(project.checker, expression);
  if (ts.isObjectLiteralExpression(target)) return ownerOfLiteral(project, target);
  const prototype = isAssignment(target) ? target.left : target;
  return isPrototypeAccess(prototype) ? classAt(project, prototype.expression) : undefined;
}

/** The literal itself, unless its members go to a prototype, or it describes a member of one or of an instance. */
export function ownerOfLiteral(project: Project, literal: ts.ObjectLiteralExpression): Owner {
  const described = (memberDescribedBy(literal) ?? describedBy(literal))?.target;
  if (described && isThis(described)) return ownerOfConstructorThis(described) ?? literal;
  const target =
    described && !ts.isCallExpression(described) ? constantValueOf(described) : receiverOfMembers(described ?? literal);
  if (!target) return literal;
  if (isPrototypeAccess(target)) return classAt(project, target.expression) ?? literal;
  return described ? literal : (classAt(project, target) ?? literal);
}

/** The prototype or the constructor that the members of an object are given to. */
function receiverOfMembers(object: ts.Node): ts.Expression | undefined {
  const node = withWrappers(object);
  const call = node.parent;
  if (!ts.isCallExpression(call)) return prototypeAssignedFrom(node);
  const inheritance = inheritanceBy(call);
  if (inheritance) return inheritance.members === node ? inheritance.derived : undefined;
  return prototypeFilledBy(call) ?? prototypeAssignedFrom(call);
}

/** `Point.prototype` for the value in `Point.prototype = value`. */
export function prototypeAssignedFrom({ parent }: ts.Node): ts.Expression | undefined {
  return isAssignment(parent) && isPrototypeAccess(parent.left) ? parent.left : undefined;
}

/** The owner that `this` stands for in a constructor. */
export function ownerOfConstructorThis(node: ts.Node): Owner | undefined {
  const fn = ts.findAncestor(node, (each) => isFunctionWithBody(each) && !ts.isArrowFunction(each));
  if (!fn) return undefined;
  if (ts.isConstructorDeclaration(fn)) return fn.parent;
  const literal = (ts.isPropertyAssignment(fn.parent) ? fn.parent : fn).parent;
  if (asClassLiteral(literal)?.initializer === fn) return literal as ts.ObjectLiteralExpression;
  return isConstructible(fn) && isUsedAsConstructor(fn) ? fn : undefined;
}

/** Its file treats it as a class, or else it stands by itself and is never called, so that only `new` can give it a `this`. */
const isUsedAsConstructor = cached((fn: ts.Node): boolean => {
  const name = declaredNameOf(fn);
  const holder = holderOf(fn);
  if (name === undefined || (isAssignment(holder) && !ts.isIdentifier(holder.left) && !isNamespaceDefinition(holder)))
    return false;
  const { constructed, called } = namesUsedIn(fn.getSourceFile());
  if (constructed.has(name)) return true;
  const isMember = ts.isPropertyAssignment(holder) || ts.isPropertyDeclaration(holder) || ts.isCallExpression(holder);
  return (
    !isMember &&
    !called.has(name) &&
    isInJavaScript(fn) &&
    findAll(fn, isThis, (node) => node === fn || !bindsThis(node)).length > 0
  );
});

const namesUsedIn = cached((file: ts.SourceFile) => {
  const { accesses, calls, constructions } = syntaxIndexOf(file);
  const lastNameOf = (node: ts.Expression | undefined): string | undefined =>
    node && dottedNameOf(node)?.split(".").at(-1);
  const classes = [...constructions, ...accesses.filter(isPrototypeAccess)].map(({ expression }) => expression);
  const derived = calls.flatMap((call) => inheritanceBy(call)?.derived ?? []);
  const methods = syntaxIndexOf(file).assignments.filter(
    ({ left }) => isAccess(left) && isPrototypeAccess(left.expression),
  );
  return {
    constructed: new Set([...classes, ...derived].map(lastNameOf)),
    called: new Set([...calls.map(calleeName), ...methods.map(({ right }) => lastNameOf(right))]),
  };
});

/** What takes a function or literal as its value. */
function holderOf(node: ts.Node): ts.Node {
  const { parent } = withWrappers(node);
  return ts.isCallExpression(parent) && ts.isObjectLiteralExpression(node) ? withWrappers(parent).parent : parent;
}

/** The variable in `var Icon = (app.Icon = …)`. */
function outermostHolderOf(node: ts.Node): ts.Node {
  const holder = holderOf(node);
  const outer = isAssignment(holder) ? withWrappers(holder).parent : undefined;
  return outer && ts.isVariableDeclaration(outer) ? outer : holder;
}

/** The name of a class, function or literal: its own, or that of the variable or property that it is the value of. */
export function declaredNameOf(node: ts.Node): string | undefined {
  const own = (node as ts.NamedDeclaration).name;
  if (own) return nameText(own);
  const holder = outermostHolderOf(node);
  if (ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder) || ts.isPropertyDeclaration(holder)) {
    return nameText(holder.name);
  }
  const target = isAssignment(holder) && !isPrototypeAccess(holder.left) ? dottedNameOf(holder.left) : undefined;
  if (target) return target === "module.exports" ? undefined : target.split(".").at(-1);
  const factory = factoryOfClass(node);
  return factory && declaredNameOf(factory);
}

/** The expression by which code refers to an owner: its name, or the `app.style.Icon` that it is assigned to. */
export function referenceTo(owner: Owner): ts.Expression | undefined {
  const holder = outermostHolderOf(owner);
  if (isNamespaceDefinition(holder)) return holder.left;
  const name = ts.isVariableDeclaration(holder) ? holder.name : (owner as ts.NamedDeclaration).name;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** The function that returns a class expression, as a mixin does. */
export function factoryOfClass(node: ts.Node): FunctionWithBody | undefined {
  const fn = ts.isClassExpression(node) ? ts.findAncestor(node.parent, isFunctionWithBody) : undefined;
  return fn && returnedExpressions(fn).some((result) => unwrap(result) === node) ? fn : undefined;
}

/** The type of an owner's instances. */
export function instanceTypeOf({ checker }: Project, owner: Owner): ts.Type | undefined {
  if (asClassLiteral(owner)?.initializer) return undefined;
  if (ts.isClassDeclaration(owner) || ts.isObjectLiteralExpression(owner)) return checker.getTypeAtLocation(owner);
  return checker.getTypeAtLocation(owner).getConstructSignatures()[0]?.getReturnType();
}

/** In AssemblyScript, which shares TypeScript's syntax, `@operator("==")` makes the operators call a class's methods. */
export const overloadsOperators = cached((declaration: ts.Node): boolean => {
  const isOperator = ({ expression }: ts.Decorator): boolean =>
    ts.isCallExpression(expression) && calleeName(expression) === "operator";
  const members = ts.isClassLike(declaration) ? declaration.members : [];
  return members.some((member) => ts.isMethodDeclaration(member) && ts.getDecorators(member)?.some(isOperator));
});
