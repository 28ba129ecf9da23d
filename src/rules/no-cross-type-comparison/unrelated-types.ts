import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { OPAQUE_AS_TEXT } from "../../libraries/conversions.js";
import type { Project } from "../../utils/project.js";
import { isObjectPart, lineageOf } from "../../utils/type-parts.js";
import { subtypesOf } from "../../analysis/call-targets.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { primitiveKindOf } from "../../model/coercion/primitive-kinds.js";

/**
 * Whether no object can have both types: they are of different kinds, or of classes in different lines of descent.
 * With `isLiteral`, `b` is the type of an object literal, which is an instance of no class.
 */
export function areUnrelated(project: Project, a: ts.Type, b: ts.Type, isLiteral: boolean = false): boolean {
  const { checker } = project;
  const [first, second] = [primitiveKindOf(a), primitiveKindOf(b)];
  if (first && second) return first !== second;
  if (first ?? second) return isObjectPart(first ? b : a) && !checker.isTypeAssignableTo(first ? a : b, first ? b : a);
  if (!isObjectPart(a) || !isObjectPart(b) || descendsFrom(checker, a, b) || descendsFrom(checker, b, a)) return false;
  if (isNominal(project, a) && isNominal(project, b)) return !shareSubtype(project, a, b);
  const [nominal, shape] = isNominal(project, a) ? [a, b] : [b, a];
  if (!isNominal(project, nominal)) return false;
  if (isLiteral || isFunction(shape)) return !isFunction(nominal) && nominal.symbol?.name !== "Function";
  if (shape.getStringIndexType() && OPAQUE_AS_TEXT.has(nominal.symbol?.name ?? "")) return true;
  // An interface can describe an instance of the class, or of one of its subclasses.
  const subclasses = familyOf(project, nominal).slice(1);
  const fits = (type: ts.Type): boolean =>
    shape
      .getProperties()
      .every((member) => tsutils.isSymbolFlagSet(member, ts.SymbolFlags.Optional) || type.getProperty(member.name));
  return (
    !checker.isTypeAssignableTo(shape, nominal) &&
    ![nominal, ...subclasses.map((each) => checker.getTypeAtLocation(each))].some(fits)
  );
}

function isFunction(type: ts.Type): boolean {
  return type.getCallSignatures().length > 0;
}

/** A class can implement another, and a constructor function can inherit in ways that the checker does not follow. */
function shareSubtype(project: Project, a: ts.Type, b: ts.Type): boolean {
  const family = new Set(familyOf(project, a));
  return familyOf(project, b).some((each) => family.has(each));
}

/** A type's declaration, then those of its subtypes. */
function familyOf(project: Project, { symbol }: ts.Type): ts.Node[] {
  const declaration = symbol?.valueDeclaration;
  return declaration ? [declaration, ...subtypesOf(project, declaration)] : [];
}

/** By name, because two installed copies of a library declare the same class twice. */
function descendsFrom(checker: ts.TypeChecker, type: ts.Type, base: ts.Type): boolean {
  const [ancestor] = lineageOf(checker, base).filter(
    ({ symbol, aliasSymbol }) => symbol && aliasSymbol?.name !== "Readonly",
  );
  return lineageOf(checker, type).some(({ symbol }) => symbol !== undefined && symbol.name === ancestor?.symbol.name);
}

/** Made by a constructor, as opposed to described by an interface. `Date` and `Map` are interfaces with a constructor. */
export function isNominal(project: Project, type: ts.Type): boolean {
  if (project.checker.isArrayLikeType(type) || libraryMatchOf(project, type)) return true;
  // The type of `...rest` has that variable as its symbol.
  if (type.symbol?.declarations?.some(ts.isBindingElement)) return false;
  const flags = ts.SymbolFlags.Class | ts.SymbolFlags.Variable | ts.SymbolFlags.Function;
  return type.symbol !== undefined && tsutils.isSymbolFlagSet(type.symbol, flags);
}
