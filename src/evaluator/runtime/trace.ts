import type ts from "typescript";
import type { Lazy } from "./values.js";

/** What one run of interpreted code depended on, which decides how far its result can be trusted. */
export class Trace {
  /** The made-up values that it used, in order. */
  readonly reads: Lazy[] = [];
  /** The functions of the linted code that it entered. */
  readonly callees: ts.Node[] = [];
  /** The functions without a body whose made-up results it used. */
  readonly unknowns: string[] = [];
  /** Those that only the constructors of its values used. */
  readonly inheritedUnknowns: string[] = [];
  /** A look-up found nothing, a text did not parse or a divisor was zero. Real data probably avoids that. */
  missed = false;
  /** It went on with a value that the code says it never has, as after a failed `!`. */
  isDoubtful = false;
  /** It used a value whose shape was guessed because its type says nothing. */
  isGuessed = false;
  isRandom = false;
  readsClock = false;
  /** It made a symbol or advanced a counter that outlives it. */
  drawsIdentity = false;
  /** An unknown function was given a whole object, and might look at any part of it. */
  guessesObject = false;
  /** How many values it had used when `<` or its kin last met two equal operands. */
  readsAtLastTie = -1;

  enter(callee: ts.Node): void {
    if (!this.callees.includes(callee)) this.callees.push(callee);
  }

  assume(unknown: string): void {
    if (!this.unknowns.includes(unknown)) this.unknowns.push(unknown);
  }

  /** Takes over the caveats of the run that built a value which this run uses. */
  inherit(other: Trace): void {
    if (other.unknowns.length + other.inheritedUnknowns.length > 0) {
      const all = [...other.unknowns, ...other.inheritedUnknowns];
      this.inheritedUnknowns.push(...all.filter((each) => !this.inheritedUnknowns.includes(each)));
    }
    this.missed ||= other.missed;
    this.isDoubtful ||= other.isDoubtful;
    this.isGuessed ||= other.isGuessed;
  }
}
