/** Whether a new quote asks the same price for each night. */
export function ratesEqual(a: readonly number[], b: readonly number[]) {
  return a.length === b.length && a.map((cents, night) => cents === b[night]);
}
