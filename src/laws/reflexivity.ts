import type { Choice } from "../evaluator/samples/choice.js";
import type { Call } from "../evaluator/search/probe.js";
import type { Sample } from "../evaluator/search/sample.js";
import type { Law } from "../evaluator/search/search.js";
import {
  comparesViewsOfOneArray,
  fallsBackOnIdentity,
  promisesReflexivity,
  testsValidity,
} from "../model/relations/intent.js";
import { meansIdentity } from "../model/values/value-equality.js";
import type { Trial } from "./trial.js";
import { verdictOf } from "./verdicts.js";

/** A value that is unequal to itself, or to a twin built from the same arguments. */
export function reflexivity(
  { project, relation, probe: equals, isOwn }: Trial,
  triesNaN: boolean,
): Law<"itself" | "twin"> {
  const isUnequal = (call: Call): boolean =>
    verdictOf(call) === false && !restsOnGuess(call) && !readsSurroundings(call);
  const wantsTwins = relation.form === "member" && !meansIdentity(project, relation) && !fallsBackOnIdentity(relation);

  return function* ({ samples }) {
    if (!promisesReflexivity(relation)) return;
    const own = samples.filter((sample) => isOwn(sample) && isOrdinary(sample, triesNaN));
    const failing = own.filter((sample) => isUnequal(equals.on(sample)));
    // Code that tests for invalid values and calls them unequal means it.
    if (failing.length > 0 && testsValidity(relation)) return;
    for (const sample of failing) {
      const onItself = equals.onItself(sample);
      if (isUnequal(onItself)) yield { kind: "itself", calls: [onItself], needsCertainty: true };
      else if (wantsTwins && !hasOwnIdentity(sample) && !comparesViewsOfOneArray(relation)) {
        yield { kind: "twin", calls: [equals.on(sample)], needsCertainty: true };
      }
    }
  };
}

/** Not absent, not of a kind that an untyped function may well refuse, and without a NaN that only a test brought in. */
function isOrdinary({ root, recipe, bench }: Sample, triesNaN: boolean): boolean {
  const { id, owner, isShared, family } = root.option;
  const hasNaN = [...recipe.values()].some((option) => option.id.includes("NaN") && !option.owner);
  const isUntyped = !owner && !isShared && !family && bench.world.shapeOf(root.site).typeTests.size > 0;
  return !/^(null|undefined)$/.test(id) && !root.takesAnything && !isUntyped && (triesNaN || !hasNaN);
}

/** Its constructor draws a serial number, a random id, a symbol or the time, so no twin is meant to be equal. */
function hasOwnIdentity(sample: Sample): boolean {
  const making = sample.root.making;
  return making !== undefined && (making.isRandom || making.readsClock || making.drawsIdentity);
}

/** Untyped code that tests for a missing field may be refusing a foreign object, not a value of its own. */
function restsOnGuess({ trace, operands: [sample] }: Call): boolean {
  const hasAbsence = [...(sample?.recipe.values() ?? [])].some(({ id }) => id === "undefined" || id === "null");
  const isOfAnyKind = (trace.reads as Choice[]).some(({ takesAnything }) => takesAnything);
  return trace.isGuessed && (trace.missed || hasAbsence || isOfAnyKind || trace.inheritedUnknowns.length > 0);
}

/** An equality that consults made-up state around it, such as a table of results, says what that state says. */
function readsSurroundings({ trace }: Call): boolean {
  return (trace.reads as Choice[]).some(({ site }) => site.isContext);
}
