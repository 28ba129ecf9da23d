import type ts from "typescript";
import type { Doubt } from "../../utils/findings.js";
import { GaveUp, Impossible, Thrown } from "../runtime/signals.js";
import { Obj } from "../runtime/values.js";
import { Sandbox } from "../samples/sandbox.js";
import { printCounterexample, type Evidence, type Printed } from "./print-counterexample.js";
import type { Call } from "./probe.js";
import { CallRunner, type Ledger } from "./runner.js";
import { Sample } from "./sample.js";

export type { Evidence };

/** Calls that together break a law. */
export interface Violation<Kind extends string = string> {
  readonly kind: Kind;
  readonly calls: readonly Call[];
  /** The calls may not rest on an unknown function. Otherwise they may rest on one, but never on two. */
  readonly needsCertainty?: boolean;
  /** The field or method that it is about. */
  readonly member?: string;
  /** Why it may be no bug. The search then goes on, and keeps this one only if it finds none without a doubt. */
  readonly doubt?: Doubt | undefined;
}

/** A violation that was repeated on fresh values and printed. It holds nothing of the interpreter. */
export interface Counterexample<Kind extends string = string> extends Printed {
  readonly kind: Kind;
  readonly member: string | undefined;
  readonly doubt: Doubt | undefined;
  /** The functions that the calls went through, starting with the first call's own. */
  readonly callees: readonly ts.Node[];
}

/** Two unknown functions could be related, as `isFile` and `isFolder` are, in a way that rules the violation out. */
export function isTrustworthy({ calls, needsCertainty }: Violation): boolean {
  const direct = calls.flatMap(({ trace }) => trace.unknowns);
  const all = new Set([...direct, ...calls.flatMap(({ trace }) => trace.inheritedUnknowns)]);
  return all.size <= 1 && !(direct.length > 0 && (needsCertainty || calls.some(mixesKinds)));
}

/** A real function would mostly tell a primitive from an object, which a made-up one need not. */
function mixesKinds({ operands: [a, b] }: Call): boolean {
  return a !== undefined && b !== undefined && a.root.takesAnything && a.root.isPrimitive !== b.root.isPrimitive;
}

/** Repeats the calls in a fresh sandbox, so that nothing that earlier calls changed or cached plays a part. */
export function confirm<Kind extends string>(
  violation: Violation<Kind>,
  ledger: Ledger,
): Counterexample<Kind> | undefined {
  const originals = [...new Set(violation.calls.flatMap(({ operands }) => operands))];
  const { sandbox, operand } = (originals[0] as Sample).runner;
  const runner = new CallRunner(new Sandbox(sandbox.project, sandbox.learned, sandbox.context), operand, ledger);
  const samples = originals.map(({ recipe }) => new Sample(runner, new Map(recipe)));
  const fresh = (original: Sample): Sample => samples[originals.indexOf(original)] as Sample;
  const calls = violation.calls.map(({ probe, operands }) => runner.perform(probe, operands.map(fresh)));
  if (!calls.every((call, index) => repeats(call, violation.calls[index] as Call))) return undefined;
  // Real surroundings would hold what is looked up in them.
  const guessesSurroundings = [...runner.sandbox.contextReads.values()].some(({ making }) => making?.isGuessed);
  if (guessesSurroundings && calls.some(({ trace }) => trace.missed)) return undefined;
  // A trace notes the unknown functions that gave a primitive. Those that gave objects can be related too.
  const asked = runner.sandbox.outsideResults.filter(({ choice }) => choice.isDecided);
  if (new Set(asked.map(({ name }) => name)).size > 1) return undefined;
  try {
    const callees = [...new Set(calls.flatMap(({ trace }) => [...(trace.callees ?? [])]))];
    return {
      kind: violation.kind,
      member: violation.member,
      doubt: violation.doubt,
      callees,
      ...printCounterexample(runner.sandbox, samples, calls),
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
  const varies =
    again.trace.isRandom ||
    again.probe.definition.isUnary ||
    again.value instanceof Obj ||
    typeof again.value === "symbol";
  return varies ? typeof again.value === typeof first.value : Object.is(again.value, first.value);
}
