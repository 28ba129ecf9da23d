import { LIMITS } from "../runtime/limits.js";
import { GaveUp, Impossible, Thrown } from "../runtime/signals.js";
import { Trace } from "../runtime/trace.js";
import { force, Lazy, type Slot, type Value } from "../runtime/values.js";
import type { Domain } from "../samples/address.js";
import type { Choice } from "../samples/choice.js";
import type { Sandbox } from "../samples/sandbox.js";
import { BUDGET } from "./budget.js";
import type { Call, Probe } from "./probe.js";
import type { Runner, Sample } from "./sample.js";

/** The account of one search, across its restarts and its choices of surroundings. */
export class Ledger {
  steps = 0;
  /** Why some call could not be followed to its end. */
  gaveUp: string | undefined;
  /** Why some value could not be built. */
  unbuilt: string | undefined;
  endlessCalls = 0;
  private ids = 0;

  get isSpent(): boolean {
    return this.steps > BUDGET.steps || this.endlessCalls >= BUDGET.endlessCalls;
  }

  nextId(): number {
    return this.ids++;
  }
}

/** Runs calls in one sandbox and turns every way in which they can end into data. */
export class CallRunner implements Runner {
  constructor(
    readonly sandbox: Sandbox,
    readonly operand: Domain,
    readonly ledger: Ledger,
    private readonly onCall?: (call: Call) => void,
  ) {}

  nextId(): number {
    return this.ledger.nextId();
  }

  perform(probe: Probe, operands: readonly Sample[]): Call {
    const first = operands[0] as Sample;
    const second = operands[1] ?? first;
    const call: Mutable<Call> = {
      probe,
      operands,
      outcome: "unknown",
      value: undefined,
      isAccident: false,
      trace: UNREMARKABLE,
    };
    if (probe.definition.admits?.(first, second) === false) return call;
    if (this.ledger.isSpent && this.onCall) {
      this.ledger.gaveUp ??= "budget for the search spent";
      return call;
    }
    // A search keeps thousands of calls. Only those on twins are asked later what they read and entered.
    const keepsDetails = !this.onCall || first.recipe === second.recipe;
    call.trace = new Trace();
    if (keepsDetails) call.trace.callees = new Set();
    this.run(call, first, second);
    this.onCall?.(call);
    if (keepsDetails) return call;
    if (isUnremarkable(call.trace)) call.trace = UNREMARKABLE;
    else call.trace.reads.length = 0;
    return call;
  }

  private run(call: Mutable<Call>, first: Sample, second: Sample): void {
    const { machine } = this.sandbox;
    const before = machine.steps;
    try {
      call.value = machine.run(call.trace, () =>
        answerOf(call.probe.definition.invoke(first.root, second.root), call.trace),
      );
      call.outcome = "returned";
      // No real `catch` ends an endless loop.
      call.trace.isDoubtful ||= call.trace.isEndless;
    } catch (signal) {
      if (signal instanceof Thrown)
        Object.assign(call, { outcome: "threw", value: signal.value, isAccident: signal.isAccident });
      else if (!(signal instanceof Impossible)) this.noteFailure(signal, call.trace);
    } finally {
      this.ledger.steps += machine.steps - before + BUDGET.stepsPerCall;
      if (machine.steps - before > LIMITS.stepsPerCall) this.ledger.endlessCalls++;
    }
  }

  private noteFailure(signal: unknown, trace: Trace): void {
    // The limits keep the host's stack shallow, but their product can still exceed it.
    const reason =
      signal instanceof GaveUp
        ? signal.reason
        : signal instanceof RangeError
          ? "budget for the stack spent"
          : undefined;
    if (reason === undefined) throw signal;
    if (unbuiltIn(trace).length > 0) this.ledger.unbuilt ??= reason;
    else this.ledger.gaveUp ??= reason;
  }
}

/** Two captured variables that serve as answers, such as `less` and `more`, are set to fit each other. */
function answerOf(result: Slot, trace: Trace): Value {
  const value = force(result);
  const last = trace.reads.at(-1) as Choice | undefined;
  if (result instanceof Lazy && last?.address.isContext && last.decidedValue === value) trace.assume(last.address.path);
  return value;
}

/** The nested values that were being built when a run ended, outermost first. */
export function unbuiltIn(trace: Trace | undefined): Choice[] {
  const last = trace?.reads.at(-1) as Choice | undefined;
  return last && !last.isDecided ? [last, ...unbuiltIn(last.making)] : [];
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

const UNREMARKABLE = new Trace();

function isUnremarkable(trace: Trace): boolean {
  const { missed, isDoubtful, isGuessed, isRandom, restsOnUnresolved, lackedMember, unknowns, inheritedUnknowns } =
    trace;
  const hasCaveat = missed || isDoubtful || isGuessed || isRandom || restsOnUnresolved || lackedMember !== undefined;
  return !hasCaveat && !trace.doubt && !trace.isEndless && unknowns.length + inheritedUnknowns.length === 0;
}
