import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { findChange, isAssignedAnywhere } from "../model/hashing/field-changes.js";
import { hashedFieldsOf, isReadByBaseHash } from "../model/hashing/hashed-fields.js";
import { memberLabel } from "../model/members.js";
import { relationsIn } from "../model/relations/relations.js";
import { createRule } from "../utils/create-rule.js";
import { nameText } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

const CONSEQUENCE = "A key whose hash changes is lost in its collection.";

export default createRule({
  name: "immutable-hash",
  meta: {
    type: "problem",
    docs: { description: "Disallow a hash that reads a field that can change", recommended: "off" },
    hasSuggestions: true,
    schema: [],
    messages: {
      changed:
        `\`{{hash}}\` reads \`{{field}}\`, which \`{{member}}\` changes. ${CONSEQUENCE} ` +
        "Return a changed copy instead, or leave the field out of the hash.",
      assignable:
        `\`{{hash}}\` reads \`{{field}}\`, which any code can assign. ${CONSEQUENCE} ` +
        "Make the field `readonly`, or leave it out of the hash.",
      makeReadonly: "Make `{{field}}` readonly.",
    },
  },
  create(context, { project, sourceFile, locOf }) {
    function suggestReadonly(
      declaration: ts.Declaration,
      field: string,
    ): TSESLint.ReportSuggestionArray<"makeReadonly"> {
      const name = ts.getNameOfDeclaration(declaration);
      const isLocal = declaration.getSourceFile() === sourceFile && !ts.isAutoAccessorPropertyDeclaration(declaration);
      if (!name || !isLocal || isAssignedAnywhere(project, nameText(name))) return [];
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.insertTextBeforeRange([name.getStart(), name.end], "readonly ");
      return [{ messageId: "makeReadonly", data: { field }, fix }];
    }

    return {
      Program() {
        for (const hash of relationsIn(project, sourceFile)) {
          if (hash.kind !== "hash" || hash.form !== "member" || !hash.owner) continue;
          for (const use of hashedFieldsOf(project, hash)) {
            if (isReadByBaseHash(hash, use)) continue;
            const change = findChange(project, hash.owner, use);
            if (change?.kind === "changed") {
              const data = { hash: hash.label, field: excerpt(use.name), member: memberLabel(change.by) };
              context.report({ loc: locOf(use.via), messageId: "changed", data });
            } else if (change) {
              const data = { hash: hash.label, field: excerpt(change.path) };
              const suggest = suggestReadonly(change.declaration, data.field);
              context.report({ loc: locOf(use.via), messageId: "assignable", data, suggest });
            }
          }
        }
      },
    };
  },
});
