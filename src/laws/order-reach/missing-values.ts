import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { hidesNull } from "../../analysis/compiler-checks.js";
import type { Origin } from "../../analysis/origins.js";
import { memberReadBy } from "../../analysis/places.js";
import { isNullish } from "../../evaluator/runtime/properties.js";
import type { Choice } from "../../evaluator/samples/choice.js";
import { originsOfItems } from "../../model/relations/sorted-items.js";
import { isSeenPresent } from "../../model/relations/present-fields.js";
import { isEqualityTest } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import { isAmbient, symbolAt } from "../../utils/symbols.js";
import { findAll, isFunctionWithBody, parametersOf } from "../../utils/syntax.js";
import { isUntyped, nameOf, pathTo, type Meeting } from "./meeting.js";

// Code guards against blanks out of habit, or to satisfy the compiler, so a guard alone does not show that one arrives.

export function missingItem({ project, items }: Meeting): Doubt | undefined {
  const isUndeclared = (root: Choice): boolean => hidesNull(project) || isUntyped(root);
  const isMissing = items.some(({ root }) => root.isDecided && isNullish(root.decidedValue) && isUndeclared(root));
  return isMissing ? { unless: "no item is `null` or `undefined`" } : undefined;
}

export function missingField(meeting: Meeting): Doubt | undefined {
  const { project, comparator, parts } = meeting;
  const absent = parts.find(
    (part) =>
      part.address.nesting > 0 &&
      isNullish(part.decidedValue) &&
      (isDeclaredPresent(meeting, part) || isSeenPresent(project, comparator, pathTo(part.address))),
  );
  return absent && { unless: `every item has ${nameOf(absent)} here` };
}

/** Without `strictNullChecks` a test makes the search try `undefined`, also where the declaration does not mention it. */
function isDeclaredPresent({ project, comparator }: Meeting, { address }: Choice): boolean {
  if (!hidesNull(project)) return false;
  const read = findAll(comparator.node, ts.isPropertyAccessExpression).find(({ name }) => name.text === address.name);
  const field = read && symbolAt(project.checker, read)?.valueDeclaration;
  if (!field || !(ts.isPropertySignature(field) || ts.isPropertyDeclaration(field) || ts.isParameter(field)))
    return false;
  const { type, questionToken } = field;
  return (
    type !== undefined &&
    type.kind !== ts.SyntaxKind.AnyKeyword &&
    !questionToken &&
    !findAll(field, isNullishKeyword)[0]
  );
}

function isNullishKeyword({ kind }: ts.Node): boolean {
  return kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword;
}

/** The types of a client library make nearly every field optional, so `a.name && b.name` is there for the compiler. */
export function blankLibraryText({ project: { checker }, comparator, kind, parts }: Meeting): Doubt | undefined {
  const { node } = comparator;
  if (kind !== "brokenTie" || !isFunctionWithBody(node)) return undefined;
  const isText = (part: Choice): boolean => typeof part.decidedValue === "string" && part.decidedValue !== "";
  const blank = parts.find(
    ({ address, decidedValue }) =>
      address.nesting > 0 &&
      (isNullish(decidedValue) || decidedValue === "") &&
      parts.some((other) => other.address.path === address.path && isText(other)),
  );
  const [item] = parametersOf(node);
  if (!blank || !item) return undefined;
  const read = findAll(node, ts.isPropertyAccessExpression).find(({ name }) => name.text === blank.address.name);
  const field = read && symbolAt(checker, read)?.valueDeclaration;
  const isOfLibrary = field ? isAmbient(field) : tsutils.isIntrinsicErrorType(checker.getTypeAtLocation(item));
  return isOfLibrary ? { unless: `every item has ${nameOf(blank)} here` } : undefined;
}

/** Code that tests a field of text for being blank expects blanks in it. */
export function emptyText({ parts }: Meeting): Doubt | undefined {
  const isExpected = ({ address }: Choice): boolean =>
    address.nesting > 0 && address.sandbox.shapeOf(address).uses.has("condition");
  const empty = parts.find((part) => part.decidedValue === "" && !isUntyped(part) && !isExpected(part));
  return empty && { unless: `${nameOf(empty)} is never empty` };
}

/** An optional flag is mostly either true or absent, or else always set. Callers out of view may pass all three. */
export function falseBesideAbsent({ project, comparator, parts }: Meeting): Doubt | undefined {
  const isAbsentElsewhere = ({ address }: Choice): boolean =>
    parts.some((other) => other.address.path === address.path && isNullish(other.decidedValue));
  const flag = parts.find((part) => part.decidedValue === false && isAbsentElsewhere(part));
  // `Number(a.top) - Number(b.top)` fails on an absent flag beside a true one too.
  const tests = flag ? findAll(comparator.node, isEqualityTest) : [];
  if (!flag || !tests.some(({ left }) => memberReadBy(left) === flag.address.name)) return undefined;
  const isFromCallers = ({ node }: Origin): boolean => ts.isParameter(node) && !ts.isCallExpression(node.parent.parent);
  const isOpen = originsOfItems(project, comparator, [])?.some(isFromCallers) ?? true;
  return isOpen && !isUntyped(flag)
    ? undefined
    : { unless: `${nameOf(flag)} is never false in one item and absent in another` };
}

/** `if (!match) return 0`, in a list whose texts all have the form that the pattern asks for. */
export function failedLookUp({ kind, calls }: Meeting): Doubt | undefined {
  const isMiss = kind === "brokenTie" && calls.slice(0, 2).every(({ trace }) => trace.missed);
  return isMiss ? { unless: "every item has the form or the entry that it looks for" } : undefined;
}

/** The checker forgets inside a callback that `if (!settings.direction) return` came before it. */
export function missingSetting({ captured }: Meeting): Doubt | undefined {
  const unset = captured.find(({ decidedValue }) => isNullish(decidedValue));
  return unset && { unless: `${nameOf(unset)} is always set here` };
}
