import type { Choice } from "../samples/choice.js";
import { areOppositeFlags, holdsCount, holdsDenominator, upperBoundFor } from "../samples/names.js";
import type { Sample } from "./sample.js";

/** Whether a denominator is zero, or two fields clash, in a way that types allow and that programs see to it never happens. */
export function isImplausible(sample: Sample): boolean {
  const points = [...(sample.original ?? sample).points.values()].filter(({ isPrimitive }) => isPrimitive);
  if (points.some(({ address, option }) => holdsDenominator(address.name) && /^0n?$/.test(option.id))) return true;
  const hasCount = (list: Choice): boolean =>
    points.some((count) => areSiblings(list, count) && holdsCount(count.address.name, list.address.name));
  if (sample.resized.some(hasCount)) return true;
  const suspects = points.filter(
    ({ address, option }) => upperBoundFor(address.name) ?? /^(true|false)$/.test(option.id),
  );
  return suspects.some((first) => points.some((second) => areSiblings(first, second) && clash(first, second)));
}

function areSiblings(first: Choice, second: Choice): boolean {
  return first.address.parent?.path === second.address.parent?.path;
}

/** A range that ends before it starts, or an entry that is both a file and a folder, or neither. */
function clash(first: Choice, second: Choice): boolean {
  const [a, b] = [first.option.id, second.option.id];
  if (upperBoundFor(first.address.name) === second.address.name) return Number(a) > Number(b);
  return a === b && areOppositeFlags(first.address.name, second.address.name);
}
