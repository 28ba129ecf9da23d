import type { Linter } from "eslint";
import { repositoryPath } from "../paths.js";
import { isError } from "../results.js";
import { printable } from "../wording.js";
import type { Format } from "./format.js";

/** The workflow commands from which GitHub Actions makes annotations. */
export const github: Format = (results) =>
  results.flatMap(({ filePath, messages }) => messages.map((each) => annotationOf(filePath, each))).join("\n");

function annotationOf(filePath: string, report: Linter.LintMessage): string {
  const { ruleId, message, line, column, endLine = line, endColumn } = report;
  const file = repositoryPath(filePath);
  // GitHub takes columns only for a report on one line.
  const columns = endLine === line && { col: Math.max(column, 1), endColumn };
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleId ?? undefined })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${isError(report) ? "error" : "warning"} ${properties.join(",")}::${escaped(message, /[%\r\n]/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}
