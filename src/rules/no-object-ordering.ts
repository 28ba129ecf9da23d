import type { TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import {
  misorderingAsNumber,
  misorderingAsText,
  misorderingBetween,
  type Misordering,
} from "../model/coercion/object-ordering.js";
import { isCheckedFile, isRejectedByCompiler, ordersCheckedNumber } from "../model/compiler-checks.js";
import { ORDERING_OPERATORS, type OrderingKind } from "../model/relations/names.js";
import { isMisdocumented } from "../model/type-evidence.js";
import { comparableOf, orderingRecipeOf } from "../model/values/value-types.js";
import { createRule, suggestion } from "../utils/create-rule.js";
import { evidentKindOf } from "../utils/evident-kinds.js";
import { fillRecipe, isValueInScope, replaceWithRecipe, type Edit } from "../utils/recipes.js";
import { labelOf } from "../utils/type-labels.js";
import { isNullishType, partsOf } from "../utils/type-parts.js";

const KINDS = new Map(Object.entries(ORDERING_OPERATORS).map(([kind, operator]) => [operator, kind as OrderingKind]));

export default createRule({
  name: "no-object-ordering",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `<`, `Math.max` and a bare `sort()` on objects whose conversion throws or orders wrongly",
      recommended: "error",
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      text: "`{{operation}}` turns each `{{type}}` into text, which is not in the order of the values. {{advice}}",
      constant: "`{{operation}}` turns every `{{type}}` into the same text, so it cannot order them. {{advice}}",
      throws: "`{{operation}}` converts each `{{type}}` to a primitive, which throws. {{advice}}",
      function: "`{{operation}}` is given a function, not its result. Call it.",
      notANumber: "`{{operation}}` cannot read a number from `{{type}}`, and gives NaN. Pass it numbers.",
      useOwnOrder: "Use `{{code}}`.",
    },
  },
  create(context, { project, services, sourceFile }) {
    const { checker } = project;
    const isChecked = isCheckedFile(project, sourceFile);
    const isNullable = (type: ts.Type): boolean => partsOf(checker, type).some(isNullishType);

    function report(node: TSESTree.Node, operation: string, found: Misordering, code?: string, edit?: Edit): void {
      const advice = code ? `Use \`${code}\`.` : "Compare a number or string taken from it.";
      context.report({
        node,
        messageId: found.conversion,
        data: { operation, type: labelOf(checker, found.type), advice },
        suggest: suggestion("useOwnOrder", edit, { code }),
      });
    }

    function checkOperator(node: TSESTree.BinaryExpression, kind: OrderingKind): void {
      const comparison = services.esTreeNodeToTSNodeMap.get(node);
      const { left, right } = comparison;
      const evident = [left, right].map((operand) => evidentKindOf(operand));
      // In a checked file, tsc rejects an object against a primitive.
      if (isChecked ? evident.some((each) => each && each !== "untyped") : evident.every(Boolean)) return;
      if (ordersCheckedNumber(project, comparison)) return;
      const [a, b] = [left, right].map((operand, index) =>
        evident[index] ? checker.getAnyType() : checker.getTypeAtLocation(operand),
      ) as [ts.Type, ts.Type];
      const found = misorderingBetween(project, a, b);
      if (!found || isRejectedByCompiler(project, comparison)) return;
      if ([left, right].some((operand) => isMisdocumented(project, operand))) return;

      const own = comparableOf(project, found.type);
      const recipe = own && orderingRecipeOf(own, kind);
      const isOwn = (type: ts.Type): boolean => !isNullable(type) && comparableOf(project, type)?.name === own?.name;
      const edit =
        recipe && isOwn(a) && isOwn(b) ? replaceWithRecipe(checker, comparison, recipe, left, right) : undefined;
      report(node, node.operator, found, recipe && fillRecipe(recipe, "a", "b"), edit);
    }

    function checkSort(node: TSESTree.CallExpression, list: TSESTree.Node, method: string): void {
      const listType = services.getTypeAtLocation(list).getNonNullableType();
      const element = checker.isArrayLikeType(listType) ? listType.getNumberIndexType() : undefined;
      const found = element && misorderingAsText(project, element);
      if (!found) return;
      const compare = comparableOf(project, element)?.compare;
      const code = compare && `(a, b) => ${fillRecipe(compare, "a", "b")}`;
      const namespace = /^\p{Lu}\w*/u.exec(compare ?? "")?.[0];
      const isInScope = !namespace || isValueInScope(checker, services.esTreeNodeToTSNodeMap.get(node), namespace);
      const end = node.range[1] - ")".length;
      const edit = code && isInScope && !isNullable(element) ? { range: [end, end] as const, text: code } : undefined;
      report(node, `${method}()`, found, code && `${method}(${code})`, edit);
    }

    function checkExtreme(node: TSESTree.CallExpression, method: string): void {
      for (const argument of services.esTreeNodeToTSNodeMap.get(node).arguments) {
        // In a checked file, tsc asks for numbers, unless a cast tells it not to.
        const value =
          ts.isAsExpression(argument) && argument.type.kind === ts.SyntaxKind.AnyKeyword
            ? argument.expression
            : !isChecked && argument;
        const found = value && !evidentKindOf(value) && misorderingAsNumber(project, checker.getTypeAtLocation(value));
        if (!found) continue;
        const data = { operation: `Math.${method}`, type: labelOf(checker, found.type) };
        if (found.conversion === "throws") report(node, data.operation, found);
        else context.report({ node, messageId: "notANumber", data });
        return;
      }
    }

    return {
      BinaryExpression(node) {
        const kind = KINDS.get(node.operator);
        if (kind) checkOperator(node, kind);
      },
      CallExpression(node) {
        const { callee } = node;
        if (!("computed" in callee) || callee.computed) return;
        const { name } = callee.property;
        if (node.arguments.length === 0 && (name === "sort" || name === "toSorted"))
          checkSort(node, callee.object, name);
        if (name !== "max" && name !== "min") return;
        if (context.sourceCode.getText(callee.object) === "Math") checkExtreme(node, name);
      },
    };
  },
});
