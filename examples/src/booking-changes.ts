interface Stay {
  readonly room: string;
  readonly arrival: Date;
}

/** Whether the guest should get an email about the edit. */
export function needsConfirmation(saved: Stay, edited: Stay): boolean {
  return saved.room !== edited.room || saved.arrival !== edited.arrival;
}
