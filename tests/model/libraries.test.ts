import { isDeepStrictEqual } from "node:util";
import { assert as chai } from "chai";
import { expect as jest } from "expect";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { LIBRARY_TYPES } from "../../src/libraries/value-types/index.js";
import { CHECKED_MAJORS, entryForVersion } from "../../src/libraries/value-types/versions.js";
import { libraryTypeOf, returnsNewValue } from "../../src/libraries/library-types.js";
import { orderingTemplateOf } from "../../src/model/values/value-types.js";
import rule from "../../src/rules/no-reference-equality.js";
import { majorVersionOf, packageOf } from "../../src/utils/packages.js";
import { projectOf } from "../../src/utils/project.js";
import { fillTemplate } from "../../src/utils/code-templates.js";
import { DEFAULT_SETTINGS } from "../../src/utils/settings.js";
import { samples, scopes } from "../support/library-samples.js";
import { lint } from "../support/lint.js";
import { createProgram, ROOT, typeErrorsIn } from "../support/programs.js";

const KINDS = ["lt", "lte", "gt", "gte"];
const HEADER = 'import { samples, scopes } from "../library-samples";';
const NAMES = "{ BigDecimal, DateTime, Duration, Equal, Temporal }";

const keysOf = (entry) => entry.symbols.map((symbol) => `${entry.library}: ${symbol}`);
const cases = Object.entries(samples).map(([key, make]) => {
  const [, type, version] = /^(.*?)(?:, from \w+|, version (\d+))?$/.exec(key);
  const entry = LIBRARY_TYPES.find(
    (each) => keysOf(each).includes(type) && `${each.major ?? version}` === `${version}`,
  );
  return { key, type, make, entry, scope: version === "4" ? "effect4" : "other" };
});
const parametersFor = (key) => ["a", "b"].map((name) => `${name}: ReturnType<(typeof samples)["${key}"]>`).join(", ");

function attempt(action) {
  try {
    return action();
  } catch {
    return "throws";
  }
}

const code = cases.map(({ key, entry, scope }) => {
  const templates = [entry.equals, entry.compare, entry.key, ...KINDS.map((kind) => orderingTemplateOf(entry, kind))];
  return `(${parametersFor(key)}, ${NAMES} = scopes.${scope}) => [${templates.flatMap((each) => (each ? fillTemplate(each, "a", "b") : []))}];`;
});
const program = createProgram({ "templates.ts": [HEADER, ...code].join("\n") });
const project = projectOf(program, DEFAULT_SETTINGS);
const { statements } = program.getSourceFile(`${ROOT}/templates.ts`);
const typeOfCase = (index) => project.checker.getTypeAtLocation(statements[index + 1].expression.parameters[0]);

it("has a sample of every type that can run outside an editor", () => {
  const missing = LIBRARY_TYPES.flatMap((entry) =>
    keysOf(entry).filter((type) => !cases.some((each) => each.entry === entry && each.type === type)),
  );
  // `None` has one value, and is covered as a member of `Option`.
  expect(missing).toEqual(["VS Code: Uri", "VS Code: Position", "VS Code: Range", "Effect: None"]);
});

it("runs each major version that it claims", () => {
  const run = cases.flatMap((_, index) => {
    const { symbol, aliasSymbol } = typeOfCase(index);
    return (aliasSymbol ?? symbol)?.declarations.map((each) => `${packageOf(each)} ${majorVersionOf(each)}`) ?? [];
  });
  const claimed = Object.entries(CHECKED_MAJORS).flatMap(([name, majors]) => majors.map((major) => `${name} ${major}`));
  expect(claimed.filter((each) => !run.includes(each))).toEqual([]);
});

it("names no method of a newer major version than it knows", () => {
  const entries = LIBRARY_TYPES.filter(({ library, symbols }) => library === "Effect" && symbols[0] === "Duration");
  const adviceFor = (major) => orderingTemplateOf(entryForVersion(entries, "effect", major), "lt");
  expect([2, 3, 4, 5].map(adviceFor)).toEqual([
    "Duration.lessThan($a, $b)",
    "Duration.lessThan($a, $b)",
    "Duration.isLessThan($a, $b)",
    undefined,
  ]);
});

