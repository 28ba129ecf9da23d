/** Every bound on interpretation. They count steps and sizes, never time, so reports do not depend on the machine. */
export const LIMITS = {
  stepsPerCall: 30_000,
  callDepth: 64,
  expressionDepth: 600,
  stringLength: 4096,
  collectionSize: 2048,
  bigintBits: 1024,
  /** Estimated worst-case moves of one regular expression match. */
  regExpMoves: 1_000_000,
} as const;
