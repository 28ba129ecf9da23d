import ts from "typescript";
import { cached, getOrCreate } from "../../utils/caches.js";
import { cachedFact, sourceFilesOf, type Project } from "../../utils/project.js";
import { definitionOf } from "../../utils/symbols.js";
import { isFunctionWithBody, unwrap, withWrappers, type FunctionWithBody } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { functionsNamedBy } from "./callback-targets.js";
import { namedFunctionsIn } from "../../analysis/named-functions.js";
import { sortsColumn } from "./comparator-intent.js";
import { isDeclaredPredicate } from "./one-sided-results.js";
import { orderingCallbacksIn } from "./ordering-callbacks.js";
import { relationsIn, type Relation } from "./relations.js";
import { sortsIn, sortCallbackOf } from "./sort-calls.js";

/** Something that has to be an order: by its name and signature, or because it is given to a sort or a heap. */
export interface Comparator {
  /** The function, or an expression that makes one, such as `byKey("rank")`. */
  readonly node: FunctionWithBody | ts.Expression;
  /** Where to report it. */
  readonly nameNode: ts.Node;
  readonly label: string;
  readonly isNamed: boolean;
  readonly relation: Relation | undefined;
  /** A sort that uses it, in any file. */
  readonly sort: ts.CallExpression | undefined;
}

/** A named comparator belongs to the file that declares it, however many files sort with it. */
export const comparatorsIn = cachedFact((project, file: ts.SourceFile): readonly Comparator[] => {
  const [named, sorts] = [namedFunctionsIn(file), sortsIn(file)];
  const relations = [...orderingCallbacksIn(project, file), ...relationsIn(project, file)].filter(
    ({ kind }) => kind === "comparator",
  );
  const sortOf = (fn: ts.Node): ts.CallExpression | undefined => sortsByCallback(project).get(fn);
  const found = new Map<ts.Node, Comparator>();
  for (const relation of relations) {
    const { fn, nameNode, label, form } = relation;
    found.set(fn, {
      node: fn,
      nameNode,
      label,
      isNamed: nameNode !== fn,
      relation,
      sort: form === "free" ? sortOf(fn) : undefined,
    });
  }
  for (const { value, name, nameNode, fromFactory } of named) {
    const node = ts.isCallExpression(value) ? value.arguments.find(isFunctionWithBody) : value;
    const sort = node && !fromFactory ? sortOf(node) : undefined;
    if (node && (sort ?? sortsColumn(node)) && !found.has(node))
      found.set(node, { node, nameNode, label: excerpt(name), isNamed: true, relation: undefined, sort });
  }
  for (const sort of sorts) {
    const node = callbackOf(project, sort);
    if (node)
      found.set(node, {
        node,
        nameNode: sortCallbackOf(sort),
        label: "compare",
        isNamed: false,
        relation: undefined,
        sort,
      });
  }
  return [...found.values()].sort((a, b) => a.nameNode.pos - b.nameNode.pos);
});

export function comparatorOf(project: Project, fn: ts.Node): Comparator | undefined {
  return comparatorsByNode(project, fn.getSourceFile()).get(fn);
}

const comparatorsByNode = cachedFact(
  (project, file: ts.SourceFile) =>
    new Map<ts.Node, Comparator>(comparatorsIn(project, file).map((each) => [each.node, each])),
);

/** A sort's own callback: one that is written or made in place, and not just named there. */
function callbackOf(project: Project, sort: ts.CallExpression): Comparator["node"] | undefined {
  const { checker } = project;
  const callback = unwrap(sortCallbackOf(sort));

  if (isFunctionWithBody(callback)) return callback;
  if (ts.isCallExpression(callback) || ts.isConditionalExpression(callback)) return callback;
  if (isDeclaredPredicate(project, callback)) return callback;
  if (!ts.isIdentifier(callback)) return undefined;
  const definition = definitionOf(checker, callback);
  const isMadeByCall = ts.isCallExpression(definition) && ts.isVariableDeclaration(withWrappers(definition).parent);
  return isMadeByCall && functionsNamedBy(checker, callback).length === 0 ? callback : undefined;
}

const sortsByCallback = cached((project: Project): ReadonlyMap<ts.Node, ts.CallExpression> => {
  const byCallback = new Map<ts.Node, ts.CallExpression>();
  for (const file of sourceFilesOf(project)) {
    for (const sort of sortsIn(file)) {
      const callback = unwrap(sortCallbackOf(sort));
      const named = isFunctionWithBody(callback) ? [] : functionsNamedBy(project.checker, callback);
      for (const fn of named) getOrCreate(byCallback, fn, () => sort);
    }
  }
  return byCallback;
});
