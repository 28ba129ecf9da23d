import { typeMatchesSomeSpecifier, type TypeOrValueSpecifier } from "@typescript-eslint/type-utils";
import ts from "typescript";
import { sortedBy } from "../../utils/lists.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { excerpt } from "../../utils/text.js";
import { declaredPartsOf, isObjectPart, lineageOf } from "../../utils/type-parts.js";
import {
  byKey,
  type Identity,
  type LibraryType,
  type Template,
  type Templates,
} from "../../libraries/value-types/entry.js";
import { ORDERING_OPERATORS, type OrderingKind } from "../../conventions/relation-names.js";
import { hasLifecycle, internsInstances, isPrintableValue } from "./class-traits.js";
import { declaredTemplatesOf, typeNameOf } from "./declared-templates.js";
import { libraryMatchOf } from "../../libraries/library-types.js";

/** How the objects of one type are compared, from the library table or from the type's own declarations. */
export interface Comparable extends Templates {
  /** For messages. */
  readonly name: string;
  readonly type: ts.Type;
  readonly identity: Identity;
  readonly library: LibraryType | undefined;
  /** Its objects emit events or have to be disposed of, so code tracks them one by one. */
  readonly isLive?: boolean;
}

/** How a type is compared, if its members apart from `null` and `undefined` are objects that all compare in one way. */
export function comparableOf(project: Project, type: ts.Type): Comparable | undefined {
  const parts = declaredPartsOf(project.checker, type);
  const comparables = comparablesIn(project, type);
  const [first] = comparables;
  if (!first || comparables.length < parts.length) return undefined;
  const isAlike = ({ library, equals, compare, identity }: Comparable): boolean =>
    library === first.library && equals === first.equals && compare === first.compare && identity === first.identity;
  return comparables.every(isAlike) ? first : undefined;
}

/** The same for a value type: one whose equal values can be distinct objects. */
export function valueTypeOf(project: Project, type: ts.Type): Comparable | undefined {
  const comparable = comparableOf(project, type);
  return comparable && isValueType(comparable) ? comparable : undefined;
}

/** The value types among a union's members, such as `Date` in `Date | number`. */
export function valueTypesIn(project: Project, type: ts.Type): Comparable[] {
  return comparablesIn(project, type).filter(isValueType);
}

/** How to write `a < b` and its kin for a type: with its own predicate, or else through its three-way comparison. */
export function orderingTemplateOf({ predicates, compare }: Templates, kind: OrderingKind): Template | undefined {
  const difference = compare && /\?\?|\|\|/.test(compare) ? `(${compare})` : compare;
  return predicates?.[kind] ?? (difference && `${difference} ${ORDERING_OPERATORS[kind]} 0`);
}

function isValueType({ identity }: Comparable): boolean {
  return identity === "accidental" || identity === "tracks-change";
}

/** Sorted, because the order of a union's members depends on what the checker saw first. */
const comparablesIn = cachedFact((project, type: ts.Type): readonly Comparable[] =>
  sortedBy(
    declaredPartsOf(project.checker, type)
      .filter(isObjectPart)
      .map((part) => describe(project, part, type)),
    ({ name }) => name,
  ),
);

function describe(project: Project, type: ts.Type, whole: ts.Type): Comparable {
  const part = describePart(project, type);
  // People know `Option`, and not its member `None`.
  const isOneFamily =
    whole.isUnion() && whole.types.every((each) => libraryMatchOf(project, each)?.entry === part.library);
  const comparable = isOneFamily && whole.aliasSymbol ? { ...part, name: excerpt(whole.aliasSymbol.name) } : part;
  const isListed = (specifiers: readonly TypeOrValueSpecifier[]): boolean =>
    specifiers.length > 0 &&
    [whole, ...lineageOf(project.checker, type)].some((each) =>
      typeMatchesSomeSpecifier(each, [...specifiers], project.program),
    );
  if (isListed(project.settings.identityTypes)) return { ...comparable, identity: "meaningful" };
  return isListed(project.settings.valueTypes) ? { ...comparable, identity: "accidental", isLive: false } : comparable;
}

const describePart = cachedFact((project, type: ts.Type): Comparable => {
  const match = libraryMatchOf(project, type);
  const named = lineageOf(project.checker, type).find(({ aliasSymbol }) => aliasSymbol?.name !== "Readonly") ?? type;
  const name = excerpt(typeNameOf(named) ?? match?.symbol ?? "object");
  if (!match) return { name, type, library: undefined, ...declaredTraitsOf(project, type) };
  const { equals, compare, predicates, key, identity } = match.entry;
  // A subclass of `Array` or `Uint8Array` can make itself a value by declaring an equality.
  const own = identity === "meaningful" ? declaredTraitsOf(project, type) : undefined;
  return { name, type, library: match.entry, ...(own?.equals ? own : { equals, compare, predicates, key, identity }) };
});

function declaredTraitsOf(project: Project, type: ts.Type): Templates & Pick<Comparable, "identity" | "isLive"> {
  const templates = declaredTemplatesOf(project, type);
  const declaration = type.symbol?.declarations?.find(ts.isClassLike);
  const isPrintable = !templates.equals && declaration !== undefined && isPrintableValue(project, declaration, type);
  if (!templates.equals && !isPrintable) return { ...templates, identity: "meaningful" };
  const identity = declaration && internsInstances(project, declaration) ? "interned" : "accidental";
  return { ...templates, ...(isPrintable && byKey("$a.toString()")), identity, isLive: hasLifecycle(project, type) };
}
