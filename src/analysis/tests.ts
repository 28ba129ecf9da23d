import ts from "typescript";
import { ASSERTION_FUNCTIONS, TEST_FUNCTIONS } from "../libraries/test-frameworks.js";
import { chainOf } from "../utils/expressions.js";
import { accessedName, isAccess } from "../utils/syntax.js";

/** Whether a call is a part of an assertion: `expect(a).toBe(b)`, `assert.equal(a, b)` or `console.assert(a)`. */
export function isAssertion(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && leadingNamesOf(node).some((name) => ASSERTION_FUNCTIONS.has(name));
}

/** Whether a node is inside a test or an assertion. */
export function isInsideTest(node: ts.Node): boolean {
  const isTest = (each: ts.Node): boolean =>
    ts.isCallExpression(each) && TEST_FUNCTIONS.has(leadingNamesOf(each)[0] ?? "");
  return ts.findAncestor(node.parent, (each) => isTest(each) || isAssertion(each)) !== undefined;
}

/** `chai` and `expect` for `chai.expect(a).to.equal(b)`. */
function leadingNamesOf(call: ts.CallExpression): string[] {
  const [root, member] = chainOf(call).toReversed();
  if (!root || !ts.isIdentifier(root)) return [];
  return member && isAccess(member) ? [root.text, accessedName(member)] : [root.text];
}
