import { ArrayObj } from "../evaluator/runtime/objects.js";
import { inherits } from "../evaluator/runtime/properties.js";
import { Obj, PROTOTYPES } from "../evaluator/runtime/values.js";
import { FOREIGN_VALUES, foreignValueIn } from "../evaluator/search/foreign-values.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Law } from "../evaluator/search/search.js";
import { claimOf } from "../model/relations/equalities.js";
import { parametersOf, returnAnnotationOf } from "../utils/syntax.js";
import { partsOf } from "../utils/type-parts.js";
import { foreignValuesFor } from "./foreign-arguments.js";
import type { Trial } from "./trial.js";
import { isSound, orderedPairsOf } from "./verdicts.js";

/** A test of equality answers yes or no. An error object, a symbol, an array or a promise is always yes to an `if`. */
export function booleanResult(trial: Trial): Law<"truthy" | "number"> {
  const { project, relation, probe: equals, isOwn } = trial;
  const [parameter] = parametersOf(relation.fn);
  // A helper that is only named after equality may give differences, or verdicts item by item.
  const mustBeTest = relation.canonical || relation.nameNode === relation.fn || claimOf(project, relation) === "update";

  return function* (group) {
    const own = group.samples.filter(isOwn);
    const [plainest] = own;
    if (!plainest) return;
    const sound = orderedPairsOf(own)
      .map(([a, b]) => equals.on(a, b))
      .filter(isSound);
    const isTest = sound.some(({ value }) => typeof value === "boolean");
    for (const call of sound) {
      const { value } = call;
      const isList =
        value instanceof ArrayObj && (isTest || (mustBeTest && holdsVerdicts(value) && !declaresList(trial)));
      const isPromise = value instanceof Obj && value.proto === PROTOTYPES.promise;
      const isMarker = isTest && (isPromise || typeof value === "symbol");
      if (isList || isMarker || inherits(value, PROTOTYPES.error)) yield { kind: "truthy", calls: [call] };
    }

    const foreign = group.isCore && relation.form === "member" && parameter ? foreignValuesFor(project, parameter) : [];
    if (isTest && foreign.includes(FOREIGN_VALUES.object)) {
      const call = equals.on(plainest, foreignValueIn(group, FOREIGN_VALUES.object));
      if (isSound(call) && call.value && call.value !== true && isOfItsOwn(call))
        yield { kind: "truthy", calls: [call] };
    }

    const onTwin = equals.on(plainest);
    const isDifference = isSound(onTwin) && onTwin.value === 0 && !onTwin.trace.isGuessed && mustBeTest;
    const isNumber = (call: Call): boolean =>
      typeof call.value === "number" && isOfItsOwn(call) && !call.trace.isGuessed;
    const number = sound.find(
      (call) => isNumber(call) && (isDifference || isTest) && call.value !== 0 && call.value !== 1,
    );
    const shown = number ?? (isDifference ? sound.find((call) => call.value === 1) : undefined);
    if (shown) yield { kind: "number", calls: [shown] };
  };
}

/** The result is none that the search made up for a function or a look-up. */
function isOfItsOwn({ trace }: Call): boolean {
  return !trace.missed && trace.unknowns.length === 0;
}

/** Verdicts or differences, as opposed to a list that describes a condition, which is what a query builder gives. */
function holdsVerdicts({ items }: ArrayObj): boolean {
  return items.every((item) => typeof item === "boolean");
}

/** A list of verdicts that is declared as one is an element-wise operation. */
function declaresList({ project: { checker }, relation }: Trial): boolean {
  const annotation = returnAnnotationOf(relation.fn);
  const parts = annotation ? partsOf(checker, checker.getTypeFromTypeNode(annotation)) : [];
  return parts.some((part) => part.getNumberIndexType() !== undefined);
}
