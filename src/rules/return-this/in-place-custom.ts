import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  nameText,
  returnAnnotationOf,
  returnedExpressions,
  returnsThis,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { ownMembersOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { isInPlaceName } from "./operator-names.js";

const LEAST_FOR_CUSTOM = 12;
const SILENT_PER_CHAINABLE = 4;

/** Whether in-place names promise no chaining here: the class declares one `void`, or the project's seldom return. */
export function isSilentByCustom(project: Project, owner: Owner): boolean {
  const siblings = ownMembersOf(project, owner).flatMap(({ name, fn }) => (fn && isInPlaceName(name) ? fn : []));
  if (siblings.some(returnsThis)) return false;
  return siblings.some((fn) => returnAnnotationOf(fn)?.kind === ts.SyntaxKind.VoidKeyword) || hasSilentCustom(project);
}

const hasSilentCustom = cached((project: Project): boolean => {
  const methods = sourceFilesOf(project).flatMap(inPlaceMethodsIn);
  const silent = methods.filter((fn) => returnedExpressions(fn).length === 0).length;
  return silent >= LEAST_FOR_CUSTOM && silent > SILENT_PER_CHAINABLE * methods.filter(returnsThis).length;
});

const inPlaceMethodsIn = cached((file: ts.SourceFile): readonly FunctionWithBody[] =>
  syntaxIndexOf(file).functions.filter((fn) => ts.isMethodDeclaration(fn) && isInPlaceName(nameText(fn.name))),
);
