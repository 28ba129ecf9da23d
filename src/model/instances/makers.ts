import ts from "typescript";
import { isCallOfObject } from "../../analysis/classes/class-calls.js";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { ownMembersOf } from "../../analysis/classes/members.js";
import { dottedNameOf } from "../../analysis/classes/namespaces.js";
import {
  constructorBodyOf,
  declaredNameOf,
  factoryOfClass,
  isClass,
  prototypeAssignedFrom,
  referenceTo,
  type Owner,
} from "../../analysis/classes/owners.js";
import { directSubtypesOf } from "../../analysis/classes/subtypes.js";
import { identifiersNamed } from "../../analysis/references.js";
import { usesOfName } from "../../analysis/variable-writes.js";
import { constantValueOf, declarationOf } from "../../analysis/variables.js";
import { factoryRoleOf, namesPrototype } from "../../conventions/instance-names.js";
import { COPYING_FUNCTIONS, PROTOTYPE_SETTERS } from "../../libraries/class-helpers.js";
import { cached } from "../../utils/caches.js";
import { isCallee, isEqualityTest } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient } from "../../utils/symbols.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  calleeName,
  findAll,
  hasModifier,
  isFunctionWithBody,
  isInside,
  isSuper,
  returnedExpressions,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isExported, isInternal } from "../visibility.js";
import { exportedInPlaceOf, sourceAround, staticSourcesOf, takes, type Source } from "./factories.js";
import { writersOf } from "./mutators.js";

/** A way in which code outside a class or literal gets an instance of it. */
export type Maker = Source | Constructor | Growth;

/** Calls of a method that gives a new instance, as in `Bag.empty().add(1).add(2)`. */
interface Growth {
  readonly kind: "growth";
  readonly label: string;
  readonly start: Maker;
  readonly method: FunctionWithBody;
  readonly name: string;
}

interface Constructor {
  readonly kind: "constructor";
  readonly label: string;
  readonly signature: ts.Signature | undefined;
}

const MOST_FACTORIES = 4;
const MOST_SPECIAL_VALUES = 3;
const MOST_GROWTHS = 2;

/** The main way first. Then come factories, where the constructor is closed, and special values such as `empty()`. */
export const makersOf = cachedFact((project, owner: Owner): readonly Maker[] => {
  if (ts.isObjectLiteralExpression(owner) && !isClass(project, owner)) return literalMakers(owner);
  const name = classNameOf(owner);
  if (isAbstract(owner)) return standsForItsSubclasses(project, owner) ? constructorsOf(project, owner, name) : [];

  const constructions = syntaxIndexOf(owner.getSourceFile()).constructions.filter(
    (each) => dottedNameOf(each.expression) === name && !isInside(each, owner),
  );
  const beside = constructions.flatMap(({ expression }) => sourceAround(expression) ?? []);
  const { factories, special } = sorted(
    [...staticSourcesOf(owner, name), ...beside.flatMap(exportedInPlaceOf)].filter(
      (source) => !isOverwritten(project, owner, source),
    ),
  );

  const constructor = ts.isClassLike(owner) ? owner.members.find(ts.isConstructorDeclaration) : undefined;
  const takesNothing = !(constructor ?? constructorBodyOf(owner))?.parameters.length;
  if (constructions.length === 1 && takesNothing && beside.some(isSingleton)) return beside;
  const isPrivate = constructor?.modifiers?.some(({ kind }) => kind !== ts.SyntaxKind.PublicKeyword) ?? false;
  const isWrapped = !isExported(owner) && beside.length > 0 && beside.length === constructions.length;
  const isMeantClosed = isWrapped || (constructor !== undefined && isInternal(constructor));
  if (isPrivate || (isMeantClosed && factories.length > 0)) {
    const [start] = special;
    return [...factories, ...special, ...(start && factories.length === 0 ? growthsOf(project, owner, start) : [])];
  }
  const ofSpecialValues = factories.filter((each) => factoryRoleOf(each.name) === "special");
  return [...constructorsOf(project, owner, name), ...special, ...ofSpecialValues.slice(0, 1)];
});

