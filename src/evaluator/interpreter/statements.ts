import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody } from "../../utils/syntax.js";
import { spend } from "../runtime/machine.js";
import { Thrown } from "../runtime/signals.js";
import { force, type Slot } from "../runtime/values.js";
import { forceAgainst } from "./comparisons.js";
import { compileClass, compileExpression, compileFunction, compileValue, unsupported } from "./compilers.js";
import { compileLoop } from "./loops.js";
import type { Jump, Scope, Statement } from "./scope.js";
import { compileBinding, compileDeclarations, compileStore } from "./targets.js";

export function compileStatement(project: Project, node: ts.Statement): Statement {
  if (ts.isExpressionStatement(node)) {
    const expression = compileExpression(project, node.expression);
    return (scope) => void expression(scope);
  }
  if (ts.isReturnStatement(node)) {
    const result = node.expression && compileExpression(project, node.expression);
    return (scope) => ({ kind: "return", slot: result?.(scope) });
  }
  if (ts.isThrowStatement(node)) {
    const error = compileValue(project, node.expression);
    return (scope) => {
      throw new Thrown(error(scope));
    };
  }
  if (ts.isBreakOrContinueStatement(node)) {
    const jump: Jump = { kind: ts.isBreakStatement(node) ? "break" : "continue", label: node.label?.text };
    return () => jump;
  }
  if (ts.isVariableStatement(node)) return compileDeclarations(project, node.declarationList);
  if (ts.isIfStatement(node)) return compileIf(project, node);
  if (ts.isBlock(node)) return compileBlock(project, node);
  if (ts.isIterationStatement(node, false)) return compileLoop(project, node);
  if (ts.isSwitchStatement(node)) return compileSwitch(project, node);
  if (ts.isTryStatement(node)) return compileTry(project, node);
  if (ts.isLabeledStatement(node)) return endedByBreak(compileStatement(project, node.statement), node.label.text);
  if (ts.isClassDeclaration(node)) return compileBinding(project, node.name, compileClass(project, node));
  if (ts.isFunctionDeclaration(node) && isFunctionWithBody(node)) {
    return compileBinding(project, node.name, compileFunction(project, node));
  }
  return doesNothing(node) ? () => undefined : unsupported(node);
}

function doesNothing(node: ts.Statement): boolean {
  const declaresType =
    ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isFunctionDeclaration(node);
  return declaresType || ts.isEmptyStatement(node) || ts.isDebuggerStatement(node);
}

/** Statements in a scope that is already open, with function declarations first. */
export function compileSequence(project: Project, nodes: readonly ts.Statement[]): Statement {
  const ordered = [
    ...nodes.filter(ts.isFunctionDeclaration),
    ...nodes.filter((node) => !ts.isFunctionDeclaration(node)),
  ];
  // Most branches of a long function are never reached, so a statement is compiled when it first runs.
  const compiled: (Statement | undefined)[] = [];
  return (scope) => {
    for (let index = 0; index < ordered.length; index++) {
      spend();
      const jump = (compiled[index] ??= compileStatement(project, ordered[index] as ts.Statement))(scope);
      if (jump) return jump;
    }
    return undefined;
  };
}

export function compileBlock(project: Project, node: ts.Block): Statement {
  const body = compileSequence(project, node.statements);
  const declares = node.statements.some(
    (each) => ts.isVariableStatement(each) || ts.isFunctionDeclaration(each) || ts.isClassDeclaration(each),
  );
  return declares ? (scope) => body(scope.enter(node)) : body;
}

function compileIf(project: Project, node: ts.IfStatement): Statement {
  const condition = compileValue(project, node.expression, "condition");
  const whenTrue = compileStatement(project, node.thenStatement);
  const whenFalse = node.elseStatement && compileSequence(project, [node.elseStatement]);
  return (scope) => (condition(scope) ? whenTrue(scope) : whenFalse?.(scope));
}

function endedByBreak(statement: Statement, label: string | undefined): Statement {
  return (scope) => {
    const jump = statement(scope);
    return jump?.kind === "break" && jump.label === label ? undefined : jump;
  };
}

function compileSwitch(project: Project, { expression, caseBlock }: ts.SwitchStatement): Statement {
  const subject = compileExpression(project, expression);
  const tests = caseBlock.clauses.map((each) => ts.isCaseClause(each) && compileValue(project, each.expression));
  const bodies = caseBlock.clauses.map(({ statements }) => compileSequence(project, statements));
  const clauseFor = (slot: Slot, scope: Scope): number => {
    for (let index = 0; index < tests.length; index++) {
      spend();
      const test = tests[index];
      if (!test) continue;
      const constant = test(scope);
      if (forceAgainst(slot, constant) === constant) return index;
    }
    return tests.indexOf(false);
  };
  return endedByBreak((outer) => {
    const slot = subject(outer);
    const scope = outer.enter(caseBlock);
    force(slot);
    let jump: Jump | undefined;
    for (let index = clauseFor(slot, scope); !jump && bodies[index]; index++) jump = bodies[index]?.(scope);
    return jump;
  }, undefined);
}

function compileTry(project: Project, { tryBlock, catchClause, finallyBlock }: ts.TryStatement): Statement {
  const body = compileBlock(project, tryBlock);
  const guarded = catchClause ? withCatch(project, body, catchClause) : body;
  if (!finallyBlock) return guarded;
  const cleanUp = compileBlock(project, finallyBlock);
  return (scope) => {
    let jump: Jump | undefined;
    try {
      jump = guarded(scope);
    } catch (signal) {
      const override = signal instanceof Thrown ? cleanUp(scope) : undefined;
      if (override) return override;
      throw signal;
    }
    return cleanUp(scope) ?? jump;
  };
}

function withCatch(project: Project, body: Statement, clause: ts.CatchClause): Statement {
  const bind = clause.variableDeclaration && compileStore(project, clause.variableDeclaration.name);
  const handler = compileBlock(project, clause.block);
  return (outer) => {
    try {
      return body(outer);
    } catch (signal) {
      if (!(signal instanceof Thrown)) throw signal;
      const scope = outer.enter(clause);
      bind?.(scope, signal.value);
      return handler(scope);
    }
  };
}
