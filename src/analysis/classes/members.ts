import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { groupBy } from "../../utils/lists.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { inSourceOrder, syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  isThis,
  nameText,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { contentOf, isDescribedAccessor, memberDescribedBy } from "./descriptors.js";
import { ancestorsOf } from "./hierarchy.js";
import {
  declaredNameOf,
  isPrototypeAccess,
  ownerOfConstructorThis,
  ownerOfLiteral,
  ownerOfPrototype,
  type Owner,
} from "./owners.js";
import { directSubtypesOf } from "./subtypes.js";

/** A field, accessor or method of an owner's instances. */
export interface Member {
  readonly owner: Owner;
  readonly name: string;
  readonly nameNode: ts.Node;
  /** A class or literal element, a parameter property, a descriptor or a part of one, or an assignment to `this` or to a prototype. */
  readonly declaration: ts.Declaration;
  /** The code of a method or an accessor. */
  readonly fn: FunctionWithBody | undefined;
}

export interface Method extends Member {
  readonly fn: FunctionWithBody;
}

export function isMethod(member: Member): member is Method {
  return member.fn !== undefined && !ts.isAccessor(member.fn) && !isDescribedAccessor(member.fn);
}

export function isPrivate({ name, declaration }: Member): boolean {
  return name.startsWith("#") || hasModifier(declaration, ts.ModifierFlags.Private);
}

/** For messages: `Money`. */
export function ownerLabel(owner: Owner): string {
  return excerpt(declaredNameOf(owner) ?? "(anonymous)");
}

/** For messages: `Money.add`. */
export function memberLabel({ owner, name }: { owner: Owner | undefined; name: string }): string {
  const ownerName = owner && declaredNameOf(owner);
  return excerpt(ownerName ? `${ownerName}${name.startsWith("[") ? "" : "."}${name}` : name);
}

/** What follows an object to reach a member: `.equals`, `[Equal.symbol]` or `["fantasy-land/equals"]`. */
export function spellMember(name: string): string {
  if (name.startsWith("[")) return name;
  return /^[\p{ID_Continue}$#]+$/u.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}

/** The checker names a member under a symbol `__@symbol@12`, and its declaration spells it `[Equal.symbol]`. */
export function memberNameOf({ name, valueDeclaration }: ts.Symbol): string {
  const declared = name.startsWith("__@") ? ts.getNameOfDeclaration(valueDeclaration) : undefined;
  const spelling = declared ? nameText(declared) : name;
  // Inside Effect's own `Equal` module, the key is just `symbol`.
  return spelling === "[symbol]" && declared ? `[${declaredNameOf(declared.parent.parent)}.symbol]` : spelling;
}

/** The members that an owner declares itself. Of overloads, the one with the body comes first. */
export function ownMembersOf(project: Project, owner: Owner): readonly Member[] {
  const file = owner.getSourceFile();
  if (file.isDeclarationFile) return ts.isClassLike(owner) ? elementsOf(owner, owner) : [];
  return membersIn(project, file).get(owner) ?? [];
}

/** The member that an owner's instances have under a name, which may be inherited. */
export function memberOf(project: Project, owner: Owner, name: string): Member | undefined {
  return membersByName(project, owner).get(name);
}

export const membersByName = cachedFact((project, owner: Owner): ReadonlyMap<string, Member> => {
  const byName = new Map<string, Member>();
  for (const member of [owner, ...ancestorsOf(project, owner)].flatMap((each) => ownMembersOf(project, each))) {
    if (!byName.has(member.name)) byName.set(member.name, member);
  }
  return byName;
});

/** The project's classes that extend an owner, directly or not. */
export function descendantsOf(project: Project, owner: Owner): Owner[] {
  const family = new Set([owner]);
  for (const each of family) for (const subtype of directSubtypesOf(project, each)) family.add(subtype);
  return [...family].slice(1);
}

/** The owners that a file gives members to. Object literals count only if they hold a function. */
export const membersIn = cachedFact((project, file: ts.SourceFile): ReadonlyMap<Owner, readonly Member[]> => {
  const members = memberSourcesIn(file).flatMap((source) => membersFrom(project, source));
  return groupBy(members, ({ owner }) => owner);
});

type MemberSource = ts.ClassLikeDeclaration | ts.ObjectLiteralExpression | ts.BinaryExpression;

const memberSourcesIn = cached((file: ts.SourceFile): readonly MemberSource[] => {
  const { classes, objectLiterals, assignments } = syntaxIndexOf(file);
  const withCode = objectLiterals.filter(
    (literal) => literal.properties.some((each) => codeOf(each) !== undefined) || memberDescribedBy(literal),
  );
  return inSourceOrder<MemberSource>(classes, withCode, assignments.filter(mayAssignMember));
});

function mayAssignMember(node: ts.BinaryExpression): boolean {
  if (!isAccess(node.left)) return false;
  const target = node.left.expression;
  return isThis(target) || isPrototypeAccess(target) || (ts.isIdentifier(target) && codeOf(node) !== undefined);
}

function membersFrom(project: Project, source: MemberSource): Member[] {
  if (ts.isClassLike(source)) return elementsOf(source, source);
  if (ts.isObjectLiteralExpression(source)) return membersOfLiteral(ownerOfLiteral(project, source), source);
  const { left } = source;
  if (!isAccess(left)) return [];
  const owner = isThis(left.expression) ? ownerOfConstructorThis(left) : ownerOfPrototype(project, left.expression);
  const nameNode = ts.isPropertyAccessExpression(left) ? left.name : left.argumentExpression;
  return owner ? [{ owner, name: accessedName(left), nameNode, declaration: source, fn: codeOf(source) }] : [];
}

function membersOfLiteral(owner: Owner, literal: ts.ObjectLiteralExpression): Member[] {
  const described = memberDescribedBy(literal);
  if (!described) return elementsOf(owner, literal);
  const { nameNode, declaration } = described;
  const content = contentOf(literal);
  return owner === literal
    ? []
    : [{ owner, name: nameText(nameNode), nameNode, declaration, fn: content && codeOf(content) }];
}

function elementsOf(owner: Owner, source: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression): Member[] {
  const elements: readonly ts.NamedDeclaration[] = ts.isClassLike(source) ? source.members : source.properties;
  const members = elements
    .flatMap((element): readonly ts.NamedDeclaration[] =>
      ts.isConstructorDeclaration(element)
        ? element.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, element))
        : [element],
    )
    .flatMap((declaration): Member | [] => {
      const { name } = declaration;
      if (!name || hasModifier(declaration, ts.ModifierFlags.Static)) return [];
      return { owner, name: nameText(name), nameNode: name, declaration, fn: codeOf(declaration) };
    });
  const rank = ({ fn }: Member): number => (fn && !ts.isSetAccessor(fn) ? 0 : 1);
  return members.sort((a, b) => rank(a) - rank(b));
}

function codeOf(declaration: ts.Node): FunctionWithBody | undefined {
  if (isFunctionWithBody(declaration)) return declaration;
  const isProperty = ts.isPropertyDeclaration(declaration) || ts.isPropertyAssignment(declaration);
  const value = isProperty ? declaration.initializer : isAssignment(declaration) ? declaration.right : undefined;
  const inner = value && unwrap(value);
  return inner && isFunctionWithBody(inner) ? inner : undefined;
}
