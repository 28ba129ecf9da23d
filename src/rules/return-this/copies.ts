import ts from "typescript";
import { memberOf, type Method } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { changesBy, RECEIVER } from "../../analysis/effects.js";
import { documentedResultOf, documentsChange, documentsCopy } from "../../conventions/documented-results.js";
import { arithmeticName, twinsAmong } from "../../conventions/operator-names.js";
import type { Evidence } from "../../model/chaining/evidence.js";
import {
  actsOnReceiver,
  changesToReceiver,
  isChainable,
  isInternal,
  isNamedInPlace,
  methodsOf,
  operatorsOf,
} from "../../model/chaining/mutators.js";
import { resultsOf, returnsOnly } from "../../model/chaining/results.js";
import { statedResultOf } from "../../model/chaining/stated-results.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { parametersOf } from "../../utils/syntax.js";

/** Two methods for one operation: on a copy, and in place. */
interface Twins {
  readonly copying: Method;
  readonly inPlace: Method;
  readonly isOperation: boolean;
}

/** The evidence that a method which only makes a copy should have changed its receiver. */
export function findNeedlessCopy(project: Project, method: Method): Evidence | undefined {
  if (!copies(project, method)) return undefined;
  if (isNamedInPlace(method)) return { kind: "inPlaceName" };
  if (documentsCopy(method.fn)) return undefined;
  const mutating = operatorsOf(project, method.owner).filter((each) => isChainable(project, each));
  const twins = twinsOf(project, method.owner).find(({ inPlace }) => inPlace === method);
  // An immutable class can have `negate` and `negated` as two names for one method.
  if (
    twins &&
    copies(project, twins.copying) &&
    (hasTrueTwins(project, method.owner) || (twins.isOperation && mutating.length > 0))
  )
    return { kind: "twin", sibling: twins.copying };
  return findPromiseToMutate(project, method, mutating);
}

function findPromiseToMutate(project: Project, method: Method, mutating: readonly Method[]): Evidence | undefined {
  const meaning = arithmeticName(method.name);
  const [sibling] = mutating;
  // In a class with no mutating operator, `@returns this plus other` describes a value.
  if (!meaning || !sibling) return undefined;
  if (documentedResultOf(method.fn) === "receiver") return { kind: "stated" };
  const isOddOneOut =
    meaning.isBasic &&
    mutating.length >= 2 &&
    operatorsOf(project, method.owner).every((each) => each === method || mutating.includes(each)) &&
    mutating.every((each) => statedResultOf(each) === statedResultOf(method) && !isInternal(each));
  return isOddOneOut ? { kind: "sibling", sibling } : undefined;
}

/** A change that the copying form of an operation makes to its receiver or its operand. */
interface LeakedChange {
  readonly node: ts.Expression;
  readonly isToReceiver: boolean;
  readonly twin: Method;
}

export function findLeakedChange(project: Project, method: Method): LeakedChange | undefined {
  const twins = twinsOf(project, method.owner).find(({ copying }) => copying === method);
  if (!twins || documentsChange(method.fn) || changesToReceiver(project, twins.inPlace).length === 0) return undefined;
  const results = resultsOf(project, method);
  if (results.length === 0 || results.some(({ kind }) => kind === "other" || kind === "nothing")) return undefined;
  if (!twins.isOperation && !hasTrueTwins(project, method.owner)) return undefined;

  // Writing a field that the twin leaves alone is filling a cache or setting an option.
  const fields = new Set(changesToReceiver(project, twins.inPlace).map(({ path }) => path[0]));
  const change = changesBy(project, method.fn).find(
    ({ input, path, node, isCertain }) =>
      isCertain && fields.has(path[0]) && (input === RECEIVER || (input === 0 && ts.isCallExpression(node))),
  );
  return change && { node: change.node, isToReceiver: change.input === RECEIVER, twin: twins.inPlace };
}

function copies(project: Project, method: Method): boolean {
  return returnsOnly(project, method, "copy") && !actsOnReceiver(project, method);
}

/** Whether some pair shows that the class means what the names of twins say. */
function hasTrueTwins(project: Project, owner: Owner): boolean {
  return twinsOf(project, owner).some(
    ({ copying, inPlace }) => copies(project, copying) && changesToReceiver(project, inPlace).length > 0,
  );
}

const twinsOf = cachedFact((project, owner: Owner): readonly Twins[] =>
  twinsAmong(methodsOf(project, owner).map(({ name }) => name)).flatMap((names) => {
    const [copying, inPlace] = [names.copying, names.inPlace].map((name) => memberOf(project, owner, name) as Method);
    if (!copying || !inPlace || parametersOf(copying.fn).length !== parametersOf(inPlace.fn).length) return [];
    return { copying, inPlace, isOperation: names.isOperation };
  }),
);
