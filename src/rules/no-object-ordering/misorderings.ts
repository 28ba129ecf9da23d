import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isCheckedFile, isRejectedByCompiler, ordersCheckedNumber } from "../../analysis/compiler-checks.js";
import { evidentKindOf, isEvidentlyPrimitive } from "../../analysis/evident-kinds.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { conversionOf, textConversionOf, type Conversion } from "../../model/coercion/conversions.js";
import {
  declaredOperand,
  doubtAboutOrigins,
  doubtFromOtherTests,
  supportFor,
  tracedOperand,
  type Operand,
} from "../../model/coercion/operands.js";
import { isNumeric } from "../../model/coercion/primitive-kinds.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { sortKeysOf } from "../../model/coercion/sort-keys.js";
import { comparableOf } from "../../model/values/value-types.js";
import type { Doubt } from "../../utils/findings.js";
import { sortedBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";

const MOST_MIXED_PARTS = 3;

export interface Misordering {
  /** `numbers` are sorted as text by a bare `sort()`. */
  readonly conversion: Exclude<Conversion, "number" | "sortable-text"> | "numbers";
  /** The member of the operand's type that converts so. */
  readonly type: ts.Type;
}

export interface MisorderedOperand extends Misordering {
  readonly operand: Operand;
  readonly doubt?: Doubt;
}

/** Why `<` goes wrong between its operands, unless tsc says so already. */
export function misorderingAt(project: Project, comparison: ts.BinaryExpression): MisorderedOperand | undefined {
  const sides = cheaperFirst(comparison.left, comparison.right).filter((side) => !isEvidentlyPrimitive(side));
  const isChecked = isCheckedFile(project, comparison.getSourceFile());
  // In a checked file, tsc rejects an object against a primitive.
  if (sides.length < (isChecked ? 2 : 1) || ordersCheckedNumber(project, comparison)) return undefined;
  const found: MisorderedOperand[] = [];
  for (const side of sides) {
    const operand = sides.length === 2 ? tracedOperand(project, side) : declaredOperand(project, side);
    const misordering = misorderingOf(project, operand.parts, conversionOf);
    if (misordering) found.push({ ...misordering, operand });
  }
  const [first, second] = found;
  if (!first) return undefined;
  // Against a number, a decimal's text is read as a number again, so text goes wrong only against text.
  const isWrong = second
    ? !(project.checker.isTupleType(first.type) && sortsByLeadingText(project, first.type))
    : first.conversion !== "text" && first.operand.parts.every(isObjectPart);
  return isWrong && !isRejectedByCompiler(project, comparison) ? weigh(project, comparison, found) : undefined;
}

/** Why `Math.max` cannot read a number from one of its arguments. */
export function misorderingAmongArguments(project: Project, call: ts.CallExpression): MisorderedOperand | undefined {
  const isChecked = isCheckedFile(project, call.getSourceFile());
  for (const argument of call.arguments) {
    // In a checked file, tsc asks for numbers, unless a cast tells it not to.
    const isCast = ts.isAsExpression(argument) && argument.type.kind === ts.SyntaxKind.AnyKeyword;
    if ((isChecked && !isCast) || evidentKindOf(unwrap(argument))) continue;
    const operand = declaredOperand(project, argument);
    const found = misorderingOf(project, operand.parts, conversionOf);
    if (found && (found.conversion !== "text" || project.checker.isArrayType(found.type)))
      return weigh(project, call, [{ ...found, operand }]);
  }
  return undefined;
}

/** Why the `<` inside `sortBy` and its kin goes wrong on a key. */
export function misorderingAmongKeys(project: Project, call: ts.CallExpression): MisorderedOperand | undefined {
  for (const { value, path } of sortKeysOf(project, call)) {
    const operand = tracedOperand(project, value, path);
    const found = misorderingOf(project, operand.parts, conversionOf);
    if (found && !sortsByLeadingText(project, found.type)) return weigh(project, call, [{ ...found, operand }]);
  }
  return undefined;
}

/** The first misordering with its doubt, or nothing if the origins of an operand contradict its type. */
function weigh(project: Project, node: ts.Node, found: readonly MisorderedOperand[]): MisorderedOperand | undefined {
  const [first] = found;
  const supports = found.map(({ operand, type }) => supportFor(project, operand, type));
  if (!first || supports.includes("none")) return undefined;
  const traced = found.filter(({ operand }) => operand.origin);
  const doubt = supports.includes("full")
    ? traced.map(({ operand }) => doubtFromOtherTests(project, node, operand)).find(Boolean)
    : doubtAboutOrigins(first.operand);
  return { ...first, doubt };
}

/** Why a bare `sort()` goes wrong on items of some types. */
export function misorderingAsText(project: Project, parts: readonly ts.Type[]): Misordering | undefined {
  const [first] = parts;
  if (first && parts.every(isNumeric))
    return sortAlikeAsText(parts) ? undefined : { conversion: "numbers", type: first };
  const found = misorderingOf(project, parts, textConversionOf);
  return found && !sortsByLeadingText(project, found.type) ? found : undefined;
}

/** The members of an enum or a union of numbers, such as the days of the week, can have the same order as text. */
function sortAlikeAsText(parts: readonly ts.Type[]): boolean {
  if (!parts.every((part) => part.isNumberLiteral())) return false;
  const values = parts.map(({ value }) => value).sort((a, b) => a - b);
  return sortedBy(values, String).every((value, index) => value === values[index]);
}

/** `Object.entries(x).sort()` sorts by the keys, and a list of URLs by their text, as was meant. */
function sortsByLeadingText(project: Project, type: ts.Type): boolean {
  const { checker } = project;
  if (!checker.isArrayLikeType(type)) {
    const entry = libraryMatchOf(project, type)?.entry;
    return entry?.lessThan === "text" && entry.compare === undefined && entry.key !== undefined;
  }
  const first = tsutils.isTypeReference(type) ? checker.getTypeArguments(type)[0] : undefined;
  const { StringLike, Any, Instantiable, Unknown } = ts.TypeFlags;
  const mayBeText = (part: ts.Type): boolean => tsutils.isTypeFlagSet(part, StringLike | Any | Instantiable | Unknown);
  return !first || declaredPartsOf(checker, first).flatMap(tsutils.intersectionConstituents).some(mayBeText);
}

function misorderingOf(
  project: Project,
  parts: readonly ts.Type[],
  convert: typeof conversionOf,
): Misordering | undefined {
  const faulty = parts.flatMap((part): Misordering | [] => {
    const conversion = convert(project, part);
    return !conversion || conversion === "number" || conversion === "sortable-text" ? [] : { conversion, type: part };
  });
  // `Decimal | number` is meant to be ordered in both forms. A wide union of cell values is mostly narrower in truth.
  const isOrdered = ({ type }: Misordering): boolean => comparableOf(project, type)?.compare !== undefined;
  const culprits =
    faulty.length === parts.length ? faulty : parts.length <= MOST_MIXED_PARTS ? faulty.filter(isOrdered) : [];
  return sortedBy(culprits, ({ type }) => project.checker.typeToString(type))[0];
}
