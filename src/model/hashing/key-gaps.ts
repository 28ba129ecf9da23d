import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { sortedBy } from "../../utils/lists.js";
import { moduleNameOf, packageOf } from "../../utils/packages.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { nameText } from "../../utils/syntax.js";
import { isTestCode } from "../../conventions/test-code.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";
import { descendantsOf, memberOf } from "../../analysis/classes/members.js";
import { declaredNameOf, isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { memberRelationsOf, type Relation } from "../relations/relations.js";
import { hasValueEquality } from "../values/value-equality.js";
import { comparableOf, valueTypeOf } from "../values/value-types.js";
import { hashesContent } from "./hash-protocol.js";
import type { KeyLibrary, KeyUse } from "./key-uses.js";
import { hasOpaqueBase } from "./opaque-bases.js";

/** The members that each library looks for. */
export const PROTOCOLS: Record<KeyLibrary, { readonly equality: string; readonly hash: string }> = {
  immutable: { equality: "equals", hash: "hashCode" },
  effect: { equality: "[Equal.symbol]", hash: "[Hash.symbol]" },
};

export interface KeyGap {
  readonly typeName: string;
  /** `both` is for a type whose equality the library does not know by that name. */
  readonly lacks: "equality" | "hash" | "both";
}

/** What keeps a library from finding an equal key of this type. Of a union's members, the first by name is taken. */
export function findKeyGap(project: Project, { library, type }: KeyUse): KeyGap | undefined {
  const parts = declaredPartsOf(project.checker, type).filter(isObjectPart);
  const gaps = parts.flatMap((part) => {
    const lacks = lackOf(project, library, part);
    return lacks ? { lacks, typeName: comparableOf(project, part)?.name ?? "object" } : [];
  });
  return sortedBy(gaps, ({ typeName }) => typeName)[0];
}

function lackOf(project: Project, library: KeyLibrary, type: ts.Type): KeyGap["lacks"] | undefined {
  const owner = ownerOfType(type);
  // An interface shows only part of what its implementations have.
  if (!owner || packageOf(owner) === library || hasOpaqueBase(project, owner, library === "effect")) return undefined;
  if (library === "immutable" && hasPrimitiveValue(project, type)) return undefined;

  const { equality, hash } = PROTOCOLS[library];
  const has = (name: string): boolean => hasMethod(project, type, name) || isLeftToSubclasses(project, owner, name);
  const [hasEquality, hasHash] = [has(equality), has(hash)];
  if (hasEquality && hasHash) return undefined;
  if (valueTypeOf(project, type) || (library === "effect" && hasEquality && hasValueEquality(project, owner))) {
    if (hasEquality || hasHash) return hasEquality ? "hash" : "equality";
    return hasValueEquality(project, owner) ? "both" : undefined;
  }
  const relation = hasHash ? hashOf(project, owner, library) : undefined;
  return relation && hashesContent(project, owner, relation) ? "equality" : undefined;
}

/** A class that is never constructed itself has whatever its subclasses bring. */
function isLeftToSubclasses(project: Project, owner: Owner, name: string): boolean {
  if (!descendantsOf(project, owner).some((each) => memberOf(project, each, name)?.fn)) return false;
  return !sourceFilesOf(project).some(({ text }) => text.includes(`new ${declaredNameOf(owner)}(`));
}

/** The class, constructor function or literal that makes the values of a type. */
export function ownerOfType({ symbol }: ts.Type): Owner | undefined {
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  return isConstructible(declaration) || ts.isObjectLiteralExpression(declaration) ? declaration : undefined;
}

function hasMethod({ checker }: Project, type: ts.Type, name: string): boolean {
  const member = type.getProperties().find((property) => isSpelled(checker, property, name));
  if (!member) return false;
  const value = checker.getTypeOfSymbol(member).getNonNullableType();
  return tsutils.isIntrinsicAnyType(value) || value.getCallSignatures().length > 0;
}

/** Effect's symbols can be imported under any name, so the module that declares them decides. */
function isSpelled(checker: ts.TypeChecker, property: ts.Symbol, name: string): boolean {
  const key = ts.getNameOfDeclaration(property.valueDeclaration);
  if (!key || !ts.isComputedPropertyName(key)) return property.name === name;
  const declaration = symbolAt(checker, key.expression)?.valueDeclaration;
  return declaration !== undefined && `[${moduleNameOf(declaration)}.symbol]` === name;
}

/** Immutable.js calls `valueOf` first, and needs no more if that gives a primitive. */
function hasPrimitiveValue({ checker }: Project, type: ts.Type): boolean {
  const valueOf = type.getProperty("valueOf");
  const [signature] = valueOf ? checker.getTypeOfSymbol(valueOf).getCallSignatures() : [];
  return signature !== undefined && !isObjectPart(signature.getReturnType());
}

/** The hash that a library calls on an owner's instances. */
export function hashOf(project: Project, owner: Owner, library: KeyLibrary): Relation | undefined {
  return memberRelationsOf(project, owner).find(({ name }) => name === PROTOCOLS[library].hash);
}

/** Immutable.js compares plain arrays and objects by identity, so it never finds one that is written in the call. */
export function seeksPlainLiteral({ program }: Project, { library, call, node, isInsertion }: KeyUse): boolean {
  const isData = (member: ts.ObjectLiteralElementLike): boolean =>
    !ts.isSpreadAssignment(member) && !/^(equals|hashCode|valueOf)$/.test(nameText(member.name));
  const isPlain =
    ts.isArrayLiteralExpression(node) || (ts.isObjectLiteralExpression(node) && node.properties.every(isData));
  return library === "immutable" && !isInsertion && isPlain && !isTestCode(program, call);
}
