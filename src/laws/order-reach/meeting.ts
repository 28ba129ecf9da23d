import { ITEM, type Key } from "../../analysis/origins.js";
import type { Address } from "../../evaluator/samples/address.js";
import type { Choice } from "../../evaluator/samples/choice.js";
import type { Violation } from "../../evaluator/search/counterexample.js";
import type { Call } from "../../evaluator/search/probe.js";
import type { Sample } from "../../evaluator/search/sample.js";
import type { Comparator } from "../../model/relations/comparators.js";
import type { Project } from "../../utils/project.js";
import type { OrderFault } from "../order.js";
import { answersEarly } from "../skipped-keys.js";

/** A violation of a comparator's laws, with the items that it needs in one list. */
export interface Meeting extends Violation<OrderFault> {
  readonly project: Project;
  readonly comparator: Comparator;
  readonly items: readonly Sample[];
  /** The parts of the items that the comparator read. */
  readonly parts: readonly Choice[];
  /** What it read of the variables around it. */
  readonly captured: readonly Choice[];
  /** It needs three items, and each two of them are compared soundly. */
  readonly isChain: boolean;
  /** The calls of the items on their twins, if each of those ends at a test that was meant for one side. */
  readonly earlyCalls: readonly Call[];
}

export function meetingOf(project: Project, comparator: Comparator, violation: Violation<OrderFault>): Meeting {
  const { kind, calls } = violation;
  const items = [...new Set(calls.flatMap(({ operands }) => operands.map((each) => each.original ?? each)))];
  const onTwins = items.map((item) => (calls[0] as Call).probe.on(item));
  return {
    ...violation,
    project,
    comparator,
    items,
    parts: items.flatMap(({ points }) => [...points.values()]).filter(({ isDecided }) => isDecided),
    captured: [...(items[0]?.runner.sandbox.contextReads.values() ?? [])].filter(({ isDecided }) => isDecided),
    isChain: kind === "cycle" || kind === "brokenTie",
    earlyCalls: (kind === "bothWays" || kind === "noNumber") && onTwins.every(answersEarly) ? onTwins : [],
  };
}

export function isUntyped({ making }: Choice): boolean {
  return making?.isGuessed === true;
}

export function nameOf({ address }: Choice): string {
  return address.name ? `\`${address.name}\`` : "an item";
}

/** How a part is read from its item. */
export function pathTo(address: Address): Key[] {
  const holder = address.parent?.parent;
  if (!holder) return [];
  const isElement = address.position === undefined && address.name === holder.name;
  return [...pathTo(holder), isElement ? ITEM : { member: address.position ?? address.name }];
}
