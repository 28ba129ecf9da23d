import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { installPackage } from "../corpus/install.js";
import { loadPackage } from "../corpus/lint.js";
import { printTable } from "../table.js";
import { times, valueClass, writeProject } from "./generated.js";
import { median, withRange } from "./statistics.js";

const LINES = 1000;
const SESSION = path.join(import.meta.dirname, "edit-session.js");

/** What an editor feels: one file of about 1,000 lines, edited and linted again and again in one process. */
export function benchWarm(packages, rounds, edits) {
  const dense = writeProject({ "items.ts": times(LINES / 50, valueClass).join("") });
  const subjects = [
    { name: "generated, 80 relations", folder: dense, file: path.join(dense, "items.ts") },
    ...packages.map(subjectIn),
  ];
  const rows = subjects.map((subject) => {
    const results = times(rounds, (round) => {
      const order = round % 2 === 0 ? ["floor", "ours"] : ["ours", "floor"];
      return Object.fromEntries(order.map((setup) => [setup, runSession(setup, subject, edits)]));
    });
    const middle = (pick, digits) => median(results.map(pick)).toFixed(digits);
    const heap = (setup) => times(3, (at) => middle((result) => result[setup].heap[at], 1)).join(", ");
    const added = results.map(({ ours, floor }) => ours.ms - floor.ms);
    const floorMs = middle(({ floor }) => floor.ms, 0);
    return [subject.name, linesIn(subject.file), floorMs, withRange(added, 0), heap("floor"), heap("ours")];
  });
  printTable(["file", "lines", "floor, ms", "added, ms", "floor's heap, MB", "our heap, MB"], rows);
  console.log(`\nTimes are medians of ${edits} edits. The heap is read before, halfway through and after them.`);
}

function subjectIn(entry) {
  const folder = installPackage(entry);
  const distances = loadPackage(folder).files.map((file) => ({ file, distance: Math.abs(linesIn(file) - LINES) }));
  const [{ file }] = distances.sort((a, b) => a.distance - b.distance);
  return { name: `${entry.id} ${path.relative(folder, file)}`, folder, file };
}

function linesIn(file) {
  return fs.readFileSync(file, "utf8").split("\n").length - 1;
}

function runSession(setup, { name, folder, file }, edits) {
  console.error(`${name}, ${setup}`);
  const args = ["--expose-gc", SESSION, setup, file, String(edits)];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" }));
}
