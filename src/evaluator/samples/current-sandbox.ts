import { machine } from "../runtime/machine.js";
import type { Sandbox } from "./sandbox.js";

/** The running machine's surroundings, which the interpreter below knows only by their interface. */
export function currentSandbox(): Sandbox {
  return machine.surroundings as Sandbox;
}
