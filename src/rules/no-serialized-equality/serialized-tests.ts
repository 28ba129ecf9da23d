import ts from "typescript";
import { useOf, wholeConditionOf } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { doubtInTest } from "../../model/coercion/bare-sorts.js";
import { equalityTemplateFor, withType } from "../../model/values/value-fixes.js";
import { fixWith, type Fix } from "../../utils/code-templates.js";
import { callsWithin, operatorOf } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { calleeName, unwrap } from "../../utils/syntax.js";
import { decidesResult } from "./consequences.js";
import { doubtFromSource, reorderedLiteralsOf } from "./key-order.js";
import { flawOf, isAboutOrder, type Flaw } from "./serialization-flaws.js";
import { serializationsAt, serializedKeyOf, type Serialization } from "./serializations.js";

/** A test of equality that goes through text, and what is wrong with that text. */
export interface SerializedTest {
  readonly flaw: Flaw;
  /** The side that has the flaw. */
  readonly side: Serialization;
  readonly sides: readonly Serialization[];
  /** Two literals that reach the test with the same keys in different orders. */
  readonly literals?: readonly [ts.Node, ts.Node];
  readonly doubt?: Doubt;
}

export function flawedTestOf(
  project: Project,
  comparison: ts.BinaryExpression,
  anyShape: boolean,
): SerializedTest | undefined {
  if (!mayBeText(comparison.left) || !mayBeText(comparison.right)) return undefined;
  const sides = serializationsAt(project, comparison);
  const [first, second] = sides;
  if (!first || !isWorthTyping(first, second)) return undefined;
  const found = flawAmong(project, sides, anyShape);
  const excuse = doubtInTest(project, comparison) ?? doubtFromFallback(project, comparison);
  if (found && !isAboutOrder(found.flaw)) {
    // Against stored text or a constant, only text that is the same for every value is of no use at all.
    const isSpoiled = second !== undefined || (found.flaw.kind === "opaque" && found.flaw.path === "");
    return isSpoiled ? { ...found, sides, doubt: excuse } : undefined;
  }
  if (!second) return undefined;

  const literals = first.method === "JSON.stringify" && reorderedLiteralsOf(project, first.value, second.value);
  if (literals) {
    const flaw: Flaw = { kind: "keyOrder", type: project.checker.getTypeAtLocation(first.value), path: "" };
    return { flaw, side: first, sides, literals, doubt: excuse };
  }
  if (!found || sides.some(({ value }) => isEmptyLiteral(unwrap(value)))) return undefined;
  // One expression stands for two values where its text is kept, or where a helper is called twice.
  const areApart = first.isKept || second.isKept || first.value === second.value;
  const fromSource = areApart ? undefined : doubtFromSource(project, first.value, second.value);
  const fromUses = decidesResult(project, comparison) ? undefined : { unless: 'a wrong "changed" only repeats work' };
  return { ...found, sides, doubt: excuse ?? fromSource ?? fromUses };
}

/** A lookup by text that leaves out a part of the value. A key in another order only misses a cache. */
export function flawedLookupOf(project: Project, call: ts.CallExpression): SerializedTest | undefined {
  const side = serializedKeyOf(project, call);
  const flaw = side && flawOf(project, side, false);
  return side && flaw?.kind === "opaque" ? { flaw, side, sides: [side], doubt: doubtInTest(project, call) } : undefined;
}

function flawAmong(
  project: Project,
  sides: readonly Serialization[],
  anyShape: boolean,
): Pick<SerializedTest, "flaw" | "side"> | undefined {
  for (const side of sides) {
    const flaw = flawOf(project, side, anyShape);
    if (flaw) return { flaw, side };
  }
  return undefined;
}

/** `JSON.stringify(a) === JSON.stringify(b) || deepEqual(a, b)`. */
function doubtFromFallback({ settings }: Project, test: ts.Node): Doubt | undefined {
  const calls = callsWithin(wholeConditionOf(useOf(test)));
  const hasFallback = calls.some((call) => meaningOfName(calleeName(call) ?? "", settings)?.kind === "equality");
  return hasFallback ? { unless: "the other equality in this condition makes up for it" } : undefined;
}

function mayBeText(operand: ts.Expression): boolean {
  // A variable's first value says nothing about the text that it is given later.
  const kind = ts.isIdentifier(operand) && operand.text !== "undefined" ? undefined : evidentKindOf(operand);
  return kind !== "number" && kind !== "boolean" && kind !== "nullish";
}

/** `x.toString() === "[object Object]"` asks what `x` is. */
function isWorthTyping(first: Serialization, second: Serialization | undefined): boolean {
  const isJson = first.method === "JSON.stringify";
  return second ? isJson === (second.method === "JSON.stringify") : isJson;
}

function isEmptyLiteral(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0;
  return ts.isArrayLiteralExpression(node) && node.elements.length === 0;
}

/** An exact comparison of two dates in place of their texts. */
export function fixOf(
  project: Project,
  comparison: ts.BinaryExpression,
  { flaw, sides: [left, right] }: SerializedTest,
): Fix | undefined {
  if (flaw.kind !== "milliseconds" || flaw.path !== "") return undefined;
  if (unwrap(comparison.left) !== left?.node || unwrap(comparison.right) !== right?.node) return undefined;
  const negated = operatorOf(comparison).startsWith("!");
  const template = equalityTemplateFor(project, withType(project, left.value), withType(project, right.value), {
    negated,
  });
  return template ? fixWith(project.checker, comparison, template, left.value, right.value) : undefined;
}
