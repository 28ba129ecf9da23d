/** Who is travelling. A quote is fetched again when this changes. */
export class TravelParty {
  constructor(
    readonly adults: number,
    readonly children: number,
    readonly infants: number,
  ) {}

  equals(other: TravelParty): boolean {
    return this.adults === other.adults && this.children === other.children;
  }

  hashCode(): number {
    return (this.adults * 31 + this.children) | 0;
  }
}
