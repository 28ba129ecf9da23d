import ts from "typescript";
import { findAll } from "../../src/utils/syntax.js";
import { checkedFileOf } from "../support/findings.js";

/** The project of some code, and the expressions that the code marks between « and ». */
export function marksIn(marked, extras = {}) {
  const ranges = [...marked.matchAll(/«([^»]*)»/g)].map(({ index, 1: text }, count) => [index - 2 * count, text]);
  const { project, sourceFile } = checkedFileOf({ code: marked.replace(/[«»]/g, ""), ...extras });
  const expressions = findAll(sourceFile, ts.isExpression);
  const nodes = ranges.map(([at, text]) =>
    expressions.find((node) => node.getStart() === at && node.getText() === text),
  );
  return { project, nodes };
}
