export class Coupon {
  constructor(readonly code: string) {}

  equals(other: unknown): boolean {
    return this.code === (other as Coupon).code;
  }

  hashCode(): number {
    return this.code.length;
  }
}
