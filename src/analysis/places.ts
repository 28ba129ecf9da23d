import ts from "typescript";
import { projectIndex } from "../utils/project-index.js";
import type { Project } from "../utils/project.js";
import { symbolAt } from "../utils/symbols.js";
import { syntaxIndexOf } from "../utils/syntax-index.js";
import {
  accessedName,
  bindsThis,
  isAccess,
  isFunctionWithBody,
  isSuper,
  isThis,
  nameText,
  returnedExpressions,
  unwrap,
  type Access,
} from "../utils/syntax.js";
import { constantValueOf, declarationOf, isReassigned } from "./variables.js";

const LONGEST_PATH = 16;

/** A variable, or what is read from one: `order.lines[i]`. */
export interface Place {
  /** The variable's declaration. For `this`, the class or literal whose methods share it, or else the function. */
  readonly root: ts.Node;
  /** The names of members, and the declarations of variables that are used as keys. */
  readonly path: readonly (string | ts.Node)[];
}

/** The place that an expression names, through constants, destructuring and getters that only return a field. */
export function placeOf(project: Project, expression: ts.Expression, depth = 0): Place | undefined {
  const node = unwrap(expression);
  if (depth > LONGEST_PATH) return undefined;
  if (isThis(node) || isSuper(node)) return { root: holderOfThis(node), path: [] };
  if (isAccess(node)) {
    const holder = placeOf(project, node.expression, depth + 1);
    const keys = holder && keysOf(project, node, depth);
    return keys && { root: holder.root, path: [...holder.path, ...keys] };
  }
  if (!ts.isIdentifier(node)) return undefined;
  const declaration = declarationOf(node) ?? symbolAt(project.checker, node)?.declarations?.[0];
  return declaration && placeOfVariable(project, declaration, depth + 1);
}

function placeOfVariable(project: Project, declaration: ts.Node, depth: number): Place {
  const own = { root: declaration, path: [] };
  if (!ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration)) return own;
  if (isReassigned(declaration)) return own;
  if (ts.isVariableDeclaration(declaration))
    return (declaration.initializer && placeOf(project, declaration.initializer, depth)) ?? own;
  const key = keyOfElement(declaration);
  if (key === undefined) return own;
  const { root, path } = placeOfVariable(project, declaration.parent.parent, depth + 1);
  return { root, path: [...path, key] };
}

/** The member or position that a part of a pattern takes. */
export function keyOfElement(element: ts.BindingElement): string | undefined {
  const { parent, propertyName = element.name, dotDotDotToken } = element;
  if (dotDotDotToken) return undefined;
  return ts.isArrayBindingPattern(parent) ? String(parent.elements.indexOf(element)) : nameText(propertyName);
}

function holderOfThis(node: ts.Node): ts.Node {
  const binder = ts.findAncestor(node, bindsThis);
  if (!binder) return node.getSourceFile();
  return ts.isClassLike(binder.parent) || ts.isObjectLiteralExpression(binder.parent) ? binder.parent : binder;
}

function keysOf(project: Project, access: Access, depth: number): Place["path"] | undefined {
  if (ts.isPropertyAccessExpression(access)) return pathBehindGetter(project, access, depth) ?? [access.name.text];
  const key = constantValueOf(access.argumentExpression);
  if (ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) return [key.text];
  const place = placeOf(project, key, depth + 1);
  return place && [place.root, ...place.path];
}

const gettersNamed = projectIndex(
  (file) => syntaxIndexOf(file).classes.flatMap(({ members }) => members.filter(ts.isGetAccessor)),
  ({ name }) => nameText(name),
);

function pathBehindGetter(
  project: Project,
  access: ts.PropertyAccessExpression,
  depth: number,
): Place["path"] | undefined {
  if (gettersNamed(project, access.name.text).length === 0) return undefined;
  const getter = symbolAt(project.checker, access)?.declarations?.find(ts.isGetAccessor);
  const [result, ...others] = getter && isFunctionWithBody(getter) ? returnedExpressions(getter) : [];
  const place = result && others.length === 0 ? placeOf(project, result, depth + 4) : undefined;
  return place && place.root === getter?.parent ? place.path : undefined;
}

export function isSamePlace(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  const [one, other] = [placeOf(project, a), placeOf(project, b)];
  return one !== undefined && one.path.length === other?.path.length && isWithin(one, other);
}

/** Whether a place is another, or a part of it. */
export function isWithin(part: Place, whole: Place): boolean {
  return part.root === whole.root && whole.path.every((key, index) => key === part.path[index]);
}

/** Whether two expressions do the same things to the same places, however they are spelled. */
export function isSameExpression(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  const pending: (readonly [ts.Node, ts.Node])[] = [[a, b]];
  for (const [first, second] of pending) {
    const areExpressions = ts.isExpression(first) && ts.isExpression(second);
    if (first === second || (areExpressions && isSamePlace(project, first, second))) continue;
    const [one, other] = areExpressions ? [constantValueOf(first), constantValueOf(second)] : [first, second];
    const [parts, otherParts] = [partsOf(one), partsOf(other)];
    if (labelOf(project, one) !== labelOf(project, other) || parts.length !== otherParts.length) return false;
    pending.push(...parts.map((part, index) => [part, otherParts[index] as ts.Node] as const));
  }
  return true;
}

/** What two nodes must share besides their parts. A declared variable shares it with no other node. */
function labelOf({ checker }: Project, node: ts.Node): unknown {
  if (ts.isIdentifier(node)) return symbolAt(checker, node) ?? node.text;
  if (isAccess(node) && (ts.isPropertyAccessExpression(node) || ts.isLiteralExpression(node.argumentExpression)))
    return `.${accessedName(node)}`;
  if (ts.isStringLiteralLike(node)) return `"${node.text}`;
  if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) return `${node.kind} ${node.text}`;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return `${node.kind} ${node.operator}`;
  return isThis(node) || ts.isFunctionLike(node) ? node : node.kind;
}

function partsOf(node: ts.Node): ts.Node[] {
  if (ts.isPropertyAccessExpression(node)) return [node.expression];
  if (ts.isElementAccessExpression(node))
    return ts.isLiteralExpression(node.argumentExpression)
      ? [node.expression]
      : [node.expression, node.argumentExpression];
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return [node.expression, ...(node.arguments ?? [])];
  const parts: ts.Node[] = [];
  ts.forEachChild(node, (child) => void parts.push(child));
  return parts;
}

/** `a.start` and `b.start`. */
export function readSameMember(left: ts.Expression, right: ts.Expression): boolean {
  const name = memberReadBy(left);
  return name !== undefined && name === memberReadBy(right);
}

/** `start` for `range.start`, and for a variable that was given or destructured from it. */
export function memberReadBy(expression: ts.Expression): string | undefined {
  const value = constantValueOf(expression);
  if (isAccess(value)) return accessedName(value);
  const element = ts.isIdentifier(value) ? declarationOf(value) : undefined;
  const isMember = element && ts.isBindingElement(element) && ts.isObjectBindingPattern(element.parent);
  return isMember ? keyOfElement(element) : undefined;
}
