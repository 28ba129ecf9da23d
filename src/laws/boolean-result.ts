import { ArrayObj } from "../evaluator/runtime/objects.js";
import { inherits } from "../evaluator/runtime/properties.js";
import { Obj, PROTOTYPES } from "../evaluator/runtime/values.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Law } from "../evaluator/search/search.js";
import { foreignValueIn, FOREIGN_VALUES } from "../evaluator/search/foreign-values.js";
import { admittedForeignValuesOf } from "../model/relations/relatives.js";
import { bareTextOf } from "../utils/layout.js";
import { returnAnnotationOf } from "../utils/syntax.js";
import type { Trial } from "./trial.js";
import { isSound, orderedPairsOf } from "./verdicts.js";

type Kind = "truthy" | "number";

/** A test of equality answers yes or no. An error object, an array or a promise is always yes to an `if`. */
export function booleanResult({ project, relation, probe: equals, isOwn }: Trial): Law<Kind> {
  const annotation = returnAnnotationOf(relation.fn);
  const declared = annotation ? bareTextOf(annotation) : "";
  // A list of verdicts that is declared as one is an element-wise operation.
  const mayGiveList = /\[\]|Array/.test(declared) || !relation.canonical;
  const takesForeignValues = (): boolean => declared !== "boolean" && admittedForeignValuesOf(project, relation).isWide;

  return function* (group) {
    const own = group.samples.filter(isOwn);
    const [plainest] = own;
    if (!plainest) return;
    const calls = orderedPairsOf(own).map(([a, b]) => equals.on(a, b));
    if (group.isCore && relation.form === "member" && takesForeignValues()) {
      calls.push(equals.on(plainest, foreignValueIn(group, FOREIGN_VALUES.object)));
    }
    const sound = calls.filter(isSound);
    const isTest = sound.some(({ value }) => typeof value === "boolean");
    for (const call of sound) {
      const { value } = call;
      const isList = value instanceof ArrayObj && (isTest || (!mayGiveList && holdsVerdicts(value)));
      const isPromise = value instanceof Obj && value.proto === PROTOTYPES.promise && isTest;
      if (isList || isPromise || inherits(value, PROTOTYPES.error)) yield { kind: "truthy", calls: [call] };
    }
    const onTwin = equals.on(plainest);
    const isDifference = isSound(onTwin) && onTwin.value === 0 && !onTwin.trace.isGuessed && relation.canonical;
    const number = sound.find(
      (call) => isNumber(call) && (isDifference || isTest) && call.value !== 0 && call.value !== 1,
    );
    const shown = number ?? (isDifference ? sound.find((call) => call.value === 1) : undefined);
    if (shown) yield { kind: "number", calls: [shown] };
  };
}

function isNumber({ value, trace }: Call): boolean {
  return typeof value === "number" && !trace.missed && !trace.isGuessed && trace.unknowns.length === 0;
}

/** Verdicts or differences, as opposed to a list that describes a condition, which is what a query builder gives. */
function holdsVerdicts({ items }: ArrayObj): boolean {
  return items.every((item) => typeof item === "boolean");
}
