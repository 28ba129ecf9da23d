import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { constructorBodyOf, ownerOfConstructorThis, type Owner } from "../../analysis/classes/owners.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { storesNamed } from "../../analysis/namesakes.js";
import { declarationOf, isWritten } from "../../analysis/variables.js";
import { isBookkeeping } from "../../conventions/instance-names.js";
import { CONTAINER_TYPES } from "../../libraries/built-in-members.js";
import { cached, getOrCreate } from "../../utils/caches.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  calleeName,
  findAll,
  hasModifier,
  isAccess,
  isAccessOfThis,
  isAssignment,
  isFunctionWithBody,
  isInJavaScript,
  isInside,
  isThis,
  nameText,
  unwrap,
} from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import { mainRelationOf, relationOf } from "../relations/relations.js";
import { isInternal } from "../visibility.js";
import { removes, writersOf, type Mutator, type Writer } from "./mutators.js";

export type { Mutator };

/** How code outside a class can change one of its fields. */
export interface FieldEdit {
  readonly name: ts.PropertyName;
  /** The field's type, if it can be assigned without breaking what the class maintains. */
  readonly type: ts.Type | undefined;
  /** It has no value until it is assigned, as in an entity that a library fills in. */
  readonly isRequired: boolean;
  /** The plainest functions that write it. */
  readonly writers: readonly Writer[];
  /** One that takes something out of it again. */
  readonly remover: Writer | undefined;
}

const MOST_WRITERS = 2;

interface Field {
  readonly declaration: ts.PropertyDeclaration | ts.Expression;
  readonly name: ts.PropertyName;
  readonly starts: ts.Expression[];
}

export const fieldEditsOf = cachedFact((project, owner: Owner): readonly FieldEdit[] => {
  const lineage = [owner, ...ancestorsOf(project, owner)].filter((each) => !isAmbient(each));
  const allWriters = lineage.flatMap((each) => writersOf(project, each));
  // In JavaScript a field can be absent until a method sets it.
  const late = allWriters
    .flatMap(({ writes }) => [...writes.values()].flat())
    .filter((each) => isInJavaScript(each) && isWritten(each));
  const fields = new Map<string, Field>();
  for (const { declaration, name, starts } of [
    ...lineage.flatMap(fieldsDeclaredBy),
    ...late.map((declaration) => ({ declaration, name: declaration.name, starts: [] })),
  ]) {
    getOrCreate(fields, nameText(name), () => ({ declaration, name, starts: [] })).starts.push(...starts);
  }

  return [...fields].flatMap(([key, field]): FieldEdit | [] => {
    if (isBookkeeping(key) || field.starts.some(takesArgument)) return [];
    const writers = allWriters.filter(({ writes }) => writes.has(key));
    // What a relation itself writes is a cache too.
    if (writers.some(({ node }) => relationOf(project, node))) return [];
    const isRequired = isOpen(field) && waitsForValue(project, field);
    const isAssignable =
      isRequired ||
      (writers.length === 0 &&
        isOpen(field) &&
        (hasDefault(project, owner, field) || (field.starts.every(isBlank) && !isTag(project, field))));
    const usable = writers.filter(({ isUsable }) => isUsable).sort((a, b) => weightOf(a, key) - weightOf(b, key));
    if (!isAssignable && usable.length === 0) return [];

    const isRemover = ({ writes }: Writer): boolean => writes.get(key)?.some(removes) === true;
    return {
      name: field.name,
      isRequired,
      writers: usable.filter((each, index) => index === 0 || !isRemover(each)).slice(0, MOST_WRITERS),
      remover: usable.slice(1).find(isRemover),
      // Asking for types is costly, and most fields are never read.
      get type() {
        return isAssignable ? typeOf(project, field) : undefined;
      },
    };
  });
});

/** Those that write the field themselves and take nothing out come first, and among them the short ones. */
function weightOf({ node, writes }: Writer, key: string): number {
  const own = (writes.get(key) ?? []).filter((each) => isInside(each, node));
  const rank = own.length === 0 ? 1 : own.every(removes) ? 2 : 0;
  return rank * MOST_NODES + Math.min(sizeOf(node), MOST_NODES);
}

const MOST_NODES = 1000;
const sizeOf = cached((fn: ts.Node): number => findAll(fn, ts.isIdentifier).length);

/** A guess from its use could make a field that starts as a Map into something else. */
function typeOf({ checker }: Project, { name, starts }: Field): ts.Type | undefined {
  const type = checker.getTypeAtLocation(name);
  return tsutils.isIntrinsicAnyType(type) && starts.some(ts.isNewExpression) ? undefined : type;
}

/** `@Column() active = true`, or `role: Role = Role.Guest` in a class of plain data, where no equality takes it for a tag. */
function hasDefault(project: Project, owner: Owner, { declaration, starts: [start, ...others] }: Field): boolean {
  if (!ts.isPropertyDeclaration(declaration) || !start || start !== declaration.initializer || others.length > 0)
    return false;
  if (findAll(declaration, isThis).length > 0 || isFunctionWithBody(unwrap(start))) return false;
  return (
    ts.getDecorators(declaration) !== undefined ||
    (declaration.type !== undefined && !mainRelationOf(project, owner, "equality"))
  );
}

