import ts from "typescript";
import { callersOf } from "../../analysis/callers.js";
import { declaresPartialOrder } from "../../conventions/orders.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { orderFaultOf, type ComparatorOptions } from "../../laws/comparator-findings.js";
import type { Comparator } from "../../model/relations/comparators.js";
import { answerNodesOf } from "../../model/relations/answers.js";
import { relationOf } from "../../model/relations/relations.js";
import { takesComparator } from "../../model/relations/sort-calls.js";
import type { Sorting } from "../../model/relations/sortings.js";
import { commentAbove } from "../../conventions/doc-comments.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isFunctionWithBody } from "../../utils/syntax.js";
import { describeFault } from "./causes.js";
import type { Description } from "./description.js";
import {
  describeOneSign,
  describeSubtractedText,
  describeUnreadItem,
  evidentSignOf,
  itemsReadBy,
} from "./evident-faults.js";

/** What is wrong with a comparator. */
export function judge(project: Project, comparator: Comparator, options: ComparatorOptions): Description | undefined {
  const { relation, sortings } = comparator;
  const description = describe(project, comparator, options);
  if (!description) return undefined;
  if (!relation && !sortings.some((sorting) => needsOrder(project, sorting))) return undefined;
  return { ...description, doubt: description.doubt ?? doubtAboutPurpose(project, comparator) };
}

function describe(project: Project, comparator: Comparator, options: ComparatorOptions): Description | undefined {
  const { node, sortings } = comparator;
  const callback = sortings.length > 0 && isFunctionWithBody(node) ? node : undefined;
  const unread = callback && describeUnreadItem(project, callback);
  if (unread) return unread;
  const fault = orderFaultOf(project, comparator, options);
  const searched = fault && describeFault(fault);
  if (!callback) return searched;
  // One that reads neither item keeps or reverses the order on purpose, as the dummy of a column that a server sorts does.
  if (!itemsReadBy(project, callback).includes(true)) return searched?.messageId === "random" ? searched : undefined;
  const isExplained = searched && !searched.doubt && searched.messageId !== "noNumber";
  if (isExplained) return searched;
  return (
    describeSubtractedText(project, callback) ??
    (searched?.doubt ? undefined : searched) ??
    describeOneSign(project, callback) ??
    searched
  );
}

export function needsOrder(project: Project, { sort }: Sorting): boolean {
  return !sort || takesComparator(project, sort) !== false;
}

function doubtAboutPurpose(project: Project, { node, label, relation, sortings }: Comparator): Doubt | undefined {
  if (sortings.length === 0)
    return relation?.doubt ?? declaresPartialOrder(label) ?? declaresPartialOrder(commentAbove(node));
  const looksLikeKey =
    isFunctionWithBody(node) &&
    node.parameters.length === 1 &&
    answerNodesOf(node).every((each) => evidentSignOf(each) === undefined);
  const mayTakeKey = looksLikeKey && sortings.every(({ sort }) => sort && takesComparator(project, sort) === undefined);
  return mayTakeKey ? { unless: "this is not the `sort` of an array, and takes a key" } : undefined;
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
  const isDistance = messageId === "bothWays" && meaningOfName(label, project.settings)?.kind !== "comparator";
  return isDistance || isOtherRelation || callersOf(project, node).calls.length > 0;
}
