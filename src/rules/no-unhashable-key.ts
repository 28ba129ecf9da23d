import ts from "typescript";
import { isTestCode } from "../conventions/test-code.js";
import { doubtAboutStructure, keyUsesIn, type KeyUse } from "../model/hashing/key-uses.js";
import { createRule } from "../utils/create-rule.js";
import type { Doubt } from "../utils/findings.js";
import { unwrap } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { byCollection, doubtAboutKeys, mostTelling } from "./no-unhashable-key/collections.js";
import { heldKeysIn } from "./no-unhashable-key/held-keys.js";
import { findKeyChange } from "./no-unhashable-key/key-changes.js";
import { findKeyGap, seeksPlainLiteral } from "./no-unhashable-key/key-gaps.js";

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
        "{{library}} compares plain arrays and objects by identity, so it never finds this new one. Use {{values}} as the key.",
      changedKey:
        "This changes `{{field}}`, which goes into the hash, while the value is a key ({{place}}). " +
        "The collection can no longer find an equal key. Remove the key first, or use a changed copy.",
    },
  },
  check({ project, sourceFile, locationOf, each, report }) {
    const doubtInTest = (node: ts.Node): Doubt | undefined =>
      isTestCode(project.program, node) ? { unless: "the test expects that no equal key is found" } : undefined;
    const uses = keyUsesIn(project, sourceFile);

    each(uses, (use) => {
      if (!seeksPlainLiteral(project, use)) return;
      const { label: library, values } = use.protocol;
      report({ node: nodeOf(use), messageId: "plainLiteral", data: { library, values }, doubt: doubtInTest(use.call) });
    });

    const unhashable = uses.filter((use) => findKeyGap(project, use));
    each(byCollection(project, unhashable), (group) => {
      const use = mostTelling(group);
      const gap = use && findKeyGap(project, use);
      if (!gap) return;
      const { equality, hash, label: library } = use.protocol;
      const [present, missing] = gap.lacks === "equality" ? [hash, equality] : [equality, hash];
      report({
        node: nodeOf(use),
        messageId: gap.lacks === "both" ? "lacksBoth" : "lacksHalf",
        data: { type: gap.typeName, library, present, missing },
        doubt: doubtAboutStructure(use.protocol) ?? doubtInTest(use.call) ?? doubtAboutKeys(project, group),
      });
    });

    const reported = new Set<ts.Node>();
    each(heldKeysIn(project, sourceFile), (held) => {
      const change = findKeyChange(project, held);
      if (!change || reported.has(change.node)) return;
      reported.add(change.node);
      const data = { field: excerpt(change.field), place: locationOf(held.key) };
      report({ node: change.node, messageId: "changedKey", data, doubt: doubtInTest(change.node) });
    });
  },
});

/** The key, or the name of the function that makes a whole collection. */
function nodeOf({ key, call }: KeyUse): ts.Node {
  const callee = unwrap(call.expression);
  return key ?? (ts.isPropertyAccessExpression(callee) ? callee.name : callee);
}
