import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { hidesNull } from "../../analysis/compiler-checks.js";
import { sortedBy } from "../../utils/lists.js";
import { cachedFact } from "../../utils/project.js";
import { isNullishType, isObjectPart, partsOf } from "../../utils/type-parts.js";
import { readOuter } from "../interpreter/outer-variables.js";
import { force, type Primitive } from "../runtime/values.js";
import { ANYTHING } from "./anything.js";
import { GUESSED, UNRESOLVED } from "./guesses.js";
import { holdsDate } from "./names.js";
import { objectsOf } from "./object-domains.js";
import { bigints, constant, distinct, numbers, strings, symbols } from "./primitives.js";
import { COST, type Domain, type Option, type Address } from "./address.js";

const { TypeFlags } = ts;
const MOST_LITERALS = 8;
const MOST_OBJECT_TYPES = 6;

/** The small values of a type. */
export function domainOf(type: ts.Type): Domain {
  return (address) => optionsOf(type, address);
}

/** The same for something that may be left out. */
export function optionalDomainOf(type: ts.Type, startsAbsent: boolean = false): Domain {
  return (address) => {
    const [plainest, ...others] = optionsOf(type, address).filter(({ id }) => id !== "undefined");
    const present = plainest ? [{ ...plainest, cost: COST.first }, ...others] : [];
    const { isTestedForAbsence } = address.sandbox.shapeOf(address);
    // Without `strictNullChecks`, code that never tests an optional field knows that it is there.
    if (!startsAbsent && hidesNull(address.sandbox.project) && !isTestedForAbsence) return present;
    return startsAbsent || isRecursive(type, address)
      ? [constant(undefined), ...present]
      : [...present, constant(undefined)];
  };
}

function isRecursive(type: ts.Type, address: Address): boolean {
  return address.nesting > 3 || tsutils.unionConstituents(type).some((part) => address.isInside(part));
}

function optionsOf(type: ts.Type, address: Address): readonly Option[] {
  const options = optionsOfMembers(type, address);
  return membersOf(address.sandbox.project, type).isBranded ? options.filter(isNotEmptyText) : options;
}

function isNotEmptyText({ id }: Option): boolean {
  return id !== '""';
}

function optionsOfMembers(type: ts.Type, address: Address): readonly Option[] {
  const { project, learned } = address.sandbox;
  const { literals, absences, kinds } = membersOf(project, type);
  if (kinds.some((kind) => tsutils.isTypeFlagSet(kind, TypeFlags.Unknown)) && learned.comparesAnything)
    return ANYTHING(address);

  const shape = address.sandbox.shapeOf(address);
  const [onlyKind] = kinds;
  const mayBeAbsent = absences.length + shape.absences.length > 0;
  if (onlyKind && kinds.length === 1 && literals.length === 0 && !mayBeAbsent) return optionsOfKind(onlyKind, address);

  const named = literals.filter((each, index) => index < MOST_LITERALS || shape.constants.includes(each));
  // `==` takes "0" for 0, as it does "".
  const mixesText =
    learned.comparesAnything &&
    [TypeFlags.String, TypeFlags.Number].every((flag) => kinds.some(({ flags }) => flags & flag));
  // Generic arithmetic takes numbers or bigints, but one list does not mix them.
  const isUniform =
    address.isUniform ||
    (!learned.comparesAnything && kinds.every(({ flags }) => flags & (TypeFlags.Number | TypeFlags.BigInt)));
  const present = [
    ...(isUniform ? kinds.slice(0, 1) : kinds).map((kind) => optionsOfKind(kind, address)),
    named.map((value, index) => constant(value, index < 4 || shape.constants.includes(value) ? COST.first : COST.rare)),
  ];
  // Without `strictNullChecks` no type shows that it can be absent, but a test for it does.
  const absent = (hidesNull(project) ? shape.absences : absences).map((value) => constant(value));
  const groups = isRecursive(type, address) ? [absent, ...present] : [...present, absent];
  const options = groups.flatMap(([first, ...others]) => (first ? [{ ...first, cost: COST.first }, ...others] : []));
  return distinct(mixesText ? [...options, constant("0", COST.rare)] : options);
}

