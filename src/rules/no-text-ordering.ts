import ts from "typescript";
import { createRule } from "../utils/create-rule.js";
import { operatorOf } from "../utils/expressions.js";
import { suggestion } from "../utils/findings.js";
import { groupBy } from "../utils/lists.js";
import { calleeName, isInside, nameText } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { misorderedTextAt, type MisorderedText } from "./no-text-ordering/misordered-text.js";
import { candidatesIn, orderingsAt } from "./no-text-ordering/orderings.js";
import { fixOf } from "./no-text-ordering/text-fixes.js";

export default createRule({
  name: "no-text-ordering",
  meta: {
    type: "problem",
    docs: { description: "Disallow putting numbers or dates in order by their formatted text", recommended: "warn" },
    schema: [],
    messages: {
      number: '`{{operation}}` orders the text of `{{source}}`{{place}}, in which "10" comes before "9". {{advice}}',
      date: "`{{operation}}` orders the text of `{{source}}`{{place}}, which does not run from the year down in padded digits, so it is not in the order of time. {{advice}}",
    },
    suggestions: {
      useOrder: "Use `{{code}}`.",
    },
  },
  check({ project, sourceFile, each, report, locationOf }) {
    const found: MisorderedText[] = [];
    each(candidatesIn(sourceFile), (node) => {
      const misordered = orderingsAt(project, node).flatMap((ordering) => misorderedTextAt(project, ordering) ?? []);
      found.push(...misordered.slice(0, 1));
    });

    // `a < b ? -1 : a > b ? 1 : 0` has one cause.
    for (const inFunction of groupBy(found, ({ node }) => ts.findAncestor(node, ts.isFunctionLike) ?? node).values()) {
      for (const group of groupBy(inFunction, ({ texts }) => Math.min(...texts.map(({ node }) => node.pos))).values()) {
        const best = group.find((each) => !each.doubt) ?? group[0];
        if (!best) continue;
        const { node, texts, doubt } = best;
        const [text] = texts;
        const fix = fixOf(project, group);
        const data = {
          operation: excerpt(operationOf(node)),
          source: excerpt(text.node.getText()),
          place: isInside(text.node, node) ? "" : ` (${locationOf(text.node)})`,
          advice: fix ? `Use \`${fix.code}\`.` : `Order the ${text.of}s, and format them afterwards.`,
        };
        report({
          node,
          messageId: text.of,
          data,
          doubt,
          suggest: suggestion("useOrder", fix?.edits, { code: fix?.code }),
        });
      }
    }
  },
});

function operationOf(node: MisorderedText["node"]): string {
  if (ts.isBinaryExpression(node)) return operatorOf(node);
  return ts.isPropertyAssignment(node) ? nameText(node.name) : (calleeName(node) ?? "");
}
