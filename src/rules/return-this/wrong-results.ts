import ts from "typescript";
import type { Method } from "../../analysis/classes/members.js";
import { changesBy, RECEIVER } from "../../analysis/effects.js";
import { isSameExpression } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { documentedResultOf } from "../../conventions/documented-results.js";
import { arithmeticName } from "../../conventions/operator-names.js";
import { findChainableOperator, findInheritedContract, type Evidence } from "../../model/chaining/evidence.js";
import {
  chainableStepsOf,
  changesToReceiver,
  isInternal,
  isNamedInPlace,
  isOperator,
  isStep,
  takesOwnClass,
} from "../../model/chaining/mutators.js";
import { resultsOf, type Result } from "../../model/chaining/results.js";
import { statedResultOf } from "../../model/chaining/stated-results.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isAccess, isAssignment, isThis, parametersOf } from "../../utils/syntax.js";

/** What a method that changes its receiver returns in its place. A `field` is the one that it has just changed. */
interface WrongResult {
  readonly kind: "argument" | "copy" | "field";
  readonly node: ts.Expression;
  /** Without any, the method is an operator on its own class. */
  readonly evidence: Evidence | undefined;
  readonly doubt: Doubt | undefined;
}

const MEANT: Doubt = { unless: "callers want that value" };

export function findWrongResult(project: Project, method: Method): WrongResult | undefined {
  const suspects = resultsOf(project, method).filter(({ kind }) => kind !== "receiver" && kind !== "nothing");
  if (suspects.length === 0 || isInternal(method)) return undefined;
  const evidence = findPromise(project, method, suspects);
  if (!evidence && !(isOperator(project, method) && takesOwnClass(project, method))) return undefined;
  // A method that writes to an argument has an output parameter, and rightly returns it.
  const changes = changesBy(project, method.fn);
  if (changesToReceiver(project, method).length === 0 || changes.some(({ input }) => input !== RECEIVER))
    return undefined;

  for (const { node, kind: returned } of suspects) {
    const kind =
      returned === "argument" || returned === "copy" ? returned : isChangedField(project, method, node) && "field";
    if (kind) return { kind, node, evidence, doubt: doubtAbout(project, method, kind, evidence) };
  }
  return undefined;
}

function findPromise(project: Project, method: Method, suspects: readonly Result[]): Evidence | undefined {
  if (isNamedInPlace(method)) return { kind: "inPlaceName" };
  const stated = statedResultOf(method);
  if (stated === "other") return undefined;
  // The type `this` also fits a copy, so it takes words.
  if (stated === "receiver" && documentedResultOf(method.fn) === "receiver") return { kind: "stated" };
  if (parametersOf(method.fn).length === 0) return undefined;
  if (arithmeticName(method.name)) return findChainableOperator(project, method);
  const kinds = suspects.map(({ kind }) => kind);
  if (kinds.includes("argument") && !kinds.includes("other")) {
    const inherited = findInheritedContract(project, method);
    if (inherited) return inherited;
  }
  const [sibling] = kinds.includes("copy") && isStep(project, method) ? chainableStepsOf(project, method.owner) : [];
  return sibling && { kind: "sibling", sibling };
}

function doubtAbout(
  project: Project,
  method: Method,
  kind: WrongResult["kind"],
  evidence: Evidence | undefined,
): Doubt | undefined {
  if (statedResultOf(method) === "other") return MEANT;
  if (kind === "field")
    return evidence && (evidence.kind !== "sibling" || takesOwnClass(project, method)) ? undefined : MEANT;
  // A new object that is made after the change may be a remainder or a handle.
  const isPromised = evidence?.kind === "inPlaceName" || evidence?.kind === "stated";
  return kind === "copy" && !isPromised && resultsOf(project, method).length > 1 ? MEANT : undefined;
}

/** `return (this.sum += n)`, `return this.sum` after that, or the value that it was given. */
function isChangedField(project: Project, method: Method, result: ts.Expression): boolean {
  const value = constantValueOf(result);
  // A function that fills in the receiver, as `vec3.add(this, a, b)` does, may well return it.
  if (ts.isCallExpression(value) && value.arguments.some(isThis)) return false;
  return changesToReceiver(project, method).some(({ node }) => {
    if (node === value || node.parent === value) return true;
    if (isAssignment(node.parent) && constantValueOf(node.parent.right) === value) return true;
    // A variable that was read from the field before the change holds the old value.
    return isAccess(node) && isAccess(value) && value.pos >= node.end && isSameExpression(project, node, value);
  });
}
