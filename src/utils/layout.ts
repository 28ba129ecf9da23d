import path from "node:path";
import type ts from "typescript";
import { excerpt } from "./text.js";

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

/** For messages: `line 12`, or `cart.ts:12` for a node outside the file being linted. */
export function placeOf(node: ts.Node, linted: ts.SourceFile): string {
  const file = node.getSourceFile();
  return file === linted ? `line ${lineOf(node)}` : `${excerpt(path.basename(file.fileName))}:${lineOf(node)}`;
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
