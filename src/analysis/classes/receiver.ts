import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isDiscarded } from "../discarded.js";
import { isCallee } from "../../utils/expressions.js";
import {
  accessedName,
  findAll,
  isAccess,
  isThis,
  unwrap,
  withWrappers,
  type Access,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isWritten } from "../variables.js";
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
