import type ts from "typescript";
import { heldKeysIn, type HeldKey } from "./no-unhashable-key/held-keys.js";
import { findKeyChange } from "./no-unhashable-key/key-changes.js";
import { findKeyGap, PROTOCOLS, seeksPlainLiteral } from "../model/hashing/key-gaps.js";
import { isFilledAtOnce, keyUsesIn, type KeyLibrary, type KeyUse } from "../model/hashing/key-uses.js";
import { createRule } from "../utils/create-rule.js";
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
      plainLiteral:
        "Immutable.js compares plain arrays and objects by identity, so it never finds this new one. Use a `List`, `Map` or `Record` as the key.",
      changedKey:
        "This changes `{{field}}`, which goes into the hash, while the value is a key ({{place}}). " +
        "The collection can no longer find it. Remove the key first, or use a changed copy.",
    },
  },
  check({ project, sourceFile, locationOf, report }) {
    function checkProtocol(use: KeyUse): void {
      if (seeksPlainLiteral(project, use)) return report({ node: use.node, messageId: "plainLiteral" });
      const gap = isFilledAtOnce(use) ? undefined : findKeyGap(project, use);
      if (!gap) return;
      const { equality, hash } = PROTOCOLS[use.library];
      const [present, missing] = gap.lacks === "equality" ? [hash, equality] : [equality, hash];
      const data = { type: gap.typeName, library: LIBRARY_NAMES[use.library], present, missing };
      report({ node: use.node, messageId: gap.lacks === "both" ? "lacksBoth" : "lacksHalf", data });
    }

    const changes = new Set<ts.Node>();

    function checkChanges(held: HeldKey): void {
      const change = findKeyChange(project, held);
      if (!change || changes.has(change.node)) return;
      changes.add(change.node);
      const data = { field: excerpt(change.field), place: locationOf(held.key) };
      report({ node: change.node, messageId: "changedKey", data });
    }

    keyUsesIn(project, sourceFile).forEach(checkProtocol);
    heldKeysIn(project, sourceFile).forEach(checkChanges);
  },
});
