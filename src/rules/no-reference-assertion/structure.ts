import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { libraryTypeOf } from "../../libraries/library-types.js";
import type { Project } from "../../utils/project.js";
import { declaredPartsOf, fieldsOf, isObjectPart } from "../../utils/type-parts.js";

const DEEPEST_FIELD = 3;

/** Whether a structural matcher agrees with a type's equality: it sees all of the state, and no caches. */
export function showsStructure(project: Project, type: ts.Type, depth: number = 0): boolean {
  const { checker } = project;
  return declaredPartsOf(checker, type)
    .filter(isObjectPart)
    .every((part) => {
      const elements = part.getNumberIndexType();
      const entry = libraryTypeOf(project, part);
      if (entry && !elements) return entry.structure === undefined;
      if (depth === DEEPEST_FIELD) return true;
      if (elements) return showsStructure(project, elements, depth + 1);
      const fields = fieldsOf(part);
      // A class with methods and no fields keeps its state somewhere else.
      if (fields.length === 0)
        return !part.symbol || !tsutils.isSymbolFlagSet(part.symbol, ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
      return fields.every(
        (field) => !field.name.startsWith("#") && showsStructure(project, checker.getTypeOfSymbol(field), depth + 1),
      );
    });
}
