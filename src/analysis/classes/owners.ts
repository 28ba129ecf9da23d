import ts from "typescript";
import { cached } from "../../utils/caches.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { calleeName, isAssignment, isFunctionWithBody, nameText, withWrappers } from "../../utils/syntax.js";

export type ConstructorFunction = ts.FunctionDeclaration | ts.FunctionExpression;

/** What members belong to: a class, a constructor function with a prototype, or an object literal. */
export type Owner = ts.ClassLikeDeclaration | ConstructorFunction | ts.ObjectLiteralExpression;

export function isConstructible(node: ts.Node): node is ts.ClassLikeDeclaration | ConstructorFunction {
  return ts.isClassLike(node) || ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node);
}

/** The owner whose instances get the members of `expression`: `Point` for `Point.prototype`, or for an alias of it. */
export function ownerOfPrototype(project: Project, expression: ts.Expression): Owner | undefined {
  const target = isPrototypeAccess(expression) ? expression : definitionOf(project.checker, expression);
  if (ts.isObjectLiteralExpression(target)) return ownerOfLiteral(project, target);
  if (isAssignment(target) && isPrototypeAccess(target.left)) return ownerOfPrototype(project, target.left);
  if (!isPrototypeAccess(target)) return undefined;
  const definition = definitionOf(project.checker, target.expression);
  return isConstructible(definition) ? definition : undefined;
}

/** The literal itself, unless it is assigned to or merged into a prototype. */
export function ownerOfLiteral(project: Project, literal: ts.ObjectLiteralExpression): Owner {
  let node = withWrappers(literal);
  if (ts.isCallExpression(node.parent) && /^(assign|extend)$/.test(calleeName(node.parent) ?? "")) {
    const [target] = node.parent.arguments;
    if (target && isPrototypeAccess(target)) return ownerOfPrototype(project, target) ?? literal;
    node = node.parent;
  }
  const prototype = prototypeAssignedFrom(node);
  return (prototype && ownerOfPrototype(project, prototype)) ?? literal;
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
  return isConstructible(fn) && /^\p{Lu}/u.test(declaredNameOf(fn) ?? "") ? fn : undefined;
}

export function isPrototypeAccess(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && node.name.text === "prototype";
}

/** The name of a class, function or literal: its own, or that of the variable or property that it initialises. */
export function declaredNameOf(node: ts.Node): string | undefined {
  const own = (node as ts.NamedDeclaration).name;
  if (own) return nameText(own);
  let { parent } = withWrappers(node);
  if (ts.isCallExpression(parent) && ts.isObjectLiteralExpression(node)) ({ parent } = withWrappers(parent));
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)) {
    return nameText(parent.name);
  }
  return undefined;
}

/** The type of an owner's instances. */
export function instanceTypeOf({ checker }: Project, owner: Owner): ts.Type | undefined {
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
