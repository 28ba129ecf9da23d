import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { sortedBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { calleeName, withWrappers } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { isCheckedFile } from "../../analysis/compiler-checks.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { comparableOf } from "../../model/values/value-types.js";
import { conversionOf, textConversionOf, type Conversion } from "../../model/coercion/conversions.js";

type FaultyConversion = Exclude<Conversion, "number" | "sortable-text">;

export interface Misordering {
  readonly conversion: FaultyConversion;
  /** The member of the operand's type that converts so. */
  readonly type: ts.Type;
}

/** Why `<` goes wrong between values of two types. */
export function misorderingBetween(project: Project, left: ts.Type, right: ts.Type): Misordering | undefined {
  const [a, b] = [left, right].map((type) => misorderingOf(project, type, conversionOf));
  // Against a number, a decimal's text is read as a number again, so text goes wrong only against text.
  if (a && b) return project.checker.isTupleType(a.type) && sortsByLeadingText(project, a) ? undefined : a;
  const lone = a ?? b;
  const isWhole = declaredPartsOf(project.checker, a ? left : right).every(isObjectPart);
  return lone?.conversion !== "text" && isWhole ? lone : undefined;
}

/** Why `Math.max` cannot read a number from one of its arguments. */
export function misorderingAmongArguments(project: Project, call: ts.CallExpression): Misordering | undefined {
  const isChecked = isCheckedFile(project, call.getSourceFile());
  for (const argument of call.arguments) {
    // In a checked file, tsc asks for numbers, unless a cast tells it not to.
    const isCast = ts.isAsExpression(argument) && argument.type.kind === ts.SyntaxKind.AnyKeyword;
    const value = isCast ? argument.expression : !isChecked && argument;
    const found =
      value && !evidentKindOf(value) && misorderingAsNumber(project, project.checker.getTypeAtLocation(value));
    if (found) return found;
  }
  return undefined;
}

function misorderingAsNumber(project: Project, type: ts.Type): Misordering | undefined {
  const found = misorderingOf(project, type, conversionOf);
  return found?.conversion !== "text" || project.checker.isArrayType(found.type) ? found : undefined;
}

/** Why a bare `sort()` goes wrong on elements of a type. */
export function misorderingAsText(project: Project, type: ts.Type): Misordering | undefined {
  const found = misorderingOf(project, type, textConversionOf);
  return found && !sortsByLeadingText(project, found) ? found : undefined;
}

/** A list that is sorted only to be printed or compared needs one order, and not the right one. */
export function isCanonicalised(sort: ts.CallExpression): boolean {
  const { parent } = withWrappers(sort);
  return ts.isCallExpression(parent) && /^(stringify|(deep|is|to)(Strict)?Equal)$/.test(calleeName(parent) ?? "");
}

/** `Object.entries(x).sort()` sorts by the keys, and a list of URLs by their text, as was meant. */
function sortsByLeadingText(project: Project, { type }: Misordering): boolean {
  const { checker } = project;
  if (!checker.isArrayLikeType(type)) {
    const entry = libraryMatchOf(project, type)?.entry;
    return entry?.lessThan === "text" && entry.compare === undefined && entry.key !== undefined;
  }
  const first = tsutils.isTypeReference(type) ? checker.getTypeArguments(type)[0] : undefined;
  const isTextual = (part: ts.Type): boolean =>
    tsutils.isTypeFlagSet(
      part,
      ts.TypeFlags.StringLike | ts.TypeFlags.Any | ts.TypeFlags.Instantiable | ts.TypeFlags.Unknown,
    );
  return !first || declaredPartsOf(checker, first).flatMap(tsutils.intersectionConstituents).some(isTextual);
}

function misorderingOf(project: Project, type: ts.Type, convert: typeof conversionOf): Misordering | undefined {
  const { checker } = project;
  const parts = declaredPartsOf(checker, type);
  const faulty = parts.flatMap((part): Misordering | [] => {
    const conversion = convert(project, part);
    return !conversion || conversion === "number" || conversion === "sortable-text" ? [] : { conversion, type: part };
  });
  // `Decimal | number` is meant to be ordered in both forms. A wide union of cell values is mostly narrower in truth.
  const isOrdered = ({ type: part }: Misordering): boolean => comparableOf(project, part)?.compare !== undefined;
  const culprits = faulty.length === parts.length ? faulty : parts.length <= 3 ? faulty.filter(isOrdered) : [];
  return sortedBy(culprits, ({ type: part }) => checker.typeToString(part))[0];
}
