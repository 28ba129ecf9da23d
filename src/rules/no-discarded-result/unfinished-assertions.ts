import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isDiscarded } from "../../analysis/discarded.js";
import { bodiesOf, effectsOfPureCall } from "../../analysis/effects.js";
import { declarationOf } from "../../analysis/variables.js";
import { isTestCode } from "../../conventions/test-code.js";
import { isMatcherMethod, isStartOfAssertion } from "../../libraries/library-effects.js";
import { insertion, type Edit } from "../../utils/code-templates.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { calleeName, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";

/** An `expect(…)` on which no matcher is called. */
interface UnfinishedAssertion {
  /** The call, with any members that are read from it. */
  readonly node: ts.Expression;
  /** The matcher that is named and not called. */
  readonly matcher: string | undefined;
  /** What finishes it, where that is plain. */
  readonly ending: Edit | undefined;
  readonly doubt: Doubt | undefined;
}

export function findUnfinishedAssertion(project: Project, call: ts.CallExpression): UnfinishedAssertion | undefined {
  const { checker, program } = project;
  const holder = asMethodCall(call)?.receiver;
  const [actual] = call.arguments;
  if (!actual || !isStartOfAssertion(calleeName(call) ?? "", holder && (ts.isIdentifier(holder) ? holder.text : "")))
    return undefined;
  let node: ts.Expression = call;
  while (ts.isPropertyAccessExpression(node.parent)) node = node.parent;
  const matcher = ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
  if (matcher !== undefined && !isMatcherMethod(matcher)) return undefined;
  if (!isDiscarded(ts.isAwaitExpression(node.parent) ? node.parent : node) || bodiesOf(project, call.expression))
    return undefined;

  // A parser's `expect(token)` and a helper that asserts at once have the same name.
  const type = checker.getTypeAtLocation(call);
  const hasMatchers = type.getProperty("not") !== undefined || type.getProperty("to") !== undefined;
  const isUntyped = tsutils.isIntrinsicAnyType(type) && isTestCode(program, call) && !isParameter(call.expression);
  if (!hasMatchers && !isUntyped) return undefined;

  // QUnit's `expect(3)` says how many assertions follow.
  if (!hasMatchers && !matcher && call.arguments.length === 1 && ts.isNumericLiteral(actual)) return undefined;

  if (matcher) {
    const takesNothing = checker
      .getTypeAtLocation(node)
      .getCallSignatures()
      .some(({ parameters }) => parameters.length === 0);
    return { node, matcher, ending: takesNothing ? insertion(node.end, "()") : undefined, doubt: undefined };
  }
  const isCondition = declaredPartsOf(checker, checker.getTypeAtLocation(actual)).every(tsutils.isBooleanLiteralType);
  const text = type.getProperty("to") ? ".to.equal(true)" : type.getProperty("toBe") && ".toBe(true)";
  const mayAssert = !isCondition && call.arguments.length === 1 && mayThrowItself(project, actual);
  return {
    node,
    matcher,
    ending: isCondition && text && call.arguments.length === 1 ? insertion(node.end, text) : undefined,
    doubt: mayAssert ? { unless: "the test only needs the argument not to throw" } : undefined,
  };
}

function isParameter(callee: ts.Expression): boolean {
  const declaration = ts.isIdentifier(callee) ? declarationOf(callee) : undefined;
  return declaration !== undefined && ts.isParameter(declaration);
}

/** `expect(screen.getByText("Saved"))` fails where there is no such text. */
function mayThrowItself(project: Project, actual: ts.Expression): boolean {
  const value = unwrap(actual);
  if (ts.isAwaitExpression(value)) return true;
  return ts.isCallExpression(value) && effectsOfPureCall(project, value)?.mayThrow !== false;
}
