import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { declaredNameOf, isConstructible, type Owner } from "../../analysis/classes/owners.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { CONTAINER_TYPES } from "../../libraries/built-in-members.js";
import { libraryMatchOf } from "../../libraries/library-types.js";
import { concreteTypesOf } from "../../model/instances/concrete-types.js";
import { isModel } from "../../model/instances/models.js";
import { cachedFact, type Project } from "../../utils/project.js";
import { isAmbient, isBuiltIn } from "../../utils/symbols.js";
import { nameText, unwrap } from "../../utils/syntax.js";
import { TYPED_ARRAYS } from "../builtins/typed-arrays.js";
import { valueOfOwner } from "../interpreter/detached.js";
import { getValue } from "../runtime/properties.js";
import { COST, makeAt, type Address, type Domain, type Option } from "./address.js";
import { arrays, dictionaries, maps, sets, tuples, typedArrays } from "./containers.js";
import { domainOf, optionalDomainOf } from "./domains.js";
import { GUESSED, orUndefined, withOneLength, withOneLengthIfSortKeys } from "./guesses.js";
import { instances } from "./instances.js";
import { instants } from "./instants.js";
import { opaqueValues } from "./opaque.js";
import { dates, withCopy } from "./primitives.js";
import { records } from "./structs.js";
import { REGULAR_EXPRESSIONS } from "./tested-classes.js";
import { functions } from "./unknown-functions.js";

/** The small values of an object type, or nothing if the type does not say what they are like. */
export function objectsOf(type: ts.Type, address: Address): readonly Option[] | undefined {
  const options = domainOfObjects(address.sandbox.project, type)?.(address);
  return options?.map((option) => ({ ...option, make: (inner) => makeAt(option, Object.assign(inner, { type })) }));
}

const domainOfObjects = cachedFact((project, type: ts.Type): Domain | undefined => {
  const { checker } = project;
  const [wrapped] = type.aliasSymbol?.name === "Readonly" ? (type.aliasTypeArguments ?? []) : [];
  if (wrapped) return domainOf(wrapped);
  const container = containerDomainOf(project, type);
  if (container) return container;
  if (type.getCallSignatures().length > 0) return () => functions(type);

  const declaration = classOf(type);
  if (isLibraryValue(project, type, declaration)) {
    const known = libraryMatchOf(project, type);
    return (address) =>
      (known?.entry.instant && instants(address, known.symbol, type)) ||
      opaqueValues(address, declaredNameOf(declaration as ts.Node) ?? "object", type);
  }
  const variants = declaration && type.getProperties().length === 0 ? variantsOf(declaration) : [];
  if (variants.length > 0) return () => variants;
  const owners = declaration ? concreteTypesOf(project, declaration) : [];
  const byFields = records(type, declaration && isConstructible(declaration) ? declaration : undefined);
  if (owners.length > 0) {
    const isOpenData =
      declaration !== undefined && isConstructible(declaration) && owners.every((owner) => isModel(project, owner));
    return (address) => {
      // The surroundings are mostly services with heavy constructors, and only a field or two of them is read.
      if (address.isContext || isOpenData) return byFields;
      const [own = [], ...others] = owners.map((owner) => instances(address, owner));
      const fallback = byFields.map((option) => ({ ...option, cost: Infinity }));
      return withCopy([...own, ...others.flatMap((options) => options.slice(0, 1)), ...fallback]);
    };
  }
  const element = type.getProperty("length") && type.getNumberIndexType();
  // A brand on a list mostly stands for its length.
  if (element && type.isIntersection())
    return (address) => withOneLength(arrays(address, domainOf(element), holds(address, element)));
  if (element) return (address) => arrays(address, domainOf(element), holds(address, element));
  if (type.getProperties().length > 0) return () => withCopy(byFields);
  const entry = checker.getIndexInfosOfType(type)[0]?.type;
  if (!entry) return undefined;
  const entries = entry.flags & ts.TypeFlags.Any ? orUndefined(domainOf(entry)) : domainOf(entry);
  return (address) => (address.isContext ? byFields : dictionaries(address, uniformly(entries), holds(address, type)));
});

