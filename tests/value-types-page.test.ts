import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { PAGE, renderPage } from "../scripts/generate-value-types.mjs";
import { LIBRARY_TYPES } from "../src/libraries/value-types/index.js";

it("docs/value-types.md is what scripts/generate-value-types.mjs writes", async () => {
  expect(readFileSync(PAGE, "utf8")).toBe(await renderPage(LIBRARY_TYPES));
});
