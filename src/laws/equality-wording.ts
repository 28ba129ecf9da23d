import type { Relation } from "../model/relations/relations.js";
import type { Finding } from "../utils/findings.js";
import { excerpt } from "../utils/text.js";
import type { Fault } from "./equality-findings.js";
import { show } from "./wording.js";

/** All of a fault's report but its message, which can use `subject`, `values`, `evidence` and `field`. */
export function reportOf({ relation, counterexample, doubt }: Fault): Omit<Finding, "messageId" | "suggest"> {
  const { nameNode, fn } = relation;
  return {
    node: nameNode,
    end: nameNode === fn ? fn.body.pos : undefined,
    data: { subject: subjectOf(relation), field: excerpt(counterexample.member ?? ""), ...show(counterexample) },
    doubt,
  };
}

export function subjectOf({ nameNode, fn, label }: Relation): string {
  return nameNode === fn ? "This test of equality" : `\`${label}\``;
}
