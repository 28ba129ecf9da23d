import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { scopeOf } from "../../analysis/references.js";
import { isAccess, unwrap } from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { constantValueOf } from "../../analysis/variables.js";
import { relationOf } from "../../model/relations/relations.js";
import type { Comparable } from "../../model/values/value-types.js";

/** Two objects of a value type that code tests for identity. */
export interface IdentityTest {
  readonly node: ts.Node;
  readonly left: ts.Expression;
  readonly right: ts.Expression;
  readonly value: Comparable;
}

/** The same test on the members that its operands were read from, where they are constants that hold one. */
export function onMembers(test: IdentityTest): IdentityTest | undefined {
  const [left = test.left, right = test.right] = [test.left, test.right].map((side) => {
    const value = constantValueOf(side);
    return ts.isIdentifier(side) && isAccess(value) && scopeOf(value) === scopeOf(side) ? value : undefined;
  });
  return left === test.left && right === test.right ? undefined : { ...test, left, right };
}

export function isInEquality(project: Project, node: ts.Node): boolean {
  const relation = relationOf(project, scopeOf(node));
  return relation?.kind === "equality" && relation.canonical && relation.form === "member";
}

export function mentionsWord(expression: ts.Expression, pattern: RegExp): boolean {
  return wordsOf(unwrap(expression).getText()).some((word) => pattern.test(word));
}
