import { excerpt } from "../utils/text.js";

/** A run shorter than this shows nothing, so that there is no flicker. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  /** A step that is about to take long is shown at once, since nothing can be drawn while it runs. */
  show(text: string, isSlowStep?: boolean): void;
  clear(): void;
}

/** One line that is rewritten in place. It is drawn on a terminal only, never into a log or a pipe. */
export function createProgress(stream: NodeJS.WriteStream): Progress {
  const isTerminal = stream.isTTY && process.env.TERM !== "dumb";
  let nextDraw = performance.now() + QUIET_MS;
  let isDrawn = false;
  return {
    show(text, isSlowStep = false) {
      if (!isTerminal || (!isSlowStep && performance.now() < nextDraw)) return;
      stream.write(CLEAR_LINE + excerpt(text, (stream.columns || 80) - 1));
      nextDraw = performance.now() + REDRAW_MS;
      isDrawn = true;
    },
    clear() {
      if (isDrawn) stream.write(CLEAR_LINE);
      isDrawn = false;
    },
  };
}
