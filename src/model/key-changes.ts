import ts from "typescript";
import { cached, type Project } from "../utils/project.js";
import { accessedName, findAll, isAccess, isFunctionWithBody, isNotFunction, unwrap } from "../utils/syntax.js";
import { fieldUsesOf, hashedFieldsOf } from "./hashed-fields.js";
import { hashOf, ownerOfType } from "./key-gaps.js";
import type { KeyUse } from "./key-uses.js";
import { memberOf, ownMembersOf } from "./members.js";
import type { Owner } from "./owners.js";
import { isCallee, isChanged, isWritten } from "./receiver.js";

/** A change to a hashed field of a value that is already a key. */
export interface KeyChange {
  readonly node: ts.Node;
  readonly field: string;
}

/** The first change that follows an insertion in the same function, unless the key is taken out again before it. */
export function findKeyChange(project: Project, use: KeyUse, others: readonly KeyUse[]): KeyChange | undefined {
  const owner = use.effect === "adds" ? ownerOfType(use.type) : undefined;
  const hash = owner && hashOf(project, owner, use.library);
  if (!hash) return undefined;
  const hashed = new Set(hashedFieldsOf(project, hash).map(({ name }) => name));
  const scope = ts.findAncestor(use.call, (node) => isFunctionWithBody(node) || ts.isSourceFile(node));
  const keys = new Set(insertedKeysOf(project, use).map((key) => key.getText()));

  for (const mention of scope ? mentionsIn(scope) : []) {
    if (!keys.has(mention.getText()) || mention.pos < use.call.end || !follows(mention, use.call)) continue;
    const isRemoved = others.some(({ node, effect }) => node === mention && effect === "removes");
    if (isRemoved || isRebound(mention)) {
      keys.delete(mention.getText());
      continue;
    }
    const field = changedFieldsAt(project, owner, mention).find((name) => hashed.has(name));
    if (field) return { node: mention.parent, field };
  }
  return undefined;
}

function isRebound(name: ts.Node): boolean {
  return isWritten(name) || (ts.isVariableDeclaration(name.parent) && name.parent.name === name);
}

const mentionsIn = cached((scope: ts.Node) =>
  findAll(scope, (node) => ts.isIdentifier(node) || isAccess(node), isNotFunction).filter(
    (node) => !ts.isPropertyAccessExpression(node.parent) || node.parent.name !== node,
  ),
);

/** The key itself, or the keys that are written out in a new collection: `Set([a, b])`, `HashMap.make([a, 1])`. */
function insertedKeysOf({ checker }: Project, { call, node, type }: KeyUse): ts.Node[] {
  if (call.arguments?.includes(node as ts.Expression)) return [unwrap(node as ts.Expression)];
  const names = findAll(call, ts.isIdentifier, ts.isArrayLiteralExpression);
  return names.filter((name) => checker.getTypeAtLocation(name) === type);
}

/** Whether a later node is in the block that holds a call, and so not in a branch that excludes it. */
function follows(later: ts.Node, call: ts.Node): boolean {
  const statement = ts.findAncestor(call, ts.isStatement);
  if (!statement || ts.isReturnStatement(statement) || ts.isIfStatement(statement.parent)) return false;
  return later.pos >= statement.end && later.end <= statement.parent.end;
}

/** The fields that `key.field = …` or `key.method()` changes. */
function changedFieldsAt(project: Project, owner: Owner, { parent }: ts.Node): string[] {
  if (!isAccess(parent)) return [];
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
