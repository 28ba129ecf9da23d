import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import { describe, expect, it } from "vitest";
import plugin from "../../src/index.js";
import {
  chainOf,
  CHECKOUT,
  CHECKOUT_CONFIG,
  DATE_FAULT,
  DATE_RULE,
  projectWith,
  reportsOf,
  run,
  TSCONFIG,
} from "../support/disk.js";

const ESLINT = path.join(CHECKOUT, "node_modules/.bin/eslint");
const { recommended, strict, disableTypeChecked } = plugin.configs;

describe("a file without type information", () => {
  it("draws one message with the lines to add, and no stack trace", () => {
    const root = projectWith({ "eslint.config.mjs": CHECKOUT_CONFIG, "a.js": "", "b.js": "" });
    const { status, stderr } = run(root, ESLINT, ["a.js", "b.js"]);
    expect(status).toBe(2);
    expect(stderr.match(/needs type information/g)).toHaveLength(1);
    expect(stderr).toContain("parserOptions: { projectService: true }");
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("is left alone after disableTypeChecked", () => {
    expect(new Linter().verify("1 === 1;", [strict, disableTypeChecked], "a.js")).toEqual([]);
  });

  it("is left alone if it is in another of ESLint's languages", () => {
    const context = { sourceCode: { ast: { type: "Document" } } };
    for (const name of Object.keys(recommended.rules)) {
      expect(plugin.rules[name.replace("comparison/", "")].create(context)).toEqual({});
    }
  });
});

describe("a file beyond the limits", () => {
  it("is named in one warning, and costs its neighbour no report", () => {
    const root = projectWith({
      "eslint.config.mjs": CHECKOUT_CONFIG,
      "tsconfig.json": TSCONFIG,
      "a.ts": DATE_FAULT,
      "deep.ts": DATE_FAULT + chainOf(660),
      "large.ts": `${DATE_FAULT}// ${"x".repeat(2_000_000)}`,
    });
    const result = run(root, ESLINT, ["--format", "json", "*.ts"]);
    expect(reportsOf(result, root)).toEqual([`a.ts:2 ${DATE_RULE}`]);
    expect(result.stderr.match(/\w+\.ts, which .*/g).sort()).toEqual([
      "deep.ts, which nests more than 650 levels deep.",
      "large.ts, which is larger than 2 MB.",
    ]);
  });
});

describe("the build", () => {
  it("loads the matcher of type specifiers when a setting needs it", () => {
    const settings = '{ settings: { comparison: { valueTypes: ["Seat"] } } }';
    const root = projectWith({
      "eslint.config.mjs": CHECKOUT_CONFIG.replace("export default [", `export default [${settings},`),
      "tsconfig.json": TSCONFIG,
      "a.ts": `interface Seat { row: number }
        export const clash = (a: { seat: Seat }, b: { seat: Seat }) => a.seat === b.seat;`,
    });
    expect(reportsOf(run(root, ESLINT, ["--format", "json", "a.ts"]), root)).toEqual([`a.ts:2 ${DATE_RULE}`]);
  });

  it("never imports TypeScript as an ES module, which would cost each run half a second", () => {
    const chunks = fs.readdirSync(path.join(CHECKOUT, "dist/bundle")).map((name) => `bundle/${name}`);
    const code = ["index.js", "cli.js", ...chunks].map((file) => fs.readFileSync(path.join(CHECKOUT, "dist", file)));
    expect(code.join("\n").match(/^import .*"(typescript|ts-api-utils)";$|require(\(\)\))?\("typescript"\)/gm)).toEqual(
      [expect.stringMatching(/^require/)],
    );
  });
});
