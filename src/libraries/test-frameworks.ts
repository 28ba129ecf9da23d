/** The functions with which test frameworks declare a test, or a group of tests. */
export const TEST_FUNCTIONS: ReadonlySet<string> = new Set(["it", "test", "describe", "suite", "bench", "fc"]);

/** The functions, and the namespaces of functions, that assert something about their arguments. */
export const ASSERTION_FUNCTIONS: ReadonlySet<string> = new Set(["expect", "assert"]);
