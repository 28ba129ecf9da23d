import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { bodiesOf, effectsOfPureCall, isIterator, untypedMethodsOf, type Effects } from "../../analysis/effects.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { builtInNamed, ITERATING_FUNCTIONS, LOOKUPS } from "../../libraries/built-in-effects.js";
import { TRANSIENT_METHODS } from "../../libraries/library-effects.js";
import { comparableOf } from "../../model/values/value-types.js";
import { asMethodCall, callsWithin } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import {
  calleeName,
  findAll,
  isFunctionWithBody,
  isNotFunction,
  returnedExpressions,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { computesResult, mayBePure, mayChangeCopy } from "./candidates.js";
import { isOperatorOn, subjectOf } from "./subjects.js";

/** A call that is good only for its result. */
export interface PureOperation {
  readonly call: ts.CallExpression;
  /** `operator`: it makes an object like its subject. `copy`: it changes an object that nothing else holds. */
  readonly kind: "comparison" | "operator" | "copy" | "other";
  /** What the result can take the place of. */
  readonly subject: ts.Expression | undefined;
  /** The project's functions that it can run. */
  readonly bodies: readonly FunctionWithBody[];
  /** A comparison without a body has none. */
  readonly effects: Effects | undefined;
}

export function pureOperationOf(project: Project, call: ts.CallExpression): PureOperation | undefined {
  const name = calleeName(call);
  if (name === undefined || name === "forEach" || handsOverCommands(call, name) || !mayBePure(project, call))
    return undefined;
  const bodies = bodiesOf(project, call.expression) ?? [];
  if (bodies.length > 0 ? !bodies.some(computesResult) : LOOKUPS.has(name)) return undefined;

  const meaning = meaningOfName(name, project.settings);
  const compares = meaning?.canonical === true && meaning.kind !== "hash";
  const effects = effectsOfPureCall(project, call);
  if (!effects) {
    const isDeclared = compares && bodies.length === 0 && isDeclaredComparison(project, call);
    return isDeclared ? { call, kind: "comparison", subject: undefined, bodies, effects } : undefined;
  }
  if (!hasResult(project, call) || mayDrainIterator(project, call, name)) return undefined;

  const isCopy = bodies.length === 0 && mayChangeCopy(call) && changesReceiver(project, call);
  const subject = isCopy ? undefined : subjectOf(project, call);
  const isOperator = subject !== undefined && isOperatorOn(project, call, subject);
  const kind = compares ? "comparison" : isCopy ? "copy" : isOperator ? "operator" : "other";
  // An untyped receiver has no type to show that the result could take its place.
  const isOnUntyped = !isCopy && untypedMethodsOf(project, unwrap(call.expression)) !== undefined;
  if (!subject && !compares && !isOnUntyped && mayWorkThroughInputs(project, call, isCopy)) return undefined;
  if (effects.mayThrow && mayBeCheck(project, call, kind, effects)) return undefined;
  return { call, kind, subject, bodies, effects };
}

/** A callback that returns nothing is there for its effects, unless they go to a draft that the call returns. */
function handsOverCommands(call: ts.CallExpression, name: string): boolean {
  const isCommand = (argument: ts.Expression): boolean =>
    isFunctionWithBody(argument) && returnedExpressions(argument).length === 0;
  return call.arguments.some(isCommand) && TRANSIENT_METHODS.get(name) !== "lends";
}

/** A comparison without a body only reads. An assertion that is named `equals` is on no type that has a comparison. */
function isDeclaredComparison(project: Project, call: ts.CallExpression): boolean {
  const { checker } = project;
  const receiver = asMethodCall(call)?.receiver;
  const comparable =
    receiver && call.arguments.length === 1 && comparableOf(project, checker.getTypeAtLocation(receiver));
  if (!comparable) return false;
  const templates = [comparable.equals, comparable.compare, ...Object.values(comparable.predicates ?? {})];
  const isVerdict = (type: ts.Type): boolean =>
    tsutils.isTypeFlagSet(type, ts.TypeFlags.BooleanLike | ts.TypeFlags.NumberLike);
  return templates.some(Boolean) && declaredPartsOf(checker, checker.getTypeAtLocation(call)).some(isVerdict);
}

/** As opposed to a method of a persistent collection that has the same name. */
function changesReceiver({ checker }: Project, call: ts.CallExpression): boolean {
  const { receiver = call, method = "" } = asMethodCall(call) ?? {};
  const { symbol } = checker.getTypeAtLocation(receiver);
  return !symbol || (builtInNamed(symbol.name, method)?.mutates !== undefined && symbol.valueDeclaration !== undefined);
}

/** `parseInt(reader.read(6))` is there to move the reader on, and in `listFor(key).push(item)` the list may be kept. */
function mayWorkThroughInputs(project: Project, call: ts.CallExpression, isCopy: boolean): boolean {
  const inArguments = call.arguments
    .filter(isNotFunction)
    .flatMap((argument) => [argument, ...findAll(argument, ts.isCallExpression, isNotFunction)]);
  const inputs = [...inArguments, ...(isCopy ? callsWithin(call.expression) : [])];
  return inputs.some((node) => ts.isCallExpression(node) && !effectsOfPureCall(project, node));
}

/** What can throw may be called for that. But although `price.plus(tax)` rejects another currency, nobody calls it so. */
function mayBeCheck(project: Project, call: ts.CallExpression, kind: PureOperation["kind"], effects: Effects): boolean {
  // In `items.map(validate)` the callback does the checking.
  if (call.arguments.some((argument) => project.checker.getTypeAtLocation(argument).getCallSignatures().length > 0))
    return true;
  if (kind === "comparison") return call.arguments.length !== 1;
  return kind !== "operator" || effects.returns.every((holder) => holder !== "new" && holder !== "shared");
}

/** `Array.from(source)` uses up an iterator, which an untyped value may be. */
function mayDrainIterator(project: Project, call: ts.CallExpression, name: string): boolean {
  const isUntyped = (input: ts.Expression): boolean =>
    tsutils.isIntrinsicAnyType(project.checker.getTypeAtLocation(input));
  return call.arguments.some(
    (input) => isIterator(project, input) || (ITERATING_FUNCTIONS.has(name) && isUntyped(input)),
  );
}

/** `map` with a callback that returns nothing stands for a loop, and a function of `never` checks that a switch is complete. */
function hasResult({ checker }: Project, call: ts.CallExpression): boolean {
  if (call.arguments.some((argument) => tsutils.isIntrinsicNeverType(checker.getTypeAtLocation(argument))))
    return false;
  const parts = declaredPartsOf(checker, checker.getTypeAtLocation(call));
  const isListOfNothing = (part: ts.Type): boolean => tsutils.isIntrinsicVoidType(part.getNumberIndexType() ?? part);
  return parts.some((part) => !tsutils.isIntrinsicNeverType(part) && !isListOfNothing(part));
}
