import type ts from "typescript";
import type { Doubt } from "../../utils/findings.js";
import type { Lazy } from "./values.js";

// Most runs have none, and a search makes thousands of runs.
const NONE: readonly string[] = [];

/** What one run of interpreted code depended on, which decides how far its result can be trusted. */
export class Trace {
  /** The made-up values that it used, in order. */
  readonly reads: Lazy[] = [];
  /** The functions of the linted code that it entered, if whoever started it asked for them. */
  callees: Set<ts.Node> | undefined = undefined;
  /** The functions without a body whose made-up results it used. */
  unknowns = NONE;
  /** Those that only the constructors of its values used. */
  inheritedUnknowns = NONE;
  /** A look-up found nothing, a text did not parse or a divisor was zero. Real data probably avoids that. */
  missed = false;
  /** It went on with a value that the code says it never has, as after a failed `!`. */
  isDoubtful = false;
  /** That doubt comes from a `!` or a cast. */
  failsAssertion = false;
  /** It used a value whose shape was guessed because its type says nothing. */
  isGuessed = false;
  /** It used a made-up result of an import that does not resolve, of which not even the type is known. */
  restsOnUnresolved = false;
  /** The first member that it read from an instance whose class never has it. That is no miss of the data. */
  lackedMember: string | undefined = undefined;
  /** Why its result may be one that real data never gives, though nothing rules that out. */
  doubt: Doubt | undefined = undefined;
  /** It was stopped because a call or a loop came back to the same state. */
  isEndless = false;
  isRandom = false;
  readsClock = false;
  /** It made a symbol or advanced a counter that outlives it. */
  drawsIdentity = false;
  /** An unknown function was given a whole object, and might look at any part of it. */
  guessesObject = false;
  /** How many values it had used when `<` or its kin last met two equal operands. */
  readsAtLastTie = -1;
  /** The last text or number for which `===` or `==` held. */
  lastMatch: string | number | undefined = undefined;

  assume(unknown: string): void {
    if (!this.unknowns.includes(unknown)) this.unknowns = [...this.unknowns, unknown];
  }

  /** Takes over the caveats of the run that built a value which this run uses. */
  inherit(other: Trace): void {
    if (other.unknowns.length + other.inheritedUnknowns.length > 0) {
      this.inheritedUnknowns = [...new Set([...this.inheritedUnknowns, ...other.unknowns, ...other.inheritedUnknowns])];
    }
    this.missed ||= other.missed;
    this.restsOnUnresolved ||= other.restsOnUnresolved;
    this.isDoubtful ||= other.isDoubtful;
    this.isGuessed ||= other.isGuessed;
  }
}
