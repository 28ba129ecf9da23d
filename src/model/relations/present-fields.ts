import ts from "typescript";
import { hidesNull } from "../../analysis/compiler-checks.js";
import { eitherWay } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { guardsAt, impliedBy, type Guard } from "../../analysis/guards.js";
import { saysNothing } from "../../analysis/origin-types.js";
import { originsOf, type Key } from "../../analysis/origins.js";
import { isWithin, memberReadBy, placeOf } from "../../analysis/places.js";
import { getOrCreate } from "../../utils/caches.js";
import { inputsOf, isEqualityTest, isOrderingTest, operatorOf } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { findAll, nameText, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import type { Comparator } from "./comparators.js";
import { isFilter, sourcesOf } from "./sorted-items.js";

/** Whether the items of a comparator are all written with a value in an optional field, or are tested for one on their way. */
export function isSeenPresent(project: Project, comparator: Comparator, part: readonly Key[]): boolean {
  return getOrCreate(knownAnswersOf(project, comparator), JSON.stringify(part), () =>
    followField(project, comparator, part),
  );
}

const knownAnswersOf = cachedFact((_, __: Comparator) => new Map<string, boolean>());

function followField(project: Project, comparator: Comparator, part: readonly Key[]): boolean {
  const field = part.at(-1);
  if (!field || !("member" in field)) return false;
  const isTestedAt = (node: ts.Node, path: readonly Key[]): boolean =>
    path.at(-1) === field && ts.isExpression(node) && testsField(project, node, field.member);
  const isWrittenAt = (node: ts.Node, path: readonly Key[]): boolean =>
    path.length === 0 && ts.isExpression(node) && hasValue(project, node);
  const stopAt = (node: ts.Node, path: readonly Key[]): boolean => isTestedAt(node, path) || isWrittenAt(node, path);

  const ways = sourcesOf(project, comparator)?.map(({ node, path }) =>
    originsOf(project, node, { path: [...path, ...part], stopAt }),
  );
  // Origins ignore the order of statements, so after `rows = rows.filter(…)` the unfiltered rows are among them too.
  const isSeen = (origins: readonly { node: ts.Node; path: readonly Key[] }[]): boolean =>
    origins.some(({ node, path }) => isTestedAt(node, path)) ||
    origins.every(({ node, path }) => isWrittenAt(node, path));
  return ways?.every(isSeen) ?? false;
}

function hasValue(project: Project, value: ts.Expression): boolean {
  const { checker } = project;
  if (ts.isNewExpression(value) || (evidentKindOf(value) ?? "nullish") !== "nullish") return true;
  if (hidesNull(project)) return false;
  const type = checker.getTypeAtLocation(value);
  return !saysNothing(checker, type) && !partsOf(checker, type).some(isNullishType);
}

/** A filter, a query, or a branch around a mention of the item. */
function testsField(project: Project, node: ts.Expression, field: string): boolean {
  const readsOf = (guards: readonly Guard[]): ts.Expression[] =>
    guards.flatMap(valuesRequiredBy).filter((value) => memberReadBy(value) === field);
  if (!ts.isCallExpression(node)) {
    const item = placeOf(project, node);
    const places = item ? readsOf(guardsAt(node)).flatMap((read) => placeOf(project, read) ?? []) : [];
    return item !== undefined && places.some((place) => isWithin(place, item));
  }
  const [argument] = node.arguments;
  if (!argument) return false;
  if (!isFilter(project, node)) return ts.isObjectLiteralExpression(argument) && asksAboutNull(argument, field);
  const test = functionOf(project.checker, argument);
  const [result, ...others] = test ? returnedExpressions(test) : [];
  return result !== undefined && others.length === 0 && readsOf(impliedBy(result, true)).length > 0;
}

/** `{ where: { dueAt: { not: null } } }`. */
function asksAboutNull(query: ts.ObjectLiteralExpression, field: string): boolean {
  const isNull = ({ kind }: ts.Node): boolean => kind === ts.SyntaxKind.NullKeyword;
  return findAll(query, ts.isPropertyAssignment).some(
    ({ name, initializer }) => nameText(name) === field && findAll(initializer, isNull).length > 0,
  );
}

/** The values that are present if a guard has its outcome. */
function valuesRequiredBy({ condition, holds }: Guard): ts.Expression[] {
  if (isEqualityTest(condition)) {
    const isAboutAbsence = eitherWay(condition, (side) => evidentKindOf(side) === "nullish");
    const areEqual = operatorOf(condition).startsWith("=") === holds;
    const sides = [condition.left, condition.right].map(unwrap);
    return areEqual === isAboutAbsence
      ? []
      : sides.map((side) => (ts.isTypeOfExpression(side) ? side.expression : side));
  }
  if (!holds) return [];
  if (ts.isCallExpression(condition)) return inputsOf(condition);
  if (!ts.isBinaryExpression(condition)) return [condition];
  const isInstanceTest = condition.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  return isOrderingTest(condition) || isInstanceTest ? [condition.left, condition.right] : [];
}
