import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { ancestorsOf } from "../analysis/classes/hierarchy.js";
import { declaredNameOf, isClass, type Owner } from "../analysis/classes/owners.js";
import { scopeOfEqualityName } from "../conventions/relation-names.js";
import { isTestCode } from "../conventions/test-code.js";
import { equalityFindingsOf } from "../laws/equality-findings.js";
import { checksKind, isWrittenAsAny, operandUsesOf } from "../model/relations/operand-checks.js";
import { ownRelationsOf, relationsIn, type Relation } from "../model/relations/relations.js";
import { isInternal } from "../model/visibility.js";
import { insertion, isValueInScope, type Edit } from "../utils/code-templates.js";
import { createRule } from "../utils/create-rule.js";
import { suggestion, type Doubt } from "../utils/findings.js";
import { indentationAt, lineBreakOf } from "../utils/layout.js";
import type { Project } from "../utils/project.js";
import { annotationOf, baseExpressionOf, isAccess, parametersOf, type FunctionWithBody } from "../utils/syntax.js";
import { excerpt } from "../utils/text.js";

const FAULT = "`{{name}}` reads `{{read}}`, but neither declares nor checks what `{{parameter}}` is";

export default createRule({
  name: "prefer-guarded-equals",
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer an equality or `compareTo` method that declares or checks the type of its argument",
      recommended: "warn",
    },
    schema: [],
    messages: {
      equality: `${FAULT}, so an object of another class with the same fields counts as equal. Give it the type \`{{type}}\`, or begin with \`{{guard}}\``,
      comparator: `${FAULT}, so a value of another class is put in order by accident. Give it the type \`{{type}}\`, or test it with \`instanceof\`.`,
    },
    suggestions: { addGuard: "Begin with `{{guard}}`" },
  },
  check({ project, sourceFile, each, report }) {
    each(
      relationsIn(project, sourceFile).filter((relation) => isPublicProtocol(project, relation)),
      (relation) => {
        const { fn, kind, label, nameNode, owner } = relation;
        const [parameter] = parametersOf(fn);
        const type = owner && declaredNameOf(owner);
        if (!parameter || !ts.isIdentifier(parameter.name) || !owner || !type || !isUntyped(project, relation, owner))
          return;
        const uses = operandUsesOf(project, parameter);
        const read = uses.map(({ parent }) => parent).find((each) => isAccess(each) || ts.isVariableDeclaration(each));
        if (!read || uses.some((use) => checksKind(project, use))) return;
        // A fault that the search can show is `guarded-equals`' to report.
        if (kind === "equality" && equalityFindingsOf(project, relation).total) return;

        const name = parameter.name.text;
        const guard = `if (!(${name} instanceof ${type})) return false;`;
        const canGuard = kind === "equality" && isValueInScope(project.checker, fn.body, type);
        report({
          node: nameNode,
          messageId: kind === "equality" ? "equality" : "comparator",
          data: { name: label, read: excerpt(isAccess(read) ? read.getText() : name), parameter: name, type, guard },
          suggest: suggestion("addGuard", canGuard ? atStartOf(fn, guard) : undefined, { guard }),
          doubt: doubtAbout(project, relation, owner),
        });
      },
    );
  },
});

function isPublicProtocol(project: Project, { form, kind, canonical, name, owner, nameNode }: Relation): boolean {
  const isProtocol =
    canonical && (kind === "comparator" || (kind === "equality" && !scopeOfEqualityName(name)?.mayAskForKind));
  return (
    isProtocol &&
    form === "member" &&
    !!owner &&
    isClass(project, owner) &&
    ![nameNode.parent as ts.Declaration, owner].some(isInternal)
  );
}

/** Neither it nor a method that it overrides gives the parameter a type, in TypeScript or in JSDoc. */
function isUntyped(project: Project, relation: Relation, owner: Owner): boolean {
  const inherited = ancestorsOf(project, owner).flatMap((base) => ownRelationsOf(project, base));
  return [relation, ...inherited.filter(({ name }) => name === relation.name)].every(({ fn }) => {
    const [parameter] = parametersOf(fn);
    const annotation = parameter && annotationOf(parameter);
    if (annotation) return isWrittenAsAny(annotation);
    return !parameter || tsutils.isIntrinsicAnyType(project.checker.getTypeAtLocation(parameter));
  });
}

function doubtAbout(project: Project, { fn }: Relation, owner: Owner): Doubt | undefined {
  if (isTestCode(project.program, fn)) return { unless: "the tests give it only instances of its class" };
  return baseExpressionOf(owner) && { unless: "the code of its base class calls it only with instances of this class" };
}

function atStartOf({ body }: FunctionWithBody, statement: string): Edit | undefined {
  const start = ts.isBlock(body) ? body.statements[0]?.getStart() : undefined;
  if (start === undefined) return undefined;
  const file = body.getSourceFile();
  const indentation = indentationAt(file, start);
  return insertion(start, statement + (indentation === undefined ? " " : lineBreakOf(file) + indentation));
}
