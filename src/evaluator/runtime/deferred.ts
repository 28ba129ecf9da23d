import { giveUp } from "./signals.js";
import { force, Lazy, type Slot, type Use, type Value } from "./values.js";

/** A value that is computed when first used. */
export class Deferred extends Lazy {
  private slot: Slot = undefined;
  private state: "waiting" | "running" | "done" = "waiting";

  constructor(private readonly compute: () => Slot) {
    super();
  }

  force(use?: Use): Value {
    if (this.state === "running") giveUp("a definition that depends on itself");
    if (this.state === "waiting") {
      this.state = "running";
      try {
        this.slot = this.compute();
        this.state = "done";
      } finally {
        if (this.state === "running") this.state = "waiting";
      }
    }
    return force(this.slot, use);
  }
}
