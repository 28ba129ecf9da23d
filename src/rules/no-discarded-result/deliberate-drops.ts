import ts from "typescript";
import { asMethodCall, isJoinedBy, spellingOf } from "../../utils/expressions.js";
import { bareTextOf, leadingTextOf } from "../../utils/layout.js";
import { calleeName } from "../../utils/syntax.js";

/** Whether a call is there to throw, to be timed or to be rejected, so that its result is beside the point. */
export function isDroppedOnPurpose(call: ts.CallExpression): boolean {
  return (
    isTriedForException(call) ||
    isRunByHarness(call) ||
    isTypeTest(call) ||
    touchesInstance(call) ||
    readsForTracking(call) ||
    isTimed(call)
  );
}

/** `try { value.plus(0); return true; } catch { return false; }` */
function isTriedForException({ parent: statement }: ts.CallExpression): boolean {
  const block = statement.parent;
  if (!ts.isBlock(block) || !ts.isTryStatement(block.parent)) return false;
  return block.parent.tryBlock === block && block.parent.catchClause !== undefined && block.statements.length <= 2;
}

/** The callback of `expect(…).toThrow()`, of `assert.throws` or of a benchmark. */
function isRunByHarness(call: ts.CallExpression): boolean {
  const harness = ts.findAncestor(call, ts.isFunctionLike)?.parent;
  if (!harness || !ts.isCallExpression(harness)) return false;
  const name = calleeName(harness) ?? "";
  const isNamedCase = name === "add" && harness.arguments.some(ts.isStringLiteralLike);
  return isNamedCase || /^expect$|throw|reject|raises|bench|measure/i.test(name);
}

/** The call is there for the compiler to reject, or to check its argument's type. */
function isTypeTest(call: ts.CallExpression): boolean {
  return (
    /^(expect|assert)(Type|Never|Assignable)|unreachable|exhaustive/i.test(calleeName(call) ?? "") ||
    leadingTextOf(call).includes("@ts-expect-error")
  );
}

/** `if (value instanceof Date) value.getTime();` lets a reactive subclass see that it was read. */
function touchesInstance(call: ts.CallExpression): boolean {
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  const condition = ts.findAncestor(call, ts.isIfStatement)?.expression;
  if (!receiver || !condition || !method.startsWith("get") || call.arguments.length > 0) return false;
  return isJoinedBy(condition, ts.SyntaxKind.InstanceOfKeyword) && spellingOf(condition.left) === spellingOf(receiver);
}

/** Svelte, Vue, Solid, MobX and Angular run an effect again when anything changes that it has read. */
function readsForTracking(call: ts.CallExpression): boolean {
  const effect = ts.findAncestor(call, ts.isFunctionLike)?.parent;
  const tracks = /^(\$effect(\.pre)?|\$derived\.by|watch(Post|Sync)?Effect|createEffect|effect|autorun|computed)$/;
  return effect !== undefined && ts.isCallExpression(effect) && tracks.test(spellingOf(effect.expression));
}

/** The statement, or the loop that repeats it, comes straight after the start of a stopwatch. */
function isTimed({ parent }: ts.CallExpression): boolean {
  const statement = ts.findAncestor(parent, (node) => ts.isForStatement(node) || ts.isFunctionLike(node));
  const follows = (node: ts.Node): boolean => {
    const siblings = "statements" in node.parent ? (node.parent as ts.Block).statements : undefined;
    const previous = siblings?.[siblings.indexOf(node as ts.Statement) - 1];
    return /\b(performance\.now|console\.time|hrtime(\.bigint)?)\([^()]*\);?$/.test(
      previous ? bareTextOf(previous) : "",
    );
  };
  return follows(parent) || (statement !== undefined && ts.isForStatement(statement) && follows(statement));
}
