export interface Room {
  readonly name: string;
  readonly stars: number;
}

export function compareRooms(a: Room, b: Room): number {
  return a.stars - b.stars;
}

export function isUpgrade(offered: Room, booked: Room): boolean {
  return compareRooms(offered, booked) === 1;
}
