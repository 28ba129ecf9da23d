import type { Choice } from "../samples/choice.js";
import { upperBoundFor } from "../samples/names.js";
import type { Sample } from "./sample.js";

/** Whether a sample has a range that ends before it starts. Types allow that, and programs see to it that it is not so. */
export function hasInvertedRange(sample: Sample): boolean {
  const points = [...(sample.original ?? sample).points.values()].filter(({ isDecided }) => isDecided);
  const isUpperBoundOf = (lower: Choice, { site }: Choice): boolean =>
    site.parent?.path === lower.site.parent?.path && site.name === upperBoundFor(lower.site.name);
  return points.some((lower) => {
    const upper = upperBoundFor(lower.site.name) && points.find((each) => isUpperBoundOf(lower, each));
    return upper ? Number(lower.option.id) > Number(upper.option.id) : false;
  });
}
