import ts from "typescript";
import { findKeyChange } from "../model/key-changes.js";
import { findKeyGap, PROTOCOLS } from "../model/key-gaps.js";
import { keyUsesIn, type KeyLibrary, type KeyUse } from "../model/key-uses.js";
import { createRule } from "../utils/create-rule.js";
import { lineOf } from "../utils/layout.js";
import { excerpt } from "../utils/text.js";

const LIBRARY_NAMES: Record<KeyLibrary, string> = { immutable: "Immutable.js", effect: "Effect" };

export default createRule({
  name: "no-unhashable-key",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow keys that Immutable.js or Effect cannot find again",
      recommended: "error",
    },
    schema: [],
    messages: {
      lacksHalf:
        "`{{type}}` has `{{present}}` but no `{{missing}}` method. {{library}} needs both, " +
        "and without them does not recognise an equal value. Add `{{missing}}`.",
      lacksBoth:
        "{{library}} does not call the equality of `{{type}}`, so it does not recognise an equal value. " +
        "Add `{{present}}` and `{{missing}}`.",
      changedKey:
        "This changes `{{field}}`, which goes into the hash, after the value became a key on line {{line}}. " +
        "The collection can no longer find it. Remove the key first, or use a changed copy.",
    },
  },
  create(context, { project, sourceFile, locOf }) {
    const reported = new Set<ts.Node>();

    function check(use: KeyUse, uses: readonly KeyUse[]): void {
      const gap = findKeyGap(project, use);
      if (gap) {
        const { equality, hash } = PROTOCOLS[use.library];
        const [present, missing] = gap.lacks === "equality" ? [hash, equality] : [equality, hash];
        const data = { type: gap.typeName, library: LIBRARY_NAMES[use.library], present, missing };
        return context.report({
          loc: locOf(use.node),
          messageId: gap.lacks === "both" ? "lacksBoth" : "lacksHalf",
          data,
        });
      }
      const change = findKeyChange(project, use, uses);
      if (!change || reported.has(change.node)) return;
      reported.add(change.node);
      const data = { field: excerpt(change.field), line: lineOf(use.call) };
      context.report({ loc: locOf(change.node), messageId: "changedKey", data });
    }

    return {
      Program() {
        const uses = keyUsesIn(project, sourceFile);
        for (const use of uses) if (!isFilledAtOnce(use)) check(use, uses);
      },
    };
  },
});

/** In `Map<Sku, number>().set(sku, 1)` the key is the place to report. */
function isFilledAtOnce({ call }: KeyUse): boolean {
  const { parent } = call;
  return !call.arguments?.length && ts.isPropertyAccessExpression(parent) && /^(set|add)$/.test(parent.name.text);
}
