import ts from "typescript";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { asMethodCall } from "../../utils/expressions.js";
import {
  accessedName,
  bindsThis,
  isAccess,
  isSuper,
  isThis,
  parametersOf,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { keyOfElement } from "../places.js";
import { rewrapsThis } from "../returned-arguments.js";
import { declarationOf, isReassigned, valuesOfName } from "../variables.js";
import { isLocalTo, RECEIVER, type Input } from "./summary.js";

const LONGEST_WAY = 12;

/** How a value is reached from one of a function's inputs. */
interface Reach {
  readonly input: Input;
  readonly path: readonly string[];
  /** The path leads to a collection, and the value is in one of its elements. */
  readonly isInElement?: boolean;
}

/** Unlike a place, this goes on through the elements of collections, and it needs no types. */
export function reachOf(fn: FunctionWithBody, expression: ts.Expression, depth = 0): Reach | undefined {
  const value = unwrap(expression);
  if (depth > LONGEST_WAY) return undefined;
  if (isThis(value) || isSuper(value) || rewrapsThis(value))
    return isReceiverOf(fn, value) ? { input: RECEIVER, path: [] } : undefined;
  if (isAccess(value)) {
    const holder = reachOf(fn, value.expression, depth + 1);
    const isMember = ts.isPropertyAccessExpression(value) || ts.isStringLiteralLike(value.argumentExpression);
    return isMember ? holder && extended(holder, [accessedName(value)]) : inElementOf(holder);
  }
  const call = asMethodCall(value);
  if (call && COLLECTION_METHODS.get(call.method)?.gives) return inElementOf(reachOf(fn, call.receiver, depth + 1));
  if (!ts.isIdentifier(value)) return undefined;
  const declaration = declarationOf(value);
  if (!declaration || !isLocalTo(fn, declaration)) return undefined;
  const [first] = ts.isVariableDeclaration(declaration) ? valuesOfName(value) : [];
  return first ? reachOf(fn, first, depth + 1) : reachOfDeclared(fn, declaration, depth + 1);
}

function reachOfDeclared(fn: FunctionWithBody, declaration: ts.Node, depth: number): Reach | undefined {
  const holder = declaration.parent.parent;
  if (ts.isBindingElement(declaration)) {
    const whole = reachOfDeclared(fn, holder, depth);
    const key = keyOfElement(declaration);
    if (!whole || key === undefined) return undefined;
    return ts.isObjectBindingPattern(declaration.parent) ? extended(whole, [key]) : inElementOf(whole);
  }
  if (ts.isVariableDeclaration(declaration)) {
    if (ts.isForOfStatement(holder)) return inElementOf(reachOf(fn, holder.expression, depth));
    return declaration.initializer && reachOf(fn, declaration.initializer, depth);
  }
  if (!ts.isParameter(declaration) || isReassigned(declaration)) return undefined;
  const position = parametersOf(declaration.parent).indexOf(declaration);
  if (declaration.parent === fn) return { input: position, path: [] };
  const call = asMethodCall(holder);
  const takesItem = call && COLLECTION_METHODS.get(call.method)?.itemParameters?.includes(position);
  return takesItem ? inElementOf(reachOf(fn, call.receiver, depth)) : undefined;
}

export function extended(reach: Reach, members: readonly string[]): Reach {
  return reach.isInElement ? reach : { input: reach.input, path: [...reach.path, ...members] };
}

function inElementOf(collection: Reach | undefined): Reach | undefined {
  return collection && { ...collection, isInElement: true };
}

/** Also inside a callback that is handed `this`, as in `items.forEach(function () {…}, this)` and by `bind`. */
function isReceiverOf(fn: FunctionWithBody, node: ts.Node): boolean {
  const binder = ts.findAncestor(node, bindsThis);
  if (!binder || !isLocalTo(fn, binder)) return true;
  const { parent } = withWrappers(binder);
  const call = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
  const handed = ts.isCallExpression(call) ? call.arguments.find(isThis) : undefined;
  return handed !== undefined && isReceiverOf(fn, handed);
}
