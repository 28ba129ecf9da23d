import ts from "typescript";
import { guardsAt } from "../../analysis/guards.js";
import { isSamePlace } from "../../analysis/places.js";
import { operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { unwrap } from "../../utils/syntax.js";

/** The signs of `left - right` for which each operator holds. */
const SIGNS: Readonly<Record<string, readonly number[]>> = {
  ">": [1],
  ">=": [0, 1],
  "<": [-1],
  "<=": [-1, 0],
  "===": [0],
  "==": [0],
  "!==": [-1, 1],
  "!=": [-1, 1],
};

/** Whether a test of a list's length keeps a node from running while the list is empty. */
export function needsItems(project: Project, node: ts.Node, list: ts.Expression): boolean {
  const isLength = (value: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(value) &&
    value.name.text === "length" &&
    isSamePlace(project, value.expression, list);
  const numberOf = (value: ts.Expression): number =>
    isLength(value) ? 0 : ts.isNumericLiteral(value) ? Number(value.text) : NaN;
  const outcomeOf = (condition: ts.Expression): boolean | undefined => {
    if (isLength(condition)) return false;
    if (!ts.isBinaryExpression(condition)) return undefined;
    const difference = numberOf(unwrap(condition.left)) - numberOf(unwrap(condition.right));
    return Number.isNaN(difference) ? undefined : SIGNS[operatorOf(condition)]?.includes(Math.sign(difference));
  };
  return guardsAt(node).some(({ condition, holds }) => outcomeOf(condition) === !holds);
}
