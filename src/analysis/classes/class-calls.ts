import ts from "typescript";
import { INHERITING_FUNCTIONS, INITIALIZERS } from "../../libraries/class-helpers.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
import {
  calleeName,
  findAll,
  isAssignment,
  isFunctionWithBody,
  isInJavaScript,
  isThis,
  nameText,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { constantValueOf } from "../variables.js";
import { definitionInFileOf, definitionThroughNamespaces, dottedNameOf, isPrototypeAccess } from "./namespaces.js";

// The calls by which JavaScript without `class` makes classes. They are known by their arguments, since every
// project has its own helper.

const MOST_ARGUMENTS = 4;

/** `inherits(Child, Base)` or `inherit(Base, Child, { … })`, in any order and under any name. */
export interface Inheritance {
  readonly derived: ts.Expression;
  readonly base: ts.Expression | undefined;
  /** What it adds to the prototype. */
  readonly members: ts.ObjectLiteralExpression | undefined;
  readonly statics: ts.ObjectLiteralExpression | undefined;
}

export function inheritanceBy(call: ts.CallExpression): Inheritance | undefined {
  const { length } = call.arguments;
  return length >= 2 && length <= MOST_ARGUMENTS && standsAlone(call) ? inheritanceByStatement(call) : undefined;
}

function standsAlone({ parent }: ts.Node): boolean {
  return !ts.isExpression(parent) || isAssignment(parent);
}

const inheritanceByStatement = cached((call: ts.CallExpression): Inheritance | undefined => {
  const names = call.arguments.filter((each) => !isPrototypeAccess(each) && dottedNameOf(each) !== undefined);
  const literals = call.arguments.filter(ts.isObjectLiteralExpression);
  if (names.length > 2 || names.length + literals.length < call.arguments.length || isCallOfObject(call))
    return undefined;
  const local = names.flatMap((name) => {
    const fn = definitionInFileOf(name);
    return fn && (ts.isFunctionDeclaration(fn) || ts.isFunctionExpression(fn)) ? { name, fn } : [];
  });
  if (local.length === 0) return undefined;

  const [members, statics] = literals;
  const proven =
    local.find(({ fn, name }) => names.some((other) => other !== name && callsOnThis(fn, other))) ??
    local.find(({ name }) => getsPrototypeFrom(call, name));
  const addsMethods = names.length === 2 && members && findAll(members, isThis).length > 0;
  const isLikely = addsMethods || INHERITING_FUNCTIONS.has(calleeName(call) ?? "");
  // A base is declared before what extends it.
  const derived = (proven ?? (isLikely ? local.toSorted((a, b) => b.fn.pos - a.fn.pos)[0] : undefined))?.name;
  return derived && { derived, base: names.find((name) => name !== derived), members, statics };
});

export function isCallOfObject({ expression }: ts.CallExpression): boolean {
  return ts.isPropertyAccessExpression(expression) && dottedNameOf(expression.expression) === "Object";
}

/** `Base.call(this, …)` or `Base.apply(this, …)`. */
function callsOnThis(fn: ts.Node, base: ts.Expression): boolean {
  return findAll(fn, ts.isCallExpression).some((call) => {
    const receiver = call.arguments[0] && isThis(call.arguments[0]) && asMethodCall(call)?.receiver;
    return receiver && dottedNameOf(receiver) === dottedNameOf(base);
  });
}

/** The helper is in the same file, and assigns the prototype of the parameter that takes this argument. */
function getsPrototypeFrom(call: ts.CallExpression, argument: ts.Expression): boolean {
  const helper = definitionInFileOf(call.expression);
  if (!helper || !isFunctionWithBody(helper)) return false;
  const parameter = helper.parameters[call.arguments.indexOf(argument)];
  return (
    parameter !== undefined &&
    findAll(helper, isAssignment).some(
      ({ left }) => isPrototypeAccess(left) && definitionInFileOf(left.expression) === parameter,
    )
  );
}

/** `Point.prototype` for a statement such as `Object.assign(Point.prototype, …)`, which adds members to it. */
export function prototypeFilledBy(call: ts.CallExpression): ts.Expression | undefined {
  const [first, second] = call.arguments;
  if (!first || !second || !ts.isExpressionStatement(call.parent)) return undefined;
  const target = ts.isIdentifier(first) && isInJavaScript(first) ? constantValueOf(first) : first;
  return isPrototypeAccess(target) ? target : undefined;
}

/** `var Point = Class.extend({ initialize: function (x, y) { … }, … })`, with its kin in other libraries. */
interface ClassLiteral {
  readonly call: ts.CallExpression;
  /** What may be its base: the other arguments, and then the object that the factory is a method of. */
  readonly bases: readonly ts.Expression[];
  /** What `new` runs. A literal without one is a class only if its base is. */
  readonly initializer: FunctionWithBody | undefined;
}

export function asClassLiteral(literal: ts.Node): ClassLiteral | undefined {
  const call = literal.parent;
  if (!ts.isObjectLiteralExpression(literal) || !isInJavaScript(literal) || !ts.isCallExpression(call))
    return undefined;
  const isKept = standsAlone(call) && !ts.isExpressionStatement(call.parent);
  if (!isKept || call.arguments.find(ts.isObjectLiteralExpression) !== literal) return undefined;
  if (isCallOfObject(call) || inheritanceBy(call)) return undefined;
  const [initializer] = INITIALIZERS.flatMap((name) => {
    const member = literal.properties.find((each) => each.name && nameText(each.name) === name);
    const fn = member && (initializerOf(member) ?? member);
    return fn && isFunctionWithBody(fn) && !ts.isArrowFunction(fn) ? fn : [];
  });
  const others = [...call.arguments, asMethodCall(call)?.receiver ?? literal];
  return { call, bases: others.filter((each) => dottedNameOf(each) !== undefined), initializer };
}

const MOST_BASES = 8;

/** The literal from which a call of a class factory makes a class. */
export function classLiteralOf(
  project: Project,
  call: ts.Node,
  depth: number = 0,
): ts.ObjectLiteralExpression | undefined {
  const literal = ts.isCallExpression(call) ? call.arguments.find(ts.isObjectLiteralExpression) : undefined;
  const parts = literal && asClassLiteral(literal);
  if (!parts || depth > MOST_BASES) return undefined;
  const isClass = (base: ts.Expression): boolean =>
    classLiteralOf(project, definitionThroughNamespaces(project, base), depth + 1) !== undefined;
  return parts.initializer || parts.bases.some(isClass) ? literal : undefined;
}
