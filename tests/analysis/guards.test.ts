import { describe, expect, it } from "vitest";
import { filtersOn, guardsAt } from "../../src/analysis/guards.js";
import { originsOf } from "../../src/analysis/origins.js";
import { marksIn } from "./marks.js";

const print = (guards) => guards.map(({ condition, holds }) => `${holds ? "" : "not "}${condition.getText()}`);

describe("guardsAt", () => {
  it.each([
    ["a branch", "if (a && !b) «c»;", ["a", "not b"]],
    ["the other branch", "if (a || b) {} else «c»;", ["not a", "not b"]],
    ["what does not split", "if (a || b) «c»;", ["a || b"]],
    ["operators", "a && (b || «c»);", ["not b", "a"]],
    ["early exits", "if (!a) return; else if (b) throw c; «c»;", ["a", "not b"]],
    ["a branch that goes on", "if (a) c(); «c»;", []],
    ["a named condition", "const same = a === b; same ? 1 : «c»;", ["not a === b"]],
  ])("knows %s", (_, body, expected) => {
    expect(print(guardsAt(marksIn(`function f(a, b, c) { ${body} }`).nodes[0]))).toEqual(expected);
  });
});

it("filtersOn gives what a filter upstream lets through", () => {
  const { project, nodes } = marksIn(`
    export function f(all: { due?: Date }[]) { const dated = all.filter((x) => x.due); dated.sort((a, b) => («a», 0)); }`);
  const [origin] = originsOf(project, nodes[0]);
  expect(filtersOn(project, origin).flatMap(({ guards }) => print(guards))).toEqual(["x.due"]);
});
