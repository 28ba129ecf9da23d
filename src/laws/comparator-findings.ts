import type ts from "typescript";
import { domainOf } from "../evaluator/samples/domains.js";
import type { Domain } from "../evaluator/samples/address.js";
import type { Counterexample } from "../evaluator/search/counterexample.js";
import { parameterValuesOf, sortedValues } from "../evaluator/search/operands.js";
import { expressionProbe, functionProbe } from "../evaluator/search/probe.js";
import { search } from "../evaluator/search/search.js";
import { sortsColumn } from "../model/relations/comparator-intent.js";
import { comparatorOf, comparatorsIn, type Comparator } from "../model/relations/comparators.js";
import { oneSidedResultsOf } from "../model/relations/one-sided-results.js";
import { sortedListOf, sortsArray } from "../model/relations/sort-calls.js";
import { countsItemsWith, filtersBefore } from "../model/relations/sort-guards.js";
import { entryKeyOf } from "../model/relations/sorted-items.js";
import { usesOfName } from "../analysis/variable-writes.js";
import { isExported } from "../model/visibility.js";
import { cachedFact, type Project } from "../utils/project.js";
import { isFunctionWithBody, isInside } from "../utils/syntax.js";
import { isInnerFault } from "./blame.js";
import { ComparatorKind } from "./comparator-kind.js";
import { exactTies, weakOrder, type Order, type OrderFault } from "./order.js";
import { trialOf } from "./trial.js";
import { amongLikelyItems } from "./unlikely-items.js";

export interface ComparatorOptions {
  readonly ties: boolean;
  readonly nan: boolean;
}

export interface ComparatorFault {
  readonly comparator: Comparator;
  readonly counterexample: Counterexample<OrderFault>;
}

interface OrderFindings {
  readonly isOrdering: boolean;
  readonly order: Counterexample<OrderFault> | undefined;
  readonly ties: Counterexample<OrderFault> | undefined;
  /** Whether its ties count without the option: a method, or a function that does give 0 for other ties. */
  readonly promisesZero: boolean;
}

function orderOf(project: Project, { relation, node, label, sort }: Comparator): Order & { operand: Domain } {
  if (relation && !sort) {
    const trial = trialOf(project, relation);
    return { ...trial, compare: trial.probe };
  }
  const hasOneSort =
    sort !== undefined &&
    (isInside(node, sort) || (isFunctionWithBody(node) && !isExported(node) && usesOfName(node, label).length === 1));
  const elements = isFunctionWithBody(node) ? parameterValuesOf(project, node) : elementsOf(project, sort);
  return {
    compare: isFunctionWithBody(node) ? functionProbe(node, label, relation?.wrapper) : expressionProbe(node, label),
    operand: sortedValues(elements, hasOneSort ? filtersBefore(project, sort, node) : []),
    isOwn: () => true,
    hasOneItemWith: (field) => hasOneSort && (countsItemsWith(sort, field) || entryKeyOf(project, sort) === field),
  };
}

function elementsOf({ checker }: Project, sort: ts.CallExpression | undefined): Domain {
  const list = sort && checker.getTypeAtLocation(sortedListOf(sort));
  return domainOf(list?.getNonNullableType().getNumberIndexType() ?? checker.getAnyType());
}

function searching(triesNaN: boolean): (project: Project, comparator: Comparator) => OrderFindings {
  return cachedFact((project, comparator: Comparator): OrderFindings => {
    const { relation, label, nameNode, sort } = comparator;
    const order = orderOf(project, comparator);
    const kind = new ComparatorKind(order.compare);
    const subject = {
      label,
      node: nameNode,
      operand: order.operand,
      probes: [order.compare],
      isEquality: false,
      triesNaN,
    };
    const found = search(project, subject, {
      kind: kind.observer,
      order: amongLikelyItems(project, comparator, weakOrder(order)),
      ties: amongLikelyItems(project, comparator, exactTies(order)),
    });
    const isMethod = relation?.form === "member";
    const isOrdering = sort !== undefined || (relation !== undefined && kind.isOrdering(relation));
    return {
      isOrdering,
      order: isOrdering ? found.order : undefined,
      ties: isOrdering ? found.ties : undefined,
      promisesZero: isMethod || (!sort && kind.givesZero && found.ties?.kind === "bothWays"),
    };
  });
}

const findingsOf = searching(false);
const findingsWithNaNOf = searching(true);

/** Whether a comparator is an order in every respect, so that other relations can be held against it. */
export function isSoundOrder(project: Project, comparator: Comparator): boolean {
  const { isOrdering, order, ties } = findingsOf(project, comparator);
  return isOrdering && !order && !ties;
}

/** The counterexample that a comparator has under some options. */
function counterexampleOf(
  project: Project,
  comparator: Comparator,
  options: ComparatorOptions,
): Counterexample<OrderFault> | undefined {
  const { order, ties, promisesZero } = (options.nan ? findingsWithNaNOf : findingsOf)(project, comparator);
  return order ?? (options.ties || promisesZero ? ties : undefined);
}

/** The comparators of a file that are no order and are to blame for it. */
export function comparatorsBreakingOrder(
  project: Project,
  file: ts.SourceFile,
  options: ComparatorOptions,
): ComparatorFault[] {
  const findingOf = (fn: ts.Node): Counterexample | undefined => {
    const inner = comparatorOf(project, fn);
    return inner && counterexampleOf(project, inner, options);
  };
  const blamed = new Set<ts.Node>();
  return comparatorsIn(project, file).flatMap((comparator) => {
    const { node, sort } = comparator;
    const counterexample = counterexampleOf(project, comparator, options);
    if (!counterexample || (sort && !sortsArray(project, sort)) || isInnerFault(node, counterexample, findingOf))
      return [];
    // The callbacks that one factory makes are one comparator.
    const source = isFunctionWithBody(node) ? node : (counterexample.callees[0] ?? node);
    return blamed.has(source) || !blamed.add(source) ? [] : { comparator, counterexample };
  });
}

/** The callbacks of sorts that cannot give both signs, and for which the search has no values to show that. */
export function comparatorsWithOneSign(
  project: Project,
  file: ts.SourceFile,
  options: ComparatorOptions,
): { comparator: Comparator; results: string }[] {
  return comparatorsIn(project, file).flatMap((comparator) => {
    const { node, sort } = comparator;
    if (!(sort ?? sortsColumn(node)) || counterexampleOf(project, comparator, options)) return [];
    const results = oneSidedResultsOf(project, node);
    return results && (!sort || sortsArray(project, sort)) ? { comparator, results } : [];
  });
}
