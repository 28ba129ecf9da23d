import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isMethod, ownMembersOf, type Method } from "../../analysis/classes/members.js";
import { canReachEnd } from "../../analysis/completion.js";
import { alwaysLeaves } from "../../analysis/guards.js";
import { findChainingEvidence, type Evidence } from "../../model/chaining/evidence.js";
import { actsOnReceiver, isNamedInPlace, returnsNoValue } from "../../model/chaining/mutators.js";
import { findUseOfResult } from "../../model/chaining/result-uses.js";
import { bareReturnsOf, delegateOf, resultsOf } from "../../model/chaining/results.js";
import { rootOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import {
  hasModifier,
  isInJavaScript,
  isInside,
  isSuper,
  isThis,
  returnAnnotationOf,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";

/** The ways out of a method that give nothing, although the method should give its receiver. */
interface SilentExits {
  readonly evidence: Evidence;
  readonly bareReturn: ts.ReturnStatement | undefined;
  /** The returned calls of functions that have no result. */
  readonly emptyCalls: readonly ts.Expression[];
  readonly reachesEnd: boolean;
  readonly doubt: Doubt | undefined;
}

export function findSilentExits(project: Project, method: Method): SilentExits | undefined {
  const { fn } = method;
  const [bareReturn] = bareReturnsOf(fn);
  const empty = resultsOf(project, method).filter(({ kind }) => kind === "nothing");
  if (!bareReturn && empty.length === 0 && !tsutils.isNodeFlagSet(fn, ts.NodeFlags.HasImplicitReturn)) return undefined;
  const evidence = findChainingEvidence(project, method);
  if (!evidence || isCompilerError(project, method, evidence)) return undefined;
  if (evidence.kind === "stated" && isPlaceholder(fn)) return undefined;

  const emptyCalls = [...new Set(empty.map(({ node }) => node))].filter((call) => !isBlamed(project, method, call));
  const exits = { evidence, bareReturn, emptyCalls, reachesEnd: canReachEnd(project.checker, fn) };
  if (!bareReturn && emptyCalls.length === 0 && !exits.reachesEnd) return undefined;
  return { ...exits, doubt: doubtAbout(project, method, exits) };
}

function doubtAbout(project: Project, method: Method, exits: Omit<SilentExits, "doubt">): Doubt | undefined {
  const { evidence, bareReturn, reachesEnd, emptyCalls } = exits;
  const { fn } = method;
  if (evidence.kind === "caller") return undefined;
  if (hasModifier(fn, ts.ModifierFlags.Async) && !findUseOfResult(project, method))
    return { unless: "no caller chains on the awaited result" };
  if (!bareReturn && emptyCalls.length === 0 && endsInCases(fn)) return { unless: "its branches cover every call" };
  if (!reachesEnd && emptyCalls.length === 0 && bareReturnsOf(fn).every((exit) => followsError(project, exit)))
    return { unless: "nothing is chained on a call that has reported an error" };
  if (evidence.kind === "otherPaths" && (reachesEnd ? onlyLeavesByCalls(fn) : !bareReturn))
    return { unless: "it returns those calls only to end with them" };
  if (evidence.kind === "inPlaceName" && hasVoidOperator(project, method))
    return { unless: "it is meant to return nothing, like the in-place operator beside it that is declared `void`" };
  return undefined;
}

/** `done(new Error("closed")); return;` stands for a `throw`. */
function followsError({ checker }: Project, exit: ts.ReturnStatement): boolean {
  const previous = ts.isBlock(exit.parent) ? exit.parent.statements.at(-2) : undefined;
  const call = previous && ts.isExpressionStatement(previous) ? previous.expression : undefined;
  const isError = (value: ts.Node): boolean =>
    ts.isNewExpression(value) && checker.getTypeAtLocation(value).getProperty("stack") !== undefined;
  return call !== undefined && ts.isCallExpression(call) && call.arguments.some(isError);
}

/** A helper that should itself return the receiver gets the report. */
function isBlamed(project: Project, method: Method, call: ts.Expression): boolean {
  const delegate = delegateOf(project, method, call);
  if (!delegate || !isMethod(delegate)) return false;
  return !actsOnReceiver(project, delegate) || findChainingEvidence(project, delegate) !== undefined;
}

/** Under `strictNullChecks`, tsc itself holds a TypeScript method to a return type other than `any`. */
function isCompilerError({ program, checker }: Project, { fn }: Method, evidence: Evidence): boolean {
  if (isInJavaScript(fn)) return false;
  if (!tsutils.isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks")) return false;
  const contract = evidence.kind === "inherited" ? evidence.signature : fn.type && fn;
  const type = contract && checker.getSignatureFromDeclaration(contract)?.getReturnType();
  return type !== undefined && !tsutils.isIntrinsicAnyType(type) && !partsOf(checker, type).some(isNullishType);
}

/** An empty body, or one that only gives out a message, stands in for an abstract method. */
function isPlaceholder({ body }: FunctionWithBody): boolean {
  const givesMessage = (statement: ts.Statement): boolean => {
    const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!call || !ts.isCallExpression(call) || isThis(rootOf(call)) || isSuper(rootOf(call))) return false;
    return call.arguments.every(ts.isStringLiteralLike);
  };
  return ts.isBlock(body) && body.statements.every(givesMessage);
}

/** An `if … else if` without a last `else`, each of whose branches returns. */
function endsInCases({ body }: FunctionWithBody): boolean {
  const branches: ts.Statement[] = [];
  let next = ts.isBlock(body) ? body.statements.at(-1) : undefined;
  for (; next && ts.isIfStatement(next); next = next.elseStatement) branches.push(next.thenStatement);
  return !next && branches.length > 1 && branches.every(alwaysLeaves);
}

/** `if (bad) return this.fire(error);` is a way to leave early, whatever the call gives. */
function onlyLeavesByCalls(fn: FunctionWithBody): boolean {
  const results = returnedExpressions(fn);
  const last = ts.isBlock(fn.body) ? fn.body.statements.at(-1) : undefined;
  // With nothing after it to skip, a `return` is there for its value.
  const isAtEnd = (result: ts.Expression): boolean =>
    last !== undefined &&
    ts.isIfStatement(last) &&
    !last.elseStatement &&
    isInside(result, last) &&
    results.length === 1;
  return results.map(unwrap).every(ts.isCallExpression) && !results.some(isAtEnd);
}

function hasVoidOperator(project: Project, { owner }: Method): boolean {
  const operators = ownMembersOf(project, owner).filter(isMethod).filter(isNamedInPlace);
  const isVoid = ({ fn }: Method): boolean => returnAnnotationOf(fn)?.kind === ts.SyntaxKind.VoidKeyword;
  return operators.some(isVoid) && operators.every(returnsNoValue);
}
