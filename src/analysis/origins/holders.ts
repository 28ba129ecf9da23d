import ts from "typescript";
import { PROMISE_METHODS } from "../../libraries/built-in-effects.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { STATE_HOOKS } from "../../libraries/identity-places.js";
import { asMethodCall } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf, initializerOf, isAmbient } from "../../utils/symbols.js";
import {
  accessedName,
  calleeName,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  parametersOf,
  returnedExpressions,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { argumentsOf, asCollectionCall, callersOf, parametersGiven, type Call } from "../callers.js";
import { isLibraryFunction } from "../library-calls.js";
import { accessesOfMember, mentionsOf, writesOfMember } from "../mentions.js";
import { keyOfElement } from "../places.js";
import { scopeOf } from "../references.js";
import { declarationOf, isReassigned, isUnderConst, isWritten } from "../variables.js";
import { end, goTo, ITEM, readFrom, reads, type Trace } from "./trace.js";

// One step back from something that holds a value: a variable, a parameter or a field.

const MOST_CALLERS = 50;
const { EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken, AmpersandAmpersandEqualsToken } = ts.SyntaxKind;
const PLAIN_ASSIGNMENTS = new Set([
  EqualsToken,
  QuestionQuestionEqualsToken,
  BarBarEqualsToken,
  AmpersandAmpersandEqualsToken,
]);

export type Variable = ts.VariableDeclaration | ts.BindingElement | ts.ParameterDeclaration;

export function isVariable(node: ts.Node): node is Variable {
  return ts.isVariableDeclaration(node) || ts.isBindingElement(node) || ts.isParameter(node);
}

export function sourcesOfVariable(project: Project, trace: Trace, variable: Variable): Trace[] {
  if (isAmbient(variable)) return [end(trace)];
  const isFixed = !ts.isIdentifier(variable.name) || (isUnderConst(variable) && trace.path.length === 0);
  const changes = isFixed ? [] : changesAt(project, trace, mentionsOf(project, variable).nodes);
  return [...firstValuesOf(project, trace, variable), ...changes];
}

/** After `ids = ids.map(String)` as a statement on the way to a mention, what the variable held before is gone. */
export function sourcesSinceOverwrite(
  project: Project,
  trace: Trace,
  name: ts.Identifier,
  variable: ts.Declaration,
): Trace[] | undefined {
  if (!isVariable(variable) || !isReassigned(variable)) return undefined;
  const { nodes } = mentionsOf(project, variable);
  const scope = scopeOf(name);
  const overwrite = nodes.findLast(({ parent }, index) => {
    const statement = parent.parent;
    if (!isAssignment(parent) || parent.left !== nodes[index] || !ts.isExpressionStatement(statement)) return false;
    const block = statement.parent;
    return (
      statement.end <= name.pos &&
      name.end <= block.end &&
      (ts.isBlock(block) || ts.isSourceFile(block)) &&
      scopeOf(statement) === scope
    );
  });
  if (!overwrite) return undefined;
  // The new value may be the old collection, so what was put into that stays.
  const later = nodes.filter((node) => node.pos >= overwrite.pos || scopeOf(node) !== scope || !isWritten(node));
  return changesAt(project, goTo(trace, variable, { kind: "variable", node: variable }), later);
}

/** In `const [day, setDay] = useState(first)`, `day` holds `first` and what `setDay` is given, as a field would. */
function valuesOfState(project: Project, from: Trace, element: ts.BindingElement): Trace[] | undefined {
  const { elements, parent: holder } = element.parent;
  const call = elements[0] === element && ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
  if (!call || !ts.isCallExpression(call) || !STATE_HOOKS.names.includes(calleeName(call) ?? "")) return undefined;
  if (!isLibraryFunction(project, call.expression, STATE_HOOKS)) return undefined;
  const trace = { ...goTo(from, element, { kind: "field", node: element }), calls: [] };
  const givenTo = ({ arguments: [value] }: ts.CallExpression): Trace[] => {
    if (!value) return [];
    return (isFunctionWithBody(value) ? returnedExpressions(value) : [value]).map((each) => goTo(trace, each));
  };
  const setter = elements[1];
  const updates = (setter && ts.isBindingElement(setter) ? mentionsOf(project, setter).nodes : []).flatMap((node) =>
    ts.isCallExpression(node.parent) && node.parent.expression === node ? givenTo(node.parent) : [end(trace)],
  );
  return [...givenTo(call), ...updates];
}

function firstValuesOf(project: Project, trace: Trace, variable: Variable): Trace[] {
  const { initializer } = variable;
  if (ts.isVariableDeclaration(variable)) {
    if (initializer) return [goTo(trace, initializer)];
    const statement = variable.parent.parent;
    if (ts.isForOfStatement(statement)) return [readFrom(trace, statement.expression, ITEM)];
    return ts.isForInStatement(statement) || ts.isCatchClause(variable.parent) ? [end(trace)] : [];
  }
  const fallback = initializer ? [goTo(trace, initializer, { kind: "default", node: variable })] : [];
  if (ts.isParameter(variable)) return [...valuesPassedTo(project, trace, variable), ...fallback];
  const state = valuesOfState(project, trace, variable);
  if (state) return [...state, ...fallback];
  const member = keyOfElement(variable);
  return [member === undefined ? end(trace) : readFrom(trace, variable.parent.parent, { member }), ...fallback];
}

function valuesPassedTo(project: Project, trace: Trace, parameter: ts.ParameterDeclaration): Trace[] {
  const fn = parameter.parent;
  if (!isFunctionWithBody(fn) || parameter.dotDotDotToken) return [end(trace)];
  const position = parametersOf(fn).indexOf(parameter);
  const passedBy = (call: Call, from: Trace): Trace[] => {
    const given = argumentsOf(call).slice(0, position + 1);
    if (given.some(ts.isSpreadElement)) return [end(trace)];
    return given.slice(position).map((argument) => goTo(from, argument, { kind: "argument", node: call }));
  };
  const entered = trace.calls.findLastIndex((each) => each.fn === fn);
  const outside = { ...trace, calls: trace.calls.slice(0, Math.max(entered, 0)) };
  const caller = trace.calls[entered]?.call;
  if (entered >= 0) return caller ? passedBy(caller, outside) : [end(trace)];

  const { calls, handOvers, isComplete } = callersOf(project, fn);
  return [
    ...(isComplete && calls.length <= MOST_CALLERS && calls.length + handOvers.length > 0 ? [] : [end(trace)]),
    ...calls.slice(0, MOST_CALLERS).flatMap((call) => passedBy(call, outside)),
    ...handOvers.slice(0, MOST_CALLERS).map((call) => {
      const promise = position === 0 && awaitedBy(call);
      if (promise && functionOf(project.checker, promise.callback) === fn) return goTo(trace, promise.receiver);
      const method = asCollectionCall(project, call);
      return method?.itemParameters?.includes(position) ? readFrom(trace, method.receiver, ITEM) : end(trace);
    }),
  ];
}

/** `promise.then(callback)`, which origins take for `callback(await promise)`. */
export function awaitedBy(call: ts.CallExpression): { receiver: ts.Expression; callback: ts.Expression } | undefined {
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  const [callback, onFailure] = call.arguments;
  return receiver && callback && !onFailure && PROMISE_METHODS.get(method) === "takes value"
    ? { receiver, callback }
    : undefined;
}

/** The functions that a parameter holds, if every caller names or writes one in place. */
export function functionsPassedAs(
  project: Project,
  trace: Trace,
  callee: ts.Expression,
): FunctionWithBody[] | undefined {
  const parameter = ts.isIdentifier(callee) ? declarationOf(callee) : undefined;
  if (!parameter || !ts.isParameter(parameter) || isReassigned(parameter) || parameter.initializer) return undefined;
  const functions = valuesPassedTo(project, { ...trace, path: [] }, parameter).map(({ node, path, isEnd }) =>
    isEnd || path.length > 0 ? undefined : functionOf(project.checker, node as ts.Expression),
  );
  return functions.length > 0 && functions.every((each) => each !== undefined) ? functions : undefined;
}

/** A field of a class, which JavaScript declares by assigning it. */
export function isField(node: ts.Node): node is ts.Declaration {
  if (ts.isPropertyDeclaration(node) || ts.isParameterPropertyDeclaration(node, node.parent)) return true;
  return isAssignment(node) && isAccess(node.left) && node.left.expression.kind === ts.SyntaxKind.ThisKeyword;
}

/** A field holds whatever is written to it on any instance. */
export function sourcesOfField(project: Project, from: Trace, field: ts.Declaration): Trace[] {
  const trace = { ...goTo(from, from.node, { kind: "field", node: field }), calls: [] };
  const { nodes, isComplete } = (trace.path.length > 0 ? fillsOfMember : writesOfMember)(project, field);
  const initial = ts.isParameter(field) ? field : ts.isPropertyDeclaration(field) && initializerOf(field);
  const sources = [...(initial ? [goTo(trace, initial)] : []), ...changesAt(project, trace, nodes)];
  const isClosed = isComplete || (trace.path.length === 0 && hasModifier(field, ts.ModifierFlags.Readonly));
  const isDecorated = ts.canHaveDecorators(field) && ts.getDecorators(field) !== undefined;
  return isClosed && !isDecorated && sources.length > 0 ? sources : [...sources, end(trace)];
}

const fillsOfMember = cachedFact((project, field: ts.Declaration) => accessesOfMember(project, field, mayBeFilled));

function mayBeFilled(holder: ts.Expression): boolean {
  const { parent } = withWrappers(holder);
  if (isWritten(holder) || ts.isCallExpression(parent)) return true;
  return isAccess(parent) && (isWritten(parent) || COLLECTION_METHODS.get(accessedName(parent))?.stores !== undefined);
}

/** What is assigned to a holder at its mentions, or is put into the part of it that is being read. */
function changesAt(project: Project, trace: Trace, mentions: readonly ts.Expression[]): Trace[] {
  return mentions.flatMap((mention) => [
    ...assignedAt(trace, mention, trace.path),
    ...(trace.path.length > 0 ? insertedAt(project, trace, mention) : []),
  ]);
}

function assignedAt(trace: Trace, target: ts.Expression, path: Trace["path"]): Trace[] {
  if (!isWritten(target)) return [];
  const { parent } = withWrappers(target);
  const isPlain = ts.isBinaryExpression(parent) && PLAIN_ASSIGNMENTS.has(parent.operatorToken.kind);
  return [isPlain ? goTo(trace, parent.right, undefined, path) : end(goTo(trace, target, undefined, path))];
}

function insertedAt(project: Project, trace: Trace, mention: ts.Expression, isHandedOn = false): Trace[] {
  const [key, ...rest] = trace.path;
  const node = withWrappers(mention) as ts.Expression;
  const { parent } = node;
  if (ts.isCallExpression(parent) && !isHandedOn) {
    const mentions = parametersGiven(project, parent, node)?.flatMap((each) => mentionsOf(project, each).nodes);
    return mentions?.flatMap((each) => insertedAt(project, trace, each, true)) ?? [];
  }
  if (!key || !isAccess(parent) || parent.expression !== node) return [];
  const isComputed = ts.isElementAccessExpression(parent) && !ts.isStringLiteralLike(parent.argumentExpression);
  // What is written under a computed key is no evidence of what one named member holds.
  if (isComputed && "member" in key && !reads(key, "item")) return isWritten(parent) ? [end(trace)] : [];
  if (isComputed || ("member" in key && key.member === accessedName(parent))) return assignedAt(trace, parent, rest);

  const { stores, call } = asCollectionCall(project, parent.parent) ?? {};
  if (!stores || call?.expression !== parent) return [];
  return call.arguments.flatMap((argument, position) => {
    const content = stores[Math.min(position, stores.length - 1)];
    if (!content || !reads(key, content)) return [];
    return ts.isSpreadElement(argument) ? goTo(trace, argument.expression) : goTo(trace, argument, undefined, rest);
  });
}

/** Goes into a function, to what it returns to one call. */
export function enter(trace: Trace, call: Call, fn: FunctionWithBody, result: ts.Expression): Trace {
  return { ...goTo(trace, result, { kind: "result", node: call }), calls: [...trace.calls, { call, fn }] };
}
