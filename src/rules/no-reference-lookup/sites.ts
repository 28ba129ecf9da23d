import ts from "typescript";
import { ITEM, type Key } from "../../analysis/origins.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { IDENTITY_FUNCTIONS, SEARCHES_BY_TEST } from "../../libraries/identity-searches.js";
import { qualifiedNameOf } from "../../model/identity/fresh-objects.js";
import { mayBeObject } from "../../model/identity/operands.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall } from "../../utils/expressions.js";
import { callsNamed, inSourceOrder, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, isFunctionWithBody, isThis, returnedExpressions, unwrap } from "../../utils/syntax.js";

/** A call that, by its syntax, may match keys by identity. */
export interface Site {
  /**
   * - `search`: it looks for one key in `collection`.
   * - `store`: it puts one key into `collection`, where an equal one should take its place.
   * - `fill`: it makes a `Set` or `Map` from many keys.
   * - `function`: a utility library's function matches the items of its argument.
   */
  readonly kind: "search" | "store" | "fill" | "function";
  readonly node: ts.CallExpression | ts.NewExpression;
  readonly method: string;
  readonly collection: ts.Expression;
  /** The key is what `path` reads from `key`. */
  readonly key: ts.Expression;
  readonly path: readonly Key[];
}

export const sitesIn = cached((file: ts.SourceFile): readonly Site[] => {
  const mayMatch = (name: string): boolean =>
    COLLECTION_METHODS.get(name)?.searches ?? (STORES.has(name) || IDENTITY_FUNCTIONS.has(name) || name === "groupBy");
  return inSourceOrder<Site["node"]>(callsNamed(file, mayMatch), syntaxIndexOf(file).constructions)
    .flatMap((node) => (ts.isNewExpression(node) ? fillBy(node) : sitesOfCall(node)))
    .filter(({ key }) => mayBeObject(key) && !isThis(unwrap(key)));
});

/** With how many arguments a `Set` or `Map` takes them. */
const STORES: ReadonlyMap<string, number> = new Map([
  ["add", 1],
  ["set", 2],
]);

function sitesOfCall(node: ts.CallExpression): Site[] {
  const method = calleeName(node) ?? "";
  const [key, callback] = node.arguments;
  const collection = asMethodCall(node)?.receiver;
  if (!key) return [];
  if (IDENTITY_FUNCTIONS.get(method)?.isKeyed) return keyedBy(node, method, key);
  if (qualifiedNameOf(node) === "Map.groupBy") {
    const results = callback && isFunctionWithBody(callback) ? returnedExpressions(callback) : [];
    return results
      .slice(0, 1)
      .map((key) => ({ kind: "fill", node, method: "Map.groupBy", collection: node, key, path: [] }));
  }
  const sites: Site[] = [];
  const searches =
    COLLECTION_METHODS.get(method)?.searches && (node.arguments.length === 1 || SEARCHES_BY_TEST.has(method));
  if (collection && (searches || STORES.get(method) === node.arguments.length))
    sites.push({ kind: searches ? "search" : "store", node, method, collection, key, path: [] });
  if (IDENTITY_FUNCTIONS.has(method) && (!searches || callback))
    sites.push({ kind: "function", node, method, collection: key, key, path: [ITEM] });
  return sites;
}

function fillBy(node: ts.NewExpression): Site[] {
  const [method, key] = [ts.isIdentifier(node.expression) ? node.expression.text : "", node.arguments?.[0]];
  if (!key || (method !== "Set" && method !== "Map")) return [];
  // Keys that are listed one by one are known to differ.
  if (ts.isArrayLiteralExpression(key) && !key.elements.some(ts.isSpreadElement)) return [];
  return [
    { kind: "fill", node, method, collection: node, key, path: method === "Set" ? [ITEM] : [ITEM, { member: "0" }] },
  ];
}

/** `uniqBy(rows, (row) => row.day)` and `uniqBy(rows, "day")`. */
function keyedBy(node: ts.CallExpression, method: string, collection: ts.Expression): Site[] {
  const picker = node.arguments.at(-1) ?? collection;
  const site = { kind: "function", node, method, collection } as const;
  if (ts.isStringLiteralLike(picker)) return [{ ...site, key: collection, path: [ITEM, { member: picker.text }] }];
  return (isFunctionWithBody(picker) ? returnedExpressions(picker) : [])
    .slice(0, 1)
    .map((key) => ({ ...site, key, path: [] }));
}
