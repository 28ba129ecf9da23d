import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { scopeOf } from "../../utils/references.js";
import { unwrap } from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { relationOf } from "../relations/relations.js";
import type { Comparable } from "../values/value-types.js";

/** Two objects of a value type that code tests for identity. */
export interface IdentityTest {
  readonly node: ts.Node;
  readonly left: ts.Expression;
  readonly right: ts.Expression;
  readonly value: Comparable;
}

export function isInEquality(project: Project, node: ts.Node): boolean {
  const relation = relationOf(project, scopeOf(node));
  return relation?.kind === "equality" && relation.canonical && relation.form === "member";
}

export function mentionsWord(expression: ts.Expression, pattern: RegExp): boolean {
  return wordsOf(unwrap(expression).getText()).some((word) => pattern.test(word));
}
