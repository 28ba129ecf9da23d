import path from "node:path";
import { types } from "node:util";
import vm from "node:vm";
import ts from "typescript";
import { vi } from "vitest";
import { evaluate } from "../../src/evaluator/interpreter/detached.js";
import { ArrayObj, CollectionObj, DateObj } from "../../src/evaluator/runtime/objects.js";
import { enumerableNames, getValue, inherits } from "../../src/evaluator/runtime/properties.js";
import { GaveUp, Thrown } from "../../src/evaluator/runtime/signals.js";
import { Trace } from "../../src/evaluator/runtime/trace.js";
import { Fn, force, PROTOTYPES } from "../../src/evaluator/runtime/values.js";
import { LearnedInputs } from "../../src/evaluator/samples/learned-inputs.js";
import { Sandbox } from "../../src/evaluator/samples/sandbox.js";
import { projectOf } from "../../src/utils/project.js";
import { parseSettings } from "../../src/utils/settings.js";
import { createProgram, ROOT } from "../support/programs.js";

const DEEPEST = 5;

/** Each side's way to take an object apart, into a kind and its contents. */
const PARTS = {
  interpreter(value) {
    if (value instanceof Fn) return ["function", []];
    if (value instanceof ArrayObj) return ["array", value.items.map((item) => force(item))];
    if (value instanceof DateObj) return ["date", [value.time]];
    if (value instanceof CollectionObj) return [value.kind, [...value.entries].flat().map((item) => force(item))];
    if (inherits(value, PROTOTYPES.error)) return ["error", [getValue(value, "name")]];
    return ["object", enumerableNames(value).flatMap((key) => [key, getValue(value, key)])];
  },
  node(value) {
    if (typeof value === "function") return ["function", []];
    if (Array.isArray(value) || types.isTypedArray(value)) return ["array", [...value]];
    if (types.isDate(value)) return ["date", [value.getTime()]];
    if (types.isMap(value) || types.isSet(value))
      return [types.isMap(value) ? "map" : "set", [...value.entries()].flat()];
    if (types.isNativeError(value)) return ["error", [value.name]];
    return ["object", Object.entries(value).flat()];
  },
};

function print(value, partsOf, depth = 0) {
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : `${typeof value} ${String(value)}`;
  if (depth > DEEPEST) return "…";
  const [kind, contents] = partsOf(value);
  return `${kind}(${contents.map((each) => print(each, partsOf, depth + 1)).join(", ")})`;
}

function inInterpreter(project, node, mayAssume) {
  const { machine } = new Sandbox(project, new LearnedInputs(true, false), new Map());
  const trace = new Trace();
  const outcome = () => {
    try {
      return print(force(evaluate(node)), PARTS.interpreter);
    } catch (signal) {
      if (!(signal instanceof Thrown)) throw signal;
      return `throws ${print(signal.value, PARTS.interpreter)}`;
    }
  };
  try {
    const answer = machine.run(trace, outcome);
    return trace.unknowns.some((name) => !mayAssume.includes(name))
      ? { gaveUp: `made up ${trace.unknowns}` }
      : { answer };
  } catch (signal) {
    if (signal instanceof GaveUp) return { gaveUp: signal.reason };
    throw signal;
  }
}

function inNode(call, modules) {
  const run = vm.compileFunction(`"use strict"; return ${call};`, Object.keys(modules));
  // The interpreter's time zone is always UTC.
  vi.stubEnv("TZ", "UTC");
  try {
    return print(run(...Object.values(modules)), PARTS.node);
  } catch (error) {
    return `throws ${print(error, PARTS.node)}`;
  } finally {
    vi.unstubAllEnvs();
  }
}

/**
 * Runs function bodies in the interpreter and in Node, and sorts out those on which they do not agree.
 * `imports` brings the interpreter the names that `modules` brings Node.
 */
export function compareWithNode(bodies, { imports = "", modules = {}, mayAssume = [] } = {}) {
  const calls = bodies.map((body) => `(function () { ${body} })()`);
  const typePackages = bodies.some((body) => /\b(Buffer|structuredClone)\b/.test(body)) ? ["node"] : [];
  const program = createProgram({ "file.ts": `${imports}\n${calls.join(";\n")};` }, { types: typePackages });
  const project = projectOf(program, parseSettings(undefined));
  const statements = program.getSourceFile(path.join(ROOT, "file.ts")).statements.filter(ts.isExpressionStatement);
  if (statements.length !== bodies.length) throw new Error("a body does not parse");

  const differences = [];
  const givenUp = [];
  bodies.forEach((body, index) => {
    const { answer, gaveUp } = inInterpreter(project, statements[index].expression, mayAssume);
    // Node runs only what the interpreter finished, so that it never meets an endless loop.
    const expected = gaveUp ? undefined : inNode(calls[index], modules);
    if (gaveUp) givenUp.push({ body, gaveUp });
    else if (answer !== expected) differences.push({ body, answer, expected });
  });
  return { differences, givenUp };
}

/** `SEED` and `SCALE` in the environment give other and more samples. */
export function sampling(count) {
  return { seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.SCALE ?? 1) };
}
