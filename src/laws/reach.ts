import ts from "typescript";
import { argumentsOf, callersOf, type Call as CallSite } from "../analysis/callers.js";
import { ancestorsOf } from "../analysis/classes/hierarchy.js";
import type { Owner } from "../analysis/classes/owners.js";
import { guardsAt } from "../analysis/guards.js";
import { mentionsOf } from "../analysis/mentions.js";
import { saysNothing } from "../analysis/origin-types.js";
import { isSamePlace, readSameMember } from "../analysis/places.js";
import { usesOf } from "../analysis/uses.js";
import { constantValueOf } from "../analysis/variables.js";
import { ArrayObj } from "../evaluator/runtime/objects.js";
import { isNullish } from "../evaluator/runtime/properties.js";
import type { Sample } from "../evaluator/search/sample.js";
import { equalityCallbackOf } from "../model/relations/equality-callbacks.js";
import type { Relation } from "../model/relations/relations.js";
import type { Doubt } from "../utils/findings.js";
import { cachedFact, type Project } from "../utils/project.js";
import { findAll, isAccess, isInside, isThis, withWrappers } from "../utils/syntax.js";
import { isNullishType, isObjectPart, partsOf } from "../utils/type-parts.js";
import { passesOneLength, selectsOneLength } from "./list-lengths.js";

// Whether the values of a counterexample can arrive.

/** The calls of a free function from outside itself, if all of them are in view. */
export const outerCallsOf = cachedFact((project, { fn, form, wrapper }: Relation): readonly CallSite[] => {
  if (form !== "free" || wrapper) return [];
  const { calls, handOvers, isComplete } = callersOf(project, fn);
  const all = isComplete ? calls : ts.isExpression(fn) ? callsOfValue(project, fn) : [];
  return handOvers.length === 0 ? all.filter((call) => !isInside(call, fn)) : [];
});

/** The calls of a function that a factory returns, if nothing else becomes of it. */
function callsOfValue(project: Project, fn: ts.Expression): CallSite[] {
  const uses = usesOf(project, fn);
  const calls = uses.flatMap(({ node, value }) => (ts.isCallExpression(node) && node.expression === value ? node : []));
  return calls.length === uses.length ? calls : [];
}

export function doubtAboutReach(project: Project, relation: Relation, samples: readonly Sample[]): Doubt | undefined {
  const owners = [...new Set(samples.flatMap(({ owner }) => owner ?? []))];
  const base = owners.find((owner) => owners.some((heir) => isOnlyBaseOf(project, owner, heir)));
  if (base) return { unless: "the base class only ever has instances of its subclasses, as in this project" };

  const calls = outerCallsOf(project, relation);
  const needsOtherLength = samples.some(({ resized }) => resized.some(({ address }) => !address.parent));
  if (needsOtherLength && getsOneLength(project, relation))
    return { unless: "the lists that it is given all have one length" };
  if (calls.length === 0) return undefined;
  if (calls.every((call) => followsComparison(project, call)))
    return { unless: "the tests before each of its calls rule such values out" };
  const canPass = (call: CallSite): boolean =>
    samples.every((sample) =>
      argumentsOf(call)
        .slice(0, 2)
        .some((argument) => canBe(project, argument, sample)),
    );
  return calls.some(canPass) ? undefined : { unless: "its callers keep to the types that they declare" };
}

const getsOneLength = cachedFact((project, relation: Relation): boolean => {
  const taker = relation.nameNode === relation.fn ? equalityCallbackOf(project, relation.fn)?.call : undefined;
  if (taker) return selectsOneLength(project, taker);
  const calls = outerCallsOf(project, relation);
  return calls.length > 0 && calls.every((call) => passesOneLength(project, call));
});

/** The project makes instances of a subclass, and never one of the base itself. */
function isOnlyBaseOf(project: Project, base: Owner, heir: Owner): boolean {
  return ancestorsOf(project, heir).includes(base) && !isInstantiated(project, base) && isInstantiated(project, heir);
}

export const isInstantiated = cachedFact((project, owner: Owner): boolean => {
  const isConstructed = (name: ts.Node): boolean => {
    const callee = withWrappers(name);
    return ts.isNewExpression(callee.parent) && callee.parent.expression === callee;
  };
  return (
    !ts.isClassDeclaration(owner) ||
    [...mentionsOf(project, owner).nodes, ...findAll(owner, isThis)].some(isConstructed)
  );
});

/** `a.length === b.length && itemsEqual(a, b)`: the helper can rely on what its caller has compared. */
function followsComparison(project: Project, call: CallSite): boolean {
  const operands = argumentsOf(call);
  const isOfOperand = (side: ts.Expression): boolean => {
    const read = constantValueOf(side);
    return isAccess(read) && operands.some((operand) => isSamePlace(project, read.expression, operand));
  };
  return guardsAt(call).some(
    ({ condition: test }) =>
      ts.isBinaryExpression(test) &&
      readSameMember(test.left, test.right) &&
      [test.left, test.right].every(isOfOperand),
  );
}

/** Whether an argument's type has room for the kind of value that a sample is: absent, primitive, a list or an object. */
function canBe({ checker }: Project, argument: ts.Expression, { root }: Sample): boolean {
  const type = checker.getTypeAtLocation(argument);
  if (saysNothing(checker, type)) return true;
  return partsOf(checker, type).some((part) => {
    if (!root.isPrimitive) return isObjectPart(part) && root.decidedValue instanceof ArrayObj === isList(part);
    return isNullish(root.decidedValue) ? isNullishType(part) : !isObjectPart(part) && !isNullishType(part);
  });
}

function isList(type: ts.Type): boolean {
  return type.getNumberIndexType() !== undefined && type.getProperty("length") !== undefined;
}
