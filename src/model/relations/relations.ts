import ts from "typescript";
import { ancestorsOf } from "../../analysis/classes/hierarchy.js";
import { memberLabel } from "../../analysis/classes/members.js";
import {
  overloadsOperators,
  ownerOfConstructorThis,
  ownerOfLiteral,
  ownerOfPrototype,
  type Owner,
} from "../../analysis/classes/owners.js";
import { namedFunctionsIn, type NamedFunction } from "../../analysis/named-functions.js";
import { commentAbove } from "../../conventions/doc-comments.js";
import { documentedLimit } from "../../conventions/equality-intent.js";
import {
  meaningOfName,
  namesMainRelation,
  scopeOfEqualityName,
  type NameMeaning,
  type RelationKind,
} from "../../conventions/relation-names.js";
import { flatMapSafely } from "../../utils/failures.js";
import type { Doubt } from "../../utils/findings.js";
import { groupBy } from "../../utils/lists.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { functionOf } from "../../utils/symbols.js";
import {
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionWithBody,
  isThis,
  parametersOf,
  unwrap,
  type FunctionWithBody,
} from "../../utils/syntax.js";
import { isSomethingElse } from "./disclaimers.js";
import {
  buildsExpression,
  keepsOperands,
  needsMore,
  returnsSign,
  takesOneValueInParts,
  takesPeerOfThis,
  takesTwoOperands,
} from "./signatures.js";

/** A named equality, hash, comparator or ordering predicate that has a body. */
export interface Relation extends NameMeaning {
  /** As written: `equals`, `[Equal.symbol]`. */
  readonly name: string;
  /** For messages: `Money.equals`. */
  readonly label: string;
  readonly nameNode: ts.Node;
  readonly fn: FunctionWithBody;
  /** The call that `fn` is passed through, as in `memoize((a, b) => …)`. */
  readonly wrapper: ts.CallExpression | undefined;
  /** `member` compares `this` with its first parameter, or hashes `this`. `free` does so with its parameters alone. */
  readonly form: "member" | "free";
  /** What it is declared on. A member always has an owner, and a static or two-argument method has one too. */
  readonly owner: Owner | undefined;
  /** Why it may not be meant to keep the laws. Every finding about it is potential then. */
  readonly doubt?: Doubt;
}

export const relationsIn = cachedFact((project, file: ts.SourceFile): readonly Relation[] =>
  flatMapSafely(namedFunctionsIn(file), (candidate) => relationFrom(project, candidate) ?? []).filter(
    ({ fn }) => fn.getSourceFile() === file,
  ),
);

/** The relation that a function implements. */
export function relationOf(project: Project, fn: ts.Node): Relation | undefined {
  return relationsByFunction(project, fn.getSourceFile()).get(fn);
}

const relationsByFunction = cachedFact(
  (project, file: ts.SourceFile): ReadonlyMap<ts.Node, Relation> =>
    new Map(relationsIn(project, file).map((relation) => [relation.fn, relation])),
);

/** The relations declared on an owner itself, of both forms, without those that carry a doubt. */
export function ownRelationsOf(project: Project, owner: Owner): readonly Relation[] {
  return relationsByOwner(project, owner.getSourceFile()).get(owner) ?? [];
}

const relationsByOwner = cachedFact((project, file: ts.SourceFile) =>
  groupBy(relationsIn(project, file), ({ owner, doubt }) => (doubt ? undefined : owner)),
);

/** The member relations that an owner's instances have: its own, then the inherited ones that it does not override. */
export const memberRelationsOf = cachedFact((project, owner: Owner): readonly Relation[] => {
  const byName = new Map<string, Relation>();
  for (const relation of [owner, ...ancestorsOf(project, owner)].flatMap((each) => ownRelationsOf(project, each))) {
    if (relation.form === "member" && !byName.has(relation.name)) byName.set(relation.name, relation);
  }
  return [...byName.values()];
});

/** The member that stands for a kind of relation. A class can have both `isEqual` and `equals`; the hash goes with `equals`. */
export function mainRelationOf(project: Project, owner: Owner, kind: RelationKind): Relation | undefined {
  const members = memberRelationsOf(project, owner).filter((each) => each.kind === kind && each.canonical);
  return members.find(({ name }) => namesMainRelation(name)) ?? members[0];
}

