import ts from "typescript";
import { LAYOUT_PROPERTIES } from "../../libraries/built-in-effects.js";
import { cached } from "../../utils/caches.js";
import { isDiscarded } from "../discarded.js";
import { isCallee } from "../../utils/expressions.js";
import { hasModifier, isAccess, unwrap, walk } from "../../utils/syntax.js";
import { declarationOf, isWritten } from "../variables.js";
import { isLocalTo, type Invocation, type Routine } from "./summary.js";

const { SyntaxKind: Kind } = ts;
const LONGEST_ROUTINE = 10_000;

const BEYOND_ANALYSIS = new Set([
  Kind.AsyncKeyword,
  Kind.YieldExpression,
  Kind.DebuggerStatement,
  Kind.Decorator,
  Kind.TaggedTemplateExpression,
  Kind.JsxElement,
  Kind.JsxSelfClosingElement,
  Kind.JsxFragment,
  Kind.WithStatement,
]);

const STEP_KINDS = new Set([
  Kind.PropertyAccessExpression,
  Kind.ElementAccessExpression,
  Kind.CallExpression,
  Kind.NewExpression,
  Kind.ForOfStatement,
  Kind.SpreadElement,
  Kind.ThrowStatement,
]);

/** The parts of a routine that can have an effect. Those of the functions inside it count as its own. */
interface Steps {
  /** The objects whose members it assigns or deletes. */
  readonly writes: readonly ts.Expression[];
  readonly calls: readonly Invocation[];
  readonly iterated: readonly ts.Expression[];
  readonly accesses: readonly ts.PropertyAccessExpression[];
  readonly throws: boolean;
}

/** Nothing where syntax alone shows an effect, such as an assignment to an outer variable or to a member of one. */
export const stepsOf = cached((routine: Routine): Steps | undefined => {
  const roots = ts.isClassLike(routine) ? constructionOf(routine) : [routine];
  if (roots.some(({ pos, end }) => end - pos > LONGEST_ROUTINE)) return undefined;
  const nodes: ts.Node[] = [];
  let showsEffect = false;
  const visit = (node: ts.Node): boolean => {
    showsEffect ||= isEvidentEffect(routine, node);
    if (STEP_KINDS.has(node.kind)) nodes.push(node);
    return !showsEffect && !ts.isTypeNode(node);
  };
  for (const root of roots) if (visit(root)) walk(root, visit);
  return showsEffect ? undefined : stepsAmong(nodes);
});

function stepsAmong(nodes: readonly ts.Node[]): Steps {
  const calls = nodes.filter(ts.isCallOrNewExpression);
  return {
    writes: nodes
      .filter(isAccess)
      .filter(isWritten)
      .map(({ expression }) => expression),
    // A call whose result is dropped is the likeliest to have an effect, and the first effect ends the analysis.
    calls: [...calls.filter(isDiscarded), ...calls.filter((call) => !isDiscarded(call))],
    iterated: nodes.flatMap((node) => (ts.isForOfStatement(node) || ts.isSpreadElement(node) ? node.expression : [])),
    accesses: nodes.filter(ts.isPropertyAccessExpression).filter((access) => !isCallee(access)),
    throws: nodes.some(ts.isThrowStatement),
  };
}

function isEvidentEffect(routine: Routine, node: ts.Node): boolean {
  if (!ts.isIdentifier(node))
    return BEYOND_ANALYSIS.has(node.kind) || isBareRead(node) || forcesLayout(node) || isBusyWait(node);
  let target: ts.Expression = node;
  while (isAccess(target.parent) && target.parent.expression === target) target = target.parent;
  return isWritten(target) && !isLocalTo(routine, declarationOf(node) ?? routine);
}

/** A field that holds a function only makes it. */
function constructionOf(owner: ts.ClassLikeDeclaration): ts.Node[] {
  const runs = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member)
      ? !hasModifier(member, ts.ModifierFlags.Static) && !(member.initializer && ts.isFunctionLike(member.initializer))
      : ts.isConstructorDeclaration(member);
  return [...(ts.getDecorators(owner) ?? []), ...owner.members.filter(runs)];
}

/** `element.offsetWidth;` or `void signal.value` is there for an effect of the reading. */
function isBareRead(node: ts.Node): boolean {
  return (ts.isExpressionStatement(node) || ts.isVoidExpression(node)) && isAccess(unwrap(node.expression));
}

/** `while (Date.now() < end);` is there to pass the time. */
function isBusyWait(node: ts.Node): boolean {
  const body = ts.isWhileStatement(node) || ts.isDoStatement(node) ? node.statement : undefined;
  return body !== undefined && (ts.isEmptyStatement(body) || (ts.isBlock(body) && body.statements.length === 0));
}

function forcesLayout(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && LAYOUT_PROPERTIES.has(node.name.text);
}