/** An immutable class whose values all grow from an empty one. */
function growthsOf(project: Project, owner: Owner, start: Maker): Growth[] {
  const makesOwn = (result: ts.Expression): boolean => {
    const value = constantValueOf(result);
    return ts.isNewExpression(value) && calleeName(value) === declaredNameOf(owner);
  };
  const methods = ownMembersOf(project, owner).flatMap(({ fn, name, declaration }) =>
    fn &&
    fn.parameters.length > 0 &&
    !isInternal(declaration) &&
    !takes(fn, declaredNameOf(owner)) &&
    returnedExpressions(fn).some(makesOwn)
      ? { method: fn, name }
      : [],
  );
  const grown = (from: Maker, { method, name }: (typeof methods)[number]): Growth => ({
    kind: "growth",
    label: `${from.label}.${name}`,
    start: from,
    method,
    name,
  });
  const once = methods.slice(0, MOST_GROWTHS).map((each) => grown(start, each));
  return [...once, ...once.flatMap((first) => methods.slice(0, MOST_GROWTHS).map((each) => grown(first, each)))];
}

/** An instance on which its file calls a method that writes it is a scratch value, and no constant. */
function isOverwritten(project: Project, owner: Owner, { kind, label, node }: Source): boolean {
  if (kind !== "constant") return false;
  const called = methodsCalledIn(node.getSourceFile()).get(label);
  return (
    called !== undefined && writersOf(project, owner).some(({ name }) => called.some((each) => each.name.text === name))
  );
}

const methodsCalledIn = cached((file: ts.SourceFile) =>
  groupBy(syntaxIndexOf(file).accesses.filter(isCallee), ({ expression }) => dottedNameOf(expression)),
);

/** The code that refers to a class. */
function classNameOf(owner: Owner): string {
  const reference = referenceTo(owner);
  const name = (reference && dottedNameOf(reference)) ?? declaredNameOf(owner) ?? "…";
  return factoryOfClass(owner) ? `(${declaredNameOf(factoryOfClass(owner) as ts.Node) ?? ""}(…))` : name;
}

/** A constant that its file tests for by identity. If its class takes no arguments, no second instance is meant to exist. */
function isSingleton({ kind, name, node }: Source): boolean {
  return kind === "constant" && usesOfName(node, name).some((use) => isEqualityTest(withWrappers(use).parent));
}

/** A base that lacks nothing, and that only code outside the project extends. */
function standsForItsSubclasses(project: Project, owner: Owner): boolean {
  const isComplete =
    ts.isClassLike(owner) && !owner.members.some((member) => hasModifier(member, ts.ModifierFlags.Abstract));
  return isComplete && hasModifier(owner, ts.ModifierFlags.Abstract) && directSubtypesOf(project, owner).length === 0;
}

function isAbstract(owner: Owner): boolean {
  const saysSo = ({ tagName }: ts.JSDocTag): boolean => ABSTRACT_TAGS.has(tagName.text);
  return hasModifier(owner, ts.ModifierFlags.Abstract) || ts.getJSDocTags(owner).some(saysSo);
}

const ABSTRACT_TAGS = new Set(["abstract", "interface"]);

function constructorsOf(project: Project, owner: Owner, name: string): Constructor[] {
  // Among overloads, those with the most parameters reach the most states.
  const richest = signaturesOf(project, owner)
    .toSorted((a, b) => (b?.parameters.length ?? 0) - (a?.parameters.length ?? 0))
    .slice(0, 2);
  return richest.map((signature) => ({ kind: "constructor", label: `new ${name}`, signature }));
}

