import ts from "typescript";
import { operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { withoutParentheses, type FunctionWithBody } from "../../utils/syntax.js";
import { machine, type Surroundings } from "../runtime/machine.js";
import { BINARY_OPERATORS } from "../runtime/operators.js";
import { giveUp } from "../runtime/signals.js";
import { force, type Fn, type Obj, type Slot, type Use, type Value } from "../runtime/values.js";
import type { Code, Definition, Scope, Statement } from "./scope.js";

/** Syntax nests, so the file for one kind of node gets back to the others through this table. `index.ts` fills it. */
export interface Compilers {
  readonly expression: (project: Project, node: ts.Expression) => Code;
  readonly statement: (project: Project, node: ts.Statement) => Statement;
  readonly function: (project: Project, node: FunctionWithBody) => (scope: Scope, home?: Obj) => Fn;
  readonly method: (project: Project, node: ts.MethodDeclaration | ts.AccessorDeclaration) => Definition;
  readonly class: (project: Project, node: ts.ClassLikeDeclaration) => Code<Fn>;
  readonly outerReader: (symbol: ts.Symbol | undefined, use: ts.Node) => () => Slot;
}

/** Code is compiled when a running machine first reaches it. */
function compilers(): Compilers {
  return (machine.surroundings as Surroundings & { readonly compilers: Compilers }).compilers;
}

export const compileExpression: Compilers["expression"] = (project, node) => compilers().expression(project, node);
export const compileStatement: Compilers["statement"] = (project, node) => compilers().statement(project, node);
export const compileFunction: Compilers["function"] = (project, node) => compilers().function(project, node);
export const compileMethod: Compilers["method"] = (project, node) => compilers().method(project, node);
export const compileClass: Compilers["class"] = (project, node) => compilers().class(project, node);
export const outerReader: Compilers["outerReader"] = (symbol, use) => compilers().outerReader(symbol, use);

/** A variable that no running function holds: a global, an import, a module's constant, or a captured variable. */
export function readOuter(symbol: ts.Symbol | undefined, use: ts.Node): Slot {
  return outerReader(symbol, use)();
}

/** Compiles an expression whose value is needed at once. */
export function compileValue(project: Project, node: ts.Expression, use?: Use): Code<Value> {
  const code = compileExpression(project, node);
  return givesValue(node) ? (code as Code<Value>) : (scope) => force(code(scope), use);
}

/** Literals, and the operators that calculate. Others pass an operand on, and it may be undecided. */
function givesValue(expression: ts.Expression): boolean {
  const node = withoutParentheses(expression);
  if (!ts.isBinaryExpression(node))
    return ts.isLiteralExpression(node) || ts.isPrefixUnaryExpression(node) || ts.isTypeOfExpression(node);
  return operatorOf(node) in BINARY_OPERATORS;
}

/** Syntax that the evaluator lacks ends only the paths that reach it. */
export function unsupported(node: ts.Node): () => never {
  return () => giveUp(`the syntax ${ts.SyntaxKind[node.kind]}`);
}
