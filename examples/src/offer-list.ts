export interface Offer {
  readonly sponsored: boolean;
  readonly cents: number;
}

/** Sponsored offers first, and the cheapest first within each group. */
export function inDisplayOrder(offers: readonly Offer[]): Offer[] {
  return [...offers].sort((a, b) => {
    if (a.sponsored) return -1;
    if (b.sponsored) return 1;
    return a.cents - b.cents;
  });
}
