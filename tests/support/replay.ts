import path from "node:path";
import vm from "node:vm";
import ts from "typescript";
import { expect } from "vitest";
import { createProgram, typeErrorsIn } from "./programs.js";

/** Runs a program's files in Node, and gives a function that evaluates code in the scope of one of them. */
function load(files, filename) {
  const loaded = new Map();
  const require = (from) => (specifier) => {
    if (!specifier.startsWith(".")) return process.getBuiltinModule("module").createRequire(import.meta.url)(specifier);
    const stem = path.posix.join(path.posix.dirname(from), specifier).replace(/\.js$/, "");
    return run(Object.keys(files).find((name) => name.replace(/\.[jt]s$/, "") === stem)).exports;
  };
  function run(name) {
    if (loaded.has(name)) return loaded.get(name);
    const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
    // Exporting the imports puts them in scope under their own names.
    const imported = [...files[name].matchAll(/import \{(.*?)\}/g)].flatMap(([, names]) =>
      names.split(",").filter((each) => !each.includes("type ")),
    );
    const { outputText } = ts.transpileModule(`${files[name]}\nexport { ${imported} };`, { compilerOptions });
    const module = { exports: {} };
    loaded.set(name, module);
    const body = `${outputText}\nreturn (code) => eval("with (exports) {" + code + "}");`.replace('"use strict";', "");
    module.evaluate = vm.compileFunction(body, ["exports", "require", "module"])(module.exports, require(name), module);
    return module;
  }
  run(filename);
  // A counterexample can name a class of another file.
  const others = Object.assign({}, ...Object.keys(files).map((name) => run(name).exports));
  return (code) => run(filename).evaluate(`(function (others) { with (others) { ${code} } })`)(others);
}

const HELPERS = `
  const made = new Map();
  const shared = (key, make) => (made.has(key) || made.set(key, make()), made.get(key));
  const tap = (value, change) => (change(value), value);
  const partial = (value) => value;
`;

const HELPER_TYPES = `
  declare function shared<Value>(key: string, make: () => Value): Value;
  declare function tap<Value>(value: Value, change: (value: Value) => void): Value;
  declare function partial(value: object): any;
`;

/** What the message shows must compile. Where it leaves something out, the full value must. */
function expectToCompile({ operands }, files, filename, compilerOptions) {
  if (!/\.tsx?$/.test(filename)) return;
  const statements = operands.flatMap(({ name, text, changes, code }) =>
    [text, ...changes].some((each) => each.includes("…"))
      ? `const ${name} = ${code}`
      : [`const ${name} = ${text}`, ...changes],
  );
  // A counterexample can name a class of another file.
  const imports = Object.keys(files)
    .filter((name) => name !== filename)
    .flatMap((name) =>
      [...files[name].matchAll(/export (?:abstract )?(?:class|enum|function|const) (\w+)/g)].map(([, each]) => [
        each,
        name,
      ]),
    )
    .filter(([each]) => !new RegExp(`\\b${each}\\b`).test(files[filename]))
    .map(
      ([each, name]) =>
        `import { ${each} } from "./${path.posix.relative(path.posix.dirname(filename), name).replace(/\.ts$/, ".js")}";`,
    );
  const errorsWith = (added) => {
    const code = [files[filename], ...imports, HELPER_TYPES, added].join("\n");
    return typeErrorsIn(createProgram({ ...files, [filename]: code }, compilerOptions), filename);
  };
  const values = `{ ${statements.join("; ")}; }`;
  const errors = errorsWith(values);
  const before = errors.length > 0 ? errorsWith("") : [];
  expect(
    errors.filter((error) => !before.includes(error)),
    values,
  ).toEqual([]);
}

const sign = (result) => Math.sign(Number(result)) || 0;
const lenient = (result) => (typeof result === "number" && !Number.isNaN(result) ? result : undefined);

