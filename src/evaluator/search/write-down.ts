import { excerpt } from "../../utils/text.js";
import { ArrayObj } from "../runtime/objects.js";
import { getValue, inherits } from "../runtime/properties.js";
import { Trace } from "../runtime/trace.js";
import { Fn, Obj, PROTOTYPES, type Value } from "../runtime/values.js";
import type { Choice } from "../samples/choice.js";
import { printPrimitive } from "../samples/primitives.js";
import type { Style } from "../samples/site.js";
import type { World } from "../samples/world.js";
import type { Counterexample } from "./counterexample.js";
import type { Call } from "./probe.js";
import type { Sample } from "./sample.js";

const LONGEST_FULL_VALUE = 70;
const LONGEST_VALUE = 90;
const MOST_CAPTURED = 2;

/** The values and calls of a counterexample as text. */
export function writeDown(
  world: World,
  samples: readonly Sample[],
  calls: readonly Call[],
): Pick<Counterexample, "operands" | "evidence" | "given"> {
  const nameOf = (sample: Sample | undefined): string => (sample && "abc"[samples.indexOf(sample)]) ?? "";
  const print = (choice: Choice, style: Style): string => world.machine.run(new Trace(), () => choice.print(style));
  const reads = calls.flatMap(({ trace }) => trace.reads as Choice[]);
  const results = world.outsideResults
    .filter(({ choice }) => choice.isDecided)
    .flatMap(({ name, choice }) => {
      const sample = samples.find(({ recipe }) => world.isPartOf(choice.site, recipe));
      return sample ? { name: `${name}(${nameOf(sample)})`, choice } : [];
    });
  const given = [...capturedValues(world, reads), ...results.slice(0, samples.length)];

  world.differing.push(...samples.flatMap(({ recipe }) => [...recipe.keys()]));
  world.revealed.push(...world.differing, ...reads.map(({ site }) => site.path));
  const style = samples.some(({ root }) => print(root, "message").length > LONGEST_FULL_VALUE) ? "brief" : "message";
  return {
    operands: samples.map((sample) => ({
      name: nameOf(sample),
      text: excerpt(print(sample.root, style), LONGEST_VALUE),
      code: print(sample.root, "code"),
      owner: sample.owner,
    })),
    evidence: calls.map(({ probe, operands: [first, second], outcome, value }) => ({
      call: probe.definition.describe(nameOf(first), nameOf(second)),
      threw: outcome === "threw",
      result: excerpt(world.machine.run(new Trace(), () => describe(value, outcome === "threw"))),
    })),
    given: given.map(({ name, choice }) => excerpt(`${name} is ${print(choice, "message")}`)),
  };
}

/** The captured values that differ from the plainest, or else the primitive ones that the calls read. */
function capturedValues(world: World, reads: readonly Choice[]): { name: string; choice: Choice }[] {
  const decided = [...world.contextReads.values()].filter(({ isDecided }) => isDecided);
  const changed = decided.filter(({ site }) => world.context.has(site.path));
  const shown = changed.length > 0 ? changed : decided.filter((choice) => reads.includes(choice) && choice.isPrimitive);
  return shown
    .slice(0, MOST_CAPTURED)
    .map((choice) => ({ name: choice.site.name + (/\[\w+\]$/.exec(choice.site.path)?.[0] ?? ""), choice }));
}

function describe(value: Value, isThrown: boolean): string {
  if (!(value instanceof Obj)) return printPrimitive(value);
  if (inherits(value, PROTOTYPES.error)) {
    const [name, message] = [getValue(value, "name"), getValue(value, "message")];
    return isThrown && typeof name === "string" && typeof message === "string"
      ? `${name}: ${message}`
      : "an error object";
  }
  if (value instanceof ArrayObj) return "an array";
  if (value instanceof Fn) return "a function";
  return value.proto === PROTOTYPES.promise ? "a promise" : "an object";
}
