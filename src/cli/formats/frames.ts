import type { Linter } from "eslint";
import { wrapAnsi } from "fast-wrap-ansi";
import { displayPath } from "../paths.js";
import { countOf, isError } from "../results.js";
import { plural, printable } from "../wording.js";
import { changeOf, codeOf, LINE_BREAK, type Layout, type Style } from "./code-lines.js";
import type { Format } from "./format.js";

const DEFAULT_WIDTH = 80;
const NARROWEST = 30;

/** `util.styleText` asks standard output whether it has colours in some versions of Node, and not in others. */
const ESCAPES: Record<Style, readonly [on: number, off: number]> = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
};

/** Each report under its lines of code, wrapped to the terminal's width, with the changes that it suggests. */
export const frames: Format = (results, { terminal }) => {
  const hasColors = terminal?.hasColors() ?? false;
  const layout: Layout = {
    width: Math.max(terminal?.columns || DEFAULT_WIDTH, NARROWEST),
    paint: (style, text) => (hasColors ? `\x1b[${ESCAPES[style][0]}m${text}\x1b[${ESCAPES[style][1]}m` : text),
  };
  const blocks = results.flatMap(({ filePath, source = "", messages }) => {
    const lines = source.split(LINE_BREAK);
    return messages.map((report) => frameOf(displayPath(filePath), source, lines, report, layout));
  });
  if (blocks.length === 0) return "";

  const [errors, warnings] = [countOf(results, "errorCount"), countOf(results, "warningCount")];
  const summary = `${plural(errors + warnings, "problem")} (${plural(errors, "error")}, ${plural(warnings, "warning")})`;
  return [...blocks, layout.paint(errors > 0 ? "red" : "yellow", wrapped(summary, 0, layout))].join("\n\n");
};

function frameOf(file: string, source: string, lines: string[], report: Linter.LintMessage, layout: Layout): string {
  const { ruleId, message, line, column, suggestions = [] } = report;
  const { paint } = layout;
  const [severity, style] = isError(report) ? (["error", "red"] as const) : (["warning", "yellow"] as const);
  const place = paint("bold", printable(`${file}:${line}:${column}`));
  return [
    wrapped([place, paint(style, severity), paint("dim", printable(ruleId ?? ""))].join(" "), 0, layout),
    ...codeOf(lines, report, style, layout),
    wrapped(printable(message), 2, layout),
    ...suggestions.flatMap(({ desc, fix }) => [
      wrapped(`${paint("green", "Suggestion:")} ${printable(desc)}`, 2, layout),
      ...changeOf(source, fix, layout),
    ]),
  ].join("\n");
}

function wrapped(text: string, indent: number, { width }: Layout): string {
  return wrapAnsi(text, width - indent, { hard: true }).replace(/^/gm, " ".repeat(indent));
}
