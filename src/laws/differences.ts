import type ts from "typescript";
import { DateObj } from "../evaluator/runtime/objects.js";
import { Obj } from "../evaluator/runtime/values.js";
import { Choice } from "../evaluator/samples/choice.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import { measures } from "../model/relations/answers.js";

import { findAll } from "../utils/syntax.js";

// What sets the values of a counterexample apart, which tells its cause.

/** The values that some calls were made on. A twin counts as its original. */
export function samplesIn(calls: readonly Call[]): Sample[] {
  return [...new Set(calls.flatMap(({ operands }) => operands.map((each) => each.original ?? each)))];
}

/** For each place at which the samples were built differently, what those that read it have there. */
export function differencesAmong(samples: readonly Sample[]): Choice[][] {
  const paths = new Set(samples.flatMap(({ recipe }) => [...recipe.keys()]));
  return [...paths]
    .filter((path) => new Set(samples.map(({ recipe }) => recipe.get(path)?.id)).size > 1)
    .map((path) => samples.flatMap(({ points }) => points.get(path) ?? []));
}

/** Whether the samples have the same things wherever they both have something, and a collection of another size. */
export function differOnlyInSize(samples: readonly Sample[]): boolean {
  const differences = differencesAmong(samples).filter((choices) => choices.length === samples.length);
  return differences.length > 0 && differences.flat().every(({ option }) => option.size !== undefined);
}

/** Whether a record of one sample is that of the other with further keys, which hold `undefined`. */
export function differByUndefined(samples: readonly Sample[]): boolean {
  return differencesAmong(samples).some(addsUndefined);
}

function addsUndefined(pair: readonly Choice[]): boolean {
  const records = pair.flatMap(({ decidedValue }) => (decidedValue instanceof Obj ? decidedValue.props : []));
  const [small, large] = records.sort((a, b) => a.size - b.size);
  if (!small || !large || small.size === large.size) return false;
  const holdsUndefined = (slot: unknown): boolean =>
    slot instanceof Choice && slot.isDecided && slot.decidedValue === undefined;
  return (
    [...small.keys()].every((key) => large.has(key)) &&
    [...large].every(([key, slot]) => small.has(key) || holdsUndefined(slot))
  );
}

/** Whether the code that runs on some operand and its twin has a node of some kind. */
export function runsCodeWith(call: Call, test: (node: ts.Node) => boolean): boolean {
  const callees = new Set(samplesIn([call]).flatMap((sample) => [...(call.probe.on(sample).trace.callees ?? [])]));
  return [...callees].some((fn) => findAll(fn, test).length > 0);
}

/** The values differ only by how much, and the code asks how much, as one with a tolerance or a time window does. */
export function isMatterOfDegree(calls: readonly Call[]): boolean {
  const isQuantity = ({ decidedValue: value }: Choice): boolean =>
    typeof value === "number" || typeof value === "bigint" || value instanceof DateObj;

  const differences = differencesAmong(samplesIn(calls));
  return (
    differences.length > 0 &&
    differences.every((choices) => choices.every(isQuantity)) &&
    calls.some((call) => runsCodeWith(call, measures))
  );
}
