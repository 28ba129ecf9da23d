export class Points {
  constructor(readonly count: number) {}

  plus(other: Points): Points {
    return new Points(this.count + other.count);
  }
}

export function balanceOf(earned: readonly Points[]): Points {
  const balance = new Points(0);
  for (const points of earned) balance.plus(points);
  return balance;
}