it("orders ids the same in every locale", () => {
  const { localeCompare } = String.prototype;
  const inDanish = vi.spyOn(String.prototype, "localeCompare").mockImplementation(function (other, locale = "da") {
    return localeCompare.call(this, other, locale);
  });
  onTestFinished(() => inDanish.mockRestore());
  for (const { make, entry } of cases.filter(({ type }) => /ObjectId|UUID/.test(type)))
    expect(Function("$a", "$b", `return ${entry.compare}`)(make(0xaa), make(0xab))).toBeLessThan(0);
});

it("has templates that type-check against the real declarations", () => {
  expect(typeErrorsIn(program, "templates.ts")).toEqual([]);
});

it("draws a report on `===` for exactly the types whose identity is an accident", () => {
  const comparisons = cases.map(({ key }) => `(${parametersFor(key)}) => a === b;`);
  const reported = lint({ rule }, [HEADER, ...comparisons].join("\n")).map(({ line }) => cases[line - 2].key);
  const values = cases.filter(({ entry }) => entry.identity === "accidental");
  expect(reported).toEqual(values.map(({ key }) => key));
});

describe.each(cases.map((each, index) => ({ ...each, index })))("$key", ({ make, entry, scope, index }) => {
  const type = typeOfCase(index);
  const run = (template, a, b) => Function("$a", "$b", NAMES, `return ${template}`)(a, b, scopes[scope]);

  it("matches its entry", () => {
    expect(libraryTypeOf(project, type)).toBe(entry);
  });

  it("shares equal values only if it is interned", () => {
    expect(make(9) === make(9)).toBe(entry.identity === "interned");
  });

  it("is compared correctly by its templates", () => {
    const answers = (template) =>
      [
        [9, 10],
        [9, 9],
        [10, 9],
      ].map(([a, b]) => run(template, make(a), make(b)));
    if (entry.equals) expect(answers(entry.equals)).toEqual([false, true, false]);
    if (entry.key) expect(answers(`${entry.key} === ${fillTemplate(entry.key, "$b")}`)).toEqual([false, true, false]);
    const orderings = KINDS.flatMap((kind) => orderingTemplateOf(entry, kind) ?? []).map(answers);
    const expected = [
      [true, false, false],
      [true, true, false],
      [false, false, true],
      [false, true, true],
    ];
    expect(orderings).toEqual(entry.compare ? expected : []);
    if (entry.compare) expect(answers(`Math.sign(${entry.compare}) + 0`)).toEqual([-1, 0, 1]);
  });

  it("behaves under `<` as the table says", () => {
    const [small, large] = [make(9), make(10)];
    const observed = attempt(() => [small < large, large < small]);
    if (entry.lessThan === "text") expect([observed[0], observed[1]]).toEqual([false, `${large}` < `${small}`]);
    else
      expect(observed).toEqual({ throws: "throws", "always-false": [false, false] }[entry.lessThan] ?? [true, false]);
  });

  it("behaves under `==` with its own text as the table says", () => {
    const matchesOnlyItself = attempt(() => make(9) == String(make(9)) && String(make(9)) !== "[object Object]");
    expect(matchesOnlyItself).toBe({ throws: "throws", never: false }[entry.looseEquality] ?? true);
  });

  it("is left alone by each method that is said to return a new value", () => {
    const methods = type.getProperties().map(({ name }) => name);
    for (const method of methods.filter((name) => returnsNewValue(project, type, name))) {
      const value = make(9);
      for (const args of [[], [1], [make(10)], [1, "day"], [{ days: 1, hours: 1 }], [0, 1]]) {
        attempt(() => value[method](...args));
      }
      expect([method, entry.equals ? run(entry.equals, value, make(9)) : String(value) === "9"]).toEqual([
        method,
        true,
      ]);
    }
    expect(methods).toEqual(expect.arrayContaining(entry.returnsNew.only ?? []));
  });

  it("is told apart by every structural matcher, unless the table warns against them", () => {
    const matchers = [
      (a, b) => attempt(() => jest(a).toEqual(b)) !== "throws",
      (a, b) => attempt(() => expect(a).toEqual(b)) !== "throws",
      (a, b) => attempt(() => chai.deepEqual(a, b)) !== "throws",
      isDeepStrictEqual,
    ];
    const used = make(9);
    for (const template of [entry.equals, entry.key, "String($a)"]) if (template) run(template, used, make(10));
    const confusesValues = matchers.some((matches) => matches(make(9), make(10)));
    expect(confusesValues).toBe(entry.structure === "hidden");
    if (!entry.structure) expect(matchers.map((matches) => matches(used, make(9)))).toEqual([true, true, true, true]);
  });
});
