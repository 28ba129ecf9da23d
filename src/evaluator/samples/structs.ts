import ts from "typescript";
import { declaredNameOf, type Owner } from "../../analysis/classes/owners.js";
import { checksArguments } from "../../model/instances/makers.js";
import { isModel } from "../../model/instances/models.js";
import { isInternal } from "../../model/visibility.js";
import { cached } from "../../utils/caches.js";
import { initializerOf } from "../../utils/symbols.js";
import { hasModifier, isFunctionWithBody, isInJavaScript, unwrap } from "../../utils/syntax.js";
import { isObjectPart, partsOf, withoutUndefined } from "../../utils/type-parts.js";
import { evaluate, evaluateKey, valueOfOwner } from "../interpreter/detached.js";
import { Deferred } from "../runtime/deferred.js";
import { machine } from "../runtime/machine.js";
import { callable, instancePrototype, isPrivateKey } from "../runtime/properties.js";
import { ABSENT, force, Obj, PROTOTYPES, type Absent, type Accessor, type Key, type Slot } from "../runtime/values.js";
import type { Address, Make, Option, Style } from "./address.js";
import { rankOf } from "./canonical.js";
import { Choice } from "./choice.js";
import { domainOf, optionalDomainOf } from "./domains.js";
import { derivedValue } from "./opaque.js";
import { printStruct } from "./print-struct.js";

/** Objects that are made field by field from their type, or from how they are used if there is no type. */
export function records(type: ts.Type | undefined, owner?: Owner): Option[] {
  const make: Make = (address) => {
    const prototype = owner ? instancePrototype(callable(valueOfOwner(owner))) : PROTOTYPES.object;
    const value = new Struct(address, type, prototype);
    value.isModel = owner !== undefined && isModel(address.sandbox.project, owner);
    const name = owner && declaredNameOf(owner);
    const print = (style: Style): string => {
      const fields = printStruct(value, style);
      if (!name) return fields;
      return style === "code" ? `Object.setPrototypeOf(${fields}, ${name}.prototype)` : `${fields} as ${name}`;
    };
    return { value, print };
  };
  const id = type ? `{${type.getProperties().length} ${literalTagOf(type)}}` : "{?}";
  return [{ id, cost: 0, isShared: true, make }];
}

/** Tells the members of a union apart by their names and first fields. */
function literalTagOf(type: ts.Type): string {
  const declared = type
    .getProperties()
    .slice(0, 3)
    .map(({ name, valueDeclaration }) => `${name}@${valueDeclaration?.pos}`);
  return [type.aliasSymbol?.name ?? type.getSymbol()?.name, ...declared].join().replaceAll("/", "");
}

export class Struct extends Obj {
  readonly fields = new Map<Key, Choice>();
  /** Its class lets the fields take any values, though no constructor has run. */
  isModel = false;
  private isEnumerated = false;

  constructor(
    readonly address: Address,
    readonly type: ts.Type | undefined,
    prototype: Obj,
  ) {
    super(prototype);
    address.isRecord = true;
  }

  override own(key: Key): Slot | Accessor | Absent {
    const known = super.own(key);
    if (known !== ABSENT) return known;
    const supplied = this.supply(key);
    if (supplied !== ABSENT) this.define(key, supplied as Slot);
    if (supplied instanceof Choice) this.fields.set(key, supplied);
    return supplied;
  }

  /** An optional field that holds `undefined` counts as left out. */
  override hasOwn(key: Key): boolean {
    const slot = this.own(key);
    const isOptional = ((this.propertyFor(key)?.flags ?? 0) & ts.SymbolFlags.Optional) !== 0;
    return slot !== ABSENT && !(isOptional && slot instanceof Choice && force(slot) === undefined);
  }

  override ownKeys(): Key[] {
    const { type, address } = this;
    this.isEnumerated = true;
    const declared = type?.getProperties().map(({ name }) => name) ?? address.sandbox.shapeOf(address.place).members;
    return [...new Set([...declared, ...this.props.keys()])].filter((key) => this.hasOwn(key));
  }

  /** A real value might have what its type does not show. */
  override onMissing(): void {
    machine.trace.missed = machine.trace.isDoubtful = true;
  }

  private propertyFor(key: Key): ts.Symbol | undefined {
    if (typeof key === "string") return this.type?.getProperty(key);
    return this.type?.getProperties().find(({ name, valueDeclaration }) => {
      const declared = ts.getNameOfDeclaration(valueDeclaration);
      return isPrivateKey(key)
        ? name === key.description
        : name.startsWith("__@") && declared && evaluateKey(declared) === key;
    });
  }

