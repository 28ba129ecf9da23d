export interface Guest {
  readonly email: string;
  readonly phone: string;
}

export function isSameGuest(a: Guest, b: Guest): boolean {
  return a.email === b.email || a.phone === b.phone;
}

export function withoutDuplicates(guests: readonly Guest[]): Guest[] {
  return guests.filter((guest, i) => guests.findIndex((other) => isSameGuest(guest, other)) === i);
}
