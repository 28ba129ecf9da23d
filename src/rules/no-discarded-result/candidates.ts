import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { effectsOf } from "../../analysis/effects.js";
import { stepsOf } from "../../analysis/effects/steps.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import { declarationOf, isReassigned } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { isMutatingMethodName, mayBePureBuiltIn } from "../../libraries/built-in-effects.js";
import { mayReturnNewValue } from "../../libraries/library-methods.js";
import { cached, getOrCreate } from "../../utils/caches.js";
import { asMethodCall, chainOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import {
  isAccess,
  isFunctionWithBody,
  isInside,
  isThis,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";

/** Spares the checker the receivers of most calls, since no function that goes by their name is pure. */
export function mayBePure(project: Project, call: ts.CallExpression): boolean {
  const callee = unwrap(call.expression);
  if (!ts.isPropertyAccessExpression(callee)) return ts.isIdentifier(callee) && !parameterNamed(callee);
  const {
    expression: receiver,
    name: { text: name },
  } = callee;
  const holder = ts.isIdentifier(receiver) ? receiver.text : "this";
  if (mayBePureBuiltIn(holder, name) || mayChangeCopy(call) || isModule(project, receiver)) return true;
  const isPureName = (): boolean =>
    mayReturnNewValue(project, name) ||
    meaningOfName(name, project.settings)?.canonical === true ||
    functionsNamed(project, name).some(({ value }) =>
      isFunctionWithBody(value) ? isPureFunction(project, value) : ts.isIdentifier(value),
    );
  return getOrCreate(pureNamesOf(project), name, isPureName);
}

const pureNamesOf = cached((_: Project) => new Map<string, boolean>());

/** `[...items].sort()` and `new Date(day).setHours(0)` change an object that only their result may hold. */
export function mayChangeCopy(call: ts.CallExpression): boolean {
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  const source = receiver && unwrap(receiver);
  const mayBeCopy = source && (ts.isCallOrNewExpression(source) || ts.isArrayLiteralExpression(source));
  return mayBeCopy === true && isMutatingMethodName(method);
}

/** Finding the member of an imported namespace needs no inference. */
export function isModule({ checker }: Project, receiver: ts.Expression): boolean {
  const symbol = ts.isIdentifier(receiver) && !declarationOf(receiver) ? symbolAt(checker, receiver) : undefined;
  return symbol !== undefined && tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.ValueModule);
}

function isPureFunction(project: Project, fn: FunctionWithBody): boolean {
  // Most mutators give themselves away by syntax, with `this.x = …` or `out[0] = …`.
  const isInput = (target: ts.Expression): boolean => {
    const root = chainOf(target).find((link) => !isAccess(link)) ?? target;
    const parameter = ts.isIdentifier(root) && parameterNamed(root);
    return isThis(root) || (parameter ? !isReassigned(parameter) : false);
  };
  return computesResult(fn) && !stepsOf(fn)?.writes.some(isInput) && effectsOf(project, fn)?.mutates.length === 0;
}

function parameterNamed(name: ts.Identifier): ts.ParameterDeclaration | undefined {
  const declaration = declarationOf(name);
  return declaration && ts.isParameter(declaration) ? declaration : undefined;
}

/** A hook's default, an identity function or a plain getter computes nothing, and is called for some other reason. */
export const computesResult = cached((fn: FunctionWithBody): boolean => {
  const results = returnedExpressions(fn).map(unwrap);
  const isGiven = (value: ts.Expression): boolean =>
    isThis(value) || isAccess(value) || (ts.isIdentifier(value) && !isInside(declarationOf(value) ?? fn, fn.body));
  const isChoice =
    new Set(results.map(({ kind }) => kind)).size > 1 || results.filter(ts.isLiteralExpression).length > 1;
  return isChoice || results.some((value) => !isGiven(value) && !isConstant(value));
});

export function isConstant(value: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(value)) return ts.isNumericLiteral(value.operand);
  if (ts.isArrayLiteralExpression(value)) return value.elements.length === 0;
  if (ts.isObjectLiteralExpression(value)) return value.properties.length === 0;
  return ts.isLiteralExpression(value) || tsutils.isBooleanLiteral(value) || tsutils.isNullLiteral(value);
}
