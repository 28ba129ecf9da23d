import ts from "typescript";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { isFunctionWithBody, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { sortedListOf } from "./sort-calls.js";

const LONGEST_CHAIN = 8;

/** The expressions that a list passed through, from the one that is sorted back to its source. */
export function stagesOf({ checker }: Project, sort: ts.CallExpression): ts.Node[] {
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

export interface Mapping {
  readonly item: ts.BindingName | undefined;
  /** The members of the object literal that each item becomes, if it becomes one. */
  readonly members: readonly ts.ObjectLiteralElementLike[];
}

export function mappingAt(stage: ts.Node): Mapping | undefined {
  const { call, method } = asMethodCall(stage) ?? {};
  if (method !== "map") return undefined;
  const callback = call?.arguments.find((argument) => isFunctionWithBody(argument));
  const [result, ...others] = callback ? returnedExpressions(callback).map(unwrap) : [];
  const isLiteral = result && others.length === 0 && ts.isObjectLiteralExpression(result);
  return { item: callback?.parameters[0]?.name, members: isLiteral ? result.properties : [] };
}
