import ts from "typescript";
import { declaredNameOf } from "../../analysis/classes/owners.js";
import { scopeOf } from "../../analysis/references.js";
import { isTestCode } from "../../conventions/test-code.js";
import { HOOK_TAKERS, UPDATE_HOOKS } from "../../libraries/update-hooks.js";
import { isEqualityTest, operatorOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { calleeName } from "../../utils/syntax.js";
import { qualifiedNameOf } from "./fresh-objects.js";

/** `===` and its kin, `Object.is`, or a case of a `switch`. */
export interface IdentityTest {
  readonly node: ts.Expression;
  readonly operator: string;
  readonly left: ts.Expression;
  readonly right: ts.Expression;
}

export function asIdentityTest(node: ts.Node): IdentityTest | undefined {
  if (isEqualityTest(node)) return { node, operator: operatorOf(node), left: node.left, right: node.right };
  if (!ts.isCallExpression(node) || qualifiedNameOf(node) !== "Object.is") return undefined;
  const [left, right] = node.arguments;
  return left && right && { node, operator: "Object.is", left, right };
}

export function isNegated({ operator }: IdentityTest): boolean {
  return operator.startsWith("!");
}

export function isLoose({ operator }: IdentityTest): boolean {
  return operator === "==" || operator === "!=";
}

/** In a framework's update hook, a new object may be just what counts as a change. */
export function doubtAboutHook(node: ts.Node): Doubt | undefined {
  const fn = scopeOf(node);
  if (!ts.isFunctionLike(fn)) return undefined;
  const { parent } = fn;
  const isTaken =
    ts.isCallExpression(parent) && parent.arguments[1] === fn && HOOK_TAKERS.has(calleeName(parent) ?? "");
  const isMember = !ts.isFunctionDeclaration(fn) && !ts.isVariableDeclaration(parent);
  const isInGroup = (each: ts.Node): boolean =>
    ts.isObjectLiteralExpression(each) && HOOK_TAKERS.has(declaredNameOf(each) ?? "");
  const isHook =
    isTaken || (isMember && (UPDATE_HOOKS.has(declaredNameOf(fn) ?? "") || ts.findAncestor(fn, isInGroup)));
  return isHook ? { unless: "a new object should count as a change, as it does for the framework" } : undefined;
}

export const ABOUT_THESE_OBJECTS: Doubt = { unless: "the test means these very objects" };

/** A test makes its own objects and knows which it hands over, and a wrong answer there makes it fail. */
export function doubtAboutTest({ program }: Project, node: ts.Node): Doubt | undefined {
  return isTestCode(program, node) ? ABOUT_THESE_OBJECTS : undefined;
}
