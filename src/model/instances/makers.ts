import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isEqualityTest } from "../../utils/expressions.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { calleeName, findAll, hasModifier, isFunctionWithBody, isInside, withWrappers } from "../../utils/syntax.js";
import { declaredNameOf, prototypeAssignedFrom, type Owner } from "../../analysis/classes/owners.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import { usesOfName } from "../../analysis/variable-writes.js";
import { commentAbove, isExported, isInternal } from "../visibility.js";
import { exportedInPlaceOf, sourceAround, staticSourcesOf, type Source } from "./factories.js";

/** A way in which code outside a class or literal gets an instance of it. */
export type Maker = Source | { readonly kind: "constructor"; readonly label: string; readonly signature: ts.Signature };

const MOST_FACTORIES = 4;
const MOST_SPECIAL_VALUES = 3;
const SPECIAL = /empty|inf|nan|invalid|none|null|unbounded|unknown|any|never/i;

/** The main way first. Then come factories, where the constructor is closed, and special values such as `empty()`. */
export const makersOf = cachedFact((project, owner: Owner): readonly Maker[] => {
  if (ts.isObjectLiteralExpression(owner)) return literalMakers(owner);
  const name = declaredNameOf(owner) ?? "";
  if (isAbstract(owner)) return standsForItsSubclasses(project, owner) ? constructorsOf(project, owner, name) : [];
  const constructions = usesOfName(owner, name).filter(
    ({ parent }) => ts.isNewExpression(parent) && !isInside(parent, owner),
  );
  const beside = constructions.flatMap((use) => sourceAround(use) ?? []);
  const { factories, special } = sorted([...staticSourcesOf(owner, name), ...beside.flatMap(exportedInPlaceOf)]);

  const constructor = ts.isClassLike(owner) ? owner.members.find(ts.isConstructorDeclaration) : undefined;
  if (constructions.length === 1 && !constructor?.parameters.length && beside.some(isSingleton)) return beside;
  const isPrivate = constructor?.modifiers?.some(({ kind }) => kind !== ts.SyntaxKind.PublicKeyword) ?? false;
  const isWrapped = !isExported(owner) && beside.length > 0 && beside.length === constructions.length;
  const isMeantClosed = isWrapped || (constructor !== undefined && isInternal(constructor));
  const isClosed = isPrivate || (isMeantClosed && factories.length > 0);
  return [...(isClosed ? factories : constructorsOf(project, owner, name)), ...special];
});

/** A constant that its file tests for by identity. If its class takes no arguments, no second instance is meant to exist. */
function isSingleton({ kind, label, node }: Source): boolean {
  return kind === "constant" && usesOfName(node, label).some((use) => isEqualityTest(withWrappers(use).parent));
}

/** A base that lacks nothing, and that only code outside the project extends. */
function standsForItsSubclasses(project: Project, owner: Owner): boolean {
  const isComplete =
    ts.isClassLike(owner) && !owner.members.some((member) => hasModifier(member, ts.ModifierFlags.Abstract));
  return isComplete && hasModifier(owner, ts.ModifierFlags.Abstract) && directSubtypesOf(project, owner).length === 0;
}

function isAbstract(owner: Owner): boolean {
  return hasModifier(owner, ts.ModifierFlags.Abstract) || /@(abstract|interface)\b/.test(commentAbove(owner));
}

function constructorsOf({ checker }: Project, owner: Owner, name: string): Maker[] {
  const type = checker.getTypeAtLocation(owner);
  const value = ts.isClassDeclaration(owner) && type.symbol ? checker.getTypeOfSymbol(type.symbol) : type;
  const signatures = ts.isClassLike(owner) ? value.getConstructSignatures() : value.getCallSignatures();
  // Among overloads, those with the most parameters reach the most states.
  const richest = signatures.toSorted((a, b) => b.parameters.length - a.parameters.length).slice(0, 2);
  return richest.map((signature) => ({ kind: "constructor", label: `new ${name}`, signature }));
}

/** Factories that take plain arguments go before those that parse, and special values before other constants. */
function sorted(sources: readonly Source[]): { factories: Source[]; special: Source[] } {
  const distinct = [...new Map(sources.map((source) => [source.label, source])).values()];
  const takesArguments = ({ kind, node }: Source): boolean => kind === "factory" && node.parameters.length > 0;
  const weight = ({ label }: Source): number => {
    if (/parse|json|string|bytes|unsafe|decode|invalid/i.test(label)) return 2;
    return /(^|\.)(of|from|create|make|fromIterable)$/.test(label) ? 0 : 1;
  };
  const isOrdinary = ({ label }: Source): number => Number(!SPECIAL.test(label));
  return {
    factories: distinct
      .filter(takesArguments)
      .sort((a, b) => weight(a) - weight(b))
      .slice(0, MOST_FACTORIES),
    special: distinct
      .filter((each) => !takesArguments(each))
      .sort((a, b) => isOrdinary(a) - isOrdinary(b))
      .slice(0, MOST_SPECIAL_VALUES),
  };
}

/** A literal is an instance itself, is returned by a factory, or is the prototype or mixin that factories use. */
function literalMakers(literal: ts.ObjectLiteralExpression): Maker[] {
  const own = sourceAround(literal);
  const name = declaredNameOf(literal) ?? "";
  const isBuiltOn = (use: ts.Node): boolean =>
    ts.isSpreadAssignment(use.parent) ||
    prototypeAssignedFrom(use) !== undefined ||
    (ts.isCallExpression(use.parent) && /^(create|assign|setPrototypeOf)$/.test(calleeName(use.parent) ?? ""));
  const uses = ts.findAncestor(literal, isFunctionWithBody) ? [] : usesOfName(literal, name).filter(isBuiltOn);
  const isPrototype = uses.length > 0 || /proto/i.test(name);
  const sources = isPrototype ? uses.flatMap((use) => sourceAround(use) ?? []) : own ? [own] : [];
  const { factories, special } = sorted(sources.flatMap(exportedInPlaceOf));
  return [...factories, ...special];
}

/** Whether the constructor of the class around a member can refuse its arguments. */
export function checksArguments(member: ts.Node): boolean {
  const constructor = ts
    .findAncestor(member, ts.isClassLike)
    ?.members.find((each) => ts.isConstructorDeclaration(each) && each.body);
  return constructor !== undefined && refuses(constructor);
}

const refuses = cached((constructor: ts.Node): boolean => {
  const isCheck = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) ||
    (ts.isCallExpression(node) && /assert|check|validate|require|invariant/i.test(node.expression.getText()));
  return findAll(constructor, isCheck).length > 0;
});
