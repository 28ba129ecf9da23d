import ts from "typescript";
import { descendantsOf, memberOf, type Method } from "../../analysis/classes/members.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { effectsOf } from "../../analysis/effects.js";
import { isSamePlace } from "../../analysis/places.js";
import { identifiersNamed } from "../../analysis/references.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { arithmeticName, cloneName } from "../../conventions/operator-names.js";
import { projectIndex } from "../../utils/project-index.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  calleeName,
  hasModifier,
  isAccess,
  isAssignment,
  isThis,
  nameText,
  unwrap,
  withWrappers,
} from "../../utils/syntax.js";

const MOST_CALLS = 50;

type MethodCall = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

/** A call anywhere in the project that takes a method's result for an object like its receiver. */
export function findUseOfResult(project: Project, method: Method): ts.CallExpression | undefined {
  // A decorator can supply the result.
  if (ts.canHaveDecorators(method.fn) && ts.getDecorators(method.fn)) return undefined;
  const isAsync = hasModifier(method.fn, ts.ModifierFlags.Async);
  return keptCallsOf(project, method).find((call) => {
    const { parent } = withWrappers(call);
    if (isAsync && !ts.isAwaitExpression(parent)) return false;
    if (replacesReceiver(project, call) || deliversNewReceiver(project, method, call)) return true;
    const uses = usesOf(project, call);
    return (
      !uses.some(isTest) && uses.some((use) => membersReadBy(use).some((name) => memberOf(project, method.owner, name)))
    );
  });
}

/** A caller that tests the result takes its absence for an answer, as in `if (pool.claim())`. */
export function isTestedByCaller(project: Project, method: Method): boolean {
  const calls = callsOf(project, method, usedCallsNamed(project, method.name));
  return calls.some((call) => usesOf(project, call).some(isTest));
}

export function isUsedAnywhere(project: Project, name: string): boolean {
  return usedCallsNamed(project, name).length > 0;
}

function isTest({ kind, node }: Use): boolean {
  return kind === "tested" || kind === "compared" || ts.isOptionalChain(node);
}

function membersReadBy({ kind, node, value }: Use): string[] {
  if (kind === "read" && ts.isObjectBindingPattern(node))
    return node.elements.map(({ name, propertyName = name }) => nameText(propertyName));
  return isAccess(value.parent) && value.parent.expression === value ? [accessedName(value.parent)] : [];
}

/** Most results that are not dropped are only returned, as a way to end with the call. */
function keptCallsOf(project: Project, method: Method): MethodCall[] {
  return callsOf(project, method, keptAmong(project, usedCallsNamed(project, method.name)));
}

const keptAmong = cachedFact((_, calls: readonly MethodCall[]) =>
  calls.filter((call) => {
    const inner = withWrappers(call);
    const { parent } = ts.isAwaitExpression(inner.parent) ? withWrappers(inner.parent) : inner;
    return isAccess(parent) || ts.isVariableDeclaration(parent) || isAssignment(parent) || hasNewReceiver(call);
  }),
);

/** Resolving every `add` of a large project is too slow, so of many calls only those in files that name the class count. */
function callsOf(project: Project, { owner, fn }: Method, calls: readonly MethodCall[]): MethodCall[] {
  const family = calls.length > MOST_CALLS ? [owner, ...descendantsOf(project, owner)] : undefined;
  const names = family?.flatMap((each) => declaredNameOf(each) ?? []);
  const isNear = (file: ts.SourceFile): boolean =>
    !names || file === owner.getSourceFile() || names.some((name) => identifiersNamed(file, name).length > 0);
  return calls.filter((call) => isNear(call.getSourceFile()) && functionOf(project.checker, call.expression) === fn);
}

const usedCallsNamed = projectIndex(
  (file) => syntaxIndexOf(file).calls.filter(isUsedMethodCall),
  ({ expression }) => expression.name.text,
);

function isUsedMethodCall(call: ts.CallExpression): call is MethodCall {
  return (
    ts.isPropertyAccessExpression(call.expression) &&
    !isDiscarded(ts.isAwaitExpression(call.parent) ? call.parent : call)
  );
}

/** `total = total.add(part)`. Without an operand, as in `timer = timer.dispose()`, it may be there to clear the variable. */
function replacesReceiver(project: Project, call: MethodCall): boolean {
  const { parent } = withWrappers(call);
  const isOperation = call.arguments.length > 0 || arithmeticName(call.expression.name.text) !== undefined;
  return isOperation && isAssignment(parent) && isSamePlace(project, parent.left, call.expression.expression);
}

function hasNewReceiver(call: MethodCall): boolean {
  const receiver = unwrap(call.expression.expression);
  return (
    ts.isNewExpression(receiver) || (ts.isCallExpression(receiver) && cloneName(calleeName(receiver)) !== undefined)
  );
}

/** `return new Path().copy(this)`: only the result can give the new object to anyone. */
function deliversNewReceiver(project: Project, { fn }: Method, call: MethodCall): boolean {
  if (!hasNewReceiver(call)) return false;
  const { parent } = withWrappers(call);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || isAssignment(parent))
    return !usesOf(project, call).some(isTest);
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) return false;
  // `return new Job().run()` may only end with the call, unless the method does nothing that outlasts the object.
  const isCopy = ts.isCallExpression(unwrap(call.expression.expression)) || call.arguments.some(isThis);
  return isCopy || (call.arguments.length > 0 && effectsOf(project, fn)?.invokes.length === 0);
}
