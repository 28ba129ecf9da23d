import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { spellMember } from "../../analysis/classes/members.js";
import { hidesNull } from "../../analysis/compiler-checks.js";
import { holdsDate } from "../../conventions/value-names.js";
import { sortedBy } from "../../utils/lists.js";
import { cachedFact } from "../../utils/project.js";
import { findAll, nameText } from "../../utils/syntax.js";
import { isNullishType, isObjectPart, partsOf } from "../../utils/type-parts.js";
import { readOuter } from "../interpreter/compilers.js";
import { force, type Primitive } from "../runtime/values.js";
import { COST, isAbsence, type Address, type Option } from "./address.js";
import { ANYTHING } from "./anything.js";
import { absencesAt, isRecursive, literalOf } from "./domains.js";
import { guessedFor, UNRESOLVED } from "./guesses.js";
import { objectsOf } from "./object-domains.js";
import { bigints, constant, distinct, numbers, strings, symbols } from "./primitives.js";

const { TypeFlags } = ts;
const MOST_LITERALS = 8;
const MOST_OBJECT_TYPES = 6;

/** The small values of a type. */
export function optionsOfType(type: ts.Type, address: Address): readonly Option[] {
  const options = optionsOfMembers(type, address);
  const { brand } = membersOf(address.sandbox.project, type);
  return brand === undefined ? options : options.filter(isNotEmptyText).map((option) => asserted(option, brand));
}

/** A primitive needs an assertion to pass for a branded one. */
function asserted(option: Option, brand: string): Option {
  const { make } = option;
  if (typeof make === "function" || isAbsence(option)) return option;
  return {
    ...option,
    make: { ...make, print: (style) => `${make.print(style)} as ${style === "code" ? "never" : brand}` },
  };
}

function isNotEmptyText({ id }: Option): boolean {
  return id !== '""';
}

function optionsOfMembers(type: ts.Type, address: Address): readonly Option[] {
  const { project, learned } = address.sandbox;
  // A list that starts as `[]` and is filled out of the checker's sight.
  if (!address.parent && !address.isContext && type.flags & TypeFlags.Never) return guessedFor(type, address);
  // The keys of a type parameter could be numbers or symbols too, and hardly ever are.
  if (isKeyOfTypeParameter(type)) return strings(address).filter(isNotEmptyText);
  const { literals, absences, kinds, enumMembers } = membersOf(project, type);
  if (kinds.some((kind) => tsutils.isTypeFlagSet(kind, TypeFlags.Unknown)) && learned.comparesAnything)
    return ANYTHING(address);

  const shape = address.sandbox.shapeOf(address);
  const [onlyKind] = kinds;
  const mayBeAbsent = absences.length > 0 || shape.isTestedForAbsence;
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
    named.map((value, index) => {
      const option = constant(value, index < 4 || shape.constants.includes(value) ? COST.first : COST.rare);
      const member = enumMembers.get(value);
      return member ? { ...option, make: { value, print: () => member } } : option;
    }),
  ];
  // Without `strictNullChecks` no type shows that it can be absent, but a test for it does.
  const absent = hidesNull(project) ? absencesAt(address) : absences.map((value) => constant(value));
  // Every value of a recursive type ends somewhere, so there an absence is beyond doubt.
  const groups = isRecursive(type, address)
    ? [absent.map((option) => ({ ...option, doubt: undefined })), ...present]
    : [...present, absent];
  const options = groups.flatMap(([first, ...others]) => (first ? [{ ...first, cost: COST.first }, ...others] : []));
  return distinct(mixesText ? [...options, constant("0", COST.rare)] : options);
}

function isKeyOfTypeParameter(type: ts.Type): boolean {
  const declared = type.isTypeParameter() ? type.getSymbol()?.declarations?.[0] : undefined;
  const bound = declared && ts.isTypeParameterDeclaration(declared) ? declared.constraint : undefined;
  const isKeyOf = type.isIndexType() || (bound !== undefined && ts.isTypeOperatorNode(bound));
  return (
    isKeyOf && tsutils.unionConstituents(type.getConstraint() ?? type).some(({ flags }) => flags & TypeFlags.ESSymbol)
  );
}

