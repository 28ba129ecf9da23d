import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { declaredNameOf, instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import { outlineOf } from "../../analysis/outlines.js";
import {
  arePeerNames,
  declaresApproximation,
  namesThirdOperand,
  roleOfParameter,
  scopeOfEqualityName,
  type NameMeaning,
} from "../../conventions/relation-names.js";
import { asMethodCall, rootOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import {
  annotationOf,
  findAll,
  hasModifier,
  isAccess,
  isAccessOfThis,
  isSuper,
  isThis,
  nameText,
  parametersOf,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { admitsAnyValue, isWrittenAsAny, operandUsesOf } from "./operand-checks.js";

const { TypeFlags } = ts;

/** `any`, `unknown`, or a type parameter without a constraint. */
export function isTopType(checker: ts.TypeChecker, type: ts.Type): boolean {
  const bound = type.isTypeParameter() ? checker.getBaseConstraintOfType(type) : type;
  return bound === undefined || tsutils.isTypeFlagSet(bound, TypeFlags.Any | TypeFlags.Unknown);
}

/** Whether the first two parameters are two values of one kind. */
export function takesTwoOperands({ checker }: Project, fn: FunctionWithBody, meaning: NameMeaning): boolean {
  const [first, second, third] = parametersOf(fn);
  if (!first || !second || first.dotDotDotToken || second.dotDotDotToken) return false;
  if (third && namesThirdOperand([first, second, third].map(({ name }) => nameText(name)).join(", "))) return false;
  const areDestructured = !ts.isIdentifier(first.name) && !ts.isIdentifier(second.name);
  const names = [nameText(first.name), nameText(second.name)] as const;
  const arePeers = areDestructured || arePeerNames(...names);
  if (!arePeers && meaning.kind === "equality" && names.some((name) => roleOfParameter(name) === "side")) return false;
  if (!haveOneType(checker, first, second))
    return (
      arePeers &&
      meaning.kind === "equality" &&
      (takesSupertype(checker, first, second) || (meaning.canonical && takesAnythingSecond(checker, first, second)))
    );

  const type = checker.getTypeAtLocation(first);
  if (arePeers) return true;
  if (isTopType(checker, type)) return isNamedForAnyValues(fn, first);
  return !tsutils.unionConstituents(type.getNonNullableType()).every(isPrimitive) || isPlainlyNamed(fn, meaning);
}

export function haveOneType(
  checker: ts.TypeChecker,
  first: ts.ParameterDeclaration,
  second: ts.ParameterDeclaration,
): boolean {
  const types = [first, second].map((parameter) => checker.getTypeAtLocation(parameter));
  const areWrittenAlike = (first.type && outlineOf(first.type)) === (second.type && outlineOf(second.type));
  // A type that does not resolve still differs from `unknown`.
  if (types.every((type) => isTopType(checker, type)))
    return areWrittenAlike || !types.some(tsutils.isIntrinsicErrorType);
  const [a, b] = types.map((type) => type.getNonNullableType()) as [ts.Type, ts.Type];
  const haveOneBound = a.isTypeParameter() && b.isTypeParameter() && a.getConstraint() === b.getConstraint();
  return a === b || (first.type !== undefined && areWrittenAlike) || haveOneBound;
}

/** `equals(a: Point, b: PointLike)`, where every first operand can be a second one too. */
function takesSupertype(
  checker: ts.TypeChecker,
  first: ts.ParameterDeclaration,
  second: ts.ParameterDeclaration,
): boolean {
  const [own, wider] = [checker.getTypeAtLocation(first), checker.getTypeAtLocation(second).getNonNullableType()];
  const isRecord = (type: ts.Type): boolean =>
    type.isClassOrInterface() && type.getProperties().some((each) => !(each.flags & ts.SymbolFlags.Optional));
  return isRecord(own) && isRecord(wider) && checker.isTypeAssignableTo(own, wider);
}

/** `equals(a: Point, b: unknown)`. */
export function takesAnythingSecond(
  checker: ts.TypeChecker,
  first: ts.ParameterDeclaration,
  second: ts.ParameterDeclaration,
): boolean {
  return !!second.type && isWrittenAsAny(second.type) && checker.getTypeAtLocation(first).isClassOrInterface();
}

/** Whether a call gives back a function of the same operands as its argument, as `memoize` does and `listOf` does not. */
export function keepsOperands(checker: ts.TypeChecker, call: ts.CallExpression, fn: FunctionWithBody): boolean {
  const [signature, overload] = checker.getTypeAtLocation(call).getCallSignatures();
  const [outer, inner] = [signature?.parameters[0], parametersOf(fn)[0]];
  if (!outer || !inner || overload || signature?.parameters.length !== 2) return true;
  const taken = checker.getTypeOfSymbol(outer);
  return isTopType(checker, taken) || checker.isTypeAssignableTo(checker.getTypeAtLocation(inner), taken);
}

function isNamedForAnyValues(fn: FunctionWithBody, { type }: ts.ParameterDeclaration): boolean {
  const { takesAnyValues = false, isBare = false } = scopeOfEqualityName(declaredNameOf(fn)) ?? {};
  return takesAnyValues || (isBare && type?.kind === ts.SyntaxKind.UnknownKeyword);
}

/** Two strings or numbers often play different roles: `sameHost(url, host)`, `is(kind, value)`, a range's `compare(row, column)`. */
function isPlainlyNamed(fn: FunctionWithBody, { canonical }: NameMeaning): boolean {
  const standsAlone = hasModifier(fn, ts.ModifierFlags.Static) || accessesOfThis(fn).length === 0;
  return canonical && !scopeOfEqualityName(declaredNameOf(fn))?.mayAskForKind && standsAlone;
}

/** `point.equals(x, y)` holds each of its parameters against a field of its own. */
export function takesOneValueInParts(project: Project, fn: FunctionWithBody): boolean {
  const [first, second] = parametersOf(fn);
  const meetsField = (parameter: ts.ParameterDeclaration): boolean =>
    operandUsesOf(project, parameter).some(isHeldAgainstField);
  return first !== undefined && second !== undefined && meetsField(first) && meetsField(second);
}

/** Whether a method's first parameter is another value like `this`, which that of `equals(keyCode)` is not. */
export function takesPeerOfThis(project: Project, fn: FunctionWithBody, owner: Owner, meaning: NameMeaning): boolean {
  const { checker } = project;
  const [parameter, extra] = parametersOf(fn);
  if (!parameter || parameter.dotDotDotToken) return false;
  const scope = scopeOfEqualityName(declaredNameOf(fn));
  // An `is` that takes a model as well asks about a hierarchy.
  if (scope?.mayAskForKind && extra) return false;
  // `eq(value, query)` in a table of operators compares its two parameters, and not the table.
  if (extra && findAll(fn, (node) => isThis(node) || isSuper(node)).length === 0 && !isOptional(extra)) return false;
  const type = checker.getTypeAtLocation(parameter);
  if (isTopType(checker, type)) {
    const uses = operandUsesOf(project, parameter);
    if (!meaning.canonical || scope?.isTerse || !mayNameOwner(type, parameter, owner)) return readsLikeThis(fn, uses);
    // `equals(value) { return this.text === value; }` tests the content, not a second instance.
    return uses.length === 0 || !uses.every(isHeldAgainstField);
  }

  // A class that lacks Effect's hash is not the `Equal` that its own equality takes.
  if (meaning.canonical && fn.name && ts.isComputedPropertyName(fn.name)) return true;
  const objects = tsutils.unionConstituents(type).filter((member) => !isPrimitive(member));
  const own = ts.isClassLike(owner) ? instanceTypeOf(project, owner) : undefined;
  if (!own) return objects.length > 0 && meaning.canonical;
  return objects.some((member) => {
    const bound = checker.getBaseConstraintOfType(member) ?? member;
    if (bound.symbol === own.symbol) return true;
    return meaning.canonical && (isBaseOf(checker, bound, own) || checker.isTypeAssignableTo(own, bound));
  });
}

function isOptional({ questionToken, initializer, dotDotDotToken }: ts.ParameterDeclaration): boolean {
  return (questionToken ?? initializer ?? dotDotDotToken) !== undefined;
}

/** A type that does not resolve still says what is meant. */
function mayNameOwner(type: ts.Type, parameter: ts.ParameterDeclaration, owner: Owner): boolean {
  const annotation = annotationOf(parameter);
  if (!annotation || type.isTypeParameter() || admitsAnyValue(annotation)) return true;
  return findAll(annotation, ts.isIdentifier).some(({ text }) => text.includes(declaredNameOf(owner) ?? ""));
}

/** By symbol, so that type arguments do not matter. */
function isBaseOf(checker: ts.TypeChecker, base: ts.Type, type: ts.Type): boolean {
  const declared = tsutils.isTypeReference(type) ? type.target : type;
  const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return bases.some((each) => each.symbol === base.symbol || isBaseOf(checker, base, each));
}

/** Whether a function can give a sign. An enum without a negative member, such as one of overlaps, cannot. */
export function returnsSign({ checker }: Project, fn: FunctionWithBody): boolean {
  const type = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  const isSign = (part: ts.Type): boolean =>
    part.isNumberLiteral() && tsutils.isTypeFlagSet(part, TypeFlags.EnumLiteral)
      ? part.value < 0
      : tsutils.isTypeFlagSet(part, TypeFlags.NumberLike | TypeFlags.Any);
  return type !== undefined && tsutils.unionConstituents(type).some(isSign);
}

/** `eq(other): Condition` is a step of a query. A list or a promise may be a wrong answer, and is left to the laws. */
export function buildsExpression({ checker }: Project, fn: FunctionWithBody): boolean {
  const type = fn.type && ts.isTypeReferenceNode(fn.type) ? checker.getTypeFromTypeNode(fn.type) : undefined;
  if (!type || !tsutils.isObjectType(type) || type.symbol?.name === Boolean.name) return false;
  return !type.getNumberIndexType() && !type.getProperty("then");
}

function isPrimitive(type: ts.Type): boolean {
  const objectLike = TypeFlags.Object | TypeFlags.NonPrimitive | TypeFlags.Intersection | TypeFlags.Instantiable;
  return !tsutils.isTypeFlagSet(type, objectLike);
}

/** Each use of a parameter in its function, with the parentheses and casts around it. */
export function usesOf(fn: FunctionWithBody, parameter: ts.ParameterDeclaration): ts.Node[] {
  const name = nameText(parameter.name);
  const isUse = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && node.text === name && (node.parent as ts.NamedDeclaration).name !== node;
  return findAll(fn, isUse).map(withWrappers);
}

function isHeldAgainstField({ parent }: ts.Node): boolean {
  const { receiver, call } = asMethodCall(parent) ?? {};
  if (receiver) return isAccess(receiver) && isThis(rootOf(receiver)) && call?.arguments.length === 1;
  return ts.isBinaryExpression(parent) && [parent.left, parent.right].some((side) => isAccessOfThis(unwrap(side)));
}

/** Whether some member is read both from `this` and from the operand. */
function readsLikeThis(fn: FunctionWithBody, uses: readonly ts.Node[]): boolean {
  const accesses = findAll(fn, ts.isPropertyAccessExpression);
  const fields = new Set(accesses.filter(isAccessOfThis).map(({ name }) => name.text));
  return uses.some(({ parent }) => ts.isPropertyAccessExpression(parent) && fields.has(parent.name.text));
}

/** Parameters after the operands that make it another function: a tolerance, an offset, or further parts of the operands. */
export function needsMore({ checker }: Project, extras: readonly ts.ParameterDeclaration[]): boolean {
  if (extras.some(({ name }) => declaresApproximation(nameText(name)))) return true;
  // Whatever can be left out is left out in the search. Without a type, nothing says that a parameter can.
  const required = extras.filter(
    (each) => !each.dotDotDotToken && !each.initializer && !(annotationOf(each) && checker.isOptionalParameter(each)),
  );
  const selectsPart = (parameter: ts.ParameterDeclaration): boolean => {
    const role = roleOfParameter(nameText(parameter.name));
    return role === "part" || (role !== "setting" && annotationOf(parameter)?.kind === ts.SyntaxKind.NumberKeyword);
  };
  const [first, second] = required.map(({ name }) => nameText(name));
  return required.some(selectsPart) || (first !== undefined && second !== undefined && arePeerNames(first, second));
}

/** Exactly two parameters, named as two of a kind. */
export function hasTwoPeers({ parameters }: FunctionWithBody): boolean {
  const [first = "", second = ""] = parameters.map(({ name }) => nameText(name));
  return parameters.length === 2 && arePeerNames(first, second);
}
