import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf, implementationOf, initializerOf } from "../../utils/symbols.js";
import { hasModifier, isFunctionWithBody, nameText } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import type { Template, Templates } from "../../libraries/value-types/entry.js";
import { memberNameOf, spellMember } from "../../analysis/classes/members.js";
import { declaresApproximation, meaningOfName, type RelationKind } from "../../conventions/relation-names.js";
import { isShortRelationName, isUsualRelationName } from "../../conventions/identity-names.js";
import { relationOf } from "../relations/relations.js";
import { isTopType } from "../relations/signatures.js";
import { meansIdentity } from "./value-equality.js";

interface Member {
  readonly symbol: ts.Symbol;
  readonly name: string;
  readonly kind: RelationKind;
  readonly isStatic: boolean;
}

/** How the members of a class or interface say to compare it, whether they are in source or in a declaration file. */
export const declaredTemplatesOf = cachedFact((project, type: ts.Type): Templates => {
  const members = [...membersOf(project, type, false), ...staticMembersOf(project, type)];
  const templateFor = (kind: RelationKind): Template | undefined => {
    const usable = members.filter((member) => member.kind === kind && comparesValues(project, type, member));
    const best = usable.find(({ name, isStatic }) => !isStatic && isUsualRelationName(name)) ?? usable[0];
    return best && templateOf(type, best);
  };
  return {
    equals: templateFor("equality"),
    compare: templateFor("comparator"),
    predicates: { lt: templateFor("lt"), lte: templateFor("lte"), gt: templateFor("gt"), gte: templateFor("gte") },
  };
});

function membersOf({ settings }: Project, type: ts.Type, isStatic: boolean): Member[] {
  return type.getProperties().flatMap((symbol) => {
    const name = memberNameOf(symbol);
    const meaning = meaningOfName(name, settings);
    const isUsable =
      meaning?.canonical && !tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Optional) && isPublic(symbol);
    return isUsable ? [{ symbol, name, kind: meaning.kind, isStatic }] : [];
  });
}

function staticMembersOf(project: Project, { symbol }: ts.Type): Member[] {
  if (!symbol || !tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Class)) return [];
  return membersOf(project, project.checker.getTypeOfSymbol(symbol), true);
}

function isPublic({ name, valueDeclaration }: ts.Symbol): boolean {
  const isHidden = valueDeclaration && hasModifier(valueDeclaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
  return !isHidden && !name.startsWith("#");
}

function comparesValues(project: Project, type: ts.Type, member: Member): boolean {
  const signatures = project.checker.getTypeOfSymbol(member.symbol).getCallSignatures();
  const body = bodyOf(project, member.symbol);
  const relation = body && relationOf(project, body);
  if (!relation) return !body && signatures.some((signature) => declaresRelation(project, type, member, signature));
  if (relation.form !== (member.isStatic ? "free" : "member")) return false;
  if (member.isStatic && !signatures.some((signature) => takesOwnType(project, type, signature))) return false;
  if (!signatures.some((signature) => returnsVerdict(project, member.kind, signature))) return false;
  return member.kind !== "equality" || !meansIdentity(project, relation);
}

function bodyOf({ checker }: Project, symbol: ts.Symbol): ts.Node | undefined {
  const declaration = implementationOf(symbol);
  if (!declaration || isFunctionWithBody(declaration)) return declaration;
  // In `{ x, equals }` the function is no member, and so no relation. Its signature decides.
  const value = ts.isShorthandPropertyAssignment(declaration) ? undefined : initializerOf(declaration);
  return value && functionOf(checker, value);
}

/** For a member without a body, the signature has to show that it takes a peer and gives a verdict. */
function declaresRelation(project: Project, type: ts.Type, member: Member, signature: ts.Signature): boolean {
  const { checker } = project;
  const arity = member.isStatic ? 2 : 1;
  const extras = signature.parameters.slice(arity);
  const isOptional = ({ valueDeclaration: each }: ts.Symbol): boolean =>
    each !== undefined && ts.isParameter(each) && checker.isOptionalParameter(each);
  if (signature.parameters.length < arity || !returnsVerdict(project, member.kind, signature)) return false;
  if (extras.some((extra) => !isOptional(extra) || declaresApproximation(extra.name))) return false;
  if (takesOwnType(project, type, signature)) return true;
  // `is(kind)` and `eq(value)` also name tests that are no equality, so only a fuller name may take anything.
  if (member.isStatic || isShortRelationName(member.name)) return false;
  const operand = signature.getTypeParameterAtPosition(0);
  const admitsOwn = (part: ts.Type): boolean => isObjectPart(part) && checker.isTypeAssignableTo(type, part);
  return isTopType(checker, operand) || declaredPartsOf(checker, operand).some(admitsOwn);
}

function takesOwnType({ checker }: Project, type: ts.Type, signature: ts.Signature): boolean {
  const own = new Set(lineageOf(checker, type).flatMap(({ symbol }) => symbol ?? []));
  return declaredPartsOf(checker, signature.getTypeParameterAtPosition(0)).some(({ symbol }) => own.has(symbol));
}

/** A query builder's `equals` returns an expression instead. */
function returnsVerdict({ checker }: Project, kind: RelationKind, signature: ts.Signature): boolean {
  const flags = ts.TypeFlags.Any | (kind === "comparator" ? ts.TypeFlags.NumberLike : ts.TypeFlags.BooleanLike);
  const parts = declaredPartsOf(checker, signature.getReturnType());
  return parts.length === 0 || parts.some((part) => tsutils.isTypeFlagSet(part, flags));
}

function templateOf(type: ts.Type, { name, isStatic }: Member): Template {
  // Effect's member is reached through `Equal.equals`, which compares the hashes first.
  if (name === "[Equal.symbol]") return "Equal.equals($a, $b)";
  const access = spellMember(name);
  return isStatic ? `${typeNameOf(type)}${access}($a, $b)` : `$a${access}($b)`;
}

/** The name under which a type is declared. */
export function typeNameOf({ symbol, aliasSymbol }: ts.Type): string | undefined {
  const declared = ts.getNameOfDeclaration(symbol?.declarations?.[0]);
  return declared ? nameText(declared) : aliasSymbol?.name;
}
