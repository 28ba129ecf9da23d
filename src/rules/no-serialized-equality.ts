import type { Flaw } from "./no-serialized-equality/serialization-flaws.js";
import { flawedTestOf, fixOf } from "./no-serialized-equality/serialized-tests.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { excerpt } from "../utils/text.js";
import { labelOf } from "../utils/type-labels.js";

type Options = [{ anyShape?: boolean }];

type SuggestionId = "useEquality";

export default createRule<Options, Flaw["kind"] | "reordered", SuggestionId>({
  name: "no-serialized-equality",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow equality by `JSON.stringify`, `join` or `toString` where order matters or data is lost",
      recommended: "warn",
      strictOptions: [{ anyShape: true }],
    },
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
      reordered:
        "`{{method}}` writes keys in the order they were added, and the objects at {{first}} and {{second}} list the same keys in different orders. Compare the contents.",
      insertionOrder:
        "`{{part}}` lists its `{{type}}` in the order it was filled, so equal contents can differ. Sort the list, or compare the contents.",
      opaque:
        "`{{method}}` writes the same text for every `{{type}}`, so a difference in `{{part}}` is never seen. Compare the contents.",
      boundaries:
        "`{{method}}` loses where the elements of `{{part}}` (`{{type}}`) end, so different lists can match. Compare element by element.",
      milliseconds: "`{{method}}` drops the milliseconds of `{{part}}`, so different dates can match. {{advice}}",
      throws: "`{{method}}` throws on `{{part}}`, which is a `bigint`. Compare the contents.",
    },
    suggestions: {
      useEquality: "Use `{{code}}`.",
    },
  },
  check({ project, syntax, each, report, locationOf }, [{ anyShape = false }]) {
    each(syntax.equalityTests, (comparison) => {
      const test = flawedTestOf(project, comparison, anyShape);
      if (!test) return;
      const { flaw, side, literals, doubt } = test;
      const fix = fixOf(project, comparison, test);
      const [first, second] = literals?.map(locationOf) ?? [];
      const data = {
        method: side.method,
        part: excerpt(side.value.getText() + flaw.path),
        type: labelOf(project.checker, flaw.type),
        advice: fix ? `Use \`${fix.code}\`.` : "Compare the times.",
        ...(literals && { first, second }),
      };
      const suggest = suggestion("useEquality", fix?.edit, { code: fix?.code });
      report({ node: comparison, messageId: literals ? "reordered" : flaw.kind, data, suggest, doubt });
    });
  },
});
