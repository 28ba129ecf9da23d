export class RoomRate {
  constructor(readonly cents: number) {}

  compareTo(other: any): number {
    return this.cents - other.cents;
  }
}
