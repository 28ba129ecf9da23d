import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isEqualityTest, isJoinedBy, readSameMember, rootOf } from "../../utils/expressions.js";
import {
  accessedName,
  findAll,
  isAccess,
  isFunctionWithBody,
  unwrap,
  type Access,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { wordsOf } from "../../utils/text.js";
import { resultIfIdentical } from "../identity/identity-tests.js";
import { declaredNameOf } from "../owners.js";
import { commentAbove } from "../visibility.js";
import type { Relation } from "./relations.js";

// What the text of a comparator shows about the items that it expects.

/** `if (a.id === b.id) return 0` says that an id stands for one item. */
export const keyThatEndsComparison = cached((fn: FunctionWithBody): string | undefined =>
  findAll(fn, isEqualityTest)
    .filter((test) => readSameMember(test.left, test.right) && resultIfIdentical(test)?.getText() === "0")
    .map(({ left }) => accessedName(unwrap(left) as Access))
    .find((name) => /^_?(id|uuid|uid|key)$/.test(name)),
);

/** `a.wins * b.games` compares two ratios, which holds for positive denominators. */
export const crossMultiplies = cached((fn: FunctionWithBody): boolean => {
  const isCrossed = (node: ts.Node): boolean =>
    isJoinedBy(node, ts.SyntaxKind.AsteriskToken) &&
    [node.left, node.right].every(isAccess) &&
    !readSameMember(node.left, node.right) &&
    rootOf(node.left).getText() !== rootOf(node.right).getText();
  return findAll(fn, isCrossed).length > 1;
});

/** Its name or comment says that some pairs have no order, as concurrent vector clocks do. */
export function declaresPartialOrder({ fn, label }: Relation): boolean {
  const words = `${wordsOf(label).join(" ")} ${commentAbove(fn)}`;
  return /\b(vector clocks?|version vectors?|dominance|dominates|concurrent|incomparable|partial order\w*)\b/i.test(
    words,
  );
}

/** `{ dataIndex: "name", sorter: (a, b) => … }`, which a table hands to a sort. */
export function sortsColumn(fn: ts.Node): boolean {
  if (!isFunctionWithBody(fn) || fn.parameters.length < 2) return false;
  const column = ts.isPropertyAssignment(fn.parent) ? fn.parent.parent : fn.parent;
  const namesField = ({ name }: ts.ObjectLiteralElementLike): boolean =>
    /^(dataIndex|field|title)$/.test(name?.getText() ?? "");
  return (
    /^(sorter|comparator)$/.test(declaredNameOf(fn) ?? "") &&
    ts.isObjectLiteralExpression(column) &&
    column.properties.some(namesField)
  );
}
