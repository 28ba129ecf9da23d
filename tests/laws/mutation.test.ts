import path from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { orderFaultOf } from "../../src/laws/comparator-findings.js";
import { equalitiesBreaking } from "../../src/laws/equality-findings.js";
import { hashesBreakingTheirLaws } from "../../src/laws/hash-findings.js";
import { comparatorsIn } from "../../src/model/relations/comparators.js";
import { rules } from "../../src/rules/index.js";
import { projectOf } from "../../src/utils/project.js";
import { parseSettings } from "../../src/utils/settings.js";
import { sampling } from "../evaluator/differential.js";
import { replay } from "../support/law-tester.js";
import { lint } from "../support/lint.js";
import { createProgram, ROOT, typeErrorsIn } from "../support/programs.js";
import { brokenLaws } from "./brute-force.js";
import { mutantsOf } from "./mutations.js";
import { sourceOf, subjects } from "./subjects.js";

/** The counterexamples to the laws that brute force checks, for each of many subjects in one program. */
function faultsOfEach(all) {
  const program = createProgram(Object.fromEntries(all.map((subject, index) => [`${index}.ts`, sourceOf(subject)])));
  const project = projectOf(program, parseSettings(undefined));
  return all.map((_, index) => {
    const file = program.getSourceFile(path.join(ROOT, `${index}.ts`));
    return [
      ...["reflexive", "symmetric", "transitive", "total"].flatMap((law) => equalitiesBreaking(project, file, law)),
      ...hashesBreakingTheirLaws(project, file),
      ...comparatorsIn(project, file).flatMap((each) => orderFaultOf(project, each, { ties: true }) ?? []),
    ];
  });
}

describe("generated lawful relations", () => {
  const lawful = fc.sample(subjects, sampling(50));
  const code = lawful.map((subject, index) => `export namespace N${index} {\n${sourceOf(subject)}}`).join("\n");

  it("type-check, and break no law in Node", () => {
    expect(typeErrorsIn(createProgram({ "file.ts": code }), "file.ts")).toEqual([]);
    expect(lawful.filter((subject) => brokenLaws(subject).length > 0)).toEqual([]);
  });

  it("draw no report from a law rule", () => {
    const lawRules = Object.entries(rules).filter(([name]) => /^consistent-|-equals$/.test(name));
    const lines = code.split("\n");
    const reports = [
      ...lint(Object.fromEntries(lawRules), code),
      ...lint({ "consistent-comparator": rules["consistent-comparator"] }, code, { options: [{ ties: true }] }),
    ];
    expect(reports.map(({ message, line }) => [message, ...lines.slice(line - 2, line + 6)].join("\n"))).toEqual([]);
  });
});

describe("their mutants", () => {
  let mutants;

  beforeAll(() => {
    const drawn = fc
      .sample(fc.tuple(subjects, fc.noBias(fc.nat()), fc.noBias(fc.nat())), sampling(200))
      .map(([subject, kind, place]) => {
        const groups = mutantsOf(subject);
        const group = groups[kind % groups.length];
        return group[place % group.length];
      });
    const faults = faultsOfEach(drawn);
    mutants = drawn.map((mutant, index) => ({ ...mutant, faults: faults[index], broken: brokenLaws(mutant) }));
  }, 600_000);

  it("are reported at least 95 times in 100 where brute force shows a broken law", async ({ annotate }) => {
    const broken = mutants.filter((mutant) => mutant.broken.length > 0);
    const missed = broken.filter(({ faults }) => faults.length === 0);
    await annotate(`${broken.length - missed.length} of ${broken.length} reported, among ${mutants.length} mutants`);
    const story = missed.map((mutant) => `${mutant.mutation} breaks ${mutant.broken}:\n${sourceOf(mutant)}`).join("\n");
    expect(broken.length).toBeGreaterThan(mutants.length / 2);
    expect(missed.length / broken.length, story).toBeLessThanOrEqual(0.05);
  });

  it("draw only counterexamples that hold in Node", () => {
    const failures = mutants.flatMap((mutant) =>
      mutant.faults.flatMap((fault) => {
        try {
          replay(fault, { code: sourceOf(mutant) });
          return [];
        } catch (error) {
          return `${error.message}\n${mutant.members}${mutant.after}`;
        }
      }),
    );
    expect(failures).toEqual([]);
  });
});
