/** Whether the traveller kept the seats that were on hold. */
export function seatsEqual(a: readonly string[], b: readonly string[]): boolean {
  return a.every((seat, i) => seat === b[i]);
}
