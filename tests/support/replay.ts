import path from "node:path";
import vm from "node:vm";
import ts from "typescript";
import { expect } from "vitest";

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
`;

const sign = (result) => Math.sign(Number(result)) || 0;
const lenient = (result) => (typeof result === "number" && !Number.isNaN(result) ? result : undefined);

/** Whether the results of a counterexample's calls break the law that it names. */
const BREAKS = {
  itself: ([same]) => !same,
  twin: ([same]) => !same,
  asymmetric: ([forth, back]) => Boolean(forth) !== Boolean(back),
  intransitive: ([first, second, ends]) => first && second && !ends,
  throws: ([result]) => result instanceof Failure,
  lookAlike: ([same]) => same === true,
  truthy: ([result]) => typeof result === "object" && result !== null,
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
 * Builds a counterexample's values in Node, makes its calls, and expects them to break the law there too.
 * `setUp` is code that defines what the calls need and the file does not export, such as an inline `compare`.
 */
export function expectToReplay(counterexample, files, filename, setUp = "") {
  const { kind, operands, evidence } = counterexample;
  const evaluate = load(files, filename);
  const values = operands.map(({ name, code }) => `const ${name} = ${code};`).join("\n");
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
    if (isExact(each)) expect(printed, story).toBe(each.result.replace(/^-0$/, "0"));
  });
}
