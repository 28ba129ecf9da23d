import os from "node:os";
import { parseArgs } from "node:util";
import { selectPackages } from "../corpus/install.js";
import { benchProcesses } from "./process.js";
import { benchScaling } from "./scaling.js";
import { benchWarm } from "./warm.js";

const HELP = `Usage: npm run bench -- [options] [process | warm | scaling]... [ID]...

  process   Whole processes: typed parsing alone (the floor), this plugin, its peers, the command, and
            typescript-eslint's recommendedTypeChecked with and without this plugin. The default
  warm      An edited 1,000-line file in a process that stays alive
  scaling   Ten times the classes, subclasses, files, callers and depth of calls
  ID        Packages of the corpus, instead of mongodb, effect and firestore

  --rounds N   How often to repeat each measurement (3)
  --edits N    Edits in a warm session (200)
  --size N     The smaller size for scaling (30)`;

const MEASURES = {
  process: ({ packages, rounds }) => benchProcesses(packages, rounds),
  warm: ({ packages, rounds, edits }) => benchWarm(packages, rounds, edits),
  scaling: ({ size, rounds }) => benchScaling(size, rounds),
};

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: "string", default: "3" },
      edits: { type: "string", default: "200" },
      size: { type: "string", default: "30" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(HELP);
  const measures = positionals.filter((name) => Object.hasOwn(MEASURES, name));
  const ids = positionals.filter((name) => !measures.includes(name));
  const settings = {
    packages: selectPackages(ids.length > 0 ? ids : ["mongodb", "effect", "firestore"]),
    rounds: countOf("rounds", values),
    edits: countOf("edits", values),
    size: countOf("size", values),
  };

  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  console.log(`Node ${process.version}, ${machine}. Rounds: ${settings.rounds}.`);
  for (const measure of measures.length > 0 ? measures : ["process"]) await MEASURES[measure](settings);
}

function countOf(flag, values) {
  if (!/^[1-9]\d*$/.test(values[flag])) throw new Error(`--${flag} takes a whole number above 0.`);
  return Number(values[flag]);
}

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
