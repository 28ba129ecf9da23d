import ts from "typescript";
import { excerpt } from "./text.js";
import { declaredPartsOf } from "./type-parts.js";

/** A type as it may stand in a message. A union's members are sorted, since the checker's order depends on the files. */
export function labelOf(checker: ts.TypeChecker, type: ts.Type): string {
  const labels = declaredPartsOf(checker, type).map((part) => {
    const isNamed = part.symbol && part.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const name =
      isNamed && !checker.isArrayLikeType(part) ? ts.getNameOfDeclaration(part.symbol.declarations?.[0]) : undefined;
    return name?.getText() ?? checker.typeToString(checker.getBaseTypeOfLiteralType(part));
  });
  return excerpt([...new Set(labels)].sort().join(" | "));
}
