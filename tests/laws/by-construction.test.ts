import path from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isOrderByConstruction } from "../../src/laws/by-construction/comparators.js";
import { isEquivalenceByConstruction } from "../../src/laws/by-construction/equalities.js";
import { projectOf } from "../../src/utils/project.js";
import { DEFAULT_SETTINGS } from "../../src/utils/settings.js";
import { syntaxIndexOf } from "../../src/utils/syntax-index.js";
import { sampling } from "../evaluator/differential.js";
import { createProgram, ROOT } from "../support/programs.js";
import { brokenLaws, subclassBreaksLaw } from "./brute-force.js";
import { mutantsOf } from "./mutations.js";
import { sourceOf, subjects } from "./subjects.js";

/** For each source, whether a test accepts its relation, whose second operand is called `other` or `b`. */
function recognitionsOf(sources, test) {
  const program = createProgram(Object.fromEntries(sources.map((source, index) => [`${index}.ts`, source])));
  const project = projectOf(program, DEFAULT_SETTINGS);
  const isRelation = (fn) => fn.parameters.length > 0 && /^(other|b)$/.test(fn.parameters.at(-1).name.getText());
  return sources.map((_, index) => {
    const { functions } = syntaxIndexOf(program.getSourceFile(path.join(ROOT, `${index}.ts`)));
    return test(index)(project, functions.findLast(isRelation));
  });
}

const FIELDS =
  "readonly n: number, readonly s: string, readonly at: Date, readonly due?: Date, readonly tags: string[] = []";
const method = (parameter, body, after = "") =>
  `export class Item { constructor(${FIELDS}) {} get half() { return this.n / this.n; } test(other: ${parameter}) { ${body} } } ${after}`;
const free = (body, before = "") =>
  `interface Item { n: number; s: string; m?: number; at: Date } ${before} export function test(a: Item, b: Item) { ${body} }`;

describe("isEquivalenceByConstruction", () => {
  it.each([
    [true, method("Item", "return this.n === other.n && other.s === this.s;")],
    [true, method("unknown", "return other instanceof Item && this.at.getTime() === other.at.getTime();")],
    [true, method("Item", "if (this === other) return true; if (this.n !== other.n) return false; return true;")],
    [true, free("const { n } = b; return a === b || (a.n === n && a.m === b.m);")],
    [true, free("return same(a.s, b.s);", "const same = (x: string, y: string) => x === y;")],
    [false, method("Item", "return this.n === other.n || this.s === other.s;")],
    [
      true,
      method(
        "Item",
        "return this.tags.length === other.tags.length && this.tags.every((t, i) => t === other.tags[i]);",
      ),
    ],
    [false, method("Item", "return this.n === other.n && this.tags.every((t, i) => t === other.tags[i]);")],
    [false, method("Item", "return this.tags === other.tags;")],
    [false, method("Item", "return this.half === other.half;")],
    [false, method("Item", "return this.due!.getTime() === other.due!.getTime();")],
    [false, method("Item | null", "return this.n === other!.n;")],
    [false, method("any", "return this.n === other.n;")],
    [false, method("any", "const { n } = other; return other instanceof Item && this.n === n;")],
    [false, method("Item", "return other instanceof Item && this.n === other.n;", "class Special extends Item {}")],
    [false, free("return starts(a.s, b.s);", "const starts = (x: string, y: string) => x.startsWith(y);")],
  ])("is %s for %s", (expected, source) => {
    expect(recognitionsOf([source], () => isEquivalenceByConstruction)).toEqual([expected]);
  });
});

describe("isEquivalenceByConstruction, where the equality of a field is judged alone", () => {
  const whole = (inner, body = "return this.part.test(other.part);") => `
    class Part { n = 0; whole?: Whole; test(o: Part): boolean { ${inner} } order(o: Part) { return this.n - o.n; } skew(o: Part) { return this.n; } }
    export class Whole { part = new Part(); spare?: Part; test(other: Whole): boolean { ${body} } }`;
  const SEARCHED = "return Math.round(this.n) === Math.round(o.n);";

  it.each([
    [true, whole(SEARCHED)],
    [true, whole(SEARCHED, "return this.part.order(other.part) === 0;")],
    [false, whole(SEARCHED, "return this.part.skew(other.part) === 0;")],
    [false, whole(SEARCHED, "return this.part.order(other.part) !== 0;")],
    [false, whole(SEARCHED, "return this.spare!.test(other.spare!);")],
    [false, whole(SEARCHED, "return this.part.test(this.part);")],
    [false, whole(SEARCHED, "return this.test(other);")],
    [false, whole("return this.whole.test(o.whole);").replace("whole?: Whole", "whole = new Whole()")],
  ])("is %s for %s", (expected, source) => {
    const test = (project, fn) => isEquivalenceByConstruction(project, fn, () => true);
    expect(recognitionsOf([source], () => test)).toEqual([expected]);
  });
});

