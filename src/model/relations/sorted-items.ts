import ts from "typescript";
import { asCollectionCall, callersOf } from "../../analysis/callers.js";
import { guardsAt } from "../../analysis/guards.js";
import { saysNothing, typesOf } from "../../analysis/origin-types.js";
import { ITEM, originsOf, type Key, type Origin } from "../../analysis/origins.js";
import { isSamePlace, memberReadBy } from "../../analysis/places.js";
import { referencesTo } from "../../analysis/references.js";
import { getOrCreate } from "../../utils/caches.js";
import { asMethodCall, isCallee } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { isFunctionWithBody, parametersOf, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";
import type { Comparator } from "./comparators.js";
import { sortedListOf } from "./sort-calls.js";

// What the code around a comparator shows about the values that it is given.

/** How many filters and copies are looked behind, on all ways together. */
const MOST_STAGES = 12;
const MOST_USES = 16;

/** A value, or a part of one. */
interface Source {
  readonly node: ts.Node;
  readonly path: readonly Key[];
}

/** Where a comparator gets its items from, if all its uses are in view. */
export function sourcesOf(project: Project, { node, sortings }: Comparator): Source[] | undefined {
  const lists = sortings.flatMap(({ sort }) => (sort ? { node: sortedListOf(sort), path: [ITEM] } : []));
  if (lists.length < sortings.length) return undefined;
  if (!isFunctionWithBody(node) || sortings[0]?.callback === node) return lists;
  const { calls, handOvers, isComplete } = callersOf(project, node);
  if (!isComplete || handOvers.length > lists.length || calls.length + lists.length === 0) return undefined;
  if (calls.length + lists.length > MOST_USES) return undefined;
  const operands = calls.flatMap((call) => (ts.isCallExpression(call) ? call.arguments.slice(0, 2) : []));
  return [...lists, ...operands.map((operand) => ({ node: operand, path: [] }))];
}

/** The one type that all the items of a comparator have, which can be narrower than that of its parameters. */
export function itemTypeOf(project: Project, comparator: Comparator): ts.Type | undefined {
  const { checker } = project;
  const types = sourcesOf(project, comparator)?.map(({ node, path }) => {
    const list = path.length > 0 ? checker.getTypeAtLocation(node).getNonNullableType() : undefined;
    const declared = list ? list.getNumberIndexType() : checker.getTypeAtLocation(node);
    if (declared && !saysNothing(checker, declared)) return declared;
    // The items of a generic helper are of another type for each of its callers.
    if (declared && !(declared.flags & ts.TypeFlags.Any)) return undefined;
    const { types, isComplete } = typesOf(project, node, path);
    return isComplete && types.length === 1 ? types[0]?.type : undefined;
  });
  return new Set(types).size === 1 ? types?.[0] : undefined;
}

/** Where a part of a comparator's items comes from, if all its uses are in view. */
export function originsOfItems(project: Project, comparator: Comparator, part: readonly Key[]): Origin[] | undefined {
  return getOrCreate(knownOriginsOf(project, comparator), JSON.stringify(part), () =>
    sourcesOf(project, comparator)?.flatMap(({ node, path }) => originsOf(project, node, { path: [...path, ...part] })),
  );
}

const knownOriginsOf = cachedFact((_, __: Comparator) => new Map<string, Origin[] | undefined>());

/** Whether a value is the key of an entry of a map or an object, which no other entry has. */
export function isKeyOfEntry({ checker }: Project, { node, path }: Origin): boolean {
  const [first, position] = path;
  if (path.length === 1 && first && "content" in first && first.content === "key") return true;
  const isFirstOfPair = path.length === 2 && position !== undefined && "member" in position && position.member === "0";
  if (!isFirstOfPair) return false;
  const type = checker.getTypeAtLocation(node);
  return asMethodCall(node)?.method === "entries" || ["get", "entries"].every((method) => type.getProperty(method));
}

/** The tests that the items have passed on their way: the callbacks of `filter`, and of an `every` that guards a sort. */
export function filtersBefore(project: Project, comparator: Comparator): ts.Expression[] {
  const matters = (filter: ts.Expression): boolean => mayReadSameFields(project, filter, comparator.node);
  const followed = new Set<ts.Node>();
  const passedBy = ({ node, path }: Source): ts.Expression[] => {
    if (followed.has(node) || followed.add(node).size > MOST_STAGES) return [];
    const stopAt = (each: ts.Node, keys: readonly Key[]): boolean => keys.length === 1 && isFilter(project, each);
    return commonTo(originsOf(project, node, { path, stopAt }).map(passedAt));
  };
  const passedAt = ({ node, path }: Origin): ts.Expression[] => {
    const filter = isFilter(project, node) ? asMethodCall(node) : undefined;
    if (filter)
      return [...filter.call.arguments.slice(0, 1).filter(matters), ...passedBy({ node: filter.receiver, path })];
    // A copy such as `{ ...item, rank }` has the fields that were tested.
    const [first] = ts.isObjectLiteralExpression(node) ? node.properties : [];
    return first && ts.isSpreadAssignment(first) ? passedBy({ node: first.expression, path: [] }) : [];
  };
  const sources = sourcesOf(project, comparator) ?? [];
  return commonTo(sources.map((source) => [...guardsOnAll(project, source).filter(matters), ...passedBy(source)]));
}

/** Where the items take several ways and are tested on each, the tests on the first stand for the others. */
function commonTo(ways: readonly ts.Expression[][]): ts.Expression[] {
  return ways.every((filters) => filters.length > 0) ? (ways[0] ?? []) : [];
}

export function isFilter(project: Project, node: ts.Node): boolean {
  return asMethodCall(node)?.method === "filter" && asCollectionCall(project, node) !== undefined;
}

function guardsOnAll(project: Project, { node: list }: Source): ts.Expression[] {
  return guardsAt(list).flatMap(({ condition, holds }) => {
    const test = holds ? asMethodCall(condition) : undefined;
    const isOnList = test?.method === "every" && isSamePlace(project, test.receiver, list as ts.Expression);
    return isOnList ? test.call.arguments.slice(0, 1) : [];
  });
}

/** A filter on other fields says nothing about the sorted ones, and made-up values would seldom pass a search in them. */
function mayReadSameFields({ checker }: Project, filter: ts.Expression, comparator: ts.Node): boolean {
  const test = functionOf(checker, filter);
  const tested = test && fieldsReadBy(checker, test, 1);
  const sorted = isFunctionWithBody(comparator) ? fieldsReadBy(checker, comparator, 2) : undefined;
  return !tested || !sorted || tested.some((field) => sorted.includes(field));
}

/** The fields that a callback reads from its items, or nothing if it may see more through a method or a helper. */
function fieldsReadBy(checker: ts.TypeChecker, callback: FunctionWithBody, itemCount: number): string[] | undefined {
  const fields = parametersOf(callback)
    .slice(0, itemCount)
    .flatMap((item) => {
      if (ts.isObjectBindingPattern(item.name))
        return item.name.elements.map(({ name }) => (ts.isIdentifier(name) ? memberReadBy(name) : undefined));
      if (!ts.isIdentifier(item.name)) return [undefined];
      return referencesTo(checker, item).map((mention) => {
        const { parent } = withWrappers(mention);
        return ts.isPropertyAccessExpression(parent) && !isCallee(parent) ? parent.name.text : undefined;
      });
    });
  return fields.every((field) => field !== undefined) ? fields : undefined;
}
