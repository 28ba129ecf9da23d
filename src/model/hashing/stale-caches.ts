import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { isAccess } from "../../utils/syntax.js";
import { isWritten } from "../../analysis/variables.js";
import type { Mutator } from "../instances/field-edits.js";
import { isMethod, ownMembersOf, type Method } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import type { Relation } from "../relations/relations.js";
import { isInternal } from "../visibility.js";
import { fieldsChangedBy, fieldUsesOf, type FieldUse } from "./hashed-fields.js";

const MOST_MUTATORS = 3;

/** The public methods that change what the equality compares, and never touch the field that the hash is kept in. */
export function mutatorsIgnoringCache(project: Project, hash: Relation, equality: Relation, owner: Owner): Mutator[] {
  const isAmong = (fields: readonly FieldUse[], name: string): boolean => fields.some((each) => each.name === name);
  const compared = fieldUsesOf(project, owner, equality.fn);
  const isCache = ({ name, node }: FieldUse): boolean =>
    (isAccess(node) && isWritten(node)) || !isAmong(compared, name);
  const caches = fieldUsesOf(project, owner, hash.fn).filter(isCache);
  if (caches.length === 0) return [];
  const ignoresCache = ({ fn }: Method): boolean =>
    fieldsChangedBy(project, fn).some(({ name }) => isAmong(compared, name)) &&
    !fieldUsesOf(project, owner, fn).some(({ name }) => isAmong(caches, name));
  return ownMembersOf(project, owner)
    .filter(isMethod)
    .filter((method) => ts.isIdentifier(method.nameNode) && !isInternal(method.declaration) && ignoresCache(method))
    .slice(0, MOST_MUTATORS)
    .map(({ fn, name }) => ({ node: fn, name, signature: project.checker.getSignatureFromDeclaration(fn) }));
}
