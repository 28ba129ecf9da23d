import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import { findingsIn } from "./findings.js";
import { lint, parser } from "./lint.js";
import { createProgram, typeErrorsIn } from "./programs.js";
import { STYLES } from "./styles.js";

Object.assign(RuleTester, { afterAll, describe, it, itOnly: it.only });

/**
 * Runs a rule's cases, which may also give `files` (other files of the program) and `compilerOptions`.
 * A case that draws no report stands under the reason for that:
 *
 * - `lawful`: the evaluator searched it to the end and found nothing.
 * - `ruledOut`: a fact rules the fault out, or the code is none that the rule judges.
 * - `potential`: there is a finding with a doubt. The case's `unless` gives a part of that doubt.
 * - `undecided`: a search gave up, so nothing is known.
 *
 * `invalid` holds RuleTester's cases. Every case must be judged the same in the other styles.
 */
export function testRule(name, rule, { invalid, ...silent }) {
  const forRuleTester = ({ files, compilerOptions, ...test }) => ({
    filename: "file.ts",
    ...test,
    errors: test.errors.map((error) => (error.data ? { ...error, data: { doubt: "", ...error.data } } : error)),
    languageOptions: { parserOptions: { files, compilerOptions } },
  });
  new RuleTester({ languageOptions: { parser } }).run(name, rule, { valid: [], invalid: invalid.map(forRuleTester) });

  for (const [reason, tests] of Object.entries(silent)) {
    for (const test of tests) {
      it(`${name} is silent, ${reason}: ${test.name}`, () => {
        const outcome = findingsIn(rule, test);
        expect(verdictOf(outcome)).toBeOneOf(reason === "ruledOut" ? ["ruledOut", "lawful"] : [reason]);
        if (reason === "potential") expect(outcome.findings[0].doubt.unless).toContain(test.unless ?? "(no `unless`)");
        expectSameInEveryStyle(rule, test, outcome);
      });
    }
  }
  for (const test of invalid)
    it(`${name} reports in every style: ${test.name}`, () =>
      expectSameInEveryStyle(rule, test, findingsIn(rule, test)));

  for (const test of invalid.filter((each) => suggestionsOf(each).length > 0))
    it(`${name} suggests a sound fix: ${test.name}`, () => expectSoundSuggestions(name, rule, test));
}

function verdictOf({ findings, searches }) {
  if (findings.length > 0) return findings.every(({ doubt }) => doubt) ? "potential" : "reported";
  if (searches.some((line) => line.includes(": gave up: "))) return "undecided";
  return searches.length > 0 ? "lawful" : "ruledOut";
}

function expectSameInEveryStyle(rule, test, outcome) {
  const certaintiesOf = ({ findings }) => findings.map(({ doubt }) => (doubt ? "potential" : "certain")).sort();
  for (const [style, restyle] of Object.entries(STYLES)) {
    const code = restyle(test.code, test.filename ?? "file.ts");
    if (code === test.code) continue;
    const restyled = findingsIn(rule, { ...test, code });
    expect(certaintiesOf(restyled), `with ${style}:\n${code}\n`).toEqual(certaintiesOf(outcome));
  }
}

const suggestionsOf = (test) => test.errors.flatMap((error) => error.suggestions ?? []);

/** The output of every suggestion must add no type error and must no longer draw the report. */
function expectSoundSuggestions(name, rule, test) {
  const { filename = "file.ts", files, compilerOptions } = test;
  const typeErrors = (code) => typeErrorsIn(createProgram({ ...files, [filename]: code }, compilerOptions), filename);
  const before = typeErrors(test.code);
  for (const { output } of suggestionsOf(test)) {
    expect(typeErrors(output).filter((error) => !before.includes(error))).toEqual([]);
    expect(lint({ [name]: rule }, output, test).length).toBeLessThan(test.errors.length);
  }
}
