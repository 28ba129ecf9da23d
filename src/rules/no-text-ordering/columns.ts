import ts from "typescript";
import { COLUMN_KEYS } from "../../libraries/sorting.js";
import { projectIndex } from "../../utils/project-index.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { callsNamed, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, nameText, returnedExpressions } from "../../utils/syntax.js";

/** The properties of a file that are named like the accessor of a table's column. */
export function accessorsIn(file: ts.SourceFile): ts.PropertyAssignment[] {
  return syntaxIndexOf(file)
    .objectLiterals.flatMap(({ properties }) => properties.filter(ts.isPropertyAssignment))
    .filter(({ name }) => ts.isIdentifier(name) && COLUMN_KEYS.some(({ accessor }) => accessor === name.text));
}

/** What a column's rows are sorted by, unless it has an order of its own or cannot be sorted. */
export function sortKeysOfColumn(
  project: Project,
  accessor: ts.PropertyAssignment,
): { keys: ts.Expression[]; isTurnedOn: boolean } | undefined {
  const options = new Map(accessor.parent.properties.map((each) => [each.name && nameText(each.name), each]));
  const column = COLUMN_KEYS.find((each) => each.accessor === nameText(accessor.name));
  // A spread has no name, and can bring any option.
  if (!column || options.has(undefined) || column.comparators.some((name) => options.has(name))) return undefined;
  const toggle = options.get(column.toggle);
  const setting = toggle && ts.isPropertyAssignment(toggle) ? toggle.initializer.kind : undefined;
  const fn = setting === ts.SyntaxKind.FalseKeyword ? undefined : functionOf(project.checker, accessor.initializer);
  const isTurnedOn =
    setting === ts.SyntaxKind.TrueKeyword || enablingCallsNamed(project, column.enabledBy ?? "").length > 0;
  return fn && { keys: returnedExpressions(fn), isTurnedOn };
}

const enablingCallsNamed = projectIndex(
  (file) => callsNamed(file, (name) => COLUMN_KEYS.some(({ enabledBy }) => enabledBy === name)),
  calleeName,
);
