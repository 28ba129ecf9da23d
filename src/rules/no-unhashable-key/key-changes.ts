import ts from "typescript";
import { cached } from "../../utils/caches.js";
import { isCallee } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import type { Project } from "../../utils/project.js";
import { accessedName, calleeName, findAll, isAccess, isNotFunction, isThis } from "../../utils/syntax.js";
import { givesValue, isWritten } from "../../analysis/variables.js";
import { memberOf, ownMembersOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { isChanged } from "../../analysis/classes/receiver.js";
import { fieldUsesOf, hashedFieldsOf } from "../../model/hashing/hashed-fields.js";
import type { HeldKey } from "./held-keys.js";
import { hashOf, ownerOfType } from "../../model/hashing/key-gaps.js";

/** A change to a hashed field of a value that is already a key. */
export interface KeyChange {
  readonly node: ts.Node;
  readonly field: string;
}

/** The first change to a key while it is held, unless it is taken out of the collection before that. */
export function findKeyChange(project: Project, { library, key, block, from }: HeldKey): KeyChange | undefined {
  const mentions = (mentionsIn(block).get(key.getText()) ?? []).filter(({ pos }) => pos >= from);
  const owner = mentions.length > 0 ? ownerOfType(project.checker.getTypeAtLocation(key)) : undefined;
  const hash = owner && hashOf(project, owner, library);
  if (!hash) return undefined;
  const hashed = new Set(hashedFieldsOf(project, hash).map(({ name }) => name));

  for (const mention of mentions) {
    if (isRebound(mention) || isRemoved(mention)) return undefined;
    const field = changedFieldsAt(project, owner, mention).find((name) => hashed.has(name));
    if (field) return { node: mention.parent, field };
  }
  return undefined;
}

function isRemoved({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && /^(delete|remove|toggle)$/.test(calleeName(parent) ?? "");
}

function isRebound(key: ts.Node): boolean {
  return ts.isIdentifier(key) ? givesValue(key) : isAccess(key) && isWritten(key);
}

/** The variables and plain members that a block names, by their text. */
const mentionsIn = cached((block: ts.Node): ReadonlyMap<string, readonly ts.Node[]> => {
  const isName = (node: ts.Node): boolean => ts.isIdentifier(node) || isThis(node);
  const isMention = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node)
      ? isName(node.expression)
      : ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
  return groupBy(findAll(block, isMention, isNotFunction), (node) => node.getText());
});

/** The fields that `key.field = …` or `key.method()` changes. */
function changedFieldsAt(project: Project, owner: Owner, key: ts.Node): string[] {
  const { parent } = key;
  if (!isAccess(parent) || parent.expression !== key) return [];
  const name = accessedName(parent);
  const member = memberOf(project, owner, name);
  const setter =
    member &&
    ownMembersOf(project, member.owner).find((each) => each.name === name && ts.isSetAccessor(each.declaration));
  const code = isCallee(parent) ? member?.fn : isWritten(parent) ? setter?.fn : undefined;
  if (!code) return isChanged(parent) ? [name] : [];
  const uses = fieldUsesOf(project, owner, code);
  return uses.filter(({ node }) => isAccess(node) && isChanged(node)).map((use) => use.name);
}
