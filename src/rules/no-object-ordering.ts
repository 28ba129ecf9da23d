import type ts from "typescript";
import {
  isCanonicalised,
  misorderingAmongArguments,
  misorderingAsText,
  misorderingBetween,
  type Misordering,
} from "./no-object-ordering/object-ordering.js";
import { isCheckedFile, isRejectedByCompiler, ordersCheckedNumber } from "../analysis/compiler-checks.js";
import { ORDERING_OPERATORS, type OrderingKind } from "../conventions/relation-names.js";
import { isMistypedInJavaScript } from "../model/coercion/type-evidence.js";
import { comparableOf, orderingTemplateOf } from "../model/values/value-types.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { evidentKindOf } from "../analysis/evident-kinds.js";
import { asMethodCall, operatorOf, type MethodCall } from "../utils/expressions.js";
import { fillTemplate, isValueInScope, replaceWithTemplate, type Edit } from "../utils/code-templates.js";
import { callsNamed } from "../utils/syntax-index.js";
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
    schema: [],
    messages: {
      text: "`{{operation}}` turns each `{{type}}` into text, which is not in the order of the values. {{advice}}",
      constant: "`{{operation}}` turns every `{{type}}` into the same text, so it cannot order them. {{advice}}",
      throws: "`{{operation}}` converts each `{{type}}` to a primitive, which throws. {{advice}}",
      function: "`{{operation}}` is given a function, not its result. Call it.",
      notANumber: "`{{operation}}` cannot read a number from `{{type}}`, and gives NaN. Pass it numbers.",
    },
    suggestions: {
      useOwnOrder: "Use `{{code}}`.",
    },
  },
  check({ project, sourceFile, syntax, report }) {
    const { checker } = project;
    const isChecked = isCheckedFile(project, sourceFile);
    const isNullable = (type: ts.Type): boolean => partsOf(checker, type).some(isNullishType);

    function reportOn(node: ts.Node, operation: string, found: Misordering, code?: string, edit?: Edit): void {
      const advice = code ? `Use \`${code}\`.` : "Compare a number or string taken from it.";
      report({
        node,
        messageId: found.conversion,
        data: { operation, type: labelOf(checker, found.type), advice },
        suggest: suggestion("useOwnOrder", edit, { code }),
      });
    }

    function checkOperator(comparison: ts.BinaryExpression): void {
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
      if ([left, right].some((operand) => isMistypedInJavaScript(project, operand, isChecked))) return;

      const own = comparableOf(project, found.type);
      const operator = operatorOf(comparison);
      const template = own && orderingTemplateOf(own, KINDS.get(operator)!);
      const isOwn = (type: ts.Type): boolean => !isNullable(type) && comparableOf(project, type)?.name === own?.name;
      const edit =
        template && isOwn(a) && isOwn(b) ? replaceWithTemplate(checker, comparison, template, left, right) : undefined;
      reportOn(comparison, operator, found, template && fillTemplate(template, "a", "b"), edit);
    }

    function checkSort({ call, receiver, method }: MethodCall): void {
      const listType = checker.getTypeAtLocation(receiver).getNonNullableType();
      const element = checker.isArrayLikeType(listType) ? listType.getNumberIndexType() : undefined;
      const found = element && misorderingAsText(project, element);
      if (!found || (found.conversion === "text" && isCanonicalised(call))) return;
      const compare = comparableOf(project, element)?.compare;
      const code = compare && `(a, b) => ${fillTemplate(compare, "a", "b")}`;
      const namespace = /^\p{Lu}\w*/u.exec(compare ?? "")?.[0];
      const isInScope = !namespace || isValueInScope(checker, call, namespace);
      const end = call.end - ")".length;
      const edit = code && isInScope && !isNullable(element) ? { range: [end, end] as const, text: code } : undefined;
      reportOn(call, `${method}()`, found, code && `${method}(${code})`, edit);
    }

    function checkExtreme({ call, method }: MethodCall): void {
      const found = misorderingAmongArguments(project, call);
      if (!found) return;
      const data = { operation: `Math.${method}`, type: labelOf(checker, found.type) };
      if (found.conversion === "throws") reportOn(call, data.operation, found);
      else report({ node: call, messageId: "notANumber", data });
    }

    function checkCall(node: ts.CallExpression): void {
      const call = asMethodCall(node);
      if (!call) return;
      const { method, receiver } = call;
      if (node.arguments.length === 0 && (method === "sort" || method === "toSorted")) checkSort(call);
      if ((method === "max" || method === "min") && receiver.getText() === "Math") checkExtreme(call);
    }

    syntax.orderingTests.forEach(checkOperator);
    callsNamed(sourceFile, (name) => /^(sort|toSorted|min|max)$/.test(name)).forEach(checkCall);
  },
});
