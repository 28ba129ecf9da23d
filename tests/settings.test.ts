import { expect, it } from "vitest";
import rule from "../src/rules/no-reference-equality.js";
import { DEFAULT_SETTINGS, parseSettings } from "../src/utils/settings.js";
import { lint } from "./support/lint.js";

it("needs no settings", () => {
  expect(parseSettings(undefined)).toEqual(DEFAULT_SETTINGS);
  expect(parseSettings({ hashNames: undefined })).toEqual(DEFAULT_SETTINGS);
});

it("takes names, and every form of type specifier", () => {
  const given = {
    equalityNames: ["sameValueAs"],
    valueTypes: ["Sku", { from: "file", name: ["Price", "Rate"], path: "src/money.ts" }, { from: "file", name: "Tax" }],
    identityTypes: [
      { from: "lib", name: "URL" },
      { from: "package", name: "Vector3", package: "three" },
    ],
  };
  expect(parseSettings(given)).toEqual({ ...DEFAULT_SETTINGS, ...given });
});

it.each([null, "strict", ["equals"]])("lists the keys when given %j instead of an object", (given) => {
  expect(() => parseSettings(given)).toThrow(/^settings\.comparison takes an object .*equalityNames.*identityTypes/);
});

it.each(["valueType", "toString"])("names the unknown key %s and the known ones", (key) => {
  expect(() => parseSettings({ [key]: [] })).toThrow(new RegExp(`comparison\\.${key} is not a setting.*valueTypes`));
});

it.each([
  ["equalityNames", "equals"],
  ["hashNames", [""]],
  ["comparatorNames", [1]],
])("says what %s takes when given %j", (key, value) => {
  expect(() => parseSettings({ [key]: value })).toThrow(
    `settings.comparison.${key} takes an array of function or method names`,
  );
});

it.each([
  { name: "Sku" },
  { from: "npm", name: "Sku" },
  { from: "file", name: [] },
  { from: "file", name: "Sku", path: 1 },
  { from: "lib", name: "URL", package: "node" },
  { from: "package", name: "Sku" },
])("says what a list of types takes when it holds %j", (specifier) => {
  expect(() => parseSettings({ valueTypes: [specifier] })).toThrow(
    "settings.comparison.valueTypes takes an array of type specifiers",
  );
});

it("stops a lint run on a wrong setting", () => {
  const settings = { comparison: { identityTypes: "Date" } };
  expect(() => lint({ rule }, "export {};", { settings })).toThrow("settings.comparison.identityTypes takes");
});
