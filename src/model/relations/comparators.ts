import ts from "typescript";
import { namedFunctionsIn, type NamedFunction } from "../../analysis/named-functions.js";
import { cached, getOrCreate } from "../../utils/caches.js";
import { flatMapSafely, forEachSafely } from "../../utils/failures.js";
import { cachedFact, sourceFilesOf, type Project } from "../../utils/project.js";
import { isFunctionWithBody, type FunctionWithBody } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";
import { orderingCallbacksIn } from "./ordering-callbacks.js";
import { relationsIn, type Relation } from "./relations.js";
import { callbacksOf, sortingsIn, type Sorting } from "./sortings.js";

/** Something that has to be an order: by its name and signature, or because something is sorted with it. */
export interface Comparator {
  /** The function, or an expression that makes one, such as `byKey("rank")`. */
  readonly node: FunctionWithBody | ts.Expression;
  /** Where to report it. */
  readonly nameNode: ts.Node;
  readonly label: string;
  readonly isNamed: boolean;
  readonly relation: Relation | undefined;
  /** The places that are given it, in any file. */
  readonly sortings: readonly Sorting[];
}

/** A comparator belongs to the file that it is written in, however many files sort with it. */
export const comparatorsIn = cachedFact((project, file: ts.SourceFile): readonly Comparator[] => {
  const used = sortingsByFile(project).get(file) ?? new Map<Comparator["node"], Sorting[]>();
  const found = new Map<ts.Node, Comparator>();
  for (const [node, sortings] of used) {
    const named = namedFunctionsIn(file).find((each) => givesNameTo(each, node));
    const [nameNode, label] = named ? [named.nameNode, excerpt(named.name)] : [node, "compare"];
    found.set(node, { node, nameNode, label, isNamed: named !== undefined, relation: undefined, sortings });
  }
  for (const relation of [...orderingCallbacksIn(project, file), ...relationsIn(project, file)]) {
    const { kind, fn, nameNode, label, form } = relation;
    const sortings = (form === "free" && used.get(fn)) || [];
    if (kind === "comparator")
      found.set(fn, { node: fn, nameNode, label, isNamed: nameNode !== fn, relation, sortings });
  }
  return [...found.values()].sort((a, b) => a.nameNode.pos - b.nameNode.pos);
});

/** Directly, or through a wrapper such as `useCallback`. */
function givesNameTo({ value, fromFactory }: NamedFunction, node: ts.Node): boolean {
  const wrapped = ts.isCallExpression(value) ? value.arguments[0] : value;
  return !fromFactory && isFunctionWithBody(node) && wrapped === node;
}

export function comparatorOf(project: Project, node: ts.Node): Comparator | undefined {
  return comparatorsByNode(project, node.getSourceFile()).get(node);
}

const comparatorsByNode = cachedFact(
  (project, file: ts.SourceFile) =>
    new Map<ts.Node, Comparator>(comparatorsIn(project, file).map((each) => [each.node, each])),
);

const sortingsByFile = cached((project: Project) => {
  const byFile = new Map<ts.SourceFile, Map<Comparator["node"], Sorting[]>>();
  const sortings = flatMapSafely(sourceFilesOf(project), (file) => sortingsIn(project, file));
  forEachSafely(sortings, (sorting) => {
    for (const node of callbacksOf(project, sorting)) {
      const byNode = getOrCreate(byFile, node.getSourceFile(), () => new Map<Comparator["node"], Sorting[]>());
      getOrCreate(byNode, node, () => []).push(sorting);
    }
  });
  return byFile;
});
