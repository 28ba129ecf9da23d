import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { identifiersNamed } from "../../analysis/references.js";
import { usesOf, type Use } from "../../analysis/uses.js";
import { isWritten } from "../../analysis/variables.js";
import { insertion, replacement, type Edit } from "../../utils/code-templates.js";
import { lineBreakOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import { isInJavaScript } from "../../utils/syntax.js";

/** Moves an empty literal into a constant of the module. Sharing it is safe only if nothing fills it. */
export function hoisting(project: Project, literal: ts.Node): { name: string; edits: Edit[] } | undefined {
  const isList = ts.isArrayLiteralExpression(literal) && literal.elements.length === 0;
  if (!isList && !(ts.isObjectLiteralExpression(literal) && literal.properties.length === 0)) return undefined;
  const file = literal.getSourceFile();
  const name = isList ? "EMPTY_LIST" : "EMPTY_OBJECT";
  const statement = file.statements.find(({ end }) => end >= literal.end);
  const isFilled = usesOf(project, literal).some((use) => fills(project, use));
  if (!statement?.pos || isFilled || identifiersNamed(file, name).length > 0) return undefined;
  const value = !isList ? " = {}" : isInJavaScript(literal) ? " = []" : ": never[] = []";
  const gap = lineBreakOf(file).repeat(2);
  return { name, edits: [insertion(statement.pos, `${gap}const ${name}${value};`), replacement(literal, name)] };
}

function fills(project: Project, { kind, node }: Use): boolean {
  if (kind === "read") return ts.isExpression(node) && isWritten(node);
  return kind === "called" && asCollectionCall(project, node)?.stores !== undefined;
}
