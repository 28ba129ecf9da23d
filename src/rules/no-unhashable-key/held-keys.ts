import ts from "typescript";
import { identifiersNamed, scopeOf } from "../../analysis/references.js";
import { namesHashedCollection } from "../../conventions/hash-names.js";
import { hashProtocolOf, IMMUTABLE, JAVA_STYLE, type HashProtocol } from "../../libraries/hash-protocols.js";
import { keyUsesIn, protocolsIn, type KeyUse } from "../../model/hashing/key-uses.js";
import { asMethodCall, rootOf } from "../../utils/expressions.js";
import { flatMapSafely } from "../../utils/failures.js";
import type { Project } from "../../utils/project.js";
import { isNamespaceOrClass } from "../../utils/symbols.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { findAll, isAccess, isFunctionWithBody, unwrap } from "../../utils/syntax.js";

/** A place whose value is a key of some collection throughout a stretch of code. */
export interface HeldKey {
  readonly protocol: HashProtocol;
  readonly key: ts.Expression;
  /** The stretch is the rest of `block`, from the position `from`. */
  readonly block: ts.Node;
  readonly from: number;
}

/** The keys that a file has just inserted, and those that it takes from a collection in a loop. */
export function heldKeysIn(project: Project, file: ts.SourceFile): HeldKey[] {
  const isLoop = (node: ts.Node): boolean => ts.isForOfStatement(node) || asMethodCall(node)?.method === "forEach";
  const loops = protocolsIn(project).length > 0 ? findAll(file, isLoop) : [];
  return [
    ...otherInsertionsIn(project, file),
    ...flatMapSafely(keyUsesIn(project, file), (use) => heldAfter(use.call, use.protocol, insertedBy(project, use))),
    ...flatMapSafely(loops, (loop) => iteratedKeyOf(project, loop) ?? []),
  ];
}

/** Insertions into a `HashSet` or `HashMap` that no table knows. */
function otherInsertionsIn({ checker }: Project, file: ts.SourceFile): HeldKey[] {
  return callsNamed(file, (name) => JAVA_STYLE.inserts.includes(name)).flatMap((call) => {
    const [receiver, key] = [asMethodCall(call)?.receiver, call.arguments[0]];
    if (!receiver || !key || !isTouchedLater(key) || isNamespaceOrClass(checker, receiver)) return [];
    const isHashed = namesHashedCollection(checker.getTypeAtLocation(receiver).symbol?.name);
    return isHashed ? heldAfter(call, IMMUTABLE, [key]) : [];
  });
}

/** Only a key whose members the code goes on to use can be changed, which spares typing most collections. */
function isTouchedLater(key: ts.Node): boolean {
  const root = ts.isExpression(key) ? rootOf(key) : key;
  const isTouch = ({ parent, pos }: ts.Node): boolean => pos >= key.end && isAccess(parent);
  return ts.isIdentifier(root) ? identifiersNamed(scopeOf(key), root.text).some(isTouch) : isAccess(key);
}

/** The key itself, or the keys that are written out in a new collection: `Set([a, b])`, `HashMap.make([a, 1])`. */
function insertedBy({ checker }: Project, { call, does, key, type }: KeyUse): ts.Expression[] {
  if (does !== "makes") return does === "inserts" && key ? [key] : [];
  const names = findAll(call, ts.isIdentifier, ts.isArrayLiteralExpression);
  return names.filter((name) => checker.getTypeAtLocation(name) === type);
}

function heldAfter(call: ts.Node, protocol: HashProtocol, keys: readonly ts.Expression[]): HeldKey[] {
  const statement = ts.findAncestor(call, ts.isStatement);
  // What follows a branch without braces is the other branch.
  if (!statement || ts.isReturnStatement(statement) || ts.isIfStatement(statement.parent)) return [];
  return keys.map((key) => ({ protocol, key, block: statement.parent, from: statement.end }));
}

function iteratedKeyOf(project: Project, loop: ts.Node): HeldKey | undefined {
  const heldIn = (block: ts.Node, source: ts.Expression, inMap?: ts.Node, inSet?: ts.Node): HeldKey | undefined => {
    if (![inMap, inSet].some((name) => name && isTouchedLater(name))) return undefined;
    const { name = "", declarations = [] } = project.checker.getTypeAtLocation(source).getSymbol() ?? {};
    const protocol = declarations[0] && hashProtocolOf(declarations[0]);
    const key = protocol?.maps.includes(name) ? inMap : protocol?.sets.includes(name) ? inSet : undefined;
    return protocol && key && ts.isIdentifier(key) ? { protocol, key, block, from: block.pos } : undefined;
  };
  const forEach = asMethodCall(loop);
  const callback = forEach?.call.arguments[0];
  if (forEach && callback && isFunctionWithBody(callback))
    return heldIn(callback.body, forEach.receiver, callback.parameters[1]?.name, callback.parameters[0]?.name);

  if (!ts.isForOfStatement(loop) || !ts.isVariableDeclarationList(loop.initializer)) return undefined;
  const item = loop.initializer.declarations[0]?.name;
  const listing = asMethodCall(unwrap(loop.expression));
  if (listing?.method === "keys")
    return heldIn(loop.statement, listing.call.arguments[0] ?? listing.receiver, item, item);
  const entryKey = item && ts.isArrayBindingPattern(item) ? item.elements[0]?.getFirstToken() : undefined;
  return heldIn(loop.statement, loop.expression, entryKey, item);
}
