/** Prints rows as a Markdown table, which reads well in a terminal and can be pasted into the docs. */
export function printTable(header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  const [first, ...rest] = cells.map(line);
  console.log(["", first, line(widths.map((width) => "-".repeat(width))), ...rest].join("\n"));
}
