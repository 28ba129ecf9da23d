import ts from "typescript";
import { asCollectionCall } from "../../analysis/callers.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { globalCalledBy } from "../../analysis/global-calls.js";
import { storesNamed } from "../../analysis/namesakes.js";
import { originsOf, type Origin } from "../../analysis/origins.js";
import { isSamePlace } from "../../analysis/places.js";
import { constantValueOf, declarationOf, valuesOfName } from "../../analysis/variables.js";
import { SORT_METHODS } from "../../libraries/sorting.js";
import { callsWithin } from "../../utils/expressions.js";
import { projectIndex } from "../../utils/project-index.js";
import type { Project } from "../../utils/project.js";
import { callsNamed } from "../../utils/syntax-index.js";
import {
  accessedName,
  calleeName,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  nameText,
  parametersOf,
  unwrap,
  withWrappers,
} from "../../utils/syntax.js";

/** An expression that turns a value into text. */
export interface Serialization {
  readonly method: "JSON.stringify" | "join" | "toString";
  readonly node: ts.Expression;
  readonly value: ts.Expression;
  /** For `join`, where it is written out. */
  readonly separator?: string;
  /** Whether the text waits in a field or a member, and so can stem from an earlier call. */
  readonly isKept?: boolean;
}

/** The serialisations behind the operands of a test: one for each side that has one. */
export function serializationsAt(project: Project, { left, right }: ts.BinaryExpression): Serialization[] {
  const sides = [left, right].map(unwrap);
  const isInSight = (side: ts.Expression): boolean => valuesOf(side).some((value) => serializationOf(value));
  const isNamedLikeOne = (side: ts.Expression): boolean =>
    valuesOf(side).some((value) => serializationsHeldAs(project, nameReadBy(value) ?? "").length > 0);
  // Following origins is costly, and syntax shows that nearly all tests have no serialisation behind them.
  if (!sides.some(isInSight) && !sides.every(isNamedLikeOne)) return [];
  return sides.flatMap((side) => serializationBehind(project, side) ?? serializationKeptIn(project, side) ?? []);
}

/** The `JSON.stringify` that makes the key of a lookup, as in `seen.has(key)`. */
export function serializedKeyOf(project: Project, call: ts.CallExpression): Serialization | undefined {
  const [key] = call.arguments;
  const found = key && serializationOf(constantValueOf(key));
  return found?.method === "JSON.stringify" && asCollectionCall(project, call) ? found : undefined;
}

/** What is assigned to a member that is no field of a class, such as the `current` of a ref. */
function serializationKeptIn(project: Project, member: ts.Expression): Serialization | undefined {
  const stores = isAccess(member) ? storesNamed(project, accessedName(member)) : [];
  const [found] = stores
    .filter(({ left }) => left.getSourceFile() === member.getSourceFile() && isSamePlace(project, left, member))
    .flatMap(({ right }) => serializationBehind(project, right) ?? []);
  return found && { ...found, isKept: true };
}

function valuesOf(expression: ts.Expression): ts.Expression[] {
  return ts.isIdentifier(expression) ? valuesOfName(expression).map(unwrap) : [expression];
}

function nameReadBy(value: ts.Node): string | undefined {
  return isAccess(value) ? accessedName(value) : ts.isCallExpression(value) ? calleeName(value) : undefined;
}

/** The project's serialisations, by the name of the member that holds one or of the function that returns it. */
const serializationsHeldAs = projectIndex(
  (file) => callsNamed(file, (name) => name === "stringify"),
  (call) => {
    const { parent } = withWrappers(call);
    if (isAssignment(parent)) return nameReadBy(parent.left);
    const holder = ts.isReturnStatement(parent) ? ts.findAncestor(parent, isFunctionWithBody) : parent;
    const name = holder && ts.getNameOfDeclaration(holder as ts.Declaration);
    return name && nameText(name);
  },
);

function serializationBehind(project: Project, operand: ts.Expression): Serialization | undefined {
  const stopAt = (node: ts.Node, path: readonly unknown[]): boolean => path.length === 0 && !!serializationOf(node);
  const origin = originsOf(project, operand, { stopAt }).find(({ node, path }) => stopAt(node, path));
  const found = origin && serializationOf(origin.node);
  const isKept = origin?.trail.some(({ kind }) => kind === "field" || kind === "member");
  const argument = found && argumentFor(found.value, origin);
  // A helper that sorts writes the text itself, and leaves only the leaves to `JSON.stringify`.
  const helper = argument && ts.findAncestor(found.node, isFunctionWithBody);
  if (helper && callsWithin(helper).some((call) => SORT_METHODS.has(calleeName(call) ?? ""))) return undefined;
  return found && { ...found, value: argument ?? found.value, isKept };
}

/** `draft` for `snapshot(draft)`, where `snapshot` serialises its parameter. */
function argumentFor(value: ts.Expression, { trail }: Origin): ts.Expression | undefined {
  const parameter = ts.isIdentifier(value) ? declarationOf(value) : undefined;
  const call = trail.findLast(({ kind }) => kind === "result")?.node;
  if (!parameter || !ts.isParameter(parameter) || !call || !ts.isCallExpression(call)) return undefined;
  return call.arguments[parametersOf(parameter.parent).indexOf(parameter)];
}

function serializationOf(node: ts.Node): Serialization | undefined {
  if (ts.isTemplateExpression(node)) {
    const [only, ...others] = node.templateSpans;
    const isBare = only && others.length === 0 && node.head.text + only.literal.text === "";
    return isBare ? { method: "toString", node, value: only.expression } : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const [callee, name] = [unwrap(node.expression), calleeName(node)];
  const [first, second] = node.arguments;
  if (name === "String") return first && globalCalledBy(node) ? { method: "toString", node, value: first } : undefined;
  if (!isAccess(callee)) return undefined;
  if (name === "stringify" && first && globalCalledBy(node) === "JSON.stringify") {
    // A replacer can sort the keys and spell out any value.
    const hasReplacer = second !== undefined && evidentKindOf(second) !== "nullish";
    return hasReplacer ? undefined : { method: "JSON.stringify", node, value: first };
  }
  if (name === "toString" && !first) return { method: "toString", node, value: callee.expression };
  if (name !== "join") return undefined;
  const separator = !first ? "," : ts.isStringLiteralLike(first) ? first.text : undefined;
  return { method: "join", node, value: callee.expression, separator };
}
