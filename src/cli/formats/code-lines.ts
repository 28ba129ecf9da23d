import type { Linter, Rule } from "eslint";
import widthOf from "fast-string-width";
import { wrapAnsi } from "fast-wrap-ansi";
import { printable } from "../wording.js";

export type Style = "bold" | "dim" | "red" | "green" | "yellow";

export interface Layout {
  readonly width: number;
  readonly paint: (style: Style, text: string) => string;
}

export const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

const MOST_LINES = 4;
const MOST_CHANGED_LINES = 24;
/** How much of a long line is shown on each side of a change. */
const CONTEXT = 100;

/** The lines of a report, with its stretch underlined. A long line is cut around the start of that stretch. */
export function codeOf(lines: readonly string[], report: Linter.LintMessage, style: Style, layout: Layout): string[] {
  const { line, column, endLine = line, endColumn = column + 1 } = report;
  const last = Math.min(endLine, line + MOST_LINES - 1);
  const digits = String(last).length;
  const gutter = (label: string): string => layout.paint("dim", `  ${label.padStart(digits)} | `);
  const room = layout.width - widthOf(gutter(""));

  const rows = lines.slice(line - 1, last).flatMap((text, index) => {
    const from = index === 0 ? Math.max(column - 1, 0) : Math.max(text.search(/\S/), 0);
    const to = line + index === endLine ? endColumn - 1 : text.length;
    const [before, marked] = [shown(text.slice(0, from)), shown(text.slice(from, to))];
    const lead = widthOf(before + marked) < room ? before : endOf(before, Math.floor(room / 4));
    const code = gutter(String(line + index)) + startOf(lead + shown(text.slice(from)), room);
    const length = Math.min(Math.max(widthOf(marked), 1), room - widthOf(lead));
    const underline = gutter("") + " ".repeat(widthOf(lead)) + layout.paint(style, "^".repeat(length));
    return index > 0 && marked === "" ? [code] : [code, underline];
  });
  return last < endLine ? [...rows, `${gutter("")}…`] : rows;
}

/** The lines that a suggestion removes and adds. They are wrapped and not cut, so that the whole change can be read. */
export function changeOf(source: string, { range: [start, end], text }: Rule.Fix, layout: Layout): string[] {
  const before = endOf(
    source
      .slice(Math.max(start - 2 * CONTEXT, 0), start)
      .split(LINE_BREAK)
      .at(-1) ?? "",
    CONTEXT,
  );
  const after = startOf(source.slice(end, end + 2 * CONTEXT).split(LINE_BREAK)[0] ?? "", CONTEXT);
  const linesWith = (middle: string): string[] => (before + middle + after).split(LINE_BREAK);
  const [removed, added] = [linesWith(source.slice(start, end)), linesWith(text)];
  for (const edge of [0, -1]) {
    while (removed.length > 0 && removed.at(edge) === added.at(edge)) {
      removed.splice(edge, 1);
      added.splice(edge, 1);
    }
  }
  return [...signed("-", "red", removed, layout), ...signed("+", "green", added, layout)];
}

function signed(sign: string, style: Style, lines: readonly string[], { width, paint }: Layout): string[] {
  const kept = lines.length > MOST_CHANGED_LINES ? [...lines.slice(0, MOST_CHANGED_LINES), "…"] : lines;
  return kept.flatMap((line) =>
    wrapAnsi(shown(line), width - 4, { hard: true, trim: false })
      .split("\n")
      .map((part, index) => paint(style, `  ${index === 0 ? sign : " "} ${part}`.trimEnd())),
  );
}

function shown(code: string): string {
  return printable(code.replaceAll("\t", "  "));
}

function startOf(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${fitting([...text], width - 1).join("")}…`;
}

function endOf(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const fromTheEnd = fitting([...text].reverse(), width - 1);
  return `…${fromTheEnd.reverse().join("")}`;
}

function fitting(characters: string[], width: number): string[] {
  let used = 0;
  const firstBeyond = characters.findIndex((character) => (used += widthOf(character)) > width);
  return firstBeyond < 0 ? characters : characters.slice(0, firstBeyond);
}
