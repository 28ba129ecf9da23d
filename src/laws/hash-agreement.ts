import { namesNormalisation } from "../conventions/hash-names.js";
import { isCopy } from "../evaluator/samples/address.js";
import type { Call, Probe } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import { isSound, pairsOf, verdictOf } from "./verdicts.js";

/** Equal values have the same hash. `isToBlame` picks the pairs that are the fault of the hash under test. */
export function hashAgreement(
  equals: Probe,
  hash: Probe,
  isToBlame: (a: Sample, b: Sample) => boolean,
): Law<"differs"> {
  return function* ({ samples }) {
    // Two objects that print alike make the less telling counterexample.
    const hasCopy = (sample: Sample): number => Number(sample.chooses(isCopy));
    for (const [a, b] of pairsOf(samples.toSorted((x, y) => hasCopy(x) - hasCopy(y)))) {
      const equal = equals.on(a, b);
      // What an unknown function calls equal is a guess, and so is what it makes of a whole object.
      if (verdictOf(equal) !== true || equal.trace.unknowns.length > 0 || !isToBlame(a, b)) continue;
      // An equality that says yes in one direction only is the one to mend.
      if (verdictOf(equals.on(b, a)) !== true) continue;
      const hashes = equal.operands.map((operand) => hash.on(operand));
      const [first, second] = hashes.map(({ value }) => value);
      if (hashes.every(isKnownHash) && !Object.is(first, second) && first !== second) {
        yield { kind: "differs", calls: [equal, ...hashes] };
      }
    }
  };
}

function isKnownHash(call: Call): boolean {
  const { guessesObject, unknowns } = call.trace;
  const isPrimitive = ["number", "string", "bigint"].includes(typeof call.value);
  return isSound(call) && isPrimitive && !guessesObject && !unknowns.some(namesNormalisation);
}

/** A hash answers for every value that the equality can compare. */
export function hashTotality(equals: Probe, hash: Probe, isOwn: (sample: Sample) => boolean): Law<"throws" | "absent"> {
  return function* ({ samples }) {
    for (const sample of samples.filter(isOwn)) {
      const call = hash.on(sample);
      const { isGuessed, missed, isDoubtful, failsAssertion, lackedMember } = call.trace;
      // A `!` on a field that the constructor lets callers leave out is the fault, and no reason to rule the value out.
      const isRealistic = (!isGuessed || lackedMember !== undefined) && !missed && (!isDoubtful || failsAssertion);
      if (call.outcome === "threw" && call.isAccident && isRealistic && verdictOf(equals.on(sample)) === true)
        yield { kind: lackedMember ? "absent" : "throws", calls: [call], member: lackedMember, needsCertainty: true };
    }
  };
}

/** A hash is a number, and the same one each time. */
export function hashValidity(
  hash: Probe,
  isOwn: (sample: Sample) => boolean,
  mayBeText: boolean,
): Law<"random" | "noNumber"> {
  return function* ({ samples }) {
    for (const sample of samples.filter(isOwn)) {
      const call = hash.on(sample);
      if (!isSound(call) && !(call.outcome === "returned" && call.trace.failsAssertion && Number.isNaN(call.value)))
        continue;
      const again = call.trace.isRandom || call.trace.readsClock ? hash.onItself(sample) : undefined;
      if (again?.trace.readsClock || (again && again.value !== call.value)) yield { kind: "random", calls: [call] };
      const isNumber =
        typeof call.value === "string"
          ? mayBeText
          : typeof call.value === "bigint" || (typeof call.value === "number" && !Number.isNaN(call.value));
      const isSure =
        !call.trace.missed &&
        (!call.trace.isGuessed || call.value === undefined || call.trace.lackedMember !== undefined) &&
        (typeof call.value !== "number" || !mayHoldNaN(sample));
      if (!isNumber && isSure) yield { kind: "noNumber", calls: [call], needsCertainty: true };
    }
  };
}

/** A NaN that was put in, or that a special value such as `empty()` is made of. */
function mayHoldNaN(sample: Sample): boolean {
  return sample.chooses(({ id, owner }) => id.includes("NaN") || owner !== undefined);
}
