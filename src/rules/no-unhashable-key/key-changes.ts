import ts from "typescript";
import { isSamePlace, placeOf } from "../../analysis/places.js";
import { isPropertyName } from "../../analysis/references.js";
import { JAVA_STYLE } from "../../libraries/hash-protocols.js";
import { isCallee } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { accessedName, calleeName, findAll, isAccess, isNotFunction, isThis, type Access } from "../../utils/syntax.js";
import { isWritten } from "../../analysis/variables.js";
import { memberOf, ownMembersOf } from "../../analysis/classes/members.js";
import type { Owner } from "../../analysis/classes/owners.js";
import { isDiscarded } from "../../analysis/discarded.js";
import { changesBy } from "../../analysis/effects.js";
import { isMutatingMethodName } from "../../libraries/built-in-effects.js";
import { functionOf } from "../../utils/symbols.js";
import { fieldsChangedBy, hashedFieldsOf } from "../../model/hashing/hashed-fields.js";
import type { HeldKey } from "./held-keys.js";
import { hashOf, ownerOfType } from "./key-gaps.js";

/** A change to a hashed field of a value that is already a key. */
interface KeyChange {
  readonly node: ts.Node;
  readonly field: string;
}

/** The first change to a key while it is held, unless it is taken out of the collection before that. */
export function findKeyChange(project: Project, { protocol, key, block, from }: HeldKey): KeyChange | undefined {
  const owner = ownerOfType(project.checker.getTypeAtLocation(key));
  const hash = owner && hashOf(project, owner, protocol);
  const place = hash && placeOf(project, key);
  if (!place) return undefined;
  const hashed = new Set(hashedFieldsOf(project, hash).map(({ name }) => name));
  const mentions = (mentionsIn(project, block).get(place.root) ?? []).filter(
    (each) => each.pos >= from && isSamePlace(project, each, key),
  );

  for (const mention of mentions) {
    if (isRebound(mention) || isRemoved(mention)) return undefined;
    const field = changedFieldsAt(project, owner, mention).find((name) => hashed.has(name));
    if (field) return { node: mention.parent, field };
  }
  return undefined;
}

function isRemoved({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && JAVA_STYLE.removes.includes(calleeName(parent) ?? "");
}

function isRebound(key: ts.Node): boolean {
  return (ts.isIdentifier(key) || isAccess(key)) && isWritten(key);
}

/** The expressions in a block that name a place, by the variable that the place starts from. */
const mentionsIn = cachedFact((project, block: ts.Node) => {
  const isMention = (node: ts.Node): node is ts.Expression =>
    isAccess(node) || isThis(node) || (ts.isIdentifier(node) && !isPropertyName(node));
  return groupBy(findAll(block, isMention, isNotFunction), (node) => placeOf(project, node)?.root);
});

/** The fields that `key.field = …`, `key.list.push(…)`, `key.method()` or `helper(key)` changes. */
function changedFieldsAt(project: Project, owner: Owner, key: ts.Expression): string[] {
  const { parent } = key;
  if (ts.isCallExpression(parent)) {
    const helper = functionOf(project.checker, parent.expression);
    const changes = helper ? changesBy(project, helper) : [];
    return changes.flatMap(
      ({ input, path, isCertain }) => (isCertain && input === parent.arguments.indexOf(key) && path[0]) || [],
    );
  }
  if (!isAccess(parent) || parent.expression !== key) return [];
  const name = accessedName(parent);
  const member = memberOf(project, owner, name);
  const setter =
    member &&
    ownMembersOf(project, member.owner).find((each) => each.name === name && ts.isSetAccessor(each.declaration));
  const code = isCallee(parent) ? member?.fn : isWritten(parent) ? setter?.fn : undefined;
  if (code) return fieldsChangedBy(project, code).map((each) => each.name);
  return isChangedInPlace(parent) ? [name] : [];
}

/** It is assigned, or a part of it is, or it is told to change itself. */
function isChangedInPlace(place: Access): boolean {
  const { parent } = place;
  if (isWritten(place)) return true;
  if (!isAccess(parent) || parent.expression !== place) return false;
  if (!isCallee(parent)) return isChangedInPlace(parent);
  return isMutatingMethodName(accessedName(parent)) && isDiscarded(parent.parent as ts.Expression);
}
