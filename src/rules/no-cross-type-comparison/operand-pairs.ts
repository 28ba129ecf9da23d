import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { guardsAt } from "../../analysis/guards.js";
import { saysNothing } from "../../analysis/origin-types.js";
import { originsOf } from "../../analysis/origins.js";
import { placeOf } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import {
  declaredOperand,
  doubtAboutOrigins,
  doubtFromOtherTests,
  supportFor,
  tracedOperand,
  type Operand,
} from "../../model/coercion/operands.js";
import { isText, mixesKinds, primitiveKindOf } from "../../model/coercion/primitive-kinds.js";
import { valueTypeOf } from "../../model/values/value-types.js";
import { isJoinedBy } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { isInJavaScript, nameText, withWrappers } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { isObjectPart } from "../../utils/type-parts.js";
import type { Clash } from "./clashes.js";
import { isEvidentText, isUrlPart } from "./evident-text.js";
import { classOf, hidesOtherClass } from "./look-alikes.js";
import { mayBeUnchecked } from "./unchecked-operands.js";

/** An operand, and the member of its type that the other operand cannot be compared with. */
export interface Side extends Operand {
  readonly type: ts.Type;
}

export interface CrossComparison {
  readonly clash: Clash;
  readonly left: Side;
  readonly right: Side;
  readonly doubt?: Doubt;
}

/** An operand with the type that its declaration or its syntax shows. */
export function knownOperand(project: Project, node: ts.Expression): Operand {
  const { checker } = project;
  const declared = declaredOperand(project, node);
  if (declared.parts.length > 0) return declared;
  if (isEvidentText(project, node)) return { ...declared, parts: [checker.getStringType()] };
  const isNumber = ts.isCallExpression(constantValueOf(node)) && evidentKindOf(node) === "number";
  return isNumber ? { ...declared, parts: [checker.getNumberType()] } : declared;
}

/**
 * Two operands with their types. One that has none is followed to its origins. In JavaScript, where most operands have
 * none, that is worth its cost only against a known operand that is no constant.
 */
export function operandPairOf(
  project: Project,
  left: ts.Expression,
  right: ts.Expression,
): [Operand, Operand] | undefined {
  const [a, b] = [knownOperand(project, left), knownOperand(project, right)];
  const completed = (operand: Operand, other: Operand): Operand => {
    if (operand.parts.length > 0) return operand;
    const meetsVariable = other.parts.length > 0 && !isConstant(other);
    const isWorthTracing = isInJavaScript(left)
      ? meetsVariable
      : mayBeUnchecked(operand.node) ||
        (meetsVariable && tsutils.isIntrinsicAnyType(project.checker.getTypeAtLocation(operand.node)));
    if (!isWorthTracing || isGivenToEquality(project, operand.node)) return operand;
    // Where nothing is known yet, the first object ends the search: typing objects is costly, and they clash less often.
    return tracedOperand(project, operand.node, [], other.parts.length > 0 ? undefined : (part) => !isObjectPart(part));
  };
  const first = completed(a, b);
  const second = first.parts.length > 0 ? completed(b, a) : undefined;
  // Callers that pass several kinds mostly pass one kind at a time.
  const areUnions =
    [first, second].every((each) => each?.origin) && [first, second].some((each) => each && mixesKinds(each.parts));
  return second?.parts.length && !areUnions ? [first, second] : undefined;
}

/** What an equality is given is judged where it is called. */
function isGivenToEquality(project: Project, operand: ts.Expression): boolean {
  const root = placeOf(project, operand)?.root;
  const fn = root && ts.isParameter(root) ? root.parent : undefined;
  const name = fn && ts.getNameOfDeclaration(fn);
  return name !== undefined && meaningOfName(nameText(name), project.settings)?.kind === "equality";
}

function isConstant({ parts, path, origin }: Operand): boolean {
  const isLiteral = (part: ts.Type): boolean => part.isLiteral() || tsutils.isBooleanLiteralType(part);
  return path.length === 0 && !origin && parts.length === 1 && parts.every(isLiteral);
}

