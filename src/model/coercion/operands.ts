import ts from "typescript";
import { wholeConditionOf } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { guardsAt } from "../../analysis/guards.js";
import { saysNothing, typesOf } from "../../analysis/origin-types.js";
import { originsOf, type Key, type Origin, type Step } from "../../analysis/origins.js";
import { isSamePlace } from "../../analysis/places.js";
import { callersOf } from "../../analysis/callers.js";
import { isEqualityTest } from "../../utils/expressions.js";
import type { Doubt, RuleContext } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import {
  findAll,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  isInJavaScript,
  isInside,
  returnAnnotationOf,
  unwrap,
} from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { declaredPartsOf } from "../../utils/type-parts.js";
import { primitiveKindOf } from "./primitive-kinds.js";

const MOST_KINDS = 3;
const MOST_CALLERS = 20;

/** A value that is compared, or the part of one along `path`, and the types that it can have. */
export interface Operand {
  readonly node: ts.Expression;
  readonly path: readonly Key[];
  /** Without `null` and `undefined`. There are none if nothing tells. */
  readonly parts: readonly ts.Type[];
  /** Where the types were found, if the value's own type says nothing. */
  readonly origin?: Origin;
}

/** An operand with its declared type. A cast changes no value, so it counts only where nothing else is known. */
export function declaredOperand({ checker }: Project, expression: ts.Expression): Operand {
  for (const node of new Set([unwrap(expression), expression])) {
    const type = checker.getTypeAtLocation(node);
    if (!saysNothing(checker, type)) return { node, path: [], parts: declaredPartsOf(checker, type) };
  }
  return { node: unwrap(expression), path: [], parts: [] };
}

/** An operand with its declared type, or else with the types of its origins. It has none if `admits` refuses one of those. */
export function tracedOperand(
  project: Project,
  expression: ts.Expression,
  path: readonly Key[] = [],
  admits: (part: ts.Type) => boolean = () => true,
): Operand {
  const declared = path.length === 0 ? declaredOperand(project, expression) : undefined;
  if (declared?.parts.length) return declared;
  const node = unwrap(expression);
  // A helper that takes everything tells nothing, and typing all its callers is costly.
  const kinds = new Set<unknown>();
  const isWanted = (type: ts.Type): boolean =>
    declaredPartsOf(project.checker, type).every(
      (part) => admits(part) && kinds.add(primitiveKindOf(part) ?? part).size <= MOST_KINDS,
    );
  const { types } = typesOf(project, node, path, isWanted);
  if (types.some(({ type, origin }) => origin.node !== node && (!isWanted(type) || isGuess(type, origin))))
    return { node, path, parts: [] };
  const parts = [...new Set(types.flatMap(({ type }) => declaredPartsOf(project.checker, type)))];
  const origin = types[0]?.origin;
  return { node, path, parts, origin: origin?.node === node ? undefined : origin };
}

/** A promise may be awaited on the way, and `row[key] = 0` may be meant for other members than the one that is read. */
function isGuess(type: ts.Type, { node: { parent }, trail }: Origin): boolean {
  const isWrittenByKey =
    isAssignment(parent) &&
    ts.isElementAccessExpression(parent.left) &&
    !ts.isLiteralExpression(parent.left.argumentExpression);
  return type.getProperty("then") !== undefined || (isWrittenByKey && trail.some(({ kind }) => kind === "member"));
}

/**
 * How far an operand's origins bear out that it holds a kind of value: all of them do, some are unknown, or one holds
 * another kind. In JavaScript the checker takes `limit = 10` for a number, but nothing stops a caller from passing "all".
 */
export function supportFor(project: Project, { node, path }: Operand, type: ts.Type): "full" | "partial" | "none" {
  const typed = new Set(typesOf(project, node, path).types.map(({ origin }) => origin.node));
  const stopAt = (each: ts.Node): boolean => typed.has(each) && !isInJavaScript(each);
  let support: "full" | "partial" = "full";
  for (const origin of originsOf(project, node, { path, stopAt })) {
    const isDocumented = origin.trail.some((step) => hasTypeComment(project, step));
    if (!isDocumented && isInJavaScript(origin.node) && origin.trail.some(({ kind }) => kind === "default"))
      return "none";
    if (origin.kind === "call" && hasRivalOverload(project, origin.node, type)) return "none";
    const { types, isComplete } = typesOf(project, origin.node, origin.path);
    const isUntypedSum = types.length === 0 && origin.kind === "primitive" && ts.isBinaryExpression(origin.node);
    if (isUntypedSum && !primitiveKindOf(type)) return "none";
    const kinds = types.flatMap((each) => declaredPartsOf(project.checker, each.type)).map(primitiveKindOf);
    if (kinds.length > 0 && !kinds.includes(primitiveKindOf(type))) return "none";
    if (!isComplete && !isDocumented && !isOpenEnd(project, origin)) support = "partial";
  }
  return support;
}