/** A class with nothing but static literals stands for those, as an enum does for its members. */
function variantsOf(declaration: ts.Declaration): Option[] {
  const members = ts.isClassDeclaration(declaration) ? declaration.members.filter(ts.isPropertyDeclaration) : [];
  return members.flatMap(({ name, initializer }): Option | [] => {
    if (!initializer || !ts.isObjectLiteralExpression(unwrap(initializer))) return [];
    const id = `${declaredNameOf(declaration)}.${nameText(name)}`;
    return {
      id,
      cost: COST.first,
      make: () => ({ value: getValue(valueOfOwner(declaration as Owner), nameText(name)), print: () => id }),
    };
  });
}

/** Entries that a comparator looks up by one key are of one kind. */
function uniformly(domain: Domain): Domain {
  return (address) => domain(Object.assign(address, { isUniform: !address.sandbox.learned.comparesAnything }));
}

function holds(address: Address, type: ts.Type): boolean {
  return tsutils.unionConstituents(type).some((part) => address.isInside(part));
}

function classOf(type: ts.Type): ts.Declaration | undefined {
  const symbol = type.getSymbol();
  const isNominal = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return isNominal ? (symbol.declarations?.find(isConstructible) ?? symbol.declarations?.[0]) : undefined;
}

/** A library's class, or an interface of its with a relation. Its fields depend on each other in unknown ways. */
function isLibraryValue(project: Project, type: ts.Type, declaration: ts.Declaration | undefined): boolean {
  if (!declaration || !isAmbient(declaration)) return false;
  const hasRelation = type.getProperties().some(({ name }) => meaningOfName(name, project.settings)?.canonical);
  return ts.isClassLike(declaration) || hasRelation || libraryMatchOf(project, type)?.entry.equals !== undefined;
}

function containerDomainOf({ checker, program }: Project, type: ts.Type): Domain | undefined {
  const parts = tsutils.isTypeReference(type) ? checker.getTypeArguments(type) : [];
  if (tsutils.isTupleTypeReference(type)) {
    const { elementFlags, fixedLength } = type.target;
    const isOptional = (index: number): boolean => elementFlags[index] === ts.ElementFlags.Optional;
    const elements = parts
      .slice(0, fixedLength)
      .map((part, index) => (isOptional(index) ? optionalDomainOf : domainOf)(part));
    return () => tuples(elements);
  }
  const symbol = type.getSymbol();
  const name = symbol?.name ?? "";
  const isOfLanguage = symbol?.declarations?.some((each) => isBuiltIn(program, each));
  if (name === "Buffer" || (isOfLanguage && TYPED_ARRAYS.has(name))) return (address) => typedArrays(address, name);
  if (!isOfLanguage) return undefined;
  if (name === "Date") return (address) => withCopy(dates(address));
  if (name === "Object") return GUESSED;
  if (name === "Function") return () => functions(undefined);
  if (name === "RegExp") return () => REGULAR_EXPRESSIONS;

  const [first, second] = parts;
  if (!first) return undefined;
  const kind = CONTAINER_TYPES.get(name);
  if (kind === "array")
    return (address) => {
      const lists = arrays(address, domainOf(first), holds(address, first));
      return first.flags & ts.TypeFlags.Any ? withOneLengthIfSortKeys(address, lists) : lists;
    };
  // A captured collection holds entries for the very items being compared, so its methods are unknown functions.
  if (kind === "set") {
    return (address) => (address.isContext ? records(type) : sets(address, domainOf(first), holds(address, first)));
  }
  if (kind !== "map" || !second) return undefined;
  return (address) =>
    address.isContext ? records(type) : maps(address, domainOf(first), domainOf(second), holds(address, second));
}
