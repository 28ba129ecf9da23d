import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cached, getOrCreate } from "../../utils/caches.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { asMethodCall, callsWithin, chainOf, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import {
  calleeName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isNotFunction,
  isThis,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { declarationOf, valuesOfName } from "../../analysis/variables.js";
import { targetsOf } from "../../analysis/call-targets.js";
import { functionsNamed } from "../../analysis/namesakes.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { mayReturnNewValue } from "../../libraries/library-methods.js";
import { mayBePureBuiltIn } from "../../libraries/built-in-effects.js";
import { isIterator, pureSummaryOf, summaryOfRoutine } from "./effects.js";
import { stepsOf } from "./steps.js";
import { lendsTransient } from "./transients.js";

/** A call that is good only for its result. */
export interface PureOperation {
  readonly isComparison: boolean;
  /** The receiver or first argument, where the result is a value of its type that can take its place. */
  readonly subject: ts.Expression | undefined;
}

/** A cache, a reactive store or a lazy value can hide behind these, and be read for the sake of the reading. */
const TOUCHES = /^(get|has|toString|valueOf|hashCode)$/;
const CHECKING_WORDS = /^(assert|check|validate|verify|ensure|require|expect|must|guard|parse|throw|fail|unwrap|get)/;

export function pureOperationOf(project: Project, call: ts.CallExpression): PureOperation | undefined {
  const name = calleeName(call);
  if (name === undefined || name === "forEach" || handsOverCommands(call, name) || !mayBePure(project, call, name))
    return undefined;
  const targets = targetsOf(project, call.expression);
  if (targets && (!targets.some(computesResult) || targets.some(writesToInput))) return undefined;
  if (!targets && TOUCHES.test(name)) return undefined;
  const summary = pureSummaryOf(project, call);
  if (!summary || !hasResult(project, call) || mayDrainIterator(project, call, name)) return undefined;

  const meaning = meaningOfName(name, project.settings);
  const isComparison = meaning?.canonical === true && meaning.kind !== "hash";
  const subject = changesCopy(call) ? undefined : subjectOf(project, call);
  if (!subject && !isComparison && call.arguments.some((argument) => mayHaveEffect(project, argument)))
    return undefined;
  if (!summary.checks) return { isComparison, subject };
  if (targets?.some(checksOwnResult)) return undefined;
  // In `items.map(validate)` the callback does the checking.
  if (call.arguments.some((argument) => project.checker.getTypeAtLocation(argument).getCallSignatures().length > 0))
    return undefined;
  // `price.plus(tax)` may reject another currency, but nobody calls it for that.
  const isOperator = subject !== undefined && isOperatorOn(project, call, subject);
  return (isComparison && call.arguments.length === 1) || (isOperator && !isNamedAsCheck(name))
    ? { isComparison, subject }
    : undefined;
}

/** A callback that returns nothing is there for its effects, unless they go to a draft that the call returns. */
function handsOverCommands(call: ts.CallExpression, name: string): boolean {
  const isCommand = (argument: ts.Expression): boolean =>
    isFunctionWithBody(argument) && returnedExpressions(argument).length === 0;
  return call.arguments.some(isCommand) && !lendsTransient(name);
}

/** `parseInt(reader.read(6))` is there to move the reader on. */
function mayHaveEffect(project: Project, argument: ts.Expression): boolean {
  const inner = ts.isFunctionLike(argument) ? [] : findAll(argument, ts.isCallExpression, isNotFunction);
  return [argument, ...inner].some((node) => ts.isCallExpression(node) && !pureSummaryOf(project, node));
}

/** Spares the checker the receivers of most calls: no function that goes by the name is pure. */
function mayBePure(project: Project, call: ts.CallExpression, name: string): boolean {
  const callee = unwrap(call.expression);
  if (!ts.isPropertyAccessExpression(callee)) return ts.isIdentifier(callee) && !isParameter(callee);
  const receiver = callee.expression;
  const holder = ts.isIdentifier(receiver) ? receiver.text : "this";
  if (holder === "console") return false;
  if (mayBePureBuiltIn(holder, name) || changesCopy(call) || isModule(project, receiver)) return true;
  const isPureName = (): boolean =>
    mayReturnNewValue(project, name) ||
    meaningOfName(name, project.settings)?.canonical === true ||
    functionsNamed(project, name).some(({ value }) =>
      isFunctionWithBody(value) ? isPureFunction(project, value) : ts.isIdentifier(value),
    );
  return getOrCreate(pureNamesOf(project), name, isPureName);
}

/** `[...items].sort()` and `new Date(day).setHours(0)` change a copy that only their result holds. */
function changesCopy(call: ts.CallExpression): boolean {
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  if (!receiver) return false;
  if (ts.isNewExpression(receiver))
    return calleeName(receiver) === "Date" && receiver.arguments?.length === 1 && method.startsWith("set");
  const isCopy = ts.isArrayLiteralExpression(receiver)
    ? receiver.elements.some(ts.isSpreadElement)
    : asMethodCall(receiver)?.method === "slice";
  return isCopy && /^(sort|reverse)$/.test(method);
}

const pureNamesOf = cached((_: Project) => new Map<string, boolean>());

function isParameter(name: ts.Identifier): boolean {
  const declaration = declarationOf(name);
  return declaration !== undefined && ts.isParameter(declaration);
}

/** Finding the member of an imported namespace needs no inference. */
function isModule({ checker }: Project, receiver: ts.Expression): boolean {
  const symbol = ts.isIdentifier(receiver) && !declarationOf(receiver) ? symbolAt(checker, receiver) : undefined;
  return symbol !== undefined && tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.ValueModule);
}

