import ts from "typescript";
import { asMethodCall, rootOf, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { definitionOf, initializerOf } from "../../utils/symbols.js";
import {
  accessedName,
  calleeName,
  findAll,
  isAccess,
  isFunctionWithBody,
  isInside,
  nameText,
  returnedExpressions,
  unwrap,
} from "../../utils/syntax.js";
import { constantValueOf } from "../../utils/variables.js";
import { sortedListOf } from "./sort-calls.js";
import { guardedBy, isTestedForPresence, useOf } from "../../utils/conditions.js";
import { bareTextOf } from "../../utils/layout.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { scopeOf } from "../../utils/references.js";

// What the code before a sort shows about its items.

const LONGEST_CHAIN = 8;

/** The expressions that a list passed through, from the one that is sorted back to its source. */
function stagesOf({ checker }: Project, sort: ts.CallExpression): ts.Node[] {
  const stages: ts.Node[] = [];
  for (let list: ts.Expression | undefined = sortedListOf(sort); list && stages.length < LONGEST_CHAIN;) {
    const stage: ts.Node = ts.isIdentifier(unwrap(list)) ? definitionOf(checker, list) : unwrap(list);
    stages.push(stage);
    list = inputOf(stage);
  }
  return stages;
}

function inputOf(stage: ts.Node): ts.Expression | undefined {
  const [spread, ...others] = ts.isArrayLiteralExpression(stage) ? stage.elements : [];
  if (spread && ts.isSpreadElement(spread) && others.length === 0) return spread.expression;
  const { call, receiver, method = "" } = asMethodCall(stage) ?? {};
  if (method === "from") return call?.arguments.length === 1 ? call.arguments[0] : undefined;
  return /^(filter|slice|reverse|sort|toSorted|map)$/.test(method) ? receiver : undefined;
}

interface Mapping {
  readonly item: ts.BindingName | undefined;
  /** The members of the object literal that each item becomes, if it becomes one. */
  readonly members: readonly ts.ObjectLiteralElementLike[];
}

function mappingAt(stage: ts.Node): Mapping | undefined {
  const { call, method } = asMethodCall(stage) ?? {};
  if (method !== "map") return undefined;
  const callback = call?.arguments.find((argument) => isFunctionWithBody(argument));
  const [result, ...others] = callback ? returnedExpressions(callback).map(unwrap) : [];
  const isLiteral = result && others.length === 0 && ts.isObjectLiteralExpression(result);
  return { item: callback?.parameters[0]?.name, members: isLiteral ? result.properties : [] };
}

/** The callbacks that each item has passed: those of `filter`, and of an `every` that guards the sort. */
export function filtersBefore(project: Project, sort: ts.CallExpression): ts.Expression[] {
  const keepsFields = ({ item, members }: Mapping): boolean =>
    members.some((member) => ts.isSpreadAssignment(member) && member.expression.getText() === item?.getText());
  const stages = stagesOf(project, sort);
  const replaced = stages.map(mappingAt).findIndex((mapping) => mapping && !keepsFields(mapping));
  const tests = [...(replaced < 0 ? stages : stages.slice(0, replaced)), ...guardsOf(sort)];
  return tests.flatMap((test) => {
    const { call, method } = asMethodCall(test) ?? {};
    return method === "filter" || method === "every" ? (call?.arguments.slice(0, 1) ?? []) : [];
  });
}

function guardsOf(sort: ts.CallExpression): ts.Expression[] {
  const branch = ts.findAncestor(
    sort,
    (node) => node.parent && ts.isIfStatement(node.parent) && node.parent.thenStatement === node,
  );
  const test = branch && asMethodCall((branch.parent as ts.IfStatement).expression);
  return test?.method === "every" && spellingOf(test.receiver) === spellingOf(sortedListOf(sort)) ? [test.call] : [];
}

/** Where the items hold the key of the entry that they come from, which no two share: `"0"`, or a field's name. */
export function entryKeyOf(project: Project, sort: ts.CallExpression): string | undefined {
  const stages = stagesOf(project, sort);
  const source = stages.at(-1) as ts.Node;
  const isEntries =
    asMethodCall(source)?.method === "entries" ||
    /^(Readonly)?Map$/.test(project.checker.getTypeAtLocation(source).symbol?.name ?? "");
  const [mapping, ...others] = stages.flatMap((stage) => mappingAt(stage) ?? []);
  if (!isEntries || others.length > 0) return undefined;
  if (!mapping) return "0";
  const key = mapping.item && ts.isArrayBindingPattern(mapping.item) ? mapping.item.elements[0]?.getText() : undefined;
  const holder = mapping.members.find((member) => key !== undefined && initializerOf(member)?.getText() === key);
  return holder?.name && nameText(holder.name);
}

/** `string[] | number[]` holds one kind at a time, and so does a copy of it. */
export function sortsUnionOfLists(project: Project, sort: ts.CallExpression): boolean {
  const { checker } = project;
  return [sortedListOf(sort), ...stagesOf(project, sort)].some(
    (list) => declaredPartsOf(checker, checker.getTypeAtLocation(list)).length > 1,
  );
}

/** The fields that a `map` has just filled with lists of one length: written out, or mapped from one outer list. */
export function evenListsOf(project: Project, sort: ts.CallExpression): string[] {
  const mapping = stagesOf(project, sort).map(mappingAt).find(Boolean);
  const isEven = (value: ts.Expression): boolean => {
    if (ts.isArrayLiteralExpression(value)) return !value.elements.some(ts.isSpreadElement);
    const { method, receiver } = asMethodCall(value) ?? {};
    return method === "map" && receiver !== undefined && rootOf(receiver).getText() !== mapping?.item?.getText();
  };
  return (mapping?.members ?? []).flatMap((member) => {
    const value = initializerOf(member);
    return value && member.name && isEven(constantValueOf(value)) ? nameText(member.name) : [];
  });
}

/** Whether the function around a sort first counts the items with a field, as `items.filter(…).length > 1` does. */
export function countsItemsWith(sort: ts.CallExpression, field: string): boolean {
  const isCount = (node: ts.Node): boolean => {
    const isFilter = ts.isCallExpression(node) && node.end < sort.pos && calleeName(node) === "filter";
    const test = isFilter ? bareTextOf(useOf(useOf(node).parent).parent) : "";
    const isHeldAgainstOne =
      /(>|<=|[!=]==?)1$|(>=|<)2$|^1(<|>=|[!=]==?)/.test(test) && ts.isPropertyAccessExpression(useOf(node).parent);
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
    const branch = guardedBy(read);
    return (
      branch !== undefined && (isInside(callback, branch) || findAll(branch.parent, ts.isReturnStatement).length > 0)
    );
  });
}
