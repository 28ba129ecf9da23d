export class DeliverySlot {
  constructor(private hour: number) {}

  postpone(hours: number): void {
    this.hour += hours;
  }

  equals(other: unknown): boolean {
    return other instanceof DeliverySlot && this.hour === other.hour;
  }

  hashCode(): number {
    return this.hour | 0;
  }
}