function signaturesOf(project: Project, owner: Owner): readonly (ts.Signature | undefined)[] {
  const { checker } = project;
  if (ts.isClassLike(owner)) {
    const type = checker.getTypeAtLocation(owner);
    const value = ts.isClassDeclaration(owner) && type.symbol ? checker.getTypeOfSymbol(type.symbol) : type;
    const signatures = value.getConstructSignatures();
    // Through a mixin or a base in older JavaScript, the checker loses sight of the parameters.
    const isLost = ({ declaration }: ts.Signature): boolean =>
      !declaration || (!ts.isConstructorDeclaration(declaration) && !isAmbient(declaration));
    if (signatures.length > 0 && !signatures.some(isLost)) return signatures;
  }
  const bodies = [owner, ...ancestorsOf(project, owner)].flatMap((each) => constructorBodyOf(each) ?? []);
  const body = bodies.find((each) => !passesArgumentsOn(each)) ?? bodies[0];
  return [body && checker.getSignatureFromDeclaration(body)];
}

/** It names no parameter of its own, and hands all that it gets to its base. */
function passesArgumentsOn(fn: FunctionWithBody): boolean {
  if (fn.parameters.length > 0) return fn.parameters.length === 1 && fn.parameters[0]?.dotDotDotToken !== undefined;
  return identifiersNamed(fn, "arguments").length > 0;
}

const RANKS = { plain: 0, special: 1, parsing: 2 };

/** Factories that take plain arguments go before those that parse, and special values before other constants. */
function sorted(sources: readonly Source[]): { factories: Source[]; special: Source[] } {
  const distinct = [...new Map(sources.map((source) => [source.label, source])).values()];
  const takesArguments = ({ kind, node }: Source): boolean => kind === "factory" && node.parameters.length > 0;
  const rankOf = ({ name }: Source): number => RANKS[factoryRoleOf(name) ?? "special"];
  const isOrdinary = ({ name }: Source): number => Number(factoryRoleOf(name) !== "special");
  return {
    factories: distinct
      .filter(takesArguments)
      .sort((a, b) => rankOf(a) - rankOf(b) || isOrdinary(b) - isOrdinary(a))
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
  const isBuiltOn = (use: ts.Node): boolean => {
    const callee = ts.isCallExpression(use.parent) ? (calleeName(use.parent) ?? "") : "";
    const isCopied = ts.isSpreadAssignment(use.parent) || COPYING_FUNCTIONS.has(callee);
    return isCopied || PROTOTYPE_SETTERS.has(callee) || prototypeAssignedFrom(use) !== undefined;
  };
  const isLocal = ts.findAncestor(literal, isFunctionWithBody) !== undefined;
  const uses = isLocal ? [] : usesOfName(literal, name).filter(isBuiltOn);
  const isPrototype = uses.length > 0 || (!isLocal && namesPrototype(name));
  const sources = isPrototype ? uses.flatMap((use) => sourceAround(use) ?? []) : own ? [own] : [];
  const { factories, special } = sorted(sources.flatMap(exportedInPlaceOf));
  return [...factories, ...special];
}

/** Whether the constructor of the class around a member can refuse its arguments. */
export function checksArguments(member: ts.Node): boolean {
  const owner = ts.findAncestor(member, ts.isClassLike);
  const constructor = owner && constructorBodyOf(owner);
  return constructor !== undefined && refuses(constructor);
}

/** It throws, or hands an argument to a function for no other purpose than that. */
const refuses = cached((constructor: FunctionWithBody): boolean => {
  const isArgument = (name: ts.Identifier): boolean => declarationOf(name)?.parent === constructor;
  const isCheck = (node: ts.Node): boolean => {
    if (!ts.isCallExpression(node) || !ts.isExpressionStatement(node.parent)) return ts.isThrowStatement(node);
    return !isSuper(node.expression) && !isCallOfObject(node) && findAll(node, ts.isIdentifier).some(isArgument);
  };
  return findAll(constructor.body, isCheck).length > 0;
});
