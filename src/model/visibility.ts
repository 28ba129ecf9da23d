import ts from "typescript";
import { identifiersNamed } from "../analysis/references.js";
import { commentAbove, marksInternal } from "../conventions/doc-comments.js";
import { hasModifier, isAssignment, nameText } from "../utils/syntax.js";

/** Whether a declaration is for its own package only, by modifier, name or the comment above it. */
export function isInternal(declaration: ts.Declaration): boolean {
  if (hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier)) return true;
  const name = ts.getNameOfDeclaration(declaration);
  return marksInternal(name && nameText(name)) ?? marksInternal(commentAbove(declaration)) ?? false;
}

/** Whether other files can reach the top-level declaration that a node is in. */
export function isExported(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent) || ts.isModuleBlock(parent));
  if (!statement || ts.isExportAssignment(statement) || ts.isExpressionStatement(statement)) return true;
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  if (hasModifier(declaration as ts.Declaration, ts.ModifierFlags.Export)) return true;
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  const isExport = ({ parent }: ts.Node): boolean =>
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    isAssignment(parent);
  return name !== undefined && identifiersNamed(node.getSourceFile(), nameText(name)).some(isExport);
}
