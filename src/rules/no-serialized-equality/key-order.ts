import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { globalCalledBy } from "../../analysis/global-calls.js";
import { ITEM, originsOf, type Key } from "../../analysis/origins.js";
import { isSameExpression, readSameMember } from "../../analysis/places.js";
import { usesOf } from "../../analysis/uses.js";
import { constantValueOf } from "../../analysis/variables.js";
import { isTestCode } from "../../conventions/test-code.js";
import { KEYED_COLLECTIONS, LISTING_METHODS } from "../../libraries/conversions.js";
import { SORT_METHODS } from "../../libraries/sorting.js";
import { asMethodCall, callsWithin, inputsOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { calleeName, isAccess, nameText } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";

const LONGEST_DERIVATION = 8;
const MOST_PATHS = 12;

/** The object, `Set` or `Map` behind `Object.keys(x)`, `[...x]` or `Array.from(x.values())`. */
export function unorderedSourceOf({ checker }: Project, value: ts.Expression): ts.Type | undefined {
  const list = constantValueOf(value);
  const listed = ts.isCallExpression(list) ? list.arguments[0] : undefined;
  const [namespace, lister = ""] = globalCalledBy(list)?.split(".") ?? [];
  if (listed && namespace === "Object" && LISTING_METHODS.has(lister)) {
    const type = checker.getTypeAtLocation(listed);
    return type.getStringIndexType() && !checker.isArrayLikeType(type) ? type : undefined;
  }
  const [only, ...others] = ts.isArrayLiteralExpression(list) ? list.elements : [];
  const spread = only && others.length === 0 && ts.isSpreadElement(only) ? only.expression : undefined;
  const source = globalCalledBy(list) === "Array.from" ? listed : spread;
  if (!source) return undefined;
  const view = asMethodCall(source);
  const type = checker.getTypeAtLocation(view && LISTING_METHODS.has(view.method) ? view.receiver : source);
  return KEYED_COLLECTIONS.has(type.symbol?.name ?? "") ? type : undefined;
}

/** The value is sorted on its way here, in place or by the function that makes it. */
export function isSorted(project: Project, value: ts.Expression): boolean {
  const sorts = (node: ts.Node): boolean => SORT_METHODS.has(asMethodCall(node)?.method ?? "");
  const source = constantValueOf(value);
  const maker = ts.isCallExpression(source) ? functionOf(project.checker, source.expression) : undefined;
  if ([source, maker].some((code) => code && callsWithin(code).some(sorts))) return true;
  return source !== value && usesOf(project, source).some(({ kind, node }) => kind === "called" && sorts(node));
}

/** Every object that the value can be is a literal that writes its keys out. */
export function hasFixedKeys(project: Project, value: ts.Expression): boolean {
  const isAbsent = (node: ts.Node): boolean => evidentKindOf(node as ts.Expression) === "nullish";
  return originsOf(project, value).every(({ node }) => isAbsent(node) || keysOf(node) !== undefined);
}

function keysOf(node: ts.Node): string[] | undefined {
  if (!ts.isObjectLiteralExpression(node) || node.properties.length === 0) return undefined;
  const names = node.properties.flatMap(({ name }) => (name && !ts.isComputedPropertyName(name) ? nameText(name) : []));
  return names.length === node.properties.length ? names : undefined;
}

/** Two literals, one for each side, that have the same keys in different orders. They can be parts of the values. */
export function reorderedLiteralsOf(
  project: Project,
  a: ts.Expression,
  b: ts.Expression,
): [ts.Node, ts.Node] | undefined {
  const paths: (readonly Key[])[] = [[], [ITEM]];
  for (const path of paths) {
    const [mine = [], theirs = []] = [a, b].map((value) =>
      originsOf(project, value, { path }).flatMap(({ kind, node }) => {
        const keys = kind === "made" && !isTestCode(project.program, node) && keysOf(node);
        return keys ? { node, order: keys.join(), set: keys.toSorted().join() } : [];
      }),
    );
    for (const one of mine) {
      const other = theirs.find(({ order, set }) => set === one.set && order !== one.order);
      if (other) return [one.node, other.node];
    }
    const members = mine[0] && theirs[0] ? (keysOf(mine[0].node) ?? []) : [];
    paths.push(...members.slice(0, MOST_PATHS - paths.length).map((member) => [...path, { member }]));
  }
  return undefined;
}

/** A doubt where the two values have a common source, which mostly gives them one order. */
export function doubtFromSource(project: Project, a: ts.Expression, b: ts.Expression): Doubt | undefined {
  if (isVersionOf(project, a, b, 0) || isVersionOf(project, b, a, 0))
    return { unless: "one value is a copy of the other, with the keys in their old order" };
  const [first, second] = [a, b].map(constantValueOf).filter(ts.isCallExpression);
  if (
    !first ||
    !second ||
    globalCalledBy(first)?.includes(".") ||
    !isSameExpression(project, first.expression, second.expression)
  )
    return undefined;
  return { unless: `\`${excerpt(calleeName(first) ?? "")}\` always gives the keys in one order` };
}

function isVersionOf(project: Project, value: ts.Expression, original: ts.Expression, depth: number): boolean {
  if (depth > LONGEST_DERIVATION) return false;
  if (isSameExpression(project, value, original)) return true;
  const [source, other] = [constantValueOf(value), constantValueOf(original)];
  if (isAccess(source) && isAccess(other))
    return readSameMember(source, other) && isVersionOf(project, source.expression, other.expression, depth + 1);
  return startingPointsOf(source).some((start) => isVersionOf(project, start, original, depth + 1));
}

/** What an expression adds to or drops from. Awaited data may come back in any order, and has none. */
function startingPointsOf(made: ts.Expression): readonly ts.Expression[] {
  if (ts.isObjectLiteralExpression(made) || ts.isArrayLiteralExpression(made)) {
    const [first] = ts.isObjectLiteralExpression(made) ? made.properties : made.elements;
    return first && (ts.isSpreadAssignment(first) || ts.isSpreadElement(first)) ? [first.expression] : [];
  }
  return ts.isCallExpression(made) ? inputsOf(made) : ts.isNewExpression(made) ? (made.arguments ?? []) : [];
}
