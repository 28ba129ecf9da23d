import ts from "typescript";
import { isEqualityTest, isOrderingTest } from "../utils/expressions.js";
import { cachedFact, type Project } from "../utils/project.js";
import { symbolAt } from "../utils/symbols.js";
import { isAccess, isAssignment, isFunctionWithBody, withWrappers, type FunctionWithBody } from "../utils/syntax.js";
import { asCollectionCall, callersOf, parametersGiven } from "./callers.js";
import { mentionsOf, mentionsOfMember, type Mentions } from "./mentions.js";
import { isField, isVariable } from "./origins/holders.js";
import { isAssertion } from "./tests.js";
import { isWritten } from "./variables.js";

const { SyntaxKind: Kind } = ts;
const MOST_STEPS = 300;

/** One thing that becomes of a value. */
export interface Use {
  /**
   * - `dropped`: nothing receives it. `ignored`: `void` says that this is meant.
   * - `tested`: it decides a branch, or is negated. `compared`: it is an operand of `===`, `<` or `switch`.
   * - `computed`: it is an operand of another operator, or a part of a template.
   * - `searched`: it is a collection in which `node` looks something up. `sought`: `node` looks it up.
   * - `called`: `node` calls it or one of its methods. `read`: `node` reads or writes a member, or takes it apart.
   * - `iterated`: a loop or a spread goes through it.
   * - `asserted`: it is an argument of an assertion. `passed`: it is one of another call that has no body to read.
   * - `stored`: it is put into a literal, a collection or another object.
   * - `escapes`: code that is not in view gets it, or a bound was reached.
   */
  readonly kind:
    | "dropped"
    | "ignored"
    | "tested"
    | "compared"
    | "computed"
    | "searched"
    | "sought"
    | "called"
    | "read"
    | "iterated"
    | "asserted"
    | "passed"
    | "stored"
    | "escapes";
  /** What uses the value: the call, operator, access or statement. */
  readonly node: ts.Node;
  /** The expression that holds the value there. */
  readonly value: ts.Node;
}

/** A use, or a further expression that holds the value. */
type Next = Use | ts.Node;

/** Where a value goes, through variables, fields, parameters and results, in any file. An unused variable gives no use. */
export const usesOf = cachedFact((project, expression: ts.Node): readonly Use[] => {
  const uses: Use[] = [];
  const holders = new Set([expression]);
  for (const holder of holders) {
    if (holders.size > MOST_STEPS) return [...uses, escapes(expression)];
    for (const next of nextAfter(project, withWrappers(holder))) {
      if (isUse(next)) uses.push(next);
      else holders.add(next);
    }
  }
  return uses;
});

function isUse(next: Next): next is Use {
  return typeof next.kind === "string";
}

function escapes(value: ts.Node): Use {
  return { kind: "escapes", node: value, value };
}

function nextAfter(project: Project, value: ts.Node): Next[] {
  const { parent } = value;
  const use = (kind: Use["kind"]): Use[] => [{ kind, node: parent, value }];
  if (ts.isBinaryExpression(parent)) return afterOperand(project, parent, value);
  if (isAccess(parent)) return parent.expression === value ? afterReceiver(project, parent, value) : use("computed");
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return parent.expression === value ? use("called") : afterArgument(project, parent, value as ts.Expression);
  if (isVariable(parent)) return afterBinding(project, parent, value);
  if (ts.isPropertyDeclaration(parent)) return readsOf(mentionsOfMember(project, parent), value);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const fn = ts.findAncestor(parent, isFunctionWithBody);
    return fn ? afterReturn(project, fn, value) : use("escapes");
  }
  if (ts.isConditionalExpression(parent)) return parent.condition === value ? use("tested") : [parent];
  if (ts.isPrefixUnaryExpression(parent)) return use(parent.operator === Kind.ExclamationToken ? "tested" : "computed");
  if (ts.isForStatement(parent)) return use(parent.condition === value ? "tested" : "dropped");
  return ts.isAwaitExpression(parent) ? [parent] : use(USE_BY_PARENT.get(parent.kind) ?? "escapes");
}

