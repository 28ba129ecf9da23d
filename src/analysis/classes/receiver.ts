import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isDiscarded } from "../discarded.js";
import { isCallee, rootOf } from "../../utils/expressions.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isInside,
  isSuper,
  isThis,
  unwrap,
  withWrappers,
  type Access,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declarationOf, isWritten, valuesOfName } from "../variables.js";
import { MUTATING_METHOD } from "../variable-writes.js";

/** For `findAll`: stay where `this` keeps its meaning. */
export function sharesThis(node: ts.Node): boolean {
  return ts.isArrowFunction(node) || !(ts.isFunctionLike(node) || ts.isClassLike(node));
}

/** Whether the place is written, or something in it is: `a.b = 1`, `a.b[0]++` and `a.b.push(1)` all change `a.b`. */
export function isChanged(place: Access): boolean {
  for (let current: ts.Expression = place; !isWritten(current);) {
    const outer = withWrappers(current);
    const { parent } = outer;
    if (!isAccess(parent) || parent.expression !== outer) return false;
    if (isCallee(parent))
      return MUTATING_METHOD.test(accessedName(parent)) && isDropped(withWrappers(parent).parent as ts.Expression);
    current = parent;
  }
  return true;
}

function isDropped(expression: ts.Expression): boolean {
  const { parent } = withWrappers(expression);
  return isDiscarded(ts.isAwaitExpression(parent) ? parent : expression);
}

/** Every `this.member` in a function. */
export const accessesOfThis = cached((fn: FunctionWithBody): readonly Access[] =>
  findAll(fn, isAccess, sharesThis).filter(({ expression }) => isThis(unwrap(expression))),
);

/** A function's own variables that have a first value. */
const localsOf = cached((fn: FunctionWithBody): readonly ts.VariableDeclaration[] =>
  findAll(fn.body, ts.isVariableDeclaration, sharesThis).filter(({ initializer }) => initializer !== undefined),
);

/** The value of a variable that a function declares and never assigns again. */
export function localValueOf(fn: FunctionWithBody, name: ts.Identifier): ts.Expression | undefined {
  const [only, ...others] = valuesOfName(name);
  return only && others.length === 0 && ts.isVariableDeclaration(only.parent) && isInside(only, fn) ? only : undefined;
}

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
      : ts.isCallExpression(node) && isDropped(node) && changeablesOf(fn, node).some(isPart);
  return findAll(fn, acts, sharesThis).length > 0;
});

/** What a call may change: its receiver or, as in `vec3.add(out, a, b)`, its first argument. */
function changeablesOf(fn: FunctionWithBody, call: ts.CallExpression): ts.Expression[] {
  const root = rootOf(call.expression);
  const name = ts.isIdentifier(root) ? root : undefined;
  if (name?.text === "console" || /^(assert|check|warn|log)/.test(calleeName(call) ?? "")) return [];
  const isOnOtherObject =
    name !== undefined && (localValueOf(fn, name) !== undefined || declarationOf(name)?.parent === fn);
  return isOnOtherObject ? [call.expression] : [call.expression, ...call.arguments.slice(0, 1)];
}
