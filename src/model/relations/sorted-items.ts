import ts from "typescript";
import { asMethodCall, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
import { nameText } from "../../utils/syntax.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { constantValueOf } from "../../analysis/variables.js";
import { sortedListOf } from "./sort-calls.js";
import { mappingAt, stagesOf } from "./sort-stages.js";

// What the making of a list shows about the items that are sorted.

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
