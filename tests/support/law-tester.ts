import path from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { isConstructible } from "../../src/analysis/classes/owners.js";
import { orderFaultOf } from "../../src/laws/comparator-findings.js";
import { equalitiesBreaking } from "../../src/laws/equality-findings.js";
import {
  findLooserThanInheritedHash,
  hashesBreakingTheirLaws,
  informalHashesThatDiffer,
} from "../../src/laws/hash-findings.js";
import { contradictionsIn } from "../../src/laws/relation-findings.js";
import { comparatorsIn } from "../../src/model/relations/comparators.js";
import { equalitiesIn } from "../../src/model/relations/equalities.js";
import { relationSetsIn } from "../../src/model/relations/sets.js";
import { findUnseenDifference, findUnseenState } from "../../src/rules/complete-equals/searches.js";
import { projectOf } from "../../src/utils/project.js";
import { parseSettings } from "../../src/utils/settings.js";
import { createProgram, ROOT } from "./programs.js";
import { expectToReplay } from "./replay.js";
import { testRule } from "./rule-tester.js";

const ofEqualities = (law) => (project, file, options) => equalitiesBreaking(project, file, law, options.nan);

const FAULTS = {
  "reflexive-equals": ofEqualities("reflexive"),
  "symmetric-equals": ofEqualities("symmetric"),
  "transitive-equals": ofEqualities("transitive"),
  "guarded-equals": ofEqualities("total"),
  "boolean-equals": ofEqualities("boolean"),
  "complete-equals": (project, file) => [
    ...equalitiesIn(project, file).flatMap((each) => findUnseenDifference(project, each) ?? []),
    ...file.statements.filter(isConstructible).flatMap((each) => findUnseenState(project, each) ?? []),
  ],
  "require-hash": (project, file) =>
    file.statements.filter(ts.isClassDeclaration).flatMap((each) => findLooserThanInheritedHash(project, each) ?? []),
  "consistent-hash": (project, file) => [
    ...hashesBreakingTheirLaws(project, file),
    ...informalHashesThatDiffer(project, file),
  ],
  "consistent-comparator": (project, file, options) =>
    comparatorsIn(project, file).flatMap((each) => orderFaultOf(project, each, options) ?? []),
  "consistent-relations": (project, file) =>
    relationSetsIn(project, file).flatMap((set) => contradictionsIn(project, set)),
};

/** The faults behind a law rule's reports on some code, each with its counterexample. */
function faultsIn(ruleName, { code, filename = "file.ts", files, compilerOptions, options = [], settings }) {
  const program = createProgram({ ...files, [filename]: code }, compilerOptions);
  const project = projectOf(program, parseSettings(settings?.comparison));
  return FAULTS[ruleName](project, program.getSourceFile(path.join(ROOT, filename)), options[0] ?? {});
}

/** Replays a fault in Node. An inline callback is lifted out of its sort, with `surroundings` as what it captures. */
export function replay(
  { counterexample, comparator, relation },
  { code, filename = "file.ts", files, surroundings = "" },
) {
  const callback =
    comparator &&
    (!comparator.isNamed || surroundings) &&
    `const ${comparator.label.split(".").at(-1)} = ${comparator.node.getText()};`;
  const test = relation && relation.nameNode === relation.fn && `const ${relation.label} = ${relation.fn.getText()};`;
  const setUp = ts
    .transpile(`${surroundings}\n${callback || test || ""}`, { target: ts.ScriptTarget.ES2022 })
    .replace('"use strict";', "");
  expectToReplay(counterexample, { ...files, [filename]: code }, filename, setUp);
}

/**
 * `testRule`, and a replay in Node of every counterexample that the invalid cases produce. A case gives `surroundings`
 * where its counterexample needs captured variables or functions without a body.
 */
export function testLawRule(name, rule, { invalid, ...silent }) {
  const forRuleTester = (test) => Object.fromEntries(Object.entries(test).filter(([key]) => key !== "surroundings"));
  testRule(name, rule, { ...silent, invalid: invalid.map(forRuleTester) });

  const showsValues = ({ messageId }) =>
    ![
      "halfSet",
      "oneSign",
      "unreadItem",
      "subtraction",
      "deadKey",
      "booleanBranch",
      "repeatedTest",
      "looseFallback",
      "noComparator",
      "byHash",
      "byIdentity",
      "props",
      "hidden",
      "stamped",
      "firstTurn",
      "sizeOnly",
      "typeOnly",
    ].includes(messageId);
  for (const test of invalid.filter(({ errors }) => errors.some(showsValues))) {
    it(`${name} holds in Node: ${test.name}`, () => {
      const faults = faultsIn(name, test);
      expect(faults).not.toEqual([]);
      for (const fault of faults) replay(fault, test);
    });
  }
}

/** A case that must draw no report. */
export const lawful = (name, code, extras = {}) => ({ name, code, ...extras });

/** A case that must draw one report. */
export const faulty = (name, messageId, code, { suggestions, data, line, ...extras } = {}) => ({
  name,
  code,
  errors: [{ messageId, ...(suggestions && { suggestions }), ...(data && { data }), ...(line && { line }) }],
  ...extras,
});

export const JS = { filename: "file.js" };
