import { ESLint } from "eslint";
import comparison from "../../dist/index.js";
import { loadPackage } from "../corpus/lint.js";
import { printTable } from "../table.js";
import { BASE_CLASS, callChain, helperWithCallers, subclass, times, valueClass, writeProject } from "./generated.js";
import { configOf } from "./setups.js";
import { median, withRange } from "./statistics.js";

const FACTOR = 10;
const CROWD = 500;

/** For each way in which a project grows, its files at a given size. */
const GROWTH = {
  "classes in one file": (size) => ({ "items.ts": times(size, valueClass).join("") }),
  "subclasses of one base": (size) => ({ "shapes.ts": BASE_CLASS + times(size, subclass).join("") }),
  files: (size) => Object.fromEntries(times(size, (n) => [`item${n}.ts`, valueClass(n)])),
  "files with a subclass each": (size) => ({
    "shape.ts": BASE_CLASS,
    ...Object.fromEntries(times(size, (n) => [`shape${n}.ts`, `import { Shape } from "./shape.js";\n${subclass(n)}`])),
  }),
  "a chain of calls (times 10)": (size) => ({ "chain.ts": callChain(size * 10) }),
  "callers of one helper (times 10)": (size) => ({ "callers.ts": helperWithCallers(size * 10) }),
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
  const crowded = await timeInRules(GROWTH["subclasses of one base"](CROWD), "strict");
  printTable(["what grows", `ms at ${size}`, `ms at ${size * FACTOR}`, "ratio"], rows);
  console.log(`\n${CROWD} subclasses in one file, under strict: ${crowded.toFixed(0)} ms`);
}

async function timeInRules(sources, preset = "recommended") {
  const cwd = writeProject(sources);
  const { program, files } = loadPackage(cwd);
  const freshProgram = { languageOptions: { parserOptions: { projectService: false, programs: [program] } } };
  const overrideConfig = [...(await configOf("floor", cwd)), comparison.configs[preset], freshProgram];
  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig, stats: true }).lintFiles(files);
  const rules = results.flatMap(({ stats }) => Object.values(stats.times.passes[0].rules ?? {}));
  return rules.reduce((sum, { total }) => sum + total, 0);
}
