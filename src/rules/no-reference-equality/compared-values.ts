import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { isSamePlace, memberReadBy, readSameMember } from "../../analysis/places.js";
import { cheaperFirst } from "../../analysis/typing-costs.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { LIBRARY_TYPES } from "../../libraries/value-types/index.js";
import type { IdentityTest } from "../../model/identity/identity-tests.js";
import { isUntyped, mayBeObject, valueHeldBy, valueTypeIn, type HeldValue } from "../../model/identity/operands.js";
import type { Comparable } from "../../model/values/value-types.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall, isJoinedBy } from "../../utils/expressions.js";
import { packagesIn } from "../../utils/packages.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { findAll, isInJavaScript } from "../../utils/syntax.js";
import { declaredPartsOf, isObjectPart } from "../../utils/type-parts.js";

/** The value type that two operands can both be, so that identity and equality can disagree about them. */
export function sharedValueOf(project: Project, { left, right }: IdentityTest): HeldValue | undefined {
  const first = valueHeldBy(project, left);
  if (!first && !isUntyped(project, left)) return undefined;
  const second = valueHeldBy(project, right);
  if (first && second) return first.source ? second : first;
  const known = first ? isUntyped(project, right) && first : second;
  // Untyped data is seldom the very object that a library made, whereas a project's own objects go anywhere.
  if (!known || known.value.identity !== "accidental" || !(known.value.library || readSameMember(left, right)))
    return undefined;
  // Against `string | RegExp`, the untyped side is there to match the primitive.
  return declaredPartsOf(project.checker, known.type).every(isObjectPart) ? known : undefined;
}

/** For an untyped field, a call in the file that compares the same field of two objects with an equality method. */
export function equalityCalledOnField(
  project: Project,
  { node, left, right }: IdentityTest,
): ts.CallExpression | undefined {
  const field = readSameMember(left, right) ? memberReadBy(left) : undefined;
  const call = field === undefined ? undefined : equalityCallsIn(project, node.getSourceFile()).get(field);
  return call && isUntyped(project, left) && isUntyped(project, right) ? call : undefined;
}

const equalityCallsIn = cachedFact(({ settings }, file: ts.SourceFile): ReadonlyMap<string, ts.CallExpression> => {
  const isEquality = (name: string): boolean => {
    const meaning = meaningOfName(name, settings);
    return meaning?.kind === "equality" && meaning.canonical;
  };
  const entries = callsNamed(file, isEquality).flatMap((call) => {
    const [receiver, argument] = [asMethodCall(call)?.receiver, call.arguments[0]];
    const field = receiver && argument && readSameMember(receiver, argument) ? memberReadBy(receiver) : undefined;
    return field === undefined ? [] : [[field, call] as const];
  });
  return new Map(entries.reverse());
});

/** The id type of an operand that is set against a string, where the compiler lets that pass: in a union, or in JavaScript. */
export function idAgainstText(project: Project, { node, left, right }: IdentityTest): Comparable | undefined {
  const { checker } = project;
  const isConstant = (side: ts.Expression): boolean => ts.isLiteralExpression(side) || ts.isTypeOfExpression(side);
  if (!loadsIdLibrary(project) || [left, right].some(isConstant) || ![left, right].some(mayBeObject)) return undefined;
  const isText = (type: ts.Type): boolean => tsutils.isIntrinsicStringType(type.getNonNullableType());
  const [first, second] = cheaperFirst(left, right);
  const a = checker.getTypeAtLocation(first);
  if (!isText(a) && !valueTypeIn(project, a)) return undefined;
  const b = checker.getTypeAtLocation(second);
  const other = isText(a) ? b : isText(b) ? a : undefined;
  const value = other && valueTypeIn(project, other);
  if (!other || value?.library?.looseEquality !== "canonical-text") return undefined;
  // `id === ROOT || (id instanceof ObjectId && …)` deals with each form of the id in turn.
  const testsClass = (each: ts.Node): boolean =>
    isJoinedBy(each, ts.SyntaxKind.InstanceOfKeyword) &&
    [left, right].some((side) => isSamePlace(project, each.left, side));
  if (findAll(ts.findAncestor(node, ts.isStatement) ?? node, testsClass).length > 0) return undefined;
  return declaredPartsOf(checker, other).some(isText) || isInJavaScript(node) ? value : undefined;
}

const loadsIdLibrary = cached(({ program }: Project): boolean =>
  LIBRARY_TYPES.some(
    ({ looseEquality, packages }) =>
      looseEquality === "canonical-text" && packages.some((name) => packagesIn(program).includes(name)),
  ),
);
