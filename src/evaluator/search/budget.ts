/** How far one search goes. The limits on a single run are in `runtime/limits.ts`. */
export const BUDGET = {
  steps: 150_000,
  /** Calls that use up all their own steps, after which the search ends. */
  endlessCalls: 3,
  /** What a call costs before its first step. */
  stepsPerCall: 4,
  /** The values that are all compared with each other. There are fewer, but at least `leastCore`, if calls are slow. */
  core: 24,
  /** The same for an equality of `unknown`, which has many more kinds of value to try. */
  coreOfAnything: 56,
  /** The same where several relations are asked about each pair. */
  coreOfSeveral: 14,
  leastCore: 10,
  stepsForCore: 24_000,
  /** After this many steps of sweeping, only the places at the top of a value are swept. */
  stepsForDeepSweeps: 12_000,
  /** Other values of captured variables, each searched with a core of `leastCore`. */
  contexts: 20,
  /** Attempts to find arguments that constructors accept. */
  retries: 96,
  /** Suspected counterexamples of one law that are checked on fresh values. */
  confirmations: 6,
} as const;
