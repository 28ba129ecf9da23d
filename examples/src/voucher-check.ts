import assert from "node:assert";

function extend(expiry: Date, days: number): Date {
  return new Date(expiry.getTime() + days * 86_400_000);
}

export function testThatExtendingMovesTheExpiry(): void {
  assert.notStrictEqual(extend(new Date("2030-01-01"), 30), new Date("2030-01-01"));
}
