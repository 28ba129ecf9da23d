import { describe, expect, it } from "vitest";
import { rules } from "../../src/index.js";
import { CHECKOUT, DATE_FAULT, DATE_RULE, projectWith, run, TSCONFIG } from "../support/disk.js";

describe("npm start", () => {
  it("shows a report of every rule, and exits 0", () => {
    const { status, stdout } = run(CHECKOUT, "npm", ["start"]);
    const shown = new Set([...stdout.matchAll(/ comparison\/([a-z-]+)$/gm)].map(([, name]) => name));
    expect([...shown].sort()).toEqual(Object.keys(rules).sort());
    expect(status).toBe(0);
  });

  it("runs the command on a path, taken from where it was typed", () => {
    const root = projectWith({ "tsconfig.json": TSCONFIG, "shop/a.ts": DATE_FAULT });
    const result = run(root, "npm", ["start", "--prefix", CHECKOUT, "--", "shop"]);
    expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining(DATE_RULE) });
  });

  it("shows only faults that the compiler misses", () => {
    expect(run(CHECKOUT, "npx", ["tsc", "-p", "examples"])).toMatchObject({ status: 0, stdout: "" });
  });
});