interface Members {
  readonly literals: readonly Primitive[];
  readonly absences: readonly Primitive[];
  /** The members that stand for many values, primitives first and recursive ones last. */
  readonly kinds: readonly ts.Type[];
  /** For the literals that are members of an enum: `Suit.Hearts`. */
  readonly enumMembers: ReadonlyMap<Primitive, string>;
  /** The name of a branded primitive. A brand stands for a check, and hardly any lets an empty text pass. */
  readonly brand: string | undefined;
}

/** Sorted, because the order of a union's members depends on what the checker saw first. */
const membersOf = cachedFact(({ checker }, type: ts.Type): Members => {
  const parts = partsOf(checker, type).map(withoutBrand);
  const branded = partsOf(checker, type).find((part) => withoutBrand(part) !== part);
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
    enumMembers: new Map(parts.flatMap((part) => enumMemberOf(part) ?? [])),
    brand: branded && checker.typeToString(branded),
  };
});

function enumMemberOf(type: ts.Type): [[Primitive, string]] | undefined {
  const declaration = type.flags & ts.TypeFlags.EnumLiteral ? type.symbol?.valueDeclaration : undefined;
  // The type of an enum with one member is that of the member.
  const member = declaration && ts.isEnumDeclaration(declaration) ? declaration.members[0] : declaration;
  if (!member || !ts.isEnumMember(member)) return undefined;
  return [[literalOf(type), member.parent.name.text + spellMember(nameText(member.name))]];
}

/** By the names in its fields' types, which spares resolving them. */
function refersTo(type: ts.Type, targets: readonly ts.Type[]): boolean {
  const names = targets.flatMap((each) => (each.aliasSymbol ?? each.getSymbol())?.name ?? []);
  const declarations = isObjectPart(type) ? (type.getSymbol()?.declarations ?? []) : [];
  const fields = declarations.flatMap((each) =>
    ts.isInterfaceDeclaration(each) || ts.isTypeLiteralNode(each) ? [...each.members] : [],
  );
  const isTarget = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && names.includes(node.text) && ts.isTypeReferenceNode(node.parent);
  return fields.some((field) => ts.isPropertySignature(field) && findAll(field, isTarget).length > 0);
}

function withoutBrand(type: ts.Type): ts.Type {
  const primitive = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;
  return tsutils.intersectionConstituents(type).find((part) => tsutils.isTypeFlagSet(part, primitive)) ?? type;
}

function optionsOfKind(type: ts.Type, address: Address): readonly Option[] {
  const is = (flags: ts.TypeFlags): boolean => tsutils.isTypeFlagSet(type, flags);
  if (is(TypeFlags.NumberLike)) return numbers(address);
  if (tsutils.isTemplateLiteralType(type)) return ["1", "2", "10"].map((filler) => constant(type.texts.join(filler)));
  // A date that is declared as text, and not as optional, is never empty.
  if (is(TypeFlags.StringLike))
    return holdsDate(address.declaredName) ? strings(address).filter(isNotEmptyText) : strings(address);
  if (is(TypeFlags.BigIntLike)) return bigints(address);
  if (tsutils.isUniqueESSymbolType(type)) return [uniqueSymbol(type.symbol)];
  if (is(TypeFlags.ESSymbol)) return symbols();
  if (is(TypeFlags.Never)) return [];
  if (tsutils.isIntrinsicErrorType(type)) return UNRESOLVED(address);
  return (isObjectPart(type) && objectsOf(type, address)) || guessedFor(type, address);
}

function uniqueSymbol(symbol: ts.Symbol): Option {
  const { name, valueDeclaration } = symbol;
  const make = (): { value: Primitive; print: () => string } => ({
    value: (valueDeclaration && force(readOuter(symbol, valueDeclaration))) as Primitive,
    print: () => name,
  });
  return { id: name, cost: 0, make };
}
