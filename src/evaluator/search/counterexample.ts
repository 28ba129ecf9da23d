import type ts from "typescript";
import type { Owner } from "../../model/owners.js";
import { excerpt } from "../../utils/text.js";
import { ArrayObj } from "../runtime/objects.js";
import { getValue, inherits } from "../runtime/properties.js";
import { GaveUp, Impossible, Thrown } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import { Fn, Obj, PROTOTYPES, type Value } from "../runtime/values.js";
import type { Choice } from "../samples/choice.js";
import { printPrimitive } from "../samples/primitives.js";
import type { Style } from "../samples/site.js";
import { World } from "../samples/world.js";
import { Workbench, type Ledger } from "./bench.js";
import type { Call } from "./probe.js";
import { Sample } from "./sample.js";

/** Calls that together break a law. */
export interface Violation<Kind extends string = string> {
  readonly kind: Kind;
  readonly calls: readonly Call[];
  /** Whether it holds if an unknown function plays a part. Two never may, since they could be related. */
  readonly needsCertainty?: boolean;
  /** The user's names that a message about it needs. */
  readonly names?: readonly string[];
}

export interface Operand {
  /** `a`, `b` or `c`. */
  readonly name: string;
  readonly text: string;
  /** The same in full, to be run. */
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

/** A violation that was repeated on fresh values and written down. It holds nothing of the interpreter. */
export interface Counterexample<Kind extends string = string> {
  readonly kind: Kind;
  readonly operands: readonly Operand[];
  readonly evidence: readonly Evidence[];
  /** What it takes of captured variables and unknown functions, such as `descending is true`. */
  readonly given: readonly string[];
  readonly names: readonly string[];
  /** The functions that the calls went through, starting with the first call's own. */
  readonly callees: readonly ts.Node[];
}

const LONGEST_VALUE = 90;
const MOST_GIVEN = 2;

export function isTrustworthy({ calls, needsCertainty }: Violation): boolean {
  const direct = calls.flatMap(({ trace }) => trace.unknowns);
  const all = new Set([...direct, ...calls.flatMap(({ trace }) => trace.inheritedUnknowns)]);
  return all.size <= 1 && !(needsCertainty && direct.length > 0);
}

/** Repeats the calls in a fresh world, so that nothing that earlier calls changed or cached plays a part. */
export function confirm<Kind extends string>(
  violation: Violation<Kind>,
  ledger: Ledger,
): Counterexample<Kind> | undefined {
  const originals = [...new Set(violation.calls.flatMap(({ operands }) => operands))];
  const { world: old, operand } = (originals[0] as Sample).bench;
  const world = new World(old.project, old.knowledge, old.context);
  const bench = new Workbench(world, operand, ledger);
  const samples = originals.map(({ recipe }) => new Sample(bench, new Map(recipe)));
  const calls = violation.calls.map(({ probe, operands }) =>
    bench.perform(
      probe,
      operands.map((each) => samples[originals.indexOf(each)] as Sample),
    ),
  );
  if (!calls.every((call, index) => repeats(call, violation.calls[index] as Call))) return undefined;

  const read = calls.flatMap(({ trace }) => trace.reads as Choice[]).map(({ site }) => site.path);
  if (calls.every(({ outcome }) => outcome === "returned"))
    world.revealed.push(...read, ...samples.flatMap(({ recipe }) => [...recipe.keys()]));
  const nameOf = (sample: Sample | undefined): string => (sample && "abcd"[samples.indexOf(sample)]) ?? "";
  const print = (choice: Choice, style: Style): string => world.machine.run(new Trace(), () => choice.print(style));
  try {
    const given = [
      ...surroundingsOf(world, calls),
      ...world.outsideResults
        .filter(({ choice }) => choice.isDecided)
        .map(({ name, choice }) => ({
          name: `${name}(${nameOf(samples.find(({ recipe }) => world.isPartOf(choice.site, recipe)))})`,
          choice,
        })),
    ];
    return {
      kind: violation.kind,
      operands: samples.map((sample) => ({
        name: nameOf(sample),
        text: excerpt(print(sample.root, "message"), LONGEST_VALUE),
        code: print(sample.root, "code"),
        owner: sample.owner,
      })),
      evidence: calls.map(({ probe, operands, outcome, value }) => ({
        call: probe.definition.describe(nameOf(operands[0]), nameOf(operands[1])),
        threw: outcome === "threw",
        result: excerpt(world.machine.run(new Trace(), () => describe(value, outcome === "threw"))),
      })),
      given: given
        .slice(0, MOST_GIVEN + samples.length)
        .map(({ name, choice }) => excerpt(`${name} is ${print(choice, "message")}`)),
      names: (violation.names ?? []).map((name) => excerpt(name)),
      callees: [...new Set(calls.flatMap(({ trace }) => trace.callees))],
    };
  } catch (signal) {
    // A part that no call read cannot be built, so neither can the whole.
    if (signal instanceof Impossible || signal instanceof GaveUp || signal instanceof Thrown) return undefined;
    throw signal;
  }
}

function repeats(again: Call, first: Call): boolean {
  if (again.outcome !== first.outcome) return false;
  // Random results and hashes of identity depend on what ran before.
  const varies = again.trace.isRandom || again.probe.definition.isUnary || again.value instanceof Obj;
  return varies ? typeof again.value === typeof first.value : Object.is(again.value, first.value);
}

/** The captured values that differ from the plainest, and the flags that the calls read. */
function surroundingsOf(world: World, calls: readonly Call[]): { name: string; choice: Choice }[] {
  const isRead = (choice: Choice): boolean => calls.some(({ trace }) => trace.reads.includes(choice));
  return [...world.contextReads.values()]
    .filter(
      (choice) =>
        choice.isDecided &&
        (world.context.has(choice.site.path) ||
          (isRead(choice) && !choice.option.family && !choice.option.isShared && choice.option.id !== "method")),
    )
    .sort((a, b) => Number(world.context.has(b.site.path)) - Number(world.context.has(a.site.path)))
    .slice(0, MOST_GIVEN)
    .map((choice) => ({ name: choice.site.name, choice }));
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
