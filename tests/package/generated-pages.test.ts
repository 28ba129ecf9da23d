import fs from "node:fs";
import { describe, expect, it } from "vitest";
import * as conventionsPage from "../../scripts/generate-conventions.mjs";
import * as valueTypesPage from "../../scripts/generate-value-types.mjs";
import { allConventions } from "../../src/conventions/convention.js";
import { LIBRARY_TYPES } from "../../src/libraries/value-types/index.js";
import { CHECKED_MAJORS } from "../../src/libraries/value-types/versions.js";
import "../../src/rules/index.js";

describe("`npm run docs` has been run since the last change to", () => {
  it("the library table", async () => {
    const { PAGE, renderPage } = valueTypesPage;
    expect(fs.readFileSync(PAGE, "utf8")).toBe(await renderPage(LIBRARY_TYPES, CHECKED_MAJORS));
  });

  it("the conventions", async () => {
    const { PAGE, renderPage } = conventionsPage;
    expect(fs.readFileSync(PAGE, "utf8")).toBe(await renderPage(allConventions()));
  });
});
