import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import { lint, parser } from "./lint.js";
import { createProgram, typeErrorsIn } from "./programs.js";
import { STYLES } from "./styles.js";

Object.assign(RuleTester, { afterAll, describe, it, itOnly: it.only });

/**
 * Runs RuleTester cases, which may also give `files` (other files of the program) and `compilerOptions`.
 * Each case must draw as many reports in the other styles. The output of every suggestion must add no type error and must no longer draw the report.
 */
export function testRule(name, rule, { valid, invalid }) {
  const withProgram = ({ files, compilerOptions, ...test }) => ({
    filename: "file.ts",
    ...test,
    languageOptions: { parserOptions: { files, compilerOptions } },
  });
  new RuleTester({ languageOptions: { parser } }).run(name, rule, {
    valid: valid.map(withProgram),
    invalid: invalid.map(withProgram),
  });

  it.each(Object.entries(STYLES))(`${name} judges its cases the same with %s`, (_, restyle) => {
    const differing = [...valid, ...invalid].filter((test) => {
      const code = restyle(test.code, test.filename ?? "file.ts");
      return code !== test.code && lint({ [name]: rule }, code, test).length !== (test.errors?.length ?? 0);
    });
    expect(differing.map((test) => test.name)).toEqual([]);
  });

  const suggestionsOf = (test) => test.errors.flatMap((error) => error.suggestions ?? []);
  for (const test of invalid.filter((each) => suggestionsOf(each).length > 0)) {
    it(`${name} suggests a sound repair: ${test.name}`, () => {
      const { filename = "file.ts", files, compilerOptions } = test;
      const typeErrors = (code) =>
        typeErrorsIn(createProgram({ ...files, [filename]: code }, compilerOptions), filename);
      const before = typeErrors(test.code);
      for (const { output } of suggestionsOf(test)) {
        expect(typeErrors(output).filter((error) => !before.includes(error))).toEqual([]);
        expect(lint({ [name]: rule }, output, test).length).toBeLessThan(test.errors.length);
      }
    });
  }
}
