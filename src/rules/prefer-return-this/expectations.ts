import ts from "typescript";
import { baseOf } from "../../analysis/classes/hierarchy.js";
import { memberOf, type Method } from "../../analysis/classes/members.js";
import { alwaysThrows } from "../../analysis/completion.js";
import { areOppositeNames } from "../../conventions/operator-names.js";
import { findChainingEvidence } from "../../model/chaining/evidence.js";
import {
  actsOnReceiver,
  chainableStepsOf,
  changesToReceiver,
  isChainable,
  isInternal,
  isOperator,
  isStep,
  methodsOf,
  operatorsOf,
  records,
  returnsNoValue,
  takesOwnClass,
} from "../../model/chaining/mutators.js";
import { isTestedByCaller } from "../../model/chaining/result-uses.js";
import { delegateOf, hasOwnThis } from "../../model/chaining/results.js";
import { statedResultOf } from "../../model/chaining/stated-results.js";
import type { Project } from "../../utils/project.js";
import {
  hasModifier,
  isThis,
  parametersOf,
  returnAnnotationOf,
  returnedExpressions,
  returnsThis,
} from "../../utils/syntax.js";

/** A class has at least this many chainable methods for each public mutator that returns nothing, or just one of those. */
const CHAINABLE_PER_SILENT = 3;

/** A class is a builder if it has a step of its own for this many public methods. */
const METHODS_PER_STEP = 4;

/** Why a mutator that returns nothing would be expected to chain. */
type Expectation =
  | { readonly kind: "operator" }
  | { readonly kind: "step" | "opposite"; readonly sibling: Method }
  | { readonly kind: "incidental"; readonly sibling: Method; readonly result: ts.Expression };

export function findExpectation(project: Project, method: Method): Expectation | undefined {
  if (!leavesResultOpen(method) || !hasOwnThis(method)) return undefined;
  if (!returnsNoValue(method)) return findIncidentalResult(project, method);
  const expectation = isLoneOperator(project, method)
    ? ({ kind: "operator" } as const)
    : findChainableSibling(project, method);
  // An override follows its base, and what can be proven is for `return-this`.
  return expectation && !overrides(project, method) && !findChainingEvidence(project, method) ? expectation : undefined;
}

/** `return this.parts.push(part)`, where the other steps return the receiver and nobody wants the count. */
function findIncidentalResult(project: Project, method: Method): Expectation | undefined {
  const [result, ...others] = returnedExpressions(method.fn);
  if (!result || others.length > 0 || isThis(result)) return undefined;
  if (!methodsOf(project, method.owner).some(({ fn }) => returnsThis(fn))) return undefined;
  if (!records(project, method, result) || delegateOf(project, method, result)) return undefined;
  const odd = findChainableSibling(project, method);
  const isMeant = (): boolean => overrides(project, method) || isTestedByCaller(project, method);
  return odd?.kind === "step" && !isMeant() ? { kind: "incidental", sibling: odd.sibling, result } : undefined;
}

/** A public method that does not say what it returns. */
function leavesResultOpen(method: Method): boolean {
  const { fn, declaration } = method;
  const isHidden = isInternal(method) || hasModifier(declaration, ts.ModifierFlags.Protected);
  const isDeclared = returnAnnotationOf(fn) !== undefined || statedResultOf(method) !== undefined;
  const isPlain = !fn.asteriskToken && !hasModifier(fn, ts.ModifierFlags.Async) && !alwaysThrows(fn);
  return !isHidden && !isDeclared && isPlain;
}

function isLoneOperator(project: Project, method: Method): boolean {
  if (!isOperator(project, method) || changesToReceiver(project, method).length === 0) return false;
  const isDeclaredSilent = (each: Method): boolean => returnsNoValue(each) && statedResultOf(each) === "other";
  return takesOwnClass(project, method) && !operatorsOf(project, method.owner).some(isDeclaredSilent);
}

function findChainableSibling(project: Project, method: Method): Expectation | undefined {
  const methods = methodsOf(project, method.owner);
  if (!methods.some(({ fn }) => returnsThis(fn)) || !actsOnReceiver(project, method)) return undefined;
  const steps = isStep(project, method) ? chainableStepsOf(project, method.owner) : [];
  const opposite = methods.find(
    (each) =>
      areOppositeNames(each.name, method.name) &&
      parametersOf(each.fn).length === parametersOf(method.fn).length &&
      isChainable(project, each),
  );
  const ownSteps = steps.filter((each) => each.owner === method.owner && isStep(project, each));
  const step =
    ownSteps.length * METHODS_PER_STEP >= methods.filter((each) => !isInternal(each)).length ? ownSteps[0] : undefined;
  const sibling = opposite ?? step;
  if (!sibling) return undefined;

  const isSilent = (each: Method): boolean =>
    !isInternal(each) && returnsNoValue(each) && parametersOf(each.fn).length > 0 && actsOnReceiver(project, each);
  const others = methods.filter((each) => each !== method && isSilent(each)).length;
  const chainable = methods.filter((each) => isChainable(project, each)).length;
  const isOddOneOut = others === 0 || (others + 1) * CHAINABLE_PER_SILENT <= chainable;
  return isOddOneOut ? { kind: opposite ? "opposite" : "step", sibling } : undefined;
}

function overrides(project: Project, { owner, name }: Method): boolean {
  const base = baseOf(project, owner);
  return base !== undefined && memberOf(project, base, name) !== undefined;
}
