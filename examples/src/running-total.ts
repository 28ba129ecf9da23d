export class RunningTotal {
  constructor(public cents: number) {}

  add(other: RunningTotal) {
    this.cents += other.cents;
  }
}
