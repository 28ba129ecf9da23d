import ts from "typescript";
import { mentionsOfMember } from "../../analysis/mentions.js";
import { isCallee } from "../../utils/expressions.js";
import { indentationAt, lineBreakOf } from "../../utils/layout.js";
import type { Project } from "../../utils/project.js";
import { insertion, type Edit } from "../../utils/code-templates.js";
import type { Member } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import type { Relation } from "../../model/relations/relations.js";
import { hashMethodFor } from "./hash-template.js";

/** Adds a hash after the equality, indented like it. */
export function addedHash(project: Project, owner: Owner, equality: Relation): Edit | undefined {
  const element = equality.nameNode.parent;
  const lines = ts.isClassLike(owner) && element.parent === owner && hashMethodFor(project, owner, equality);
  if (!lines) return undefined;
  const file = owner.getSourceFile();
  const indentation = indentationAt(file, element.getStart()) ?? "";
  const step = indentation.slice(indentationAt(file, owner.getStart())?.length ?? 0) || "  ";
  const text = ["", "", ...lines.map((line) => indentation + line.replace("\t", step))].join(lineBreakOf(file));
  const end = ts.getTrailingCommentRanges(file.text, element.end)?.at(-1)?.end ?? element.end;
  return insertion(end, text);
}

/** Not where some code reads the property, since it would then get a function. */
export function getterAsMethod(project: Project, { declaration, nameNode }: Member): Edit | undefined {
  const keyword = declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.GetKeyword);
  if (!keyword || !mentionsOfMember(project, declaration).nodes.every(isCallee)) return undefined;
  return { range: [keyword.getStart(), nameNode.getStart()], text: "" };
}
