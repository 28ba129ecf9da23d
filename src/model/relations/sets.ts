import type ts from "typescript";
import { namesOrderInTime } from "../../conventions/orders.js";
import { getOrCreate } from "../../utils/caches.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { parametersOf } from "../../utils/syntax.js";
import { ORDERING_OPERATORS, type RelationKind } from "../../conventions/relation-names.js";
import { mainRelationOf, memberRelationsOf, relationsIn, type Relation } from "./relations.js";

/** Relations on one type that have to agree: the methods of a class, its statics, or the functions of a module. */
export interface RelationSet {
  /** The most trusted first, inherited ones included. */
  readonly relations: readonly Relation[];
  /** Those that are declared here. */
  readonly own: readonly Relation[];
}

const BY_TRUST: readonly RelationKind[] = ["equality", "comparator", "inequality", "lt", "gt", "lte", "gte"];
const MOST_RELATIONS = 12;

export const relationSetsIn = cachedFact((project, file: ts.SourceFile): readonly RelationSet[] => {
  const groups = new Map<ts.Node, Map<string, Relation[]>>();
  for (const relation of relationsIn(project, file).filter(({ kind, canonical }) => canonical && kind !== "hash")) {
    const [operand] = relation.form === "free" ? parametersOf(relation.fn) : [];
    const operands = operand ? project.checker.typeToString(project.checker.getTypeAtLocation(operand)) : "this";
    const byOperands = getOrCreate(groups, relation.owner ?? file, () => new Map<string, Relation[]>());
    getOrCreate(byOperands, operands, () => []).push(relation);
  }
  return [...groups.values()]
    .flatMap((each) => [...each.values()])
    .flatMap((declared) => setOf(project, declared) ?? []);
});

function setOf(project: Project, declared: readonly Relation[]): RelationSet | undefined {
  const { form, owner } = declared[0] as Relation;
  const all = form === "member" && owner ? memberRelationsOf(project, owner) : declared;
  // A second equality or comparator is a different relation, as `isEqual` for the same instant is.
  const isMain = (relation: Relation): boolean =>
    (relation.kind !== "equality" && relation.kind !== "comparator") ||
    relation ===
      (form === "member" && owner
        ? mainRelationOf(project, owner, relation.kind)
        : all.find(({ kind }) => kind === relation.kind));
  const candidates = all.filter((each) => each.canonical && isMain(each));
  const relations = BY_TRUST.flatMap((kind) => candidates.filter((each) => each.kind === kind)).slice(
    0,
    MOST_RELATIONS,
  );
  const own = relations.filter((relation) => declared.includes(relation));
  const hasDerived = relations.some(({ kind }) => kind !== "equality" && kind !== "comparator");
  return own.length > 0 && (relations.length > 1 || hasDerived) ? { relations, own } : undefined;
}

/** `isBefore` and `isAfter` are a full set by custom. */
export function missingOperators({ relations }: RelationSet): string[] {
  const predicates = relations.filter(({ kind }) => kind in ORDERING_OPERATORS);
  const isTemporal = predicates.every(({ name }) => namesOrderInTime(name));
  return Object.entries(ORDERING_OPERATORS)
    .filter(([kind]) => !predicates.some((each) => each.kind === kind) && !(isTemporal && kind.endsWith("e")))
    .map(([, operator]) => operator);
}
