import { isAbsence } from "../evaluator/samples/address.js";
import { choicesReadBy, type Call, type Probe } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { namesOwnId } from "../conventions/field-names.js";
import type { OrderingKind, RelationKind } from "../conventions/relation-names.js";
import type { Doubt } from "../utils/findings.js";
import { orderedPairsOf, signOf, verdictOf } from "./verdicts.js";

/** How a can stand to b. `apart` is unequal and unordered, which a partial order allows. */
type Standing = "less" | "equal" | "greater" | "apart" | "level";

export interface Member {
  readonly kind: RelationKind;
  readonly probe: Probe;
  /** `isBefore` and its kin compare less than the class's order does: the instant, say, and not the zone. */
  readonly isCoarse: boolean;
}

const ALL: readonly Standing[] = ["less", "equal", "greater", "apart", "level"];

/** `level` is unequal but tied, as 1.0 and 1.00 can be. */
const WHEN_TRUE: Record<OrderingKind | "equality" | "inequality", readonly Standing[]> = {
  equality: ["equal"],
  inequality: ["less", "greater", "apart", "level"],
  lt: ["less"],
  lte: ["less", "equal", "level"],
  gt: ["greater"],
  gte: ["greater", "equal", "level"],
};

/** The standings that a member's answer leaves possible. */
function standingsBy({ kind, isCoarse }: Member, call: Call): readonly Standing[] {
  if (kind === "hash") return ALL;
  if (kind === "comparator") {
    const sign = typeof call.value === "number" && !Number.isNaN(call.value) ? signOf(call) : undefined;
    return sign === undefined ? ALL : sign < 0 ? ["less"] : sign > 0 ? ["greater"] : ["equal", "level", "apart"];
  }
  const verdict = typeof call.value === "boolean" ? verdictOf(call) : undefined;
  const isStrict = kind === "lt" || kind === "gt";
  if (verdict === undefined || (isCoarse && verdict !== isStrict)) return ALL;
  return ALL.filter((standing) => WHEN_TRUE[kind].includes(standing) === verdict);
}

const MIRRORED: Record<Standing, Standing> = {
  less: "greater",
  greater: "less",
  equal: "equal",
  apart: "apart",
  level: "level",
};

/** A member says of a value and its twin what it must say of equal values. */
export function agreementWithEquality(member: Member): Law<"twins"> {
  return function* ({ samples }) {
    const isStrict = member.kind === "lt" || member.kind === "gt";
    for (const sample of samples.filter((each) => !isInvalid(each))) {
      // Absent and blank values need not be equal to their twins, but neither is less than the other.
      if (!isStrict && sample.chooses((option) => isAbsence(option) || option.id === '""')) continue;
      const call = member.probe.on(sample);
      if (standingsBy(member, call).includes("equal")) continue;
      const doubt = call.trace.missed ? { unless: "it refuses values that it cannot read on purpose" } : undefined;
      yield { kind: "twins", calls: [call], needsCertainty: true, doubt };
    }
  };
}

/** Some one standing of a to b fits what both members say, also when `member` is asked about b and a. */
export function agreement(member: Member, reference: Member): Law<"contradiction"> {
  return function* ({ samples }) {
    for (const [a, b] of orderedPairsOf(samples.filter((sample) => !isInvalid(sample)))) {
      const known = reference.probe.on(a, b);
      const possible = standingsBy(reference, known);
      if (possible === ALL) continue;
      const doubt = a !== b && verdictOf(known) === true ? doubtAboutEntity(reference, a) : undefined;
      const [forth, back] = [member.probe.on(a, b), member.probe.on(b, a)];
      if (member !== reference && !standingsBy(member, forth).some((each) => possible.includes(each))) {
        yield { kind: "contradiction", calls: [forth, known], needsCertainty: true, doubt };
      } else if (a !== b && !standingsBy(member, back).some((each) => possible.includes(MIRRORED[each]))) {
        yield { kind: "contradiction", calls: [back, known], needsCertainty: true, doubt };
      }
    }
  };
}

/** Two entities with one id are one entity, so they do not differ in what they are ordered by. */
function doubtAboutEntity({ kind, probe }: Member, sample: Sample): Doubt | undefined {
  const fields = choicesReadBy(probe.on(sample)).filter(({ address }) => address.nesting === 1);
  const isById =
    kind === "equality" && fields.length > 0 && fields.every(({ address }) => namesOwnId(address.declaredName));
  return isById ? { unless: "two values with one id never differ in what they are ordered by" } : undefined;
}

/** In a total order, only equal values tie. */
export function antisymmetry(compare: Probe, equals: Probe): Law<"unequalTie"> {
  return function* ({ samples }) {
    for (const [a, b] of orderedPairsOf(samples)) {
      const calls = [compare.on(a, b), equals.on(a, b)] as const;
      const isTie = calls[0].value === 0 && signOf(calls[0]) === 0;
      if (a !== b && isTie && verdictOf(calls[1]) === false) yield { kind: "unequalTie", calls, needsCertainty: true };
    }
  };
}

function isInvalid(sample: Sample): boolean {
  return sample.chooses(({ id }) => id.includes("NaN"));
}