function isPureFunction(project: Project, fn: FunctionWithBody): boolean {
  return computesResult(fn) && !writesToInput(fn) && summaryOfRoutine(project, fn)?.mutates.length === 0;
}

/** Most mutators give themselves away by syntax, with `this.x = …`, `out[0] = …` or `this.items.push(item);`. */
const writesToInput = cached((fn: FunctionWithBody): boolean => {
  const isInput = (target: ts.Expression): boolean => {
    const root = chainOf(target).find((link) => !isAccess(link)) ?? target;
    return isThis(root) || (ts.isIdentifier(root) && isParameter(root) && valuesOfName(root).length === 0);
  };
  const isCommand = (call: ts.Expression): boolean => {
    const command = isDiscarded(call) ? asMethodCall(call) : undefined;
    if (!command || isThis(command.receiver) || !isInput(command.receiver)) return false;
    const fillsLocal = command.call.arguments.some(
      (argument) => ts.isFunctionLike(argument) || (ts.isIdentifier(argument) && isLocalVariable(fn, argument)),
    );
    return !fillsLocal && !isNamedAsCheck(command.method);
  };
  const steps = stepsOf(fn);
  return !steps || steps.writes.some(isInput) || steps.calls.some(isCommand);
});

/** A function that validates what it is about to return can be called as a dry run. */
function checksOwnResult(fn: FunctionWithBody): boolean {
  const results = returnedExpressions(fn)
    .filter((result) => ts.isIdentifier(result) && isLocalVariable(fn, result))
    .map(spellingOf);
  return callsWithin(fn).some(
    (call) =>
      isDiscarded(call) &&
      isNamedAsCheck(calleeName(call) ?? "") &&
      findAll(call, ts.isIdentifier).some(({ text }) => results.includes(text)),
  );
}

/** `Array.from(source)` uses up an iterator, which an untyped value may be. */
function mayDrainIterator(project: Project, call: ts.CallExpression, name: string): boolean {
  const isUntyped = (input: ts.Expression): boolean =>
    tsutils.isIntrinsicAnyType(project.checker.getTypeAtLocation(input));
  return call.arguments.some(
    (input) => isIterator(project, input) || (/^from(Entries)?$/.test(name) && isUntyped(input)),
  );
}

function isNamedAsCheck(name: string): boolean {
  return wordsOf(name).some((word) => CHECKING_WORDS.test(word));
}

/** A hook's default, an identity function or a plain getter computes nothing, and is called for some other reason. */
const computesResult = cached((fn: FunctionWithBody): boolean => {
  const results = returnedExpressions(fn).map(unwrap);
  const isGiven = (value: ts.Expression): boolean =>
    isThis(value) || isAccess(value) || (ts.isIdentifier(value) && !isLocalVariable(fn, value));
  const isConstant = (value: ts.Expression): boolean =>
    ts.isLiteralExpression(value) || /^(true|false|null|-1|\[\]|\{\})$/.test(spellingOf(value));
  const choices = new Set(results.map((value) => value.getText()));
  return choices.size > 1 || results.some((value) => !isGiven(value) && !isConstant(value));
});

function isLocalVariable(fn: FunctionWithBody, name: ts.Identifier): boolean {
  const declaration = declarationOf(name);
  return declaration !== undefined && declaration.pos >= fn.body.pos && declaration.end <= fn.end;
}

/** `map` with a callback that returns nothing stands for a loop. */
function hasResult({ checker }: Project, call: ts.CallExpression): boolean {
  const parts = declaredPartsOf(checker, checker.getTypeAtLocation(call));
  const isListOfNothing = (part: ts.Type): boolean => tsutils.isIntrinsicVoidType(part.getNumberIndexType() ?? part);
  return parts.some((part) => !tsutils.isIntrinsicNeverType(part) && !isListOfNothing(part));
}

function subjectOf(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const { checker } = project;
  const callee = unwrap(call.expression);
  const isFunction =
    !isAccess(callee) ||
    /^(Math|Object)$/.test(callee.expression.getText()) ||
    isModule(project, callee.expression) ||
    checker.getTypeAtLocation(callee.expression).getConstructSignatures().length > 0;
  const subject = isFunction ? call.arguments[0] : callee.expression;
  return subject && !ts.isLiteralExpression(subject) && isSameSort(project, subject, call) ? subject : undefined;
}

/** Whether two expressions are of one class or one primitive type, whatever their type arguments. */
export function isSameSort({ checker }: Project, a: ts.Expression, b: ts.Expression): boolean {
  const sortsOf = (expression: ts.Expression): unknown[] =>
    declaredPartsOf(checker, checker.getTypeAtLocation(expression))
      .filter((part) => !tsutils.isTypeFlagSet(part, ts.TypeFlags.Any | ts.TypeFlags.BooleanLike))
      .map((part) => (isObjectPart(part) && part.symbol) || checker.getBaseTypeOfLiteralType(part));
  const sorts = new Set(sortsOf(a));
  return sortsOf(b).some((sort) => sorts.has(sort));
}

/** A method from a value to its like, or a function that combines an object with something else. */
function isOperatorOn({ checker }: Project, call: ts.CallExpression, subject: ts.Expression): boolean {
  const isReceiver = subject !== call.arguments[0];
  return (
    (isReceiver || call.arguments.length > 1) &&
    declaredPartsOf(checker, checker.getTypeAtLocation(subject)).every(isObjectPart)
  );
}
