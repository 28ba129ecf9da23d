import ts from "typescript";
import { sortablePatternFor } from "../../libraries/date-patterns.js";
import { fixWith, insertion, replacement, type Edit } from "../../utils/code-templates.js";
import { operatorOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { isInside } from "../../utils/syntax.js";
import type { MisorderedText } from "./misordered-text.js";

interface TextFix {
  readonly code: string;
  readonly edits: readonly Edit[];
}

/** The fix for the orderings of one function that share their text, as the two tests of a comparator do. */
export function fixOf(project: Project, group: readonly MisorderedText[]): TextFix | undefined {
  const fixes = group.flatMap((found) => (found.isPure && (numberFix(project, found) ?? patternFix(found))) || []);
  const [first] = fixes;
  return first && fixes.length === group.length
    ? { code: first.code, edits: fixes.flatMap(({ edits }) => edits) }
    : undefined;
}

/** Reads the text as a number again, which keeps any rounding. */
function numberFix({ checker }: Project, { node, operands, sort, texts }: MisorderedText): TextFix | undefined {
  if (!texts.every((text) => text.of === "number" && text.isPlain)) return undefined;
  if (sort) {
    const item = checker.getTypeAtLocation(sort.receiver).getNumberIndexType();
    const comparator = "(a, b) => Number(a) - Number(b)";
    if (!item || checker.isArrayLikeType(item)) return undefined;
    return { code: `${sort.method}(${comparator})`, edits: [insertion(node.end - ")".length, comparator)] };
  }
  const [a, b] = operands;
  if (!a || !b || ts.isPropertyAssignment(node) || ts.isOptionalChain(node)) return undefined;
  const operator = ts.isBinaryExpression(node) ? operatorOf(node) : "-";
  const { code, edit } = fixWith(checker, node, `Number($a) ${operator} Number($b)`, a.value, b.value);
  return edit && { code, edits: [edit] };
}

/** Another pattern, where the text is made only to be ordered and so is seen by nobody. */
function patternFix({ node, texts, sort }: MisorderedText): TextFix | undefined {
  // A column also shows its text.
  if (ts.isPropertyAssignment(node)) return undefined;
  const changes = texts.flatMap((text) => {
    if (text.of !== "date" || !text.pattern || sort || !isOperandOrKey(text.node, node)) return [];
    const pattern = sortablePatternFor(text.fields, text.pattern.dialect);
    return pattern ? replacement(text.pattern.node, JSON.stringify(pattern)) : [];
  });
  const [first] = changes;
  const isUniform = changes.length === texts.length && changes.every(({ text }) => text === first?.text);
  return first && isUniform ? { code: first.text, edits: changes } : undefined;
}

/** The list that `sortBy` is given is also its result, so what is written there is seen. */
function isOperandOrKey(text: ts.Node, ordering: ts.Node): boolean {
  return (
    isInside(text, ordering) &&
    !ts.findAncestor(text, (each) => (each === ordering ? "quit" : ts.isObjectLiteralExpression(each)))
  );
}
