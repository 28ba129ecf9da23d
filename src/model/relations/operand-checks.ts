import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { parametersGiven } from "../../analysis/callers.js";
import { eitherWay, useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { originsOf, type Origin } from "../../analysis/origins.js";
import { referencesTo } from "../../analysis/references.js";
import { constantValueOf, isConstant, isWritten } from "../../analysis/variables.js";
import { isCondition, isEqualityTest, isJoinedBy } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import {
  accessedName,
  findAll,
  hasModifier,
  isAccess,
  isAccessOfThis,
  unwrap,
  withWrappers,
} from "../../utils/syntax.js";

// What a relation's parameter admits, and what its body does to find out what it was given.

const { SyntaxKind: Kind, TypeFlags } = ts;
const DEEPEST_HELPER = 2;
const WIDE_KEYWORDS = new Set([Kind.AnyKeyword, Kind.UnknownKeyword, Kind.JSDocAllType, Kind.JSDocUnknownType]);

/** Whether a written type is `any` or the like on purpose. A name that does not resolve is `any` to the checker too. */
export function isWrittenAsAny(annotation: ts.TypeNode): boolean {
  return WIDE_KEYWORDS.has(annotation.kind);
}

/** The same, or JSDoc's `Object`, which the checker also takes for `any`. */
export function admitsAnyValue(annotation: ts.TypeNode): boolean {
  const isObject = ts.isTypeReferenceNode(annotation) && findAll(annotation, ts.isIdentifier)[0]?.text === Object.name;
  return isWrittenAsAny(annotation) || isObject || annotation.kind === Kind.ObjectKeyword;
}

export function takesAnyObject(part: ts.Type): boolean {
  const isWide = tsutils.isTypeFlagSet(part, TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive);
  return isWide || part.symbol?.name === Object.name;
}

/** Each use of a parameter, with the parentheses and casts around it, also under a name that `const that = other` gives it. */
export function operandUsesOf({ checker }: Project, parameter: ts.ParameterDeclaration): ts.Expression[] {
  const names = referencesTo(checker, parameter);
  const uses: ts.Expression[] = [];
  for (const name of names) {
    const use = withWrappers(name) as ts.Expression;
    const { parent } = use;
    if (isConstant(parent) && ts.isIdentifier(parent.name)) names.push(...referencesTo(checker, parent));
    else if (!ts.isTypeNode(parent)) uses.push(use);
  }
  return uses;
}

/** Whether a use can tell the class or the shape of an operand, here or in a function that it is given to. */
export function checksKind(project: Project, use: ts.Expression, depth: number = 0): boolean {
  const { parent } = use;
  if (isJoinedBy(parent, Kind.InstanceOfKeyword) || isJoinedBy(parent, Kind.InKeyword) || isWritten(use)) return true;
  if (ts.isNewExpression(parent)) return true;
  if (!ts.isCallExpression(parent)) return isAccess(parent) && parent.expression === use && isProbed(project, parent);
  const parameters = depth < DEEPEST_HELPER ? parametersGiven(project, parent, use) : undefined;
  // A helper that returns its argument, as a cast does, may have converted it.
  const mayCheck = (inner: ts.Expression): boolean =>
    ts.isReturnStatement(useOf(inner).parent) || checksKind(project, inner, depth + 1);
  return parameters?.some((each) => operandUsesOf(project, each).some(mayCheck)) ?? true;
}

/** `other.constructor`, `typeof other.id`, `other.isPoint && …` or `other.kind === "point"`. */
function isProbed(project: Project, member: ts.PropertyAccessExpression | ts.ElementAccessExpression): boolean {
  const value = useOf(member) as ts.Expression;
  const { parent } = value;
  if (accessedName(member) === "constructor" || isTested(value)) return true;
  if (ts.isTypeOfExpression(parent) || isJoinedBy(parent, Kind.InstanceOfKeyword)) return true;
  const isFixed = (side: ts.Expression): boolean =>
    ts.isLiteralExpression(constantValueOf(side)) || evidentKindOf(side) === "nullish" || isTag(project, side);
  return isEqualityTest(parent) && eitherWay(parent, isFixed);
}

/** `this.kind`, where the class gives it to every instance, or leaves that to each subclass. */
function isTag(project: Project, side: ts.Expression): boolean {
  if (!isAccessOfThis(unwrap(side))) return false;
  const declaration = symbolAt(project.checker, unwrap(side))?.valueDeclaration;
  if (declaration && hasModifier(declaration, ts.ModifierFlags.Abstract)) return true;
  if (tsutils.isTypeFlagSet(project.checker.getTypeAtLocation(side), TypeFlags.Unit)) return true;
  const origins = originsOf(project, side);
  const isGiven = ({ kind, trail }: Origin): boolean =>
    kind === "parameter" || trail.some((step) => step.kind === "argument");
  // An empty text is the first value of data.
  return origins.some(({ node }) => ts.isStringLiteralLike(node) && node.text !== "") && !origins.some(isGiven);
}

/** Whether a use asks anything at all about what an operand is, if only whether it is there. */
export function asksAboutOperand(use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isTypeOfExpression(parent) || isJoinedBy(parent, Kind.InstanceOfKeyword)) return true;
  if (ts.isCallExpression(parent)) return parent.arguments.length === 1 && isTested(useOf(parent) as ts.Expression);
  return isEqualityTest(parent) && eitherWay(parent, (side) => evidentKindOf(side) === "nullish");
}

/** Whether a value is itself a condition, or a part of one. */
export function isTested(value: ts.Expression): boolean {
  return isCondition(value) || wholeConditionOf(value) !== withWrappers(value);
}
