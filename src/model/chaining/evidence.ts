import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { baseOf, supertypesOf } from "../../analysis/classes/hierarchy.js";
import { isMethod, memberOf, type Method } from "../../analysis/classes/members.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isThis, nameText, type FunctionWithBody } from "../../utils/syntax.js";
import {
  actsOnReceiver,
  isChainable,
  isCommand,
  isInternal,
  isNamedInPlace,
  isOperator,
  operatorsOf,
  returnsNoValue,
} from "./mutators.js";
import { findUseOfResult, isTestedByCaller, isUsedAnywhere } from "./result-uses.js";
import { bareReturnsOf, resultsOf, returnsOnly } from "./results.js";
import { statedResultOf, statedResultOfSignature } from "./stated-results.js";

/** Why a method is expected to return its receiver. */
export type Evidence =
  | { readonly kind: "stated" | "otherPaths" | "callback" | "inPlaceName" }
  | { readonly kind: "inherited"; readonly signature: ts.SignatureDeclaration; readonly from: ts.Node }
  | { readonly kind: "caller"; readonly call: ts.CallExpression }
  | { readonly kind: "sibling" | "twin"; readonly sibling: Method };

/** The strongest evidence that a method which returns its receiver or nothing should return it on every path. */
export function findChainingEvidence(project: Project, method: Method): Evidence | undefined {
  const stated = statedResultOf(method);
  if (stated === "other") return undefined;
  if (stated === "receiver") return { kind: "stated" };
  const kinds = resultsOf(project, method).map(({ kind }) => kind);
  if (kinds.some((kind) => kind !== "receiver" && kind !== "nothing")) return undefined;
  const inherited = findInheritedContract(project, method);
  if (inherited) return inherited;

  const returnsReceiver = kinds.includes("receiver");
  const evidence = stated ? ({ kind: "stated" } as const) : findWeakerEvidence(project, method, returnsReceiver);
  // A literal that keeps its state in a closure never writes to `this`.
  const isChained = returnsReceiver || (evidence?.kind === "caller" && ts.isObjectLiteralExpression(method.owner));
  return evidence && (isChained ? isCommand : actsOnReceiver)(project, method) ? evidence : undefined;
}

function findWeakerEvidence(project: Project, method: Method, returnsReceiver: boolean): Evidence | undefined {
  if (returnsReceiver && isTestedByCaller(project, method)) return undefined;
  const call = findUseOfResult(project, method);
  if (call) return { kind: "caller", call };
  if (isInternal(method)) return undefined;
  if (returnsReceiver) return { kind: "otherPaths" };
  if (returnsReceiverToLoop(method)) return { kind: "callback" };
  return isNamedInPlace(method) ? { kind: "inPlaceName" } : findChainableOperator(project, method);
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

export function findChainableOperator(project: Project, method: Method): Evidence | undefined {
  if (!isOperator(project, method)) return undefined;
  const operators = operatorsOf(project, method.owner);
  const chainable = operators.filter((each) => isChainable(project, each));
  const [sibling] = chainable;
  // Where most operators return nothing, that is the class's convention.
  const isConvention = operators.filter(returnsNoValue).length > chainable.length + 1;
  return sibling && !isConvention ? { kind: "sibling", sibling } : undefined;
}

export function findInheritedContract(project: Project, method: Method): Evidence | undefined {
  if (isInternal(method) && !isUsedAnywhere(project, method.name)) return undefined;
  const base = baseOf(project, method.owner);
  const overridden = base && memberOf(project, base, method.name);
  const signature = overridden?.fn ?? overridden?.declaration;
  if (overridden && signature && ts.isFunctionLike(signature)) {
    const stated = statedResultOf(overridden);
    const promises =
      isMethod(overridden) && !returnsNoValue(overridden)
        ? stated !== "other" && alwaysReturnsReceiver(project, overridden)
        : stated === "receiver" || (stated === "own type" && actsOnReceiver(project, method));
    if (promises) return { kind: "inherited", signature, from: overridden.owner };
  }
  for (const from of supertypesOf(project, method.owner).filter(ts.isInterfaceDeclaration)) {
    const declared = from.members.filter(ts.isMethodSignature).find(({ name }) => nameText(name) === method.name);
    if (declared && statedResultOfSignature(declared, from.name.text) === "receiver")
      return { kind: "inherited", signature: declared, from };
  }
  return undefined;
}

function alwaysReturnsReceiver(project: Project, method: Method): boolean {
  const canEndSilently =
    tsutils.isNodeFlagSet(method.fn, ts.NodeFlags.HasImplicitReturn) || bareReturnsOf(method.fn).length > 0;
  return !canEndSilently && returnsOnly(project, method, "receiver");
}
