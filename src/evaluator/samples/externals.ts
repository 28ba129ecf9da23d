import * as tsutils from "ts-api-utils";
import ts from "typescript";
import { instanceTypeOf, type Owner } from "../../analysis/classes/owners.js";
import { namesZero } from "../../conventions/helper-names.js";
import { lineageOf } from "../../utils/type-parts.js";
import { native } from "../builtins/define.js";
import { machine } from "../runtime/machine.js";
import { get, inherits, instancePrototype } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import {
  ABSENT,
  Fn,
  force,
  Obj,
  PROTOTYPES,
  type Absent,
  type Accessor,
  type Key,
  type Slot,
  type Value,
} from "../runtime/values.js";
import { rankOf } from "./canonical.js";
import { derivedValue, Opaque } from "./opaque.js";
import { Struct } from "./structs.js";
import { UnknownFunction } from "./unknown-functions.js";

/** What the linted code imports or declares without code. An import that does not resolve has the type `any`. */
export function external(name: string, type: ts.Type): Slot {
  if (tsutils.isUniqueESSymbolType(type)) return Symbol(name);
  if (tsutils.isTypeFlagSet(type, ts.TypeFlags.Any)) return new External(name, undefined);
  const isHolder = (type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Module | ts.SymbolFlags.Enum);
  const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  if (isCallable || (isHolder && tsutils.isObjectType(type))) return new External(name, type);
  return derivedValue(name, type, namesZero(name) ? 0 : rankOf([name]));
}

class External extends UnknownFunction {
  private readonly instanceType: ts.Type | undefined;

  constructor(name: string, type: ts.Type | undefined) {
    super(name, type);
    this.mayBePrimitive = type === undefined;
    this.instanceType = type?.getConstructSignatures()[0]?.getReturnType();
    this.defineHidden("prototype", new ExternalPrototype(this.instanceType));
    this.defineHidden(
      Symbol.hasInstance,
      native((_, [value]) => this.hasInstance(value)),
    );
    this.construct = (args, newTarget) =>
      newTarget === this
        ? new Opaque(name, this.instanceType, rankOf(args.map((arg) => force(arg))))
        : instanceOfHeir(newTarget, args[0]);
  }

  override own(key: Key): Slot | Accessor | Absent {
    const known = super.own(key);
    if (known !== ABSENT || typeof key !== "string") return known;
    const { checker } = machine.project;
    const property = this.type?.getProperty(key);
    if (!property && (this.type || PROTOTYPES.function.stored(key) instanceof Fn)) return ABSENT;
    const member = external(key, property ? checker.getTypeOfSymbol(property) : checker.getAnyType());
    this.define(key, member);
    return member;
  }

  private hasInstance(value: Value): boolean {
    if (!(value instanceof Opaque)) return inherits(value, instancePrototype(this));
    const { instanceType } = this;
    if (!value.type || !instanceType) return true;
    return lineageOf(machine.project.checker, value.type).some(({ symbol }) => symbol === instanceType.symbol);
  }
}

/** A library's base that is given a record of its heir's fields copies them, as Effect's `Data.Class` and ORMs do. */
function instanceOfHeir(heir: Fn, argument: Slot): Obj {
  const instance = new Obj(instancePrototype(heir));
  const type = heir.node && instanceTypeOf(machine.project, heir.node as Owner);
  const given = force(argument);
  if (!(given instanceof Obj) || given.proto !== PROTOTYPES.object || given instanceof Opaque) return instance;
  const names =
    given instanceof Struct && given.type
      ? given.type.getProperties().map(({ name }) => name)
      : [...given.props.keys()];
  const areFields = names.every((name) => typeof name === "string" && type?.getProperty(name));
  for (const name of areFields ? names : []) instance.define(name, get(given, name));
  return instance;
}

/** A class can extend a library's class, as long as the relation uses nothing of it. */
class ExternalPrototype extends Obj {
  constructor(private readonly type: ts.Type | undefined) {
    super(PROTOTYPES.object);
  }

  override own(key: Key): Absent {
    const mayHave = typeof key === "string" && (!this.type || this.type.getProperty(key) !== undefined);
    return mayHave ? giveUp("a member of a base class without code") : ABSENT;
  }
}
