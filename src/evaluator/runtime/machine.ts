import type ts from "typescript";
import type { Project } from "../../utils/project.js";
import { LIMITS } from "./limits.js";
import { GaveUp, overBudget } from "./signals.js";
import { Trace } from "./trace.js";
import type { Obj, Slot } from "./values.js";

/** Supplies what the code being interpreted does not define, and hears what would make good inputs. */
export interface Surroundings {
  /** A value that is fixed elsewhere, such as a captured parameter. */
  makeUp(name: string, type: ts.Type, isLocal?: boolean): Slot;
  /** The `this` of an enclosing method. */
  makeUpInstance(type: ts.Type, prototype: Obj): Slot;
  /** Something that is declared without code. */
  external(name: string, type: ts.Type): Slot;
  /** A lawful answer in place of another relation that cannot be interpreted, if `fn` is one. */
  standIn(fn: ts.Node, self: Slot, args: readonly Slot[]): Slot | undefined;
  noticeText(text: string): void;
  /** Inputs that an operation makes the same. `find` is called at most once for each `operation`. */
  noticeSynonyms(operation: string, find: () => readonly (string | number)[]): void;
  noticeThreshold(threshold: number): void;
  /** A factor between two units, such as 1000. */
  noticeScale(scale: number): void;
  noticeNaNTest(): void;
  /** Code asks whether a key is an object's own, so it expects objects that inherit some. */
  noticeOwnKeyTest(): void;
  /** A number is stored as a float, whose bits tell 0 from -0. */
  noticeFloatBits(): void;
}

/** The state of one interpreted program. */
export class Machine {
  trace = new Trace();
  /** The steps left to the current run. */
  fuel = 0;
  /** The steps taken by finished runs. */
  steps = 0;
  depth = 0;
  /** How often a variable was assigned, an object changed, or something was asked that may answer otherwise next time. */
  changes = 0;
  /** Variables from outside the functions being run, by declaration. */
  readonly outer = new Map<object, Slot>();
  private draws = 0;

  constructor(
    readonly project: Project,
    readonly surroundings: Surroundings,
  ) {}

  /** Runs `action` on this machine with a fresh allowance of steps. */
  run<Result>(trace: Trace, action: () => Result): Result {
    const previous = machine;
    install(this);
    this.trace = trace;
    this.fuel = LIMITS.stepsPerCall;
    this.depth = 0;
    try {
      return action();
    } catch (signal) {
      const isOverrun = signal instanceof GaveUp ? signal.isOverBudget : signal instanceof RangeError;
      if (isOverrun) this.steps += LIMITS.stepsPerOverrun;
      throw signal;
    } finally {
      this.steps += LIMITS.stepsPerCall - this.fuel;
      install(previous);
    }
  }

  /** Runs part of the current run under a trace of its own. */
  aside<Result>(trace: Trace, action: () => Result): Result {
    const outer = this.trace;
    this.trace = trace;
    try {
      return action();
    } finally {
      this.trace = outer;
    }
  }

  /** The same well-spread sequence in [0, 1) on every machine. */
  random(): number {
    this.trace.isRandom = true;
    this.changes++;
    return (++this.draws * 0.6180339887498949) % 1;
  }
}

/** The machine that is running. Interpretation is synchronous, so this saves passing it to every built-in. */
export let machine: Machine;

function install(next: Machine): void {
  machine = next;
}

export function spend(steps: number = 1): void {
  machine.fuel -= steps;
  if (machine.fuel < 0) overBudget("steps");
}
