import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { functionOf } from "../utils/symbols.js";
import { findAll, isNotFunction, returnStatementsOf, type FunctionWithBody } from "../utils/syntax.js";
import { isAssertion } from "./tests.js";

/** Whether control can reach the end of a function's body. Calls that never return and full switches end a path. */
export function canReachEnd(checker: ts.TypeChecker, fn: FunctionWithBody): boolean {
  if (!(fn.flags & ts.NodeFlags.HasImplicitReturn)) return false;
  const pending: (ts.Node | undefined)[] = [fn.body];
  while (pending.length > 0) {
    const statement = pending.pop();
    if (!statement) return true;
    pending.push(...lastStepsOf(checker, statement));
  }
  return false;
}

/** Whether a function does nothing but end in `throw`, as an abstract method does in JavaScript. */
export function alwaysThrows(fn: FunctionWithBody): boolean {
  if (!ts.isBlock(fn.body) || fn.flags & ts.NodeFlags.HasImplicitReturn) return false;
  return returnStatementsOf(fn).length === 0;
}

/** The statements that can run last within a statement. `undefined` stands for a way out at its end. */
function lastStepsOf(checker: ts.TypeChecker, statement: ts.Node): (ts.Node | undefined)[] {
  if (ts.isReturnStatement(statement) || ts.isThrowStatement(statement)) return [];
  if (ts.isBlock(statement) || ts.isCaseOrDefaultClause(statement)) {
    return [
      statement.statements.filter((each) => !ts.isFunctionDeclaration(each) && !ts.isEmptyStatement(each)).at(-1),
    ];
  }
  if (ts.isIfStatement(statement)) return [statement.thenStatement, statement.elseStatement];
  if (ts.isTryStatement(statement)) {
    return statement.catchClause ? [statement.tryBlock, statement.catchClause.block] : [statement.tryBlock];
  }
  if (ts.isSwitchStatement(statement)) {
    const { clauses } = statement.caseBlock;
    const breaks = clauses.some(({ statements }) => breaksOut(statements));
    return breaks || !coversEveryCase(checker, statement) ? [undefined] : [clauses.at(-1)];
  }
  return ts.isExpressionStatement(statement) && neverReturns(checker, statement.expression) ? [] : [undefined];
}

/** A `break` straight after `return` or `throw` is dead code. */
function breaksOut(statements: readonly ts.Statement[]): boolean {
  if (statements.some((each) => ts.isReturnStatement(each) || ts.isThrowStatement(each))) return false;
  const keepsTarget = (node: ts.Node): boolean =>
    isNotFunction(node) && !ts.isSwitchStatement(node) && !ts.isIterationStatement(node, false);
  return statements.some(
    (each) => ts.isBreakStatement(each) || (keepsTarget(each) && findAll(each, ts.isBreakStatement, keepsTarget)[0]),
  );
}

/** Only a union of literals shows that a case is missing. With a wider type the author knows the values best. */
function coversEveryCase(checker: ts.TypeChecker, { expression, caseBlock }: ts.SwitchStatement): boolean {
  if (caseBlock.clauses.some(ts.isDefaultClause)) return true;
  const values = tsutils.unionConstituents(checker.getTypeAtLocation(expression));
  return values.length <= caseBlock.clauses.length || !values.every((value) => value.isLiteral());
}

function neverReturns(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  if (!ts.isCallExpression(expression)) return false;
  if (expression.arguments[0]?.kind === ts.SyntaxKind.FalseKeyword && asserts(checker, expression)) return true;
  const callee = functionOf(checker, expression.expression);
  if (callee && alwaysThrows(callee)) return true;
  return tsutils.isIntrinsicNeverType(checker.getTypeAtLocation(expression));
}

function asserts(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const signature = isAssertion(call) ? undefined : checker.getResolvedSignature(call);
  return !signature || checker.getTypePredicateOfSignature(signature)?.kind === ts.TypePredicateKind.AssertsIdentifier;
}
