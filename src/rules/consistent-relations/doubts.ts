import ts from "typescript";
import { placeOf } from "../../analysis/places.js";
import { namesOrderInTime } from "../../conventions/orders.js";
import type { Contradiction } from "../../laws/relation-findings.js";
import { inputsOf, isOrderingTest, rootOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { findAll, isThis, unwrap } from "../../utils/syntax.js";

/** Why a contradiction may be meant, or may need values that never occur. */
export function doubtAbout(
  project: Project,
  { relation, reference, counterexample }: Contradiction,
  isAlone: boolean,
): Doubt | undefined {
  const { doubt, given, callees } = counterexample;
  if (callees.some((fn) => findAll(fn, (node) => setsBoundsApart(project, node)).length > 0))
    return { unless: "the values are ranges, of which one's end is held against the other's start" };
  if (given.length > 0) return { unless: "the variables that it captures never have these values" };
  if (isAlone && counterexample.kind === "twins" && relation.form === "free" && namesOrderInTime(relation.name))
    return { unless: "it is meant to include the boundary, and only its name is loose" };
  return doubt ?? relation.doubt ?? reference.doubt;
}

/** `a.end <= b.start` or `a.end.isBefore(b.start)`, which is no order on made-up ranges. */
function setsBoundsApart(project: Project, node: ts.Node): boolean {
  const isTest = ts.isBinaryExpression(node) && isOrderingTest(node);
  const operands = isTest ? [node.left, node.right] : ts.isCallExpression(node) ? inputsOf(node) : [];
  const [one, other] = operands.slice(-2).map((operand) => {
    const value = unwrap(operand);
    const place = placeOf(
      project,
      ts.isCallExpression(value) && value.arguments.length === 0 ? value.expression : value,
    );
    return place && (ts.isParameter(place.root) || isThis(rootOf(value))) ? place : undefined;
  });
  if (!one || !other || one.root === other.root || one.path.length !== other.path.length) return false;
  return one.path.some((key, index) => key !== other.path[index]);
}