  protected supply(key: Key): Slot | Absent {
    const { type, address } = this;
    const property = this.propertyFor(key);
    const name = typeof key === "string" ? key : `[${key.description?.split("/").at(-1)}]`;
    if (property) return this.proto !== PROTOTYPES.object && this.inherits(key) ? ABSENT : this.field(name, property);
    // An untyped object that a comparator converts is a date or a decimal, whose own conversion is unknown.
    const isConversion = key === "valueOf" || key === "toString";
    if (!type && isConversion && !address.sandbox.learned.comparesAnything) machine.trace.isDoubtful = true;
    if (typeof key !== "string" || key in Object.prototype || this.inherits(key)) return ABSENT;

    const { checker } = address.sandbox.project;
    // The entries that code looks up by a variable are all used alike.
    const { uses, members } = address.sandbox.shapeOf(address.place);
    const shapeStep = uses.has("indexing") && !members.has(key) ? "[]" : key;
    if (!type || type.flags & ts.TypeFlags.Any)
      return new Choice(address.child(key, key, shapeStep), domainOf(undefined));
    const entry = (Number.isNaN(Number(key)) ? undefined : type.getNumberIndexType()) ?? type.getStringIndexType();
    if (!entry) return ABSENT;
    // It cannot gain an entry once its keys have been listed.
    if (this.isEnumerated && !address.isContext) return ABSENT;
    const isTable = address.isContext && !partsOf(checker, entry).some(isObjectPart);
    return isTable ? derivedValue(address.name, entry, rankOf([key])) : new Choice(address.child(key), domainOf(entry));
  }

  private inherits(key: Key): boolean {
    for (let holder = this.proto; holder; holder = holder.proto) if (holder.props.has(key)) return true;
    return false;
  }

  private field(name: string, property: ts.Symbol): Slot {
    const declaration = property.valueDeclaration;
    const isOfClass = this.proto !== PROTOTYPES.object && declaration !== undefined;
    const initializer = isOfClass && this.address.isContext ? fixedInitializerOf(declaration) : undefined;
    if (initializer) return new Deferred(() => evaluate(initializer));

    const address = this.address.child(name);
    // No constructor has run, so fields that only the class can set might not fit each other.
    const isClosed = isOfClass && !address.isContext && (!this.isModel || isInternal(declaration));
    const isGuarded =
      isClosed &&
      (hasModifier(declaration, ts.ModifierFlags.Readonly) || isInternal(declaration) || name.startsWith("["));
    if (isGuarded) address.unknown = name;
    const type = address.sandbox.project.checker.getTypeOfSymbol(property);
    if (!address.isContext && this.type && isBranded(this.type) && !type.isLiteral()) address.unknown = name;
    const declared = isLooselyInferred(declaration) ? withoutUndefined(type) : type;
    const domain = property.flags & ts.SymbolFlags.Optional ? optionalDomainOf(type) : domainOf(declared);
    // A constructor that refused our values might refuse any other value of this field.
    const isFixed = isClosed && checksArguments(declaration);
    return new Choice(address, isFixed ? (place) => domain(place).slice(0, 1) : domain);
  }
}

/** In JavaScript, an optional parameter leaves `undefined` in the type of all that is made from it, given or not. */
function isLooselyInferred(declaration: ts.Declaration | undefined): boolean {
  const value =
    declaration && isInJavaScript(declaration) && !ts.getJSDocType(declaration) && initializerOf(declaration);
  return Boolean(value && ts.isPropertyAccessExpression(unwrap(value)) && !ts.isOptionalChain(unwrap(value)));
}

/** The initialiser of a field that keeps it: a function, or a read-only constant or table. */
function fixedInitializerOf(declaration: ts.Declaration): ts.Expression | undefined {
  const value = ts.isPropertyDeclaration(declaration) && declaration.initializer && unwrap(declaration.initializer);
  if (!value) return undefined;
  const isTable = ts.isObjectLiteralExpression(value)
    ? value.properties.length > 0
    : ts.isArrayLiteralExpression(value) && value.elements.length > 0;
  const isConstant = hasModifier(declaration, ts.ModifierFlags.Readonly) && (isTable || ts.isLiteralExpression(value));
  return isConstant || isFunctionWithBody(value) ? value : undefined;
}

/** An interface with a member under a symbol is not written as a literal, but made by functions that keep it sound. */
const isBranded = cached((type: ts.Type): boolean =>
  type.getProperties().some(({ name }) => name.startsWith("__@") && !name.startsWith("__@iterator@")),
);
