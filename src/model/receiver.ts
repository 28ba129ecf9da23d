import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached } from "../utils/project.js";
import { accessedName, calleeName, findAll, isAccess, isThis, unwrap, withWrappers } from "../utils/syntax.js";
import type { Access, FunctionWithBody } from "../utils/syntax.js";

/** The methods by which arrays and collections change themselves. */
const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;

/** For `findAll`: stay where `this` keeps its meaning. */
export function sharesThis(node: ts.Node): boolean {
  return ts.isArrowFunction(node) || !(ts.isFunctionLike(node) || ts.isClassLike(node));
}

export function isSuper(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.SuperKeyword;
}

/** What a chain of members and method calls starts from: `a` for `a.b[0].c()`. */
export function rootOf(expression: ts.Expression): ts.Expression {
  let current = unwrap(expression);
  while (isAccess(current) || ts.isCallExpression(current)) current = unwrap(current.expression);
  return current;
}

/** Whether a place is assigned, incremented or deleted. */
export function isWritten(place: ts.Node): boolean {
  const outer = withWrappers(place) as ts.Expression;
  return (tsutils.getAccessKind(outer) & (tsutils.AccessKind.Write | tsutils.AccessKind.Delete)) !== 0;
}

/** Whether the place is written, or something in it is: `a.b = 1`, `a.b[0]++` and `a.b.push(1)` all change `a.b`. */
export function isChanged(place: Access): boolean {
  for (let current: ts.Node = place; !isWritten(current);) {
    const outer = withWrappers(current);
    const { parent } = outer;
    if (!isAccess(parent) || parent.expression !== outer) return false;
    if (isCallee(parent)) return MUTATING_METHOD.test(accessedName(parent)) && isDropped(parent.parent);
    current = parent;
  }
  return true;
}

export function isCallee(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

function isDropped(expression: ts.Node): boolean {
  const { parent } = withWrappers(expression);
  if (ts.isArrowFunction(parent)) return ts.isCallExpression(parent.parent) && calleeName(parent.parent) === "forEach";
  return ts.isExpressionStatement(parent) || (ts.isAwaitExpression(parent) && isDropped(parent));
}

/** Every `this.member` in a function. */
export const accessesOfThis = cached((fn: FunctionWithBody): readonly Access[] =>
  findAll(fn, isAccess, sharesThis).filter(({ expression }) => isThis(unwrap(expression))),
);

/** A function's own variables that have a first value. */
export const localsOf = cached((fn: FunctionWithBody): readonly ts.VariableDeclaration[] =>
  findAll(fn.body, ts.isVariableDeclaration, sharesThis).filter(({ initializer }) => initializer !== undefined),
);

/** The value of a variable that a function declares once and never assigns again. */
export function constantValueOf(fn: FunctionWithBody, name: string): ts.Expression | undefined {
  return constantsOf(fn).get(name);
}

const constantsOf = cached((fn: FunctionWithBody): ReadonlyMap<string, ts.Expression | undefined> => {
  const values = new Map<string, ts.Expression | undefined>();
  for (const { name, initializer } of localsOf(fn)) {
    if (ts.isIdentifier(name)) values.set(name.text, values.has(name.text) ? undefined : initializer);
  }
  for (const name of reassignedNamesIn(fn)) values.delete(name);
  return values;
});

export const reassignedNamesIn = cached((fn: FunctionWithBody): ReadonlySet<string> => {
  const assigned = findAll(fn.body, ts.isIdentifier).filter(isWritten);
  return new Set(assigned.map(({ text }) => text));
});

/** Whether a function writes to `this`, or makes a call for its effect on `this` or on a part of it. */
export const actsOnReceiver = cached((fn: FunctionWithBody): boolean => {
  const parts = new Set<string>();
  const isPart = (expression: ts.Expression): boolean => {
    const root = rootOf(expression);
    return isThis(root) || isSuper(root) || (ts.isIdentifier(root) && parts.has(root.text));
  };
  for (const { name, initializer } of localsOf(fn)) {
    if (!initializer || ts.isCallExpression(unwrap(initializer)) || !isPart(initializer)) continue;
    for (const each of ts.isIdentifier(name) ? [name] : findAll(name, ts.isIdentifier)) parts.add(each.text);
  }
  const acts = (node: ts.Node): boolean =>
    isAccess(node)
      ? isWritten(node) && isPart(node)
      : ts.isCallExpression(node) && isDropped(node) && targetsOf(fn, node).some(isPart);
  return findAll(fn, acts, sharesThis).length > 0;
});

/** What a call may change: its receiver or, as in `vec3.add(out, a, b)`, its first argument. */
function targetsOf(fn: FunctionWithBody, call: ts.CallExpression): ts.Expression[] {
  const root = rootOf(call.expression);
  const name = ts.isIdentifier(root) ? root.text : undefined;
  if (name === "console" || /^(assert|check|warn|log)/.test(calleeName(call) ?? "")) return [];
  const isOnOtherObject =
    name !== undefined &&
    (constantValueOf(fn, name) !== undefined || fn.parameters.some((each) => each.name.getText() === name));
  return isOnOtherObject ? [call.expression] : [call.expression, ...call.arguments.slice(0, 1)];
}
