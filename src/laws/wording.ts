import type { Counterexample, Evidence } from "../evaluator/search/counterexample.js";

/** The parts of a message that show a counterexample. */
interface Shown {
  /** Such as `a = new Point(1, 1) and b = null`. */
  readonly values: string;
  /** Such as `a.equals(b) is true but b.equals(a) is false`. */
  readonly evidence: string;
}

export function show({ operands, evidence, given }: Counterexample, lastJoin: "and" | "but" = "but"): Shown {
  const values = listed(
    operands.map(({ name, text }) => `${name} = ${text}`),
    "and",
  );
  const changes = operands.flatMap((operand) => operand.changes);
  const changed = changes.length > 0 ? `${values}, after ${listed(changes, "and")}` : values;
  return {
    values: given.length > 0 ? `${changed}, where ${listed(given, "and")}` : changed,
    evidence: listed(evidence.map(stated), lastJoin),
  };
}

function stated({ call, threw, result }: Evidence): string {
  return threw ? `${call} throws ${result}` : `${call} is ${result}`;
}

function listed(items: readonly string[], lastJoin: string): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${lastJoin} ${items.at(-1)}`;
}
