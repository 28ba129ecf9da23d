import path from "node:path";
import { describe, expect, it } from "vitest";
import { sortsByKeys } from "../../src/laws/by-construction/sort-keys.js";
import { projectOf } from "../../src/utils/project.js";
import { DEFAULT_SETTINGS } from "../../src/utils/settings.js";
import { syntaxIndexOf } from "../../src/utils/syntax-index.js";
import { createProgram, ROOT } from "../support/programs.js";

const PRELUDE = `interface Item { n: number; m: number; due?: number; name: string; at: Date; top: boolean }
declare const ranks: Record<string, number>, weights: Map<string, number>;
declare function weigh(item: Item): number;`;

function recognisedAmong(bodies) {
  const code = bodies.map((body) => `(a: Item, b: Item) => ${body};`).join("\n");
  const program = createProgram({ "file.ts": `${PRELUDE}\n${code}` });
  const project = projectOf(program, DEFAULT_SETTINGS);
  const { functions } = syntaxIndexOf(program.getSourceFile(path.join(ROOT, "file.ts")));
  expect(functions).toHaveLength(bodies.length);
  return bodies.filter((_, index) => sortsByKeys(project, functions[index]));
}

const ORDERS = [
  "(b.due ?? 0) - (a.due ?? 0)",
  "a.name.toLowerCase() > b.name.toLowerCase() ? 1 : -1",
  "new Date(a.at).getTime() - new Date(b.at).getTime() || a.name.trim().localeCompare(b.name.trim())",
  "(b.top ? 1 : 0) - (a.top ? 1 : 0) || Math.abs(a.n - 1) - Math.abs(b.n - 1)",
  "{ const x = a.n * a.m, y = b.n * b.m; return x <= y ? -1 : 1; }",
];

const SLIPS = [
  [/\ba\./g, ["b."]],
  [/\bb\./g, ["a."]],
  [/\.n\b/g, [".m", ".due"]],
  [/\b[01]\b/g, ["0", "1", "-1", "Math.random()"]],
  [/ - /g, [" + "]],
  [/ \|\| /g, [" && ", " + "]],
  [/ (>|<=) /g, [" === "]],
  [/\.toLowerCase\(\)/g, ["", ".toUpperCase()"]],
];

function mutantsOf(body) {
  return SLIPS.flatMap(([pattern, replacements]) =>
    [...body.matchAll(pattern)].flatMap(({ 0: text, index }) =>
      replacements.map(
        (other) => `${body.slice(0, index)}${other === "-1" ? " (-1)" : other}${body.slice(index + text.length)}`,
      ),
    ),
  );
}

const ITEMS = [0, 1, 2].flatMap((n) =>
  ["a", "B"].flatMap((name) =>
    [undefined, 1].map((due) => ({ n, m: 2 - n, name, due, at: new Date(n % 2), top: n > 1 })),
  ),
);

/** Whether Node sorts some three items in a way that no order allows. An answer that is alike both ways counts as a tie. */
function breaksOrder(body) {
  const compare = new Function(`return (a, b) => ${body}`)();
  const signsOf = (a, b) => [compare(a, b), compare(b, a)].map((result) => Math.sign(result) || 0);
  const standing = (a, b) => {
    const [forth, back] = signsOf(a, b);
    return forth === back ? 0 : forth === -back ? forth : NaN;
  };
  return ITEMS.some((a) =>
    ITEMS.some(
      (b) =>
        Number.isNaN(standing(a, b)) ||
        ITEMS.some((c) => standing(a, b) <= 0 && standing(b, c) <= 0 && standing(a, c) > 0),
    ),
  );
}

describe("sortsByKeys", () => {
  it("recognises the same computed keys on both sides", () => {
    expect(recognisedAmong(ORDERS)).toEqual(ORDERS);
  });

  it("leaves keys that can be absent or can vary to the search", () => {
    const bodies = [
      "a.due! - b.due!",
      "Number(a.due) - Number(b.due)",
      "ranks[a.name] - ranks[b.name]",
      "weights.get(a.name)! - weights.get(b.name)!",
      "weigh(a) - weigh(b)",
      "a.n + Math.random() - (b.n + Math.random())",
      "a.n * b.m - b.n * a.m",
      "a.n++ - b.n++",
    ];
    expect(recognisedAmong(bodies)).toEqual([]);
  });

  it("skips the search of no mutant that is no order in Node", () => {
    const mutants = ORDERS.flatMap(mutantsOf);
    expect(mutants.filter(breaksOrder).length).toBeGreaterThan(20);
    expect(recognisedAmong(mutants).filter(breaksOrder)).toEqual([]);
  });
});
