import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { sortedBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { valueTypeOf } from "../values/value-types.js";
import { conversionOf } from "./conversions.js";

const { TypeFlags } = ts;
const MOST_PARTS = 32;
const MOST_KINDS = 3;

export type PrimitiveKind = "number" | "string" | "boolean";

/** The kind of a type that is no union, if it is a primitive. A brand does not change it. */
export function primitiveKindOf(type: ts.Type): PrimitiveKind | undefined {
  const has = (flags: ts.TypeFlags): boolean =>
    tsutils.intersectionConstituents(type).some((member) => tsutils.isTypeFlagSet(member, flags));
  if (has(TypeFlags.NumberLike | TypeFlags.BigIntLike)) return "number";
  if (has(TypeFlags.StringLike)) return "string";
  return has(TypeFlags.BooleanLike) ? "boolean" : undefined;
}

/** How many kinds a type mixes. Everything that has no primitive kind counts as one more. */
export function countPrimitiveKinds(checker: ts.TypeChecker, type: ts.Type): number {
  return new Set(declaredPartsOf(checker, type).map(primitiveKindOf)).size;
}

/**
 * `never`: the answer does not depend on the values. `coerces`: it does, but by way of a conversion that misleads.
 * `numeric-text`: a string is read as a number, which code often relies on.
 */
export type Clash = "never" | "throws" | "coerces" | "numeric-text";

export interface Mismatch {
  readonly clash: Clash;
  readonly left: ts.Type;
  readonly right: ts.Type;
}

/** The kinds that an operator sets against each other and cannot compare. */
export function mismatchOf(project: Project, operator: string, left: ts.Type, right: ts.Type): Mismatch | undefined {
  const { checker } = project;
  const isRelational = /^[<>]/.test(operator);
  const judge = isRelational ? orderingClash : operator.length === 2 ? looseClash : strictClash;
  const clashOf = (a: ts.Type, b: ts.Type): Clash | undefined => judge(project, a, b) ?? judge(project, b, a);
  const [lefts, rights] = [left, right].map((type) => sortedPartsOf(checker, type)) as [ts.Type[], ts.Type[]];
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
  // A test of equality may well be there to tell a union's members apart.
  // But `==` on a date and a number is there to convert, as `<` does.
  const convertsDate = ({ left: a, right: b }: Mismatch): boolean =>
    operator.length === 2 &&
    [a, b].some((part) => isInstant(project, part)) &&
    [a, b].some((part) => primitiveKindOf(part) === "number");
  // A word among numbers, as in `number | "auto"`, is meant to fail every ordering.
  const isMarker = ({ left: a, right: b }: Mismatch): boolean =>
    [a, b].some((part) => part.isStringLiteral()) && [a, b].some((part) => primitiveKindOf(part) === "number");
  const telling = strays.filter(
    (stray) => (isRelational && !isMarker(stray)) || isTotal || stray.clash !== "never" || convertsDate(stray),
  );
  return telling.find(({ clash }) => clash !== "numeric-text") ?? telling[0];
}

function sortedPartsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const parts = declaredPartsOf(checker, type);
  if (parts.length === 1) return parts;
  const widened = [
    ...new Set(parts.map((part) => (part.isStringLiteral() ? part : checker.getBaseTypeOfLiteralType(part)))),
  ];
  return widened.length > MOST_PARTS ? [] : sortedBy(widened, (part) => checker.typeToString(part));
}

function orderingClash(project: Project, a: ts.Type, b: ts.Type): Clash | undefined {
  const isNumeric = (type: ts.Type): boolean =>
    primitiveKindOf(type) === "number" || conversionOf(project, type) === "number";
  if (!isNumeric(a)) return undefined;
  if (primitiveKindOf(b) === "string") {
    if (isInstant(project, a)) return "never";
    return !b.isStringLiteral() ? "numeric-text" : isNumericText(b.value) ? undefined : "never";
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
  if (!second) return undefined;
  // `date == "Invalid Date"` turns the date into the very text that it is held against.
  if (b.isStringLiteral() && /^invalid date/i.test(b.value)) return undefined;
  if (!first) return isObjectPart(a) ? looseObjectClash(project, a, second) : undefined;
  if (first !== "string" || second === "string") return undefined;
  if (a.isStringLiteral() && !isNumericText(a.value)) return "never";
  // `"" == 0` and `"0" == false` are true, and `"true" == true` is false.
  return second === "boolean" || (a.isStringLiteral() && a.value === "") ? "coerces" : "numeric-text";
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
  if (!second || second === "boolean") return undefined;
  return (first ? first !== second && first !== "boolean" : valueTypeOf(project, a)) ? "never" : undefined;
}

function isNumericText(text: string): boolean {
  return !Number.isNaN(Number(text));
}