/** In JavaScript the checker picks an overload even if none fits, so one that the literals and the count of arguments allow may be meant. */
function hasRivalOverload({ checker }: Project, call: ts.Node, type: ts.Type): boolean {
  if (!ts.isCallExpression(call) || !isInJavaScript(call)) return false;
  const overloads = checker.getTypeAtLocation(call.expression).getCallSignatures();
  const isRequired = ({ valueDeclaration: parameter }: ts.Symbol): boolean =>
    !!parameter && ts.isParameter(parameter) && !parameter.dotDotDotToken && !checker.isOptionalParameter(parameter);
  const mayFit = (overload: ts.Signature): boolean =>
    call.arguments.length <= overload.parameters.length &&
    call.arguments.length >= overload.parameters.filter(isRequired).length &&
    call.arguments.every(
      (argument, position) =>
        !ts.isLiteralExpression(argument) ||
        checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), overload.getTypeParameterAtPosition(position)),
    );
  const givesOtherKind = (overload: ts.Signature): boolean => {
    const result = checker.getAwaitedType(overload.getReturnType());
    if (!result || saysNothing(checker, result)) return false;
    const kinds = declaredPartsOf(checker, result).map(primitiveKindOf);
    return kinds.length > 0 && !kinds.includes(primitiveKindOf(type));
  };
  return overloads.length > 1 && overloads.some((overload) => givesOtherKind(overload) && mayFit(overload));
}

function hasTypeComment({ checker }: Project, { kind, node }: Step): boolean {
  if (kind === "variable" || kind === "field") return ts.getJSDocType(node) !== undefined;
  const fn = kind === "result" && ts.isCallExpression(node) ? functionOf(checker, node.expression) : undefined;
  return fn !== undefined && returnAnnotationOf(fn) !== undefined;
}

/** Whether an origin only says that other packages could also call a function or set a field, as the project does. */
export function isOpenEnd(project: Project, { node, trail }: Origin): boolean {
  if (!ts.isParameter(node)) return isAccess(node) && trail.at(-1)?.kind === "field";
  const callers = isFunctionWithBody(node.parent) ? callersOf(project, node.parent) : undefined;
  return callers?.handOvers.length === 0 && callers.calls.length > 0 && callers.calls.length <= MOST_CALLERS;
}

/** A doubt where other conditions look at an operand, since they may turn away the values that go wrong. */
export function doubtFromOtherTests(project: Project, comparison: ts.Node, { node }: Operand): Doubt | undefined {
  const conditions = [wholeConditionOf(comparison), ...guardsAt(comparison).map(({ condition }) => condition)];
  const isMention = (each: ts.Node): boolean =>
    (ts.isIdentifier(each) || isAccess(each)) && !isInside(each, comparison) && isSamePlace(project, each, node);
  const isTested = conditions.some((condition) => findAll(condition, isMention).some(tellsKindsApart));
  return isTested ? { unless: `the other tests of \`${excerpt(node.getText())}\` deal with such values` } : undefined;
}

function tellsKindsApart({ parent }: ts.Node): boolean {
  if (isEqualityTest(parent)) return [parent.left, parent.right].every((side) => evidentKindOf(side) !== "nullish");
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  return ts.isTypeOfExpression(parent) || ts.isCallExpression(parent) || isAccess(parent);
}

export function doubtAboutOrigins({ node }: Operand): Doubt {
  return { unless: `\`${excerpt(node.getText())}\` gets other kinds of value from code that has no types` };
}

/** For messages: a sentence on where an untyped operand's type was found, or nothing. */
export function originNote(locationOf: RuleContext<string>["locationOf"], ...operands: Operand[]): string {
  const { node, origin } = operands.find((each) => each.origin) ?? {};
  return node && origin ? ` \`${excerpt(node.getText())}\` gets its value from ${locationOf(origin.node)}.` : "";
}
