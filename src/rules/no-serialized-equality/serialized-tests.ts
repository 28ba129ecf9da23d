import ts from "typescript";
import { useOf } from "../../analysis/conditions.js";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isJoinedBy, operatorOf, spellingOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { fillTemplate, negateTemplate, replaceWithTemplate, type Edit } from "../../utils/code-templates.js";
import { calleeName, unwrap } from "../../utils/syntax.js";
import { isNullishType, partsOf } from "../../utils/type-parts.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { comparableOf } from "../../model/values/value-types.js";
import { isVersionOf } from "./key-order.js";
import { flawOf, type Flaw } from "./serialization-flaws.js";
import { serializationIn, type Serialization } from "./serializations.js";

/** A test of equality that goes through text, and what is wrong with that text. */
export interface SerializedTest {
  readonly flaw: Flaw;
  /** One for each side that is serialised in sight. The first has the flaw. */
  readonly sides: readonly [Serialization, ...Serialization[]];
}

export function flawedTestOf(
  project: Project,
  { left, right }: ts.BinaryExpression,
  anyShape: boolean,
): SerializedTest | undefined {
  if (!mayBeText(left) || !mayBeText(right)) return undefined;
  const [first, second] = [serializationIn(left), serializationIn(right)].filter((side) => side !== undefined);
  if (!first || fallsBackOnEquality(project, left.parent)) return undefined;
  const sides = second ? ([first, second] as const) : ([first] as const);
  const flaws = isWorthTyping(sides) ? sides.map((side) => flawOf(project, side, anyShape)) : [];
  const [flaw] = flaws;
  return flaw && spoilsComparison(flaws, sides) ? { flaw, sides } : undefined;
}

/** `JSON.stringify(a) === JSON.stringify(b) || deepEqual(a, b)`. */
function fallsBackOnEquality({ settings }: Project, test: ts.Node): boolean {
  const { parent } = useOf(test);
  const fallback = isJoinedBy(parent, ts.SyntaxKind.BarBarToken) ? unwrap(parent.right) : parent;
  return (
    fallback !== parent &&
    ts.isCallExpression(fallback) &&
    meaningOfName(calleeName(fallback) ?? "", settings)?.kind === "equality"
  );
}

function mayBeText(operand: ts.Expression): boolean {
  const kind = ts.isIdentifier(operand) && operand.text !== "undefined" ? undefined : evidentKindOf(operand);
  return kind !== "number" && kind !== "boolean" && kind !== "nullish";
}

/** `x.toString() === "[object Object]"` asks what `x` is. */
function isWorthTyping([first, second]: readonly Serialization[]): boolean {
  return second
    ? (first?.method === "JSON.stringify") === (second.method === "JSON.stringify")
    : first?.method === "JSON.stringify";
}

/** Against stored text or a constant, the order may be known. Text that is the same for every value is no use at all. */
function spoilsComparison(flaws: readonly (Flaw | undefined)[], sides: readonly Serialization[]): boolean {
  if (sides.length === 1) return flaws[0]?.kind === "opaque" && flaws[0].path === "";
  const areVersions = (): boolean =>
    sides.some((a) => sides.some((b) => a.value !== b.value && isVersionOf(a.value, b.value)));
  if (flaws[0]?.kind.endsWith("Order") && areVersions()) return false;
  // One side of unknown order is enough, unless the other is written out as too small to have one.
  return flaws[1] !== undefined || !sides.some(({ value }) => /^(\{\}|\[\])$/.test(spellingOf(value)));
}

/** The type's own equality in place of the two serialisations. */
export function fixOf(
  project: Project,
  comparison: ts.BinaryExpression,
  { sides: [left, right] }: SerializedTest,
): { code: string; edit: Edit } | undefined {
  const { checker } = project;
  if (!right || unwrap(comparison.left) !== left.node || unwrap(comparison.right) !== right.node) return undefined;
  const types = [left, right].map(({ value }) => checker.getTypeAtLocation(value));
  const [a, b] = types.map((type) =>
    partsOf(checker, type).some(isNullishType) ? undefined : comparableOf(project, type),
  );
  if (!a?.equals || a.name !== b?.name || a.equals.includes("toString")) return undefined;
  const template = operatorOf(comparison).startsWith("!") ? negateTemplate(a.equals) : a.equals;
  const edit = replaceWithTemplate(checker, comparison, template, left.value, right.value);
  return edit && { code: fillTemplate(template, "a", "b"), edit };
}
