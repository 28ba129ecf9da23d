import * as tsutils from "ts-api-utils";
import ts from "typescript";
import type { Member } from "../../analysis/classes/members.js";
import { constructionsOf } from "../../model/instances/constructions.js";
import { isConstructible, ownerOfConstructorThis } from "../../analysis/classes/owners.js";
import { writesOfMember } from "../../analysis/mentions.js";
import { declarationOf } from "../../analysis/variables.js";
import { doubtAboutFieldName, namesKey, namesNaturalKey } from "../../conventions/field-names.js";
import type { Fields, Omission } from "../../laws/completeness.js";
import { valueTypeOf } from "../../model/values/value-types.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import { findAll, hasModifier, isInJavaScript } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";

const MOST_FIELDS_OF_SMALL_RECORD = 4;

interface Field {
  readonly name: string;
  /** JavaScript can give an object fields that its type does not show. */
  readonly symbol: ts.Symbol | undefined;
  readonly type: ts.Type;
}

/** The fields that an equality should have compared, the certain ones first. One that compares only keys omits nothing. */
export function omissionsAmong(project: Project, { type, compared, leftOut }: Fields): Omission[] {
  const { checker } = project;
  if (compared.length > 0 && compared.every(namesKey)) return [];
  const fieldOf = (name: string): Field => {
    const symbol = type.getProperties().find((each) => each.name === name);
    return { name, symbol, type: symbol ? checker.getTypeOfSymbol(symbol).getNonNullableType() : checker.getAnyType() };
  };
  const comparedFields = compared.map(fieldOf);
  const omissions = leftOut.map((name) => ({
    name,
    doubt:
      doubtAboutFieldName(name) ??
      doubtAboutUndeclared(type, fieldOf(name)) ??
      doubtAboutField(project, fieldOf(name), comparedFields),
  }));
  const certain = omissions.filter(({ doubt }) => !doubt);
  const doubt = doubtAboutKey(
    project,
    type,
    comparedFields,
    certain.map(({ name }) => fieldOf(name)),
  );
  return [...certain.map(({ name }) => ({ name, doubt })), ...omissions.filter((each) => each.doubt)];
}

/** Whether a field holds a value that its object is given when it is made. */
export function isOwnData(project: Project, { name, nameNode }: Member): boolean {
  const { checker } = project;
  const [symbol] = ts.isParameter(nameNode.parent)
    ? checker.getSymbolsOfParameterPropertyDeclaration(nameNode.parent, name)
    : [checker.getSymbolAtLocation(nameNode)];
  const field = { name, symbol, type: checker.getTypeAtLocation(nameNode).getNonNullableType() };
  return (
    symbol !== undefined && !doubtAboutFieldName(name) && !isLink(project, field) && isGivenFromTheStart(project, field)
  );
}

/** A forgotten field is one among several that are compared. A key is short, and mostly text. */
function doubtAboutKey(
  project: Project,
  type: ts.Type,
  compared: readonly Field[],
  leftOut: readonly Field[],
): Doubt | undefined {
  const [only, ...others] = compared.filter(({ name }) => !namesKey(name));
  const isText = only !== undefined && tsutils.isTypeFlagSet(only.type, ts.TypeFlags.String);
  // Of two texts, such as a street and a city, neither is the key, unless it is called so.
  const isOneOfTwo = isText && !namesNaturalKey(only.name) && leftOut.every((each) => each.type === only.type);
  const mayBeKey =
    only &&
    others.length === 0 &&
    (namesNaturalKey(only.name) ?? ((isText && !isOneOfTwo) || isEnumeration(project, type)));
  return mayBeKey || leftOut.length > compared.length ? { unless: "what it compares identifies the value" } : undefined;
}

/** Its only instances are several constants of the class itself. */
function isEnumeration(project: Project, { symbol }: ts.Type): boolean {
  const owner = symbol?.valueDeclaration;
  const constructions = owner && isConstructible(owner) ? constructionsOf(project, owner) : [];
  const isConstant = ({ parent }: ts.Node): boolean => ts.isPropertyDeclaration(parent) && parent.parent === owner;
  return constructions.length > 1 && constructions.every(isConstant);
}

