import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isDiscarded } from "../../analysis/discarded.js";
import { usesOf } from "../../analysis/uses.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { PROMISE_METHODS } from "../../libraries/built-in-effects.js";
import { asMethodCall, callsWithin, isEqualityTest } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { calleeName, returnedExpressions, unwrap, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";

/** Where the result of a callback goes nowhere. */
interface Drop {
  readonly node: ts.Node;
  readonly doubt?: Doubt;
}

/** What a function returns, if it is written where it is handed over. Each branch of a conditional counts alone. */
export function resultsOfCallback(fn: FunctionWithBody): ts.Expression[] {
  const receiver = receiverOf(fn);
  const method =
    receiver && ts.isCallExpression(receiver) ? COLLECTION_METHODS.get(calleeName(receiver) ?? "") : undefined;
  if (!receiver || fn.asteriskToken || (method?.itemParameters && method.callbackResult !== "dropped")) return [];
  const branchesOf = (result: ts.Expression): ts.Expression[] => {
    const value = unwrap(result);
    return ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse].map(unwrap) : [value];
  };
  return returnedExpressions(fn).flatMap(branchesOf);
}

function receiverOf(fn: FunctionWithBody): ts.CallExpression | ts.NewExpression | ts.JsxExpression | undefined {
  const node = withWrappers(fn);
  const { parent } = node;
  if (ts.isJsxExpression(parent)) return ts.isJsxAttribute(parent.parent) ? parent : undefined;
  return ts.isCallOrNewExpression(parent) && parent.expression !== node ? parent : undefined;
}

/** `{ ...item, done: true }` and `item.done === true` are written for their value alone. */
export function isWrittenForValue(result: ts.Expression): boolean {
  if (ts.isObjectLiteralExpression(result)) return result.properties.some(ts.isSpreadAssignment);
  if (ts.isArrayLiteralExpression(result))
    return result.elements.length > 1 && result.elements.some(ts.isSpreadElement);
  return isEqualityTest(result) && callsWithin(result).length === 0;
}

/** A callee that declares a type for its callback's result wants it. Asking so needs no inference of the call. */
export function mayDropResultOf({ checker }: Project, fn: FunctionWithBody): boolean {
  const call = receiverOf(fn);
  if (!call || ts.isJsxExpression(call) || PROMISE_METHODS.has(calleeName(call) ?? "")) return true;
  const position = call.arguments?.indexOf(withWrappers(fn) as ts.Expression) ?? -1;
  const callee = symbolAt(checker, unwrap(call.expression));
  const type = callee && checker.getTypeOfSymbol(callee);
  const signatures = ts.isNewExpression(call) ? type?.getConstructSignatures() : type?.getCallSignatures();
  const saysNoResult = (type: ts.Type): boolean =>
    tsutils.isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void);
  const mayIgnore = (type: ts.Type): boolean =>
    saysNoResult(type) ||
    type
      .getNonNullableType()
      .getCallSignatures()
      .some((each) => saysNoResult(each.getReturnType()));
  const parameters = (signatures ?? []).flatMap(({ parameters }) => parameters[position] ?? []);
  return !signatures?.length || parameters.some((parameter) => mayIgnore(checker.getTypeOfSymbol(parameter)));
}

/** The caller that ignores a callback's result: by its code, by its declared type, or as the end of a chain of promises. */
export function findDrop(project: Project, fn: FunctionWithBody, result: ts.Expression): Drop | undefined {
  const receiver = receiverOf(fn);
  if (!receiver) return undefined;
  const uses = usesOf(project, result);
  if (uses.some(({ kind }) => kind !== "dropped" && kind !== "escapes")) return undefined;
  if (uses[0] && uses.every(({ kind }) => kind === "dropped")) return { node: uses[0].node };
  if (endsChainOfPromises(project, receiver)) return { node: receiver };

  const expected = project.checker.getContextualType(fn as ts.Expression);
  const signatures = expected && declaredPartsOf(project.checker, expected).flatMap((part) => part.getCallSignatures());
  const declaration = signatures?.length === 1 ? signatures[0]?.declaration : undefined;
  if (declaration?.type?.kind !== ts.SyntaxKind.VoidKeyword) return undefined;
  const isOwn = !declaration.getSourceFile().isDeclarationFile;
  return { node: receiver, doubt: isOwn ? { unless: "the result is used although its type is `void`" } : undefined };
}

/** Only `catch` and `finally` follow, and nothing receives the promise's value. */
function endsChainOfPromises({ checker }: Project, receiver: ts.Node): boolean {
  let step = asMethodCall(receiver);
  if (!step || PROMISE_METHODS.get(step.method) !== "takes value") return false;
  const promise = step.receiver;
  for (
    let next = asMethodCall(step.call.parent.parent);
    next?.receiver === step.call;
    next = asMethodCall(step.call.parent.parent)
  ) {
    if (PROMISE_METHODS.get(next.method) !== "passes value") return false;
    step = next;
  }
  const { parent } = withWrappers(step.call);
  return isDiscarded(ts.isAwaitExpression(parent) ? parent : step.call) && tsutils.isThenableType(checker, promise);
}
