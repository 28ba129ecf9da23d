export function hasDropped(fare: number, limit: number): boolean {
  return fare.toFixed(2) < limit.toFixed(2);
}
