/** Every bound on interpretation. They count steps and sizes, never time, so reports do not depend on the machine. */
export const LIMITS = {
  stepsPerCall: 30_000,
  /** Added to a run that hits a limit, so that a search does not hit it thousands of times. */
  stepsPerOverrun: 500,
  callDepth: 64,
  expressionDepth: 600,
  stringLength: 4096,
  collectionSize: 2048,
  bigintBits: 1024,
  /** The parts of a regular expression that one match has entered and not yet left. */
  regExpDepth: 400,
} as const;
