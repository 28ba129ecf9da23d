import ts from "typescript";
import { rootOf } from "../../utils/expressions.js";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { identifiersNamed, scopeOf } from "../../analysis/references.js";
import { isNamespaceOrClass } from "../../utils/symbols.js";
import { calleeName, findAll, isAccess, isFunctionWithBody, unwrap } from "../../utils/syntax.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { asLookup } from "../../model/identity/lookups.js";
import {
  HASHED_COLLECTION,
  keyUsesIn,
  mayUseKeys,
  type KeyLibrary,
  type KeyUse,
} from "../../model/hashing/key-uses.js";

/** A name whose value is a key of some collection throughout a stretch of code. */
export interface HeldKey {
  readonly library: KeyLibrary;
  readonly key: ts.Node;
  /** The stretch is the rest of `block`, from the position `from`. */
  readonly block: ts.Node;
  readonly from: number;
}

/** The keys that a file has just inserted, and those that it takes from a collection in a loop. */
export function heldKeysIn(project: Project, file: ts.SourceFile): HeldKey[] {
  const inOthers = otherInsertionsIn(project, file);
  if (!mayUseKeys(project, file)) return inOthers;
  const loops = findAll(file, (node) => ts.isForOfStatement(node) || isForEach(node));
  return [
    ...inOthers,
    ...keyUsesIn(project, file).flatMap((use) => insertedKeysOf(project, use)),
    ...loops.flatMap((loop) => iteratedKeyOf(project, loop) ?? []),
  ];
}

/** Any other `HashSet` or `HashMap` is taken to ask for `hashCode`, as Immutable.js does. */
function otherInsertionsIn(project: Project, file: ts.SourceFile): HeldKey[] {
  const { checker } = project;
  return (HASHED_COLLECTION.test(file.text) ? syntaxIndexOf(file).calls : []).flatMap((call) => {
    const store = asLookup(call);
    if (!store || !/^(add|set|put)$/.test(store.method) || isNamespaceOrClass(checker, store.receiver)) return [];
    // Only a key that the code goes on to touch can be changed, which spares typing most receivers.
    if (!touchesLater(store.key)) return [];
    if (!HASHED_COLLECTION.test(checker.getTypeAtLocation(store.receiver).symbol?.name ?? "")) return [];
    const { key: node } = store;
    return insertedKeysOf(project, {
      library: "immutable",
      call,
      node,
      type: checker.getTypeAtLocation(node),
      isInsertion: true,
    });
  });
}

function touchesLater(key: ts.Expression): boolean {
  const root = rootOf(key);
  const isTouch = ({ parent, pos }: ts.Node): boolean => pos >= key.end && isAccess(parent);
  return !ts.isIdentifier(root) || identifiersNamed(scopeOf(key), root.text).some(isTouch);
}

/** The key itself, or the keys that are written out in a new collection: `Set([a, b])`, `HashMap.make([a, 1])`. */
function insertedKeysOf({ checker }: Project, { library, call, node, type, isInsertion }: KeyUse): HeldKey[] {
  const statement = isInsertion ? ts.findAncestor(call, ts.isStatement) : undefined;
  // What follows a branch without braces is the other branch.
  if (!statement || ts.isReturnStatement(statement) || ts.isIfStatement(statement.parent)) return [];
  const argument = call.arguments?.find((each) => each === node);
  const keys = argument
    ? [unwrap(argument)]
    : findAll(call, ts.isIdentifier, ts.isArrayLiteralExpression).filter(
        (name) => checker.getTypeAtLocation(name) === type,
      );
  return keys.map((key) => ({ library, key, block: statement.parent, from: statement.end }));
}

function isForEach(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.arguments.length === 1 && calleeName(node) === "forEach";
}

function iteratedKeyOf(project: Project, loop: ts.Node): HeldKey | undefined {
  if (isForEach(loop)) {
    const [callback] = loop.arguments;
    if (!callback || !isFunctionWithBody(callback) || !isAccess(loop.expression)) return undefined;
    const collection = hashedCollectionOf(project, loop.expression.expression);
    return collection && heldIn(callback.body, collection, callback.parameters[collection.isMap ? 1 : 0]?.name);
  }
  if (!ts.isForOfStatement(loop) || !ts.isVariableDeclarationList(loop.initializer)) return undefined;
  const source = unwrap(loop.expression);
  const isKeys = ts.isCallExpression(source) && calleeName(source) === "keys" && isAccess(source.expression);
  const collection = hashedCollectionOf(
    project,
    isKeys ? (source.arguments[0] ?? source.expression.expression) : source,
  );
  const item = loop.initializer.declarations[0]?.name;
  if (!collection || !item) return undefined;
  const entryKey = ts.isArrayBindingPattern(item) ? item.elements[0]?.getFirstToken() : undefined;
  return heldIn(loop.statement, collection, collection.isMap && !isKeys ? entryKey : item);
}

interface HashedCollection {
  readonly library: KeyLibrary;
  readonly isMap: boolean;
}

function heldIn(block: ts.Node, { library }: HashedCollection, key: ts.Node | undefined): HeldKey | undefined {
  return key && { library, key, block, from: block.pos };
}

function hashedCollectionOf({ checker }: Project, expression: ts.Expression): HashedCollection | undefined {
  const symbol = checker.getTypeAtLocation(expression).getSymbol();
  const kind = /^(?:Ordered|Hash|MutableHash)?(Map|Set)$/.exec(symbol?.name ?? "")?.[1];
  const declaration = symbol?.declarations?.[0];
  const library = kind && declaration && packageOf(declaration);
  return library === "immutable" || library === "effect" ? { library, isMap: kind === "Map" } : undefined;
}
