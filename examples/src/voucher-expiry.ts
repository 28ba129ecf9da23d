export interface Voucher {
  readonly code: string;
  /** Text, when the voucher was read from storage. */
  readonly expires: Date | string;
}

export function isExpired(voucher: Voucher, now: Date): boolean {
  return voucher.expires < now;
}
