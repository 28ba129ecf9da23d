// One editor session: node --expose-gc edit-session.js SETUP FILE EDITS. Prints its measurements as JSON.
import fs from "node:fs";
import { ESLint } from "eslint";
import { configOf } from "./setups.js";
import { median } from "./statistics.js";

const WARM_UP_EDITS = 10;

const [setup, file, edits] = process.argv.slice(2);
const filePath = fs.realpathSync(file);
const text = fs.readFileSync(filePath, "utf8");
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: await configOf(setup, process.cwd()) });
let version = 0;

/** Each edit moves every position in the file and makes TypeScript build a new program, as typing does. */
async function edit(count) {
  const durations = [];
  while (durations.length < count) {
    const start = performance.now();
    const [result] = await eslint.lintText(`// edit ${++version}\n${text}`, { filePath });
    durations.push(performance.now() - start);
    // A file that is ignored or does not parse is not linted, which would make its setup look fast.
    const refusal = result.messages.find(({ fatal, line }) => fatal || line === undefined);
    if (refusal) throw new Error(refusal.message);
  }
  return durations;
}

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

await edit(WARM_UP_EDITS);
const before = liveHeap();
const firstHalf = await edit(Math.ceil(edits / 2));
const halfway = liveHeap();
const secondHalf = await edit(Math.floor(edits / 2));
console.log(JSON.stringify({ ms: median([...firstHalf, ...secondHalf]), heap: [before, halfway, liveHeap()] }));
