import ts from "typescript";
import { findChange, isAssignedAnywhere } from "./immutable-hash/field-changes.js";
import { hashedFieldsOf, type FieldUse } from "../model/hashing/hashed-fields.js";
import { memberLabel } from "../analysis/classes/members.js";
import { relationsIn, type Relation } from "../model/relations/relations.js";
import { insertion } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Suggestion } from "../utils/findings.js";
import { accessedName, isAccess, isSuper, nameText } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

const CONSEQUENCE = "A key whose hash changes is lost in its collection.";

export default createRule({
  name: "immutable-hash",
  meta: {
    type: "problem",
    docs: { description: "Disallow a hash that reads a field that can change", recommended: "off" },
    schema: [],
    messages: {
      changed:
        `\`{{hash}}\` reads \`{{field}}\`, which \`{{member}}\` changes. ${CONSEQUENCE} ` +
        "Return a changed copy instead, or leave the field out of the hash.",
      assignable:
        `\`{{hash}}\` reads \`{{field}}\`, which any code can assign. ${CONSEQUENCE} ` +
        "Make the field `readonly`, or leave it out of the hash.",
    },
    suggestions: {
      makeReadonly: "Make `{{field}}` readonly.",
    },
  },
  check({ project, sourceFile, each, report }) {
    function suggestReadonly(declaration: ts.Declaration, field: string): Suggestion<"makeReadonly">[] {
      const name = ts.getNameOfDeclaration(declaration);
      const isLocal = declaration.getSourceFile() === sourceFile && !ts.isAutoAccessorPropertyDeclaration(declaration);
      if (!name || !isLocal || isAssignedAnywhere(project, nameText(name))) return [];
      return suggestion("makeReadonly", insertion(name.getStart(), "readonly "), { field });
    }

    each(relationsIn(project, sourceFile), (hash) => {
      if (hash.kind !== "hash" || hash.form !== "member" || !hash.owner) return;
      for (const use of hashedFieldsOf(project, hash)) {
        if (isReadByBaseHash(hash, use)) continue;
        const change = findChange(project, hash.owner, use);
        if (change?.kind === "changed") {
          const data = { hash: hash.label, field: excerpt(use.name), member: memberLabel(change.by) };
          report({ node: use.via, messageId: "changed", data });
        } else if (change) {
          const data = { hash: hash.label, field: excerpt(change.path) };
          const suggest = suggestReadonly(change.declaration, data.field);
          report({ node: use.via, messageId: "assignable", data, suggest });
        }
      }
    });
  },
});

/** The hash that `super.hashCode()` calls gets its own report. */
function isReadByBaseHash(hash: Relation, { via }: FieldUse): boolean {
  return isAccess(via) && isSuper(via.expression) && accessedName(via) === hash.name;
}
