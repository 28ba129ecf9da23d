import ts from "typescript";
import { guardedBy, isTestedForPresence, useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { asMethodCall, isCallee, isNamedAsConstant, spellingOf } from "../../utils/expressions.js";
import { bareTextOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import { isPropertyName, scopeOf } from "../../analysis/references.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInside,
  isThis,
} from "../../utils/syntax.js";
import { declarationOf } from "../../analysis/variables.js";
import { usesOf } from "./signatures.js";
import { sortedListOf } from "./sort-calls.js";
import { mappingAt, stagesOf, type Mapping } from "./sort-stages.js";

// What the tests before a sort have ruled out.

/** The callbacks that each item has passed: those of `filter`, and of an `every` that guards the sort. */
export function filtersBefore(project: Project, sort: ts.CallExpression, comparator: ts.Node): ts.Expression[] {
  const keepsFields = ({ item, members }: Mapping): boolean =>
    members.some((member) => ts.isSpreadAssignment(member) && member.expression.getText() === item?.getText());
  const stages = stagesOf(project, sort);
  const replaced = stages.map(mappingAt).findIndex((mapping) => mapping && !keepsFields(mapping));
  const tests = [...(replaced < 0 ? stages : stages.slice(0, replaced)), ...guardsOf(sort)];
  const filters = tests.flatMap((test) => {
    const { call, method } = asMethodCall(test) ?? {};
    return method === "filter" || method === "every" ? (call?.arguments.slice(0, 1) ?? []) : [];
  });
  return filters.filter((filter) => !searchesOtherMembers(filter, comparator));
}

/** A filter that holds other members than the sorted ones against a query says nothing about those, and small values seldom pass it. */
function searchesOtherMembers(filter: ts.Expression, comparator: ts.Node): boolean {
  const [tested, sorted] = [membersReadFromItems(filter, 1), membersReadFromItems(comparator, 2)];
  const isCaptured = (name: ts.Identifier): boolean => {
    const declaration = isPropertyName(name) ? undefined : declarationOf(name);
    return declaration !== undefined && !isInside(declaration, filter) && !isNamedAsConstant(name);
  };
  const hasQuery = (): boolean =>
    findAll(filter, isThis).length > 0 || findAll(filter, ts.isIdentifier).some(isCaptured);
  return tested !== undefined && sorted !== undefined && !tested.some((name) => sorted.includes(name)) && hasQuery();
}

/** The fields that a callback reads from its items, unless it may see more through a method or another function. */
function membersReadFromItems(callback: ts.Node, count: number): string[] | undefined {
  if (!isFunctionWithBody(callback)) return undefined;
  const items = callback.parameters.slice(0, count);
  const reads = items.flatMap((item) => usesOf(callback, item)).map(({ parent }) => parent);
  const isField = (read: ts.Node): read is ts.PropertyAccessExpression =>
    ts.isPropertyAccessExpression(read) && !isCallee(read);
  return items.every(({ name }) => ts.isIdentifier(name)) && reads.every(isField)
    ? reads.map(({ name }) => name.text)
    : undefined;
}

function guardsOf(sort: ts.CallExpression): ts.Expression[] {
  const branch = ts.findAncestor(
    sort,
    (node) => node.parent && ts.isIfStatement(node.parent) && node.parent.thenStatement === node,
  );
  const test = branch && asMethodCall((branch.parent as ts.IfStatement).expression);
  return test?.method === "every" && spellingOf(test.receiver) === spellingOf(sortedListOf(sort)) ? [test.call] : [];
}

/** Whether the function around a sort first counts the items with a field, as `items.filter(…).length > 1` does. */
export function countsItemsWith(sort: ts.CallExpression, field: string): boolean {
  const isCount = (node: ts.Node): boolean => {
    if (!ts.isCallExpression(node) || node.end >= sort.pos || calleeName(node) !== "filter") return false;
    const length = useOf(node).parent;
    const isHeldAgainstOne =
      ts.isPropertyAccessExpression(length) &&
      /(>|<=|[!=]==?)1$|(>=|<)2$|^1(<|>=|[!=]==?)/.test(bareTextOf(useOf(length).parent));
    return isHeldAgainstOne && findAll(node, ts.isIdentifier).some(({ text }) => text === field);
  };
  return findAll(ts.findAncestor(sort, ts.isFunctionLike) ?? sort.getSourceFile(), isCount).length > 0;
}

/** Whether a callback is made only where a member of that name has been found present. */
export function isCheckedBefore(callback: ts.Node, member: string): boolean {
  const reads = findAll(scopeOf(callback), isAccess).filter(
    (read) => read.end <= callback.pos && accessedName(read) === member,
  );
  return reads.filter(isTestedForPresence).some((read) => {
    const { parent } = useOf(wholeConditionOf(read));
    if (ts.isConditionalExpression(parent)) return isInside(callback, parent);
    const branch = guardedBy(read);
    return (
      branch !== undefined && (isInside(callback, branch) || findAll(branch.parent, ts.isReturnStatement).length > 0)
    );
  });
}
