import type { Finding } from "../utils/findings.js";
import { excerpt } from "../utils/text.js";
import type { Fault } from "./equality-findings.js";
import { show } from "./wording.js";

/** All of a fault's report but its message, which can use `subject`, `values`, `evidence` and `field`. */
export function reportOf({ relation, counterexample, doubt }: Fault): Omit<Finding, "messageId" | "suggest"> {
  const { nameNode, fn, label } = relation;
  const isUnnamed = nameNode === fn;
  const subject = isUnnamed ? "This test of equality" : `\`${label}\``;
  return {
    node: nameNode,
    end: isUnnamed ? fn.body.pos : undefined,
    data: { subject, field: excerpt(counterexample.member ?? ""), ...show(counterexample) },
    doubt,
  };
}
