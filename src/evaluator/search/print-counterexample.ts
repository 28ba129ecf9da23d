import type { Owner } from "../../analysis/classes/owners.js";
import { excerpt } from "../../utils/text.js";
import { ArrayObj } from "../runtime/objects.js";
import { getValue, inherits } from "../runtime/properties.js";
import { Trace } from "../runtime/trace.js";
import { Fn, Obj, PROTOTYPES, type Value } from "../runtime/values.js";
import type { Style } from "../samples/address.js";
import type { Choice } from "../samples/choice.js";
import { printPrimitive } from "../samples/primitives.js";
import type { Sandbox } from "../samples/sandbox.js";
import type { Call } from "./probe.js";
import type { Sample } from "./sample.js";

interface Operand {
  /** `a`, `b` or `c`. */
  readonly name: string;
  readonly text: string;
  /** The calls that change it before it is compared, such as `a.add(1)`. */
  readonly changes: readonly string[];
  /** The value in full, with those calls, to be run. */
  readonly code: string;
  readonly owner: Owner | undefined;
}

export interface Evidence {
  /** Such as `a.equals(b)`. */
  readonly call: string;
  readonly threw: boolean;
  /** What it returned or threw. */
  readonly result: string;
}

export interface Printed {
  readonly operands: readonly Operand[];
  readonly evidence: readonly Evidence[];
  /** What it takes of captured variables and unknown functions, such as `descending is true`. */
  readonly given: readonly string[];
}

const LONGEST_FULL_VALUE = 70;
const LONGEST_VALUE = 90;
const MOST_CAPTURED = 2;

/** The values and calls of a counterexample as text. */
export function printCounterexample(sandbox: Sandbox, samples: readonly Sample[], calls: readonly Call[]): Printed {
  const nameOf = (sample: Sample | undefined): string => (sample && "abc"[samples.indexOf(sample)]) ?? "";
  const print = (choice: Choice, style: Style): string => sandbox.machine.run(new Trace(), () => choice.print(style));
  const reads = calls.flatMap(({ trace }) => trace.reads as Choice[]);
  const results = sandbox.outsideResults
    .filter(({ choice }) => choice.isDecided)
    .flatMap(({ name, choice }) => {
      const sample = samples.find(({ recipe }) => sandbox.isPartOf(choice.address, recipe));
      return sample ? { name: `${name}(${nameOf(sample)})`, choice } : [];
    });
  const given = [...capturedValues(sandbox, reads), ...results.slice(0, samples.length)];

  sandbox.differing.push(...samples.flatMap(({ recipe }) => [...recipe.keys()]));
  sandbox.revealed.push(...sandbox.differing, ...reads.map(({ address }) => address.path));
  const style = samples.some(({ root }) => print(root, "message").length > LONGEST_FULL_VALUE) ? "brief" : "message";
  return {
    operands: samples.map((sample) => ({
      name: nameOf(sample),
      text: excerpt(print(sample.root, style), LONGEST_VALUE),
      changes: sandbox.machine
        .run(new Trace(), () => sample.root.printCalls(nameOf(sample), style))
        .map((call) => excerpt(call)),
      code: print(sample.root, "code"),
      owner: sample.owner,
    })),
    evidence: calls.map(({ probe, operands: [first, second], outcome, value }) => ({
      call: probe.definition.describe(nameOf(first), nameOf(second)),
      threw: outcome === "threw",
      result: excerpt(sandbox.machine.run(new Trace(), () => describe(value, outcome === "threw"))),
    })),
    given: given.map(({ name, choice }) => excerpt(`${name} is ${print(choice, "message")}`)),
  };
}

/** The captured values that differ from the plainest, or else the primitive ones that the calls read. */
function capturedValues(sandbox: Sandbox, reads: readonly Choice[]): { name: string; choice: Choice }[] {
  const decided = [...sandbox.contextReads.values()].filter(({ isDecided }) => isDecided);
  const changed = decided.filter(({ address }) => sandbox.context.has(address.path));
  const shown = changed.length > 0 ? changed : decided.filter((choice) => reads.includes(choice) && choice.isPrimitive);
  return shown
    .slice(0, MOST_CAPTURED)
    .map((choice) => ({ name: choice.address.name + (/\[\w+\]$/.exec(choice.address.path)?.[0] ?? ""), choice }));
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
