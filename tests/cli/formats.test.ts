import path from "node:path";
import widthOf from "fast-string-width";
import { describe, expect, it } from "vitest";
import { frames } from "../../src/cli/formats/frames.js";
import { github } from "../../src/cli/formats/github.js";
import { sarif } from "../../src/cli/formats/sarif.js";
import { describeGaps } from "../../src/cli/gaps.js";
import { resultOf } from "../../src/cli/results.js";

function printed(format, source, report, { name = "a.ts", hasColors = false } = {}) {
  const message = { ruleId: "comparison/rule", severity: 1, message: "Wrong.", line: 1, column: 1, ...report };
  const terminal = { columns: 40, hasColors: () => hasColors };
  return format([resultOf(path.resolve(name), source, { messages: [message] })], { terminal, gaps: [] });
}

const rowsOf = (source, report) => printed(frames, source, report).split("\n").slice(1, -2);

describe("frames", () => {
  it("underlines by width on the screen, past tabs and wide characters", () => {
    expect(rowsOf("\t日付 === day", { column: 5, endColumn: 8 })).toEqual([
      "  1 |   日付 === day",
      "    |        ^^^",
      "  Wrong.",
    ]);
  });

  it("cuts a long line around the report, and wraps the message", () => {
    const source = `${"a".repeat(300)}HERE${"b".repeat(300)}`;
    const rows = rowsOf(source, { column: 301, endColumn: 305, message: `${"word ".repeat(20)}${"語".repeat(50)}` });
    expect(rows[0].indexOf("HERE")).toBe(rows[1].indexOf("^^^^"));
    expect(Math.max(...rows.map((row) => widthOf(row)))).toBe(40);
  });

  it("shows the first lines of a long report", () => {
    const rows = rowsOf("x\n".repeat(30), { line: 8, endLine: 30, endColumn: 2 });
    expect(rows.filter((row) => !row.includes("^"))).toEqual([
      ...["   8 | x", "   9 | x", "  10 | x", "  11 | x", "     | …"],
      "  Wrong.",
    ]);
  });

  it("shows only the lines that a suggestion changes", () => {
    const suggestions = [{ desc: "Add it.", fix: { range: [0, 4], text: "a\r\nnew\r\nb" } }];
    expect(rowsOf("a\r\nb", { suggestions }).slice(-2)).toEqual(["  Suggestion: Add it.", "  + new"]);
  });

  it("has colours only where the terminal does", () => {
    expect(printed(frames, "a", {}, { hasColors: true })).toContain("\x1b[33mwarning\x1b[39m");
    expect(printed(frames, "a", {})).not.toContain("\x1b");
  });
});

describe("github", () => {
  it("escapes what would end a property or a command, and gives no columns across lines", () => {
    expect(printed(github, "", { message: "5%\n::x", endLine: 2, endColumn: 1 }, { name: "a,b:c.ts" })).toBe(
      "::warning file=a%2Cb%3Ac.ts,line=1,endLine=2,title=comparison/rule::5%25%0A::x",
    );
  });
});

describe("sarif", () => {
  it("lets no code in a message pass for a placeholder or a link", () => {
    const [{ results }] = JSON.parse(printed(sarif, "", { message: "{0} a[1] b[2](3)" })).runs;
    expect(results[0].message.text).toBe("{{0}} a[1] b\\[2\\](3)");
  });
});

describe("the line on gaps", () => {
  const gapsOf = (kind) => [..."aabcdefghij"].map((name) => ({ kind, name }));

  it("counts each name once, and cuts a long list unless it fails the run", () => {
    expect(describeGaps(gapsOf("import"))).toContain("10 unresolved imports (a, b, c, d, e, f, g, h and 2 more)");
    expect(describeGaps(gapsOf("refused"))).toContain("10 refused files (a, b, c, d, e, f, g, h, i, j)");
  });
});
