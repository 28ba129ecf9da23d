/** Customers may type a code in either case. */
export class PromoCode {
  constructor(readonly text: string) {}

  equals(other: PromoCode): boolean {
    return this.text.toUpperCase() === other.text.toUpperCase();
  }

  hashCode(): number {
    return [...this.text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 0);
  }
}
