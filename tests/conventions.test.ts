import { describe, expect, it } from "vitest";
import { PACKAGES } from "../scripts/corpus/install.js";
import { allConventions, turnOff } from "../src/conventions/convention.js";
import "../src/rules/index.js";

describe("the registry of conventions", () => {
  const conventions = allConventions();

  it("gives each a name of its own", () => {
    const names = conventions.map(({ name }) => name);
    expect(names).toEqual([...new Set(names)]);
  });

  it.each(conventions)("holds $name to its examples", ({ examples, appliesTo }) => {
    expect(examples).not.toEqual([]);
    expect(examples.filter((example) => !appliesTo(example))).toEqual([]);
  });

  it.each(conventions.filter(({ role }) => role === "doubts"))("names two projects that need $name", ({ neededBy }) => {
    const isProject = (name) => PACKAGES.some(({ id }) => id === name) || /^[\w.-]+\/[\w.-]+$/.test(name);
    expect(new Set(neededBy.filter(isProject)).size).toBe(2);
  });

  it("refuses to turn off what it does not hold", () => {
    expect(() => turnOff("no-such-convention")).toThrow("is not a convention");
  });
});
