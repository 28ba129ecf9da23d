export interface Stay {
  readonly guest: string;
  readonly floor: number;
  readonly room: number;
}

/** The order in which housekeeping visits the rooms of departing guests. */
export function cleaningRound(stays: readonly Stay[]): Stay[] {
  return [...stays].sort((a, b) => a.floor - b.floor || a.room - b.floor);
}