/** Whether its name promises an equivalence, as `pathsEqual` does and `isSameLocal` does not. */
export function promisesEquivalence({ canonical, name }: Relation): boolean {
  return canonical || scopeOfEqualityName(name)?.isEqual === true;
}

/** The relation that a function is, if its name and its signature agree on one. */
export function relationFrom(project: Project, candidate: NamedFunction): Relation | undefined {
  const { name, nameNode, value, typeName } = candidate;
  const meaning = meaningOfName(name, project.settings) ?? meaningOfTypeName(project, typeName);
  const fn = meaning && functionIn(project, value);
  if (!meaning || !fn || isSomethingElse(meaning, candidate, fn)) return undefined;

  const home = candidate.fromFactory ? undefined : homeOf(project, candidate.binding);
  if (home && overloadsOperators(home.owner)) return undefined;
  const form = formOf(project, fn, meaning, home);
  if (!form || (meaning.kind === "comparator" && !returnsSign(project, fn))) return undefined;
  if (meaning.kind === "equality" && buildsExpression(project, fn)) return undefined;

  const label = memberLabel({ owner: home?.owner, name });
  const wrapper = ts.isCallExpression(value) ? value : undefined;
  const doubt = documentedLimit(commentAbove(candidate.binding));
  return { ...meaning, name, label, nameNode, fn, wrapper, form, owner: home?.owner, doubt };
}

function meaningOfTypeName(project: Project, typeName: string | undefined): NameMeaning | undefined {
  const meaning = typeName === undefined ? undefined : meaningOfName(typeName, project.settings);
  return meaning && { kind: meaning.kind, canonical: false };
}

function functionIn({ checker }: Project, value: NamedFunction["value"]): FunctionWithBody | undefined {
  if (isFunctionWithBody(value)) return value;
  if (!ts.isCallExpression(value)) return functionOf(checker, value);
  const [fn, another] = value.arguments.map(unwrap).filter((argument) => isFunctionWithBody(argument));
  return fn && !another && keepsOperands(checker, value, fn) ? fn : undefined;
}

interface Home {
  readonly owner: Owner;
  readonly isStatic: boolean;
}

function homeOf(project: Project, binding: ts.Node): Home | undefined {
  const { parent } = binding;
  if (ts.isClassLike(parent)) {
    return { owner: parent, isStatic: hasModifier(binding as ts.ClassElement, ts.ModifierFlags.Static) };
  }
  if (ts.isObjectLiteralExpression(parent)) return { owner: ownerOfLiteral(project, parent), isStatic: false };
  if (!isAssignment(binding) || !isAccess(binding.left)) return undefined;
  const target = unwrap(binding.left.expression);
  const owner = isThis(target) ? ownerOfConstructorThis(target) : ownerOfPrototype(project, target);
  return owner && { owner, isStatic: false };
}

function formOf(
  project: Project,
  fn: FunctionWithBody,
  meaning: NameMeaning,
  home: Home | undefined,
): Relation["form"] | undefined {
  const parameters = parametersOf(fn);
  const isInstanceMember = home !== undefined && !home.isStatic;
  if (meaning.kind === "hash") {
    if (parameters.length === 1) return "free";
    return isInstanceMember && parameters.length === 0 ? "member" : undefined;
  }

  const isPlainFrom = (index: number): boolean => !needsMore(project, parameters.slice(index));
  if (isInstanceMember && meaning.kind !== "comparator" && takesOneValueInParts(project, fn)) return undefined;
  if (takesTwoOperands(project, fn, meaning)) return isPlainFrom(2) ? "free" : undefined;
  if (!isInstanceMember || !isPlainFrom(1)) return undefined;
  // On a method, a name that only mentions order is mostly a verb, as in `sortChildren(node)`.
  if (meaning.kind === "comparator" && !meaning.canonical) return undefined;
  return takesPeerOfThis(project, fn, home.owner, meaning) ? "member" : undefined;
}
