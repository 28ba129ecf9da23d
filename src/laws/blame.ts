import type ts from "typescript";
import type { Counterexample } from "../evaluator/search/counterexample.js";

/**
 * Whether a counterexample goes through another relation that breaks the law on its own. The fault is reported there,
 * once. If that relation's counterexample leads back here, neither can pass the blame on.
 */
export function isInnerFault(
  fn: ts.Node,
  { callees }: Counterexample,
  findingOf: (callee: ts.Node) => Counterexample | undefined,
): boolean {
  return callees.some((callee) => callee !== fn && findingOf(callee)?.callees.includes(fn) === false);
}
