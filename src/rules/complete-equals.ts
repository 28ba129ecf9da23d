import ts from "typescript";
import { membersIn } from "../analysis/classes/members.js";
import { findEvidentGap } from "./complete-equals/evident-gaps.js";
import { declaredNameOf, isConstructible } from "../analysis/classes/owners.js";
import type { Fault } from "../laws/equality-findings.js";
import { show } from "../laws/wording.js";
import { equalityCallbacksIn } from "../model/relations/equality-callbacks.js";
import { equalitiesIn } from "../model/relations/equalities.js";
import { createRule } from "../utils/create-rule.js";
import { nameText, parametersOf } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";
import { findCollidingHash } from "./complete-equals/equality-by-hash.js";
import { findUnseenDifference, findUnseenState } from "./complete-equals/searches.js";
import { findUnseenByClass, findUnseenByMemo, type UnseenProps } from "./complete-equals/unseen-props.js";

const MOST_PROPS_SHOWN = 4;

export default createRule({
  name: "complete-equals",
  meta: {
    type: "problem",
    docs: { description: "Require an equality to see every difference in independent data", recommended: "warn" },
    schema: [],
    messages: {
      field: "`{{name}}` leaves out `{{field}}`. With {{values}}, {{evidence}}. Compare `{{field}}` too.",
      elements:
        "`{{name}}` misses a difference in some elements. With {{values}}, {{evidence}}. Make the loop require a match for every element.",
      byHash:
        "`{{name}}` compares only `{{hash}}`, and different values can have the same hash. Compare the fields that it is made from.",
      contents:
        "`{{name}}` compares the size or the keys of `{{field}}`, and never what it holds. With {{values}}, {{evidence}}. Compare the contents too.",
      firstTurn:
        "`{{name}}` returns in the first turn of its loop, so it compares only the first elements. Return there only when two elements differ.",
      sizeOnly:
        "This equality compares the size of `{{field}}` and never what it holds, so other contents of the same size count as equal. Compare the contents too.",
      typeOnly:
        "`{{name}}` tests only the class, so all instances are equal whatever their `{{field}}` is. Compare the fields too.",
      subclass:
        "`{{subclass}}` adds `{{field}}`, which the inherited `{{name}}` cannot see. With {{values}}, {{evidence}}. Compare it too, or hold the base value in a field.",
      props:
        "This comparer leaves out {{props}}, which the component uses ({{place}}), so it does not render again when only that changes. Compare every prop that it uses.",
    },
  },
  check({ project, sourceFile, syntax, locationOf, each, report }) {
    each(equalitiesIn(project, sourceFile), (relation) => {
      const node = relation.nameNode;
      const hash = findCollidingHash(project, relation);
      if (hash)
        return report({
          node,
          messageId: "byHash",
          data: { name: relation.label, hash: hash.name },
          doubt: hash.doubt,
        });
      const fault = findUnseenDifference(project, relation);
      const gap = fault && !fault.doubt ? undefined : findEvidentGap(project, relation);
      if (gap && !(fault && gap.doubt)) {
        const data = { name: relation.label, field: excerpt(gap.field ?? "") };
        report({ node, messageId: gap.kind, data, doubt: gap.doubt ?? relation.doubt });
      } else if (fault) report({ node, messageId: fault.counterexample.kind, data: dataOf(fault), doubt: fault.doubt });
    });

    each([...membersIn(project, sourceFile).keys()].filter(isConstructible), (subclass) => {
      const name = declaredNameOf(subclass);
      const fault = name && findUnseenState(project, subclass);
      if (!fault) return;
      const data = { ...dataOf(fault), subclass: excerpt(name) };
      report({ node: ts.getNameOfDeclaration(subclass) ?? subclass, messageId: "subclass", data, doubt: fault.doubt });
    });

    function reportProps(unseen: UnseenProps | undefined): void {
      if (!unseen) return;
      const { comparer, use, doubt } = unseen;
      const names = unseen.names.map((name, index) => (index < MOST_PROPS_SHOWN ? `\`${excerpt(name)}\`` : "…"));
      const data = { props: [...new Set(names)].join(", "), place: locationOf(use) };
      const name = ts.getNameOfDeclaration(comparer);
      report({ node: name ?? comparer, end: name?.end ?? comparer.body.pos, messageId: "props", data, doubt });
    }

    each(equalityCallbacksIn(project, sourceFile), (callback) => {
      if (callback.compares === "props") reportProps(findUnseenByMemo(project, callback));
    });
    each(syntax.classes, (owner) => reportProps(findUnseenByClass(project, owner)));
  },
});

/** A difference that lies in no field lies in the operand itself. */
function dataOf({ relation, counterexample }: Fault): Record<string, string> {
  const operand = parametersOf(relation.fn)[0]?.name ?? relation.nameNode;
  return { name: relation.label, field: excerpt(counterexample.member ?? nameText(operand)), ...show(counterexample) };
}
