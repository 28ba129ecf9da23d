import { machine } from "../runtime/machine.js";
import type { World } from "./world.js";

/** The running machine's surroundings, which the interpreter below knows only by their interface. */
export function currentWorld(): World {
  return machine.surroundings as World;
}
