import { spawnSync } from "node:child_process";
import path from "node:path";
import { installPackage } from "../corpus/install.js";
import { printTable } from "../table.js";
import { ESLINT_SETUPS, installPeers } from "./setups.js";
import { geometricMean, median, withRange } from "./statistics.js";

const ESLINT = path.join(import.meta.dirname, "../../node_modules/eslint/bin/eslint.js");
const CONFIG = path.join(import.meta.dirname, "process.config.js");
const USAGE = path.join(import.meta.dirname, "usage.cjs");
const COMMAND = path.join(import.meta.dirname, "../../dist/cli.js");

const SETUPS = [...ESLINT_SETUPS, "command"];
const baselineOf = (setup) => (setup === "typed and ours" ? "typed" : "floor");

/** Times whole processes. A ratio compares two runs of one round, so that a drift in the machine cancels. */
export function benchProcesses(packages, rounds) {
  installPeers();
  const commandRatios = [];
  const rows = packages.flatMap((entry) => {
    const folder = installPackage(entry);
    const results = Array.from({ length: rounds }, (_, round) => runRound(entry.id, folder, round));
    commandRatios.push(median(results.map(({ command, floor }) => command.seconds / floor.seconds)));
    return SETUPS.map((setup) => {
      const middle = (key) => median(results.map((result) => result[setup][key]));
      const ratio = (key) =>
        withRange(
          results.map((result) => result[setup][key] / result[baselineOf(setup)][key]),
          2,
        );
      const time = [middle("seconds").toFixed(1), ratio("seconds"), ratio("cpu")];
      return [entry.id, setup, baselineOf(setup), ...time, middle("megabytes").toFixed(0), ratio("megabytes")];
    });
  });
  printTable(["package", "setup", "against", "seconds", "time ratio", "CPU ratio", "peak MB", "memory ratio"], rows);
  console.log(`\nThe command, as a geometric mean: ${geometricMean(commandRatios).toFixed(2)}`);
}

function runRound(id, folder, round) {
  // Each round starts with another setup, so that none always meets a cold disk cache.
  const order = SETUPS.map((_, index) => SETUPS[(index + round) % SETUPS.length]);
  return Object.fromEntries(
    order.map((setup) => {
      const result = runProcess(setup, folder);
      console.error(`${id}, round ${round + 1}, ${setup}: ${result.seconds.toFixed(1)} s`);
      return [setup, result];
    }),
  );
}

function runProcess(setup, cwd) {
  const args = [
    "--require",
    USAGE,
    ...(setup === "command" ? [COMMAND] : [ESLINT, "--config", CONFIG]),
    "--format",
    "json",
  ];
  const env = { ...process.env, BENCH_SETUP: setup };
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd, env, stdio: Array(4).fill("pipe"), maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0 && run.status !== 1) throw new Error(`The ${setup} setup failed:\n${run.stderr}`);

  // A file that does not parse is not linted, which would make its setup look fast.
  const unparsed = JSON.parse(run.stdout).find((result) => result.fatalErrorCount > 0);
  if (unparsed) throw new Error(`${unparsed.filePath}: ${unparsed.messages.find(({ fatal }) => fatal).message}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.output[3]);
  return { seconds, cpu: userCPUTime + systemCPUTime, megabytes: maxRSS / 1024 };
}
