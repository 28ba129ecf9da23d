import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { CORPUS, installPackage, readJson, selectPackages } from "./install.js";
import { headlineOf, printFigures, printReport } from "./print.js";
import { keyOf, readVerdicts, VERDICTS, writeVerdicts } from "./verdicts.js";

const HELP = `Usage: npm run corpus -- [options] [ID | known-faults | applications | libraries | all]...

Lints pinned npm packages (by default the group known-faults), and shows the reports that have no verdict yet.

  --all                           Also show the reports that have a verdict
  --potential                     Also show the potential findings
  --without CONVENTION            Turn a convention off, to show what it changes. It can be given several times
  --match PATTERN                 Show or label only the reports whose line matches this regular expression
  --saved                         Use the reports of the last run, and do not lint
  --label VERDICT --reason TEXT   Give the saved reports that would be shown a verdict: ${VERDICTS.join(", ")}
  --prune                         Delete the verdicts of reports that are gone
  --install                       Install the packages and check that they form a program, and do not lint`;

const VERDICTS_FILE = path.join(import.meta.dirname, "verdicts.tsv");
const savedFileOf = ({ id }) => path.join(CORPUS, id, ".last-run");

async function main() {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      all: { type: "boolean" },
      potential: { type: "boolean" },
      without: { type: "string", multiple: true, default: [] },
      match: { type: "string" },
      saved: { type: "boolean" },
      label: { type: "string" },
      reason: { type: "string" },
      prune: { type: "boolean" },
      install: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (flags.help) return console.log(HELP);
  const packages = selectPackages(positionals.length > 0 ? positionals : ["known-faults"]);
  if (flags.install) return checkInstalls(packages);

  const verdicts = readVerdicts(VERDICTS_FILE);
  const pattern = new RegExp(flags.match ?? "");
  const isShown = (report) => (flags.all || !verdicts.has(keyOf(report))) && pattern.test(headlineOf(report));
  if (flags.label !== undefined) {
    const reports = savedRuns(packages).flatMap((run) => run.reports);
    return label(reports.filter(isShown), verdicts, flags);
  }

  const runs = [];
  for await (const run of flags.saved ? savedRuns(packages) : freshRuns(packages, flags.without)) {
    runs.push(run);
    for (const crash of run.crashes) console.log(`CRASH ${run.entry.id} ${crash}`);
    for (const report of run.reports.filter(isShown)) printReport(report, verdicts.get(keyOf(report)));
    for (const report of flags.potential ? run.potential.filter(isShown) : []) printReport(report);
    for (const [key, { verdict }] of goneFrom(run, verdicts)) {
      const change = run.potential.some((report) => keyOf(report) === key) ? "DOUBTED" : "GONE";
      console.log(`${change} ${key.replaceAll("\t", " ")} (was ${verdict})`);
      if (flags.prune) verdicts.delete(key);
    }
  }
  if (flags.prune) writeVerdicts(VERDICTS_FILE, verdicts);
  for (const group of new Set(runs.map(({ entry }) => entry.group))) {
    const members = runs.filter(({ entry }) => entry.group === group);
    printFigures(group, members, verdicts);
  }
  if (runs.some(({ crashes }) => crashes.length > 0)) process.exitCode = 1;
}

async function* freshRuns(packages, without) {
  const { lintPackage } = await import("./lint.js");
  const { turnOff } = await import("../../dist/conventions/convention.js");
  for (const name of without) turnOff(name);
  for (const [index, entry] of packages.entries()) {
    const folder = installPackage(entry);
    const start = performance.now();
    const run = lintPackage(entry.id, folder);
    if (without.length === 0) fs.writeFileSync(savedFileOf(entry), JSON.stringify(run));
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const summary = `${run.files} files, ${run.reports.length} reports, ${seconds} s`;
    console.error(`[${index + 1}/${packages.length}] ${entry.id}: ${summary}`);
    yield { ...run, entry };
  }
}

function savedRuns(packages) {
  const linted = packages.filter((entry) => fs.existsSync(savedFileOf(entry)));
  if (linted.length === 0) throw new Error("There is no saved run of these packages. Lint them first.");
  return linted.map((entry) => ({ ...readJson(savedFileOf(entry)), entry }));
}

function goneFrom({ entry, reports }, verdicts) {
  const present = new Set(reports.map(keyOf));
  return [...verdicts].filter(([key, { id }]) => id === entry.id && !present.has(key));
}

function label(reports, verdicts, { label: verdict, reason, match }) {
  if (!VERDICTS.includes(verdict)) throw new Error(`--label takes one of ${VERDICTS.join(", ")}.`);
  if (!reason?.trim() || match === undefined) throw new Error("--label needs --reason and --match.");
  if (reports.length === 0) throw new Error(`No report matches ${match}. To change a verdict, add --all.`);
  for (const report of reports) {
    verdicts.set(keyOf(report), { id: report.id, verdict, reason });
    console.log(`${verdict}: ${keyOf(report).replaceAll("\t", " ")}`);
  }
  writeVerdicts(VERDICTS_FILE, verdicts);
}

async function checkInstalls(packages) {
  const { loadPackage } = await import("./lint.js");
  for (const entry of packages) {
    const { program, files } = loadPackage(installPackage(entry));
    const [loaded, faults] = [program.getSourceFiles().length, program.getSyntacticDiagnostics().length];
    console.log(`${entry.id}: ${files.length} files to lint, ${loaded} in the program, ${faults} syntax errors`);
  }
}

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
