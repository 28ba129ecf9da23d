import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { ancestorsOf, supertypesOf } from "../../analysis/classes/hierarchy.js";
import { isMethod, isPrivate, membersByName, type Method } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { changesBy, readsBy, RECEIVER, type Part } from "../../analysis/effects.js";
import { declarationOf } from "../../analysis/variables.js";
import { arithmeticName, inPlaceName, internalName } from "../../conventions/operator-names.js";
import { builtInNamed } from "../../libraries/built-in-effects.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { operatorOf } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  calleeName,
  findAll,
  isAssignment,
  parametersOf,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { delegateOf, returnsOnly } from "./results.js";

export const methodsOf = cachedFact((project, owner: Owner): readonly Method[] =>
  [...membersByName(project, owner).values()].filter(isMethod),
);

/** All callers of such a method are in view, so it matters only whether one of them uses the result. */
export function isInternal(method: Method): boolean {
  return isPrivate(method) || internalName(method.name) !== undefined;
}

export function isNamedInPlace({ name, fn }: Method): boolean {
  const meaning = inPlaceName(name);
  return meaning !== undefined && (!meaning.needsOperand || parametersOf(fn).length > 0);
}

/** What a method is seen to change in its receiver. */
export function changesToReceiver(project: Project, { fn }: Method): Part[] {
  return changesBy(project, fn).filter(({ input, isCertain }) => input === RECEIVER && isCertain);
}

/** Whether a method changes its receiver, or makes a call for its effect on it. */
export function actsOnReceiver(project: Project, { fn }: Method): boolean {
  return changesBy(project, fn).some(({ input }) => input === RECEIVER);
}

/** For a method that returns its receiver: whether it is a command, and no search that has found the receiver. */
export function isCommand(project: Project, method: Method): boolean {
  const { fn, owner } = method;
  // A literal often keeps its state in a closure.
  const last = ts.isBlock(fn.body) ? fn.body.statements.at(-1) : undefined;
  const mayActElsewhere = ts.isObjectLiteralExpression(owner) || (last !== undefined && ts.isReturnStatement(last));
  return (mayActElsewhere && findAll(fn, ts.isExpressionStatement).length > 0) || actsOnReceiver(project, method);
}

export function isChainable(project: Project, method: Method): boolean {
  return returnsOnly(project, method, "receiver") && isCommand(project, method);
}

export function returnsNoValue({ fn }: Method): boolean {
  return returnedExpressions(fn).length === 0;
}

/** Arithmetic in name and in deed, which the `add` of a container and a setter named `scale` are not. */
export function isOperator(project: Project, method: Method): boolean {
  const meaning = arithmeticName(method.name);
  if (!meaning || (meaning.isAmbiguous && findAll(method.fn, isArithmetic).length === 0)) return false;
  const keepsArgument = ({ node }: Part): boolean => storedBy(node).some((value) => isParameterOf(method.fn, value));
  return !changesToReceiver(project, method).some(keepsArgument);
}

export const operatorsOf = cachedFact((project, owner: Owner): readonly Method[] =>
  methodsOf(project, owner).filter((method) => isOperator(project, method)),
);

function isArithmetic(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) {
    const name = calleeName(node);
    return inPlaceName(name) !== undefined || (node.arguments.length > 1 && arithmeticName(name) !== undefined);
  }
  return ts.isBinaryExpression(node) && /^[-+*/]=?$/.test(operatorOf(node));
}

/** A method that does nothing but record its arguments, as the steps of a builder do. */
export function isStep(project: Project, method: Method): boolean {
  const { fn } = method;
  if (!ts.isBlock(fn.body) || parametersOf(fn).length === 0) return false;
  const isCommand = (statement: ts.Statement): boolean =>
    ts.isReturnStatement(statement) ? records(project, method, statement.expression) : !isPreparation(statement);
  const commands = fn.body.statements.filter(isCommand);
  return (
    commands.length > 0 &&
    commands.every((each) =>
      !ts.isExpressionStatement(each) ? ts.isReturnStatement(each) : records(project, method, each.expression),
    )
  );
}

/** Whether an expression stores an argument in the receiver, itself or through a chainable method. */
export function records(project: Project, method: Method, command: ts.Expression | undefined): boolean {
  if (!command) return false;
  const expression = unwrap(command);
  const node = isAssignment(expression) ? expression.left : expression;
  const delegate = delegateOf(project, method, node);
  const isHandedOn = delegate !== undefined && isMethod(delegate) && isChainable(project, delegate);
  const stored = isHandedOn ? (node as ts.CallExpression).arguments : storedBy(node);
  const mentions = stored.flatMap((value) => [value, ...findAll(value, ts.isIdentifier)]);
  if (!mentions.some((each) => isParameterOf(method.fn, each))) return false;
  return isHandedOn || changesToReceiver(project, method).some((change) => change.node === node);
}

/** The chainable methods of a builder: a class in which at least two steps return the receiver. */
export const chainableStepsOf = cachedFact((project, owner: Owner): readonly Method[] => {
  const chainable = methodsOf(project, owner).filter((method) => !isInternal(method) && isChainable(project, method));
  return chainable.filter((method) => isStep(project, method)).length >= 2 ? chainable : [];
});

/** A check of the arguments. */
function isPreparation(statement: ts.Statement): boolean {
  if (!ts.isIfStatement(statement) || statement.elseStatement) return false;
  const { thenStatement: branch } = statement;
  return (ts.isBlock(branch) ? branch.statements : [branch]).every(ts.isThrowStatement);
}

/** What a change puts into the receiver, by `=` or by a collection's method. */
function storedBy(node: ts.Expression): readonly ts.Expression[] {
  if (ts.isCallExpression(node))
    return COLLECTION_METHODS.get(calleeName(node) ?? "")?.stores || isAssigning(node) ? node.arguments : [];
  return isAssignment(node.parent) ? [node.parent.right] : [];
}

function isAssigning(call: ts.CallExpression): boolean {
  return builtInNamed("ObjectConstructor", calleeName(call) ?? "")?.mutates === "argument";
}

function isParameterOf(fn: FunctionWithBody, value: ts.Expression): boolean {
  const name = unwrap(value);
  return ts.isIdentifier(name) && declarationOf(name)?.parent === fn;
}

/** Whether the one operand is declared as the method's own class or, without a type, is read only for its fields. */
export function takesOwnClass(project: Project, { fn, owner }: Method): boolean {
  const { checker } = project;
  const [operand, ...others] = parametersOf(fn);
  if (!operand || others.some((each) => !each.initializer && !each.questionToken)) return false;
  const type = checker.getTypeAtLocation(operand);
  if (!tsutils.isIntrinsicAnyType(type)) {
    const family: readonly ts.Node[] = [owner, ...ancestorsOf(project, owner), ...supertypesOf(project, owner)];
    const isOfFamily = ({ symbol }: ts.Type): boolean =>
      symbol?.declarations?.some((each) => family.includes(each)) === true;
    // `Readonly<Vector>` is a vector too.
    return declaredPartsOf(checker, type).some(
      (part) =>
        isOfFamily(part) || (part.aliasTypeArguments?.length === 1 && part.aliasTypeArguments.every(isOfFamily)),
    );
  }
  const changed = changesBy(project, fn).flatMap(({ input, path }) => (input === RECEIVER ? path.slice(0, 1) : []));
  const read = readsBy(project, fn).flatMap(({ input, path }) => (input === 0 ? path.slice(0, 1) : []));
  return read.length > 0 && read.every((name) => changed.includes(name));
}
