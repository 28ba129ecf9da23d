import fs from "node:fs";

export const VERDICTS = ["true", "deliberate", "false"];

const HEADER = [
  "# Model-labelled verdicts on the reports of `npm run corpus`. docs/corpus.md says what they mean.",
  "# package\tplace\trule\tverdict\treason",
];

/** What names a report. Its wording is left out, so that a better message keeps its verdict. */
export function keyOf({ id, file, line, column, rule }) {
  return `${id}\t${file}:${line}:${column}\t${rule}`;
}

export function readVerdicts(file) {
  const verdicts = new Map();
  for (const [index, row] of fs.readFileSync(file, "utf8").split(/\r?\n/).entries()) {
    if (row.trim() === "" || row.startsWith("#")) continue;
    const [id, place, rule, verdict, reason] = row.split("\t");
    if (!VERDICTS.includes(verdict) || !reason) {
      throw new Error(`${file}:${index + 1} needs five cells between tabs, the fourth one of ${VERDICTS.join(", ")}.`);
    }
    verdicts.set([id, place, rule].join("\t"), { id, verdict, reason });
  }
  return verdicts;
}

export function writeVerdicts(file, verdicts) {
  const rows = [...verdicts].map(([key, { verdict, reason }]) => `${key}\t${verdict}\t${reason.replace(/\s+/g, " ")}`);
  rows.sort(new Intl.Collator("en", { numeric: true }).compare);
  fs.writeFileSync(file, `${[...HEADER, ...rows].join("\n")}\n`);
}
