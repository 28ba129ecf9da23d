import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { referencesTo } from "../../analysis/references.js";
import { declarationOf } from "../../analysis/variables.js";
import { constructionsOf } from "../../model/instances/constructions.js";
import { descendantsOf, memberOf } from "../../analysis/classes/members.js";
import { isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { EFFECT, type HashProtocol } from "../../libraries/hash-protocols.js";
import { hashesContent } from "../../model/hashing/hashed-fields.js";
import type { KeyUse } from "../../model/hashing/key-uses.js";
import { hasOpaqueBase } from "../../model/hashing/opaque-bases.js";
import { memberRelationsOf, type Relation } from "../../model/relations/relations.js";
import { hasValueEquality } from "../../model/values/value-equality.js";
import { comparableOf, valueTypeOf } from "../../model/values/value-types.js";
import { sortedBy } from "../../utils/lists.js";
import { moduleNameOf, packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { functionOf, symbolAt } from "../../utils/symbols.js";
import { nameText, returnedExpressions, unwrap } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";

interface KeyGap {
  readonly typeName: string;
  /** `both` is for a type whose equality the library does not know by that name. */
  readonly lacks: "equality" | "hash" | "both";
}

/** What keeps a library from finding an equal key of this type. Of a union's members, the first by name is taken. */
export function findKeyGap(project: Project, { protocol, type }: KeyUse): KeyGap | undefined {
  const parts = declaredPartsOf(project.checker, type).filter(isObjectPart);
  const gaps = parts.flatMap((part) => {
    const lacks = lackOf(project, protocol, part);
    // Fields are compared in place of an equality, but an equality can still disagree with the hash of those fields.
    const matters = lacks && (protocol.fallback === "identity" || lacks === "hash");
    return matters ? { lacks, typeName: comparableOf(project, part)?.name ?? "object" } : [];
  });
  return sortedBy(gaps, ({ typeName }) => typeName)[0];
}

function lackOf(project: Project, protocol: HashProtocol, type: ts.Type): KeyGap["lacks"] | undefined {
  const owner = ownerOfType(type);
  const usesSymbols = protocol.package === EFFECT.package;
  // An interface shows only part of what its implementations have.
  if (!owner || packageOf(owner) === protocol.package || hasOpaqueBase(project, owner, usesSymbols)) return undefined;
  if (convertsToPrimitive(project, protocol, type)) return undefined;

  const has = (name: string): boolean => hasMethod(project, type, name) || isLeftToSubclasses(project, owner, name);
  const [hasEquality, hasHash] = [has(protocol.equality), has(protocol.hash)];
  if (hasEquality && hasHash) return undefined;
  if (valueTypeOf(project, type) || (usesSymbols && hasEquality && hasValueEquality(project, owner))) {
    if (hasEquality || hasHash) return hasEquality ? "hash" : "equality";
    return hasValueEquality(project, owner) ? "both" : undefined;
  }
  const relation = hasHash ? hashOf(project, owner, protocol) : undefined;
  return relation && hashesContent(project, owner, relation) ? "equality" : undefined;
}

/** A class that is never constructed itself has whatever its subclasses bring. */
function isLeftToSubclasses(project: Project, owner: Owner, name: string): boolean {
  const isBrought = descendantsOf(project, owner).some((each) => memberOf(project, each, name)?.fn);
  return isBrought && constructionsOf(project, owner).length === 0;
}

/** The class, constructor function or literal that makes the values of a type. */
export function ownerOfType({ symbol }: ts.Type): Owner | undefined {
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  return isConstructible(declaration) || ts.isObjectLiteralExpression(declaration) ? declaration : undefined;
}

function hasMethod({ checker }: Project, type: ts.Type, name: string): boolean {
  const member = type.getProperties().find((property) => isNamed(checker, property, name));
  if (!member) return false;
  const value = checker.getTypeOfSymbol(member).getNonNullableType();
  return tsutils.isIntrinsicAnyType(value) || value.getCallSignatures().length > 0;
}

/** Effect's symbols can be imported under any name, so the module that declares them decides. */
function isNamed(checker: ts.TypeChecker, property: ts.Symbol, name: string): boolean {
  const key = ts.getNameOfDeclaration(property.valueDeclaration);
  if (!key || !ts.isComputedPropertyName(key)) return property.name === name;
  const declaration = symbolAt(checker, key.expression)?.valueDeclaration;
  return declaration !== undefined && `[${moduleNameOf(declaration)}.symbol]` === name;
}

function convertsToPrimitive({ checker }: Project, { conversion }: HashProtocol, type: ts.Type): boolean {
  const method = conversion && type.getProperty(conversion);
  const [signature] = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
  return signature !== undefined && !isObjectPart(signature.getReturnType());
}

/** The hash that a library calls on an owner's instances. */
export function hashOf(project: Project, owner: Owner, protocol: HashProtocol): Relation | undefined {
  return memberRelationsOf(project, owner).find(({ name }) => name === protocol.hash);
}

/** A library that compares plain arrays and objects by identity never finds one that is made for the look-up. */
export function seeksPlainLiteral({ checker }: Project, { protocol, does, key }: KeyUse): boolean {
  if (!key || does === "inserts" || protocol.fallback !== "identity") return false;
  const isData = (member: ts.ObjectLiteralElementLike): boolean =>
    !ts.isSpreadAssignment(member) &&
    !ts.isComputedPropertyName(member.name) &&
    ![protocol.equality, protocol.hash, protocol.conversion].includes(nameText(member.name));
  const isPlain = (node: ts.Node): boolean =>
    ts.isArrayLiteralExpression(node) || (ts.isObjectLiteralExpression(node) && node.properties.every(isData));
  const values = valuesMadeFor(checker, unwrap(key));
  return values.length > 0 && values.map(unwrap).every(isPlain);
}

/** The expression itself, the value of a variable that serves nothing else, or the results of a helper. */
function valuesMadeFor(checker: ts.TypeChecker, key: ts.Expression): ts.Expression[] {
  const variable = ts.isIdentifier(key) ? declarationOf(key) : undefined;
  const isSingleUse =
    variable &&
    ts.isVariableDeclaration(variable) &&
    ts.findAncestor(variable, ts.isFunctionLike) &&
    referencesTo(checker, variable).length === 1;
  const value = unwrap((isSingleUse && variable.initializer) || key);
  const helper = ts.isCallExpression(value) ? functionOf(checker, value.expression) : undefined;
  return helper ? [...returnedExpressions(helper)] : [value];
}
