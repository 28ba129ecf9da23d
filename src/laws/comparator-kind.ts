import ts from "typescript";
import { evidentKindOf, kindOfAnnotation } from "../analysis/evident-kinds.js";
import { declarationOf } from "../analysis/variables.js";
import { promisesOrder } from "../conventions/orders.js";
import type { Probe } from "../evaluator/search/probe.js";
import type { Law } from "../evaluator/search/search.js";
import { answerNodesOf } from "../model/relations/answers.js";
import type { Relation } from "../model/relations/relations.js";
import { rootOf } from "../utils/expressions.js";
import { accessedName, isAccess, isInside, returnAnnotationOf } from "../utils/syntax.js";
import { orderedPairsOf, signOf } from "./verdicts.js";

/** What a function with a name such as `compareX` turns out to be. Some give a distance, a score or a yes or no. */
export class ComparatorKind {
  givesZero = false;
  /** No answer changes its sign with the order of the operands, as with a distance or a minimum. */
  isUndirected = true;
  private givesNegative = false;
  private givesNumber = false;
  private mirrorsSomePair = false;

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
      this.givesNegative ||= forth === -1;
      this.isUndirected &&= forth === undefined || back === undefined || forth === back;
    }
    return [];
  };

  /** The less a name promises, the more the function has to behave like an order before it is held to be one. */
  isOrdering({ fn, name, canonical }: Relation): boolean {
    const answers = answerNodesOf(fn);
    if (answers.some(saysUnordered)) return false;
    if (this.mirrorsSomePair || (answers.length > 0 && answers.every((answer) => isNamedCode(answer, fn))))
      return this.mirrorsSomePair;
    const annotation = returnAnnotationOf(fn);
    const isNumeric = this.givesNumber || (annotation !== undefined && kindOfAnnotation(annotation) === "number");
    const isProtocol = canonical && name !== "compare";
    return isNumeric && (isProtocol || ((this.givesNegative || !this.isUndirected) && promisesOrder(name) === true));
  }
}

/** A partial order answers `undefined`, `null` or NaN in so many words for values that it cannot compare. */
function saysUnordered(answer: ts.Expression): boolean {
  const name = isAccess(answer) ? accessedName(answer) : ts.isIdentifier(answer) && answer.text;
  return name === "NaN" || evidentKindOf(answer) === "nullish";
}

/** A constant from outside the function, such as `Overlap.Inside`, which need not stand for a sign. */
function isNamedCode(answer: ts.Expression, fn: ts.Node): boolean {
  const root = rootOf(answer);
  if (ts.isCallExpression(answer) || !ts.isIdentifier(root)) return false;
  const declaration = declarationOf(root);
  return !declaration || !isInside(declaration, fn);
}
