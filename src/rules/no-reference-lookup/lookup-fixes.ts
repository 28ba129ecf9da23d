import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isRepeatable, replaceWithTemplate, type Edit } from "../../utils/code-templates.js";
import { isUnderConst } from "../../analysis/variables.js";
import { equalityTemplateFor, withType } from "../../model/values/value-fixes.js";
import type { Lookup } from "../../model/identity/lookups.js";
import { elementTypeOf } from "../../model/identity/native-collections.js";

export const SEARCHES_BY_TEST: Readonly<Record<string, string>> = {
  includes: "some",
  indexOf: "findIndex",
  lastIndexOf: "findLastIndex",
};

/** Turns `list.includes(id)` into `list.some((item) => item.equals(id))`. */
export function searchByValue(project: Project, { call, receiver, method, key }: Lookup): Edit | undefined {
  const { checker } = project;
  const search = SEARCHES_BY_TEST[method];
  const element = elementTypeOf(project, receiver);
  const isAvailable = search && checker.getTypeAtLocation(receiver).getNonNullableType().getProperty(search);
  // The key moves into a callback, where it is evaluated for each element.
  if (!isAvailable || !element || call.arguments.length > 1 || !isRepeatable(key) || losesNarrowing(project, key))
    return undefined;

  const item = itemNameFor(key);
  const test = equalityTemplateFor(project, { operand: item, type: element }, withType(project, key));
  if (!test) return undefined;
  const dot = (call.expression as ts.PropertyAccessExpression).questionDotToken ? "?." : ".";
  // A null guard mentions the key twice, which is harmless because it is repeatable.
  return replaceWithTemplate(
    checker,
    call,
    `$a${dot}${search}((${item}) => ${test.replaceAll("$a", item)})`,
    receiver,
    key,
  );
}

/** A name for the callback's parameter that hides nothing in the key. */
export function itemNameFor(key: ts.Expression): string {
  const taken = new Set(key.getText().split(/[^\w$]+/));
  let name = taken.has("item") ? "each" : "item";
  while (taken.has(name)) name += "_";
  return name;
}

/** Inside a callback the checker forgets what it knew about a property or a variable that can be assigned. */
function losesNarrowing({ checker }: Project, key: ts.Expression): boolean {
  const symbol = checker.getSymbolAtLocation(key);
  const declaration = symbol?.valueDeclaration;
  const isConst = declaration !== undefined && isUnderConst(declaration);
  return (
    symbol !== undefined &&
    !isConst &&
    checker.getTypeOfSymbol(symbol).isUnion() &&
    checker.getTypeOfSymbol(symbol) !== checker.getTypeAtLocation(key)
  );
}
