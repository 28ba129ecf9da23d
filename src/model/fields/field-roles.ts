import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { wordsOf } from "../../utils/text.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { baseOf } from "../../analysis/classes/hierarchy.js";
import { instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { valueTypeOf } from "../values/value-types.js";

const NATURAL_KEY = /^(code|sku|isbn|slug|email|url|uri|path|handle|serial|hash|digest|ref|number|name)$/;
const INCIDENTAL =
  /^(label|title|caption|description|comment|note|notes|message|hint|doc|display|meta|metadata|source|raw|original|loc|location|line|column|pos|position|range|span|index|created|updated|modified|timestamp|at|cache|cached|hash|version|revision|generation|dirty|debug|only|frozen|initialized|disposed|parent|owner|context|logger|options|config|count|size|length|id|uuid)$/;
const MOST_LEFT_OUT = 2;

/** The name under which an object holds its own identifier, as opposed to another's `parentId`. */
export function isOwnId(name: string): boolean {
  return /^[_#]?(id|uid|uuid|guid|pk)$/.test(name);
}

export function isOwnKey(name: string): boolean {
  return isOwnId(name) || /^[_#]?key$/.test(name);
}

/** An equality by an identifier or by natural keys alone leaves the other fields out on purpose. */
export function isByKey(compared: readonly string[]): boolean {
  const nouns = compared.map((name) => wordsOf(name).at(-1) ?? "");
  return nouns.some(isOwnKey) || nouns.every((noun) => NATURAL_KEY.test(noun));
}

/** Words for people, bookkeeping and links to the surroundings are no part of a value. */
export function isIncidental(name: string): boolean {
  return wordsOf(name).some((word) => INCIDENTAL.test(word));
}

function fieldTypeOf({ checker }: Project, type: ts.Type | undefined, name: string): ts.Type | undefined {
  const field = type?.getProperties().find((each) => each.name === name);
  return field && checker.getTypeOfSymbol(field).getNonNullableType();
}

/** The fields that an equality leaves out although it compares most of the data, and some of the same type. */
export function leftOutBesideItsLike(
  project: Project,
  type: ts.Type,
  compared: readonly string[],
  leftOut: readonly string[],
): string[] {
  const data = leftOut.filter((name) => !isIncidental(name) && !followsFrom(name, compared));
  if (isSearchNode(compared, data)) return [];
  if (data.length === 0 || data.length > Math.min(MOST_LEFT_OUT, compared.length) || isByKey(compared)) return [];
  const comparedTypes = new Set(compared.flatMap((name) => fieldTypeOf(project, type, name) ?? []));
  return data.filter((name) => {
    const fieldType = fieldTypeOf(project, type, name);
    if (!fieldType || !comparedTypes.has(fieldType)) return false;
    return !(fieldType.flags & ts.TypeFlags.Any) || compared.some((other) => areKindredNames(name, other));
  });
}

/** A path finder knows a node by its position, and keeps beside that what it costs to get there. */
function isSearchNode(compared: readonly string[], leftOut: readonly string[]): boolean {
  const isCost = (name: string): boolean =>
    /^(g|cost|score|dist|distance|heuristic|steps)$/.test(wordsOf(name).at(-1) ?? "");
  return compared.every((name) => /^([xyz]|row|col)$/.test(name)) && leftOut.some(isCost);
}

/** Any two of each three give the third: the sides of a box, the axes of a hexagon, a place in a text. */
const DEPENDENT = [
  "left right width",
  "x right width",
  "top bottom height",
  "y bottom height",
  "q r s",
  "line column offset",
];

function followsFrom(name: string, compared: readonly string[]): boolean {
  const determines = (fields: string[]): boolean =>
    fields.includes(name) && fields.every((each) => each === name || compared.includes(each));
  return DEPENDENT.some((fields) => determines(fields.split(" ")));
}

const KINDRED = [
  /^[a-z]\d?$/,
  /^(top|right|bottom|left)$/,
  /^(width|height|depth)$/,
  /^(red|green|blue|alpha)$/,
  /^(year|month|day|hour|minute|second)s?$/,
  /^(major|minor|patch)$/,
];

/** Without types, only their names show that two fields are alike: `x` and `z`, `minWidth` and `maxWidth`. */
function areKindredNames(first: string, second: string): boolean {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  return a.some((word) => b.includes(word)) || KINDRED.some((kind) => kind.test(a.join("")) && kind.test(b.join("")));
}

/** A quick test for a subclass that has fields of its own. */
export function mayAddState(owner: Owner): boolean {
  const isState = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) || ts.isConstructorDeclaration(member);
  return ts.isClassLike(owner) && owner.heritageClauses !== undefined && owner.members.some(isState);
}

/** The data that a subclass adds to a base which compares all of its own. */
export function addedState(
  project: Project,
  subclass: Owner,
  compared: readonly string[],
  leftOut: readonly string[],
): string[] {
  const base = baseOf(project, subclass);
  const data = leftOut.filter((name) => !isIncidental(name));
  if (!base || isByKey(compared) || data.some((name) => fieldTypeOf(project, instanceTypeOf(project, base), name)))
    return [];
  return data.filter((name) => {
    const type = fieldTypeOf(project, instanceTypeOf(project, subclass), name);
    return type && (!declaredPartsOf(project.checker, type).some(isObjectPart) || valueTypeOf(project, type));
  });
}
