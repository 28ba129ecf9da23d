import type { Probe } from "../evaluator/search/probe.js";
import type { Law } from "../evaluator/search/search.js";
import {
  answersWithCodes,
  declaresPartialOrder,
  givesNoOrderOnPurpose,
  keepsOperandsApart,
} from "../model/relations/comparator-intent.js";
import type { Relation } from "../model/relations/relations.js";
import { returnAnnotationOf } from "../utils/syntax.js";
import { orderedPairsOf, signOf } from "./verdicts.js";

/** What a function with a name such as `compareX` turns out to be. Some give a distance, a score or a yes or no. */
export class ComparatorKind {
  givesZero = false;
  private givesNumber = false;
  private mirrorsSomePair = false;
  private isDirected = false;

  constructor(private readonly compare: Probe) {}

  /** Watches the search, and finds no violation itself. */
  readonly observer: Law = ({ samples }) => {
    const { compare } = this;
    for (const [a, b] of orderedPairsOf(samples)) {
      const { value } = compare.on(a, b);
      const [forth, back] = [signOf(compare.on(a, b)), signOf(compare.on(b, a))];
      this.givesZero ||= value === 0;
      this.givesNumber ||= typeof value === "number";
      this.mirrorsSomePair ||= forth === 1 && back === -1;
      this.isDirected ||= forth === -1 || (forth !== undefined && back !== undefined && forth !== back);
    }
    return [];
  };

  /** The less a name promises, the more the function has to behave like an order before it is held to be one. */
  isOrdering(relation: Relation): boolean {
    if (givesNoOrderOnPurpose(relation) || declaresPartialOrder(relation)) return false;
    if (answersWithCodes(relation)) return this.mirrorsSomePair;
    const isNumeric = this.givesNumber || returnAnnotationOf(relation.fn)?.getText() === "number";
    const isProtocol = relation.canonical && relation.name !== "compare";
    if (!relation.canonical && keepsOperandsApart(relation)) return false;
    return (
      this.mirrorsSomePair ||
      (isNumeric &&
        (isProtocol || (this.isDirected && /comp|cmp|sort(er|(ing)?(fn|func|method))/i.test(relation.name))))
    );
  }
}
