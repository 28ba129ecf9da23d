import { measures } from "../../model/relations/answers.js";
import type { Doubt } from "../../utils/findings.js";
import { findAll } from "../../utils/syntax.js";
import { nameOf, type Meeting } from "./meeting.js";

/** Two steps of a tolerance of 0.001, with room to spare. */
const WIDEST_SPREAD = 0.003;

/** A sort that lets a later key decide between numbers that differ by rounding has clusters of them, and no chains. */
export function roundingBeforeTieBreak({ comparator, parts, isChain }: Meeting): Doubt | undefined {
  const { node, sortings } = comparator;
  if (!isChain || sortings[0]?.callback !== node) return undefined;
  const keys = parts.filter(({ isPrimitive }) => isPrimitive);
  const near = keys.find(({ address }) => {
    const values = keys.filter((other) => other.address.path === address.path).map((other) => other.decidedValue);
    const numbers = [...new Set(values)].filter((value) => typeof value === "number");
    return numbers.length > 2 && Math.max(...numbers) - Math.min(...numbers) < WIDEST_SPREAD;
  });
  const hasLaterKey = near && keys.some(({ address }) => address.path !== near.address.path);
  return hasLaterKey && findAll(node, measures).length > 0
    ? { unless: `values of ${nameOf(near)} that are this close differ only by rounding` }
    : undefined;
}
