import ts from "typescript";
import { asMethodCall, isJoinedBy, spellingOf } from "../../utils/expressions.js";
import { leadingTextOf } from "../../utils/layout.js";
import { calleeName } from "../../utils/syntax.js";

/** Whether a call is there to throw, to be timed or to be rejected, so that its result is beside the point. */
export function isDroppedOnPurpose(call: ts.CallExpression): boolean {
  return isTriedForException(call) || isRunByHarness(call) || isTypeTest(call) || touchesInstance(call);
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

/** The call is there for the compiler to reject. */
function isTypeTest(call: ts.CallExpression): boolean {
  return leadingTextOf(call).includes("@ts-expect-error");
}

/** `if (value instanceof Date) value.getTime();` lets a reactive subclass see that it was read. */
function touchesInstance(call: ts.CallExpression): boolean {
  const { receiver, method = "" } = asMethodCall(call) ?? {};
  const condition = ts.findAncestor(call, ts.isIfStatement)?.expression;
  if (!receiver || !condition || !method.startsWith("get") || call.arguments.length > 0) return false;
  return isJoinedBy(condition, ts.SyntaxKind.InstanceOfKeyword) && spellingOf(condition.left) === spellingOf(receiver);
}
