// What the table of value types does not say about the effects of libraries.

/** Packages of functions that never change their arguments. */
export const FUNCTIONAL_PACKAGES: ReadonlySet<string> = new Set(["date-fns", "date-fns-tz", "@internationalized/date"]);

/** The modules that make a package's operations work in place, each with that package. */
export const MUTATING_PLUGINS: ReadonlyMap<string, string> = new Map(
  ["dayjs/plugin/badMutable", "dayjs/plugin/badMutable.js", "dayjs/esm/plugin/badMutable"].map((id) => [id, "dayjs"]),
);

/**
 * Immutable.js and Effect hand out transients: collections that change in place and have the type of the persistent one.
 * A method lends one to its callback, returns one, or makes one persistent again.
 */
export const TRANSIENT_METHODS: ReadonlyMap<string, "lends" | "unlocks" | "locks"> = new Map([
  ["withMutations", "lends"],
  ["mutate", "lends"],
  ["asMutable", "unlocks"],
  ["beginMutation", "unlocks"],
  ["asImmutable", "locks"],
  ["endMutation", "locks"],
]);

/** Svelte, Vue, Solid, MobX and Angular run the callbacks of these again when anything changes that they have read. */
export const TRACKING_FUNCTIONS: ReadonlySet<string> = new Set(
  "$effect watchEffect watchPostEffect watchSyncEffect createEffect effect autorun computed".split(" "),
);

/** The matchers of Jest, Vitest, Jasmine and Playwright are methods, all named in this way. Chai's can be getters. */
export function isMatcherMethod(name: string): boolean {
  return /^to[A-Z]/.test(name);
}

/** `expect(…)`, `expect.soft(…)` and `chai.expect(…)` assert nothing until a matcher follows. */
export function isStartOfAssertion(name: string, holder: string | undefined): boolean {
  return name === "expect" ? holder === undefined || holder === "chai" : name === "soft" && holder === "expect";
}
