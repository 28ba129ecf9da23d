import type ts from "typescript";
import { COLLECTION_METHODS } from "../libraries/collection-methods.js";
import { fillTemplate, type Fix } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion } from "../utils/findings.js";
import { callsNamed } from "../utils/syntax-index.js";
import { excerpt } from "../utils/text.js";
import { labelOf } from "../utils/type-labels.js";
import type { Flaw } from "./no-serialized-equality/serialization-flaws.js";
import { fixOf, flawedLookupOf, flawedTestOf, type SerializedTest } from "./no-serialized-equality/serialized-tests.js";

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
        "`{{method}}` writes the same text for every `{{type}}`, so a difference in `{{part}}` is never seen.{{origin}} Compare the contents.",
      boundaries:
        "`{{method}}` loses where the elements of `{{part}}` (`{{type}}`) end, so different lists can match. Compare element by element.",
      milliseconds: "`{{method}}` drops the milliseconds of `{{part}}`, so different dates can match. {{advice}}",
      throws: "`{{method}}` throws on `{{part}}`, which is a `bigint`. Compare the contents.",
    },
    suggestions: {
      useEquality: "Use `{{code}}`.",
    },
  },
  check({ project, sourceFile, syntax, each, report, locationOf }, [{ anyShape = false }]) {
    function reportOn(node: ts.Node, { flaw, side, literals, doubt }: SerializedTest, fix?: Fix): void {
      const [first, second] = literals?.map(locationOf) ?? [];
      const data = {
        method: side.method,
        part: excerpt(fillTemplate(`$a${flaw.path}`, side.value)),
        type: labelOf(project.checker, flaw.type),
        advice: fix ? `Use \`${fix.code}\`.` : "Compare the times.",
        ...(literals && { first, second }),
        ...(flaw.kind === "opaque" && { origin: flaw.origin ? ` It comes from ${locationOf(flaw.origin)}.` : "" }),
      };
      const suggest = suggestion("useEquality", fix?.edit, { code: fix?.code });
      report({ node, messageId: literals ? "reordered" : flaw.kind, data, suggest, doubt });
    }

    each(syntax.equalityTests, (comparison) => {
      const test = flawedTestOf(project, comparison, anyShape);
      if (test) reportOn(comparison, test, fixOf(project, comparison, test));
    });

    const isLookup = (name: string): boolean => COLLECTION_METHODS.get(name)?.searches === true;
    each(callsNamed(sourceFile, isLookup), (call) => {
      const test = flawedLookupOf(project, call);
      if (test) reportOn(call, test);
    });
  },
});
