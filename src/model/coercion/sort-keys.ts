import ts from "typescript";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { ITEM, type Key } from "../../analysis/origins.js";
import { declarationOf } from "../../analysis/variables.js";
import { KEY_ORDERINGS } from "../../libraries/sorting.js";
import { asMethodCall, chainOf } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import { callsNamed } from "../../utils/syntax-index.js";
import { isAccess, parametersOf, returnedExpressions, unwrap } from "../../utils/syntax.js";

/** A value, or the part of one along `path`. */
export interface Ordered {
  readonly value: ts.Expression;
  readonly path: readonly Key[];
}

/** The calls of a file that are named like lodash's `sortBy` and its kin. */
export function keyOrderingsIn(file: ts.SourceFile): ts.CallExpression[] {
  return callsNamed(file, (name) => KEY_ORDERINGS.names.includes(name));
}

/** What such a call compares with `<`: its keys, or else the items. */
export function sortKeysOf(project: Project, call: ts.CallExpression): Ordered[] {
  if (!isLibraryFunction(project, call.expression, KEY_ORDERINGS)) return [];
  const isChained = chainOf(call).slice(1).some(ts.isCallExpression);
  const [list, given] = isChained ? [asMethodCall(call)?.receiver, ...call.arguments] : call.arguments;
  if (!list) return [];
  if (!given) return [{ value: list, path: [ITEM] }];
  return (ts.isArrayLiteralExpression(given) ? given.elements : [given]).flatMap((key) =>
    takenBy(project, list, key, isChained),
  );
}

/** What a key, which is a member's name or a function, takes from the items of a list. */
function takenBy({ checker }: Project, list: ts.Expression, key: ts.Expression, isChained: boolean): Ordered[] {
  if (ts.isStringLiteralLike(key))
    return [{ value: list, path: [ITEM, ...key.text.split(".").map((member) => ({ member }))] }];
  const fn = functionOf(checker, key);
  return (fn ? returnedExpressions(fn) : []).map(unwrap).map((result) => {
    const item = isAccess(result) && ts.isIdentifier(result.expression) ? declarationOf(result.expression) : undefined;
    return !isChained && ts.isPropertyAccessExpression(result) && fn && item && item === parametersOf(fn)[0]
      ? { value: list, path: [ITEM, { member: result.name.text }] }
      : { value: result, path: [] };
  });
}
