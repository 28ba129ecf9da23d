import path from "node:path";
import { describe, expect, it } from "vitest";
import { coverageOf, doubtsOf, knownFaultsOf, precisionOf } from "../../scripts/corpus/figures.js";
import { PACKAGES } from "../../scripts/corpus/install.js";
import { keyOf, readVerdicts, writeVerdicts } from "../../scripts/corpus/verdicts.js";
import { CHECKOUT, projectWith } from "../support/disk.js";

const report = (line, rule, level = "error") => ({ id: "shop", file: "a.ts", line, column: 1, rule, level });
const verdictsFor = (...pairs) =>
  new Map(pairs.map(([each, verdict]) => [keyOf(each), { id: "shop", verdict, reason: "It is so." }]));

describe("the corpus figures", () => {
  it("count verdicts by rule, with errors and warnings apart", () => {
    const reports = [report(1, "x"), report(2, "x"), report(3, "y"), report(4, "z", "warning")];
    const verdicts = verdictsFor([reports[0], "true"], [reports[1], "false"], [reports[3], "deliberate"]);
    expect(precisionOf(reports, verdicts).map((row) => Object.values(row).join(" "))).toEqual([
      "error x 2 1 0 1 0",
      "error y 1 0 0 0 1",
      "error all 3 1 0 1 1",
      "warning z 1 0 1 0 0",
      "warning all 1 0 1 0 0",
    ]);
  });

  it("count the findings and packages of each doubting convention, and no doubt from facts", () => {
    const doubted = (id, convention) => ({ id, doubt: { unless: "so", convention } });
    const potential = [doubted("shop", "key"), doubted("shop", "key"), doubted("blog", "key"), doubted("blog")];
    expect(doubtsOf(potential)).toEqual([{ convention: "key", count: 3, ids: ["shop", "blog"] }]);
  });

  it("credit a known fault only to a report inside it that could be about it", () => {
    const packages = [{ id: "shop", faults: [{ file: "a.ts", lines: [2, 5], fault: "" }] }];
    const reports = [report(1, "before"), report(2, "require-hash"), report(3, "wrong"), report(5, "right")];
    const [{ rules }] = knownFaultsOf(packages, reports, verdictsFor([reports[2], "false"]));
    expect(rules).toEqual(["right"]);
  });

  it("count a relation as searched to the end only if every search of it was", () => {
    const log = [
      "a.ts:1 A.equals: complete",
      "a.ts:1 A.equals: gave up: unsupported: yield",
      "a.ts:1 A.equals: gave up: unsupported: yield",
      "a.ts:9 the callback of sort: complete",
    ];
    const reasons = [{ reason: "unsupported: yield", count: 1, example: "a.ts:1 A.equals" }];
    expect(coverageOf(log)).toEqual({ relations: 2, complete: 1, reasons });
  });
});

describe("the verdicts", () => {
  it("are read back as they were written", () => {
    const file = path.join(projectWith({}), "verdicts.tsv");
    const verdicts = verdictsFor([report(1, "x"), "true"], [report(2, "y"), "deliberate"]);
    writeVerdicts(file, verdicts);
    expect(readVerdicts(file)).toEqual(verdicts);
  });

  it("are rejected by line if one has no reason", () => {
    const file = path.join(projectWith({ "verdicts.tsv": "#\nshop\ta.ts:1:1\tx\ttrue\n" }), "verdicts.tsv");
    expect(() => readVerdicts(file)).toThrow("verdicts.tsv:2 needs five cells");
  });

  it("that are checked in name packages of the list", () => {
    const verdicts = readVerdicts(path.join(CHECKOUT, "scripts/corpus/verdicts.tsv"));
    expect([...verdicts.values()].filter(({ id }) => !PACKAGES.some((entry) => entry.id === id))).toEqual([]);
  });
});
