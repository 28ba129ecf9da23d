import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { CHECKOUT, CHECKOUT_CONFIG, projectWith, run, TSCONFIG } from "../support/disk.js";

const EXAMPLES = path.join(CHECKOUT, "examples/src");
const ESLINT = path.join(CHECKOUT, "node_modules/eslint/bin/eslint.js");

it("reports the same in several threads as in one", () => {
  const root = projectWith({
    ...Object.fromEntries(fs.readdirSync(EXAMPLES).map((name) => [name, fs.readFileSync(path.join(EXAMPLES, name))])),
    "tsconfig.json": TSCONFIG,
    "eslint.config.mjs": CHECKOUT_CONFIG,
  });
  const lintWith = (threads) =>
    JSON.parse(run(root, process.execPath, [ESLINT, "*.ts", "--format", "json", "--concurrency", threads]).stdout);

  const expected = lintWith("off");
  expect(expected.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))).toContain(
    "comparison/symmetric-equals",
  );
  expect(lintWith("2")).toEqual(expected);
}, 120_000);
