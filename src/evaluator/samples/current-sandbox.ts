import { machine, type Surroundings } from "../runtime/machine.js";
import type { Supplier } from "./address.js";

/** The running machine's surroundings, which the interpreter below knows only by their interface. */
export function currentSandbox(): Supplier {
  return machine.surroundings as Surroundings & Supplier;
}
