import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { createProgress } from "../../src/cli/progress.js";

function drawn(isTTY, use) {
  const written = [];
  use(createProgress({ isTTY, columns: 12, write: (text) => written.push(text.replace("\r\x1b[K", "^")) }));
  return written;
}

function longRun(progress) {
  vi.advanceTimersByTime(2000);
  progress.show("a/very/long/path.ts");
  progress.clear();
}

describe("progress", () => {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["performance"] });
    vi.stubEnv("TERM", "xterm");
  });
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });

  it("fits one line of the terminal, and is wiped at the end", () => {
    expect(drawn(true, longRun)).toEqual(["^a/very/lon…", "^"]);
  });

  it("stays out of a pipe", () => {
    expect(drawn(false, longRun)).toEqual([]);
  });

  it("waits for a run to become long, unless a slow step is ahead", () => {
    expect(drawn(true, (progress) => progress.show("a.ts"))).toEqual([]);
    expect(drawn(true, (progress) => progress.show("Loading", true))).toEqual(["^Loading"]);
  });
});
