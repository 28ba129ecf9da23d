import ts from "typescript";
import { leadingTextOf } from "../utils/layout.js";
import { hasModifier, isAssignment, nameText } from "../utils/syntax.js";
import { usesOfName } from "../analysis/variable-writes.js";

/** Whether a declaration is for its own package only, by modifier, name or the comment above it. */
export function isInternal(declaration: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  return (
    hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    (name !== undefined && /^[_#]/.test(nameText(name))) ||
    /@(private|protected|internal|hideconstructor|ignore|access private)\b/.test(commentAbove(declaration))
  );
}

/** The comments before a declaration, or before the statement that it is the value of. */
export function commentAbove(node: ts.Node): string {
  const holder = ts.findAncestor(
    node,
    (each) => ts.isStatement(each) || ts.isClassElement(each) || ts.isObjectLiteralElement(each),
  );
  return holder ? leadingTextOf(holder) : "";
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
  return name !== undefined && usesOfName(node, nameText(name)).some(isExport);
}
