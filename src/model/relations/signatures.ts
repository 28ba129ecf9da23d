import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { asMethodCall, rootOf } from "../../utils/expressions.js";
import { bareTextOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import {
  annotationOf,
  findAll,
  hasModifier,
  isAccess,
  isAccessOfThis,
  isThis,
  nameText,
  parametersOf,
  unwrap,
  withWrappers,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { declaredNameOf, instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import { arePeerNames, namesRole, type NameMeaning } from "../../conventions/relation-names.js";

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
  if (third && holdsAnOperand(third, first, second)) return false;
  const areDestructured = !ts.isIdentifier(first.name) && !ts.isIdentifier(second.name);
  const names = [nameText(first.name), nameText(second.name)] as const;
  const arePeers = areDestructured || arePeerNames(...names);
  if (!arePeers && meaning.kind === "equality" && names.some(namesRole)) return false;
  if (!haveOneType(checker, first, second)) return false;

  const type = checker.getTypeAtLocation(first);
  if (arePeers) return true;
  if (isTopType(checker, type)) return isNamedForAnyValues(fn, first);
  return !tsutils.unionConstituents(type.getNonNullableType()).every(isPrimitive) || isPlainlyNamed(fn, meaning);
}

function haveOneType(
  checker: ts.TypeChecker,
  first: ts.ParameterDeclaration,
  second: ts.ParameterDeclaration,
): boolean {
  const types = [first, second].map((parameter) => checker.getTypeAtLocation(parameter));
  const areWrittenAlike = first.type?.getText() === second.type?.getText();
  // A type that does not resolve still differs from `unknown`.
  if (types.every((type) => isTopType(checker, type)))
    return areWrittenAlike || !types.some(tsutils.isIntrinsicErrorType);
  const [a, b] = types.map((type) => type.getNonNullableType()) as [ts.Type, ts.Type];
  const haveOneBound = a.isTypeParameter() && b.isTypeParameter() && a.getConstraint() === b.getConstraint();
  return a === b || (first.type !== undefined && areWrittenAlike) || haveOneBound;
}

function isNamedForAnyValues(fn: FunctionWithBody, { type }: ts.ParameterDeclaration): boolean {
  const name = declaredNameOf(fn) ?? "";
  return (
    /^(is)?(deep|shallow)_?equals?$/i.test(name) || (type?.getText() === "unknown" && /^(is)?equals?$/i.test(name))
  );
}

/** Two strings or numbers often play different roles: `sameHost(url, host)`, `is(kind, value)`, a range's `compare(row, column)`. */
function isPlainlyNamed(fn: FunctionWithBody, { canonical }: NameMeaning): boolean {
  const standsAlone = hasModifier(fn, ts.ModifierFlags.Static) || accessesOfThis(fn).length === 0;
  return canonical && declaredNameOf(fn) !== "is" && standsAlone;
}

/** In `(schema, a, b)` and `(first1, last1, first2)`, the third parameter is one of the two things compared. */
function holdsAnOperand(third: ts.ParameterDeclaration, ...others: ts.ParameterDeclaration[]): boolean {
  const [first = "", second = "", name = ""] = [...others, third].map((each) => nameText(each.name));
  return (second === "a" && name === "b") || (/\D1$/.test(first) && name === first.replace(/1$/, "2"));
}

/** Whether a method's first parameter is another value like `this`, which that of `equals(keyCode)` is not. */
export function takesPeerOfThis(project: Project, fn: FunctionWithBody, owner: Owner, meaning: NameMeaning): boolean {
  const { checker } = project;
  const [parameter, extra] = parametersOf(fn);
  if (!parameter || parameter.dotDotDotToken) return false;
  // An `is` that takes a model or looks at bases asks about a hierarchy.
  if (declaredNameOf(fn) === "is" && (extra || /base|ancestor|inherit|extends/i.test(bareTextOf(fn.body))))
    return false;
  const type = checker.getTypeAtLocation(parameter);
  if (isTopType(checker, type)) {
    const isEqualsByName = meaning.canonical && !/^(is|eq)$/.test(fn.name ? nameText(fn.name) : "");
    const written = annotationOf(parameter)?.getText() ?? "any";
    // A type that does not resolve still says what is meant.
    const mayBeOwn =
      /^(any|unknown|\*|\?|[Oo]bject|\w)$/.test(written) || written.includes(declaredNameOf(owner) ?? "");
    return isEqualsByName && mayBeOwn ? !onlyMeetsFields(fn, parameter) : readsLikeThis(fn, parameter);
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

/** `equals(value) { return this.text === value; }` tests the content, not a second instance. */
function onlyMeetsFields(fn: FunctionWithBody, parameter: ts.ParameterDeclaration): boolean {
  const isAgainstField = ({ parent }: ts.Node): boolean => {
    const receiver = asMethodCall(parent)?.receiver;
    if (receiver)
      return isAccess(receiver) && isThis(rootOf(receiver)) && (parent as ts.CallExpression).arguments.length === 1;
    return ts.isBinaryExpression(parent) && [parent.left, parent.right].some((side) => isAccessOfThis(unwrap(side)));
  };
  const uses = usesOf(fn, parameter);
  return uses.length > 0 && uses.every(isAgainstField);
}

/** Whether some member is read both from `this` and from the parameter. */
function readsLikeThis(fn: FunctionWithBody, parameter: ts.ParameterDeclaration): boolean {
  const accesses = findAll(fn, ts.isPropertyAccessExpression);
  const fields = new Set(accesses.filter(isAccessOfThis).map(({ name }) => name.text));
  return usesOf(fn, parameter).some(
    ({ parent }) => ts.isPropertyAccessExpression(parent) && fields.has(parent.name.text),
  );
}

/** Parameters after the operands that make it another function: an offset, a length, or a list of further inputs. */
export function needsMore({ checker }: Project, extras: readonly ts.ParameterDeclaration[]): boolean {
  const required = extras.filter(
    (each) => annotationOf(each) && !checker.isOptionalParameter(each) && !each.dotDotDotToken,
  );
  const isNumber = (parameter: ts.ParameterDeclaration): boolean =>
    annotationOf(parameter)?.getText() === "number" && !/dir|order|sign|depth/i.test(nameText(parameter.name));
  const [first, second] = extras
    .filter((each) => !checker.isOptionalParameter(each) || !annotationOf(each))
    .map(({ name }) => nameText(name));
  // `lowerOpen1, lowerOpen2` belong to the operands, which come in parts.
  const arePaired = first !== undefined && second !== undefined && arePeerNames(first, second);
  return (
    arePaired || required.some(isNumber) || extras.some((each) => /offset|start|length|count/i.test(each.getText()))
  );
}

/** Exactly two parameters, named as two of a kind. */
export function hasTwoPeers({ parameters }: FunctionWithBody): boolean {
  const [first = "", second = ""] = parameters.map(({ name }) => nameText(name));
  return parameters.length === 2 && arePeerNames(first, second);
}
