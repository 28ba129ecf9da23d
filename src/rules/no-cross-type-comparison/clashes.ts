import type ts from "typescript";
import { isInvalidDateText } from "../../libraries/conversions.js";
import { conversionOf } from "../../model/coercion/conversions.js";
import { isNumeric, isText, primitiveKindOf, type PrimitiveKind } from "../../model/coercion/primitive-kinds.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { valueTypeOf } from "../../model/values/value-types.js";
import { sortedBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { isObjectPart } from "../../utils/type-parts.js";
import { areUnrelatedClasses, convertAlike, haveRivalBrands } from "./look-alikes.js";
import { areUnrelated } from "./unrelated-types.js";

const MOST_PARTS = 32;
const MOST_KINDS = 3;

/**
 * - `never`: the answer does not depend on the values.
 * - `coerces`: it does, but by way of a conversion that misleads.
 * - `numericText`: a string is read as a number, which code often relies on.
 * - `lookAlike`: the two types mean different things, and only their contents are alike.
 */
export type Clash = "never" | "throws" | "coerces" | "numericText" | "lookAlike";

export interface Mismatch {
  readonly clash: Clash;
  readonly left: ts.Type;
  readonly right: ts.Type;
}

/** The kinds that an operator sets against each other and cannot compare. */
export function mismatchOf(
  project: Project,
  operator: string,
  leftParts: readonly ts.Type[],
  rightParts: readonly ts.Type[],
): Mismatch | undefined {
  const { checker } = project;
  const isRelational = /^[<>]/.test(operator);
  const judge = isRelational ? orderingClash : operator.length === 2 ? looseClash : strictClash;
  const clashOf = (a: ts.Type, b: ts.Type): Clash | undefined =>
    haveRivalBrands(checker, a, b) ? "lookAlike" : (judge(project, a, b) ?? judge(project, b, a));
  // `===` is right as soon as one pair of members can match, and most tests end here.
  const canMatch = (a: ts.Type): boolean =>
    rightParts.includes(a) || rightParts.slice(0, MOST_PARTS).some((b) => !clashOf(a, b));
  if (judge === strictClash && leftParts.slice(0, MOST_PARTS).some(canMatch)) return undefined;
  const [lefts, rights] = [widened(checker, leftParts), widened(checker, rightParts)];
  const [firstLeft, firstRight] = [lefts[0], rights[0]];
  if (!firstLeft || !firstRight) return undefined;

  // Where both sides have the same union, as in a generic sort, the values are mostly of one kind at a time.
  const strays = [
    ...lefts.filter((a) => rights.every((b) => clashOf(a, b))).map((a) => ({ left: a, right: firstRight })),
    ...rights.filter((b) => lefts.every((a) => clashOf(a, b))).map((b) => ({ left: firstLeft, right: b })),
  ].map((pair): Mismatch => ({ ...pair, clash: clashOf(pair.left, pair.right)! }));
  const isTotal = strays.length === lefts.length + rights.length;
  // A wide union, or one with a list in it, is mostly narrower in truth than its declaration.
  const isLoose = (parts: ts.Type[]): boolean =>
    new Set(parts.map((part) => primitiveKindOf(part) ?? part)).size > MOST_KINDS ||
    parts.some((part) => checker.isArrayType(part));
  if (!isTotal && [lefts, rights].some(isLoose)) return undefined;
  const telling = isTotal ? strays : strays.filter((stray) => !sortsOutUnion(project, operator, stray));
  return telling.find(({ clash }) => clash !== "numericText") ?? telling[0];
}

/** Whether a member of a union is meant to fail the comparison, which the other members can pass. */
function sortsOutUnion(project: Project, operator: string, { clash, left, right }: Mismatch): boolean {
  if (clash !== "never") return clash === "lookAlike";
  const meetsNumber = isNumeric(left) || isNumeric(right);
  // A word among numbers, as in `number | "auto"`, fails every ordering.
  if (/^[<>]/.test(operator)) return meetsNumber && (left.isStringLiteral() || right.isStringLiteral());
  // But `==` on a date and a number is there to convert, as `<` does.
  return !(operator.length === 2 && meetsNumber && [left, right].some((part) => isInstant(project, part)));
}

/** Sorted, because the order of a union's members depends on what the checker saw first. */
function widened(checker: ts.TypeChecker, parts: readonly ts.Type[]): ts.Type[] {
  if (parts.length === 1) return [...parts];
  const bases = new Set(parts.map((part) => (part.isStringLiteral() ? part : checker.getBaseTypeOfLiteralType(part))));
  const members = [...bases].map((base) => (base.isUnion() ? (base.types[0] ?? base) : base));
  return members.length > MOST_PARTS ? [] : sortedBy(members, (part) => checker.typeToString(part));
}

function orderingClash(project: Project, a: ts.Type, b: ts.Type): Clash | undefined {
  if (convertAlike(project, a, b)) return "lookAlike";
  if (!isNumeric(a) && conversionOf(project, a) !== "number") return undefined;
  if (isText(b)) {
    if (isInstant(project, a)) return "never";
    return !b.isStringLiteral() ? "numericText" : isNumericText(b.value) ? undefined : "never";
  }
  if (project.checker.isArrayType(b)) return "coerces";
  // Firestore's `Timestamp` orders by a text of its own, which is on another scale than any number.
  return libraryMatchOf(project, b) && conversionOf(project, b) === "sortable-text" ? "coerces" : undefined;
}

/** A date is set against text such as "2021-01-01", which is no number. */
function isInstant(project: Project, type: ts.Type): boolean {
  return libraryMatchOf(project, type)?.entry.instant === true;
}

function looseClash(project: Project, a: ts.Type, b: ts.Type): Clash | undefined {
  const [first, second] = [primitiveKindOf(a), primitiveKindOf(b)];
  if (!first && !second) return strictClash(project, a, b);
  // `date == "Invalid Date"` turns the date into the very text that it is held against.
  if (!second || (b.isStringLiteral() && isInvalidDateText(b.value))) return undefined;
  if (!first) return isObjectPart(a) ? looseObjectClash(project, a, second) : undefined;
  if (first !== "string" || second === "string") return undefined;
  if (a.isStringLiteral() && !isNumericText(a.value)) return "never";
  // `"" == 0` and `"0" == false` are true, and `"true" == true` is false.
  return second === "boolean" || (a.isStringLiteral() && a.value === "") ? "coerces" : "numericText";
}

function looseObjectClash(project: Project, type: ts.Type, other: PrimitiveKind): Clash | undefined {
  const match = libraryMatchOf(project, type);
  if (match?.entry.looseEquality === "throws") return "throws";
  // `==` turns a `Date` into text, although `<` turns it into a number.
  if (match?.symbol === "Date" || (isInstant(project, type) && other !== "number")) return "never";
  if (project.checker.isArrayType(type)) return other === "string" ? undefined : "coerces";
  const conversion = conversionOf(project, type);
  return conversion === "constant" || conversion === "function" ? "never" : undefined;
}

function strictClash(project: Project, a: ts.Type, b: ts.Type): Clash | undefined {
  const [first, second] = [primitiveKindOf(a), primitiveKindOf(b)];
  if (!second) return !first && a !== b && areUnrelatedClasses(project, a, b) ? "never" : undefined;
  if (first) return first === second ? undefined : "never";
  return second !== "boolean" && (valueTypeOf(project, a) || (!b.isLiteral() && areUnrelated(project, a, b)))
    ? "never"
    : undefined;
}

function isNumericText(text: string): boolean {
  return !Number.isNaN(Number(text));
}
