import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asMethodCall, operatorOf } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import {
  calleeName,
  findAll,
  isInJavaScript,
  isThis,
  nameText,
  parametersOf,
  returnAnnotationOf,
  returnedExpressions,
  returnStatementsOf,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { baseOf, supertypesOf } from "../../analysis/classes/hierarchy.js";
import { isMethod, isPrivate, memberOf, membersByName, type Method } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { actsOnReceiver } from "../../analysis/classes/receiver.js";
import { isSilentByCustom } from "./in-place-custom.js";
import { bareReturnsOf, resultsOf, returnsOnly } from "./method-results.js";
import { isArithmeticName, isBasicArithmeticName, isInPlaceName, isQueryName } from "./operator-names.js";
import { findUseOfResult, isTestedByCaller, isUsedAnywhere } from "./result-uses.js";
import { documentsCopy, documentsReceiver, statedResultOf, statedResultOfSignature } from "./stated-results.js";

/** Why a method is expected to return its receiver. */
export type Evidence =
  | { readonly kind: "stated" | "otherPaths" | "callback" | "inPlaceName" }
  | { readonly kind: "inherited"; readonly signature: ts.SignatureDeclaration; readonly from: ts.Node }
  | { readonly kind: "caller"; readonly call: ts.CallExpression }
  | { readonly kind: "sibling"; readonly sibling: Method };

/** The evidence that a method should return its receiver on every path, the strongest first. */
export function findChainingEvidence(project: Project, method: Method): Evidence | undefined {
  const stated = statedResultOf(method);
  if (stated === "other") return undefined;
  if (stated === "receiver") return isPlaceholder(method) ? undefined : { kind: "stated" };

  const results = resultsOf(project, method);
  if (results.has("other") || results.has("copy")) return undefined;
  const inherited = findInheritedContract(project, method);
  // The callers of an internal hook are in sight, and it is only by habit that its base returns `this`.
  const isIdleHook = (): boolean => /^_(?!_)/.test(method.name) && !isUsedAnywhere(project, method.name);
  if (inherited && !(inherited.kind === "inherited" && isInJavaScript(inherited.signature) && isIdleHook()))
    return inherited;

  const returnsReceiver = results.has("receiver");
  const evidence = findWeakerEvidence(project, method, stated === "own type", returnsReceiver);
  // A literal that keeps its state in a closure never writes to `this`.
  const isChained = evidence?.kind === "caller" && ts.isObjectLiteralExpression(method.owner);
  return evidence && isMutator(method, returnsReceiver || isChained) ? evidence : undefined;
}

/** Evidence that holds only for a method that changes something. */
function findWeakerEvidence(
  project: Project,
  method: Method,
  statesOwnType: boolean,
  returnsReceiver: boolean,
): Evidence | undefined {
  if (statesOwnType) return { kind: "stated" };
  if (returnsReceiver && isTestedByCaller(project, method)) return undefined;
  // All callers of a private method are in sight, and if none uses the result, it does not matter.
  const isInternal = isPrivate(method) || method.name.startsWith("_");
  if (returnsReceiver && !isInternal && !onlyLeavesByCalls(method)) return { kind: "otherPaths" };
  if (!isInternal && returnsReceiverToLoop(method)) return { kind: "callback" };
  // A decorator can supply the result.
  const call =
    ts.canHaveDecorators(method.fn) && ts.getDecorators(method.fn) ? undefined : findUseOfResult(project, method);
  if (call) return { kind: "caller", call };
  return returnsReceiver ? undefined : findOperatorEvidence(project, method);
}

/** `if (bad) return this.fire(error);` is a way to leave early, whatever the call gives. */
function onlyLeavesByCalls({ fn }: Method): boolean {
  const reportsAndLeaves = ({ expression, parent }: ts.ReturnStatement): boolean =>
    !expression ||
    (parent !== fn.body &&
      ts.isCallExpression(expression) &&
      /^_?(fire|emit|trigger|dispatch|log|warn|error|fail)/.test(calleeName(expression) ?? ""));
  return returnStatementsOf(fn).every(reportsAndLeaves);
}

/** The method ends in a `forEach` whose callback ends in `return this`, which goes nowhere. */
function returnsReceiverToLoop({ fn }: Method): boolean {
  const lastOf = ({ body }: FunctionWithBody): ts.Statement | undefined =>
    ts.isBlock(body) ? body.statements.at(-1) : undefined;
  const loop = lastOf(fn);
  const call = loop && ts.isExpressionStatement(loop) ? asMethodCall(loop.expression) : undefined;
  const callback = call?.method === "forEach" ? call.call.arguments[0] : undefined;
  const end = callback && ts.isArrowFunction(callback) ? lastOf(callback) : undefined;
  return end !== undefined && ts.isReturnStatement(end) && end.expression !== undefined && isThis(end.expression);
}

/** The evidence that a method which only makes a copy should have changed its receiver. */
export function findInPlaceEvidence(project: Project, method: Method): Evidence | undefined {
  const isInPlace = isInPlaceName(method.name);
  if (!isInPlace && !isArithmeticName(method.name)) return undefined;
  if (!returnsOnly(project, method, "copy") || actsOnReceiver(method.fn)) return undefined;
  return isInPlace ? { kind: "inPlaceName" } : findPromiseToMutate(project, method);
}

function findPromiseToMutate(project: Project, method: Method): Evidence | undefined {
  const operators = operatorsOf(project, method.owner).filter((each) => each !== method);
  const mutating = operators.filter((each) => isChainable(project, each));
  const [sibling] = mutating;
  // In a class with no mutating operator, `@returns this plus other` describes a value.
  if (!sibling || documentsCopy(method)) return undefined;
  if (documentsReceiver(method.fn)) return { kind: "stated" };

  const typeOf = ({ fn }: Method): string | undefined => returnAnnotationOf(fn)?.getText();
  const isOddOneOut =
    isBasicArithmeticName(method.name) &&
    mutating.length >= 2 &&
    mutating.length === operators.length &&
    !/^(plus|minus|times)$/.test(method.name) &&
    mutating.every((each) => typeOf(each) === typeOf(method) && !each.name.startsWith("_"));
  return isOddOneOut ? { kind: "sibling", sibling } : undefined;
}

/** An empty body, or one that only warns, stands in for an abstract method. */
function isPlaceholder({ fn }: Method): boolean {
  const warns = (statement: ts.Statement): boolean =>
    ts.isExpressionStatement(statement) &&
    ts.isCallExpression(statement.expression) &&
    /^(warn|error|abstract)/i.test(calleeName(statement.expression) ?? "");
  return ts.isBlock(fn.body) && fn.body.statements.every(warns);
}

function isMutator({ fn, name, owner }: Method, returnsReceiver: boolean): boolean {
  if (isQueryName(name)) return false;
  if (actsOnReceiver(fn)) return true;
  if (!returnsReceiver) return false;
  // A literal often keeps its state in a closure, and a method that ends in `return this` is no search.
  const last = ts.isBlock(fn.body) ? fn.body.statements.at(-1) : undefined;
  const mayActElsewhere = ts.isObjectLiteralExpression(owner) || (last !== undefined && ts.isReturnStatement(last));
  return (
    (mayActElsewhere && findAll(fn, ts.isExpressionStatement).length > 0) ||
    returnedExpressions(fn).some(ts.isCallExpression)
  );
}

function findInheritedContract(project: Project, method: Method): Evidence | undefined {
  const base = baseOf(project, method.owner);
  const overridden = base && memberOf(project, base, method.name);
  if (overridden && ts.isFunctionLike(overridden.fn ?? overridden.declaration)) {
    const signature = (overridden.fn ?? overridden.declaration) as ts.SignatureDeclaration;
    const stated = statedResultOf(overridden);
    const hasResults = isMethod(overridden) && returnedExpressions(overridden.fn).length > 0;
    const promises = hasResults
      ? stated !== "other" && !isQueryName(method.name) && alwaysReturnsReceiver(project, overridden)
      : stated === "receiver" || (stated === "own type" && isMutator(method, false));
    if (promises) return { kind: "inherited", signature, from: overridden.owner };
  }
  for (const from of supertypesOf(project, method.owner).filter(ts.isInterfaceDeclaration)) {
    const signature = from.members.filter(ts.isMethodSignature).find(({ name }) => nameText(name) === method.name);
    const stated = signature && statedResultOfSignature(signature, from.name.text);
    if (signature && stated === "receiver") return { kind: "inherited", signature, from };
  }
  return undefined;
}

function findOperatorEvidence(project: Project, method: Method): Evidence | undefined {
  // Every caller of an internal method is in sight, and none of them uses the result.
  if (isPrivate(method) || /^_(?!_)/.test(method.name)) return undefined;
  if (isInPlaceName(method.name))
    return isSilentByCustom(project, method.owner) || lacksOperand(method) ? undefined : { kind: "inPlaceName" };
  if (!isArithmeticName(method.name)) return undefined;
  const operators = operatorsOf(project, method.owner);
  const chainable = operators.filter((each) => isChainable(project, each));
  const silent = operators.filter(({ fn }) => returnedExpressions(fn).length === 0);
  const [sibling] = chainable;
  // Where most operators return nothing, that is the class's convention.
  const isConvention = silent.length > chainable.length + 1;
  return sibling && operators.includes(method) && !isConvention ? { kind: "sibling", sibling } : undefined;
}

/** Without an operand, `iadd` is an instruction of a machine and `addSelf` joins a list. */
function lacksOperand({ name, fn }: Method): boolean {
  return (
    parametersOf(fn).length === 0 && /^(i(add|sub|mul|div|mod|and|or|xor|shl|shr)|(add|sub|mul|div)Self)$/.test(name)
  );
}

/** The methods that are arithmetic in name and in deed, which the `add` of a container is not. */
const operatorsOf = cachedFact((project, owner: Owner): readonly Method[] =>
  [...membersByName(project, owner).values()]
    .filter(isMethod)
    .filter(({ name, fn }) => isArithmeticName(name) && (name !== "add" || findAll(fn, isArithmetic).length > 0)),
);

function isArithmetic(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return node.arguments.length > 1 && isArithmeticName(calleeName(node) ?? "");
  return ts.isBinaryExpression(node) && /^[-+*/]=?$/.test(operatorOf(node));
}

function isChainable(project: Project, method: Method): boolean {
  return isMutator(method, true) && returnsOnly(project, method, "receiver");
}

function alwaysReturnsReceiver(project: Project, method: Method): boolean {
  const canEndSilently =
    tsutils.isNodeFlagSet(method.fn, ts.NodeFlags.HasImplicitReturn) || bareReturnsOf(method.fn).length > 0;
  return !canEndSilently && returnsOnly(project, method, "receiver");
}