const USE_BY_PARENT = new Map<ts.SyntaxKind, Use["kind"]>([
  [Kind.ExpressionStatement, "dropped"],
  [Kind.VoidExpression, "ignored"],
  [Kind.IfStatement, "tested"],
  [Kind.WhileStatement, "tested"],
  [Kind.DoStatement, "tested"],
  [Kind.SwitchStatement, "compared"],
  [Kind.CaseClause, "compared"],
  [Kind.TemplateSpan, "computed"],
  [Kind.TypeOfExpression, "computed"],
  [Kind.ForOfStatement, "iterated"],
  [Kind.ForInStatement, "iterated"],
  [Kind.SpreadElement, "iterated"],
  [Kind.SpreadAssignment, "iterated"],
  [Kind.ArrayLiteralExpression, "stored"],
  [Kind.PropertyAssignment, "stored"],
  [Kind.ShorthandPropertyAssignment, "stored"],
]);

function afterOperand(project: Project, node: ts.BinaryExpression, value: ts.Node): Next[] {
  const use = (kind: Use["kind"]): Use => ({ kind, node, value });
  const isLeft = node.left === value;
  switch (node.operatorToken.kind) {
    case Kind.CommaToken:
      return [isLeft ? use("dropped") : node];
    case Kind.AmpersandAmpersandToken:
    case Kind.BarBarToken:
    case Kind.QuestionQuestionToken:
      return isLeft ? [use("tested"), node] : [node];
    case Kind.EqualsToken:
    case Kind.BarBarEqualsToken:
    case Kind.QuestionQuestionEqualsToken:
      return isLeft ? [] : afterAssignment(project, node, value);
  }
  return [use(isEqualityTest(node) || isOrderingTest(node) ? "compared" : "computed")];
}

function afterAssignment(project: Project, assignment: ts.BinaryExpression, value: ts.Node): Next[] {
  const { left } = assignment;
  const target = ts.isElementAccessExpression(left) ? undefined : symbolAt(project.checker, left)?.valueDeclaration;
  const own = ts.isExpressionStatement(assignment.parent) && isAssignment(assignment) ? [] : [assignment];
  if (target && isAccess(left) && isField(target))
    return [...readsOf(mentionsOfMember(project, target), value), ...own];
  if (target && isVariable(target)) return [...readsOf(mentionsOf(project, target), value), ...own];
  return [{ kind: "stored", node: assignment, value }, ...own];
}

function afterBinding(project: Project, variable: ts.NamedDeclaration, value: ts.Node): Next[] {
  if (variable.name && !ts.isIdentifier(variable.name)) return [{ kind: "read", node: variable.name, value }];
  const asField = isField(variable) ? readsOf(mentionsOfMember(project, variable), value) : [];
  return [...readsOf(mentionsOf(project, variable), value), ...asField];
}

function readsOf({ nodes, isComplete }: Mentions, value: ts.Node): Next[] {
  const reads = nodes.filter((node) => !ts.isTypeNode(node.parent) && !(isWritten(node) && isAssignment(node.parent)));
  return isComplete ? reads : [...reads, escapes(value)];
}

function afterReceiver(project: Project, access: ts.Expression, value: ts.Node): Next[] {
  const call = withWrappers(access).parent;
  if (!ts.isCallExpression(call) || call.expression !== withWrappers(access))
    return [{ kind: "read", node: access, value }];
  const method = asCollectionCall(project, call);
  const use: Use = { kind: method?.searches ? "searched" : "called", node: call, value };
  return method?.givesReceiver && !ts.isExpressionStatement(call.parent) ? [use, call] : [use];
}

function afterArgument(project: Project, call: ts.CallExpression | ts.NewExpression, value: ts.Expression): Next[] {
  const use = (kind: Use["kind"]): Use[] => [{ kind, node: call, value }];
  if (isAssertion(call)) return use("asserted");
  const method = asCollectionCall(project, call);
  if (method?.stores) return use("stored");
  if (method?.searches && call.arguments?.[0] === value) return use("sought");
  const parameters = parametersGiven(project, call, value);
  return parameters?.flatMap((parameter) => afterBinding(project, parameter, value)) ?? use("passed");
}

function afterReturn(project: Project, fn: FunctionWithBody, value: ts.Node): Next[] {
  if (ts.isGetAccessor(fn)) return readsOf(mentionsOfMember(project, fn), value);
  const { calls, handOvers, isComplete } = callersOf(project, fn);
  const handed = handOvers.map((call): Use => {
    const result = asCollectionCall(project, call)?.callbackResult;
    return result ? { kind: USE_BY_CALLBACK_RESULT[result], node: call, value } : escapes(value);
  });
  return [...calls, ...handed, ...(isComplete ? [] : [escapes(value)])];
}

const USE_BY_CALLBACK_RESULT = {
  dropped: "dropped",
  tested: "tested",
  filters: "tested",
  collected: "stored",
  flattened: "iterated",
} as const;
