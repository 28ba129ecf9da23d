import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { CHECKOUT_CONFIG, DATE_FAULT, DATE_RULE, projectWith, TSCONFIG } from "../support/disk.js";
import { openEditor } from "../support/language-client.js";

const point = (guard) => `export class Point {
  constructor(readonly x: number) {}
  equals(other: unknown): boolean {
    return other instanceof Point && ${guard}other.x === this.x;
  }
}
`;

const PAINTED_POINT = `import { Point } from "./point.js";
export class PaintedPoint extends Point {
  constructor(x: number, readonly paint: string) {
    super(x);
  }
  override equals(other: unknown): boolean {
    return other instanceof PaintedPoint && super.equals(other) && other.paint === this.paint;
  }
}
`;

const editorWith = (files) =>
  openEditor(projectWith({ "eslint.config.mjs": CHECKOUT_CONFIG, "tsconfig.json": TSCONFIG, ...files }));

describe("in the ESLint language server", () => {
  it("a report marks the comparison, links to its page, and goes once its suggestion is applied", async () => {
    const document = await (await editorWith({ "due.ts": DATE_FAULT })).open("due.ts");
    const [report, ...others] = await document.diagnostics();
    expect(others).toEqual([]);
    expect(report.code).toBe(DATE_RULE);
    expect(document.textAt(report.range)).toBe("due === new Date(day)");

    const page = fs.readFileSync(new URL(await document.documentationUrl(report)), "utf8");
    expect(page.split("\n")[0]).toBe(`# ${DATE_RULE}`);

    await document.applySuggestion(report);
    expect(document.text()).toContain("due.getTime() === new Date(day).getTime()");
    expect(await document.diagnostics()).toEqual([]);
  });

  it("an unsaved edit of a base class changes the report in its subclass's file", async () => {
    const editor = await editorWith({ "point.ts": point(""), "painted.ts": PAINTED_POINT });
    const [base, subclass] = [await editor.open("point.ts"), await editor.open("painted.ts")];
    const rulesAfter = async (guard) => {
      await base.type(point(guard));
      await base.diagnostics();
      return (await subclass.diagnostics()).map(({ code }) => code);
    };
    expect(await rulesAfter("")).toContain("comparison/symmetric-equals");
    expect(await rulesAfter("other.constructor === this.constructor && ")).not.toContain("comparison/symmetric-equals");
    expect(await rulesAfter("")).toContain("comparison/symmetric-equals");
  });
});
