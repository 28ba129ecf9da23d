import ts from "typescript";
import { referencesTo } from "../analysis/references.js";
import type { Domain } from "../evaluator/samples/address.js";
import { domainOf } from "../evaluator/samples/domains.js";
import type { Counterexample } from "../evaluator/search/counterexample.js";
import { parameterValuesOf, sortedValues } from "../evaluator/search/operands.js";
import { expressionProbe, functionProbe } from "../evaluator/search/probe.js";
import { search } from "../evaluator/search/search.js";
import { comparatorOf, comparatorsIn, type Comparator } from "../model/relations/comparators.js";
import { filtersBefore, itemTypeOf } from "../model/relations/sorted-items.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isFunctionWithBody, type FunctionWithBody } from "../utils/syntax.js";
import { isInnerFault } from "./blame.js";
import { isOrderByConstruction } from "./by-construction/comparators.js";
import { sortsByKeys } from "./by-construction/sort-keys.js";
import { ComparatorKind } from "./comparator-kind.js";
import { withinReach } from "./order-reach.js";
import { exactTies, weakOrder, type Order, type OrderFault } from "./order.js";
import { trialOf } from "./trial.js";

export interface ComparatorOptions {
  readonly ties: boolean;
  readonly nan: boolean;
}

export interface ComparatorFault {
  readonly comparator: Comparator;
  readonly counterexample: Counterexample<OrderFault>;
  /** Only items that could change places unnoticed are answered wrongly. */
  readonly isTie: boolean;
  /** It answers alike in both directions for every pair, as a distance does. */
  readonly isUndirected: boolean;
}

interface OrderFindings {
  readonly order: Counterexample<OrderFault> | undefined;
  readonly ties: Counterexample<OrderFault> | undefined;
  /** Whether its ties count without the option: a method, or a function that does give 0 for other ties. */
  readonly promisesZero: boolean;
  readonly isUndirected: boolean;
}

function orderOf(project: Project, comparator: Comparator): Order & { operand: Domain } {
  const { relation, node, label, sortings } = comparator;
  if (relation?.form === "member") {
    const trial = trialOf(project, relation);
    return { ...trial, compare: trial.probe };
  }
  const type = itemTypeOf(project, comparator);
  const items =
    !type && isFunctionWithBody(node)
      ? parameterValuesOf(project, node)
      : domainOf(type ?? project.checker.getAnyType());
  const isOnlySorted = sortings.length > 0 && sortings.every(({ sort }) => sort);
  return {
    compare: isFunctionWithBody(node) ? functionProbe(node, label, relation?.wrapper) : expressionProbe(node, label),
    operand: isOnlySorted ? sortedValues(items, filtersBefore(project, comparator)) : items,
    isOwn: () => true,
  };
}

/** A grid also passes the rows of the two values, and made-up rows would not change places with them. */
function readsRows({ checker }: Project, { node, sortings }: Comparator): boolean {
  if (!isFunctionWithBody(node) || node.parameters.length < 4 || sortings.every(({ sort }) => sort)) return false;
  return node.parameters.slice(2, 4).some((row) => !ts.isIdentifier(row.name) || referencesTo(checker, row).length > 0);
}

/** Notes in the log that a comparator's syntax shows it to be an order, so that no value is built. */
function skipSearch(project: Project, { label, nameNode }: Comparator): void {
  const subject = { label, node: nameNode, operand: () => [], probes: [], isEquality: false };
  search(project, { ...subject, isLawfulByConstruction: true }, {});
}

function isWrittenOut(comparator: Comparator): comparator is Comparator & { node: FunctionWithBody } {
  return isFunctionWithBody(comparator.node) && !comparator.relation?.wrapper;
}

const NO_FAULT: OrderFindings = { order: undefined, ties: undefined, promisesZero: false, isUndirected: false };

/** What a search finds in a comparator, or nothing if it turns out not to be meant as an order. */
function searching(triesNaN: boolean): (project: Project, comparator: Comparator) => OrderFindings | undefined {
  return cachedFact((project, comparator: Comparator): OrderFindings | undefined => {
    if (readsRows(project, comparator)) return undefined;
    const { relation, label, nameNode, sortings } = comparator;
    if (!triesNaN && isWrittenOut(comparator) && isOrderByConstruction(project, comparator.node)) {
      skipSearch(project, comparator);
      return NO_FAULT;
    }
    const order = orderOf(project, comparator);
    const { operand, compare } = order;
    const kind = new ComparatorKind(compare);
    const subject = { label, node: nameNode, operand, probes: [compare], isEquality: false, triesNaN };
    const found = search(project, subject, {
      kind: kind.observer,
      order: withinReach(project, comparator, weakOrder(order)),
      ties: withinReach(project, comparator, exactTies(order)),
    });
    const isSorted = sortings.length > 0;
    if (!isSorted && !(relation && kind.isOrdering(relation))) return undefined;
    return {
      order: found.order,
      ties: found.ties,
      promisesZero: relation?.form === "member" || (!isSorted && kind.givesZero && found.ties?.kind === "bothWays"),
      isUndirected: kind.isUndirected && found.order?.kind === "bothWays",
    };
  });
}

const findingsOf = searching(false);
const findingsWithNaNOf = searching(true);

/** Whether a comparator is an order in every respect, so that other relations can be held against it. */
export function isSoundOrder(project: Project, comparator: Comparator): boolean {
  const findings = findingsOf(project, comparator);
  return findings !== undefined && !findings.order && !findings.ties;
}

function faultOf(project: Project, comparator: Comparator, options: ComparatorOptions): ComparatorFault | undefined {
  const asksOnlyForOrder = !options.ties && !options.nan && comparator.sortings.length > 0;
  if (asksOnlyForOrder && isWrittenOut(comparator) && sortsByKeys(project, comparator.node))
    return void skipSearch(project, comparator);
  const findings = (options.nan ? findingsWithNaNOf : findingsOf)(project, comparator);
  if (!findings) return undefined;
  const { order, ties, promisesZero, isUndirected } = findings;
  const candidates = [order, options.ties || promisesZero ? ties : undefined];
  const counterexample = candidates.find((each) => each && !each.doubt) ?? candidates.find(Boolean);
  return counterexample && { comparator, counterexample, isTie: counterexample === ties, isUndirected };
}

/** How a comparator fails to be an order, unless the fault is that of another one which it calls. */
export function orderFaultOf(
  project: Project,
  comparator: Comparator,
  options: ComparatorOptions,
): ComparatorFault | undefined {
  const fault = faultOf(project, comparator, options);
  if (!fault) return undefined;
  const { counterexample } = fault;
  const findingOf = (fn: ts.Node): Counterexample | undefined => {
    const inner = comparatorOf(project, fn);
    const found = inner && faultOf(project, inner, options);
    // A distance is not to blame, and a caller can show that the items of a doubted fault do meet.
    return found?.isUndirected || (found?.counterexample.doubt && !counterexample.doubt)
      ? undefined
      : found?.counterexample;
  };
  // The callbacks that one factory makes are one comparator.
  const isMadeEarlier = (other: Comparator): boolean =>
    other.node.pos < comparator.node.pos &&
    !isFunctionWithBody(other.node) &&
    faultOf(project, other, options)?.counterexample.callees[0] === counterexample.callees[0];
  const isRepeated =
    !isFunctionWithBody(comparator.node) && comparatorsIn(project, comparator.node.getSourceFile()).some(isMadeEarlier);
  return isRepeated || isInnerFault(comparator.node, counterexample, findingOf) ? undefined : fault;
}
