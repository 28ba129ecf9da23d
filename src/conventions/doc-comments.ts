import ts from "typescript";
import { leadingTextOf } from "../utils/layout.js";
import { recognising } from "./convention.js";

/** The comments before a declaration, or before the statement that it is the value of. They are for conventions to read. */
export function commentAbove(node: ts.Node): string {
  const holder = ts.findAncestor(
    node,
    (each) => ts.isStatement(each) || ts.isClassElement(each) || ts.isObjectLiteralElement(each),
  );
  return holder ? leadingTextOf(holder) : "";
}

/** Takes a declaration's name or the comment above it. */
export const marksInternal = recognising({
  name: "internal",
  reason:
    "A name that starts with an underscore, or a tag such as `@internal`, keeps a declaration to its own package.",
  examples: ["_reset", "/** @internal */"],
  read: (_, text) => /^[_#]|@(private|protected|internal|hideconstructor|ignore|access private)\b/.test(text),
});
