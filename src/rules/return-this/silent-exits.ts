import * as tsutils from "ts-api-utils";
import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isInJavaScript, returnedExpressions, type FunctionWithBody } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import { canReachEnd } from "../../analysis/completion.js";
import { isMethod, type Method } from "../../analysis/classes/members.js";
import { actsOnReceiver } from "../../analysis/classes/receiver.js";
import { findChainingEvidence, type Evidence } from "./chaining.js";
import { bareReturnsOf, delegateOf, hasOwnThis } from "./method-results.js";
import { statedResultOf } from "./stated-results.js";

/** A way out of a method that gives nothing, although the method should give its receiver. */
export interface SilentExit {
  readonly evidence: Evidence;
  /** A bare `return`, or the result of a method that has none. Without one, the way out is the end of the body. */
  readonly exit: ts.Node | undefined;
  readonly reachesEnd: boolean;
  /** Whether `return this` at each way out fixes it. */
  readonly isFixable: boolean;
}

export function findSilentExit(project: Project, method: Method): SilentExit | undefined {
  const handover = findEmptyHandover(project, method);
  const exit = bareReturnsOf(method.fn)[0] ?? handover;
  if (!exit && !tsutils.isNodeFlagSet(method.fn, ts.NodeFlags.HasImplicitReturn)) return undefined;
  const evidence = findChainingEvidence(project, method);
  if (!evidence || isCompilerError(project, method, evidence)) return undefined;
  const reachesEnd = canReachEnd(project.checker, method.fn) && !endsInOverloads(method.fn);
  return exit || reachesEnd ? { evidence, exit, reachesEnd, isFixable: hasOwnThis(method) && !handover } : undefined;
}

/** `return this.reset()`, where `reset` returns nothing and is not itself at fault for that. */
function findEmptyHandover(project: Project, method: Method): ts.Expression | undefined {
  return returnedExpressions(method.fn).find((value) => {
    const delegate = delegateOf(project, method, value);
    if (!delegate || !isMethod(delegate) || returnedExpressions(delegate.fn).length > 0) return false;
    return (
      statedResultOf(method) === "receiver" && actsOnReceiver(delegate.fn) && !findChainingEvidence(project, delegate)
    );
  });
}

/** Under `strictNullChecks`, tsc itself holds a TypeScript method to a return type other than `any`. */
function isCompilerError({ program, checker }: Project, { fn }: Method, evidence: Evidence): boolean {
  if (isInJavaScript(fn)) return false;
  if (!tsutils.isStrictCompilerOptionEnabled(program.getCompilerOptions(), "strictNullChecks")) return false;
  const contract = evidence.kind === "inherited" ? evidence.signature : fn.type && fn;
  const type = contract && checker.getSignatureFromDeclaration(contract)?.getReturnType();
  return type !== undefined && !tsutils.isIntrinsicAnyType(type) && !partsOf(checker, type).some(isNullishType);
}

/** Overloads written as an `if … else if` over `arguments`, whose end only a call that fits none of them reaches. */
function endsInOverloads(fn: FunctionWithBody): boolean {
  const returns = (statement: ts.Statement | undefined): boolean => {
    if (statement && ts.isBlock(statement)) return returns(statement.statements.at(-1));
    if (!statement || !ts.isIfStatement(statement)) return statement !== undefined && ts.isReturnStatement(statement);
    const rest = statement.elseStatement
      ? returns(statement.elseStatement)
      : /\barguments\b/.test(statement.expression.getText());
    return rest && returns(statement.thenStatement);
  };
  return ts.isBlock(fn.body) && returns(fn.body);
}