const alike = (kinds, breaks) => Object.fromEntries(kinds.map((kind) => [kind, breaks]));

/** Whether the results of a counterexample's calls break the law that it names. */
const BREAKS = {
  itself: ([same]) => !same,
  twin: ([same]) => !same,
  never: ([same]) => !same,
  asymmetric: ([forth, back]) => Boolean(forth) !== Boolean(back),
  ...alike(
    ["intransitive", "tolerance", "wildcard", "zeroDenominator"],
    ([first, second, ends]) => first && second && !ends,
  ),
  ...alike(["throws", "absentField", "alwaysThrows", "endless"], ([result]) => result instanceof Failure),
  accepts: ([same]) => same === true,
  lookAlike: ([same]) => same === true,
  truthy: ([result]) => (typeof result === "object" && result !== null) || typeof result === "symbol",
  number: ([result]) => typeof result === "number",
  field: ([same]) => same === true,
  elements: ([same]) => same === true,
  contents: ([same]) => same === true,
  subclass: ([same]) => same === true,
  differs: ([same, first, second]) => same && first !== second,
  stale: ([same, first, second]) => same && first !== second,
  noNumber: ([result]) => lenient(result) === undefined,
  random: (_, again) => new Set(Array.from({ length: 64 }, () => again()[0])).size > 1,
  oneSided: ([forth, back]) => sign(forth) !== 0 && sign(back) === 0,
  bothWays: ([forth, back]) => sign(forth) !== 0 && sign(forth) === sign(back),
  cycle: (results) => results.every((result) => sign(result) < 0),
  brokenTie: ([first, second, ends], again) => {
    const [, , , backFirst, backSecond] = again(true);
    return sign(first) === sign(backFirst) && sign(second) === sign(backSecond) && sign(ends) !== 0;
  },
};

class Failure {}

/**
 * Type-checks a counterexample's values, builds them in Node, makes its calls, and expects them to break the law there too.
 * `setUp` is code that defines what the calls need and the file does not export, such as an inline `compare`.
 */
export function expectToReplay(counterexample, files, filename, setUp = "", compilerOptions = {}) {
  expectToCompile(counterexample, files, filename, compilerOptions);
  const { kind, operands, evidence } = counterexample;
  const evaluate = load(files, filename);
  const declarations = operands.map(({ name, code }) => `const ${name} = ${code};`).join("\n");
  const values = ts.transpile(declarations, { target: ts.ScriptTarget.ES2022 }).replace('"use strict";', "");
  const swapped = evidence.map(({ call }) =>
    call.replace(
      /\b[abc]\b(?=[.[,)])/g,
      (name) => [...call.matchAll(/\b[abc]\b(?=[.[,)])/g)].map(([each]) => each).find((each) => each !== name) ?? name,
    ),
  );
  const run = (withSwapped = false) => {
    const calls = [...evidence.map(({ call }) => call), ...(withSwapped ? swapped : [])].map((call) => `() => ${call}`);
    return evaluate(`${HELPERS}\n${setUp}\n${values}\nreturn [${calls}];`).map((call) => {
      try {
        return call();
      } catch {
        return new Failure();
      }
    });
  };

  const results = run();
  const story = `${kind}: ${values} ${evidence.map(({ call }) => call)}`;
  if (kind in BREAKS) expect(Boolean(BREAKS[kind](results, run)), story).toBe(true);
  // Hashes may use other numbers in Node, and chance other draws. Every other printed result must be the real one.
  const isExact = ({ result, threw }) => !threw && !/^an? /.test(result) && !/^(differs|stale|random)$/.test(kind);
  evidence.forEach((each, index) => {
    const printed = typeof results[index] === "string" ? JSON.stringify(results[index]) : String(results[index]);
    if (isExact(each))
      expect(printed, story).toBe(
        each.result.replace(/^-0$/, "0").replace(/(?<=^-?)Number\.(\w+)$/, (_, name) => Number[name]),
      );
  });
}
