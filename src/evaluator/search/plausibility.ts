import { boundOfRange, holdsCount, holdsDenominator, oneOfOpposites } from "../../conventions/value-names.js";
import type { Doubt } from "../../utils/findings.js";
import type { Option } from "../samples/address.js";
import { INHERITS_NO_KEY } from "../samples/anything.js";
import type { Choice } from "../samples/choice.js";
import type { Call } from "./probe.js";
import type { Sample } from "./sample.js";

/** Why the values of some calls may be ones that the program never has. */
export function doubtAboutValues(calls: readonly Call[]): Doubt | undefined {
  const samples = [...new Set(calls.flatMap(({ operands }) => operands))];
  const chosen = samples.flatMap(({ recipe, runner }) => [...recipe, ...runner.sandbox.context]);
  const lapsed = samples[0]?.runner.sandbox.learned.seesOwnKeyTest ? INHERITS_NO_KEY : undefined;
  const doubted =
    chosen.find(([, { doubt }]) => doubt && doubt !== lapsed)?.[1].doubt ??
    calls.find(({ trace }) => trace.doubt)?.trace.doubt;
  const isMixed = ([path, { isOtherKind }]: readonly [string, Option]): boolean =>
    isOtherKind === true && samples.some(({ recipe }) => !recipe.get(path)?.isOtherKind);
  return (
    doubted ??
    doubtAboutFilters(samples) ??
    (chosen.some(isMixed) ? { unless: "numbers and text are never mixed there" } : undefined)
  );
}

/** A filter that could not be followed may well remove absent and empty values, and whole kinds of item. */
function doubtAboutFilters(samples: readonly Sample[]): Doubt | undefined {
  if (samples[0]?.runner.sandbox.learned.filters !== "ignored") return undefined;
  const isOrdinary = ({ address, option, decidedValue }: Choice): boolean =>
    !address.recipe.has(address.path) ||
    typeof decidedValue === "boolean" ||
    Boolean(option.isArbitrary && decidedValue);
  const areOrdinary = samples.every((sample) => [...(sample.original ?? sample).points.values()].every(isOrdinary));
  return areOrdinary ? undefined : { unless: "the filter before the sort removes such items" };
}

/** Whether a denominator is zero, or two fields clash, in a way that types allow and that their names rule out. */
export function isImplausible(sample: Sample): boolean {
  const points = [...(sample.original ?? sample).points.values()].filter(({ isPrimitive }) => isPrimitive);
  const isZero = ({ decidedValue }: Choice): boolean => decidedValue === 0 || decidedValue === 0n;
  if (points.some((each) => isZero(each) && holdsDenominator(each.address.declaredName))) return true;
  const hasCount = (list: Choice): boolean =>
    points.some((count) => areSiblings(list, count) && holdsCount(count.address.declaredName));
  return sample.resized.some(hasCount) || points.some((first) => clashesWithOneOf(first, points));
}

function areSiblings(first: Choice, second: Choice): boolean {
  return first.address.parent?.path === second.address.parent?.path;
}

/** A range that ends before it starts, or an entry that is both a file and a folder, or neither. */
function clashesWithOneOf(first: Choice, others: readonly Choice[]): boolean {
  const value = first.decidedValue;
  const read = typeof value === "boolean" ? oneOfOpposites : boundOfRange;
  const own = read(first.address.declaredName);
  if (!own?.isFirst) return false;
  return others.some((second) => {
    const other = areSiblings(first, second) ? read(second.address.declaredName) : undefined;
    if (other?.pair !== own.pair || other.isFirst) return false;
    if (other.mayBeHalf && second.address.sandbox.shapeOf(second.address).uses.has("bits")) return false;
    const { decidedValue: bound } = second;
    return typeof value === "number" && typeof bound === "number"
      ? value > bound
      : typeof value === "boolean" && value === bound;
  });
}
