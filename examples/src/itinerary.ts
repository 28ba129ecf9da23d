/** The towns that a tour visits, in order. */
export class Itinerary {
  readonly stops: readonly string[];

  constructor(stops: readonly string[]) {
    this.stops = [...stops];
  }

  equals(other: Itinerary): boolean {
    return this.stops === other.stops;
  }

  hashCode(): number {
    return this.stops.length;
  }
}
