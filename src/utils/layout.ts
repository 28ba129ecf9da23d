import type ts from "typescript";

/** The line on which a node starts, counted from 1. */
export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

export function lineBreakOf(file: ts.SourceFile): string {
  return /\r?\n/.exec(file.text)?.[0] ?? "\n";
}

/** The white space before a position, if nothing else precedes it on its line. */
export function indentationAt(file: ts.SourceFile, position: number): string | undefined {
  const before = file.text.slice(file.text.lastIndexOf("\n", position - 1) + 1, position);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

/** The comments and white space before a node. */
export function leadingTextOf(node: ts.Node): string {
  return node.getSourceFile().text.slice(node.pos, node.getStart());
}
