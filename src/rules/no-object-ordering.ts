import type ts from "typescript";
import { globalCalledBy } from "../analysis/global-calls.js";
import { EXTREMES } from "../libraries/sorting.js";
import { bareSortsIn } from "../model/coercion/bare-sorts.js";
import { originNote } from "../model/coercion/operands.js";
import { keyOrderingsIn } from "../model/coercion/sort-keys.js";
import type { Fix } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { operatorOf } from "../utils/expressions.js";
import { suggestion } from "../utils/findings.js";
import { callsNamed } from "../utils/syntax-index.js";
import { calleeName } from "../utils/syntax.js";
import { labelOf } from "../utils/type-labels.js";
import {
  misorderingAmongArguments,
  misorderingAmongKeys,
  misorderingAt,
  type MisorderedOperand,
} from "./no-object-ordering/misorderings.js";
import { missortingAt, missortingCallsOf } from "./no-object-ordering/missorted-lists.js";
import { operatorFix, sortFix } from "./no-object-ordering/ordering-fixes.js";

export default createRule({
  name: "no-object-ordering",
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow `<` and `Math.max` on objects that convert wrongly, and a bare `sort()` on them or on numbers",
      recommended: "error",
    },
    schema: [],
    messages: {
      text: "`{{operation}}` turns each `{{type}}` into text, which is not in the order of the values. {{advice}}",
      numbers: "`{{operation}}` turns each number into text, so 10 comes before 9. {{advice}}",
      constant: "`{{operation}}` turns every `{{type}}` into the same text, so it cannot order them. {{advice}}",
      throws: "`{{operation}}` converts each `{{type}}` to a primitive, which throws. {{advice}}",
      function: "`{{operation}}` is given a function, not its result. Call it.",
      notANumber: "`{{operation}}` cannot read a number from `{{type}}`, and gives NaN. Pass it numbers.",
      passed:
        "This call passes items of type `{{type}}` to the bare `{{operation}}` at {{location}}, which orders them by their text. Sort them with a comparator.",
    },
    suggestions: {
      useOwnOrder: "Use `{{code}}`.",
    },
  },
  check({ project, sourceFile, syntax, each, report, locationOf }) {
    const { checker } = project;

    function reportOn(node: ts.Node, operation: string, found: MisorderedOperand, fix?: Fix): void {
      const code = fix?.code;
      const isList = found.type.getNumberIndexType() !== undefined;
      const remedy = isList ? "Compare them element by element." : "Compare a number or string taken from it.";
      const advice = code ? `Use \`${code}\`.` : found.conversion === "numbers" ? "Pass a comparator." : remedy;
      report({
        node,
        messageId: found.conversion,
        data: { operation, type: labelOf(checker, found.type), advice: advice + originNote(locationOf, found.operand) },
        suggest: suggestion("useOwnOrder", fix?.edit, { code }),
        doubt: found.doubt,
      });
    }

    each(syntax.orderingTests, (comparison) => {
      const found = misorderingAt(project, comparison);
      if (found) reportOn(comparison, operatorOf(comparison), found, operatorFix(project, comparison, found));
    });

    each(keyOrderingsIn(sourceFile), (call) => {
      const found = misorderingAmongKeys(project, call);
      if (found) reportOn(call, calleeName(call) ?? "", found);
    });

    each(bareSortsIn(sourceFile), (sort) => {
      const found = missortingAt(project, sort);
      if (found) reportOn(sort.call, `${sort.method}()`, found, sortFix(project, sort, found));
    });

    each(
      callsNamed(sourceFile, (name) => EXTREMES.has(`Math.${name}`)),
      (call) => {
        const operation = globalCalledBy(call) ?? "";
        const found = EXTREMES.has(operation) ? misorderingAmongArguments(project, call) : undefined;
        if (!found) return;
        const data = { operation, type: labelOf(checker, found.type) };
        if (found.conversion === "throws") reportOn(call, operation, found);
        else report({ node: call, messageId: "notANumber", data, doubt: found.doubt });
      },
    );

    for (const { call, sort, type, doubt } of missortingCallsOf(project)) {
      if (call.getSourceFile() !== sourceFile) continue;
      const data = { operation: `${sort.method}()`, type: labelOf(checker, type), location: locationOf(sort.call) };
      report({ node: call, messageId: "passed", data, doubt });
    }
  },
});