interface Members {
  readonly literals: readonly Primitive[];
  readonly absences: readonly Primitive[];
  /** The members that stand for many values, primitives first and recursive ones last. */
  readonly kinds: readonly ts.Type[];
  /** A brand stands for a check, and hardly any lets an empty text pass. */
  readonly isBranded: boolean;
}

/** Sorted, because the order of a union's members depends on what the checker saw first. */
const membersOf = cachedFact(({ checker }, type: ts.Type): Members => {
  const parts = partsOf(checker, type).map(withoutBrand);
  const literals = parts.flatMap((part) => literalOf(part) ?? []);
  const kinds = parts.filter((part) => !isNullishType(part) && literalOf(part) === undefined);
  const keyOf = (part: ts.Type): string =>
    `${Number(isObjectPart(part))} ${Number(refersTo(part, [type, part]))} ${checker.typeToString(part)}`;

  return {
    literals: sortedBy(literals, (literal) => `${typeof literal} ${literal}`),
    absences: [undefined, null].filter((value) =>
      parts.some((part) => isNullishType(part) && tsutils.isIntrinsicNullType(part) === (value === null)),
    ),
    kinds: sortedBy(kinds, keyOf).slice(0, MOST_OBJECT_TYPES),
    isBranded: partsOf(checker, type).some((part) => withoutBrand(part) !== part),
  };
});

/** By the text of its fields' types, which spares resolving them. */
function refersTo(type: ts.Type, targets: readonly ts.Type[]): boolean {
  const names = targets.flatMap((each) => (each.aliasSymbol ?? each.getSymbol())?.name ?? []);
  const declarations = isObjectPart(type) ? (type.getSymbol()?.declarations ?? []) : [];
  const fields = declarations.flatMap((each) =>
    ts.isInterfaceDeclaration(each) || ts.isTypeLiteralNode(each) ? [...each.members] : [],
  );
  return fields.some(
    (field) =>
      ts.isPropertySignature(field) &&
      field.type
        ?.getText()
        .replace(/"[^"]*"|'[^']*'/g, "")
        .split(/[^\w$]+/)
        .some((word) => names.includes(word)),
  );
}

function withoutBrand(type: ts.Type): ts.Type {
  const primitive = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;
  return tsutils.intersectionConstituents(type).find((part) => tsutils.isTypeFlagSet(part, primitive)) ?? type;
}

export function literalOf(type: ts.Type): string | number | bigint | boolean | undefined {
  if (tsutils.isBooleanLiteralType(type)) return tsutils.isTrueLiteralType(type);
  if (tsutils.isBigIntLiteralType(type)) return BigInt(`${type.value.negative ? "-" : ""}${type.value.base10Value}`);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}

function optionsOfKind(type: ts.Type, address: Address): readonly Option[] {
  const is = (flags: ts.TypeFlags): boolean => tsutils.isTypeFlagSet(type, flags);
  if (is(TypeFlags.NumberLike)) return numbers(address);
  if (tsutils.isTemplateLiteralType(type)) return ["1", "2", "10"].map((filler) => constant(type.texts.join(filler)));
  // A date that is declared as text, and not as optional, is never empty.
  if (is(TypeFlags.StringLike))
    return holdsDate(address.name) ? strings(address).filter(isNotEmptyText) : strings(address);
  if (is(TypeFlags.BigIntLike)) return bigints(address);
  if (tsutils.isUniqueESSymbolType(type)) return [uniqueSymbol(type.symbol)];
  if (is(TypeFlags.ESSymbol)) return symbols();
  if (is(TypeFlags.Never)) return [];
  if (tsutils.isIntrinsicErrorType(type)) return UNRESOLVED(address);
  return (isObjectPart(type) && objectsOf(type, address)) || GUESSED(address);
}

function uniqueSymbol(symbol: ts.Symbol): Option {
  const { name, valueDeclaration } = symbol;
  const make = (): { value: Primitive; print: () => string } => ({
    value: (valueDeclaration && force(readOuter(symbol, valueDeclaration))) as Primitive,
    print: () => name,
  });
  return { id: name, cost: 0, make };
}
