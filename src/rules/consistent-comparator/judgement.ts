import ts from "typescript";
import { callersOf } from "../../analysis/callers.js";
import { eitherWay } from "../../analysis/conditions.js";
import { referencesTo } from "../../analysis/references.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { orderFaultOf, type ComparatorOptions } from "../../laws/comparator-findings.js";
import type { Comparator } from "../../model/relations/comparators.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import { relationOf } from "../../model/relations/relations.js";
import { sortedListOf, takesComparator } from "../../model/relations/sort-calls.js";
import type { Sorting } from "../../model/relations/sortings.js";
import { asMethodCall, chainOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody, isInside, parametersOf, type FunctionWithBody } from "../../utils/syntax.js";
import { describeFault } from "./causes.js";
import type { Description } from "./description.js";
import {
  describeDeadKey,
  describeFaultyBranch,
  describeOneSign,
  describeUnreadItem,
  evidentSignOf,
  itemsReadBy,
} from "./evident-faults.js";
import { describeLooseFallback, describeSubtraction } from "./subtractions.js";

/** What is wrong with a comparator. */
export function judge(project: Project, comparator: Comparator, options: ComparatorOptions): Description | undefined {
  const { relation, sortings } = comparator;
  const description = describe(project, comparator, options);
  if (!description) return undefined;
  if (!relation && !sortings.some((sorting) => needsOrder(project, sorting))) return undefined;
  return { ...description, doubt: description.doubt ?? doubtAboutPurpose(project, comparator) };
}

/** Faults that explain the others come first, and the checks that need no values fill in where the search found nothing. */
function describe(project: Project, comparator: Comparator, options: ComparatorOptions): Description | undefined {
  const { node, sortings } = comparator;
  const callback = sortings.length > 0 && isFunctionWithBody(node) ? node : undefined;
  const evident =
    (callback && describeUnreadItem(project, callback)) ??
    (isFunctionWithBody(node) ? (describeLooseFallback(node) ?? describeDeadKey(project, node)) : undefined);
  if (evident) return evident;
  const fault = orderFaultOf(project, comparator, options);
  const searched = fault && describeFault(project, fault);
  if (!callback) return searched;
  // One that reads neither item keeps or reverses the order on purpose, as the dummy of a column that a server sorts does.
  if (!itemsReadBy(project, callback).includes(true)) return searched?.messageId === "random" ? searched : undefined;
  const isExplained = searched && !searched.doubt && searched.messageId !== "noNumber";
  if (isExplained) return searched;
  return (
    describeSubtraction(project, callback) ??
    (searched?.doubt ? undefined : searched) ??
    describeOneSign(project, callback) ??
    describeFaultyBranch(project, callback) ??
    searched
  );
}

export function needsOrder(project: Project, { sort }: Sorting): boolean {
  return !sort || takesComparator(project, sort) !== false;
}

function doubtAboutPurpose(project: Project, { node, relation, sortings }: Comparator): Doubt | undefined {
  if (
    sortings.length === 0 &&
    isFunctionWithBody(node) &&
    relation?.form === "free" &&
    keepsOperandsApart(project, node)
  )
    return { unless: "its two parameters are different things, and not two items to put in order" };
  if (sortings.length === 0) return relation?.doubt;
  const mayTakeKey =
    isFunctionWithBody(node) && sortings.every(({ sort }) => sort && looksLikeQuery(project, sort, node));
  return mayTakeKey ? { unless: "this is not the `sort` of an array, and takes a key" } : undefined;
}

/** Each parameter is only held against constants and captured values, as when two signs are merged into one. */
function keepsOperandsApart({ checker }: Project, fn: FunctionWithBody): boolean {
  const isFromOutside = (side: ts.Expression): boolean =>
    ts.isNumericLiteral(side) || (ts.isIdentifier(side) && !isInside(declarationOf(side) ?? fn, fn));
  const meetsOutsider = ({ parent }: ts.Node): boolean =>
    ts.isBinaryExpression(parent) && eitherWay(parent, isFromOutside);
  const mentions = parametersOf(fn)
    .slice(0, 2)
    .map((parameter) => referencesTo(checker, parameter));
  return mentions.every((each) => each.length > 0 && each.every(meetsOutsider));
}

/** `pages.where(…).sort((page) => page.rank)` or `query.sort((order) => order.asc("name"))`, on something without a type. */
function looksLikeQuery(project: Project, sort: ts.CallExpression, callback: FunctionWithBody): boolean {
  const answers = answerNodesOf(callback);
  if (callback.parameters.length !== 1 || answers.some((each) => evidentSignOf(each) !== undefined)) return false;
  if (takesComparator(project, sort) !== undefined) return false;
  const isOwnMethod = (link: ts.Expression): boolean => {
    const method = asMethodCall(link)?.method;
    return method !== undefined && !(method in Array.prototype) && !(method in Object);
  };
  const configures = (link: ts.Expression): boolean =>
    ts.isCallExpression(link) && link.arguments.length > 0 && isOwnMethod(link);
  return chainOf(constantValueOf(sortedListOf(sort))).some(isOwnMethod) || answers.flatMap(chainOf).some(configures);
}

/** Whether a function is sound as what it was written for, so that the fault lies with those who sort with it. */
export function isMisused(
  project: Project,
  { node, label, isNamed, sortings }: Comparator,
  { behaviour, messageId }: Description,
): boolean {
  const isPassedByName = ({ callback }: Sorting): boolean =>
    ts.isIdentifier(callback) || ts.isPropertyAccessExpression(callback);
  if (!behaviour || !isNamed || !isFunctionWithBody(node) || sortings.length === 0 || !sortings.every(isPassedByName))
    return false;
  const isOtherRelation = (relationOf(project, node)?.kind ?? "comparator") !== "comparator";
  const isDistance = messageId === "undirected" && meaningOfName(label, project.settings)?.kind !== "comparator";
  return isDistance || isOtherRelation || callersOf(project, node).calls.length > 0;
}
