import ts from "typescript";
import { saysNothing } from "../../analysis/origin-types.js";
import { OPAQUE_AS_TEXT } from "../../libraries/conversions.js";
import { GENERIC_EQUALITIES, type GenericEquality } from "../../libraries/generic-equalities.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { primitiveKindOf } from "../../model/coercion/primitive-kinds.js";
import { packageOf } from "../../utils/packages.js";
import type { Project } from "../../utils/project.js";
import { isBuiltIn, symbolAt } from "../../utils/symbols.js";
import { calleeName } from "../../utils/syntax.js";
import { declaredPartsOf, fieldsOf, isObjectPart } from "../../utils/type-parts.js";
import { areUnrelated, isNominal } from "./unrelated-types.js";

// Calls of a library's equality that takes any two values, such as `isDeepStrictEqual`.

const DEEPEST_PART = 2;

export const GENERIC_NAMES: ReadonlySet<string> = new Set(GENERIC_EQUALITIES.flatMap(({ names }) => names));

export function genericEqualityOf({ checker, program }: Project, call: ts.CallExpression): GenericEquality | undefined {
  const name = calleeName(call) ?? "";
  const declaration = GENERIC_NAMES.has(name) && symbolAt(checker, call.expression)?.declarations?.[0];
  if (!declaration) return undefined;
  const home = isBuiltIn(program, declaration) ? "typescript" : (packageOf(declaration) ?? "");
  // Effect also has an `equals` for each of its types, and those convert their arguments.
  const takesAnything = ({ parameters }: ts.Signature): boolean =>
    parameters.length >= 2 &&
    parameters.slice(0, 2).every((each) => saysNothing(checker, checker.getTypeOfSymbol(each)));
  if (!checker.getTypeAtLocation(call.expression).getCallSignatures().some(takesAnything)) return undefined;
  return GENERIC_EQUALITIES.find(({ packages, names }) => packages.includes(home) && names.includes(name));
}

/** Whether two types that are no unions differ in kind, or in the kind of their items or of a member that both require. */
export function neverMatches(
  project: Project,
  equality: GenericEquality,
  a: ts.Type,
  b: ts.Type,
  depth: number = 0,
): boolean {
  const { checker } = project;
  if (a === b || saysNothing(checker, a) || saysNothing(checker, b)) return false;
  // An alias, a mapped type or a rest pattern gives the same shape another type object.
  if (!isClass(a) && !isClass(b) && (checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a)))
    return false;
  if (differInKind(project, equality, a, b)) return true;
  if (depth >= DEEPEST_PART || !isObjectPart(a) || !isObjectPart(b)) return false;
  return partsToMatch(checker, a, b).some((pair) => {
    const [mine = [], theirs = []] = pair.map((type) => declaredPartsOf(checker, type));
    const differs = (one: ts.Type): boolean =>
      theirs.every((other) => neverMatches(project, equality, one, other, depth + 1));
    return mine.length > 0 && theirs.length > 0 && mine.every(differs);
  });
}

function isClass({ symbol }: ts.Type): boolean {
  return symbol !== undefined && (symbol.flags & ts.SymbolFlags.Class) !== 0;
}

function partsToMatch(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): (readonly ts.Type[])[] {
  if (checker.isArrayLikeType(a) && checker.isArrayLikeType(b))
    return [[a, b].flatMap((list) => list.getNumberIndexType() ?? [])];
  return fieldsOf(a).flatMap((field) => {
    const members = [field, b.getProperty(field.name)].filter((member) => member !== undefined);
    const isRequired = members.length === 2 && members.every(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    return isRequired ? [members.map((member) => checker.getTypeOfSymbol(member))] : [];
  });
}

function differInKind(project: Project, equality: GenericEquality, a: ts.Type, b: ts.Type): boolean {
  if (!areUnrelated(project, a, b)) return false;
  if (primitiveKindOf(a) ?? primitiveKindOf(b))
    return !equality.unwraps || !(unwrapsTo(project, a, b) || unwrapsTo(project, b, a));
  if (equality.tellsClassesApart && isNominal(project, a) && isNominal(project, b)) return true;
  const [first, second] = [a, b].map((type) => familyNameOf(project, type));
  return first !== second && (equality.tellsClassesApart || (first !== undefined && second !== undefined));
}

function unwrapsTo({ checker }: Project, type: ts.Type, other: ts.Type): boolean {
  const valueOf = isObjectPart(type) ? type.getProperty("valueOf") : undefined;
  const signatures = valueOf ? checker.getTypeOfSymbol(valueOf).getCallSignatures() : [];
  return signatures.some((each) => primitiveKindOf(each.getReturnType()) === primitiveKindOf(other));
}

/** What a structural equality tells apart. It can match instances of two classes of the project. */
function familyNameOf(project: Project, type: ts.Type): string | undefined {
  if (project.checker.isArrayLikeType(type)) return "Array";
  const entry = libraryMatchOf(project, type)?.entry;
  if (entry) return entry.namespace === "Data" ? undefined : `${entry.library} ${entry.symbols[0]}`;
  return OPAQUE_AS_TEXT.has(type.symbol?.name ?? "") ? type.symbol.name.replace("Readonly", "") : undefined;
}
