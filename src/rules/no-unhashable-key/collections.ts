import ts from "typescript";
import { collectionsOf, originsOf } from "../../analysis/origins.js";
import { isSamePlace } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import type { KeyUse } from "../../model/hashing/key-uses.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Doubt } from "../../utils/findings.js";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { isAccess } from "../../utils/syntax.js";
import { excerpt } from "../../utils/text.js";

const MOST_SOURCES = 32;

/** The uses in groups, one for each collection and the changed copies that are made from it. */
export function byCollection(project: Project, uses: readonly KeyUse[]): KeyUse[][] {
  const useByCall = new Map<ts.Node, KeyUse>(uses.map((use) => [use.call, use]));
  const groupBySource = new Map<ts.Node, KeyUse[]>();
  for (const use of uses) {
    const sources = [...sourcesOf(project, use, useByCall)];
    const group = sources.map((source) => groupBySource.get(source)).find(Boolean) ?? [];
    group.push(use);
    for (const source of sources) if (!groupBySource.has(source)) groupBySource.set(source, group);
  }
  return [...new Set(groupBySource.values())];
}

/** The call itself, where its collection comes from, and so on for each copy on the way. */
function sourcesOf(project: Project, { call }: KeyUse, useByCall: ReadonlyMap<ts.Node, KeyUse>): Set<ts.Node> {
  const sources = new Set<ts.Node>([call]);
  for (const source of sources) {
    const use = useByCall.get(source);
    // In a pipe, the collection is what the pipe is called on.
    const collection = use && (use.collection ?? asMethodCall(use.call.parent)?.receiver);
    if (!collection || sources.size > MOST_SOURCES) continue;
    sources.add(symbolAt(project.checker, collection)?.valueDeclaration ?? collection);
    const stopAt = (node: ts.Node): boolean => useByCall.has(node);
    for (const { node } of originsOf(project, collection, { stopAt })) sources.add(node);
  }
  return sources;
}

/** The use that shows the fault best: a look-up, or else an insertion. */
export function mostTelling(group: readonly KeyUse[]): KeyUse | undefined {
  const find = (...kinds: KeyUse["does"][]): KeyUse | undefined => group.find(({ does }) => kinds.includes(does));
  return find("seeks", "removes", "compares") ?? find("inserts") ?? group[0];
}

/** Identity is enough where every look-up is given the very object that was put in. */
export function doubtAboutKeys(project: Project, group: readonly KeyUse[]): Doubt | undefined {
  const inserted = group.flatMap(({ does, key }) => (does === "inserts" && key) || []);
  const sought = group.filter(({ does }) => does === "seeks" || does === "removes");
  const isKept = ({ key, collection }: KeyUse): boolean =>
    key !== undefined &&
    (inserted.some((each) => haveOneKeeper(project, each, key)) || isFrom(project, key, collection));
  const [first] = sought;
  if (!first?.key || !sought.every(isKept)) return undefined;
  return { unless: `\`${excerpt(first.key.getText())}\` is always the very object that was put in` };
}

/** One variable, or one readonly field, whose owner keeps it for life. */
function haveOneKeeper(project: Project, first: ts.Expression, second: ts.Expression): boolean {
  const [one, other] = [first, second]
    .map(constantValueOf)
    .map((key) => isAccess(key) && symbolAt(project.checker, key));
  const field = one && one === other ? one.valueDeclaration : undefined;
  const isReadonly = field !== undefined && (ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Readonly) !== 0;
  return isReadonly || isSamePlace(project, first, second);
}

function isFrom(project: Project, key: ts.Expression, collection: ts.Expression | undefined): boolean {
  const isIt = (node: ts.Node): boolean =>
    !!collection && ts.isExpression(node) && isSamePlace(project, node, collection);
  return originsOf(project, key).every((origin) => collectionsOf(origin).some(isIt));
}