/** The finding with its doubt, or nothing where the origins of an operand do not bear out its type. */
export function weigh(project: Project, node: ts.Node, found: CrossComparison): CrossComparison | undefined {
  const { left, right } = found;
  const supports = [left, right].map((side) => supportOf(project, side));
  if (supports.includes("none") || [left, right].some((side) => isJudgedAtCall(project, side))) return undefined;
  if (receivesValueOf(project, left, right) || receivesValueOf(project, right, left)) return undefined;
  const unsure = [left, right].find((_, index) => supports[index] === "partial");
  // A test against a constant shows that the value can be one. Text from a URL matches no number, whatever else there is.
  if (unsure && [left, right].some(isConstant)) return undefined;
  const isUnsure = unsure && ![left, right].some((side) => isUrlPart(project, side.node));
  const doubt =
    found.doubt ??
    (isUnsure ? doubtAboutOrigins(unsure) : undefined) ??
    doubtAbout(project, node, left, right) ??
    doubtAbout(project, node, right, left);
  return { ...found, doubt };
}

/** The call that passes a part of a URL is reported in its own place. */
function isJudgedAtCall(project: Project, { origin }: Side): boolean {
  return !!origin?.trail.some(({ kind }) => kind === "argument") && isUrlPart(project, origin.node as ts.Expression);
}

/** A holder that is given the very value of an untyped operand holds that kind too, whatever it is declared as. */
function receivesValueOf(project: Project, holder: Side, { origin }: Side): boolean {
  if (!origin || holder.origin) return false;
  const isShared = (node: ts.Node): boolean => node === origin.node;
  const origins = originsOf(project, holder.node, { path: holder.path, stopAt: isShared });
  return origins.some(({ node, path }) => isShared(node) && path.length + origin.path.length === 0);
}

function supportOf(project: Project, side: Side): ReturnType<typeof supportFor> {
  if (isText(side.type) && (isEvidentText(project, side.node) || isTextWithDefault(project, side))) return "full";
  if (hidesOtherClass(project, side, side.type)) return "none";
  // An untyped value that is seen to hold a record mostly holds its members at other times.
  if (side.origin && isObjectPart(side.type) && !valueTypeOf(project, side.type) && !classOf(side.type))
    return "partial";
  return ts.isCallExpression(side.node) && evidentKindOf(side.node) === "number"
    ? "full"
    : supportFor(project, side, side.type);
}

/** `query.get("size") ?? 20`, whose default shows that a number is meant. */
export function isTextWithDefault(project: Project, { node }: Operand): boolean {
  const value = constantValueOf(node);
  if (!isJoinedBy(value, ts.SyntaxKind.QuestionQuestionToken) && !isJoinedBy(value, ts.SyntaxKind.BarBarToken))
    return false;
  const { parts } = knownOperand(project, value.left);
  return ts.isNumericLiteral(value.right) && ts.isCallExpression(value.left) && parts.length > 0 && parts.every(isText);
}

function doubtAbout(project: Project, node: ts.Node, side: Side, other: Side): Doubt | undefined {
  if (isConstant(side)) return undefined;
  const name = excerpt(side.node.getText());
  const isUnion = mixesKinds(side.parts);
  // A cast to `any` says nothing about which member of a union this is.
  const picksMember = (): boolean =>
    !saysNothing(project.checker, project.checker.getTypeAtLocation(withWrappers(side.node))) &&
    !isUncheckedParameter(project, side);
  if (isCast(side) && (isUnion ? picksMember() : isConstant(other)))
    return { unless: `the cast of \`${name}\` knows better than its type` };
  if (isConstant(other) && !isUnion && isTypedByComment(project, side))
    return { unless: `\`${name}\` can hold more than its comment says` };
  return isUnion || side.origin || isConstant(other) ? doubtFromOtherTests(project, node, side) : undefined;
}

function isCast({ node }: Side): boolean {
  const outer = withWrappers(node);
  return (
    ts.findAncestor(node.parent, (each) => (each === outer.parent ? "quit" : ts.isAssertionExpression(each))) !==
    undefined
  );
}

/** Nothing has looked at it or at anything else, so the cast has nothing to go by. */
function isUncheckedParameter(project: Project, { node }: Side): boolean {
  const place = placeOf(project, node);
  if (!place || place.path.length > 0 || !ts.isParameter(place.root)) return false;
  const isInCase = ts.findAncestor(node, ts.isCaseOrDefaultClause) !== undefined;
  return ts.findAncestor(node, ts.isFunctionLike) === place.root.parent && !isInCase && guardsAt(node).length === 0;
}

function isTypedByComment(project: Project, { node, type }: Side): boolean {
  if (!isInJavaScript(node) || isEvidentText(project, node) || !primitiveKindOf(type)) return false;
  const name = ts.isCallExpression(node) ? node.expression : constantValueOf(node);
  const declarations = [symbolAt(project.checker, name)?.valueDeclaration, placeOf(project, node)?.root];
  return declarations.some((each) => each && isInJavaScript(each) && ts.getJSDocTags(each).length > 0);
}
