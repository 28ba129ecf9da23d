import type ts from "typescript";
import { isRejectedByCompiler } from "../analysis/compiler-checks.js";
import { meaningOfName } from "../conventions/relation-names.js";
import { isTestCode } from "../conventions/test-code.js";
import { COLLECTION_METHODS } from "../libraries/collection-methods.js";
import { originNote } from "../model/coercion/operands.js";
import { createRule } from "../utils/create-rule.js";
import { operatorOf } from "../utils/expressions.js";
import { suggestion } from "../utils/findings.js";
import { callsNamed } from "../utils/syntax-index.js";
import { calleeName } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { labelOf } from "../utils/type-labels.js";
import { isChain, splitChain } from "./no-cross-type-comparison/chained-comparisons.js";
import type { Clash } from "./no-cross-type-comparison/clashes.js";
import { mayReadUrlParts } from "./no-cross-type-comparison/evident-text.js";
import { futileCallOf } from "./no-cross-type-comparison/futile-calls.js";
import { futileLookupOf, numericMatchOf } from "./no-cross-type-comparison/futile-lookups.js";
import { mixedCasesOf, mixedOperandsOf, reliesOnCoercion } from "./no-cross-type-comparison/mixed-operands.js";
import type { CrossComparison } from "./no-cross-type-comparison/operand-pairs.js";

type Options = [{ numericStrings?: boolean }];
type MessageIds = Clash | "futileCall" | "passedText" | "chain";

export default createRule<Options, MessageIds, "splitChain">({
  name: "no-cross-type-comparison",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparisons between values of kinds that cannot match, or that match only by coercion",
      recommended: "error",
      strictOptions: [{ numericStrings: true }],
    },
    defaultOptions: [{ numericStrings: false }],
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          numericStrings: {
            type: "boolean",
            description:
              "Also report `==` and `<` between a value that is always a string and one that is always a number.",
          },
        },
      },
    ],
    messages: {
      never:
        "`{{operator}}` between `{{left}}` and `{{right}}` gives the same answer whatever they hold.{{origin}} Convert one side first.",
      throws: "`{{operator}}` between `{{left}}` and `{{right}}` throws.{{origin}} Convert one side first.",
      coerces:
        "`{{operator}}` coerces `{{left}}` and `{{right}}` to numbers that do not stand for their values.{{origin}} Convert one side first.",
      numericText:
        '`{{operator}}` between `{{left}}` and `{{right}}` reads the text as a number, so "" counts as 0 and a word as NaN.{{origin}} Convert one side first.',
      lookAlike:
        "`{{operator}}` compares what `{{left}}` and `{{right}}` hold as if they were one type.{{origin}} Check the operands, or convert one.",
      futileCall:
        "`{{operator}}` can never match `{{left}}` with `{{right}}`.{{origin}} Check the operands, or convert one.",
      passedText:
        "`{{text}}` is text from a URL, and {{location}} looks for it among numbers, so it never matches. Convert it first.",
      chain: "This compares the boolean result of `{{first}}` with `{{last}}`. Join two comparisons with `&&`.",
    },
    suggestions: {
      splitChain: "Compare `{{middle}}` with each of its neighbours.",
    },
  },
  check({ project, sourceFile, syntax, each, report, locationOf }, [{ numericStrings }]) {
    function reportOn(node: ts.Node, operator: string, messageId: MessageIds, found: CrossComparison): void {
      const [left, right] = [found.left, found.right].map(({ type }) => labelOf(project.checker, type));
      const data = { operator, left, right, origin: originNote(locationOf, found.left, found.right) };
      // A test rightly checks that a foreign value is rejected.
      const inTest = isTestCode(project.program, node) ? { unless: "the test is about this very mismatch" } : undefined;
      report({ node, messageId, data, doubt: found.doubt ?? inTest });
    }

    function reportChain(chain: ts.BinaryExpression): void {
      const first = chain.left as ts.BinaryExpression;
      report({
        node: chain,
        messageId: "chain",
        data: { first: excerpt(first.getText()), last: excerpt(chain.right.getText()) },
        suggest: suggestion("splitChain", splitChain(project, chain, first), {
          middle: excerpt(first.right.getText()),
        }),
      });
    }

    each([...syntax.equalityTests, ...syntax.orderingTests], (comparison) => {
      if (isChain(project, comparison)) {
        if (!isRejectedByCompiler(project, comparison)) reportChain(comparison);
        return;
      }
      const found = mixedOperandsOf(project, comparison);
      if (!found || (found.clash === "numericText" && !numericStrings && reliesOnCoercion(project, found))) return;
      reportOn(comparison, operatorOf(comparison), found.clash, found);
    });

    each(syntax.switches, (statement) => {
      const found = mixedCasesOf(project, statement);
      if (found) reportOn(statement.expression, "switch", found.clash, found);
    });

    const isLookup = (name: string): boolean => COLLECTION_METHODS.get(name)?.searches === true;
    each(
      callsNamed(sourceFile, (name) => isLookup(name) || meaningOfName(name, project.settings)),
      (call) => {
        const name = calleeName(call) ?? "";
        const found = isLookup(name) ? futileLookupOf(project, call) : futileCallOf(project, call);
        if (found) reportOn(call, excerpt(name), found.clash === "never" ? "futileCall" : found.clash, found);
      },
    );

    each(mayReadUrlParts(sourceFile) ? syntax.calls.flatMap((call) => call.arguments) : [], (argument) => {
      const match = numericMatchOf(project, argument);
      if (!match) return;
      const data = { text: excerpt(argument.getText()), location: locationOf(match.node) };
      report({ node: argument, messageId: "passedText", data, doubt: match.doubt });
    });
  },
});
