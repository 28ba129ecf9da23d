import { Map } from "immutable";

export class Shelf {
  constructor(
    readonly aisle: number,
    readonly level: number,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Shelf && this.aisle === other.aisle && this.level === other.level;
  }
}

export function unitsAt(stock: Map<Shelf, number>, aisle: number, level: number): number {
  return stock.get(new Shelf(aisle, level)) ?? 0;
}
