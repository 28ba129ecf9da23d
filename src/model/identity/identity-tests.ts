import ts from "typescript";
import { operatorOf } from "../../utils/expressions.js";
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

/** The branch of the `if` whose condition holds a test. */
export function guardedBy(test: ts.Node): ts.Statement | undefined {
  const statement = ts.findAncestor(test, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
  return statement && ts.isIfStatement(statement) ? statement.thenStatement : undefined;
}

/** What the function gives at once when a test of `===` holds. */
export function resultIfIdentical(test: ts.Node): ts.Expression | undefined {
  if (!ts.isBinaryExpression(test) || operatorOf(test).startsWith("!")) return undefined;
  if (ts.isConditionalExpression(test.parent)) return test.parent.whenTrue;
  const branch = guardedBy(test);
  const [first] = branch && ts.isBlock(branch) ? branch.statements : [branch];
  return first && ts.isReturnStatement(first) ? first.expression : undefined;
}

export function isInEquality(project: Project, node: ts.Node): boolean {
  const relation = relationOf(project, scopeOf(node));
  return relation?.kind === "equality" && relation.canonical && relation.form === "member";
}

export function mentionsWord(expression: ts.Expression, pattern: RegExp): boolean {
  return wordsOf(unwrap(expression).getText()).some((word) => pattern.test(word));
}
