const closingDays = ["2030-12-25", "2031-01-01"].map((text) => new Date(text));

export function isOpenOn(day: Date): boolean {
  return !closingDays.includes(day);
}
