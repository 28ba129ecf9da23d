import { printTable } from "../table.js";
import { coverageOf, doubtsOf, knownFaultsOf, precisionOf } from "./figures.js";

const COMMONEST_REASONS = 15;
const LONGEST_CODE = 160;

/** A report on one line: what is shown, and what `--match` is tested against. */
export function headlineOf({ id, file, line, column, level, rule, message }) {
  return `.corpus/${id}/${file}:${line}:${column} ${level} ${rule} ${message}`;
}

export function printReport(report, known) {
  console.log(`${(report.doubt ? "potential" : (known?.verdict ?? "new")).toUpperCase()} ${headlineOf(report)}`);
  console.log(`    ${report.code?.slice(0, LONGEST_CODE)}`);
  if (known) console.log(`    Reason: ${known.reason}`);
}

/** The figures of one group of packages. */
export function printFigures(group, runs, verdicts) {
  const total = (key) => runs.reduce((sum, run) => sum + run[key], 0).toLocaleString("en");
  const all = (key) => runs.flatMap((run) => run[key]);
  console.log(
    `\n## ${group}: ${runs.length} packages, ${total("files")} files, ${total("lines")} lines, ` +
      `${all("crashes").length} crashes`,
  );
  printPrecision(precisionOf(all("reports"), verdicts));
  printTable(
    ["convention", "findings that it doubts", "in"],
    doubtsOf(all("potential")).map(({ convention, count, ids }) => [convention, count, ids.join(", ")]),
  );
  printKnownFaults(knownFaultsOf(all("entry"), all("reports"), verdicts));
  printCoverage(coverageOf(all("searches")));
}

function printPrecision(rows) {
  const counts = ["level", "rule", "reports", "true", "deliberate", "false", "unlabelled"];
  printTable(
    [...counts, "true share", "true or deliberate"],
    rows.map((row) => {
      const labelled = row.reports - row.unlabelled;
      return [...counts.map((key) => row[key]), share(row.true, labelled), share(row.true + row.deliberate, labelled)];
    }),
  );
}

function printKnownFaults(faults) {
  if (faults.length === 0) return;
  console.log(`\nKnown faults found: ${faults.filter(({ rules }) => rules.length > 0).length} of ${faults.length}`);
  printTable(
    ["place", "fault", "found by"],
    faults.map(({ place, fault, rules }) => [place, fault, rules.join(", ") || "missed"]),
  );
}

function printCoverage({ relations, complete, reasons }) {
  console.log(`\nRelations searched to the end: ${complete} of ${relations} (${share(complete, relations)})`);
  if (reasons.length === 0) return;
  printTable(
    ["relations", "reason for giving up", "for example"],
    reasons
      .slice(0, COMMONEST_REASONS)
      .map(({ count, reason, example }) => [count, reason, example.replace(/^.*?\.corpus[\\/]/, "")]),
  );
}

function share(part, whole) {
  return whole === 0 ? "-" : `${((100 * part) / whole).toFixed(1)}%`;
}