/** In TypeScript, a field that the type does not show is put there behind its back. */
function doubtAboutUndeclared({ symbol: type }: ts.Type, { name, symbol }: Field): Doubt | undefined {
  const isHidden = !symbol && type?.valueDeclaration !== undefined && !isInJavaScript(type.valueDeclaration);
  return isHidden ? { unless: `\`${excerpt(name)}\` is an extra that is no part of the value` } : undefined;
}

function doubtAboutField(project: Project, field: Field, compared: readonly Field[]): Doubt | undefined {
  const name = `\`${excerpt(field.name)}\``;
  const declaration = field.symbol?.valueDeclaration;
  if (declaration && isAmbient(declaration)) return { unless: `${name} follows from the other fields` };
  if (isLink(project, field) && !compared.some((each) => isLink(project, each)))
    return { unless: `${name} only refers to the value's surroundings` };
  if (changesAlone(project, field, compared))
    return { unless: `${name} is the changing state of one and the same thing` };
  const isParameter = declaration !== undefined && ts.isParameter(declaration);
  const isLike = (other: Field): boolean =>
    other.type === field.type || (isParameter && isLink(project, field) && isLink(project, other));
  const hasLike = !tsutils.isIntrinsicAnyType(field.type) && compared.some(isLike);
  return hasLike || (!mayBeAbsent(project, field) && isGivenFromTheStart(project, field))
    ? undefined
    : { unless: `${name} is an extra that is no part of the value` };
}

/** JavaScript's types say so of every field that is assigned on some paths only. */
function mayBeAbsent({ checker }: Project, { symbol }: Field): boolean {
  const isDeclared = symbol?.valueDeclaration !== undefined && !isInJavaScript(symbol.valueDeclaration);
  return (
    isDeclared && tsutils.unionConstituents(checker.getTypeOfSymbol(symbol)).some(tsutils.isIntrinsicUndefinedType)
  );
}

/** It holds a function, or an object that is no list, no small record of primitives, and not compared by value. */
function isLink(project: Project, { type }: Field): boolean {
  const { checker } = project;
  const isSmallRecord = (part: ts.Type): boolean => {
    const members = part.isClass() ? [] : part.getProperties();
    const holdsObject = (member: ts.Symbol): boolean =>
      declaredPartsOf(checker, checker.getTypeOfSymbol(member)).some(isObjectPart);
    return members.length > 0 && members.length <= MOST_FIELDS_OF_SMALL_RECORD && !members.some(holdsObject);
  };
  const isData = (part: ts.Type): boolean =>
    !isObjectPart(part) ||
    checker.isArrayLikeType(part) ||
    valueTypeOf(project, part) !== undefined ||
    isSmallRecord(part);
  return !declaredPartsOf(checker, type).every(isData);
}

/** The field can change in an object's life, while those that are compared stay. */
function changesAlone(project: Project, field: Field, compared: readonly Field[]): boolean {
  const isReadonly = ({ symbol }: Field): boolean =>
    symbol?.valueDeclaration !== undefined && hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Readonly);
  const isAssigned = ({ symbol }: Field): boolean =>
    symbol?.valueDeclaration !== undefined &&
    writesOfMember(project, symbol.valueDeclaration).nodes.some((each) => !ownerOfConstructorThis(each));
  if (isReadonly(field) || compared.length === 0) return false;
  return compared.every(isReadonly) || (isAssigned(field) && !compared.some(isAssigned));
}

/** A constructor takes it, or its type requires it and offers no first value. */
function isGivenFromTheStart(project: Project, { symbol }: Field): boolean {
  const declaration = symbol?.valueDeclaration;
  if (!declaration || ts.isParameter(declaration) || ts.isObjectLiteralElementLike(declaration)) return true;
  if (ts.isPropertySignature(declaration)) return !declaration.questionToken;
  const isArgument = (node: ts.Node): boolean => {
    const variable = ts.isIdentifier(node) ? declarationOf(node) : undefined;
    return variable !== undefined && ts.findAncestor(variable, ts.isFunctionLike) !== undefined;
  };
  const initialisations = writesOfMember(project, declaration).nodes.filter((each) => ownerOfConstructorThis(each));
  if (initialisations.length > 0) return initialisations.some(({ parent }) => findAll(parent, isArgument).length > 0);
  return ts.isPropertyDeclaration(declaration) && !declaration.initializer && !declaration.questionToken;
}
