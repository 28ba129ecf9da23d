export class BaggageWeight {
  constructor(readonly grams: number) {}

  lessThan(other: BaggageWeight): boolean {
    return this.grams < other.grams;
  }

  greaterThan(other: BaggageWeight): boolean {
    return !this.lessThan(other);
  }
}

export function needsSurcharge(bag: BaggageWeight, allowance: BaggageWeight): boolean {
  return bag.greaterThan(allowance);
}
