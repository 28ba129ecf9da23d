import ts from "typescript";
import { isCopyOf } from "../model/coercion/key-order.js";
import { flawOf, type Flaw } from "../model/coercion/serialization-flaws.js";
import { serializationIn, type Serialization } from "../model/coercion/serializations.js";
import { comparableOf } from "../model/values/value-types.js";
import { createRule } from "../utils/create-rule.js";
import { evidentKindOf } from "../utils/evident-kinds.js";
import type { Project } from "../utils/project.js";
import { fillRecipe, negateRecipe, replaceWithRecipe, type Edit } from "../utils/recipes.js";
import { unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { labelOf } from "../utils/type-labels.js";
import { isNullishType, partsOf } from "../utils/type-parts.js";

type Options = [{ anyShape?: boolean }];

export default createRule<Options, Flaw["kind"] | "useEquality">({
  name: "no-serialized-equality",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow equality by `JSON.stringify`, `join` or `toString` where order matters or data is lost",
      recommended: "warn",
      strictOptions: [{ anyShape: true }],
    },
    hasSuggestions: true,
    defaultOptions: [{ anyShape: false }],
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          anyShape: {
            type: "boolean",
            description: "Also report objects with a fixed set of keys, untyped values and joined lists of strings.",
          },
        },
      },
    ],
    messages: {
      keyOrder:
        "`{{method}}` writes keys in the order they were added, so equal values of `{{part}}` can differ. Compare the contents.",
      insertionOrder:
        "`{{part}}` lists its `{{type}}` in the order it was filled, so equal contents can differ. Sort the list, or compare the contents.",
      opaque:
        "`{{method}}` writes the same text for every `{{type}}`, so a difference in `{{part}}` is never seen. Compare the contents.",
      boundaries:
        "`{{method}}` loses where the elements of `{{part}}` (`{{type}}`) end, so different lists can match. Compare element by element.",
      milliseconds:
        "`{{method}}` drops the milliseconds of `{{part}}`, so different dates can match. Compare `getTime()`.",
      throws: "`{{method}}` throws on `{{part}}`, which is a `bigint`. Compare the contents.",
      useEquality: "Use `{{code}}`.",
    },
  },
  create(context, { project, services }, [{ anyShape = false }]) {
    return {
      BinaryExpression(node) {
        if (!/^[=!]==?$/.test(node.operator)) return;
        const comparison = services.esTreeNodeToTSNodeMap.get(node);
        if (![comparison.left, comparison.right].every(mayBeText)) return;
        const [left, right] = [serializationIn(comparison.left), serializationIn(comparison.right)];
        const sides = [left, right].filter((side) => side !== undefined);
        const [first] = sides;
        const flaws = isWorthTyping(sides) ? sides.map((side) => flawOf(project, side, anyShape)) : [];
        const [flaw] = flaws;
        if (!first || !flaw || !spoilsComparison(flaws, sides)) return;

        const part = excerpt(first.value.getText() + flaw.path);
        const data = { method: first.method, part, type: labelOf(project.checker, flaw.type) };
        const repair = left && right && repairOf(project, comparison, left, right);
        const suggest = repair
          ? [{ messageId: "useEquality" as const, data: { code: repair.code }, fix: () => repair.edit }]
          : [];
        context.report({ node, messageId: flaw.kind, data, suggest });
      },
    };
  },
});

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
  if (flaws[0]?.kind === "keyOrder" && sides.some((a) => sides.some((b) => isCopyOf(a.value, b.value)))) return false;
  // One side of unknown order is enough, unless the other is written out as too small to have one.
  return flaws[1] !== undefined || !sides.some(({ value }) => /^(\{\s*\}|\[\s*\])$/.test(value.getText()));
}

function repairOf(
  project: Project,
  comparison: ts.BinaryExpression,
  left: Serialization,
  right: Serialization,
): { code: string; edit: Edit } | undefined {
  const { checker } = project;
  if (unwrap(comparison.left) !== left.node || unwrap(comparison.right) !== right.node) return undefined;
  const types = [left, right].map(({ value }) => checker.getTypeAtLocation(value));
  const [a, b] = types.map((type) =>
    partsOf(checker, type).some(isNullishType) ? undefined : comparableOf(project, type),
  );
  if (!a?.equals || a.name !== b?.name || a.equals.includes("toString")) return undefined;
  const recipe = comparison.operatorToken.getText().startsWith("!") ? negateRecipe(a.equals) : a.equals;
  const edit = replaceWithRecipe(checker, comparison, recipe, left.value, right.value);
  return edit && { code: fillRecipe(recipe, "a", "b"), edit };
}
