import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { isCondition, isJoinedBy, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { projectIndex } from "../../utils/project-index.js";
import { identifiersNamed, scopeOf } from "../../analysis/references.js";
import { functionOf } from "../../utils/symbols.js";
import { calleeName, hasModifier, isAssignment, isFunctionWithBody, unwrap, withWrappers } from "../../utils/syntax.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { keepsItsValue } from "../../analysis/variables.js";
import { descendantsOf, memberOf, type Method } from "../../analysis/classes/members.js";
import { declaredNameOf } from "../../analysis/classes/owners.js";

const MOST_CALLS = 50;

type MethodCall = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

/** A call anywhere in the project that takes a method's result for an object like its receiver. */
export function findUseOfResult(project: Project, method: Method): ts.CallExpression | undefined {
  // What is read from the call of an asynchronous method is a member of its promise.
  if (hasModifier(method.fn, ts.ModifierFlags.Async)) return undefined;
  const isOwnMember = (name: string): boolean => memberOf(project, method.owner, name) !== undefined;
  const calls = usedCallsNamed(project, method.name);
  const telling = tellingAmong(calls)
    .filter(({ members }) => !members || members.some(isOwnMember))
    .map(({ call }) => call);
  return (calls.length > MOST_CALLS ? callsNearOwner(project, method, telling) : telling).find(
    (call) => functionOf(project.checker, call.expression) === method.fn,
  );
}

/** A caller that tests the result takes its absence for an answer, as in `if (pool.claim())`. */
export function isTestedByCaller(project: Project, method: Method): boolean {
  const isTested = (value: ts.Expression): boolean =>
    isCondition(value) || (isJoinedBy(value.parent, ts.SyntaxKind.BarBarToken) && value.parent.left === value);
  const tests = (call: MethodCall): boolean => {
    const { parent } = call;
    return (
      isTested(call) ||
      (ts.isVariableDeclaration(parent) && identifiersNamed(scopeOf(parent), parent.name.getText()).some(isTested))
    );
  };
  const calls = callsNearOwner(project, method, usedCallsNamed(project, method.name)).filter(tests);
  return calls.some((call) => functionOf(project.checker, call.expression) === method.fn);
}

/** Whether any call of a method of that name keeps its result. */
export function isUsedAnywhere(project: Project, name: string): boolean {
  return usedCallsNamed(project, name).length > 0;
}

/** The calls that use their result as an object: for certain, or if it has one of `members`. */
const tellingAmong = cached((calls: readonly MethodCall[]) =>
  calls
    .map((call) => ({
      call,
      members: replacesReceiver(call) || deliversFreshReceiver(call) ? undefined : membersReadFrom(call),
    }))
    .filter(({ members }) => members?.length !== 0),
);

/** Resolving every `add` of a large project is too slow, so only the files that name the class or a subclass count. */
function callsNearOwner(project: Project, { owner }: Method, calls: readonly MethodCall[]): MethodCall[] {
  if (calls.length === 0) return [];
  const names = [owner, ...descendantsOf(project, owner)].flatMap((each) => declaredNameOf(each) ?? []);
  const isNear = cached(
    (file: ts.SourceFile): boolean => file === owner.getSourceFile() || names.some((name) => file.text.includes(name)),
  );
  return calls.filter((call) => isNear(call.getSourceFile()));
}

const usedCallsNamed = projectIndex(
  (file) => syntaxIndexOf(file).calls.filter(isUsedMethodCall),
  ({ expression }) => expression.name.text,
);

function isUsedMethodCall(call: ts.CallExpression): call is MethodCall {
  return ts.isPropertyAccessExpression(call.expression) && !ts.isExpressionStatement(call.parent);
}

/** `total = total.add(part)`, but not `timer = timer.dispose()`, which clears the variable. */
function replacesReceiver(call: MethodCall): boolean {
  if (
    call.arguments.length === 0 &&
    /^(dispose|destroy|close|cancel|stop|release|free|remove|unsubscribe)$/.test(call.expression.name.text)
  )
    return false;
  const { parent } = withWrappers(call);
  return isAssignment(parent) && spellingOf(parent.left) === spellingOf(call.expression.expression);
}

/** `return new Path().copy(this)`: only the result can give the new object to anyone. */
function deliversFreshReceiver(call: MethodCall): boolean {
  const receiver = unwrap(call.expression.expression);
  const isFresh = ts.isNewExpression(receiver) || (ts.isCallExpression(receiver) && calleeName(receiver) === "clone");
  if (!isFresh) return false;
  const { parent } = withWrappers(call);
  if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) {
    return ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || isAssignment(parent);
  }
  // Other functions may return a call only to end with it.
  const fn = ts.findAncestor(parent, isFunctionWithBody);
  const isFactory = /^(clone|copy|from|of|create|make|with)(?![a-z])/.test((fn && declaredNameOf(fn)) ?? "");
  const isMapping =
    fn !== undefined && ts.isCallExpression(fn.parent) && calleeName(fn.parent) === "map" && !isDiscarded(fn.parent);
  return isFactory || isMapping || ts.isCallExpression(receiver);
}

/** The members that are read from a call's result without `?.`, at once or through a constant. */
function membersReadFrom(call: MethodCall): string[] {
  const { parent } = withWrappers(call);
  if (ts.isPropertyAccessExpression(parent)) return parent.questionDotToken ? [] : [parent.name.text];
  if (!keepsItsValue(parent)) return [];
  const { name } = parent;
  if (!ts.isIdentifier(name)) return name.elements.map((element) => element.getText());
  const uses = identifiersNamed(parent.parent.parent.parent, name.text);
  const reads = uses.filter((use) => use !== name).map((use) => use.parent);
  // Any other first use may be a test for an absent result.
  const isSureRead = (read: ts.Node): read is ts.PropertyAccessExpression =>
    ts.isPropertyAccessExpression(read) && !read.questionDotToken;
  const [first] = reads;
  return first && isSureRead(first) ? [first.name.text] : [];
}
