import { ESLint } from "eslint";
import { loadPackage } from "../corpus/lint.js";
import { printTable } from "../table.js";
import { BASE_CLASS, subclass, times, valueClass, writeProject } from "./generated.js";
import { configOf } from "./setups.js";
import { median, withRange } from "./statistics.js";

const FACTOR = 10;

/** For each way in which a project grows, its files at a given size. */
const GROWTH = {
  "classes in one file": (size) => ({ "items.ts": times(size, valueClass).join("") }),
  "subclasses of one base": (size) => ({ "shapes.ts": BASE_CLASS + times(size, subclass).join("") }),
  files: (size) => Object.fromEntries(times(size, (n) => [`item${n}.ts`, valueClass(n)])),
  "files with a subclass each": (size) => ({
    "shape.ts": BASE_CLASS,
    ...Object.fromEntries(times(size, (n) => [`shape${n}.ts`, `import { Shape } from "./shape.js";\n${subclass(n)}`])),
  }),
};

/** The time inside the rules, their use of the type checker included, at one size and at ten times that size. */
export async function benchScaling(size, rounds) {
  const rows = [];
  for (const [name, filesAt] of Object.entries(GROWTH)) {
    console.error(name);
    // Unmeasured, or compiling the rules would be charged to the small size and flatter the ratio.
    await timeInRules(filesAt(size * FACTOR));
    const [small, large] = [[], []];
    while (small.length < rounds) {
      small.push(await timeInRules(filesAt(size)));
      large.push(await timeInRules(filesAt(size * FACTOR)));
    }
    const ratios = large.map((time, round) => time / small[round]);
    rows.push([name, median(small).toFixed(0), median(large).toFixed(0), withRange(ratios, 1)]);
  }
  printTable(["what grows", `ms at ${size}`, `ms at ${size * FACTOR}`, "ratio"], rows);
}

async function timeInRules(sources) {
  const cwd = writeProject(sources);
  const { program, files } = loadPackage(cwd);
  const freshProgram = { languageOptions: { parserOptions: { projectService: false, programs: [program] } } };
  const overrideConfig = [...(await configOf("ours", cwd)), freshProgram];
  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig, stats: true }).lintFiles(files);
  const rules = results.flatMap(({ stats }) => Object.values(stats.times.passes[0].rules ?? {}));
  return rules.reduce((sum, { total }) => sum + total, 0);
}