function waitsForValue({ checker }: Project, { declaration, name, starts }: Field): boolean {
  const isBare = ts.isPropertyDeclaration(declaration) && starts.length === 0 && !declaration.questionToken;
  return isBare && !partsOf(checker, checker.getTypeAtLocation(name)).some(isNullishType);
}

function fieldsDeclaredBy(owner: Owner): Field[] {
  const members: readonly ts.ClassElement[] = ts.isClassLike(owner) ? owner.members : [];
  const declared = members
    .filter(ts.isPropertyDeclaration)
    .filter((member) => !hasModifier(member, ts.ModifierFlags.Static | ts.ModifierFlags.Abstract))
    .filter(({ name }) => !ts.isComputedPropertyName(name))
    .map((member) => ({
      declaration: member,
      name: member.name,
      starts: member.initializer ? [member.initializer] : [],
    }));
  const constructor = constructorBodyOf(owner);
  const assigned = (constructor ? findAll(constructor, isAssignment) : []).flatMap((assignment) => {
    const { left, right } = assignment;
    const isField = ts.isPropertyAccessExpression(left) && isThis(left.expression);
    return isField ? { declaration: assignment, name: left.name, starts: [right] } : [];
  });
  return [...declared, ...assigned];
}

/** A field that takes a constructor's argument is varied through that. */
function takesArgument(start: ts.Expression): boolean {
  return ts.isIdentifier(start) && ts.isParameter(declarationOf(start) ?? start);
}

/** Constructors set it to different constants and nothing else sets it, as with `this.kind = 2` in compiled code. */
function isTag(project: Project, { declaration, name, starts }: Field): boolean {
  const constantOf = (value: ts.Expression): unknown => (ts.isLiteralExpression(value) ? value.text : value.kind);
  const home = ts.findAncestor(declaration, ts.isClassLike);
  const isOfOtherClass = ({ left }: ts.BinaryExpression): boolean => {
    const other = home && isAccessOfThis(left) ? ts.findAncestor(left, ts.isClassLike) : undefined;
    return (
      other !== undefined &&
      other.getSourceFile() !== home?.getSourceFile() &&
      !ancestorsOf(project, other).includes(home as Owner)
    );
  };
  const stores = storesNamed(project, nameText(name)).filter((store) => !isOfOtherClass(store));
  const isByConstructor = ({ left }: ts.BinaryExpression): boolean =>
    isAccessOfThis(left) && ownerOfConstructorThis(left) !== undefined;
  const siblings = syntaxIndexOf(declaration.getSourceFile())
    .classes.flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .flatMap((each) => (nameText(each.name) === nameText(name) && each.initializer) || []);
  const values = [...starts, ...siblings, ...stores.map(({ right }) => right)];
  const isConstant = (value: ts.Expression): boolean => ts.isNumericLiteral(value) || tsutils.isBooleanLiteral(value);
  return (
    stores.every(isByConstructor) &&
    values.every(isConstant) &&
    (new Set(values.map(constantOf)).size > 1 || isTestedFor(name, starts[0]))
  );
}

/** `other.kind === 2`, where 2 is what the constructor stores. A test for zero asks for a state, not for a class. */
function isTestedFor(name: ts.PropertyName, start: ts.Expression | undefined): boolean {
  if (!start || !ts.isNumericLiteral(start) || start.text === "0") return false;
  const compares = (field: ts.Expression, value: ts.Expression): boolean =>
    isAccess(field) &&
    accessedName(field) === nameText(name) &&
    ts.isNumericLiteral(value) &&
    value.text === start.text;
  return syntaxIndexOf(name.getSourceFile())
    .equalityTests.map(({ left, right }) => [unwrap(left), unwrap(right)] as const)
    .some(([left, right]) => compares(left, right) || compares(right, left));
}

function isOpen({ declaration, starts }: Field): boolean {
  if (isInternal(declaration as ts.Declaration)) return false;
  if (!ts.isPropertyDeclaration(declaration)) return ts.getJSDocReadonlyTag(declaration) === undefined;
  const isFilledIn = declaration.exclamationToken !== undefined || hasModifier(declaration, ts.ModifierFlags.Ambient);
  return (isFilledIn && starts.length === 0) || !hasModifier(declaration, ts.ModifierFlags.Readonly);
}

/** A starting value that waits to be replaced, which a tag such as `"circle"` or `true` does not. */
export function isBlank(expression: ts.Expression): boolean {
  const value = unwrap(expression);
  if (ts.isPrefixUnaryExpression(value)) return ts.isNumericLiteral(value.operand);
  if (ts.isStringLiteralLike(value)) return value.text === "";
  if (ts.isArrayLiteralExpression(value)) return value.elements.length === 0;
  if (ts.isObjectLiteralExpression(value)) return value.properties.length === 0;
  if (ts.isNewExpression(value)) return !value.arguments?.length && CONTAINER_TYPES.has(calleeName(value) ?? "");
  const isNumber = ts.isNumericLiteral(value) || ts.isBigIntLiteral(value);
  return isNumber || value.kind === ts.SyntaxKind.FalseKeyword || evidentKindOf(value) === "nullish";
}
