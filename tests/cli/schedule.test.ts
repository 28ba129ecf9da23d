import { describe, expect, it, onTestFinished, vi } from "vitest";
import { checkAll, threadsFor } from "../../src/cli/checking/schedule.js";
import { select } from "../../src/cli/discovery/select.js";
import { parseOptions } from "../../src/cli/options.js";
import { rules } from "../../src/rules/index.js";
import { DATE_FAULT, DATE_RULE, projectWith, TSCONFIG } from "../support/disk.js";

const [MB, GB] = [1e6, 1e9];

describe("the number of threads", () => {
  it.each([
    ["one for small projects", [0.2 * MB, 0.1 * MB, 0.1 * MB], { cores: 8, freeMemory: 16 * GB }, 1],
    ["one for a large project beside a script", [9 * MB, 0.1 * MB], { cores: 8, freeMemory: 16 * GB }, 1],
    ["at most the cores", Array(9).fill(2 * MB), { cores: 4, freeMemory: 16 * GB }, 4],
    ["at most what fits in memory", Array(9).fill(2 * MB), { cores: 8, freeMemory: 2 * GB }, 2],
    ["one if hardly any memory is free", Array(9).fill(2 * MB), { cores: 8, freeMemory: 0 }, 1],
  ])("is %s", (_, works, machine, threads) => {
    expect(threadsFor(works, machine)).toBe(threads);
  });
});

describe("a rule that throws", () => {
  it("is named as a gap, and costs no other rule's report", async () => {
    const spy = vi.spyOn(rules["return-this"], "check").mockImplementation(() => {
      throw new Error("unforeseen");
    });
    onTestFinished(() => spy.mockRestore());
    const root = projectWith({ "tsconfig.json": TSCONFIG, "a.ts": DATE_FAULT });
    const { tasks } = await select(parseOptions([root]));
    expect(await checkAll(tasks, 1, { show() {} })).toMatchObject({
      results: [{ messages: [{ ruleId: DATE_RULE }] }],
      gaps: [{ kind: "failure", name: `comparison/return-this at ${root}/a.ts:1` }],
    });
  });
});