describe("isEquivalenceByConstruction in a hierarchy", () => {
  const EXACT = "return other instanceof Base && other.constructor === this.constructor && this.id === other.id;";
  const LENIENT = "return other instanceof Base && this.id === other.id;";
  const family = (base, own, { modifier = "", sibling = "" } = {}) => `
    export ${modifier} class Base { constructor(readonly id: number) {} equals(other: unknown): boolean { ${base} } }
    ${sibling}
    export class Part extends Base { size = 0; equals(other: unknown): boolean { ${own} } }`;
  const NARROWED = "return other instanceof Part && super.equals(other) && this.size === other.size;";
  const CAST = "return super.equals(other) && this.size === (other as Part).size;";

  it.each([
    [true, family(EXACT, NARROWED)],
    [true, family(EXACT, CAST)],
    [true, family(LENIENT, NARROWED, { modifier: "abstract" })],
    [false, family(LENIENT, NARROWED)],
    [false, family(LENIENT, NARROWED, { modifier: "abstract", sibling: "export class Plain extends Base {}" })],
    [false, family(LENIENT, CAST, { modifier: "abstract" })],
    [false, family(EXACT, "return this.size === (other as Part).size && super.equals(other);")],
    [false, family(EXACT, "return super.equals(other) || this.size === (other as Part).size;")],
    [false, family(EXACT.replace("this.id ===", "this.id <="), CAST)],
    [false, family("return (other as Base).constructor === this.constructor;", CAST)],
  ])("is %s for %s", (expected, source) => {
    expect(recognitionsOf([source], () => isEquivalenceByConstruction)).toEqual([expected]);
  });

  it("skips the search of no variation that breaks a law in Node", async ({ annotate }) => {
    const guards = (own) => [
      "true",
      "other != null",
      "other instanceof Base",
      `other instanceof ${own}`,
      "(other as Base).constructor === this.constructor",
      "!!other && (other as Base).constructor === this.constructor",
      "other instanceof Base && other.constructor === this.constructor",
      "other instanceof Base && other.constructor !== this.constructor",
    ];
    const sizes = "this.size === (other as Part).size";
    const bodies = guards("Part").flatMap((guard) => [
      `${guard} && ${sizes}`,
      `${guard} && super.equals(other) && ${sizes}`,
      `super.equals(other) && ${guard}`,
    ]);
    const sources = [...new Set(guards("Base"))].flatMap((guard) =>
      bodies.map((own) =>
        family(`return ${guard} && this.id === (other as Base).id;`, `return ${own};`).replaceAll("true && ", ""),
      ),
    );
    const recognitions = recognitionsOf(sources, () => isEquivalenceByConstruction);
    const recognised = sources.filter((_, index) => recognitions[index]);
    await annotate(`${recognised.length} of ${sources.length} variations are recognised`);
    expect(recognised.length).toBeGreaterThan(20);
    expect(recognised.filter(subclassBreaksLaw)).toEqual([]);
  });
});

describe("isOrderByConstruction", () => {
  it.each([
    [true, free("return b.n - a.n || a.s.localeCompare(b.s) || a.at.getTime() - b.at.getTime();")],
    [true, free("if (a.n !== b.n) return a.n - b.n; return a.s < b.s ? -1 : a.s > b.s ? 1 : 0;")],
    [
      true,
      method("Item", "const byN = this.n - other.n; if (byN !== 0) return byN; return this.s.localeCompare(other.s);"),
    ],
    [false, free("return a.s < b.s ? -1 : 1;")],
    [false, free("return a.s < b.s ? -1 : b.s > a.s ? 1 : 0;")],
    [false, free("return a.m! - b.m!;")],
    [false, free("if (a.s !== b.s) return a.n - b.n; return 0;")],
    [false, free("return a.n - b.n && a.s.localeCompare(b.s);")],
  ])("is %s for %s", (expected, source) => {
    expect(recognitionsOf([source], () => isOrderByConstruction)).toEqual([expected]);
  });
});

it("skips the search of no mutant that breaks a law", async ({ annotate }) => {
  const recognisedAmong = (all) => {
    const testOf = (index) => (all[index].calls.compare ? isOrderByConstruction : isEquivalenceByConstruction);
    const recognitions = recognitionsOf(all.map(sourceOf), testOf);
    return all.filter((_, index) => recognitions[index]);
  };
  // A hash is still searched, so its faults do not count here.
  const lawful = recognisedAmong(fc.sample(subjects, sampling(600)).filter(({ calls }) => !calls.hash));
  const mutants = lawful.flatMap((subject) => mutantsOf(subject).flat());
  await annotate(`${lawful.length} recognised relations gave ${mutants.length} mutants`);
  expect(mutants.length).toBeGreaterThan(100);
  expect(
    recognisedAmong(mutants)
      .filter((mutant) => brokenLaws(mutant).length > 0)
      .map(sourceOf),
  ).toEqual([]);
});
